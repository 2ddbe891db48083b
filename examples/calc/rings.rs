//! The rings on offer. Rings are types, so another one takes a line here.

use super::jobs::{Reply, Session, answer};
use skewpoly::{Fq, Fqr, Frob};

type Ring = (&'static str, fn(&mut Session, &str) -> Reply);

macro_rules! ring {
    ($p:literal, $n:literal, $r:literal, $s:literal) => {
        (concat!($p, ",", $n, ",", $r, ",", $s), answer::<Fqr<Fq<$p, $n>, $r>, Frob<$s>>)
    };
}

pub const MENU: &[Ring] = &[
    ring!(2, 1, 2, 1),
    ring!(2, 2, 2, 1),
    ring!(2, 1, 8, 1),
    ring!(2, 2, 6, 5),
    ring!(2, 8, 4, 1),
    ring!(2, 1, 64, 1),
    ring!(2, 1, 127, 1),
    ring!(3, 1, 2, 1),
    ring!(3, 2, 3, 2),
    ring!(3, 1, 20, 1),
    ring!(5, 1, 3, 1),
    ring!(65537, 1, 4, 1),
    ring!(2305843009213693951, 1, 2, 1),
];
