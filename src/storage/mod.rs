//! Stored forms: canonical bytes for polynomials, and the `serde` and `zeroize` features.

mod bytes;
#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "zeroize")]
mod zeroize;
