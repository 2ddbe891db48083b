//! Powers of Frobenius modulo f, by powering or by Brent and Kung's modular composition.
//!
//! If h = x^(q^s), then a^(q^s) = a(h). With a table of h⁰ to hᵏ⁻¹, that is n/k combinations of its
//! rows, joined by Horner's rule in hᵏ.

use super::reduction::{Multiplier, Reducer};
use crate::field::Field;
use crate::rows::{Row, RowCost, Sum};
use alloc::{vec, vec::Vec};

/// The largest table, in bytes.
const TABLE_BYTES: usize = 32 << 20;

/// The map a ↦ a^(q^s) on one ring.
pub enum FrobeniusPower<F> {
    Powering(usize),
    Composition { table: Vec<Row<F>>, stride: Multiplier<F> },
}

impl<F: Field> FrobeniusPower<F> {
    /// For about `uses` applications, given `image` = x^(q^steps).
    pub fn new(ring: &Reducer<F>, image: &[F], steps: usize, uses: usize) -> Self {
        if steps as f32 * ring.frobenius_cycles() <= Self::composition_cycles(ring, uses) {
            Self::Powering(steps)
        } else {
            Self::composition(ring, image, Self::table_len(ring, uses))
        }
    }

    fn composition(ring: &Reducer<F>, image: &[F], len: usize) -> Self {
        let (image, mut power) = (ring.prepare(image), vec![F::ONE]);
        let next_row = |_| {
            let row = Row::new(&power);
            power = ring.mul_by(&power, &image);
            row
        };
        let table = (0..len).map(next_row).collect();
        Self::Composition { table, stride: ring.prepare(&power) }
    }

    fn table_len(ring: &Reducer<F>, uses: usize) -> usize {
        let n = ring.degree();
        let len = (n * uses)
            .isqrt()
            .min(TABLE_BYTES / (n * size_of::<F>().max(2 * F::DEGREE.min(4))))
            .clamp(1, n);
        n.div_ceil(n.div_ceil(len))
    }

    /// The estimate for one of `uses` compositions, with its share of the table.
    pub fn composition_cycles(ring: &Reducer<F>, uses: usize) -> f32 {
        let (n, len) = (ring.degree(), Self::table_len(ring, uses));
        ring.cycles * ((len + 2) as f32 / uses.max(1) as f32 + (n / len) as f32)
            + RowCost::of::<F>().additions(n, n)
    }

    pub fn apply(&self, ring: &Reducer<F>, a: &[F]) -> Vec<F> {
        match self {
            Self::Powering(steps) => ring.frobenius(a.to_vec(), *steps),
            Self::Composition { table, stride } => {
                a.chunks(table.len()).rfold(Vec::new(), |high, chunk| {
                    let low = Sum::combination(chunk, table, ring.degree());
                    super::add(
                        low,
                        &if high.is_empty() { high } else { ring.mul_by(&high, stride) },
                    )
                })
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dense::monic;
    use crate::field::Twist;
    use crate::testing::{for_each_field, polynomial};

    fn agree<F: Field>(_: Twist<F>) {
        let (ring, a) = (Reducer::new(&monic(polynomial::<F>(24, 1))), polynomial::<F>(23, 2));
        let slow = |a| (0..2 * F::DEGREE).fold(a, |a, _| ring.pow(&a, F::CHARACTERISTIC));
        assert_eq!(FrobeniusPower::Powering(2).apply(&ring, &a), slow(a.clone()));
        for len in [1, 5, 23] {
            let power = FrobeniusPower::composition(&ring, &slow(vec![F::ZERO, F::ONE]), len);
            assert_eq!(power.apply(&ring, &a), slow(a.clone()));
        }
    }

    #[test]
    fn composition_agrees_with_powering() {
        for_each_field!(agree);
    }
}
