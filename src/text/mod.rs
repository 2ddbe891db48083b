//! Text in Sage's notation.
//!
//! `Display` prints as Sage does, highest term first. `FromStr` reads that and much else that
//! people type: the book's page on formats has the grammar. A [`Notation`] changes the names and
//! the limits.
//!
//! ```
//! use skewpoly::{Field, Fq, Fqr, Notation};
//!
//! type K = Fqr<Fq<5, 1>, 3>;
//! let sage = Notation::new().generator("a");
//! let c: K = sage.parse("a³ − 1")?;
//! assert_eq!(c.to_string(), "2*t + 1");
//! assert_eq!(sage.display(&c).to_string(), "2*a + 1");
//! # Ok::<(), skewpoly::ParseError>(())
//! ```

mod error;
mod lexer;
mod notation;
mod parser;
mod print;
#[cfg(feature = "alloc")]
mod sparse;
mod types;

pub use error::{ParseError, ParseErrorKind};
pub use notation::{FromText, Notation, ToText};
