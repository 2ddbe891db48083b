//! The three evaluations, interpolation and kernels.

use crate::support::*;
use skewpoly::codes::{rank_support, rank_weight};
use skewpoly::{Error, ExtensionField, Frobenius, SkewPoly};

fn evaluates<F: ExtensionField, S: Frobenius>() {
    check(20, |seed| {
        let rng = &mut rng(seed);
        let (p, points) = (polynomial::<F, S>(3 * F::R + 2, rng), elements::<F>(5, rng));
        let operator =
            |&b: &F| p.coefficients().iter().zip(0..).map(|(&c, i)| c * S::apply_power(b, i)).sum();
        let remainder = |p: &SkewPoly<F, S>, a: F| (p % SkewPoly::new([-a, F::ONE])).coefficient(0);
        assert_eq!(p.operator_eval_many(&points), Vec::<F>::from_iter(points.iter().map(operator)));
        assert_eq!(
            p.remainder_eval_many(&points),
            Vec::from_iter(points.iter().map(|&a| remainder(&p, a)))
        );
        let (b, a) = (points[0], points[1]);
        assert_eq!((p.operator_eval(b), p.remainder_eval(a)), (operator(&b), remainder(&p, a)));
        let value = remainder(&(&p * SkewPoly::from(b)), a);
        assert_eq!(
            (p.generalized_eval(b, a), p.generalized_eval_many(&[(b, a)])),
            (value, vec![value])
        );
    });
}

fn interpolates<F: ExtensionField, S: Frobenius>() {
    check(20, |seed| {
        let rng = &mut rng(seed);
        let mut points = rank_support(&elements::<F>(1 + below(F::R.min(12), rng), rng));
        let p = SkewPoly::<F, S>::random(points.len(), rng);
        assert_eq!(
            SkewPoly::operator_interpolate(&points, &p.operator_eval_many(&points)),
            Ok(p.clone())
        );
        let vanishing = SkewPoly::<F, S>::operator_vanishing(&points).unwrap();
        let kernel = vanishing.operator_kernel();
        assert_eq!(
            [kernel.len(), rank_weight(&kernel), rank_weight(&[kernel, points.clone()].concat())],
            [points.len(); 3]
        );

        let lcm =
            SkewPoly::<F, S>::left_lcm_of(points.iter().map(|&a| SkewPoly::new([-a, F::ONE])));
        let is_free = lcm.degree() == Some(points.len());
        assert_eq!(SkewPoly::remainder_vanishing(&points).ok(), is_free.then_some(lcm));
        assert_eq!(
            SkewPoly::remainder_interpolate(&points, &p.remainder_eval_many(&points)).ok(),
            is_free.then_some(p)
        );

        points.push(points.iter().sum());
        let dependent = SkewPoly::<F, S>::operator_vanishing(&points);
        assert!(
            matches!(dependent, Err(Error::DependentPoints { index, .. }) if index + 1 == points.len())
        );
        assert!(matches!(
            SkewPoly::<F, S>::operator_interpolate(&points, &[]),
            Err(Error::WrongLength { found: 0, .. })
        ));
    });
}

for_rings! {
    [evaluates, interpolates]:
    f3 = F3, 1;
    f125 = F125, 1;
    f4_7 = F4_7, 3;
    f2_127 = F2_127, 1;
}
