//! F2-linear maps on bytes, applied 32 at a time by two table look-ups.

use super::Backend;

/// Bytes handled together.
pub const BLOCK: usize = 32;

/// The images of the 16 low nibbles, then of the 16 high nibbles.
pub type Table = [[u8; 16]; 2];

/// The table of the map that sends bit `i` to `images[i]`.
pub const fn table(images: [u8; 8]) -> Table {
    let mut table = [[0; 16]; 2];
    let mut x: usize = 1;
    while x < 16 {
        let (rest, bit) = (x & (x - 1), x.trailing_zeros() as usize);
        table[0][x] = table[0][rest] ^ images[bit];
        table[1][x] = table[1][rest] ^ images[bit + 4];
        x += 1;
    }
    table
}

#[inline(always)]
pub fn apply(table: &Table, byte: u8) -> u8 {
    table[0][usize::from(byte & 15)] ^ table[1][usize::from(byte >> 4)]
}

/// `target ^= table(source)`, on whole blocks.
#[inline]
pub fn add_image(backend: Backend, target: &mut [u8], table: &Table, source: &[u8]) {
    let target = &mut target[..source.len()];
    if backend.is_avx2() {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        // SAFETY: `backend` proves AVX2.
        return unsafe { add_image_avx2(target, table, source) };
    }
    for (sum, &byte) in target.iter_mut().zip(source) {
        *sum ^= apply(table, byte);
    }
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[target_feature(enable = "avx2")]
fn add_image_avx2(target: &mut [u8], table: &Table, source: &[u8]) {
    use super::avx2::{load, store};
    use core::arch::x86_64::*;

    let (low, high) = (load(&[table[0]; 2]), load(&[table[1]; 2]));
    let nibble = _mm256_set1_epi8(15);
    for (sum, bytes) in
        target.as_chunks_mut::<BLOCK>().0.iter_mut().zip(source.as_chunks::<BLOCK>().0)
    {
        let x = load(bytes);
        let image = _mm256_xor_si256(
            _mm256_shuffle_epi8(low, _mm256_and_si256(x, nibble)),
            _mm256_shuffle_epi8(high, _mm256_and_si256(_mm256_srli_epi16::<4>(x), nibble)),
        );
        store(sum, _mm256_xor_si256(load(sum), image));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{backends, words};
    use alloc::vec::Vec;

    #[test]
    fn agrees_with_the_sum_over_bits() {
        let images = words(1, 1)[0].to_le_bytes();
        let source: Vec<u8> = (0..=255).collect();
        for backend in backends() {
            let mut target = [7; 256];
            add_image(backend, &mut target, &table(images), &source);
            for (byte, sum) in target.into_iter().enumerate() {
                assert_eq!(sum, (0..8).fold(7, |sum, i| sum ^ ((byte >> i & 1) as u8 * images[i])));
            }
        }
    }
}
