//! Look-up tables for binary fields up to F256, for variable-time code.

use super::{Field, Raw, Spec};
use crate::kernel::nibbles::{self, Table};
use core::marker::PhantomData;

struct Small<F>(PhantomData<F>);

impl<F: Field> Small<F> {
    const PRODUCTS: &'static [Table; 256] = &{
        let mut tables = [[[0; 16]; 3]; 256];
        if F::BINARY && F::DEGREE <= 8 {
            let modulus = F::Internals::MODEL.tail[0] as usize | 1 << F::DEGREE;
            const_for!(c in 0, 1 << F::DEGREE => {
                let (mut images, mut image) = ([0; 8], c);
                const_for!(i in 0, F::DEGREE => {
                    images[i] = image as u8;
                    image = image << 1 ^ if image >> (F::DEGREE - 1) == 1 { modulus } else { 0 };
                });
                tables[c] = nibbles::table(images);
            });
        }
        tables
    };

    const INVERSES: &'static [u8; 256] = &{
        let mut inverses = [0; 256];
        if F::BINARY && F::DEGREE <= 8 {
            let tail = F::Internals::MODEL.tail[0] as u64;
            const_for!(c in 0, 1 << F::DEGREE => inverses[c] = super::inverse::binary_euclid(c as u64, tail, F::DEGREE) as u8);
        }
        inverses
    };
}

/// The table of multiplication by `c`.
#[inline(always)]
pub fn times<F: Field>(c: F) -> &'static Table {
    &Small::<F>::PRODUCTS[usize::from(c.word(0) as u8)]
}

#[inline(always)]
pub fn inverse<F: Field>(c: F) -> F {
    F::from_words(|_| Small::<F>::INVERSES[usize::from(c.word(0) as u8)].into())
}
