//! The number of factorizations.
//!
//! Taking off an irreducible right factor shortens one Jordan block. Of the divisors, those that
//! shorten a block in the run of equal ones at places j to i number Qʲ + … + Qⁱ. So the count for a
//! class is a sum over the paths that empty its Young diagram, and a table over the diagrams inside
//! that one holds the partial sums. Classes interleave freely, which gives a multinomial.

use super::{Factorizer, NormFactor};
use crate::{BigUint, Error, ExtensionField, Frobenius, Result, SkewPoly};
use alloc::collections::{BTreeMap, btree_map::Entry};
use alloc::{vec, vec::Vec};

/// The most 64-bit words that a table of counts may be estimated to take.
pub const TABLE_LIMIT: u64 = 1 << 25;
/// What a big integer takes beside its digits.
pub const OVERHEAD_WORDS: u64 = 4;

/// The number of factorizations for each diagram inside a given one, in lexicographic order.
pub struct Chains {
    lines: Vec<BigUint>,
    /// `before[i][size]` counts the ways to fill the blocks from `i` on, with block `i` below `size`.
    before: Vec<Vec<u64>>,
    counts: Vec<BigUint>,
}

impl Chains {
    fn new<F: ExtensionField>(class: &NormFactor<F>) -> Result<Self> {
        let (blocks, mut before) = (class.dual_type(), Vec::<Vec<u64>>::new());
        for &largest in blocks.iter().rev() {
            let mut row = vec![0u64];
            for size in 0..=largest {
                let ways = before.last().map_or(1, |next| next[(size + 1).min(next.len() - 1)]);
                row.push(row[size].saturating_add(ways));
            }
            before.push(row);
        }
        before.reverse();
        let (field_bits, path_bits) =
            (class.field_size().bits(), u64::from(blocks.len().ilog2()) + 2);
        let bits = |(i, &size): (usize, &usize)| size as u64 * (i as u64 * field_bits + path_bits);
        let words = blocks.iter().enumerate().skip(1).map(bits).sum::<u64>() / 64 + OVERHEAD_WORDS;
        if before[0][blocks[0] + 1].saturating_mul(words) > TABLE_LIMIT {
            return Err(Error::CountOutOfReach);
        }
        let mut table = Self { lines: class.line_counts(), before, counts: vec![1u8.into()] };
        let mut diagram = vec![0; blocks.len()];
        let can_grow = |d: &[usize], i: usize| d[i] < blocks[i] && (i == 0 || d[i] < d[i - 1]);
        while let Some(i) = (0..blocks.len()).rfind(|&i| can_grow(&diagram, i)) {
            diagram[i] += 1;
            diagram[i + 1..].fill(0);
            let count = table.steps(&diagram).map(|(_, count)| count).sum();
            table.counts.push(count);
        }
        Ok(table)
    }

    /// Each block that may be shortened, with the number of factorizations that end by doing so.
    pub fn steps<'a>(
        &'a self,
        diagram: &'a [usize],
    ) -> impl Iterator<Item = (usize, BigUint)> + 'a {
        let place: u64 = self.before.iter().zip(diagram).map(|(row, &size)| row[size]).sum();
        let mut end = 0;
        diagram.chunk_by(|a, b| a == b).take_while(|run| run[0] > 0).map(move |run| {
            end += run.len();
            let row = &self.before[end - 1];
            let count = &self.counts[(place - row[run[0]] + row[run[0] - 1]) as usize];
            (end - 1, (&self.lines[end] - &self.lines[end - run.len()]) * count)
        })
    }

    fn total(mut self) -> BigUint {
        self.counts.pop().unwrap_or_default()
    }
}

/// What a table depends on.
pub type Shape = (usize, Vec<usize>);

pub fn shape<F: ExtensionField>(class: &NormFactor<F>) -> Shape {
    (class.degree(), class.dual_type().to_vec())
}

impl<F: ExtensionField, S: Frobenius> Factorizer<F, S> {
    /// `keep` of one table for each shape of class that is no chain.
    pub(super) fn chain_tables<T>(&self, keep: fn(Chains) -> T) -> Result<BTreeMap<Shape, T>> {
        let mut tables = BTreeMap::new();
        for class in self.classes.iter().filter(|class| !class.is_chain()) {
            if let Entry::Vacant(slot) = tables.entry(shape(class)) {
                slot.insert(keep(Chains::new(class)?));
            }
        }
        Ok(tables)
    }

    /// The number of factorizations into monic irreducibles. A constant has one.
    ///
    /// # Errors
    ///
    /// [`Error::CountOutOfReach`], at once, if a table of partial counts would pass 2^28 bytes.
    pub fn count_factorizations(&self) -> Result<BigUint> {
        let (totals, mut count, mut placed) =
            (self.chain_tables(Chains::total)?, BigUint::from(1u8), 0);
        for class in &self.classes {
            // The binomial of placed + m and m, by the shorter of its two products.
            let (few, many) = (placed.min(class.multiplicity()), placed.max(class.multiplicity()));
            count *= (1..=few).fold(BigUint::from(1u8), |binomial, i| binomial * (many + i) / i);
            placed = few + many;
            if let Some(total) = totals.get(&shape(class)) {
                count *= total;
            }
        }
        Ok(count)
    }
}

impl<F: ExtensionField, S: Frobenius> SkewPoly<F, S> {
    /// Short for [`Factorizer::count_factorizations`].
    ///
    /// # Errors
    ///
    /// [`Error::ZeroPolynomial`] and [`Error::CountOutOfReach`].
    pub fn count_factorizations(&self) -> Result<BigUint> {
        self.factorizer()?.count_factorizations()
    }
}
