//! Linear combinations of vectors modulo any odd prime, with one reduction for each entry.
//!
//! The weights are scaled by the power of two that Montgomery's reduction then divides by.

use super::{Backend, Prime};
use core::hint::select_unpredictable;

/// A weight below p, and words that are below p or below 2^50.
pub type Term<'a> = (u64, &'a [u64]);

/// No accumulator overflows on this many terms.
const MOST_TERMS: usize = 1024;

/// `sums[j] += Σ weight·words[j]`, on reduced sums. It overwrites the weights.
pub fn add_combination(backend: Backend, prime: Prime, sums: &mut [u64], terms: &mut [Term]) {
    for (weight, words) in &mut *terms {
        (*weight, *words) = (prime.reduce_pair(*weight, 0), &words[..sums.len()]);
    }
    for terms in terms.chunks_mut(MOST_TERMS) {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if backend.is_avx512() && sums.len() > 4 {
            terms.iter_mut().for_each(|(w, _)| *w = prime.reduce_pair(*w >> 24, *w << 40));
            backend.only_avx512(
                #[inline(always)]
                // SAFETY: the closure runs only on the back end that proves the instructions.
                |_| unsafe { ifma::add_combination(prime, sums, terms) },
            );
            continue;
        }
        backend.run(
            #[inline(always)]
            |_| match *terms {
                [(weight, words)] => {
                    for (sum, &word) in sums.iter_mut().zip(words) {
                        add_reduced(prime, sum, u128::from(weight) * u128::from(word), 0);
                    }
                }
                _ => {
                    let (pairs, last) = sums.as_chunks_mut::<2>();
                    pairs
                        .iter_mut()
                        .enumerate()
                        .for_each(|(j, pair)| add_columns(prime, pair, 2 * j, terms));
                    if let Some(last) = last.first_chunk_mut::<1>() {
                        add_columns(prime, last, 2 * pairs.len(), terms);
                    }
                }
            },
        );
    }
}

#[inline(always)]
fn add_columns<const N: usize>(prime: Prime, sums: &mut [u64; N], at: usize, terms: &[Term]) {
    let mut totals = [(0u128, 0); N];
    for &(weight, words) in terms {
        for ((total, top), &word) in totals.iter_mut().zip(&words[at..][..N]) {
            let (next, carry) = total.overflowing_add(u128::from(weight) * u128::from(word));
            (*total, *top) = (next, *top + u64::from(carry));
        }
    }
    for (sum, (total, top)) in sums.iter_mut().zip(totals) {
        add_reduced(prime, sum, total, top);
    }
}

/// `sum += (top·2^128 + total)/2^64`.
#[inline(always)]
fn add_reduced(prime: Prime, sum: &mut u64, total: u128, top: u64) {
    let sub =
        |a: u64, b: u64| select_unpredictable(a < b, a.wrapping_add(prime.p), a).wrapping_sub(b);
    let mut high = (total >> 64) as u64;
    if top > 0 || high >= prime.p {
        high = prime.reduce_pair(top, high);
    }
    let multiple = u128::from((total as u64).wrapping_mul(prime.inverse)) * u128::from(prime.p);
    *sum = sub(*sum, sub((multiple >> 64) as u64, high));
}

/// The same in limbs of 52 bits, with two steps of reduction.
///
/// The two low limbs of a total are exact. The third is recovered from them and from an estimate of
/// total/2^76, which errs by less than 3 for each term: five products for a term, not seven.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod ifma {
    use super::{Prime, Term};
    use crate::kernel::wide::{read, write};
    use core::arch::x86_64::*;

    /// # Safety
    ///
    /// The processor must have AVX-512 with IFMA.
    #[inline(always)]
    pub unsafe fn add_combination(prime: Prime, sums: &mut [u64], terms: &[Term]) {
        let whole = sums.len() & !31;
        // SAFETY: the caller proves the instructions.
        unsafe {
            for at in (0..whole).step_by(32) {
                add_vectors::<4>(prime, &mut sums[at..][..32], at, terms);
            }
            for at in (whole..sums.len()).step_by(8) {
                add_vectors::<1>(prime, &mut sums[at..], at, terms);
            }
        }
    }

    /// # Safety
    ///
    /// The processor must have AVX-512 with IFMA.
    #[inline(always)]
    unsafe fn add_vectors<const N: usize>(
        prime: Prime,
        sums: &mut [u64],
        at: usize,
        terms: &[Term],
    ) {
        // SAFETY: the caller proves the instructions.
        unsafe {
            // A product ignores the top 12 bits of each operand.
            let (zero, p) = (_mm512_setzero_si512(), _mm512_set1_epi64(prime.p as i64));
            let mut totals = [[zero; 4]; N];
            for &(weight, words) in terms {
                let (w, words) = (_mm512_set1_epi64(weight as i64), &words[at..][..sums.len()]);
                let (w_top, w_lead) = (_mm512_srli_epi64::<52>(w), _mm512_srli_epi64::<12>(w));
                for (i, [low, middle, crossed, estimate]) in totals.iter_mut().enumerate() {
                    let x = read(words, 8 * i);
                    *low = _mm512_madd52lo_epu64(*low, x, w);
                    *middle = _mm512_madd52hi_epu64(*middle, x, w);
                    *crossed = _mm512_madd52lo_epu64(*crossed, x, w_top);
                    *crossed = _mm512_madd52lo_epu64(*crossed, _mm512_srli_epi64::<52>(x), w);
                    *estimate =
                        _mm512_madd52hi_epu64(*estimate, _mm512_srli_epi64::<12>(x), w_lead);
                }
            }
            let p_top = _mm512_srli_epi64::<52>(p);
            let minus_inverse = _mm512_set1_epi64(prime.inverse.wrapping_neg() as i64);
            for (i, [mut low, middle, crossed, estimate]) in totals.into_iter().enumerate() {
                let mut middle = _mm512_add_epi64(middle, crossed);
                let rounded = _mm512_add_epi64(estimate, _mm512_set1_epi64(1 << 27));
                let mut high = _mm512_srli_epi64::<28>(_mm512_sub_epi64(
                    rounded,
                    _mm512_srli_epi64::<24>(middle),
                ));
                for _ in 0..2 {
                    let m = _mm512_madd52lo_epu64(zero, low, minus_inverse);
                    let carry = _mm512_srli_epi64::<52>(_mm512_madd52lo_epu64(low, m, p));
                    let next = _mm512_madd52lo_epu64(_mm512_madd52hi_epu64(middle, m, p), m, p_top);
                    (low, middle) =
                        (_mm512_add_epi64(next, carry), _mm512_madd52hi_epu64(high, m, p_top));
                    high = zero;
                }
                // The value is below 2p, which may be beyond a word.
                let value = _mm512_add_epi64(low, _mm512_slli_epi64::<52>(middle));
                let top = _mm512_add_epi64(middle, _mm512_srli_epi64::<52>(low));
                let is_large = _mm512_cmpge_epu64_mask(value, p)
                    | _mm512_cmpge_epu64_mask(top, _mm512_set1_epi64(1 << 12));
                let minus = _mm512_sub_epi64(p, _mm512_mask_sub_epi64(value, is_large, value, p));
                let sum = read(sums, 8 * i);
                let difference = _mm512_sub_epi64(sum, minus);
                write(
                    sums,
                    8 * i,
                    _mm512_mask_add_epi64(
                        difference,
                        _mm512_cmplt_epu64_mask(sum, minus),
                        difference,
                        p,
                    ),
                );
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{backends, words};
    use alloc::vec::Vec;

    #[test]
    fn agrees_with_integers() {
        for p in [65537, (1 << 31) - 1, (1 << 52) + 21, (1 << 61) - 1, u64::MAX - 58] {
            // Half of the digits are the largest, to fill the accumulators.
            let digits = |len, seed| -> Vec<u64> {
                words(len, seed)
                    .iter()
                    .map(|&x| if x % 2 == 0 { p - 1 } else { x / 2 % p })
                    .collect()
            };
            for (len, count) in [(1, 1), (4, 2), (5, 1), (31, 3), (77, 1), (33, MOST_TERMS + 9)] {
                let rows: Vec<_> = (0..count).map(|seed| digits(len, seed as u64)).collect();
                let terms: Vec<Term> =
                    digits(count, 1).into_iter().zip(rows.iter().map(Vec::as_slice)).collect();
                let step = |sum: u64, w: u64, x: u64| {
                    ((u128::from(w) * u128::from(x) + u128::from(sum)) % u128::from(p)) as u64
                };
                let slow = |(j, sum): (usize, u64)| {
                    terms.iter().fold(sum, |sum, &(w, row)| step(sum, w, row[j]))
                };
                for backend in backends() {
                    let mut sums = digits(len, 2);
                    add_combination(backend, Prime::new(p), &mut sums, &mut terms.clone());
                    assert!(digits(len, 2).into_iter().enumerate().map(slow).eq(sums), "p = {p}");
                }
            }
        }
    }
}
