//! From syndromes to a message, if need be with no branch or address that depends on them.
//!
//! An error of weight t gives syndromes sₗ = Σ Eᵤ·Tˡ(dᵤ) with t terms. The polynomial Λ in T⁻¹ that
//! vanishes at the dᵤ gives the recurrence Σ σˡ(Λᵢ)·sₗ₋ᵢ = 0. Berlekamp and Massey's algorithm,
//! with Λ twisted at each step, finds it from the first n − k, which the codeword does not touch.
//! It then predicts the error's share of the last k. What remains is the codeword's share, f·Γ
//! modulo Xᵏ, where Γ = Σ γⱼ·Xʲ.

use crate::{Error, ExtensionField, Field, Frobenius, Result};
use subtle::{Choice, ConditionallySelectable, ConstantTimeGreater};

/// Whether the time may depend on the received word.
#[derive(Clone, Copy, PartialEq)]
pub enum Timing {
    Constant,
    Variable,
}

/// Σ Λᵢ·sₗ₋ᵢ, where sₗ is the last syndrome given.
fn recurrence<F: Field>(locator: &[F], syndromes: &[F]) -> F {
    F::sum_of_products(locator.iter().copied().zip(syndromes.iter().rev().copied()))
}

/// Replaces the last k = `gamma.len()` of the n syndromes by the message. That is right if the
/// error is within the radius. Each of the scratch slices holds n zeros.
pub fn solve<F: ExtensionField, S: Frobenius>(
    syndromes: &mut [F],
    gamma: &[F],
    [locator, previous]: [&mut [F]; 2],
    timing: Timing,
) {
    let known = syndromes.len() - gamma.len();
    let locator = &mut locator[..known / 2 + 1];
    // The earlier locator is shifted at each step, by starting one place lower.
    (locator[0], previous[known]) = (F::ONE, F::ONE);
    let (mut order, mut previous_miss) = (0u32, F::ONE);
    for l in 0..known {
        // The locator has order + 1 terms, but a secret order counts as the largest possible.
        let most = locator.len();
        let terms = |order: u32| {
            most.min(if timing == Timing::Variable { order as usize + 1 } else { l + 2 })
        };
        let miss = recurrence(&locator[..terms(order)], &syndromes[..=l]);
        let grows = !miss.ct_eq(&F::ZERO) & !order.ct_gt(&(l as u32 / 2));
        order.conditional_assign(&(l as u32 + 1).wrapping_sub(order), grows);
        let (minus_miss, len) = (-miss, terms(order));
        let (locator, previous) = (&mut locator[..len], &mut previous[known - 1 - l..][..len]);
        for (c, old) in locator.iter_mut().zip(previous) {
            let corrected = F::sum_of_products([(previous_miss, *c), (minus_miss, *old)]);
            old.conditional_assign(c, grows);
            *c = corrected;
        }
        locator.iter_mut().for_each(|c| *c = S::apply(*c));
        previous_miss.conditional_assign(&miss, grows);
    }

    // Λ₀ is a product of nonzero misses.
    let mut scale = -locator[0].inverse().unwrap_or(F::ZERO);
    for l in known..syndromes.len() {
        let predicted = scale * recurrence(&locator[1..], &syndromes[..l]);
        (previous[l - known], syndromes[l]) = (syndromes[l] - predicted, predicted);
        locator.iter_mut().chain([&mut scale]).for_each(|c| *c = S::apply(*c));
    }
    let message = &mut syndromes[known..];
    message.copy_from_slice(&previous[..gamma.len()]);
    let twisted = &mut previous[..gamma.len()];
    twisted.copy_from_slice(gamma);
    for i in 0..message.len() {
        let coefficient = message[i];
        for (later, g) in message[i..].iter_mut().zip(&mut *twisted).skip(1) {
            (*later, *g) = (*later - coefficient * *g, S::apply(*g));
        }
    }
}

/// Whether the error's weight is within the radius. If not, the message becomes zero.
pub fn accept<F: Field>(message: &mut [F], weight: usize, radius: usize) -> Choice {
    let too_far = (weight as u32).ct_gt(&(radius as u32));
    message.iter_mut().for_each(|c| c.conditional_assign(&F::ZERO, too_far));
    !too_far
}

/// Reveals whether decoding succeeded.
pub fn or_failure<T>((message, is_decoded): (T, Choice)) -> Result<T> {
    if is_decoded.into() { Ok(message) } else { Err(Error::DecodingFailure) }
}
