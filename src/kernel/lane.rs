//! Accumulators for sums of products of digits, reduced only when they fill up.

use super::Prime;
use super::plain::Plain;

/// A sum of products of digits modulo a prime.
pub trait Lane: Plain {
    fn from_digit(digit: u64) -> Self;
    fn mul_add(self, a: u64, b: u64) -> Self;
    fn reduce(self, prime: Prime) -> u64;
}

/// Whether `terms` products fit a `u16` lane.
pub const fn fits_u16(p: u64, terms: usize) -> bool {
    capacity(u16::MAX as u64, 1 << 8, p) >= terms as u64
}

/// Whether `terms` products fit a `u64` lane.
pub const fn fits_u64(p: u64, terms: usize) -> bool {
    capacity(u64::MAX, 1 << 31, p) >= terms as u64
}

const fn capacity(max: u64, prime_bound: u64, p: u64) -> u64 {
    if p < prime_bound { (max - p) / ((p - 1) * (p - 1)) } else { 0 }
}

impl Lane for u16 {
    #[inline(always)]
    fn from_digit(digit: u64) -> Self {
        digit as Self
    }
    #[inline(always)]
    fn mul_add(self, a: u64, b: u64) -> Self {
        self.wrapping_add((a as Self).wrapping_mul(b as Self))
    }
    #[inline(always)]
    fn reduce(self, prime: Prime) -> u64 {
        prime.reduce_u16(self).into()
    }
}

/// Σ weight·digits in eight `u16` lanes. Left to itself, the compiler does this lane by lane.
#[inline(always)]
pub fn sum_of_runs(terms: impl Iterator<Item = (u16, [u16; 8])>) -> [u16; 8] {
    cfg_select! {
        all(target_arch = "x86_64", target_feature = "sse2") => {
            use core::{arch::x86_64::*, mem::transmute};
            // SAFETY: the build has SSE2, and each conversion is between 16 plain bytes.
            unsafe {
                let mut sum = _mm_setzero_si128();
                for (weight, digits) in terms {
                    let digits = transmute::<[u16; 8], __m128i>(digits);
                    sum = _mm_add_epi16(sum, _mm_mullo_epi16(digits, _mm_set1_epi16(weight as i16)));
                }
                transmute::<__m128i, [u16; 8]>(sum)
            }
        }
        _ => terms.fold([0; 8], |sum, (weight, digits)| {
            core::array::from_fn(|j| sum[j].mul_add(weight.into(), digits[j].into()))
        }),
    }
}

impl Lane for u64 {
    #[inline(always)]
    fn from_digit(digit: u64) -> Self {
        digit
    }
    #[inline(always)]
    fn mul_add(self, a: u64, b: u64) -> Self {
        self.wrapping_add(a.wrapping_mul(b))
    }
    #[inline(always)]
    fn reduce(self, prime: Prime) -> u64 {
        prime.reduce_u64(self)
    }
}

/// A 192-bit lane, which serves every prime and never fills up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Triple([u64; 3]);

// SAFETY: a transparent wrapper of three words.
unsafe impl Plain for Triple {
    type Word = u64;
}

impl Lane for Triple {
    #[inline(always)]
    fn from_digit(digit: u64) -> Self {
        Self([digit, 0, 0])
    }
    #[inline(always)]
    fn mul_add(self, a: u64, b: u64) -> Self {
        let [low, middle, top] = self.0;
        let sum = u128::from(middle) << 64 | u128::from(low);
        let (sum, carry) = sum.overflowing_add(u128::from(a) * u128::from(b));
        Self([sum as u64, (sum >> 64) as u64, top.wrapping_add(carry.into())])
    }
    #[inline(always)]
    fn reduce(self, prime: Prime) -> u64 {
        // Fewer than 2^64 products are below p·2^128, so the top word is already reduced.
        let [low, middle, top] = self.0;
        prime.reduce_pair(prime.reduce_pair(top, middle), low)
    }
}
