//! Skew-constacyclic codes.

use crate::{Error, ExtensionField, Frob, Frobenius, Matrix, Result, SkewPoly};
use alloc::vec::Vec;
use core::iter::FusedIterator;

/// The left multiples, of degree below n, of a right divisor g of Xⁿ − λ.
///
/// With a word (c₀, …, cₙ₋₁), the code holds (λ·σ(cₙ₋₁), σ(c₀), …, σ(cₙ₋₂)). For λ = 1 it is
/// skew-cyclic.
///
/// ```
/// use skewpoly::codes::SkewConstacyclic;
/// use skewpoly::{Field, Fq, Fqr};
///
/// type K = Fqr<Fq<2, 1>, 2>;
/// let codes: Vec<_> = SkewConstacyclic::<K>::all(4, K::ONE, 2)?.collect();
/// assert_eq!(codes.len(), 7);
/// assert_eq!(codes.iter().filter(|&code| code.dual() == *code).count(), 3);
/// # Ok::<(), skewpoly::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SkewConstacyclic<F: ExtensionField, Sigma: Frobenius = Frob<1>> {
    generator: SkewPoly<F, Sigma>,
    check: SkewPoly<F, Sigma>,
}

fn modulus<F: ExtensionField, S: Frobenius>(length: usize, constant: F) -> Result<SkewPoly<F, S>> {
    if length == 0 || constant.is_zero() {
        return Err(Error::ImpossibleParameters("neither the length nor the constant may be zero"));
    }
    Ok(SkewPoly::monomial(F::ONE, length) - SkewPoly::constant(constant))
}

impl<F: ExtensionField, S: Frobenius> SkewConstacyclic<F, S> {
    /// The code of length n and constant λ with this generator.
    ///
    /// # Errors
    ///
    /// [`Error::NotADivisor`] unless it right-divides Xⁿ − λ, and [`Error::ImpossibleParameters`]
    /// if n or λ is zero.
    pub fn new(length: usize, constant: F, generator: &SkewPoly<F, S>) -> Result<Self> {
        let generator = generator.right_monic();
        match modulus(length, constant)?.right_div_rem(&generator) {
            Ok((check, rest)) if rest.is_zero() => Ok(Self { generator, check }),
            _ => Err(Error::NotADivisor),
        }
    }

    /// Every code of this length, constant and dimension, lazily and once each.
    ///
    /// # Errors
    ///
    /// [`Error::ImpossibleParameters`] if the length or the constant is zero, or the dimension
    /// exceeds the length.
    pub fn all(
        length: usize,
        constant: F,
        dimension: usize,
    ) -> Result<impl FusedIterator<Item = Self>> {
        let too_large = Error::ImpossibleParameters("the dimension cannot exceed the length");
        let (modulus, degree) =
            (modulus(length, constant)?, length.checked_sub(dimension).ok_or(too_large)?);
        let generators = modulus.factorizer()?.right_divisors(degree);
        Ok(generators.map(move |generator| Self { check: &modulus / &generator, generator }))
    }

    /// The length n.
    pub fn length(&self) -> usize {
        self.dimension() + self.generator.degree().unwrap_or(0)
    }

    /// The dimension k.
    pub fn dimension(&self) -> usize {
        self.check.degree().unwrap_or(0)
    }

    /// The constant λ.
    pub fn constant(&self) -> F {
        -(self.check.coefficient(0) * self.generator.coefficient(0))
    }

    /// The monic generator g.
    pub fn generator(&self) -> &SkewPoly<F, S> {
        &self.generator
    }

    /// The h with h·g = Xⁿ − λ.
    pub fn check_polynomial(&self) -> &SkewPoly<F, S> {
        &self.check
    }

    /// The k×n matrix whose row i is the codeword Xⁱ·g.
    pub fn generator_matrix(&self) -> Matrix<F> {
        Matrix::from_fn(self.dimension(), self.length(), |i, j| match j.checked_sub(i) {
            Some(degree) => S::apply_power(self.generator.coefficient(degree), i as isize),
            None => F::ZERO,
        })
    }

    /// The n coefficients of m·g, where m has these k coefficients.
    ///
    /// # Errors
    ///
    /// [`Error::WrongLength`] unless there are k.
    pub fn encode(&self, message: &[F]) -> Result<Vec<F>> {
        Error::check_length(self.dimension(), message.len())?;
        let product = SkewPoly::new(message) * &self.generator;
        Ok((0..self.length()).map(|i| product.coefficient(i)).collect())
    }

    /// Whether this is a codeword.
    pub fn contains(&self, word: &[F]) -> bool {
        word.len() == self.length() && self.generator.right_divides(&SkewPoly::new(word))
    }

    /// The dual for the product Σ aᵢ·bᵢ. Its constant is 1/λ.
    #[must_use]
    pub fn dual(&self) -> Self {
        let (n, h) = (self.length() as isize, self.check.coefficients());
        let reversed: SkewPoly<F, S> =
            h.iter().rev().zip(-n..).map(|(&c, i)| S::apply_power(c, i)).collect();
        let code =
            self.constant().inverse_vartime().and_then(|c| Self::new(self.length(), c, &reversed));
        code.unwrap_or_else(|_| unreachable!("the dual of a constacyclic code is constacyclic"))
    }
}
