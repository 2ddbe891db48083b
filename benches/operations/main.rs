//! Criterion's benchmarks. `cargo bench --bench operations -- WORD` runs those that match.

mod arithmetic;
mod codes;
mod factoring;

use criterion::Criterion;
use rand_xoshiro::{Xoshiro256PlusPlus, rand_core::SeedableRng};
use skewpoly::{Fq, Fqr};
use std::time::Duration;

type F125 = Fqr<Fq<5, 1>, 3>;
type F256 = Fqr<Fq<2, 1>, 8>;
type F2_64 = Fqr<Fq<2, 1>, 64>;
type Fermat = Fqr<Fq<65537, 1>, 4>;

fn rng() -> Xoshiro256PlusPlus {
    Xoshiro256PlusPlus::seed_from_u64(1)
}

/// Times `job` under `name`.
fn bench<T>(criterion: &mut Criterion, name: String, mut job: impl FnMut() -> T) {
    criterion.bench_function(&name, |bencher| bencher.iter(&mut job));
}

fn main() {
    let criterion = &mut Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(100))
        .measurement_time(Duration::from_millis(500))
        .configure_from_args();
    arithmetic::run(criterion);
    factoring::run(criterion);
    codes::run(criterion);
    criterion.final_summary();
}
