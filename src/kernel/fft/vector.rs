//! Four or eight words at a time, and the rings that the transforms compute in.

/// `W` words in a register.
pub trait Vector<const W: usize>: Copy {
    fn load(words: &[u64; W]) -> Self;
    fn store(self, words: &mut [u64; W]);
    /// The even words of the two, then the odd words.
    fn deinterleave(a: Self, b: Self) -> [Self; 2];

    #[inline(always)]
    fn transpose(mut rows: [Self; W]) -> [Self; W] {
        for _ in 0..W.ilog2() {
            let before = rows;
            for i in 0..W / 2 {
                [rows[i], rows[W / 2 + i]] = Self::deinterleave(before[2 * i], before[2 * i + 1]);
            }
        }
        rows
    }

    #[inline(always)]
    fn splat(word: u64) -> Self {
        Self::load(&[word; W])
    }
}

/// The arithmetic of one transform on one back end. A block that holds x + y·s, where s is the
/// polynomial that tells its two halves apart, has a left child x + w·y and a right child.
pub trait Butterflies<const W: usize>: Copy {
    type V: Vector<W>;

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

impl Vector<4> for [u64; 4] {
    #[inline(always)]
    fn load(words: &[u64; 4]) -> Self {
        *words
    }
    #[inline(always)]
    fn store(self, words: &mut [u64; 4]) {
        *words = self;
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

    /// Only the AVX-512 rings name this type as their vector, and they are built from a `Backend`
    /// that proves AVX-512.
    impl super::Vector<8> for __m512i {
        #[inline(always)]
        fn load(words: &[u64; 8]) -> Self {
            avx2::load_wide(words)
        }
        #[inline(always)]
        fn store(self, words: &mut [u64; 8]) {
            avx2::store_wide(words, self);
        }
        #[inline(always)]
        fn deinterleave(a: Self, b: Self) -> [Self; 2] {
            let (even, odd) = (
                Self::load(&[0, 2, 4, 6, 8, 10, 12, 14]),
                Self::load(&[1, 3, 5, 7, 9, 11, 13, 15]),
            );
            // SAFETY: the caller's ring proves AVX-512.
            unsafe { [_mm512_permutex2var_epi64(a, even, b), _mm512_permutex2var_epi64(a, odd, b)] }
        }
    }

    /// Only the AVX2 rings name this type as their vector, and they are built from a `Backend`
    /// that proves AVX2.
    impl super::Vector<4> for __m256i {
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
