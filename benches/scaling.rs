//! What ten times the degree costs, in time and in peak heap, and the heap that factoring takes.

mod support;

use allocation_counter::measure;
use skewpoly::{ExtensionField, Fq, Fqr, SkewPoly};
use support::{best_time, is_wanted, monic};

type Job<F> = fn(&SkewPoly<F>, &SkewPoly<F>, &SkewPoly<F>) -> SkewPoly<F>;

fn ring<F: ExtensionField>(ring: &str) {
    let jobs: [(&str, Job<F>); 3] = [
        ("product", |a, b, _| a * b),
        ("division", |a, _, long| long % a),
        ("gcd", |a, b, _| a.right_gcd(b)),
    ];
    for (name, job) in jobs.into_iter().filter(|(name, _)| is_wanted(&format!("{ring} {name}"))) {
        let [(time, heap), (big_time, big_heap)] = [10_000, 100_000].map(|degree| {
            let (a, b, long) = (monic(degree, 1), monic(degree, 2), monic(2 * degree, 3));
            let heap = measure(|| drop(job(&a, &b, &long))).bytes_max as f64;
            (1e3 * best_time(1000, &|| job(&a, &b, &long)), heap / 1e6)
        });
        let (slower, larger) = (big_time / time, big_heap / heap);
        print!("{ring:8} {name:9} {time:7.2} to {big_time:7.1} ms ({slower:4.1}×)");
        println!("   {heap:5.2} to {big_heap:5.1} MB ({larger:4.1}×)");
    }
}

fn main() {
    ring::<Fqr<Fq<5, 1>, 3>>("F125");
    ring::<Fqr<Fq<2, 1>, 8>>("F256");
    ring::<Fqr<Fq<65537, 1>, 4>>("65537^4");
    if is_wanted("F125 factor") {
        let p = monic::<Fqr<Fq<5, 1>, 3>>(10_000, 1);
        let heap = measure(|| drop(p.factor())).bytes_max as f64;
        println!("F125     factor    at degree 10^4 peaks at {:.1} MB", heap / 1e6);
    }
}
