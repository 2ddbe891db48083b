//! The laws of a field and of its extension.

use crate::support::*;
use skewpoly::codes::rank_weight;
use skewpoly::subtle::Choice;
use skewpoly::{AnyPrime, Error, ExtensionField, Field, Fq, Fqr, Frobenius, Modulus};
use std::collections::HashSet;

struct Aes;
impl Modulus for Aes {
    const POLYNOMIAL: &str = "x^8 + x^4 + x^3 + x + 1";
}

struct Rqc192;
impl Modulus for Rqc192 {
    const POLYNOMIAL: &str = "x^151 + x^3 + 1";
}

/// The product of the digits as integer polynomials, reduced by long division.
fn slow_product<F: Field>(a: F, b: F) -> F {
    let (p, mut wide) = (u128::from(F::CHARACTERISTIC), vec![0u128; 2 * F::DEGREE]);
    let add = |wide: &mut [u128], c: u128, digits: Vec<u64>| {
        wide.iter_mut()
            .zip(digits)
            .for_each(|(sum, digit)| *sum = (*sum + c * u128::from(digit)) % p);
    };
    a.digits().enumerate().for_each(|(i, c)| add(&mut wide[i..], c.into(), b.digits().collect()));
    for i in (0..F::DEGREE).rev() {
        let top = wide[i + F::DEGREE];
        add(&mut wide[i..], p - top, F::modulus().collect());
    }
    F::from_digits(&wide[..F::DEGREE].iter().map(|&digit| digit as u64).collect::<Vec<_>>())
        .unwrap()
}

fn is_a_field<F: ExtensionField, S: Frobenius>() {
    check(30, |seed| {
        let [a, b, c] = elements::<F>(3, &mut rng(seed)).try_into().unwrap();
        let largest = F::from_digits(&vec![F::CHARACTERISTIC - 1; F::DEGREE]).unwrap();
        for (a, b) in [(a, b), (a, largest), (largest, largest)] {
            assert_eq!((a * b, a.square()), (slow_product(a, b), slow_product(a, a)));
        }
        assert_eq!((a * (b + c), a - b + b, -a + a), (a * b + a * c, a, F::ZERO));
        assert_eq!(F::sum_of_products([(a, b), (c, c)]), [a * b, c * c].iter().sum());
        assert_eq!((a.pow(5), a.pow_vartime(seed)), ([a; 5].iter().product(), a.pow(seed)));
        assert_eq!(a.inverse().into_option(), a.inverse_vartime().ok());
        assert_eq!(
            (a * b).checked_div(b),
            if b.is_zero() { Err(Error::DivisionByZero) } else { Ok(a) }
        );
        assert_eq!(F::conditional_select(&a, &b, Choice::from(1)), b);
        assert_eq!(bool::from(a.ct_eq(&b)), a == b);
        assert_eq!(a.to_string().parse(), Ok(a));
        assert_eq!(S::Inverse::apply(S::apply(a)), a);
    });
}

fn extends_its_base<F: ExtensionField, S: Frobenius>() {
    check(10, |seed| {
        let rng = &mut rng(seed);
        let (a, u, v) = (F::random(rng), F::Base::random(rng), F::Base::random(rng));
        let embed = F::from_base;
        assert_eq!((embed(u * v), embed(u + v)), (embed(u) * embed(v), embed(u) + embed(v)));
        assert_eq!((embed(u).to_base().into_option(), S::apply(embed(u))), (Some(u), embed(u)));
        assert_eq!(bool::from(a.to_base().is_some()), S::apply(a) == a);
        let to_the_q =
            |&a: &F| Some((0..F::Base::DEGREE).fold(a, |a, _| a.pow_vartime(F::CHARACTERISTIC)));
        let conjugates: Vec<F> = std::iter::successors(Some(a), to_the_q).take(F::R).collect();
        assert!((0..F::R).all(|i| a.frobenius(i as isize - F::R as isize) == conjugates[i]));
        assert_eq!(
            (embed(a.norm()), embed(a.trace())),
            (conjugates.iter().product(), conjugates.iter().sum())
        );
        let terms = a
            .coordinates()
            .into_iter()
            .zip(0..)
            .map(|(c, i)| embed(c) * F::GENERATOR.pow_vartime(i));
        assert_eq!((terms.sum(), F::from_coordinates(a.coordinates())), (a, a));
        assert_eq!(
            rank_weight(&[F::ONE, a, embed(u) * a + embed(v)]),
            if S::apply(a) == a { 1 } else { 2 }
        );
    });
}

for_rings! {
    [is_a_field, extends_its_base]:
    f4 = F4, 1;
    f3 = F3, 1;
    f125 = F125, 2;
    f4_7 = F4_7, 3;
    f9_5 = F9_5, 1;
    f2_64 = Fqr<Fq<2, 1>, 64>, 1;
    f2_127 = F2_127, 1;
    f2_151 = Fqr<Fq<2, 1>, 151, Rqc192>, 1;
    over_aes = Fqr<Fq<2, 8, Aes>, 4>, 1;
    f3_20 = Fqr<Fq<3, 1>, 20>, 3;
    f251_3 = Fqr<Fq<251, 1>, 3>, 1;
    fermat = Fermat, 1;
    largest = Largest, 1;
    unlisted = Fqr<Fq<1_000_003, 1, AnyPrime>, 3>, 1;
}

#[test]
fn elements_are_small() {
    let sizes = [
        size_of::<Fqr<Fq<2, 1>, 8>>(),
        size_of::<Fqr<Fq<2, 8>, 4>>(),
        size_of::<F2_127>(),
        size_of::<F125>(),
    ];
    assert_eq!(sizes, [1, 4, 16, 3]);
}

#[test]
fn the_base_generator_is_the_norm_of_t() {
    assert_eq!(F9_5::from_base(Fq::GENERATOR), F9_5::GENERATOR.pow((9u64.pow(5) - 1) / 8));
    assert_eq!(F4_7::from_base(Fq::GENERATOR), F4_7::GENERATOR.pow((4u64.pow(7) - 1) / 3));
}

#[test]
fn small_fields_are_listed_and_sampled_evenly() {
    assert_eq!(
        (F125::elements().count(), F125::elements().collect::<HashSet<_>>().len()),
        (125, 125)
    );
    let rng = &mut rng(1);
    assert_uniform(125, std::iter::repeat_with(|| F125::random(rng)));
    assert_uniform(8, std::iter::repeat_with(|| F8::random(rng)));
}
