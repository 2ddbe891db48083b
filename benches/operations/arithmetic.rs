//! Field operations, the four products, division, gcd and the norm.

use crate::*;
use skewpoly::{ExtensionField, SkewPoly};
use std::hint::black_box;

fn field<F: ExtensionField>(c: &mut Criterion, name: &str) {
    let (rng, mut x) = (&mut rng(), F::GENERATOR);
    let y = F::random(rng);
    bench(c, format!("field/mul/{name}"), || x *= black_box(y));
    bench(c, format!("field/frobenius/{name}"), || black_box(y).frobenius(1));
    bench(c, format!("field/inverse/{name}"), || black_box(y).inverse());
    bench(c, format!("field/inverse_vartime/{name}"), || black_box(y).inverse_vartime());
}

fn ring<F: ExtensionField>(c: &mut Criterion, name: &str) {
    field::<F>(c, name);
    for d in [16, 256, 2048] {
        let rng = &mut rng();
        let [a, b, long] = [d, d, 2 * d].map(|degree| SkewPoly::<F>::random_monic(degree, rng));
        bench(c, format!("mul/default/{name}/{d}"), || &a * &b);
        bench(c, format!("mul/classical/{name}/{d}"), || a.mul_classical(&b));
        bench(c, format!("mul/commutative/{name}/{d}"), || a.mul_commutative(&b));
        bench(c, format!("mul/karatsuba/{name}/{d}"), || a.mul_karatsuba(&b));
        bench(c, format!("mul/matrix/{name}/{d}"), || a.mul_matrix(&b));
        bench(c, format!("division/{name}/{d}"), || long.right_div_rem(&a));
        bench(c, format!("gcd/{name}/{d}"), || a.right_gcd(&b));
        bench(c, format!("xgcd/{name}/{d}"), || a.right_xgcd(&b));
        bench(c, format!("norm/{name}/{d}"), || a.reduced_norm());
    }
}

pub fn run(c: &mut Criterion) {
    ring::<F125>(c, "F125");
    ring::<F256>(c, "F256");
    ring::<F2_64>(c, "2^64");
    ring::<Fermat>(c, "65537^4");
    field::<Fqr<Fq<2, 1>, 127>>(c, "2^127");
    field::<Fqr<Fq<3, 1>, 20>>(c, "3^20");
}
