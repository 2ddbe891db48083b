//! Residues as doubles: a fused multiply-add gives the exact low half of a product.

use super::Residues;
use crate::kernel::fft::vector::Vector;
use crate::kernel::{Backend, Prime};
use core::arch::x86_64::*;

/// Adding this to a double below 2^51 rounds it to an integer, held in the low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// A value proves the back end with vectors of `W` words.
#[derive(Clone, Copy)]
pub struct Floats<const W: usize> {
    q: u64,
    reciprocal: f64,
}

impl<const W: usize> Floats<W> {
    #[inline(always)]
    pub fn new(backend: Backend, q: u64) -> Option<Self> {
        backend.has_width(W).then_some(Self { q, reciprocal: 1.0 / q as f64 })
    }
}

/// A vector with this double in each place.
#[inline(always)]
fn splat<const W: usize, V: Vector<W>>(x: f64) -> V {
    V::splat(x.to_bits())
}

macro_rules! residues {
    ($width:literal, $vector:ty, $as_doubles:ident $as_words:ident:
     $add:ident $sub:ident $mul:ident $fmadd:ident $fmsub:ident $fnmadd:ident
     $add_words:ident $sub_words:ident) => {
        impl Residues<$width> for Floats<$width> {
            type V = $vector;

            #[inline(always)]
            fn add(self, a: $vector, b: $vector) -> $vector {
                // SAFETY: `self` proves the instruction.
                unsafe { $as_words($add($as_doubles(a), $as_doubles(b))) }
            }
            #[inline(always)]
            fn sub(self, a: $vector, b: $vector) -> $vector {
                // SAFETY: `self` proves the instruction.
                unsafe { $as_words($sub($as_doubles(a), $as_doubles(b))) }
            }
            #[inline(always)]
            fn mul(self, a: $vector, b: $vector) -> $vector {
                // SAFETY: `self` proves the instructions.
                unsafe {
                    let (a, b) = ($as_doubles(a), $as_doubles(b));
                    let high = $mul(a, b);
                    self.add(self.relax($as_words(high)), $as_words($fmsub(a, b, high)))
                }
            }
            #[inline(always)]
            fn relax(self, a: $vector) -> $vector {
                // SAFETY: `self` proves the instructions.
                unsafe {
                    let (a, rounder) = ($as_doubles(a), $as_doubles(splat(ROUNDER)));
                    let rounded = $fmadd(a, $as_doubles(splat(self.reciprocal)), rounder);
                    $as_words($fnmadd($sub(rounded, rounder), $as_doubles(splat(self.q as f64)), a))
                }
            }
            #[inline(always)]
            fn modulus(self) -> u64 {
                self.q
            }
            #[inline(always)]
            fn import(self, a: $vector) -> $vector {
                // SAFETY: `self` proves the instruction.
                self.sub(unsafe { $add_words(a, splat(ROUNDER)) }, splat(ROUNDER))
            }
            #[inline(always)]
            fn export(self, a: $vector) -> $vector {
                // SAFETY: `self` proves the instruction.
                unsafe { $sub_words(self.add(a, splat(ROUNDER)), splat(ROUNDER)) }
            }
            #[inline(always)]
            fn export_modulo(self, a: $vector, prime: Prime) -> $vector {
                // Below 2^50, the rounding errs by too little to miss the centred residue.
                let small = Self { q: prime.p, reciprocal: 1.0 / prime.p as f64 };
                let half = splat((prime.p / 2) as f64);
                self.export(self.add(small.relax(self.sub(a, half)), half))
            }
        }
    };
}

residues!(4, __m256i, _mm256_castsi256_pd _mm256_castpd_si256:
    _mm256_add_pd _mm256_sub_pd _mm256_mul_pd _mm256_fmadd_pd _mm256_fmsub_pd _mm256_fnmadd_pd
    _mm256_add_epi64 _mm256_sub_epi64);
residues!(8, __m512i, _mm512_castsi512_pd _mm512_castpd_si512:
    _mm512_add_pd _mm512_sub_pd _mm512_mul_pd _mm512_fmadd_pd _mm512_fmsub_pd _mm512_fnmadd_pd
    _mm512_add_epi64 _mm512_sub_epi64);
