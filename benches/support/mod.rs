//! Inputs and timing for the benchmarks that print their own tables.

use rand_xoshiro::{Xoshiro256PlusPlus, rand_core::SeedableRng};
use skewpoly::{ExtensionField, SkewPoly};
use std::hint::black_box;
use std::time::{Duration, Instant};

/// Whether this is `cargo bench`, and `name` holds every word given after `--`.
pub fn is_wanted(name: &str) -> bool {
    let mut words = std::env::args().skip(1).filter(|word| !word.starts_with('-'));
    std::env::args().any(|word| word == "--bench") && words.all(|word| name.contains(&word))
}

pub fn monic<F: ExtensionField>(degree: usize, seed: u64) -> SkewPoly<F> {
    SkewPoly::random_monic(degree, &mut Xoshiro256PlusPlus::seed_from_u64(seed))
}

/// The best time in seconds, of as many runs as fit in `budget` milliseconds and at least two.
pub fn best_time<T>(budget: u64, job: &dyn Fn() -> T) -> f64 {
    let (start, mut times) = (Instant::now(), Vec::new());
    while times.len() < 2 || start.elapsed() < Duration::from_millis(budget) {
        let before = Instant::now();
        black_box(job());
        times.push(before.elapsed());
    }
    times.into_iter().min().unwrap_or_default().as_secs_f64()
}
