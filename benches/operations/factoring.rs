//! Factoring, whole and by stages, then counting, sampling and listing.

use crate::*;
use skewpoly::{ExtensionField, SkewPoly};

fn stages<F: ExtensionField>(c: &mut Criterion, name: &str, p: &SkewPoly<F>) {
    let (norm, factorizer) = (p.reduced_norm(), p.factorizer().expect("it is not zero"));
    bench(c, format!("factor/whole/{name}"), || p.factor());
    bench(c, format!("factor/norm/{name}"), || p.reduced_norm());
    bench(c, format!("factor/factor_norm/{name}"), || norm.factor());
    bench(c, format!("factor/split/{name}"), || factorizer.factor());
    bench(c, format!("count/{name}"), || factorizer.count_factorizations());
    bench(c, format!("count_divisors/{name}"), || factorizer.count_divisors_by_degree());
    bench(c, format!("first_factorization/{name}"), || factorizer.factorizations().next());
    let mut samples = factorizer.random_factorizations(rng()).expect("the count is within reach");
    bench(c, format!("sample/{name}"), || samples.next());
}

pub fn run(c: &mut Criterion) {
    stages::<F125>(c, "F125/1000", &SkewPoly::random_monic(1000, &mut rng()));
    stages::<F256>(c, "F256/1000", &SkewPoly::random_monic(1000, &mut rng()));
    stages::<Fermat>(c, "65537^4/500", &SkewPoly::random_monic(500, &mut rng()));
    for n in [372, 375] {
        stages::<F125>(c, &format!("F125/x^{n}-1"), &(SkewPoly::x().pow(n) - SkewPoly::one()));
    }
}
