//! The one error type of the arithmetic.

use core::fmt;

/// Why an operation refused its input. Text has its own [`ParseError`](crate::ParseError).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// The divisor or modulus is zero.
    DivisionByZero,
    /// The operation has no answer for the zero polynomial.
    ZeroPolynomial,
    /// The polynomial does not commute with everything.
    NotCentral,
    /// The polynomial had to be monic.
    NotMonic,
    /// The polynomial had to be irreducible.
    NotIrreducible,
    /// The modulus is z = X^r, whose quotient is no matrix algebra.
    ModulusIsZ,
    /// The operands belong to different residue fields.
    MixedModuli,
    /// The matrix has no inverse.
    Singular,
    /// The polynomial does not divide the one that it had to.
    NotADivisor,
    /// The list is not an ordering of the irreducible factors of the reduced norm.
    WrongNorms,
    /// A point depends on those before it.
    #[non_exhaustive]
    DependentPoints {
        /// The position of the first such point.
        index: usize,
    },
    /// A slice has the wrong number of items.
    #[non_exhaustive]
    WrongLength {
        /// The number needed.
        expected: usize,
        /// The number given.
        found: usize,
    },
    /// The result does not fit a fixed-capacity polynomial.
    #[non_exhaustive]
    CapacityExceeded {
        /// The number of coefficients that fit.
        capacity: usize,
    },
    /// No object has these parameters; the text says why.
    ImpossibleParameters(&'static str),
    /// No codeword lies within the decoder's radius.
    DecodingFailure,
    /// The count would need a table beyond the limit in the book.
    CountOutOfReach,
    /// The digits or bytes are not the canonical form of any value.
    NotCanonical,
    /// The bytes end before the value does.
    Truncated,
}

/// The result of an operation that can refuse its input.
pub type Result<T, E = Error> = core::result::Result<T, E>;

impl Error {
    pub(crate) fn check_length(expected: usize, found: usize) -> Result<()> {
        if expected == found { Ok(()) } else { Err(Self::WrongLength { expected, found }) }
    }
}

/// The value, or the panic of an operator whose checked twin gave the error.
#[track_caller]
pub(crate) fn or_panic<T>(result: Result<T>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::DivisionByZero => f.write_str("division by zero"),
            Self::ZeroPolynomial => f.write_str("the polynomial is zero"),
            Self::NotCentral => f.write_str("the polynomial is not central"),
            Self::NotMonic => f.write_str("the polynomial is not monic"),
            Self::NotIrreducible => f.write_str("the polynomial is not irreducible"),
            Self::ModulusIsZ => {
                f.write_str("the modulus is z = x^r, whose quotient is not a matrix algebra")
            }
            Self::MixedModuli => f.write_str("the operands belong to different residue fields"),
            Self::Singular => f.write_str("the matrix is singular"),
            Self::NotADivisor => f.write_str("the polynomial is not a divisor"),
            Self::WrongNorms => {
                f.write_str("the norms are not the irreducible factors of the reduced norm")
            }
            Self::DependentPoints { index: 0 } => f.write_str("point 0 is zero"),
            Self::DependentPoints { index } => {
                write!(f, "point {index} depends on the points before it")
            }
            Self::WrongLength { expected, found } => {
                write!(f, "wrong length: expected {expected}, found {found}")
            }
            Self::CapacityExceeded { capacity } => {
                write!(f, "the result needs more than {capacity} coefficients")
            }
            Self::ImpossibleParameters(reason) => write!(f, "impossible parameters: {reason}"),
            Self::DecodingFailure => f.write_str("no codeword lies within the decoding radius"),
            Self::CountOutOfReach => {
                f.write_str("the count is out of reach: its table would pass the size limit")
            }
            Self::NotCanonical => f.write_str("the encoding is not canonical"),
            Self::Truncated => f.write_str("the bytes end too early"),
        }
    }
}

impl core::error::Error for Error {}
