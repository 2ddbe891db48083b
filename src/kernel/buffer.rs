//! Memory that can be viewed as any plain type.

use super::plain::Plain;
use alloc::vec::Vec;

/// A growable run of words. It keeps its allocation when it shrinks.
#[derive(Clone, Debug, Default)]
pub struct Buffer(Vec<u64>);

impl Buffer {
    /// Makes room for `len` values, which hold whatever was there.
    #[inline]
    pub fn resize<T: Plain>(&mut self, len: usize) -> &mut [T] {
        let words = len.saturating_mul(size_of::<T>()).div_ceil(8);
        if self.0.len() < words {
            self.0.resize(words, 0);
        }
        &mut self.view_mut()[..len]
    }

    /// Makes room for `len` values, all zero.
    #[inline]
    pub fn zeroed<T: Plain>(&mut self, len: usize) -> &mut [T] {
        self.0.clear();
        self.resize(len)
    }

    #[inline(always)]
    pub fn view<T: Plain>(&self) -> &[T] {
        // SAFETY: the values lie within the words, need no more alignment than a `u64`, and are
        // valid at any bit pattern.
        unsafe {
            core::slice::from_raw_parts(self.0.as_ptr().cast(), 8 * self.0.len() / size_of::<T>())
        }
    }

    #[inline(always)]
    pub fn view_mut<T: Plain>(&mut self) -> &mut [T] {
        // SAFETY: as in `view`, and a `T` has no padding to leave behind.
        unsafe {
            core::slice::from_raw_parts_mut(
                self.0.as_mut_ptr().cast(),
                8 * self.0.len() / size_of::<T>(),
            )
        }
    }
}
