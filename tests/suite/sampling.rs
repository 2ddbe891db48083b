//! Seeded tests that each sampler is uniform.

use crate::support::*;
use skewpoly::{ExtensionField, SkewPoly};
use std::iter::repeat_with;

fn assert_samples_evenly<F: ExtensionField>(text: &str, dual_types: &[&[usize]]) {
    let (p, rng) = (text.parse::<SkewPoly<F>>().unwrap(), &mut rng(1));
    let factorizer = p.factorizer().unwrap();
    assert_eq!(Vec::from_iter(factorizer.norm_factors().iter().map(|n| n.dual_type())), dual_types);
    let draws = factorizer.random_factorizations(&mut *rng).unwrap();
    assert_uniform(
        factorizer.factorizations().count(),
        draws.inspect(|f| assert_eq!(f.product(), p)),
    );

    let count = factorizer.right_irreducible_divisors().count();
    let rights = repeat_with(|| factorizer.random_right_irreducible_divisor(rng).unwrap());
    assert_uniform(count, rights.inspect(|d| assert!(d.right_divides(&p))));
    let lefts = repeat_with(|| factorizer.random_left_irreducible_divisor(rng).unwrap());
    assert_uniform(count, lefts.inspect(|d| assert!(d.left_divides(&p))));
}

#[test]
fn factorizations_and_divisors_are_uniform() {
    assert_samples_evenly::<F4>("x^3 + x", &[&[1], &[1, 1]]);
    assert_samples_evenly::<F4>("x^6 + 1", &[&[1, 1], &[1, 1]]);
    assert_samples_evenly::<F4>("(x^2 + 1)*(x + t)", &[&[2, 1]]);
    assert_samples_evenly::<F4>("(x^4 + 1)*(x + 1)", &[&[3, 2]]);
    assert_samples_evenly::<F9>("t*(x^2 - 1)*(x - 1)*x", &[&[1], &[2, 1]]);
    assert_samples_evenly::<F8>("(x^3 + 1)*(x + t)", &[&[2, 1, 1]]);
}

#[test]
fn irreducibles_are_uniform() {
    let rng = &mut rng(2);
    for degree in 1..=3 {
        let count = all_monic(degree).into_iter().filter(SkewPoly::<F4>::is_irreducible).count();
        let draws = repeat_with(|| SkewPoly::<F4>::random_irreducible(degree, rng).unwrap());
        assert_uniform(
            count,
            draws.inspect(|p| assert!(p.is_irreducible() && p.degree() == Some(degree))),
        );
    }
    assert!(SkewPoly::<F4>::random_irreducible(0, rng).is_err());
    assert_eq!(
        SkewPoly::<F4>::one().factorizer().unwrap().random_right_irreducible_divisor(rng),
        None
    );
}
