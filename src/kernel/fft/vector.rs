//! Four words at a time, and the rings that the transforms compute in.

/// Four words in a register.
pub trait Vector: Copy {
    fn load(words: &[u64; 4]) -> Self;
    fn store(self, words: &mut [u64; 4]);
    fn transpose(rows: [Self; 4]) -> [Self; 4];
    /// The even words of the two, then the odd words.
    fn deinterleave(a: Self, b: Self) -> [Self; 2];

    #[inline(always)]
    fn splat(word: u64) -> Self {
        Self::load(&[word; 4])
    }
}

/// The arithmetic of one transform on one back end. A block that holds x + y·s, where s is the
/// polynomial that tells its two halves apart, has a left child x + w·y and a right child.
pub trait Butterflies: Copy {
    type V: Vector;

    fn add(self, a: Self::V, b: Self::V) -> Self::V;
    fn sub(self, a: Self::V, b: Self::V) -> Self::V;
    fn mul(self, a: Self::V, b: Self::V) -> Self::V;
    /// The same value, brought back into the range that the other operations need.
    fn relax(self, a: Self::V) -> Self::V;

    /// (x, y) to (left, right).
    fn split(self, x: Self::V, y: Self::V, w: Self::V) -> [Self::V; 2];
    /// (left, right) to (x, y), given the inverse twiddle. The modular transform doubles both.
    fn merge(self, left: Self::V, right: Self::V, w: Self::V) -> [Self::V; 2];
    /// The right child, from the left child and a y on the scale that `merge` gives.
    fn cross(self, left: Self::V, y: Self::V, w: Self::V) -> Self::V;
    /// Undoes the scaling of one `merge`.
    fn scale_down(self, a: Self::V) -> Self::V;
    /// The scaling of one `merge`.
    fn scale_up(self, a: Self::V) -> Self::V;
}

impl Vector for [u64; 4] {
    #[inline(always)]
    fn load(words: &[u64; 4]) -> Self {
        *words
    }
    #[inline(always)]
    fn store(self, words: &mut [u64; 4]) {
        *words = self;
    }
    #[inline(always)]
    fn transpose(rows: [Self; 4]) -> [Self; 4] {
        core::array::from_fn(|i| core::array::from_fn(|j| rows[j][i]))
    }
    #[inline(always)]
    fn deinterleave(a: Self, b: Self) -> [Self; 2] {
        [[a[0], a[2], b[0], b[2]], [a[1], a[3], b[1], b[3]]]
    }
}

/// Applies `op` to each pair of words.
#[inline(always)]
pub fn zip(a: [u64; 4], b: [u64; 4], op: impl Fn(u64, u64) -> u64) -> [u64; 4] {
    [op(a[0], b[0]), op(a[1], b[1]), op(a[2], b[2]), op(a[3], b[3])]
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86 {
    use crate::kernel::avx2;
    use core::arch::x86_64::*;

    /// Only the AVX2 rings name this type as their vector, and they are built from a `Backend`
    /// that proves AVX2.
    impl super::Vector for __m256i {
        #[inline(always)]
        fn load(words: &[u64; 4]) -> Self {
            avx2::load(words)
        }
        #[inline(always)]
        fn store(self, words: &mut [u64; 4]) {
            avx2::store(words, self);
        }
        #[inline(always)]
        fn transpose([a, b, c, d]: [Self; 4]) -> [Self; 4] {
            // SAFETY: the caller's ring proves AVX2.
            unsafe {
                let (ab_even, ab_odd) = (_mm256_unpacklo_epi64(a, b), _mm256_unpackhi_epi64(a, b));
                let (cd_even, cd_odd) = (_mm256_unpacklo_epi64(c, d), _mm256_unpackhi_epi64(c, d));
                [
                    _mm256_permute2x128_si256::<0x20>(ab_even, cd_even),
                    _mm256_permute2x128_si256::<0x20>(ab_odd, cd_odd),
                    _mm256_permute2x128_si256::<0x31>(ab_even, cd_even),
                    _mm256_permute2x128_si256::<0x31>(ab_odd, cd_odd),
                ]
            }
        }
        #[inline(always)]
        fn deinterleave(a: Self, b: Self) -> [Self; 2] {
            // SAFETY: the caller's ring proves AVX2.
            unsafe {
                let low = _mm256_permute2x128_si256::<0x20>(a, b);
                let high = _mm256_permute2x128_si256::<0x31>(a, b);
                [_mm256_unpacklo_epi64(low, high), _mm256_unpackhi_epi64(low, high)]
            }
        }
    }
}
