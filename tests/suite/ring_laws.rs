//! The laws of the ring, at sizes that reach each method.

use crate::support::*;
use skewpoly::{CentralPoly, Error, ExtensionField, Frobenius, SkewPoly};

/// Mostly short operands, and now and then some beyond every cut-off.
fn operands<F: ExtensionField, S: Frobenius>(seed: u64) -> [SkewPoly<F, S>; 3] {
    let rng = &mut rng(seed);
    let len = [4, 12, 12, 70, 70, 20_000 / (F::DEGREE + 8)][below(6, rng)];
    [(); 3].map(|()| polynomial(len, rng))
}

fn multiplies<F: ExtensionField, S: Frobenius>() {
    check(30, |seed| {
        let [a, b, c] = operands::<F, S>(seed);
        let product = &a * &b;
        assert_eq!((&product * &c, &a * (&b + &c)), (&a * (&b * &c), &product + &a * &c));
        assert_eq!(
            [a.mul_classical(&b), a.mul_commutative(&b), a.mul_karatsuba(&b)],
            [(); 3].map(|()| product.clone())
        );
        assert_eq!(product.opposite(), b.opposite() * a.opposite());
        let (t, x, mut scaled) = (c.leading_coefficient(), SkewPoly::<F, S>::x(), a.clone());
        assert_eq!(&x * SkewPoly::from(t), SkewPoly::monomial(S::apply(t), 1));
        assert_eq!(&x * &a, a.conjugate(1) * &x);
        scaled.right_scale(t);
        scaled.add_multiple(t, 2, &b);
        assert_eq!(scaled, &a * SkewPoly::from(t) + SkewPoly::monomial(t, 2) * &b);
    });
    let [a, b] = [1, 2].map(|seed| SkewPoly::<F, S>::random(40, &mut rng(seed)));
    assert_eq!(a.mul_matrix(&b), a * b);
}

fn divides<F: ExtensionField, S: Frobenius>() {
    check(30, |seed| {
        let [a, b, c] = operands::<F, S>(seed);
        let a = a * &c + &b * &b;
        if c.is_zero() {
            return assert_eq!(
                [a.right_div_rem(&c), a.left_div_rem(&c)],
                [const { Err(Error::DivisionByZero) }; 2]
            );
        }
        let ((q, r), (left_q, left_r)) =
            (a.right_div_rem(&c).unwrap(), a.left_div_rem(&c).unwrap());
        assert!(r.degree().max(left_r.degree()) < c.degree());
        assert_eq!([&q * &c + &r, &c * left_q + left_r], [a.clone(), a.clone()]);
        assert_eq!((&a / &c, &a % &c), (q, r));
    });
}

fn has_gcds_and_lcms<F: ExtensionField, S: Frobenius>() {
    check(10, |seed| {
        let [a, b, c] = operands::<F, S>(seed);
        let (ac, bc, ca, cb) = (&a * &c, &b * &c, &c * &a, &c * &b);
        let ((gcd, u, v), lcm) = (ac.right_xgcd(&bc), ac.left_lcm(&bc));
        assert!(
            gcd.right_divides(&ac)
                && gcd.right_divides(&bc)
                && ac.right_divides(&lcm)
                && bc.right_divides(&lcm)
        );
        assert_eq!([u * &ac + v * &bc, ac.right_gcd(&bc)], [gcd.clone(), gcd.right_monic()]);
        assert_eq!((&lcm * gcd).degree(), (&ac * &bc).degree());
        assert_eq!(SkewPoly::left_lcm_of([&ac, &c, &bc]), lcm);

        let ((gcd, u, v), lcm) = (ca.left_xgcd(&cb), ca.right_lcm(&cb));
        assert!(
            gcd.left_divides(&ca)
                && gcd.left_divides(&cb)
                && ca.left_divides(&lcm)
                && cb.left_divides(&lcm)
        );
        assert_eq!(
            [&ca * u + &cb * v, SkewPoly::left_gcd_of([&ca, &cb])],
            [gcd.clone(), gcd.left_monic()]
        );

        let bound = b.degree().unwrap_or(0) / 2;
        let (mut slow, (rest, u, v)) = ((a.clone(), b.clone()), a.right_xgcd_until(&b, bound));
        while slow.1.degree() >= Some(bound) {
            slow = (slow.1.clone(), slow.0 % slow.1);
        }
        assert_eq!([u * a + v * b, slow.1], [rest.clone(), rest]);
    });
}

fn has_norms<F: ExtensionField, S: Frobenius>() {
    check(if F::R < 8 { 20 } else { 2 }, |seed| {
        let [a, b] = [seed, !seed]
            .map(|seed| polynomial::<F, S>(if F::R < 8 { 40 } else { 6 }, &mut rng(seed)));
        let norm = a.reduced_norm();
        assert_eq!(
            [a.reduced_norm_by_charpoly(), a.reduced_norm_by_determinant()],
            [norm.clone(), norm.clone()]
        );
        assert_eq!((&a * &b).reduced_norm(), &norm * b.reduced_norm());
        assert_eq!((&a * &b).reduced_trace(), (&b * &a).reduced_trace());
        let multiple = SkewPoly::from(&norm);
        assert!(a.right_divides(&multiple) && a.left_divides(&multiple));
        assert_eq!(multiple.to_central(), Ok(norm));
        if F::R < 8 {
            let charpoly = a.reduced_charpoly();
            assert_eq!((charpoly.len(), &charpoly[F::R - 1]), (F::R + 1, &-a.reduced_trace()));
            let horner = |value, c: &CentralPoly<F>| value * &a + SkewPoly::from(c);
            assert!(charpoly.iter().rfold(SkewPoly::zero(), horner).is_zero());
            assert_eq!(
                b.right_pow_mod(19u8, &a),
                b.pow(19).right_div_rem(&a).map(|(_, rest)| rest)
            );
            assert_eq!(b.left_pow_mod(3u8, &a), b.pow(3).left_div_rem(&a).map(|(_, rest)| rest));
        }
    });
}

fn factors<F: ExtensionField, S: Frobenius>() {
    check(25, |seed| {
        let rng = &mut rng(seed);
        let large = SkewPoly::random_monic(
            below(if seed % 4 == 0 { 1500 / (F::R + 2) } else { 3 }, rng),
            rng,
        );
        let p: SkewPoly<F, S> = awkward(below(7, rng), rng) * large;
        let factorization = p.factor().unwrap();
        assert!(
            factorization
                .factors()
                .iter()
                .all(|factor| factor.is_monic() && factor.is_irreducible())
        );
        assert_eq!(factorization.product(), p);
        assert_eq!(factorization.to_string().parse(), Ok(p));
    });
    assert_eq!(SkewPoly::<F, S>::zero().factor(), Err(Error::ZeroPolynomial));
}

for_rings! {
    [multiplies, divides, has_gcds_and_lcms, has_norms, factors]:
    f3 = F3, 1;
    f4 = F4, 1;
    f125 = F125, 1;
    f4_7 = F4_7, 3;
    f9_3 = F9_3, 2;
    f2_127 = F2_127, 1;
    fermat = Fermat, 1;
    largest = Largest, 1;
}
