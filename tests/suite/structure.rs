//! φ-modules, types, bounds, similarity and chosen norms.

use crate::support::*;
use skewpoly::{CentralPoly, Error, ExtensionField, Frobenius, Matrix, Poly, SkewPoly};

fn phi_gives_the_norm<F: ExtensionField, S: Frobenius>() {
    check(10, |seed| {
        let p = awkward::<F, S>(3, &mut rng(seed));
        let (phi, d) = (p.phi_matrix().unwrap(), p.degree().unwrap());
        let twisted = |k| Matrix::from_fn(d, d, |i, j| S::apply_power(phi[(i, j)], k as isize));
        let phi_r = (1..F::R).fold(phi.clone(), |product, k| product * twisted(k));
        let norm: Poly<F> =
            p.reduced_norm().monic().coefficients().iter().map(|&c| F::from_base(c)).collect();
        assert_eq!((phi_r.characteristic_polynomial(), p.phi_r_matrix()), (Ok(norm), Ok(phi_r)));
    });
}

fn types_and_bounds_follow_from_gcds<F: ExtensionField, S: Frobenius>() {
    check(20, |seed| {
        let p = awkward::<F, S>(6, &mut rng(seed));
        let bound = p.bound().unwrap();
        assert!(bound.is_monic() && p.right_divides(&(&bound).into()));
        for class in p.factorizer().unwrap().norm_factors() {
            assert!(!p.right_divides(&bound.div_rem(class.norm()).unwrap().0.into()));
            let ideal =
                if *class.norm() == CentralPoly::z() { SkewPoly::x() } else { class.norm().into() };
            let blocks = |i: u64| {
                p.right_gcd(&ideal.pow(i)).degree().unwrap() / class.norm().degree().unwrap()
            };
            let slow: Vec<_> =
                (0..).map(|i| blocks(i + 1) - blocks(i)).take_while(|&e| e > 0).collect();
            assert_eq!(class.jordan_type(), slow);
        }
    });
}

fn similar_polynomials_have_a_witness<F: ExtensionField, S: Frobenius>() {
    check(30, |seed| {
        let rng = &mut rng(seed);
        let p = awkward::<F, S>(below(5, rng), rng);
        let map = SkewPoly::random_monic(3, rng);
        let q = p.left_lcm(&map) / &map;
        assert_eq!(p.is_similar(&q), p.degree() == q.degree());
        assert_eq!(p.similarity_witness(&q).is_some(), p.is_similar(&q));
        if let Some((u, v)) = p.similarity_witness(&q) {
            assert_eq!(
                (&u * &p, p.right_gcd(&v), q.left_gcd(&u)),
                (&q * &v, SkewPoly::one(), SkewPoly::one())
            );
        }
    });
}

fn norms_can_be_chosen<F: ExtensionField, S: Frobenius>() {
    check(15, |seed| {
        let rng = &mut rng(seed);
        let p = awkward::<F, S>(5, rng) * SkewPoly::x();
        let factorizer = p.factorizer().unwrap();
        let mut norms: Vec<_> =
            factorizer.factor().factors().iter().map(SkewPoly::reduced_norm).collect();
        norms.sort_by_cached_key(|_| below(100, rng));
        let factorization = factorizer.factor_with_norms(&norms).unwrap();
        assert_eq!(
            Vec::from_iter(factorization.factors().iter().map(SkewPoly::reduced_norm)),
            norms
        );
        assert_eq!(factorization.product(), p);
        assert_eq!(factorizer.factor_with_norms(&norms[1..]), Err(Error::WrongNorms));
        assert_eq!(
            SkewPoly::<F, S>::irreducible_with_norm(&norms[0]).unwrap().reduced_norm(),
            norms[0]
        );
        assert_eq!(
            SkewPoly::<F, S>::irreducible_with_norm(&norms[0].pow(2)),
            Err(Error::NotIrreducible)
        );
    });
}

for_rings! {
    [phi_gives_the_norm, types_and_bounds_follow_from_gcds, similar_polynomials_have_a_witness, norms_can_be_chosen]:
    f3 = F3, 1;
    f4 = F4, 1;
    f125 = F125, 1;
    f4_7 = F4_7, 3;
    fermat = Fermat, 1;
}

/// The answer may change with a release, but not with the machine or the back end.
#[test]
fn factor_is_the_same_everywhere() {
    let factored =
        |text: &str| text.parse::<SkewPoly<F125>>().unwrap().factor().unwrap().to_string();
    assert_eq!(
        factored("x^4 + (4*t + 3)*x + 3*t"),
        "(x + 3*t^2 + 2*t + 3) * (x + 4*t + 2) * (x + t^2 + 2*t + 3) * (x + 4*t^2 + 4*t + 3)"
    );
}
