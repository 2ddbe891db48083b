//! From syndromes to a message, with no branch or address that depends on them.
//!
//! The polynomial Λ that vanishes on the error's values gives a recurrence Σ Λᵢ·σⁱ(sₗ₋ᵢ) = 0 for
//! its syndromes. Berlekamp and Massey's algorithm finds Λ from the first n − k, which the codeword
//! does not touch. The recurrence then predicts the error's share of the last k. What remains is
//! the codeword's share, f·Γ modulo Xᵏ, where Γ = Σ γⱼ·Xʲ.

use super::points::dot;
use crate::{Error, ExtensionField, Field, Frobenius, Result};
use subtle::{Choice, ConditionallySelectable, ConstantTimeGreater};

/// Multiplies by X on the left and adds `constant`, dropping the top coefficient.
#[inline]
fn shift<F: ExtensionField, S: Frobenius>(coefficients: &mut [F], mut constant: F) {
    if let Some((top, rest)) = coefficients.split_last_mut() {
        rest.iter_mut().for_each(|c| (*c, constant) = (constant, S::apply(*c)));
        *top = constant;
    }
}

/// Replaces the last k = `gamma.len()` of the n syndromes by the message. That is right if the
/// error is within the radius. Each of the scratch slices holds n zeros.
pub fn solve<F: ExtensionField, S: Frobenius>(
    syndromes: &mut [F],
    gamma: &[F],
    [locator, previous, window]: [&mut [F]; 3],
) {
    let (known, message) = syndromes.split_at_mut(syndromes.len() - gamma.len());
    let full = known.len() / 2 + 1;
    (locator[0], previous[0]) = (F::ONE, F::ONE);
    let (mut order, mut previous_miss) = (0u32, F::ONE);
    for (l, &syndrome) in known.iter().enumerate() {
        let len = full.min(l + 2);
        shift::<F, S>(&mut window[..len], syndrome);
        shift::<F, S>(&mut previous[..len], F::ZERO);
        previous_miss = S::apply(previous_miss);
        let miss = dot(&locator[..len], window);
        let grows = !miss.ct_eq(&F::ZERO) & !order.ct_gt(&(l as u32 / 2));
        let minus_miss = -miss;
        for (c, old) in locator[..len].iter_mut().zip(&mut *previous) {
            let corrected = F::sum_of_products([(previous_miss, *c), (minus_miss, *old)]);
            old.conditional_assign(c, grows);
            *c = corrected;
        }
        previous_miss.conditional_assign(&miss, grows);
        order.conditional_assign(&(l as u32 + 1).wrapping_sub(order), grows);
    }

    // Λ₀ is a product of nonzero misses.
    let scale = -locator[0].inverse().unwrap_or(F::ZERO);
    for syndrome in &mut *message {
        shift::<F, S>(&mut window[..full], F::ZERO);
        window[0] = scale * dot(&locator[..full], window);
        *syndrome -= window[0];
    }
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
