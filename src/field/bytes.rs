//! The byte form of an element: its digits, lowest first, each in ⌈log2 P⌉ bits, packed from the
//! low bit of the first byte and padded with zero bits.

use super::{Field, Raw};
use crate::{Error, Result};

pub const fn digit_bits(p: u64) -> usize {
    (p - 1).ilog2() as usize + 1
}

pub fn write<F: Field>(x: F, bytes: &mut [u8]) -> Result<()> {
    Error::check_length(F::BYTES, bytes.len())?;
    let (mut buffer, mut held, mut next) = (0u128, 0, 0);
    for byte in bytes {
        while held < 8 && next < F::DEGREE {
            buffer |= u128::from(x.digit(next)) << held;
            (held, next) = (held + digit_bits(F::CHARACTERISTIC), next + 1);
        }
        (*byte, buffer, held) = (buffer as u8, buffer >> 8, held.saturating_sub(8));
    }
    Ok(())
}

pub fn read<F: Field>(bytes: &[u8]) -> Result<F> {
    if bytes.len() < F::BYTES {
        return Err(Error::Truncated);
    }
    Error::check_length(F::BYTES, bytes.len())?;
    let bits = digit_bits(F::CHARACTERISTIC);
    let (mut buffer, mut held, mut next, mut too_large) = (0u128, 0, 0, false);
    let x = F::from_digit_fn(|_| {
        while held < bits {
            buffer |= u128::from(bytes[next]) << held;
            (held, next) = (held + 8, next + 1);
        }
        let digit = buffer as u64 & u64::MAX >> (64 - bits);
        (buffer, held) = (buffer >> bits, held - bits);
        too_large |= digit >= F::CHARACTERISTIC;
        digit
    });
    if too_large | (buffer != 0) { Err(Error::NotCanonical) } else { Ok(x) }
}
