//! Gabidulin codes, with erasures.

use super::decoder::Timing;
use super::evaluation_code::EvaluationCode;
use super::rank_support;
use crate::{Error, ExtensionField, Frob, Frobenius, Result, SkewPoly};
use alloc::vec::Vec;
use subtle::Choice;

/// The operator values of the polynomials of degree below k, in the rank metric.
///
/// ```
/// use skewpoly::codes::Gabidulin;
/// use skewpoly::{Field, Fq, Fqr};
///
/// type K = Fqr<Fq<3, 2>, 5>;
/// let t = K::GENERATOR;
/// let code = Gabidulin::<K>::new(&[0, 1, 2, 3, 4].map(|i| t.pow(i)), 3)?;
/// let message = [t, K::ZERO, t * t];
/// let mut word = code.encode(&message)?;
/// word[1] += t;
/// word[4] -= t;
/// assert_eq!(code.decode(&word)?, message);
/// # Ok::<(), skewpoly::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Gabidulin<F: ExtensionField, Sigma: Frobenius = Frob<1>> {
    code: EvaluationCode<F, Sigma>,
}

code_methods!(Gabidulin);

impl<F: ExtensionField, S: Frobenius> Gabidulin<F, S> {
    /// The code of this dimension that evaluates at these points.
    ///
    /// # Errors
    ///
    /// [`Error::ImpossibleParameters`] unless 1 ≤ k ≤ n ≤ R, and [`Error::DependentPoints`] unless
    /// the points are independent over the base field.
    pub fn new(points: &[F], dimension: usize) -> Result<Self> {
        if points.len() > F::R {
            return Err(Error::ImpossibleParameters(
                "the length cannot exceed R, the degree of the field",
            ));
        }
        EvaluationCode::new(points.to_vec(), Vec::new(), dimension).map(|code| Self { code })
    }

    /// The points.
    pub fn points(&self) -> &[F] {
        &self.code.points
    }

    fn error_weight(&self, error: &mut [F]) -> usize {
        F::eliminate(error)
    }

    /// [`decode`](Self::decode) in constant time: the message, and whether there is one. On failure
    /// the message is zero.
    ///
    /// # Errors
    ///
    /// [`Error::WrongLength`] unless the word has n symbols.
    pub fn decode_ct(&self, received: &[F]) -> Result<(Vec<F>, Choice)> {
        self.code.decode(received, Timing::Constant, F::eliminate)
    }

    /// Decodes an error that is partly known. Write it as a sum of terms a·b, each an element a of
    /// the field times a vector b of n elements of the base field. A row erasure is a term whose a
    /// is known, and a column erasure one whose b is known.
    ///
    /// With erasures of ranks ρ and γ, this corrects t more terms if 2t + ρ + γ ≤ n − k. A lost
    /// symbol is the column erasure with a single 1.
    ///
    /// # Errors
    ///
    /// [`Error::DecodingFailure`] if no codeword is that close, and [`Error::WrongLength`] unless
    /// the word and each column erasure have n entries.
    pub fn decode_with_erasures(
        &self,
        received: &[F],
        row_erasures: &[F],
        column_erasures: &[&[F::Base]],
    ) -> Result<Vec<F>> {
        Error::check_length(self.length(), received.len())?;
        column_erasures.iter().try_for_each(|b| Error::check_length(self.length(), b.len()))?;
        // A change of coordinates confines each column erasure to one position, which is dropped.
        let embed = |b: &&[F::Base]| b.iter().map(|&c| F::from_base(c)).collect();
        let mut erasures: Vec<Vec<F>> = column_erasures.iter().map(embed).collect();
        let (mut points, mut word) = (self.points().to_vec(), received.to_vec());
        while let Some(mut b) = erasures.pop() {
            let Some(pivot) = b.iter().position(|c| !c.is_zero()) else { continue };
            let inverse = b.remove(pivot).inverse_vartime()?;
            for vector in erasures.iter_mut().chain([&mut points, &mut word]) {
                let weight = vector.remove(pivot) * inverse;
                vector.iter_mut().zip(&b).for_each(|(entry, c)| *entry -= weight * c);
            }
        }
        // V kills the row erasures, and turns the codeword of f into that of V·f.
        let support = rank_support(row_erasures);
        let (v, dimension) =
            (SkewPoly::<F, S>::operator_vanishing(&support)?, self.dimension() + support.len());
        if dimension > points.len() {
            return Err(Error::DecodingFailure);
        }
        let product = Self::new(&points, dimension)?.decode(&v.operator_eval_many(&word))?;
        let (message, rest) = SkewPoly::new(product).left_div_rem(&v)?;
        let padded = (0..self.dimension()).map(|i| message.coefficient(i));
        if rest.is_zero() { Ok(padded.collect()) } else { Err(Error::DecodingFailure) }
    }
}
