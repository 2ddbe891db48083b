//! F2[y]/(y^64 + y^4 + y^3 + y + 1), four elements at a time.

use crate::kernel::Backend;
use crate::kernel::clmul::clmul;
use crate::kernel::fft::vector::{Vector, zip};

pub trait Binary: Copy {
    type V: Vector;

    fn add(self, a: Self::V, b: Self::V) -> Self::V;
    fn mul(self, a: Self::V, b: Self::V) -> Self::V;
}

#[derive(Clone, Copy)]
pub struct Portable;

impl Binary for Portable {
    type V = [u64; 4];

    #[inline(always)]
    fn add(self, a: Self::V, b: Self::V) -> Self::V {
        zip(a, b, |a, b| a ^ b)
    }

    #[inline(never)]
    fn mul(self, a: Self::V, b: Self::V) -> Self::V {
        zip(a, b, |a, b| {
            let [low, high] = clmul(Backend::PORTABLE, a, b, 64).split();
            // The top bit of `high` is zero, and y^4 + y^3 + y + 1 = (y^3 + 1)(y + 1).
            let high = high ^ high >> 61 ^ high >> 60;
            let high = high ^ high << 1;
            low ^ high ^ high << 3
        })
    }
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub use x86::Avx2;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86 {
    use crate::kernel::Backend;
    use core::arch::x86_64::*;

    /// A value proves AVX2 and PCLMULQDQ, and VPCLMULQDQ if it is `wide`.
    #[derive(Clone, Copy)]
    pub struct Avx2 {
        wide: bool,
    }

    impl Avx2 {
        #[inline(always)]
        pub fn new(backend: Backend) -> Option<Self> {
            backend.is_avx2().then_some(Self { wide: backend.is_avx512() })
        }

        /// The products of the words that `WHICH` picks from each half.
        #[inline(always)]
        fn products<const WHICH: i32>(self, a: __m256i, b: __m256i) -> __m256i {
            // SAFETY: `self` proves the instructions of the branch taken.
            unsafe {
                if self.wide {
                    return _mm256_clmulepi64_epi128::<WHICH>(a, b);
                }
                let (a0, a1) = (_mm256_castsi256_si128(a), _mm256_extracti128_si256::<1>(a));
                let (b0, b1) = (_mm256_castsi256_si128(b), _mm256_extracti128_si256::<1>(b));
                _mm256_set_m128i(
                    _mm_clmulepi64_si128::<WHICH>(a1, b1),
                    _mm_clmulepi64_si128::<WHICH>(a0, b0),
                )
            }
        }
    }

    impl super::Binary for Avx2 {
        type V = __m256i;

        #[inline(always)]
        fn add(self, a: __m256i, b: __m256i) -> __m256i {
            // SAFETY: `self` proves AVX2.
            unsafe { _mm256_xor_si256(a, b) }
        }

        #[inline(always)]
        fn mul(self, a: __m256i, b: __m256i) -> __m256i {
            let (even, odd) = (self.products::<0>(a, b), self.products::<0x11>(a, b));
            // SAFETY: `self` proves AVX2.
            unsafe {
                let (low, high) =
                    (_mm256_unpacklo_epi64(even, odd), _mm256_unpackhi_epi64(even, odd));
                let spill = self.add(_mm256_srli_epi64::<61>(high), _mm256_srli_epi64::<60>(high));
                let high = self.add(high, spill);
                let high = self.add(high, _mm256_add_epi64(high, high));
                self.add(self.add(low, high), _mm256_slli_epi64::<3>(high))
            }
        }
    }
}
