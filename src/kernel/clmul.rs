//! The carry-less product of two words, in constant time.

use super::Backend;
use core::ops::{BitXor, BitXorAssign};

/// 128 bits, kept in a vector register where there is one.
#[derive(Clone, Copy, Debug)]
pub struct Pair(Bits);

type Bits = cfg_select! {
    all(target_arch = "x86_64", target_feature = "sse2") => core::arch::x86_64::__m128i,
    _ => u128,
};

impl Pair {
    pub const ZERO: Self = Self::new(0);

    #[inline(always)]
    pub const fn new(bits: u128) -> Self {
        // SAFETY: both types are 16 plain bytes.
        Self(unsafe { core::mem::transmute_copy(&bits) })
    }

    /// Undoes [`split`](Self::split).
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub fn join(words: [u64; 2]) -> Self {
        cfg_select! {
            all(target_arch = "x86_64", target_feature = "sse2") => {
                // SAFETY: the build has SSE2.
                Self(unsafe { core::arch::x86_64::_mm_set_epi64x(words[1] as i64, words[0] as i64) })
            }
            _ => Self(u128::from(words[1]) << 64 | u128::from(words[0])),
        }
    }

    /// Writes what [`split`](Self::split) gives, in one store.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub fn store(self, words: &mut [u64; 2]) {
        cfg_select! {
            all(target_arch = "x86_64", target_feature = "sse2") => {
                // SAFETY: the build has SSE2, and `words` is the 16 bytes written.
                unsafe { core::arch::x86_64::_mm_storeu_si128(words.as_mut_ptr().cast(), self.0) }
            }
            _ => *words = self.split(),
        }
    }

    /// Shifts up, or down if `bits` is negative. For a constant, all but a few instructions fold away.
    #[inline(always)]
    pub fn shifted(self, bits: isize) -> Self {
        let size = bits.unsigned_abs();
        cfg_select! {
            all(target_arch = "x86_64", target_feature = "sse2") => {
                use core::arch::x86_64::*;
                // SAFETY: the build has SSE2.
                Self(unsafe {
                    let count = |bits: usize| _mm_cvtsi64_si128(bits as i64);
                    let (x, up, down) = (self.0, _mm_slli_si128::<8>(self.0), _mm_srli_si128::<8>(self.0));
                    match bits {
                        0 => x,
                        64.. => _mm_sll_epi64(up, count(size - 64)),
                        1.. => _mm_xor_si128(_mm_sll_epi64(x, count(size)), _mm_srl_epi64(up, count(64 - size))),
                        -63.. => _mm_xor_si128(_mm_srl_epi64(x, count(size)), _mm_sll_epi64(down, count(64 - size))),
                        _ => _mm_srl_epi64(down, count(size - 64)),
                    }
                })
            }
            _ => Self(if bits < 0 { self.0.unbounded_shr(size as u32) } else { self.0.unbounded_shl(size as u32) }),
        }
    }

    /// Clears all but so many bits.
    #[inline(always)]
    pub fn low_bits(self, bits: usize) -> Self {
        let mask = Self::new(!u128::MAX.unbounded_shl(bits as u32));
        cfg_select! {
            all(target_arch = "x86_64", target_feature = "sse2") => {
                // SAFETY: the build has SSE2.
                Self(unsafe { core::arch::x86_64::_mm_and_si128(self.0, mask.0) })
            }
            _ => Self(self.0 & mask.0),
        }
    }

    /// The low word and the high word.
    #[inline(always)]
    pub fn split(self) -> [u64; 2] {
        cfg_select! {
            all(target_arch = "x86_64", target_feature = "sse2") => {
                // SAFETY: both types are 16 plain bytes, and x86 stores the low word first.
                unsafe { core::mem::transmute::<Bits, [u64; 2]>(self.0) }
            }
            _ => [self.0 as u64, (self.0 >> 64) as u64],
        }
    }
}

impl BitXor for Pair {
    type Output = Self;

    #[inline(always)]
    fn bitxor(self, other: Self) -> Self {
        cfg_select! {
            all(target_arch = "x86_64", target_feature = "sse2") => {
                // SAFETY: the build has SSE2.
                Self(unsafe { core::arch::x86_64::_mm_xor_si128(self.0, other.0) })
            }
            _ => Self(self.0 ^ other.0),
        }
    }
}

impl BitXorAssign for Pair {
    #[inline(always)]
    fn bitxor_assign(&mut self, other: Self) {
        *self = *self ^ other;
    }
}

/// The product of two polynomials over F2 with at most `bits` coefficients each.
#[inline(always)]
pub fn clmul(backend: Backend, a: u64, b: u64, bits: usize) -> Pair {
    if backend.is_avx2() {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        // Assembly, because the intrinsic would not inline into code built with default flags.
        // SAFETY: `backend` proves AVX and PCLMULQDQ. The block is not `pure`, so it cannot move
        // above that test, and it touches only its operands.
        unsafe {
            use core::arch::x86_64::_mm_cvtsi64_si128;
            let product;
            core::arch::asm!(
                "vpclmulqdq {}, {}, {}, 0",
                lateout(xmm_reg) product,
                in(xmm_reg) _mm_cvtsi64_si128(a as i64),
                in(xmm_reg) _mm_cvtsi64_si128(b as i64),
                options(nomem, nostack, preserves_flags),
            );
            return Pair(product);
        }
    }
    Pair::new(if bits <= 32 { portable_32(a as u32, b as u32).into() } else { portable_64(a, b) })
}

/// Integer products of operands thinned to every fourth bit: at most eight terms meet in a column,
/// so the carries stay in the three bits between.
#[cfg_attr(target_pointer_width = "64", inline(always))]
fn portable_32(a: u32, b: u32) -> u64 {
    const EVERY_FOURTH: u64 = 0x1111_1111_1111_1111;
    let thin = |x: u32, phase: usize| u64::from(x) & (EVERY_FOURTH << (phase % 4));
    let mut product = 0;
    for phase in 0..4 {
        let mut sum = 0;
        for i in 0..4 {
            sum ^= thin(a, i).wrapping_mul(thin(b, 4 + phase - i));
        }
        product |= sum & (EVERY_FOURTH << phase);
    }
    product
}

fn portable_64(a: u64, b: u64) -> u128 {
    let (a0, a1, b0, b1) = (a as u32, (a >> 32) as u32, b as u32, (b >> 32) as u32);
    let (low, high) = (portable_32(a0, b0), portable_32(a1, b1));
    let middle = portable_32(a0 ^ a1, b0 ^ b1) ^ low ^ high;
    u128::from(low) ^ u128::from(middle) << 32 ^ u128::from(high) << 64
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{backends, words};

    #[test]
    fn agrees_with_shift_and_add() {
        let mut samples = words(40, 1);
        samples.extend([0, 1, u64::MAX, 1 << 63]);
        for (backend, bits) in backends().flat_map(|b| [(b, 32), (b, 64)]) {
            for (a, b) in samples.iter().flat_map(|a| samples.iter().map(move |b| (a, b))) {
                let (a, b) = (a >> (64 - bits), b >> (64 - bits));
                let slow =
                    (0..64).fold(0, |sum, i| sum ^ (u128::from(a >> i & 1) * u128::from(b)) << i);
                assert_eq!(clmul(backend, a, b, bits).split(), [slow as u64, (slow >> 64) as u64]);
            }
        }
    }
}
