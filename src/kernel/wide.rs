//! Carry-less arithmetic on eight words at a time, with AVX-512, VPCLMULQDQ and GFNI.

use super::Backend;
use super::avx2::load_wide;
use super::nibbles::affine_matrix;
use core::arch::x86_64::*;

/// A value proves the instructions of this file.
#[derive(Clone, Copy)]
pub struct Wide(Backend);

/// Runs `$body` with those instructions.
macro_rules! intrinsics {
    ($wide:expr, $body:expr) => {
        $wide.0.only_avx512(
            #[inline(always)]
            // SAFETY: the closure runs only on the back end that proves the instructions.
            |_| unsafe { $body },
        )
    };
}

/// The words from `at` on, with zeros beyond the end.
///
/// # Safety
///
/// The processor must have AVX-512.
#[inline(always)]
pub unsafe fn read(words: &[u64], at: usize) -> __m512i {
    let start = words.as_ptr().wrapping_add(at).cast();
    // SAFETY: the mask admits only words of the slice.
    unsafe { _mm512_maskz_loadu_epi64(mask(words.len(), at), start) }
}

/// Writes the words from `at` on, as far as the end.
///
/// # Safety
///
/// The processor must have AVX-512.
#[inline(always)]
pub unsafe fn write(words: &mut [u64], at: usize, value: __m512i) {
    let start = words.as_mut_ptr().wrapping_add(at).cast();
    // SAFETY: the mask admits only words of the slice.
    unsafe { _mm512_mask_storeu_epi64(start, mask(words.len(), at), value) }
}

#[inline(always)]
fn mask(len: usize, at: usize) -> u8 {
    ((1u32 << len.saturating_sub(at).min(8)) - 1) as u8
}

impl Wide {
    #[inline(always)]
    pub fn new(backend: Backend) -> Option<Self> {
        backend.is_avx512().then_some(Self(backend))
    }

    /// `sums[i] += c·words[i]`.
    pub fn add_multiple(self, sums: &mut [[u64; 2]], c: u64, words: &[u64]) {
        let sums = sums[..words.len()].as_flattened_mut();
        intrinsics!(self, {
            let (c, order) = (_mm512_set1_epi64(c as i64), load_wide(&[0u64, 4, 1, 5, 2, 6, 3, 7]));
            let ((runs, last), (sums, last_sums)) =
                (words.as_chunks::<8>(), sums.as_chunks_mut::<16>());
            macro_rules! add {
                ($sums:expr, $words:expr) => {{
                    let x = _mm512_permutexvar_epi64(order, read($words, 0));
                    let low = _mm512_xor_si512(read($sums, 0), _mm512_clmulepi64_epi128::<0>(x, c));
                    let high =
                        _mm512_xor_si512(read($sums, 8), _mm512_clmulepi64_epi128::<1>(x, c));
                    write($sums, 0, low);
                    write($sums, 8, high);
                }};
            }
            for (sums, words) in sums.iter_mut().zip(runs) {
                add!(sums, words);
            }
            if !last.is_empty() {
                add!(last_sums, last);
            }
        });
    }

    /// Barrett's reduction modulo y^`degree` + `tail`, where y^`degree` + `quotient` is the
    /// quotient of y^(2·`degree`).
    pub fn reduce(
        self,
        words: &mut [u64],
        sums: &[[u64; 2]],
        degree: usize,
        [quotient, tail]: [u64; 2],
    ) {
        let sums = sums[..words.len()].as_flattened();
        intrinsics!(self, {
            let [up, down] = [64 - degree, degree].map(|bits| _mm_cvtsi64_si128(bits as i64));
            // Scaled so that the part wanted is the high word of a product.
            let quotient = _mm512_set1_epi64((quotient << (64 - degree)) as i64);
            let (tail, keep) =
                (_mm512_set1_epi64(tail as i64), _mm512_srl_epi64(_mm512_set1_epi64(-1), up));
            let (even, odd) = (
                load_wide(&[0u64, 2, 4, 6, 8, 10, 12, 14]),
                load_wide(&[1u64, 3, 5, 7, 9, 11, 13, 15]),
            );
            for at in (0..words.len()).step_by(8) {
                let (a, b) = (read(sums, 2 * at), read(sums, 2 * at + 8));
                let (low, high) =
                    (_mm512_permutex2var_epi64(a, even, b), _mm512_permutex2var_epi64(a, odd, b));
                let x = _mm512_or_si512(_mm512_sll_epi64(high, up), _mm512_srl_epi64(low, down));
                let estimate = _mm512_unpackhi_epi64(
                    _mm512_clmulepi64_epi128::<0>(x, quotient),
                    _mm512_clmulepi64_epi128::<1>(x, quotient),
                );
                let x = _mm512_xor_si512(x, estimate);
                let multiple = _mm512_unpacklo_epi64(
                    _mm512_clmulepi64_epi128::<0>(x, tail),
                    _mm512_clmulepi64_epi128::<1>(x, tail),
                );
                write(words, at, _mm512_and_si512(_mm512_xor_si512(low, multiple), keep));
            }
        });
    }

    /// The blocks of the linear map that sends bit i to image i: entry j of `table[k]` takes byte k
    /// of a word to byte j.
    pub fn tabulate(self, table: &mut [[u64; 8]], mut images: impl Iterator<Item = u64>) {
        for blocks in table {
            let images: [u64; 8] = core::array::from_fn(|_| images.next().unwrap_or(0));
            *blocks = core::array::from_fn(|j| {
                affine_matrix(images.map(|image| (image >> (8 * j)) as u8))
            });
        }
    }

    /// Applies a map from [`tabulate`](Self::tabulate) to each word.
    pub fn apply(self, images: &mut [u64], table: &[[u64; 8]], words: &[u64]) {
        let transpose: [u8; 64] = core::array::from_fn(|i| (i % 8 * 8 + i / 8) as u8);
        intrinsics!(self, {
            let transpose = load_wide(&transpose);
            for at in (0..images.len()).step_by(8) {
                let (x, mut sum) = (read(words, at), _mm512_setzero_si512());
                // Every eight bytes of the selection are byte k of the eight words.
                let mut selection = _mm512_set1_epi64(0x3830_2820_1810_0800);
                for blocks in table {
                    let bytes = _mm512_permutexvar_epi8(selection, x);
                    sum = _mm512_xor_si512(
                        sum,
                        _mm512_gf2p8affine_epi64_epi8::<0>(bytes, load_wide(blocks)),
                    );
                    selection = _mm512_add_epi8(selection, _mm512_set1_epi8(1));
                }
                write(images, at, _mm512_permutexvar_epi8(transpose, sum));
            }
        });
    }

    /// `out += a·b` in F2[x]. Eight words of the product are
    /// summed at a time, from a window that slides along `a`.
    pub fn add_product(self, out: &mut [u64], a: &[u64], b: &[u64]) {
        const PIECE: usize = 128;
        for (i, piece) in a.chunks(PIECE).enumerate() {
            let (mut padded, out) =
                ([0; PIECE + 24], &mut out[i * PIECE..][..piece.len() + b.len()]);
            padded[8..][..piece.len()].copy_from_slice(piece);
            intrinsics!(self, {
                let mut carry = _mm512_setzero_si512();
                for at in (0..out.len()).step_by(8) {
                    let (mut even, mut odd) = (read(out, at), _mm512_setzero_si512());
                    // Word j of `b` meets the words of `a` from at − j on.
                    let (first, end) = ((at + 1).saturating_sub(piece.len()), b.len().min(at + 8));
                    let windows = padded[at + 9 - end..].array_windows::<8>();
                    for (&word, window) in b[first.min(end)..end].iter().rev().zip(windows) {
                        let (x, y) = (load_wide(window), _mm512_set1_epi64(word as i64));
                        even = _mm512_xor_si512(even, _mm512_clmulepi64_epi128::<0>(x, y));
                        odd = _mm512_xor_si512(odd, _mm512_clmulepi64_epi128::<1>(x, y));
                    }
                    write(out, at, _mm512_xor_si512(even, _mm512_alignr_epi64::<7>(odd, carry)));
                    carry = odd;
                }
            });
        }
    }
}
