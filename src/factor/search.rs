//! A depth-first walk in which each step takes a right factor off a polynomial.

use crate::{ExtensionField, Frobenius, SkewPoly};
use alloc::vec::Vec;

pub trait Tree<F: ExtensionField, S: Frobenius> {
    type Node;

    /// The node below the factor that `parent` last gave, or the root; none at a leaf.
    fn child(&mut self, parent: Option<&Self::Node>, rest: &SkewPoly<F, S>) -> Option<Self::Node>;

    /// The next right factor of `rest` at this node.
    fn next_factor(
        &mut self,
        node: &mut Self::Node,
        rest: &SkewPoly<F, S>,
    ) -> Option<SkewPoly<F, S>>;
}

/// For each leaf, `finish` of the factors on the way there. Only one quotient is held at a time:
/// stepping back multiplies the factor on again.
pub fn leaves<F: ExtensionField, S: Frobenius, T: Tree<F, S>, Item>(
    mut tree: T,
    mut rest: SkewPoly<F, S>,
    finish: impl Fn(&[SkewPoly<F, S>]) -> Item,
) -> impl core::iter::FusedIterator<Item = Item> {
    let (mut nodes, mut taken) = (Vec::from_iter(tree.child(None, &rest)), Vec::new());
    let only = nodes.is_empty().then(|| finish(&[]));
    let next = move || {
        loop {
            if taken.len() == nodes.len() {
                rest *= taken.pop()?;
            }
            let node = nodes.last_mut()?;
            let Some(factor) = tree.next_factor(node, &rest) else {
                nodes.pop();
                continue;
            };
            rest /= &factor;
            taken.push(factor);
            match tree.child(Some(node), &rest) {
                Some(child) => nodes.push(child),
                None => return Some(finish(&taken)),
            }
        }
    };
    only.into_iter().chain(core::iter::from_fn(next)).fuse()
}
