//! Nested arrays of integers, seen as flat slices.
//!
//! Stable Rust cannot name `[u8; N * R]`, but it can name `[[u8; N]; R]`. This file lets generic
//! code, `const` code included, treat the second as the first.

use core::fmt::Debug;
use core::hash::Hash;

/// Words laid end to end.
///
/// # Safety
///
/// `Self` must be a whole number of `Word`s, with their alignment and no padding, and every bit
/// pattern must be valid.
pub unsafe trait Plain: Copy + Eq + Hash + Debug + Send + Sync + Unpin + 'static {
    type Word: Word;
    const LEN: usize = size_of::<Self>() / size_of::<Self::Word>();
    // SAFETY: every bit pattern is valid.
    const ZERO: Self = unsafe { core::mem::zeroed() };

    #[inline(always)]
    fn words(&self) -> &[Self::Word] {
        // SAFETY: `Self` is `LEN` words, by the trait's contract.
        unsafe { core::slice::from_raw_parts(core::ptr::from_ref(self).cast(), Self::LEN) }
    }

    #[inline(always)]
    fn words_mut(&mut self) -> &mut [Self::Word] {
        // SAFETY: as in `words`; any word may be written, since every bit pattern is valid.
        unsafe { core::slice::from_raw_parts_mut(core::ptr::from_mut(self).cast(), Self::LEN) }
    }

    #[inline(always)]
    fn word(&self, i: usize) -> u64 {
        self.words()[i].widen()
    }

    /// Word `i` is the low bits of `word(i)`.
    #[inline(always)]
    fn from_fn(mut word: impl FnMut(usize) -> u64) -> Self {
        let mut value = Self::ZERO;
        for (i, slot) in value.words_mut().iter_mut().enumerate() {
            *slot = Word::truncate(word(i));
        }
        value
    }
}

/// One of `u8`, `u16`, `u32` and `u64`.
pub trait Word: Plain<Word = Self> {
    fn widen(self) -> u64;
    fn truncate(value: u64) -> Self;
}

macro_rules! words {
    ($($word:ty)*) => {$(
        // SAFETY: an integer is one word, valid at any bit pattern.
        unsafe impl Plain for $word {
            type Word = Self;
        }

        impl Word for $word {
            #[inline(always)]
            fn widen(self) -> u64 {
                self.into()
            }
            #[inline(always)]
            fn truncate(value: u64) -> Self {
                value as Self
            }
        }
    )*};
}
words!(u8 u16 u32 u64);

// SAFETY: an array adds no padding and has its element's alignment.
unsafe impl<T: Plain, const N: usize> Plain for [T; N] {
    type Word = T::Word;
}

/// Writes the low bits of `word` to word `i`, where trait methods cannot be called.
pub const fn set_word<T: Plain>(value: &mut T, i: usize, word: u64) {
    assert!(i < T::LEN);
    let start = core::ptr::from_mut(value);
    // SAFETY: word `i` is in bounds, and each arm writes through the word's own type.
    unsafe {
        match size_of::<T::Word>() {
            1 => start.cast::<u8>().add(i).write(word as u8),
            2 => start.cast::<u16>().add(i).write(word as u16),
            4 => start.cast::<u32>().add(i).write(word as u32),
            _ => start.cast::<u64>().add(i).write(word),
        }
    }
}
