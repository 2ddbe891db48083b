//! Residues as doubles: a fused multiply-add gives the exact low half of a product.

use super::Residues;
use crate::kernel::{Backend, Prime};
use core::arch::x86_64::*;

/// Adding this to a double below 2^51 rounds it to an integer, held in the low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// A value proves AVX2 and FMA, which every intrinsic in this file relies on.
#[derive(Clone, Copy)]
pub struct Floats {
    q: u64,
    reciprocal: f64,
}

/// Evaluates intrinsics on vectors seen as doubles.
macro_rules! doubles {
    ($($name:ident),* => $body:expr) => {
        // SAFETY: the `Floats` at hand proves AVX2 and FMA.
        unsafe {
            $(let $name = _mm256_castsi256_pd($name);)*
            _mm256_castpd_si256($body)
        }
    };
}

impl Floats {
    #[inline(always)]
    pub fn new(backend: Backend, q: u64) -> Option<Self> {
        backend.is_avx2().then_some(Self { q, reciprocal: 1.0 / q as f64 })
    }
}

impl Residues for Floats {
    type V = __m256i;

    #[inline(always)]
    fn add(self, a: __m256i, b: __m256i) -> __m256i {
        doubles!(a, b => _mm256_add_pd(a, b))
    }
    #[inline(always)]
    fn sub(self, a: __m256i, b: __m256i) -> __m256i {
        doubles!(a, b => _mm256_sub_pd(a, b))
    }
    #[inline(always)]
    fn mul(self, a: __m256i, b: __m256i) -> __m256i {
        let high = doubles!(a, b => _mm256_mul_pd(a, b));
        self.add(self.relax(high), doubles!(a, b, high => _mm256_fmsub_pd(a, b, high)))
    }
    #[inline(always)]
    fn relax(self, a: __m256i) -> __m256i {
        doubles!(a => {
            let rounder = _mm256_set1_pd(ROUNDER);
            let quotient = _mm256_sub_pd(_mm256_fmadd_pd(a, _mm256_set1_pd(self.reciprocal), rounder), rounder);
            _mm256_fnmadd_pd(quotient, _mm256_set1_pd(self.q as f64), a)
        })
    }
    #[inline(always)]
    fn modulus(self) -> u64 {
        self.q
    }
    #[inline(always)]
    fn import(self, a: __m256i) -> __m256i {
        doubles!(=> {
            let shifted = _mm256_add_epi64(a, _mm256_set1_epi64x(ROUNDER.to_bits() as i64));
            _mm256_sub_pd(_mm256_castsi256_pd(shifted), _mm256_set1_pd(ROUNDER))
        })
    }
    #[inline(always)]
    fn export(self, a: __m256i) -> __m256i {
        doubles!(a => {
            let shifted = _mm256_castpd_si256(_mm256_add_pd(a, _mm256_set1_pd(ROUNDER)));
            _mm256_castsi256_pd(_mm256_sub_epi64(shifted, _mm256_set1_epi64x(ROUNDER.to_bits() as i64)))
        })
    }
    #[inline(always)]
    fn export_modulo(self, a: __m256i, prime: Prime) -> __m256i {
        let centred = Self { q: prime.p, reciprocal: 1.0 / prime.p as f64 }.relax(a);
        self.export(doubles!(centred => {
            let negative = _mm256_cmp_pd::<_CMP_LT_OQ>(centred, _mm256_setzero_pd());
            _mm256_add_pd(centred, _mm256_and_pd(negative, _mm256_set1_pd(prime.p as f64)))
        }))
    }
}
