//! Moves between arrays and 256-bit registers.

use super::plain::Plain;
use core::arch::x86_64::__m256i;

#[inline(always)]
pub fn load<T: Plain>(source: &T) -> __m256i {
    const { assert!(size_of::<T>() == 32) };
    // SAFETY: `source` is 32 initialised bytes, and the read needs no alignment.
    unsafe { core::ptr::from_ref(source).cast::<__m256i>().read_unaligned() }
}

#[inline(always)]
pub fn store<T: Plain>(target: &mut T, value: __m256i) {
    const { assert!(size_of::<T>() == 32) };
    // SAFETY: `target` is 32 bytes, valid at any bit pattern, and the write needs no alignment.
    unsafe { core::ptr::from_mut(target).cast::<__m256i>().write_unaligned(value) }
}
