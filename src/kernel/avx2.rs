//! Moves between arrays and vector registers.

use super::plain::Plain;
use core::arch::x86_64::{__m256i, __m512i};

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

#[inline(always)]
pub fn load_wide<T: Plain>(source: &T) -> __m512i {
    const { assert!(size_of::<T>() == 64) };
    // SAFETY: `source` is 64 initialised bytes, and the read needs no alignment.
    unsafe { core::ptr::from_ref(source).cast::<__m512i>().read_unaligned() }
}

#[inline(always)]
pub fn store_wide<T: Plain>(target: &mut T, value: __m512i) {
    const { assert!(size_of::<T>() == 64) };
    // SAFETY: `target` is 64 bytes, valid at any bit pattern, and the write needs no alignment.
    unsafe { core::ptr::from_mut(target).cast::<__m512i>().write_unaligned(value) }
}
