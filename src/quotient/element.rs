//! The elements of R/NR.

use super::residue_field::{ResidueField, same_field};
use crate::error::or_panic;
use crate::{Frob, Frobenius, Result, SkewPoly};

/// A skew polynomial modulo the modulus N of `E`. A [`QuotientRing`](super::QuotientRing) makes
/// them.
///
/// The operators panic where their checked twins give an error, which only moduli found at run
/// time can cause.
pub struct Quotient<E: ResidueField, Sigma: Frobenius = Frob<1>> {
    lift: SkewPoly<E::Field, Sigma>,
    /// Zero, which stands for its field.
    pub(super) field: E,
}

impl<E: ResidueField, S: Frobenius> Quotient<E, S> {
    pub(super) fn new(field: &E, value: &SkewPoly<E::Field, S>) -> Self {
        Self { lift: value % SkewPoly::from(field.modulus()), field: field.clone() }
    }

    /// The remainder modulo N.
    pub fn lift(&self) -> &SkewPoly<E::Field, S> {
        &self.lift
    }

    fn combine(&self, other: &Self, value: SkewPoly<E::Field, S>) -> Result<Self> {
        same_field(&self.field, &other.field).map(|()| Self::new(&self.field, &value))
    }

    /// The sum.
    ///
    /// # Errors
    ///
    /// [`MixedModuli`](crate::Error::MixedModuli) if the moduli differ.
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        self.combine(other, &self.lift + &other.lift)
    }

    /// The difference.
    ///
    /// # Errors
    ///
    /// [`MixedModuli`](crate::Error::MixedModuli) if the moduli differ.
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.combine(other, &self.lift - &other.lift)
    }

    /// The product.
    ///
    /// # Errors
    ///
    /// [`MixedModuli`](crate::Error::MixedModuli) if the moduli differ.
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        self.combine(other, &self.lift * &other.lift)
    }

    /// The inverse.
    ///
    /// # Errors
    ///
    /// [`Singular`](crate::Error::Singular) if there is none.
    pub fn inverse(&self) -> Result<Self> {
        let (gcd, inverse, _) = self.lift.right_xgcd(&self.field.modulus().into());
        if gcd.deg() == 0 {
            Ok(Self::new(&self.field, &inverse))
        } else {
            Err(crate::Error::Singular)
        }
    }
}

value_traits!([E: ResidueField, S: Frobenius] Quotient<E, S>,
    |a| &(&a.lift, &a.field), Self { lift: a.lift.clone(), field: a.field.clone() });
operator!([E: ResidueField, S: Frobenius] Quotient<E, S>, Add add, AddAssign add_assign,
    |a, b| or_panic(a.checked_add(b)));
operator!([E: ResidueField, S: Frobenius] Quotient<E, S>, Sub sub, SubAssign sub_assign,
    |a, b| or_panic(a.checked_sub(b)));
operator!([E: ResidueField, S: Frobenius] Quotient<E, S>, Mul mul, MulAssign mul_assign,
    |a, b| or_panic(a.checked_mul(b)));
negation!([E: ResidueField, S: Frobenius] Quotient<E, S>, |a| Self { lift: -a.lift, ..a });
