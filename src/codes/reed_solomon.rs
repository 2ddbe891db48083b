//! Linearized and skew Reed–Solomon codes.

use super::evaluation_code::EvaluationCode;
use super::points::Action;
use crate::{Error, ExtensionField, Frob, Frobenius, Result};
use alloc::{vec, vec::Vec};

/// The generalised operator values of the polynomials of degree below k, in the sum-rank metric.
///
/// Each block has one parameter, and points that are independent over the base field. One block
/// with parameter 1 gives a Gabidulin code, and R = 1 a generalised Reed–Solomon code.
///
/// ```
/// use skewpoly::codes::LinearizedReedSolomon;
/// use skewpoly::{Field, Fq, Fqr};
///
/// type K = Fqr<Fq<5, 1>, 3>;
/// let t = K::GENERATOR;
/// let blocks = [0, 1, 2, 3].map(|i| (t.pow(i), [K::ONE, t, t * t]));
/// let code = LinearizedReedSolomon::<K>::new(&blocks, 2)?;
/// let mut word = code.encode(&[t, t])?;
/// word.iter_mut().for_each(|symbol| *symbol += K::ONE);
/// assert_eq!((code.radius(), code.decode(&word)?), (5, vec![t, t]));
/// # Ok::<(), skewpoly::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct LinearizedReedSolomon<F: ExtensionField, Sigma: Frobenius = Frob<1>> {
    code: EvaluationCode<F, Sigma>,
    lengths: Vec<usize>,
}

code_methods!(LinearizedReedSolomon);

impl<F: ExtensionField, S: Frobenius> LinearizedReedSolomon<F, S> {
    /// The code of this dimension on these blocks, each a parameter and its points.
    ///
    /// # Errors
    ///
    /// [`Error::ImpossibleParameters`] unless 1 ≤ k ≤ n and the parameters have distinct nonzero
    /// norms, and [`Error::DependentPoints`], with the position in the whole word.
    pub fn new(blocks: &[(F, impl AsRef<[F]>)], dimension: usize) -> Result<Self> {
        let (mut points, mut parameters, mut norms) =
            (Vec::new(), Vec::new(), vec![F::ZERO.norm()]);
        for (parameter, block) in blocks {
            if norms.contains(&parameter.norm()) {
                return Err(Error::ImpossibleParameters(
                    "the parameters must have distinct nonzero norms",
                ));
            }
            norms.push(parameter.norm());
            points.extend(block.as_ref());
            parameters.resize(points.len(), *parameter);
        }
        let lengths = blocks.iter().map(|(_, block)| block.as_ref().len()).collect();
        Ok(Self { code: EvaluationCode::new(points, parameters, dimension)?, lengths })
    }

    /// The points, block after block.
    pub fn points(&self) -> &[F] {
        &self.code.points
    }

    /// The parameter of each point.
    pub fn parameters(&self) -> &[F] {
        &self.code.parameters
    }

    /// The lengths of the blocks, as [`sum_rank_weight`](super::sum_rank_weight) takes them.
    pub fn block_lengths(&self) -> &[usize] {
        &self.lengths
    }

    fn error_weight(&self, error: &mut [F]) -> usize {
        super::sum_rank_weight(error, &self.lengths).unwrap_or(error.len())
    }
}

/// The remainder values of the polynomials of degree below k, in the skew metric.
///
/// It is a linearized Reed–Solomon code whose points are all 1, each with its own parameter. The
/// skew weight is at most the Hamming weight, so any [`radius`](Self::radius) wrong symbols are
/// corrected.
///
/// ```
/// use skewpoly::codes::SkewReedSolomon;
/// use skewpoly::{Field, Fq, Fqr};
///
/// type K = Fqr<Fq<5, 1>, 3>;
/// let t = K::GENERATOR;
/// let code = SkewReedSolomon::<K>::new(&[0, 1, 2, 3, 4, 5].map(|i| t.pow(i)), 2)?;
/// let mut word = code.encode(&[t, t])?;
/// (word[0], word[5]) = (K::ZERO, K::ZERO);
/// assert_eq!(code.decode(&word)?, [t, t]);
/// # Ok::<(), skewpoly::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SkewReedSolomon<F: ExtensionField, Sigma: Frobenius = Frob<1>> {
    code: EvaluationCode<F, Sigma>,
}

code_methods!(SkewReedSolomon);

impl<F: ExtensionField, S: Frobenius> SkewReedSolomon<F, S> {
    /// The code of this dimension that evaluates at these points.
    ///
    /// # Errors
    ///
    /// [`Error::ImpossibleParameters`] unless 1 ≤ k ≤ n and no point is zero, and
    /// [`Error::DependentPoints`] if a polynomial of degree below n vanishes at them all.
    pub fn new(points: &[F], dimension: usize) -> Result<Self> {
        if points.contains(&F::ZERO) {
            return Err(Error::ImpossibleParameters("no point may be zero"));
        }
        EvaluationCode::new(vec![F::ONE; points.len()], points.to_vec(), dimension)
            .map(|code| Self { code })
    }

    /// The points.
    #[expect(clippy::misnamed_getters, reason = "they are the parameters of the generalised code")]
    pub fn points(&self) -> &[F] {
        &self.code.parameters
    }

    /// The skew weight: the least degree of a polynomial whose generalised value is zero at each
    /// symbol, with that symbol's point as the parameter.
    ///
    /// # Errors
    ///
    /// [`Error::WrongLength`] unless the word has n symbols.
    pub fn weight(&self, word: &[F]) -> Result<usize> {
        Error::check_length(self.length(), word.len())?;
        Ok(self.error_weight(&mut word.to_vec()))
    }

    fn error_weight(&self, error: &mut [F]) -> usize {
        let action = Action::<F, S>::new(self.points());
        (0..error.len()).filter(|&i| action.vanish(0, error, i..i + 1).is_ok()).count()
    }
}
