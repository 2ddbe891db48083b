//! Lazy lists of the factorizations and of the irreducible divisors.

use super::lines::{DivisorSource, Lines};
use super::search::{Tree, leaves};
use super::{Factorization, Factorizer};
use crate::{ExtensionField, Frobenius, SkewPoly};
use alloc::vec::Vec;
use core::iter::FusedIterator;

/// A node gives every irreducible right divisor, class by class.
struct Factors<F: ExtensionField, S: Frobenius> {
    source: DivisorSource<F, S>,
    /// How many factors of each class no node has claimed.
    remaining: Vec<usize>,
}

impl<F: ExtensionField, S: Frobenius> Factors<F, S> {
    /// Claims a factor of the first class from `first` on that has one.
    fn claim(&mut self, first: usize, rest: &SkewPoly<F, S>) -> Option<(usize, Lines<F, S>)> {
        let class = (first..self.remaining.len()).find(|&i| self.remaining[i] > 0)?;
        self.remaining[class] -= 1;
        Some((class, Lines::all(&self.source, class, rest)))
    }
}

impl<F: ExtensionField, S: Frobenius> Tree<F, S> for Factors<F, S> {
    type Node = (usize, Lines<F, S>);

    fn child(&mut self, _: Option<&Self::Node>, rest: &SkewPoly<F, S>) -> Option<Self::Node> {
        self.claim(0, rest)
    }

    fn next_factor(
        &mut self,
        node: &mut Self::Node,
        rest: &SkewPoly<F, S>,
    ) -> Option<SkewPoly<F, S>> {
        loop {
            if let Some(factor) = node.1.next(&mut self.source) {
                return Some(factor);
            }
            self.remaining[node.0] += 1;
            *node = self.claim(node.0 + 1, rest)?;
        }
    }
}

impl<F: ExtensionField, S: Frobenius> Factorizer<F, S> {
    fn factor_tree(&self) -> Factors<F, S> {
        let remaining = self.classes.iter().map(|class| class.multiplicity()).collect();
        Factors { source: self.divisor_source(), remaining }
    }

    /// Every factorization, lazily and once each.
    pub fn factorizations(&self) -> impl FusedIterator<Item = Factorization<F, S>> + use<F, S> {
        let unit = self.polynomial.leading_coefficient();
        let finish = move |taken: &[_]| Factorization::from_right(unit, taken.to_vec());
        leaves(self.factor_tree(), self.polynomial.right_monic(), finish)
    }

    /// Every monic irreducible right divisor, lazily and once each.
    pub fn right_irreducible_divisors(
        &self,
    ) -> impl FusedIterator<Item = SkewPoly<F, S>> + use<F, S> {
        let (mut tree, p) = (self.factor_tree(), self.polynomial.clone());
        let mut root = tree.child(None, &p);
        core::iter::from_fn(move || tree.next_factor(root.as_mut()?, &p)).fuse()
    }

    /// Every monic irreducible left divisor, lazily and once each.
    pub fn left_irreducible_divisors(
        &self,
    ) -> impl FusedIterator<Item = SkewPoly<F, S>> + use<F, S> {
        self.opposite().right_irreducible_divisors().map(|divisor| divisor.opposite())
    }
}
