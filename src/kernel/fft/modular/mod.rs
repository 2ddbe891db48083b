//! Products of polynomials modulo any odd prime p, through exact integer products.
//!
//! The integers are found modulo as many fixed 49-bit primes as their size needs.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod floats;
mod portable;
mod remainders;

use super::vector::{Butterflies, Vector};
use super::{Extent, passes, truncated};
use crate::kernel::{Aligned, Backend, Prime};
use core::ops::Range;
use remainders::{INVERSES, OFFSET, Remainders};

/// Primes just below 2^49 that are 1 modulo 2^32, each with a non-residue.
const NTT_PRIMES: [NttPrime; 4] = [
    NttPrime::new(0x1_fffe_0000_0001, 11),
    NttPrime::new(0x1_fffc_0000_0001, 3),
    NttPrime::new(0x1_ffe7_0000_0001, 3),
    NttPrime::new(0x1_ffe1_0000_0001, 3),
];

/// A prime with its roots of unity.
#[derive(Debug)]
struct NttPrime {
    q: u64,
    /// A root of order 2^(i + 2), each the square of the next; then their inverses.
    roots: [[i64; 31]; 2],
}

impl NttPrime {
    const fn new(q: u64, non_residue: u64) -> Self {
        let (mut roots, mut i) = ([[0; 31]; 2], 0);
        while i < 31 {
            let exponent = (q - 1) >> (i + 2);
            roots[0][i] = centred_power(non_residue, exponent, q);
            roots[1][i] = centred_power(non_residue, q - 1 - exponent, q);
            i += 1;
        }
        Self { q, roots }
    }
}

/// base^exponent modulo q, between −q/2 and q/2.
const fn centred_power(base: u64, mut exponent: u64, q: u64) -> i64 {
    let (mut power, mut square) = (1, base as u128);
    while exponent > 0 {
        if exponent & 1 == 1 {
            power = power * square % q as u128;
        }
        (square, exponent) = (square * square % q as u128, exponent / 2);
    }
    centre(power as u64, q)
}

#[inline(always)]
const fn centre(digit: u64, p: u64) -> i64 {
    digit.wrapping_sub(if digit > p / 2 { p } else { 0 }) as i64
}

/// Signed residues modulo one of the primes q, reduced lazily.
///
/// `relax` gives at most q/2 and a little. `mul` takes operands whose product is below 4q² and
/// gives less than q. The passes keep every value below 2q between them.
trait Residues<const W: usize>: Copy {
    type V: Vector<W>;

    fn add(self, a: Self::V, b: Self::V) -> Self::V;
    fn sub(self, a: Self::V, b: Self::V) -> Self::V;
    fn mul(self, a: Self::V, b: Self::V) -> Self::V;
    fn relax(self, a: Self::V) -> Self::V;
    fn modulus(self) -> u64;
    /// From two's complement integers below 2^51 in size.
    fn import(self, a: Self::V) -> Self::V;
    /// To two's complement integers.
    fn export(self, a: Self::V) -> Self::V;
    /// To residues from 0 to p − 1, for p < 2^32.
    fn export_modulo(self, a: Self::V, prime: Prime) -> Self::V;

    #[inline(always)]
    fn constant(self, value: i64) -> Self::V {
        self.import(Vector::splat(value as u64))
    }
}

#[derive(Clone, Copy)]
struct Ntt<R>(R);

impl<const W: usize, R: Residues<W>> Butterflies<W> for Ntt<R> {
    type V = R::V;

    #[inline(always)]
    fn add(self, a: R::V, b: R::V) -> R::V {
        self.0.add(a, b)
    }
    #[inline(always)]
    fn sub(self, a: R::V, b: R::V) -> R::V {
        self.0.sub(a, b)
    }
    #[inline(always)]
    fn mul(self, a: R::V, b: R::V) -> R::V {
        self.0.mul(a, b)
    }
    #[inline(always)]
    fn relax(self, a: R::V) -> R::V {
        self.0.relax(a)
    }
    #[inline(always)]
    fn split(self, x: R::V, y: R::V, w: R::V) -> [R::V; 2] {
        let product = self.mul(y, w);
        [self.add(x, product), self.sub(x, product)]
    }
    #[inline(always)]
    fn merge(self, left: R::V, right: R::V, w: R::V) -> [R::V; 2] {
        [self.add(left, right), self.mul(self.sub(left, right), w)]
    }
    #[inline(always)]
    fn cross(self, left: R::V, y: R::V, w: R::V) -> R::V {
        self.sub(left, self.mul(y, w))
    }
    #[inline(always)]
    fn scale_down(self, a: R::V) -> R::V {
        self.mul(a, self.0.constant(-((self.0.modulus() / 2) as i64)))
    }
    #[inline(always)]
    fn scale_up(self, a: R::V) -> R::V {
        self.add(a, a)
    }
}

/// Runs `$body` with `$ring` the residues modulo prime number `$i` on this back end.
macro_rules! with_ring {
    ($backend:expr, $i:expr, |$ring:ident| $body:expr) => {
        on_backend!(
            $backend,
            |backend, W| floats::Floats::<W>::new(backend, NTT_PRIMES[$i].q),
            portable::Integers::new(NTT_PRIMES[$i].q),
            |$ring| $body
        )
    };
}

/// A transform of one extent. Its data is [`words`](Self::words) words, a block for each prime.
#[derive(Clone, Debug)]
pub struct ModularFft {
    backend: Backend,
    extent: Extent,
    prime: Prime,
    remainders: Remainders,
    /// For each prime, the twiddles and then their inverses.
    twiddles: Aligned<u64>,
}

impl ModularFft {
    /// How many primes hold a sum of `terms` products of centred digits modulo `p`.
    pub fn primes(p: u64, terms: usize) -> usize {
        let half = (p / 2) as f64;
        // The sum must stay clear of half the primes' product, where its sign would be in doubt.
        let (mut room, mut primes) = (0.49 * NTT_PRIMES[0].q as f64, 1);
        while room < half * half * terms as f64 {
            (room, primes) = (room * NTT_PRIMES[primes].q as f64, primes + 1);
        }
        primes
    }

    pub fn new(backend: Backend, extent: Extent, prime: Prime, terms: usize) -> Self {
        assert!(extent.size.ilog2() <= 32, "the product is too long to transform");
        let primes = Self::primes(prime.p, terms);
        let mut twiddles = Aligned::zeroed(primes * extent.size);
        for (k, table) in twiddles.chunks_exact_mut(extent.size / 2).enumerate() {
            with_ring!(backend, k / 2, |ring| fill_twiddles(
                ring,
                table,
                &NTT_PRIMES[k / 2].roots[k % 2]
            ));
        }
        Self { backend, extent, prime, remainders: Remainders::new(prime, primes), twiddles }
    }

    pub fn words(&self) -> usize {
        self.twiddles.len()
    }

    fn tables(&self, i: usize) -> (&[u64], &[u64]) {
        self.twiddles[i * self.extent.size..][..self.extent.size].split_at(self.extent.size / 2)
    }

    /// Transforms the digits in the first `used` words; the other words must be zero.
    pub fn forward(&self, data: &mut [u64], used: usize) {
        let (size, p, used) = (self.extent.size, self.prime.p, used.next_multiple_of(8));
        self.backend.run_widest(
            #[inline(always)]
            |_| data[..used].iter_mut().for_each(|digit| *digit = centre(*digit, p) as u64),
        );
        // The first block goes last, since it holds the digits.
        for i in (0..self.words() / size).rev() {
            with_ring!(self.backend, i, |ring| {
                import_digits(ring, data, used, i * size, p);
                let block = &mut data[i * size..][..size];
                truncated::forward(Ntt(ring), block, self.extent, used, self.tables(i).0);
            });
        }
    }

    /// `a = a·b`.
    pub fn mul(&self, a: &mut [u64], b: &[u64]) {
        for (i, values) in self.blocks() {
            let (a, b) = (&mut a[values.clone()], &b[values]);
            with_ring!(self.backend, i, |ring| {
                passes::combine(
                    a,
                    b,
                    #[inline(always)]
                    |a, b| ring.mul(a, b),
                );
            });
        }
    }

    /// `sum += a·b`. The values `a` may come from a longer transform with as many primes.
    pub fn mul_add(&self, sum: &mut [u64], a: &[u64], b: &[u64]) {
        let stride = a.len() / (self.words() / self.extent.size);
        for (i, values) in self.blocks() {
            let (sum, a, b) = (&mut sum[values.clone()], &a[i * stride..], &b[values]);
            with_ring!(self.backend, i, |ring| passes::mul_add(Ntt(ring), sum, a, b));
        }
    }

    /// `a −= b`. A product with the difference counts as two terms.
    pub fn sub(&self, a: &mut [u64], b: &[u64]) {
        for (i, values) in self.blocks() {
            let (a, b) = (&mut a[values.clone()], &b[values]);
            with_ring!(self.backend, i, |ring| {
                passes::combine(
                    a,
                    b,
                    #[inline(always)]
                    |a, b| ring.relax(ring.sub(a, b)),
                );
            });
        }
    }

    fn blocks(&self) -> impl Iterator<Item = (usize, Range<usize>)> {
        let Extent { size, len } = self.extent;
        (0..self.words() / size).map(move |i| (i, i * size..i * size + len))
    }

    /// Leaves the `wanted` digits of the product in those words of `data`.
    pub fn inverse(&self, data: &mut [u64], wanted: Range<usize>) {
        let primes = self.words() / self.extent.size;
        let wanted = wanted.start & !7..wanted.end.next_multiple_of(8);
        for (i, values) in self.blocks() {
            let (block, (twiddles, inverses)) = (&mut data[values.start..], self.tables(i));
            with_ring!(self.backend, i, |ring| {
                truncated::inverse(Ntt(ring), block, self.extent, twiddles, inverses);
                self.export_shares(ring, &mut block[wanted.clone()], INVERSES[primes - 1][i]);
            });
        }
        if primes > 1 {
            self.remainders.recombine(self.backend, self.prime, data, self.extent.size, wanted);
        }
    }

    /// Turns scaled residues into the shares of [`Remainders`], or into digits if there is one prime.
    #[inline(always)]
    fn export_shares<const W: usize>(
        &self,
        ring: impl Residues<W>,
        residues: &mut [u64],
        inverse: i64,
    ) {
        let unscale = ring.constant(-((ring.modulus() >> self.extent.size.ilog2()) as i64));
        let factor = ring.relax(ring.mul(unscale, ring.constant(inverse)));
        let (is_only, offset) = (self.words() == self.extent.size, ring.constant(OFFSET as i64));
        for words in residues.as_chunks_mut().0 {
            let x = ring.mul(Vector::load(words), factor);
            if is_only {
                ring.export_modulo(ring.relax(x), self.prime)
            } else {
                ring.export(ring.add(x, offset))
            }
            .store(words);
        }
    }
}

/// Twiddle b is the product of the roots that the bits of b name.
#[inline(always)]
fn fill_twiddles<const W: usize>(ring: impl Residues<W>, table: &mut [u64], roots: &[i64; 31]) {
    let mut first = ring.constant(1);
    for (bit, &root) in roots[..W.ilog2() as usize].iter().enumerate() {
        let factors = core::array::from_fn(|b| if b >> bit & 1 == 1 { root as u64 } else { 1 });
        first = ring.relax(ring.mul(first, ring.import(Vector::load(&factors))));
    }
    first.store(&mut table.as_chunks_mut().0[0]);
    let bits = roots[..table.len().ilog2() as usize].iter().enumerate();
    for (bit, &root) in bits.skip(W.ilog2() as usize) {
        let (low, high) = table.split_at_mut(1 << bit);
        let root = ring.constant(root);
        passes::combine(
            high,
            low,
            #[inline(always)]
            |_, w| ring.relax(ring.mul(w, root)),
        );
    }
}

/// Puts the residues of the first `used` words, which are centred digits, at `target`.
#[inline(always)]
fn import_digits<const W: usize>(
    ring: impl Residues<W>,
    data: &mut [u64],
    used: usize,
    target: usize,
    p: u64,
) {
    let data = data.as_chunks_mut::<W>().0;
    for at in 0..used / W {
        let (mut high, mut low) = (data[at], data[at]);
        let residues = if p < 1 << 49 {
            ring.import(Vector::load(&low))
        } else {
            for i in 0..W {
                (high[i], low[i]) = ((low[i] as i64 >> 32) as u64, low[i] & 0xffff_ffff);
            }
            let high = ring.mul(ring.import(Vector::load(&high)), ring.constant(1 << 32));
            ring.add(high, ring.import(Vector::load(&low)))
        };
        residues.store(&mut data[target / W + at]);
    }
}
