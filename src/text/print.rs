//! Sage's way of printing.

use crate::Field;
use core::fmt::{self, Alignment, Write};

/// Writes the nonzero terms from the highest. `coefficient` is told if a power follows it.
fn terms<C: Copy + PartialEq>(
    out: &mut dyn Write,
    terms: impl DoubleEndedIterator<Item = (usize, C)>,
    [zero, one]: [C; 2],
    variable: &str,
    coefficient: impl Fn(&mut dyn Write, C, bool) -> fmt::Result,
) -> fmt::Result {
    let mut separator = "";
    for (degree, c) in terms.rev().filter(|&(_, c)| c != zero) {
        out.write_str(core::mem::replace(&mut separator, " + "))?;
        if degree == 0 || c != one {
            coefficient(out, c, degree > 0)?;
            out.write_str(if degree > 0 { "*" } else { "" })?;
        }
        match degree {
            0 => {}
            1 => out.write_str(variable)?,
            _ => write!(out, "{variable}^{degree}")?,
        }
    }
    out.write_str(if separator.is_empty() { "0" } else { "" })
}

pub fn element<F: Field>(out: &mut dyn Write, c: F, generator: &str) -> fmt::Result {
    terms(out, c.digits().enumerate(), [0, 1], generator, |out, digit, _| write!(out, "{digit}"))
}

/// A polynomial, from its degrees and coefficients in rising order.
pub fn polynomial<F: Field>(
    out: &mut dyn Write,
    rising: impl DoubleEndedIterator<Item = (usize, F)>,
    variable: &str,
    generator: &str,
) -> fmt::Result {
    terms(out, rising, [F::ZERO, F::ONE], variable, |out, c, is_factor| {
        let is_sum = c.digits().filter(|&digit| digit != 0).count() > 1;
        bracketed(out, is_factor && is_sum, |out| element(out, c, generator))
    })
}

/// A list of rows, each a list of entries.
pub fn matrix<'a, T: 'a>(
    out: &mut dyn Write,
    rows: impl Iterator<Item = &'a [T]>,
    print: impl Fn(&mut dyn Write, &T) -> fmt::Result,
) -> fmt::Result {
    out.write_str("[")?;
    for (i, row) in rows.enumerate() {
        out.write_str(if i == 0 { "[" } else { ", [" })?;
        for (j, entry) in row.iter().enumerate() {
            out.write_str(if j == 0 { "" } else { ", " })?;
            print(out, entry)?;
        }
        out.write_str("]")?;
    }
    out.write_str("]")
}

pub fn bracketed(
    out: &mut dyn Write,
    needed: bool,
    inside: impl FnOnce(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    out.write_str(if needed { "(" } else { "" })?;
    inside(out)?;
    out.write_str(if needed { ")" } else { "" })
}

/// Fills up to the formatter's width. It prints twice, since there may be no heap to print into.
pub fn padded(
    f: &mut fmt::Formatter,
    print: impl Fn(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    struct Count(usize);
    impl Write for Count {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0 += text.chars().count();
            Ok(())
        }
    }
    let Some(width) = f.width() else { return print(f) };
    let mut count = Count(0);
    print(&mut count)?;
    let (gap, fill) = (width.saturating_sub(count.0), f.fill());
    let before = match f.align() {
        Some(Alignment::Right) => gap,
        Some(Alignment::Center) => gap / 2,
        _ => 0,
    };
    (0..before).try_for_each(|_| f.write_char(fill))?;
    print(f)?;
    (before..gap).try_for_each(|_| f.write_char(fill))
}
