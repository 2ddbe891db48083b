//! What the crate sees of a field, and users do not.

use super::layout::{Bits, Shape};
use super::model::Model;
use super::tables::{self, Tables};
use super::{Field, binary, odd};
use crate::kernel::Prime;
use crate::kernel::plain::{Plain, Word};

/// Seals [`Field`]. A single item, so that no private name comes into scope with a user's bound.
pub trait Sealed: Sized {
    #[doc(hidden)]
    type Internals: Spec<Element = Self>;
}

/// A field's storage and definition.
pub trait Spec: 'static {
    type Element;
    type Repr: Plain;
    type Shape: Shape;
    const P: u64;
    /// The degree over the prime field.
    const D: usize;
    /// The generator's name in text.
    const SYMBOL: &'static str;
    /// For the compiler alone: it is large, and run-time code must not mention it.
    const MODEL: Model;
    /// The model of the base field, for an extension.
    const BASE: Option<Model>;

    fn wrap(repr: Self::Repr) -> Self::Element;
    fn unwrap(element: Self::Element) -> Self::Repr;
}

pub type Repr<F> = <<F as Sealed>::Internals as Spec>::Repr;
type ShapeOf<F> = <<F as Sealed>::Internals as Spec>::Shape;
/// The images of the D powers of the generator under a map that is linear over the prime field.
pub type Matrix<F> = <ShapeOf<F> as Shape>::Table<Repr<F>>;
/// K values of `T` for each digit.
pub type Digits<F, T, const K: usize> = <ShapeOf<F> as Shape>::Digits<T, K>;
/// R² values of `T`.
pub type Square<F, T> = <ShapeOf<F> as Shape>::Square<T>;
/// K values of `T` for each word of a binary element.
pub type Limbs<F, T, const K: usize> = <<ShapeOf<F> as Shape>::Bits as Bits>::Limbs<T, K>;

/// The private methods of every field.
pub trait Raw: Field {
    const BINARY: bool = Self::CHARACTERISTIC == 2;
    const PRIME: Prime = Prime::new(Self::CHARACTERISTIC);
    /// A word is 64 digits in characteristic 2, and otherwise one.
    const WORDS: usize = Repr::<Self>::LEN;

    #[inline(always)]
    fn word(self, i: usize) -> u64 {
        Self::Internals::unwrap(self).word(i)
    }

    #[inline(always)]
    fn from_words(word: impl FnMut(usize) -> u64) -> Self {
        Self::Internals::wrap(Plain::from_fn(word))
    }

    #[inline(always)]
    fn from_repr(repr: Repr<Self>) -> Self {
        Self::Internals::wrap(repr)
    }

    /// The coefficient of the generator's `i`-th power.
    #[inline(always)]
    fn digit(self, i: usize) -> u64 {
        if Self::BINARY { self.word(i / 64) >> (i % 64) & 1 } else { self.word(i) }
    }

    /// Takes the digits in order; each must be reduced.
    #[inline(always)]
    fn from_digit_fn(mut digit: impl FnMut(usize) -> u64) -> Self {
        if Self::BINARY {
            Self::from_words(|w| {
                (64 * w..Self::DEGREE.min(64 * w + 64))
                    .fold(0, |word, i| word | digit(i) << (i % 64))
            })
        } else {
            Self::from_words(digit)
        }
    }

    /// The generator's `i`-th power, for `i` below the degree.
    #[inline]
    fn basis(i: usize) -> Self {
        if Self::BINARY {
            Self::from_words(|w| u64::from(w == i / 64) << (i % 64))
        } else {
            Self::from_words(|j| (i == j).into())
        }
    }

    /// The generator of the base field, for an extension of one that is not prime.
    fn base_generator() -> Option<Self> {
        let has_one = const { matches!(Self::Internals::BASE, Some(Model { degree: 2.., .. })) };
        has_one.then(|| Self::basis(1).mapped(&Tables::<Self>::EMBEDDING, 2))
    }

    /// Zero exactly when the element is.
    #[inline(always)]
    fn any_bits(self) -> u64 {
        let repr = Self::Internals::unwrap(self);
        repr.words().iter().fold(0, |bits, word| bits | word.widen())
    }

    /// The image under `matrix` of the first `digits` digits.
    #[inline(always)]
    fn mapped<G: Field>(self, matrix: &Matrix<G>, digits: usize) -> G {
        if Self::BINARY {
            binary::apply(matrix, self, digits)
        } else {
            odd::apply(matrix, self, digits)
        }
    }

    /// The element to the power p^`power`, for `power` below the degree.
    #[inline]
    fn conjugate(mut self, mut power: usize) -> Self {
        if const { Self::DEGREE == 1 } || power == 0 {
            return self;
        }
        if const { tables::has_every_conjugate(Self::CHARACTERISTIC, Self::DEGREE) } {
            return self.mapped(&Tables::<Self>::CONJUGATES[power], Self::DEGREE);
        }
        for rung in 0..tables::RUNGS {
            let stride = Tables::<Self>::STRIDES[rung];
            while stride > 0 && power >= stride {
                (self, power) = (self.climb(rung), power - stride);
            }
        }
        // The strides of an odd field end with 1.
        (0..power).fold(self, |x, _| x.square())
    }

    #[inline(never)]
    fn climb(self, rung: usize) -> Self {
        self.mapped(&Tables::<Self>::LADDER[rung], Self::DEGREE)
    }

    /// Joins `count` > 0 conjugates, `step` powers of p apart, in O(log count) steps.
    #[inline]
    fn fold_conjugates(self, count: usize, step: usize, join: impl Fn(Self, Self) -> Self) -> Self {
        let mut total = self;
        for bit in (0..count.ilog2()).rev() {
            total = join(total, total.conjugate((count >> (bit + 1)) * step));
            if count >> bit & 1 == 1 {
                total = join(self, total.conjugate(step));
            }
        }
        total
    }

    /// The inverse in variable time, or zero for zero.
    #[inline]
    fn recip(self) -> Self {
        super::inverse::vartime(self)
    }
}

impl<F: Field> Raw for F {}
