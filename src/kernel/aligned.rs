//! Slices that start on a cache line, so that no vector straddles two.

use super::plain::Word;
use alloc::vec::Vec;
use core::ops::{Deref, DerefMut};

const LINE: usize = 64;

/// Skips the start of an ordinary allocation, which is much cheaper than asking for an aligned one.
#[derive(Debug, Default)]
pub struct Aligned<T> {
    words: Vec<T>,
    start: usize,
}

impl<T: Word> Aligned<T> {
    pub fn zeroed(len: usize) -> Self {
        let mut aligned = Self { words: Vec::new(), start: 0 };
        aligned.assign(&[], len);
        aligned
    }

    /// Holds `values`, then zeros up to `len`. It keeps its allocation if that is large enough.
    pub fn assign(&mut self, values: &[T], len: usize) {
        self.words.clear();
        self.words.reserve_exact(len + LINE / size_of::<T>());
        self.start = self.words.as_ptr().addr().wrapping_neg() % LINE / size_of::<T>();
        self.words.resize(self.start, T::ZERO);
        self.words.extend_from_slice(values);
        self.words.resize(self.start + len, T::ZERO);
    }

    pub fn truncate(&mut self, len: usize) {
        self.words.truncate(self.start + len);
    }
}

impl<T: Word> Clone for Aligned<T> {
    fn clone(&self) -> Self {
        let mut copy = Self { words: Vec::new(), start: 0 };
        copy.assign(self, self.len());
        copy
    }
}

impl<T> Deref for Aligned<T> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        &self.words[self.start..]
    }
}

impl<T> DerefMut for Aligned<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.words[self.start..]
    }
}
