//! F2[y]/(y^64 + y^4 + y^3 + y + 1), a vector of elements at a time.

use crate::kernel::Backend;
use crate::kernel::clmul::clmul;
use crate::kernel::fft::vector::{Vector, zip};

pub trait Binary<const W: usize>: Copy {
    type V: Vector<W>;

    fn add(self, a: Self::V, b: Self::V) -> Self::V;
    fn mul(self, a: Self::V, b: Self::V) -> Self::V;
}

#[derive(Clone, Copy)]
pub struct Portable;

impl Binary<4> for Portable {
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
pub use x86::Clmul;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86 {
    use crate::kernel::Backend;
    use core::arch::x86_64::*;

    /// A value proves the back end with vectors of `W` words.
    #[derive(Clone, Copy)]
    pub struct Clmul<const W: usize>(());

    impl<const W: usize> Clmul<W> {
        #[inline(always)]
        pub fn new(backend: Backend) -> Option<Self> {
            backend.has_width(W).then_some(Self(()))
        }
    }

    /// VPCLMULQDQ from two PCLMULQDQ.
    ///
    /// # Safety
    ///
    /// The processor must have AVX2 and PCLMULQDQ.
    #[inline(always)]
    unsafe fn by_halves<const WHICH: i32>(a: __m256i, b: __m256i) -> __m256i {
        // SAFETY: the caller proves the instructions.
        unsafe {
            let (a0, a1) = (_mm256_castsi256_si128(a), _mm256_extracti128_si256::<1>(a));
            let (b0, b1) = (_mm256_castsi256_si128(b), _mm256_extracti128_si256::<1>(b));
            _mm256_set_m128i(
                _mm_clmulepi64_si128::<WHICH>(a1, b1),
                _mm_clmulepi64_si128::<WHICH>(a0, b0),
            )
        }
    }

    macro_rules! binary {
        ($width:literal, $vector:ty: $products:ident $xor:ident $low:ident $high:ident $up:ident $down:ident) => {
            impl super::Binary<$width> for Clmul<$width> {
                type V = $vector;

                #[inline(always)]
                fn add(self, a: $vector, b: $vector) -> $vector {
                    // SAFETY: `self` proves the instruction.
                    unsafe { $xor(a, b) }
                }

                #[inline(always)]
                fn mul(self, a: $vector, b: $vector) -> $vector {
                    // SAFETY: `self` proves the instructions.
                    unsafe {
                        let (even, odd) = ($products::<0>(a, b), $products::<0x11>(a, b));
                        let (low, high) = ($low(even, odd), $high(even, odd));
                        let high = $xor(high, $xor($down::<61>(high), $down::<60>(high)));
                        let high = $xor(high, $up::<1>(high));
                        $xor($xor(low, high), $up::<3>(high))
                    }
                }
            }
        };
    }

    binary!(4, __m256i: by_halves _mm256_xor_si256
        _mm256_unpacklo_epi64 _mm256_unpackhi_epi64 _mm256_slli_epi64 _mm256_srli_epi64);
    binary!(8, __m512i: _mm512_clmulepi64_epi128 _mm512_xor_si512
        _mm512_unpacklo_epi64 _mm512_unpackhi_epi64 _mm512_slli_epi64 _mm512_srli_epi64);
}
