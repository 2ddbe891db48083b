//! Multiply-adds on planes of digits, for odd characteristic.
//!
//! A vector over a field of degree D is held as D planes, one for each digit. Scaling it, or
//! applying Frobenius, is then a D×D matrix acting on whole planes.

use super::lane::Lane;
use super::plain::Word;
use super::{Backend, Prime};

/// A lane with loops over many.
pub trait Planar: Lane + Word {
    /// An integer type that holds one digit.
    type Digit: Word;
    /// Plane lengths are multiples of this.
    const BLOCK: usize;

    /// How many products fit on top of a reduced value.
    #[inline(always)]
    fn capacity(p: u64) -> u64 {
        (Self::truncate(u64::MAX).widen() - p) / ((p - 1) * (p - 1))
    }

    /// `sums[j] += Σ weights[v]·planes[v·sums.len() + j]`.
    #[inline(always)]
    fn add_combination(
        _: Backend,
        sums: &mut [Self],
        weights: &[Self::Digit],
        planes: &[Self::Digit],
    ) {
        add_combination_portable(sums, weights, planes);
    }

    /// `sums[j] += Σ weights[v]·rows[v][j]`, with each lane loaded and stored once.
    #[inline(always)]
    fn add_rows(sums: &mut [Self], weights: [u64; 8], rows: [&[Self::Digit]; 8]) {
        let rows = rows.map(|row| &row[..sums.len()]);
        for (j, sum) in sums.iter_mut().enumerate() {
            *sum = (0..8).fold(*sum, |sum, v| sum.mul_add(weights[v], rows[v][j].widen()));
        }
    }

    /// Reduces each sum, in variable time.
    fn reduce_into(backend: Backend, prime: Prime, digits: &mut [Self::Digit], sums: &[Self]);
}

#[inline(always)]
fn add_combination_portable<L: Planar>(sums: &mut [L], weights: &[L::Digit], planes: &[L::Digit]) {
    let len = sums.len();
    for (v, weight) in weights.iter().enumerate() {
        for (sum, digit) in sums.iter_mut().zip(&planes[v * len..][..len]) {
            *sum = sum.mul_add(weight.widen(), digit.widen());
        }
    }
}

impl Planar for u16 {
    type Digit = u16;
    const BLOCK: usize = 16;

    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    #[inline(always)]
    fn add_combination(backend: Backend, sums: &mut [u16], weights: &[u16], planes: &[u16]) {
        use super::avx2::{load, store};
        use core::arch::x86_64::*;

        if !backend.is_avx2() {
            return add_combination_portable(sums, weights, planes);
        }
        let (sums, planes) = (sums.as_chunks_mut::<16>().0, planes.as_chunks::<16>().0);
        let blocks = sums.len();
        assert!(planes.len() == blocks * weights.len());
        for (j, sum) in sums.iter_mut().enumerate() {
            let mut total = load(sum);
            for (v, &weight) in weights.iter().enumerate() {
                // SAFETY: `backend` proves AVX2, and the assertion bounds the index.
                total = unsafe {
                    let digits = load(planes.get_unchecked(v * blocks + j));
                    _mm256_add_epi16(
                        total,
                        _mm256_mullo_epi16(digits, _mm256_set1_epi16(weight as i16)),
                    )
                };
            }
            store(sum, total);
        }
    }

    #[inline(always)]
    fn reduce_into(_backend: Backend, prime: Prime, digits: &mut [u16], sums: &[u16]) {
        let (p, reciprocal) = (prime.p as u16, (prime.reciprocal >> 48) as u16);
        for (digits, sums) in
            digits.as_chunks_mut::<16>().0.iter_mut().zip(sums.as_chunks::<16>().0)
        {
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            if _backend.is_avx2() {
                use super::avx2::{load, store};
                use core::arch::x86_64::*;
                // SAFETY: the back end proves AVX2.
                store(digits, unsafe {
                    let (x, p) = (load(sums), _mm256_set1_epi16(p as i16));
                    let quotient = _mm256_mulhi_epu16(x, _mm256_set1_epi16(reciprocal as i16));
                    let rest = _mm256_sub_epi16(x, _mm256_mullo_epi16(quotient, p));
                    _mm256_min_epu16(rest, _mm256_sub_epi16(rest, p))
                });
                continue;
            }
            *digits = sums.map(|x| {
                let rest = x - ((u32::from(x) * u32::from(reciprocal)) >> 16) as u16 * p;
                rest.min(rest.wrapping_sub(p))
            });
            // Keeps the compiler from vectorising across blocks, which short planes never fill.
            core::hint::black_box(());
        }
    }
}

impl Planar for u64 {
    type Digit = u32;
    const BLOCK: usize = 4;

    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    #[inline(always)]
    fn add_combination(backend: Backend, sums: &mut [u64], weights: &[u32], planes: &[u32]) {
        use super::avx2::{load, store};
        use core::arch::x86_64::*;

        if !backend.is_avx2() {
            return add_combination_portable(sums, weights, planes);
        }
        let (sums, planes) = (sums.as_chunks_mut::<4>().0, planes.as_chunks::<4>().0);
        let blocks = sums.len();
        assert!(planes.len() == blocks * weights.len());
        for (j, sum) in sums.iter_mut().enumerate() {
            let mut total = load(sum);
            for (v, &weight) in weights.iter().enumerate() {
                // SAFETY: `backend` proves AVX2, the assertion bounds the index, and a block of
                // digits is the 16 bytes that the load reads.
                total = unsafe {
                    let digits =
                        _mm_loadu_si128(planes.get_unchecked(v * blocks + j).as_ptr().cast());
                    let product = _mm256_mul_epu32(
                        _mm256_cvtepu32_epi64(digits),
                        _mm256_set1_epi32(weight as i32),
                    );
                    _mm256_add_epi64(total, product)
                };
            }
            store(sum, total);
        }
    }

    #[inline(always)]
    fn reduce_into(_: Backend, prime: Prime, digits: &mut [u32], sums: &[u64]) {
        // Each half of a sum is reduced by Shoup's method, which needs only 32-bit products.
        let p = prime.p as u32;
        let times = |x: u32, c: u64| {
            let quotient = (u64::from(x) * ((c << 32) / prime.p)) >> 32;
            let rest = x.wrapping_mul(c as u32).wrapping_sub((quotient as u32).wrapping_mul(p));
            rest.min(rest.wrapping_sub(p))
        };
        for (digit, &sum) in digits.iter_mut().zip(sums) {
            let rest = times((sum >> 32) as u32, (1 << 32) % prime.p) + times(sum as u32, 1);
            *digit = rest.min(rest.wrapping_sub(p));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{backends, words};
    use alloc::{vec, vec::Vec};

    fn agrees_with_integers<L: Planar>(p: u64, terms: usize) {
        let digits = |len, seed| -> Vec<L::Digit> {
            // Half of the digits are the largest, to fill the lanes.
            words(len, seed).iter().map(|x| Word::truncate((x % p * 2).min(p - 1))).collect()
        };
        let (weights, planes) = (digits(terms, 1), digits(48 * terms, 2));
        for backend in backends() {
            let (mut sums, mut reduced) = (vec![L::from_digit(p - 1); 48], digits(48, 3));
            L::add_combination(backend, &mut sums, &weights, &planes);
            L::reduce_into(backend, Prime::new(p), &mut reduced, &sums);
            for (j, digit) in reduced.iter().enumerate() {
                let term = |v: usize| {
                    u128::from(weights[v].widen()) * u128::from(planes[48 * v + j].widen())
                };
                let slow =
                    (0..terms).fold(u128::from(p - 1), |sum, v| (sum + term(v)) % u128::from(p));
                assert_eq!(u128::from(digit.widen()), slow);
            }
        }
    }

    #[test]
    fn every_lane_agrees_with_integers() {
        agrees_with_integers::<u16>(5, 64);
        agrees_with_integers::<u16>(251, 1);
        agrees_with_integers::<u64>(251, 9);
        agrees_with_integers::<u64>((1 << 31) - 1, 4);
    }
}
