//! Encoding and parity checks for points bⱼ with parameters aⱼ.
//!
//! X acts at position j by D(b) = σ(b)·aⱼ, and on the dual side by T(h) = σ(h)/aⱼ. Then
//! ⟨D·b, T·h⟩ = σ⟨b, h⟩, so the checks of the code are h, T·h, T²·h, … for a single vector h.

use crate::{Error, ExtensionField, Field, Frobenius, Result};
use core::marker::PhantomData;

/// The map D or T, given by its multipliers. With none, it is σ.
#[derive(Clone, Copy)]
pub struct Action<'a, F, S>(&'a [F], PhantomData<S>);

pub fn dot<F: Field>(a: &[F], b: &[F]) -> F {
    F::sum_of_products(a.iter().copied().zip(b.iter().copied()))
}

impl<'a, F: ExtensionField, S: Frobenius> Action<'a, F, S> {
    pub fn new(multipliers: &'a [F]) -> Self {
        Self(multipliers, PhantomData)
    }

    #[inline]
    pub fn at(self, j: usize, value: F) -> F {
        self.0.get(j).map_or_else(|| S::apply(value), |a| S::apply(value) * a)
    }

    /// Calls `visit` with `row` and its next images, `count` in all.
    pub fn orbit(self, row: &mut [F], count: usize, mut visit: impl FnMut(usize, &[F])) {
        for i in 0..count {
            if i > 0 {
                row.iter_mut().enumerate().for_each(|(j, value)| *value = self.at(j, *value));
            }
            visit(i, row);
        }
    }

    /// Subtracts the codeword of `message` from `word`. `points` is overwritten.
    pub fn subtract_codeword(self, word: &mut [F], message: &[F], points: &mut [F]) {
        self.orbit(points, message.len(), |i, images| {
            word.iter_mut().zip(images).for_each(|(symbol, image)| *symbol -= message[i] * image);
        });
    }

    /// `values` are those of a polynomial from position `first` on. Multiplies it on the left by
    /// the X − c that makes it vanish at place `i`, for each `i` of `places` in turn.
    pub fn vanish(
        self,
        first: usize,
        values: &mut [F],
        places: core::ops::Range<usize>,
    ) -> Result<()> {
        for i in places {
            let inverse =
                values[i].inverse_vartime().or(Err(Error::DependentPoints { index: first + i }))?;
            let root = self.at(first + i, values[i]) * inverse;
            for (j, value) in values.iter_mut().enumerate().filter(|(_, value)| !value.is_zero()) {
                *value = self.at(first + j, *value) - root * *value;
            }
        }
        Ok(())
    }

    /// Replaces each point by the value there of the monic polynomial that vanishes at the others.
    fn isolate(self, first: usize, values: &mut [F], spare: &mut [F]) -> Result<()> {
        let (len, half) = (values.len(), values.len() / 2);
        if half > 0 {
            spare[..len].copy_from_slice(values);
            self.vanish(first, &mut spare[..len], half..len)?;
            self.vanish(first, values, 0..half)?;
            values[..half].copy_from_slice(&spare[..half]);
            self.isolate(first, &mut values[..half], spare)?;
            self.isolate(first + half, &mut values[half..], spare)?;
        }
        Ok(())
    }

    /// Finds the first check h of the code of dimension k = `gamma.len()`. Row n − k + j of the
    /// checks no longer vanishes on the code, and gives γⱼ on the points, with γ₀ = 1.
    ///
    /// Row n − k − 1 is a multiple of the leading coefficients of Lagrange's polynomials.
    pub fn first_check(
        self,
        dual: Self,
        points: &[F],
        [check, gamma, spare]: [&mut [F]; 3],
    ) -> Result<()> {
        let redundancy = points.len() - gamma.len();
        spare.copy_from_slice(points);
        self.vanish(0, spare, 0..points.len())?;
        check.copy_from_slice(points);
        self.isolate(0, check, spare)?;
        for (j, h) in check.iter_mut().enumerate() {
            *h = dual.at(j, h.inverse_vartime()?);
        }
        let scale = dot(points, check).inverse_vartime()?;
        for (j, (h, copy)) in check.iter_mut().zip(&mut *spare).enumerate() {
            let steps = if self.0.is_empty() { 0 } else { redundancy };
            *copy = *h * scale;
            let undone = *copy * (0..steps).fold(F::ONE, |product, _| self.at(j, product));
            *h = S::apply_power(undone, -(redundancy as isize));
        }
        dual.orbit(spare, gamma.len(), |j, row| gamma[j] = dot(points, row));
        Ok(())
    }
}
