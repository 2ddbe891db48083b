//! The heapless polynomial against the one on the heap.

use crate::support::*;
use skewpoly::{Error, ExtensionField, FixedSkewPoly, Frobenius, SkewPoly};

fn agrees_with_the_heap<F: ExtensionField, S: Frobenius>() {
    check(100, |seed| {
        let rng = &mut rng(seed);
        let common = polynomial::<F, S>(4, rng);
        let [a, b] = [(); 2].map(|()| polynomial(11, rng) * &common);
        let fix = |p: &SkewPoly<F, S>| FixedSkewPoly::<F, 12, S>::new(p.coefficients());
        let (f, g, point) = (fix(&a).unwrap(), fix(&b).unwrap(), F::random(rng));
        let pair = |(q, r)| (SkewPoly::from(q), SkewPoly::from(r));
        let triple = |(g, u, v)| (SkewPoly::from(g), SkewPoly::from(u), SkewPoly::from(v));
        assert_eq!(
            (f.checked_mul(&g), Ok(f + g), Ok(-f - g)),
            (fix(&(&a * &b)), fix(&(&a + &b)), fix(&(-&a - &b)))
        );
        assert_eq!(
            (f.right_div_rem(&g).map(pair), f.left_div_rem(&g).map(pair)),
            (a.right_div_rem(&b), a.left_div_rem(&b))
        );
        assert_eq!(
            (triple(f.right_xgcd(&g)), triple(f.left_xgcd(&g))),
            (a.right_xgcd(&b), a.left_xgcd(&b))
        );
        assert_eq!(
            (f.right_gcd(&g).into(), f.left_gcd(&g).into()),
            (a.right_gcd(&b), a.left_gcd(&b))
        );
        assert_eq!(
            (f.operator_eval(point), f.remainder_eval(point)),
            (a.operator_eval(point), a.remainder_eval(point))
        );
        assert_eq!((f.to_string(), a.to_string().parse()), (a.to_string(), Ok(f)));
        assert_eq!(FixedSkewPoly::from_bytes(&a.to_bytes()), Ok(f));
    });
    let too_long = SkewPoly::<F, S>::x().pow(12);
    assert!(matches!(
        FixedSkewPoly::<F, 12, S>::from_bytes(&too_long.to_bytes()),
        Err(Error::CapacityExceeded { capacity: 12, .. })
    ));
    assert!("x^6*x^6".parse::<FixedSkewPoly<F, 12, S>>().is_err());
}

for_rings! {
    [agrees_with_the_heap]:
    f4 = F4, 1;
    f125 = F125, 1;
    f4_7 = F4_7, 3;
}
