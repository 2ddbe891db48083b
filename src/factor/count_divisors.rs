//! The number of divisors, by Birkhoff's count of submodules.
//!
//! A primary module of type (e₁, e₂, …) has Π Q^(fᵢ₊₁·(eᵢ − fᵢ))·[eᵢ − fᵢ₊₁, fᵢ − fᵢ₊₁] submodules
//! of type (f₁, f₂, …), where [n, k] is the Gaussian binomial. The sum over f is taken one layer at
//! a time.

use super::count_chains::TABLE_LIMIT;
use super::{Factorizer, NormFactor};
use crate::{BigUint, Error, ExtensionField, Frobenius, Result};
use alloc::{vec, vec::Vec};

/// What a big integer takes beside its digits.
const OVERHEAD_WORDS: u64 = 4;
/// The most operations on words that a count may be estimated to take.
const WORK_LIMIT: u64 = 1 << 33;

fn within(limit: u64, factors: &[u64]) -> Result<()> {
    let product = factors.iter().fold(1u64, |product, &factor| product.saturating_mul(factor));
    if product <= limit { Ok(()) } else { Err(Error::CountOutOfReach) }
}

/// `sum += c·x^shift·counts`, where the counts are `step` degrees apart.
fn add_scaled(sum: &mut Vec<BigUint>, c: &BigUint, shift: usize, counts: &[BigUint], step: usize) {
    for (i, count) in counts.iter().enumerate().filter(|(_, count)| count.bits() > 0) {
        sum.resize(sum.len().max(shift + i * step + 1), BigUint::ZERO);
        sum[shift + i * step] += c * count;
    }
}

/// The divisors in one class: by their number of factors if `grade` is 1, or in total if it is 0.
fn submodules<F: ExtensionField>(class: &NormFactor<F>, grade: usize) -> Result<Vec<BigUint>> {
    let (one, length) = (BigUint::from(1u8), class.multiplicity());
    if class.is_chain() {
        return Ok(if grade == 1 { vec![one; length + 1] } else { vec![(length + 1).into()] });
    }
    let (size, layers, blocks) = (class.field_size(), class.jordan_type(), class.dual_type().len());
    let squares: u64 = layers.iter().map(|&e| (e as u64 + 1).pow(2)).sum();
    let words = squares.saturating_mul(size.bits()) / 256 + OVERHEAD_WORDS;
    let (states, len) = (blocks as u64 + 1, (grade * length) as u64 + 1);
    within(TABLE_LIMIT, &[states, states.max(len), words])?;
    within(WORK_LIMIT, &[squares, len, words])?;

    let mut binomials = vec![vec![one.clone()]];
    for n in 1..=blocks {
        let inner =
            (1..n).map(|k| &binomials[n - 1][k - 1] + size.pow(k as u32) * &binomials[n - 1][k]);
        binomials.push([one.clone()].into_iter().chain(inner).chain([one.clone()]).collect());
    }
    // Entry f counts the choices for the layers so far that end with f blocks.
    let mut ending = vec![vec![one.clone()]];
    for &e in layers.iter().rev() {
        let mut next = vec![Vec::new(); e + 1];
        for (below, counts) in ending.iter().enumerate() {
            for (f, sum) in next.iter_mut().enumerate().skip(below) {
                let ways = size.pow((below * (e - f)) as u32) * &binomials[e - below][f - below];
                add_scaled(sum, &ways, grade * f, counts, 1);
            }
        }
        ending = next;
    }
    let mut total = Vec::new();
    ending.iter().for_each(|counts| add_scaled(&mut total, &one, 0, counts, 1));
    Ok(total)
}

impl<F: ExtensionField, S: Frobenius> Factorizer<F, S> {
    pub(super) fn irreducible_divisors_by_class(&self) -> Vec<BigUint> {
        let lines = |class: &NormFactor<F>| {
            (class.field_size().pow(class.dual_type().len() as u32) - 1u8)
                / (class.field_size() - 1u8)
        };
        self.classes.iter().map(lines).collect()
    }

    /// The number of monic irreducible right divisors. There are as many left ones.
    pub fn count_irreducible_divisors(&self) -> BigUint {
        self.irreducible_divisors_by_class().iter().sum()
    }

    /// The number of monic right divisors, 1 and the polynomial's monic form among them. There are
    /// as many left ones.
    ///
    /// # Errors
    ///
    /// [`Error::CountOutOfReach`], at once, if it would take 2^28 bytes or 2^33 operations.
    pub fn count_divisors(&self) -> Result<BigUint> {
        self.classes.iter().map(|class| Ok(submodules(class, 0)?.swap_remove(0))).product()
    }

    /// The number of monic right divisors of each degree, from 0 to that of the polynomial. There
    /// are as many left ones.
    ///
    /// # Errors
    ///
    /// [`Error::CountOutOfReach`], at once, if it would take 2^28 bytes or 2^33 operations.
    pub fn count_divisors_by_degree(&self) -> Result<Vec<BigUint>> {
        let (words, len) =
            (self.count_divisors()?.bits() / 64 + OVERHEAD_WORDS, self.polynomial.deg() as u64 + 1);
        let multiplicities = || self.classes.iter().map(|class| class.multiplicity() as u64 + 1);
        within(TABLE_LIMIT, &[len, words])?;
        within(
            WORK_LIMIT,
            &[len, multiplicities().sum::<u64>() - multiplicities().max().unwrap_or(0), words],
        )?;
        let mut total = vec![BigUint::from(1u8)];
        for class in &self.classes {
            let (counts, before) = (submodules(class, 1)?, core::mem::take(&mut total));
            for (degree, c) in before.iter().enumerate() {
                add_scaled(&mut total, c, degree, &counts, class.degree());
            }
        }
        Ok(total)
    }
}
