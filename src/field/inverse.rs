//! Inverses. Both functions send zero to zero.

use super::tables::Tables;
use super::{Field, Raw, odd};
use crate::kernel::plain::Plain;

/// Itoh and Tsujii's method, with Fermat's in the prime field.
pub fn constant_time<F: Field>(x: F) -> F {
    through_norm(x, |norm| {
        let exponent = F::CHARACTERISTIC - 2;
        (0..exponent.ilog2()).rev().fold(norm, |power, bit| {
            let square = F::PRIME.mul(power, power);
            if exponent >> bit & 1 == 1 { F::PRIME.mul(square, norm) } else { square }
        })
    })
}

#[inline]
pub fn vartime<F: Field>(x: F) -> F {
    #[cfg(feature = "alloc")]
    if const { F::BINARY && F::DEGREE > 1 && F::DEGREE <= 8 } {
        return super::small::inverse(x);
    }
    if const { F::BINARY && F::DEGREE == 1 } {
        x
    } else if const { F::BINARY && F::DEGREE <= 64 } {
        let inverse = binary_euclid(x.word(0), Tables::<F>::TAIL.word(0), F::DEGREE);
        F::from_words(|_| inverse)
    } else {
        through_norm(x, |norm| euclid(norm, F::CHARACTERISTIC))
    }
}

/// The other conjugates of x, divided by its norm to the prime field.
#[inline]
fn through_norm<F: Field>(x: F, invert: impl Fn(u64) -> u64) -> F {
    if const { F::DEGREE == 1 } {
        return if F::BINARY { x } else { F::from_words(|_| invert(x.word(0))) };
    }
    let others = x.fold_conjugates(F::DEGREE - 1, 1, |a, b| a * b).conjugate(1);
    if F::BINARY { others } else { odd::scale(others, invert((x * others).word(0))) }
}

/// The inverse modulo p. The cofactors alternate in sign, so their sizes are enough.
#[inline]
fn euclid(x: u64, p: u64) -> u64 {
    let (mut a, mut b, mut u, mut v, mut negative) = (p, x, 0, 1, false);
    while b > 1 {
        (a, b, u, v, negative) = (b, a % b, v, u + a / b * v, !negative);
    }
    b * if negative { p - v } else { v }
}

/// The inverse modulo y^degree + tail, over F2.
pub const fn binary_euclid(x: u64, tail: u64, degree: usize) -> u64 {
    if x < 2 {
        return x;
    }
    // The first step cancels the leading term of the modulus, which may not fit a word.
    let gap = degree as u32 - x.ilog2();
    let first = (tail ^ x << gap) & u64::MAX >> (64 - degree);
    let (mut a, mut u, mut b, mut v) = (first, 1 << gap, x, 1);
    while a > 1 {
        if a < b {
            (a, u, b, v) = (b, v, a, u);
        }
        let gap = b.leading_zeros() - a.leading_zeros();
        (a, u) = (a ^ b << gap, u ^ v << gap);
    }
    u
}
