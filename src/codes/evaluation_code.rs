//! What the three evaluation codes on the heap share.

use super::decoder::{Timing, accept, solve};
use super::points::{Action, dot};
use crate::{Error, ExtensionField, Frobenius, Matrix, Result};
use alloc::{vec, vec::Vec};
use core::{fmt, marker::PhantomData};
use subtle::Choice;

/// Up to this length, a code keeps all n² entries of its checks.
const CACHED_LENGTH: usize = 512;

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct EvaluationCode<F, S> {
    pub points: Vec<F>,
    /// One for each point, or none if all are 1.
    pub parameters: Vec<F>,
    inverses: Vec<F>,
    /// Every row, or only the first.
    checks: Vec<F>,
    /// [`paired`] of each row.
    offsets: Vec<F>,
    gamma: Vec<F>,
    twist: PhantomData<S>,
}

/// Leaves out the tables, which follow from the rest.
impl<F: fmt::Debug, S> fmt::Debug for EvaluationCode<F, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("EvaluationCode")
            .field("dimension", &self.gamma.len())
            .field("points", &self.points)
            .field("parameters", &self.parameters)
            .finish_non_exhaustive()
    }
}

/// v₀·v₁ + v₂·v₃ + …
fn paired<F: ExtensionField>(vector: &[F]) -> F {
    F::sum_of_products(vector.as_chunks().0.iter().map(|&[a, b]| (a, b)))
}

impl<F: ExtensionField, S: Frobenius> EvaluationCode<F, S> {
    pub fn new(points: Vec<F>, parameters: Vec<F>, dimension: usize) -> Result<Self> {
        let length = points.len();
        if !(1..=length).contains(&dimension) {
            return Err(Error::ImpossibleParameters(
                "the dimension must be between 1 and the length",
            ));
        }
        let inverses =
            parameters.iter().map(|a| a.inverse_vartime()).collect::<Result<Vec<F>>>()?;
        let (action, dual) = (Action::<F, S>::new(&parameters), Action::new(&inverses));
        let (mut checks, mut gamma, mut spare) =
            (points.clone(), vec![F::ZERO; dimension], points.clone());
        action.first_check(dual, &points, [&mut checks, &mut gamma, &mut spare])?;
        if length <= CACHED_LENGTH {
            dual.orbit(&mut core::mem::take(&mut checks), length, |_, row| checks.extend(row));
        }
        let offsets = checks.chunks(length).map(paired).collect();
        Ok(Self { points, parameters, inverses, checks, offsets, gamma, twist: PhantomData })
    }

    pub fn dimension(&self) -> usize {
        self.gamma.len()
    }

    pub fn radius(&self) -> usize {
        (self.points.len() - self.dimension()) / 2
    }

    pub fn generator_matrix(&self) -> Matrix<F> {
        let (length, mut rows) = (self.points.len(), Vec::new());
        let action = Action::<F, S>::new(&self.parameters);
        action.orbit(&mut self.points.clone(), self.dimension(), |_, row| rows.extend(row));
        Matrix::from_fn(self.dimension(), length, |i, j| rows[i * length + j])
    }

    fn minus_codeword(&self, mut word: Vec<F>, message: &[F]) -> Vec<F> {
        Action::<F, S>::new(&self.parameters).subtract_codeword(
            &mut word,
            message,
            &mut self.points.clone(),
        );
        word
    }

    pub fn encode(&self, message: &[F]) -> Result<Vec<F>> {
        Error::check_length(self.dimension(), message.len())?;
        let negative: Vec<F> = message.iter().map(|&c| -c).collect();
        Ok(self.minus_codeword(vec![F::ZERO; self.points.len()], &negative))
    }

    /// `weight` must keep to the timing, and may overwrite the error that it is given.
    pub fn decode(
        &self,
        received: &[F],
        timing: Timing,
        weight: impl FnOnce(&mut [F]) -> usize,
    ) -> Result<(Vec<F>, Choice)> {
        let length = self.points.len();
        Error::check_length(length, received.len())?;
        let [mut syndromes, mut a, mut b] = [(); 3].map(|()| vec![F::ZERO; length]);
        if length <= CACHED_LENGTH {
            // Winograd's inner product takes half the multiplications.
            let (own, (pairs, last)) = (paired(received), received.as_chunks());
            for ((syndrome, row), &offset) in
                syndromes.iter_mut().zip(self.checks.chunks(length)).zip(&self.offsets)
            {
                let (checks, last_check) = row.as_chunks();
                let crossed = pairs.iter().zip(checks).map(|(&[a, b], &[c, d])| (a + d, b + c));
                *syndrome = F::sum_of_products(crossed) - own - offset + dot(last, last_check);
            }
        } else {
            let visit = |l: usize, row: &[F]| syndromes[l] = dot(received, row);
            Action::<F, S>::new(&self.inverses).orbit(&mut self.checks.clone(), length, visit);
        }
        solve::<F, S>(&mut syndromes, &self.gamma, [&mut a, &mut b], timing);
        let mut message = syndromes.split_off(length - self.dimension());
        let weight = weight(&mut self.minus_codeword(received.to_vec(), &message));
        let is_decoded = accept(&mut message, weight, self.radius());
        Ok((message, is_decoded))
    }
}

/// The common methods of a type with an [`EvaluationCode`] in its field `code`, and a method
/// `error_weight`.
macro_rules! code_methods {
    ($type:ident) => {
        impl<F: ExtensionField, S: Frobenius> $type<F, S> {
            /// The length n.
            pub fn length(&self) -> usize {
                self.code.points.len()
            }

            /// The dimension k.
            pub fn dimension(&self) -> usize {
                self.code.dimension()
            }

            /// The minimum distance, n − k + 1.
            pub fn minimum_distance(&self) -> usize {
                self.length() - self.dimension() + 1
            }

            /// The largest weight of an error that is corrected, ⌊(n − k)/2⌋.
            pub fn radius(&self) -> usize {
                self.code.radius()
            }

            /// The k×n matrix whose row i is the codeword of Xⁱ.
            pub fn generator_matrix(&self) -> crate::Matrix<F> {
                self.code.generator_matrix()
            }

            /// The values of the polynomial with these k coefficients, from the constant term up.
            /// Zeros at the top count, though [`coefficients`](crate::SkewPoly::coefficients) omits them.
            ///
            /// # Errors
            ///
            /// [`WrongLength`](crate::Error::WrongLength) unless there are k.
            pub fn encode(&self, message: &[F]) -> Result<Vec<F>> {
                self.code.encode(message)
            }

            /// The message whose codeword is within the [`radius`](Self::radius) of `received`.
            ///
            /// # Errors
            ///
            /// [`DecodingFailure`](crate::Error::DecodingFailure) if there is none, and
            /// [`WrongLength`](crate::Error::WrongLength) unless the word has n symbols.
            pub fn decode(&self, received: &[F]) -> Result<Vec<F>> {
                super::decoder::or_failure(self.code.decode(
                    received,
                    super::decoder::Timing::Variable,
                    |error| self.error_weight(error),
                )?)
            }
        }
    };
}
