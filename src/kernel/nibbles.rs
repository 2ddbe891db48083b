//! F2-linear maps on bytes, applied many at a time by two table look-ups or by GFNI.

use super::Backend;

/// Bytes handled together.
pub const BLOCK: usize = 32;

/// The images of the 16 low nibbles, those of the 16 high nibbles, and the map as GFNI's matrix.
pub type Table = [[u8; 16]; 3];

/// The table of the map that sends bit `i` to `images[i]`.
pub const fn table(images: [u8; 8]) -> Table {
    let mut table = [[0; 16]; 3];
    const_for!(x in 1, 16 => {
        let (rest, bit) = (x & (x - 1), x.trailing_zeros() as usize);
        table[0][x] = table[0][rest] ^ images[bit];
        table[1][x] = table[1][rest] ^ images[bit + 4];
    });
    let matrix = affine_matrix(images).to_le_bytes();
    const_for!(i in 0, 8 => table[2][i] = matrix[i]);
    table
}

/// Byte 7 − j of the matrix selects the bits whose sum is bit j of the image.
pub const fn affine_matrix(images: [u8; 8]) -> u64 {
    let (columns, mut matrix) = (u64::from_le_bytes(images), 0);
    const_for!(j in 0, 8 => matrix = matrix << 8 | super::bits::gather_eight(columns >> j));
    matrix
}

#[inline(always)]
pub fn apply(table: &Table, byte: u8) -> u8 {
    table[0][usize::from(byte & 15)] ^ table[1][usize::from(byte >> 4)]
}

/// `target ^= table(source)`, on whole blocks.
#[inline]
pub fn add_image(backend: Backend, target: &mut [u8], table: &Table, source: &[u8]) {
    let target = &mut target[..source.len()];
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    if backend.is_avx512() {
        // SAFETY: `backend` proves AVX-512 and GFNI.
        return unsafe { add_image_gfni(target, table, source) };
    } else if backend.is_avx2() {
        // SAFETY: `backend` proves AVX2.
        return unsafe { add_image_avx2(target, table, source) };
    }
    let _ = backend;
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

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[target_feature(enable = "avx512f,avx512bw,avx512vl,gfni")]
fn add_image_gfni(target: &mut [u8], table: &Table, source: &[u8]) {
    use super::avx2::{load, load_wide, store, store_wide};
    use core::arch::x86_64::*;

    let matrix = _mm512_set1_epi64(i64::from_le_bytes(table[2].as_chunks().0[0]));
    let ((sums, last_sum), (runs, last)) = (target.as_chunks_mut::<64>(), source.as_chunks::<64>());
    for (sum, bytes) in sums.iter_mut().zip(runs) {
        let image = _mm512_gf2p8affine_epi64_epi8::<0>(load_wide(bytes), matrix);
        store_wide(sum, _mm512_xor_si512(load_wide(sum), image));
    }
    if let (Some(sum), Some(bytes)) =
        (last_sum.first_chunk_mut::<BLOCK>(), last.first_chunk::<BLOCK>())
    {
        let image = _mm256_gf2p8affine_epi64_epi8::<0>(load(bytes), _mm512_castsi512_si256(matrix));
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
        let source: Vec<u8> = (0..=255).chain(0..32).collect();
        for backend in backends() {
            let mut target = [7; 288];
            add_image(backend, &mut target, &table(images), &source);
            for (byte, sum) in target.into_iter().enumerate() {
                assert_eq!(sum, (0..8).fold(7, |sum, i| sum ^ ((byte >> i & 1) as u8 * images[i])));
            }
        }
    }
}
