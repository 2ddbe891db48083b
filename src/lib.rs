//! Skew polynomials.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[macro_use]
mod macros;
mod error;
#[cfg(feature = "alloc")]
mod parallel;
mod random;
#[cfg(test)]
mod testing;

// Each of these uses only those above it.
mod kernel;

mod field;

#[cfg(feature = "alloc")]
mod rows;

#[cfg(feature = "alloc")]
mod matrix;

mod dense;

#[cfg(feature = "alloc")]
#[macro_use]
mod poly;

mod skew;

pub mod quotient;

#[cfg(feature = "alloc")]
mod factor;

pub mod codes;

mod storage;
mod text;

pub use error::{Error, Result};
pub use field::{
    AnyPrime, Elements, ExtensionField, Field, Fq, Fqr, Frob, FrobInverse, Frobenius, Modulus,
    Standard,
};
pub use quotient::Mr;
pub use skew::FixedSkewPoly;
pub use text::{FromText, Notation, ParseError, ParseErrorKind, ToText};
#[cfg(feature = "alloc")]
pub use {
    factor::{Factorization, Factorizer, NormFactor},
    matrix::Matrix,
    num_bigint::BigUint,
    poly::Poly,
    skew::{CentralPoly, SkewPoly},
};
pub use {rand_core, subtle};
