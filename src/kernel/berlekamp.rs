//! The linear algebra of Berlekamp's method, over a prime field of at most [`LARGEST_PRIME`] elements.
//!
//! Elimination follows the Four Russians: a table of all combinations of a few pivot rows clears
//! as many columns of another row with one subtraction.

use super::{Aligned, Backend};
use alloc::{vec, vec::Vec};
use core::ops::Range;

/// Up to here, a table clears at least two columns.
pub const LARGEST_PRIME: u64 = 13;
/// Rows are whole blocks of this many bytes, and work starts at a block.
const BLOCK: usize = 64;

/// This many tables act on a row while it is in the cache.
const TABLES: usize = 2;

/// Digits modulo p in bytes: eight to a byte if `BITS`, and otherwise one.
#[derive(Clone, Copy)]
struct Digits<const BITS: bool>(u8);

impl<const BITS: bool> Digits<BITS> {
    const PER_BYTE: usize = if BITS { 8 } else { 1 };

    #[inline(always)]
    fn get(row: &[u8], i: usize) -> u8 {
        if BITS { row[i / 8] >> (i % 8) & 1 } else { row[i] }
    }

    #[inline(always)]
    fn add_at(self, row: &mut [u8], i: usize, digit: u8) {
        if BITS { row[i / 8] ^= digit << (i % 8) } else { row[i] = (row[i] + digit) % self.0 }
    }

    /// The digits of a window, which in bits lies within a byte, as a number.
    #[inline(always)]
    fn key(self, row: &[u8], window: Range<usize>) -> usize {
        if BITS {
            usize::from(row[window.start / 8]) >> (window.start % 8) & ((1 << window.len()) - 1)
        } else {
            row[window].iter().fold(0, |key, &digit| key * usize::from(self.0) + usize::from(digit))
        }
    }

    #[inline(always)]
    fn sub(self, target: &mut [u8], source: &[u8]) {
        let blocks = target.as_chunks_mut::<BLOCK>().0.iter_mut();
        for (a, b) in blocks.zip(source.as_chunks::<BLOCK>().0) {
            let (mut difference, b) = (*a, *b);
            for i in 0..BLOCK {
                let signed = difference[i].wrapping_sub(b[i]);
                difference[i] = if BITS {
                    difference[i] ^ b[i]
                } else {
                    signed.min(signed.wrapping_add(self.0))
                };
            }
            *a = difference;
            // Keeps the compiler from vectorising across blocks, which takes gathers.
            core::hint::black_box(());
        }
    }

    #[inline(always)]
    fn dot(self, a: &[u8], b: &[u8]) -> u8 {
        if BITS {
            let words = a.as_chunks().0.iter().zip(b.as_chunks().0);
            let sum =
                words.fold(0, |sum, (&a, &b)| sum ^ u64::from_ne_bytes(a) & u64::from_ne_bytes(b));
            return sum.count_ones() as u8 % 2;
        }
        let sum: u32 = a.iter().zip(b).map(|(&a, &b)| u32::from(a) * u32::from(b)).sum();
        (sum % u32::from(self.0)) as u8
    }

    /// `target` becomes x·`source`.
    #[inline(always)]
    fn shift(target: &mut [u8], source: &[u8]) {
        if BITS {
            let mut carry = 0;
            for (target, &word) in target.as_chunks_mut().0.iter_mut().zip(source.as_chunks().0) {
                let word = u64::from_le_bytes(word);
                (*target, carry) = ((word << 1 | carry).to_le_bytes(), word >> 63);
            }
        } else {
            target[0] = 0;
            target[1..].copy_from_slice(&source[..source.len() - 1]);
        }
    }

    /// Extends the `len` bytes of a table by their sums with each nonzero multiple of `row`.
    #[inline(always)]
    fn extend(self, table: &mut [u8], len: usize, row: &[u8]) {
        for start in (len..len * usize::from(self.0)).step_by(len) {
            table.copy_within(start - len..start, start);
            for entry in table[start..][..len].chunks_exact_mut(row.len()) {
                self.sub(entry, row);
            }
        }
    }

    /// Row i becomes x^(p·i) − xⁱ modulo the monic `f`.
    #[inline(always)]
    fn fill(self, matrix: &mut [u8], width: usize, f: &[u8]) {
        let (n, p) = (f.len() - 1, self.0);
        let [mut minus_f, mut power, mut next] = [(); 3].map(|()| vec![0; width]);
        let mut multiples = vec![0; usize::from(p) * width];
        f.iter().enumerate().for_each(|(i, &c)| self.add_at(&mut minus_f, i, (p - c) % p));
        self.extend(&mut multiples, width, &minus_f);
        power[0] = 1;
        for (i, row) in matrix.chunks_exact_mut(width).enumerate() {
            row.copy_from_slice(&power);
            self.add_at(row, i, p - 1);
            for _ in 0..p {
                Self::shift(&mut next, &power);
                self.sub(&mut next, &multiples[usize::from(Self::get(&power, n - 1)) * width..]);
                core::mem::swap(&mut power, &mut next);
            }
        }
    }

    /// Moves to the top of `rows` one with a digit in `column`, once the `earlier` pivots are
    /// cleared from it. All of them are zero before byte `skip`.
    #[inline(always)]
    fn find_pivot<'a>(
        self,
        rows: &mut [u8],
        [width, skip, column]: [usize; 3],
        earlier: impl Iterator<Item = (&'a [u8], &'a usize)> + Clone,
    ) -> bool {
        for at in (0..rows.len()).step_by(width) {
            let (top, row) = rows[..at + width].split_at_mut(at);
            for (pivot, &column) in earlier.clone() {
                while Self::get(row, column) != 0 {
                    self.sub(&mut row[skip..], &pivot[skip..]);
                }
            }
            if Self::get(row, column) != 0 {
                top.iter_mut().zip(row).for_each(|(a, b)| core::mem::swap(a, b));
                return true;
            }
        }
        false
    }

    /// Brings the matrix to echelon form, and returns the column of each pivot.
    #[inline(always)]
    fn eliminate(self, matrix: &mut [u8], width: usize) -> Vec<usize> {
        let (n, p, mut pivots) = (matrix.len() / width, usize::from(self.0), Vec::new());
        // A table should be smaller than the rows that it serves.
        let span = (n / 3).clamp(p, 256).ilog(p);
        let span = if BITS { 1 << span.ilog2() } else { span };
        let mut tables =
            [(); TABLES].map(|()| (Aligned::<u8>::zeroed(p.pow(span) * width), [0; 256], 0..0));
        let mut columns = 0..n;
        while !columns.is_empty() {
            let (first, skip) = (pivots.len(), columns.start / Self::PER_BYTE / BLOCK * BLOCK);
            for (table, offsets, window) in &mut tables {
                let (table, mut len) = (&mut table[..], width - skip);
                *window = columns.start..n.min(columns.start + span as usize);
                for column in columns.by_ref().take(span as usize) {
                    let (above, below) = matrix.split_at_mut(pivots.len() * width);
                    let earlier = above[first * width..].chunks_exact(width).zip(&pivots[first..]);
                    if self.find_pivot(below, [width, skip, column], earlier) {
                        self.extend(table, len, &below[skip..width]);
                        len *= p;
                        pivots.push(column);
                    }
                }
                *window = window.start - skip * Self::PER_BYTE..window.end - skip * Self::PER_BYTE;
                for at in (0..len).step_by(width - skip) {
                    offsets[self.key(&table[at..], window.clone())] = at;
                }
            }
            for row in matrix[pivots.len() * width..].chunks_exact_mut(width) {
                for (table, offsets, window) in &tables {
                    let entry = &table[offsets[self.key(&row[skip..], window.clone())]..];
                    self.sub(&mut row[skip..], entry);
                }
            }
        }
        pivots
    }

    #[inline(always)]
    fn solve(self, forms: &InvariantForms, free: &mut dyn FnMut() -> u8) -> Vec<u8> {
        let (mut form, n) = (vec![0; forms.width], forms.matrix.len() / forms.width);
        let mut rows = forms.matrix.chunks_exact(forms.width).zip(&forms.pivots).rev().peekable();
        for column in (0..n).rev() {
            let skip = column / Self::PER_BYTE / BLOCK * BLOCK;
            let digit = match rows.next_if(|&(_, &pivot)| pivot == column) {
                Some((row, _)) => {
                    let (rest, lead) =
                        (self.dot(&row[skip..], &form[skip..]), Self::get(row, column));
                    (0..self.0).find(|digit| (rest + lead * digit) % self.0 == 0).unwrap_or(0)
                }
                None => free(),
            };
            self.add_at(&mut form, column, digit);
        }
        (0..n).map(|i| Self::get(&form, i)).collect()
    }
}

/// The linear forms λ on F_p[x]/(f) with λ(a^p) = λ(a).
pub struct InvariantForms {
    backend: Backend,
    p: u8,
    width: usize,
    matrix: Aligned<u8>,
    pivots: Vec<usize>,
}

impl InvariantForms {
    /// For the monic `f` of positive degree, given by its digits.
    pub fn new(backend: Backend, p: u8, f: &[u8]) -> Self {
        let width = f.len().div_ceil(if p == 2 { 8 } else { 1 }).next_multiple_of(BLOCK);
        backend.run_widest(
            #[inline(always)]
            |_| {
                let mut matrix = Aligned::<u8>::zeroed((f.len() - 1) * width);
                let pivots = if p == 2 {
                    Digits::<true>(2).fill(&mut matrix, width, f);
                    Digits::<true>(2).eliminate(&mut matrix, width)
                } else {
                    Digits::<false>(p).fill(&mut matrix, width, f);
                    Digits::<false>(p).eliminate(&mut matrix, width)
                };
                Self { backend, p, width, matrix, pivots }
            },
        )
    }

    /// For a square-free f, its number of irreducible factors.
    pub fn dimension(&self) -> usize {
        self.matrix.len() / self.width - self.pivots.len()
    }

    /// The values on the powers of x of the form whose coordinates `free` gives.
    pub fn form(&self, free: &mut dyn FnMut() -> u8) -> Vec<u8> {
        self.backend.run_widest(
            #[inline(always)]
            |_| {
                if self.p == 2 {
                    Digits::<true>(2).solve(self, free)
                } else {
                    Digits::<false>(self.p).solve(self, free)
                }
            },
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{backends, words};

    #[test]
    fn every_back_end_finds_the_same_forms() {
        for (p, n) in [(2, 9), (2, 800), (3, 100), (5, 400), (13, 64)] {
            let f: Vec<u8> =
                words(n, 1).iter().map(|x| (x % u64::from(p)) as u8).chain([1]).collect();
            let form = |backend| InvariantForms::new(backend, p, &f).form(&mut || 1);
            assert!(backends().all(|backend| form(backend) == form(Backend::PORTABLE)));
        }
    }
}
