//! One irreducible factor of the norm, with the type of its primary part.

use super::split::{self, Power};
use crate::quotient::simple::first_factor;
use crate::random::FixedRng;
use crate::{BigUint, CentralPoly, ExtensionField, Field, Frobenius, SkewPoly};
use alloc::{vec, vec::Vec};

/// A monic irreducible factor N of the reduced norm of P, and how P is built from it.
///
/// φ^r acts on R/RP with Jordan blocks for each N. Their sizes are the dual type. The factor z has
/// a single block.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct NormFactor<F: ExtensionField> {
    norm: CentralPoly<F>,
    jordan_type: Vec<usize>,
    dual_type: Vec<usize>,
}

impl<F: ExtensionField> NormFactor<F> {
    pub(super) fn new(norm: CentralPoly<F>, jordan_type: Vec<usize>) -> Self {
        let size = |block| jordan_type.partition_point(|&blocks| blocks > block);
        Self { norm, dual_type: (0..jordan_type[0]).map(size).collect(), jordan_type }
    }

    /// N. Each irreducible factor of P with this norm has N's degree in z as its degree.
    pub fn norm(&self) -> &CentralPoly<F> {
        &self.norm
    }

    /// The exponent of N in the reduced norm: how many factors of P have this norm.
    pub fn multiplicity(&self) -> usize {
        self.dual_type.iter().sum()
    }

    /// The paper's type (e₁, …, eₙ), where eᵢ ≤ r is the number of blocks of size at least i.
    pub fn jordan_type(&self) -> &[usize] {
        &self.jordan_type
    }

    /// The sizes of the blocks, largest first.
    pub fn dual_type(&self) -> &[usize] {
        &self.dual_type
    }

    pub(super) fn degree(&self) -> usize {
        split::degree(&self.norm)
    }

    pub(super) fn is_z(&self) -> bool {
        self.norm.coefficient(0).is_zero()
    }

    pub(super) fn is_chain(&self) -> bool {
        self.dual_type.len() == 1
    }

    /// The size Q of the residue field.
    pub(super) fn field_size(&self) -> BigUint {
        BigUint::from(F::CHARACTERISTIC).pow((F::Base::DEGREE * self.degree()) as u32)
    }

    /// The generator of the class's two-sided ideal, to a power.
    pub(super) fn ideal<S: Frobenius>(&self, power: usize) -> SkewPoly<F, S> {
        if self.is_z() {
            SkewPoly::monomial(F::ONE, power)
        } else {
            self.norm.pow(power as u64).into()
        }
    }

    /// The left lcm of the irreducible right divisors of `p` in this class.
    pub(super) fn top<S: Frobenius>(&self, p: &SkewPoly<F, S>) -> SkewPoly<F, S> {
        self.ideal(1).right_gcd(p)
    }

    /// `p` with every block shortened by `depth`, as a right divisor. Its irreducible right divisors
    /// are those of `p` whose removal shortens a block larger than `depth`.
    pub(super) fn shortened<S: Frobenius>(
        &self,
        p: &SkewPoly<F, S>,
        depth: usize,
    ) -> SkewPoly<F, S> {
        let p = p.opposite();
        (&p / self.ideal(depth).right_gcd(&p)).opposite()
    }

    /// An irreducible polynomial with this norm, from a `top`.
    pub(super) fn simple<S: Frobenius>(&self, top: &SkewPoly<F, S>) -> SkewPoly<F, S> {
        first_factor(top, &self.norm, &mut FixedRng::default())
    }
}

/// The classes of the monic étale `p` for these factors of its norm.
pub fn classes<F: ExtensionField, S: Frobenius>(
    p: &SkewPoly<F, S>,
    powers: &[Power<F>],
) -> Vec<NormFactor<F>> {
    let jordan_type = |part, norm: &CentralPoly<F>| {
        let layers = split::layers::<F, S>(part, norm).into_iter();
        let blocks = |layer: SkewPoly<F, S>| layer.deg() / split::degree(norm);
        layers.flat_map(|(layer, repeats)| core::iter::repeat_n(blocks(layer), repeats)).collect()
    };
    let repeated: Vec<_> = powers.iter().filter(|(_, power)| *power > 1).cloned().collect();
    let mut types =
        split::for_each_part(split::part_of(p, &repeated), &repeated, &jordan_type).into_iter();
    let class = |(norm, power): &Power<F>| {
        let jordan_type = if *power > 1 { types.next() } else { None };
        NormFactor::new(norm.clone(), jordan_type.unwrap_or_else(|| vec![1]))
    };
    powers.iter().map(class).collect()
}
