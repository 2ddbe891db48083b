//! Seeded inputs for the unit tests.

use crate::kernel::Backend;
use crate::random::FixedRng;
use alloc::vec::Vec;
use rand_core::Rng;

/// Every back end of this processor.
pub fn backends() -> impl Iterator<Item = Backend> + Clone {
    Backend::all()
}

pub fn words(len: usize, seed: u64) -> Vec<u64> {
    let mut rng = FixedRng(seed);
    (0..len).map(|_| rng.next_u64()).collect()
}

pub fn elements<F: crate::Field>(len: usize, seed: u64) -> Vec<F> {
    let mut rng = FixedRng(seed);
    (0..len).map(|_| F::random(&mut rng)).collect()
}

/// The coefficients of a polynomial of degree `len − 1`.
pub fn polynomial<F: crate::Field>(len: usize, seed: u64) -> Vec<F> {
    let mut coefficients = elements::<F>(len, seed);
    if let Some(lead) = coefficients.last_mut().filter(|lead| lead.is_zero()) {
        *lead = F::ONE;
    }
    coefficients
}

/// Calls `$test` with a twist of a field of each layout, and with the identity on prime fields.
macro_rules! for_each_field {
    ($test:ident) => {{
        use crate::field::{Fq, Fqr, Frob, Twist};
        $test(Twist::<Fq<2, 1>>::IDENTITY);
        $test(Twist::<Fq<251, 1>>::IDENTITY);
        $test(Twist::<Fq<2147483647, 1>>::IDENTITY);
        $test(Twist::<Fqr<Fq<2, 1>, 7>>::of::<Frob<3>>());
        $test(Twist::<Fqr<Fq<2, 2>, 7>>::of::<Frob<1>>());
        $test(Twist::<Fqr<Fq<2, 13>, 5>>::of::<Frob<1>>());
        $test(Twist::<Fqr<Fq<5, 1>, 3>>::of::<Frob<1>>());
        $test(Twist::<Fqr<Fq<65537, 1>, 3>>::of::<Frob<2>>());
        $test(Twist::<Fqr<Fq<18446744073709551557, 1>, 2>>::of::<Frob<1>>());
    }};
}
pub(crate) use for_each_field;
