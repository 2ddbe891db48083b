//! Factorization in F[z]: square-free, then distinct-degree, then equal-degree.

mod distinct_degree;
mod equal_degree;
mod square_free;

use crate::dense::monic;
use crate::field::{Field, Raw};
use crate::random::FixedRng;
use alloc::vec::Vec;
use core::ops::ControlFlow;
pub use square_free::square_free;

/// The monic irreducible factors of multiplicity at least `least`, in a canonical order.
pub fn factor<F: Field>(f: &[F], least: usize) -> Vec<(Vec<F>, usize)> {
    let (mut factors, mut rng) = (Vec::new(), FixedRng::default());
    for (part, power) in
        square_free(monic(f.to_vec())).into_iter().filter(|(_, power)| *power >= least)
    {
        let _ = distinct_degree::split(part, &mut |product, degree, x_to_the_q| {
            let found = equal_degree::split(product, degree, x_to_the_q, &mut rng);
            factors.extend(found.into_iter().map(|f| (f, power)));
            ControlFlow::Continue(())
        });
    }
    fn words<F: Field>(f: &[F]) -> impl Iterator<Item = u64> {
        f.iter().flat_map(|&c| (0..F::WORDS).map(move |i| c.word(i))).rev()
    }
    factors.sort_by(|(f, _), (g, _)| f.len().cmp(&g.len()).then_with(|| words(f).cmp(words(g))));
    factors
}

/// A repeated factor has at most half the degree, so the search finds it like any other.
pub fn is_irreducible<F: Field>(f: &[F]) -> bool {
    let mut stop_if_proper = |_, degree, _: &[F]| {
        if degree + 1 < f.len() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    f.len() > 1 && distinct_degree::split(monic(f.to_vec()), &mut stop_if_proper).is_continue()
}
