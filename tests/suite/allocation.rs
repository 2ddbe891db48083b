//! What allocates, and how often.

use crate::support::*;
use allocation_counter::measure;
use skewpoly::{ExtensionField, Frobenius, SkewPoly};
use std::hint::black_box;

fn loops_do_not_allocate<F: ExtensionField, S: Frobenius>() {
    let allocations = |degree| {
        let [a, b] = [1, 2].map(|seed| SkewPoly::<F, S>::random_monic(degree, &mut rng(seed)));
        let long = &a * &b;
        measure(|| drop(black_box((long.right_div_rem(&a), a.right_xgcd(&b))))).count_total
    };
    let (few_steps, many_steps) = (allocations(20), allocations(60));
    assert!(many_steps <= few_steps + 4, "{few_steps} allocations became {many_steps}");
}

for_rings! {
    [loops_do_not_allocate]:
    f4 = F4, 1;
    f125 = F125, 1;
    f4_7 = F4_7, 3;
}

#[test]
fn a_length_field_drives_no_allocation() {
    let bytes = [&(1u64 << 40).to_le_bytes()[..], &[1; 4]].concat();
    assert_eq!(measure(|| assert!(SkewPoly::<F125>::from_bytes(&bytes).is_err())).bytes_total, 0);
}
