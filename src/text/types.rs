//! How each public type is read and printed.

use super::notation::{Parse, Print};
use super::parser::{Ring, parse};
use super::{Notation, ParseError, print};
use crate::field::layout::{Degrees, Extends, Presentation, Shape};
use crate::quotient::{Mr, Residue, ResidueField};
use crate::{ExtensionField, Field, FixedSkewPoly, Fq, Fqr, Frobenius, Modulus};
use core::fmt::{self, Write};
use core::marker::PhantomData;

const SKEW_VARIABLES: &[(&str, usize)] = &[("x", 1), ("X", 1)];

/// `Display` and `Debug` in the default notation, and `FromStr` if asked.
macro_rules! std_traits {
    (print [$($generics:tt)*] $type:ty $(, where $($bounds:tt)*)?) => {
        impl<$($generics)*> fmt::Display for $type $(where $($bounds)*)? {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                Notation::new().display(self).fmt(f)
            }
        }
        impl<$($generics)*> fmt::Debug for $type $(where $($bounds)*)? {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }
    };
    ([$($generics:tt)*] $type:ty $(, where $($bounds:tt)*)?) => {
        std_traits!(print [$($generics)*] $type $(, where $($bounds)*)?);
        impl<$($generics)*> core::str::FromStr for $type $(where $($bounds)*)? {
            type Err = ParseError;

            fn from_str(text: &str) -> Result<Self, ParseError> {
                Notation::new().parse(text)
            }
        }
    };
}

std_traits!([const P: u64, const N: usize, M] Fq<P, N, M>, where M: Presentation<P>, Degrees<N, 1>: Shape);
std_traits!([Base: Extends<R>, const R: usize, M: Modulus] Fqr<Base, R, M>);
std_traits!([F: ExtensionField, const CAPACITY: usize, S: Frobenius] FixedSkewPoly<F, CAPACITY, S>);
std_traits!(print [F: ExtensionField, N: Modulus, const DEGREE: usize] Residue<F, N, DEGREE>);
std_traits!(print [E: ResidueField] Mr<E>);

fn print_coefficients<F: Field>(
    coefficients: &[F],
    variable: &str,
    notation: &Notation,
    out: &mut dyn Write,
) -> fmt::Result {
    let (terms, generator) =
        (coefficients.iter().copied().enumerate(), notation.generator_name::<F>());
    print::polynomial(out, terms, notation.variable.unwrap_or(variable), generator)
}

struct Constants;

impl<F: Field> Ring<F> for Constants {
    type Value = F;

    fn term(&self, c: F, _: usize) -> F {
        c
    }
    fn add(&self, a: F, b: F) -> F {
        a + b
    }
    fn mul(&self, a: &F, b: &F) -> F {
        *a * b
    }
    fn lead(&self, a: &mut F) -> (usize, F) {
        (0, *a)
    }
}

impl<F: Field> Parse for F {
    fn parse(notation: &Notation, text: &str) -> Result<F, ParseError> {
        parse::<F, _>(Constants, notation, &[], text)
    }
}

impl<F: Field> Print for F {
    fn print(&self, notation: &Notation, out: &mut dyn Write) -> fmt::Result {
        print::element(out, *self, notation.generator_name::<F>())
    }
}

struct Fixed<const CAPACITY: usize, S>(PhantomData<S>);

impl<F: ExtensionField, const CAPACITY: usize, S: Frobenius> Ring<F> for Fixed<CAPACITY, S> {
    type Value = FixedSkewPoly<F, CAPACITY, S>;

    fn term(&self, c: F, degree: usize) -> Self::Value {
        crate::error::or_panic(FixedSkewPoly::monomial(c, degree))
    }
    fn add(&self, a: Self::Value, b: Self::Value) -> Self::Value {
        a + b
    }
    fn mul(&self, a: &Self::Value, b: &Self::Value) -> Self::Value {
        a * b
    }
    fn lead(&self, a: &mut Self::Value) -> (usize, F) {
        (a.degree().unwrap_or(0), a.leading_coefficient())
    }
}

impl<F: ExtensionField, const CAPACITY: usize, S: Frobenius> Parse
    for FixedSkewPoly<F, CAPACITY, S>
{
    fn parse(notation: &Notation, text: &str) -> Result<Self, ParseError> {
        let notation = notation.max_degree(notation.max_degree.min(CAPACITY - 1));
        parse(Fixed(PhantomData), &notation, SKEW_VARIABLES, text)
    }
}

impl<F: ExtensionField, const CAPACITY: usize, S: Frobenius> Print
    for FixedSkewPoly<F, CAPACITY, S>
{
    fn print(&self, notation: &Notation, out: &mut dyn Write) -> fmt::Result {
        print_coefficients(self.coefficients(), "x", notation, out)
    }
}

impl<F: ExtensionField, N: Modulus, const DEGREE: usize> Print for Residue<F, N, DEGREE> {
    fn print(&self, notation: &Notation, out: &mut dyn Write) -> fmt::Result {
        print_coefficients(self.coefficients(), "z", notation, out)
    }
}

impl<E: ResidueField> Print for Mr<E> {
    fn print(&self, notation: &Notation, out: &mut dyn Write) -> fmt::Result {
        print::matrix(out, self.rows(), |out, entry| {
            print_coefficients(entry.coefficients(), "z", notation, out)
        })
    }
}

#[cfg(feature = "alloc")]
mod heap {
    use super::*;
    use crate::field::Twist;
    use crate::quotient::{DynResidue, Quotient};
    use crate::text::sparse::{Sparse, to_dense};
    use crate::{CentralPoly, Factorization, Matrix, ParseErrorKind, Poly, SkewPoly};

    std_traits!([F: Field] Poly<F>);
    std_traits!([F: ExtensionField, S: Frobenius] SkewPoly<F, S>);
    std_traits!([F: ExtensionField] CentralPoly<F>);
    std_traits!(print [F: Field] Matrix<F>);
    std_traits!(print [F: ExtensionField] DynResidue<F>);
    std_traits!(print [E: ResidueField, S: Frobenius] Quotient<E, S>);
    std_traits!(print [F: ExtensionField, S: Frobenius] Factorization<F, S>);

    impl<F: Field> Print for Matrix<F> {
        fn print(&self, notation: &Notation, out: &mut dyn Write) -> fmt::Result {
            print::matrix(out, self.rows(), |out, entry| entry.print(notation, out))
        }
    }

    impl<F: Field> Parse for Poly<F> {
        fn parse(notation: &Notation, text: &str) -> Result<Self, ParseError> {
            Ok(Self::new(to_dense(&parse(Sparse(Twist::IDENTITY), notation, &[("z", 1)], text)?)))
        }
    }

    impl<F: Field> Print for Poly<F> {
        fn print(&self, notation: &Notation, out: &mut dyn Write) -> fmt::Result {
            print_coefficients(self.coefficients(), "z", notation, out)
        }
    }

    impl<F: ExtensionField, S: Frobenius> Parse for SkewPoly<F, S> {
        fn parse(notation: &Notation, text: &str) -> Result<Self, ParseError> {
            Ok(Self::new(to_dense(&parse(Sparse(Self::twist()), notation, SKEW_VARIABLES, text)?)))
        }
    }

    impl<F: ExtensionField, S: Frobenius> Print for SkewPoly<F, S> {
        fn print(&self, notation: &Notation, out: &mut dyn Write) -> fmt::Result {
            print_coefficients(self.coefficients(), "x", notation, out)
        }
    }

    impl<F: ExtensionField> Parse for CentralPoly<F> {
        fn parse(notation: &Notation, text: &str) -> Result<Self, ParseError> {
            // Only powers of x^r are admitted, so the twist does not matter.
            let variables = [("x", F::R), ("X", F::R), ("z", 1)];
            let terms = parse(Sparse(Twist::<F>::IDENTITY), notation, &variables, text)?;
            let central: Option<Self> =
                to_dense(&terms).iter().map(|c| c.to_base().into_option()).collect();
            let reason = "a central polynomial's coefficients lie in the base field";
            central.ok_or_else(|| ParseError::new(0, ParseErrorKind::NotCentral, reason))
        }
    }

    impl<F: ExtensionField> Print for CentralPoly<F> {
        fn print(&self, notation: &Notation, out: &mut dyn Write) -> fmt::Result {
            let terms =
                self.coefficients().iter().enumerate().map(|(i, &c)| (i * F::R, F::from_base(c)));
            print::polynomial(
                out,
                terms,
                notation.variable.unwrap_or("x"),
                notation.generator_name::<F>(),
            )
        }
    }

    impl<F: ExtensionField> Print for DynResidue<F> {
        fn print(&self, notation: &Notation, out: &mut dyn Write) -> fmt::Result {
            print_coefficients(self.coefficients(), "z", notation, out)
        }
    }

    impl<E: ResidueField, S: Frobenius> Print for Quotient<E, S> {
        fn print(&self, notation: &Notation, out: &mut dyn Write) -> fmt::Result {
            self.lift().print(notation, out)
        }
    }

    impl<F: ExtensionField, S: Frobenius> Print for Factorization<F, S> {
        fn print(&self, notation: &Notation, out: &mut dyn Write) -> fmt::Result {
            let (unit, factors) = (self.unit(), self.factors());
            let mut separator = "";
            if unit != F::ONE || factors.is_empty() {
                print::bracketed(out, !factors.is_empty(), |out| unit.print(notation, out))?;
                separator = " * ";
            }
            for run in factors.chunk_by(|a, b| a == b) {
                out.write_str(core::mem::replace(&mut separator, " * "))?;
                let is_alone = unit == F::ONE && factors.len() == 1;
                let is_x = run[0].coefficient(0).is_zero();
                print::bracketed(out, !is_alone && !is_x, |out| run[0].print(notation, out))?;
                if run.len() > 1 {
                    write!(out, "^{}", run.len())?;
                }
            }
            Ok(())
        }
    }
}
