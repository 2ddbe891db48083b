//! The transform of a whole block, two levels in each pass and depth first for the cache.
//!
//! Block `b` of any level has twiddle `twiddles[b]` and children `2b` and `2b + 1`. The last two
//! levels work on transposed groups of sixteen, and the values stay in that order.

use super::vector::{Butterflies, Vector};

/// The smallest block, in words.
pub const LEAF: usize = 16;
/// Blocks of this many vectors fit the first-level cache. A power of four.
const CACHED: usize = 256;

pub type Quad = [u64; 4];

#[inline(always)]
pub fn forward<B: Butterflies>(ring: B, data: &mut [Quad], block: usize, twiddles: &[u64]) {
    let total = data.len();
    let top = 1 << (total.ilog2() & !1);
    if top < total {
        let w = B::V::splat(twiddles[block]);
        halves(
            data,
            #[inline(always)]
            |x, y| ring.split(ring.relax(x), y, w),
        );
    }
    let chunk = top.min(CACHED);
    for start in (0..total).step_by(chunk) {
        let mut size = top;
        while size >= 4 {
            if start & (size - 1) == 0 {
                let first = (block * total + start) >> size.ilog2();
                for (i, part) in data[start..][..size.max(chunk)].chunks_exact_mut(size).enumerate()
                {
                    let w = block_twiddles(twiddles, first + i);
                    quarters(
                        part,
                        #[inline(always)]
                        |x| split_twice(ring, x, w),
                    );
                }
            }
            size /= 4;
        }
        leaves(
            &mut data[start..][..chunk],
            block * total + start,
            twiddles,
            #[inline(always)]
            |x, w| split_twice(ring, Vector::transpose(x), w),
        );
    }
}

/// Undoes [`forward`], up to the scaling of [`Butterflies::merge`] on each level.
#[inline(always)]
pub fn inverse<B: Butterflies>(ring: B, data: &mut [Quad], block: usize, twiddles: &[u64]) {
    let total = data.len();
    let top = 1 << (total.ilog2() & !1);
    let chunk = top.min(CACHED);
    for end in (chunk..=total).step_by(chunk) {
        leaves(
            &mut data[end - chunk..end],
            block * total + end - chunk,
            twiddles,
            #[inline(always)]
            |x, w| Vector::transpose(merge_twice(ring, x, w)),
        );
        let mut size = 4;
        while size <= top && end & (size - 1) == 0 {
            let start = end - size.max(chunk);
            let first = (block * total + start) >> size.ilog2();
            for (i, part) in data[start..end].chunks_exact_mut(size).enumerate() {
                let w = block_twiddles(twiddles, first + i);
                quarters(
                    part,
                    #[inline(always)]
                    |x| merge_twice(ring, x, w),
                );
            }
            size *= 4;
        }
    }
    if top < total {
        merge(ring, data, twiddles[block]);
    }
}

/// One level of [`inverse`].
#[inline(always)]
pub fn merge<B: Butterflies>(ring: B, data: &mut [Quad], twiddle: u64) {
    let w = B::V::splat(twiddle);
    halves(
        data,
        #[inline(always)]
        |left, right| {
            let [x, y] = ring.merge(left, right, w);
            [ring.relax(x), y]
        },
    );
}

#[inline(always)]
fn split_twice<B: Butterflies>(ring: B, [a, b, c, d]: [B::V; 4], w: [B::V; 3]) -> [B::V; 4] {
    let ([a, c], [b, d]) = (ring.split(ring.relax(a), c, w[0]), ring.split(b, d, w[0]));
    let ([a, b], [c, d]) = (ring.split(a, b, w[1]), ring.split(c, d, w[2]));
    [a, b, c, d]
}

#[inline(always)]
fn merge_twice<B: Butterflies>(ring: B, [a, b, c, d]: [B::V; 4], w: [B::V; 3]) -> [B::V; 4] {
    let ([a, b], [c, d]) = (ring.merge(a, b, w[1]), ring.merge(c, d, w[2]));
    let ([a, c], [b, d]) = (ring.merge(a, c, w[0]), ring.merge(b, d, w[0]));
    [ring.relax(a), b, c, d]
}

#[inline(always)]
fn block_twiddles<V: Vector>(twiddles: &[u64], block: usize) -> [V; 3] {
    [V::splat(twiddles[block]), V::splat(twiddles[2 * block]), V::splat(twiddles[2 * block + 1])]
}

/// Applies `op` to each vector of the first half and its partner in the second.
#[inline(always)]
pub fn halves<V: Vector>(data: &mut [Quad], op: impl Fn(V, V) -> [V; 2]) {
    let (low, high) = data.split_at_mut(data.len() / 2);
    pairs(low, high, op);
}

#[inline(always)]
pub fn pairs<V: Vector>(low: &mut [Quad], high: &mut [Quad], op: impl Fn(V, V) -> [V; 2]) {
    for (a, b) in low.iter_mut().zip(high) {
        let [x, y] = op(V::load(a), V::load(b));
        x.store(a);
        y.store(b);
    }
}

#[inline(always)]
fn quarters<V: Vector>(data: &mut [Quad], op: impl Fn([V; 4]) -> [V; 4]) {
    let quarter = data.len() / 4;
    let (a, rest) = data.split_at_mut(quarter);
    let (b, rest) = rest.split_at_mut(quarter);
    let (c, d) = rest.split_at_mut(quarter);
    let d = &mut d[..quarter];
    for i in 0..quarter {
        let out = op([V::load(&a[i]), V::load(&b[i]), V::load(&c[i]), V::load(&d[i])]);
        store(out, [&mut a[i], &mut b[i], &mut c[i], &mut d[i]]);
    }
}

#[inline(always)]
fn store<V: Vector>(out: [V; 4], [a, b, c, d]: [&mut Quad; 4]) {
    out[0].store(a);
    out[1].store(b);
    out[2].store(c);
    out[3].store(d);
}

/// Applies `op` to each four vectors, which are the blocks from `first` on, with their twiddles.
#[inline(always)]
fn leaves<V: Vector>(
    data: &mut [Quad],
    first: usize,
    twiddles: &[u64],
    op: impl Fn([V; 4], [V; 3]) -> [V; 4],
) {
    let parents = twiddles[first..][..data.len()].as_chunks().0;
    let children = twiddles[2 * first..][..2 * data.len()].as_chunks::<4>().0.as_chunks::<2>().0;
    for ((group, parent), [low, high]) in
        data.as_chunks_mut().0.iter_mut().zip(parents).zip(children)
    {
        let [left, right] = V::deinterleave(V::load(low), V::load(high));
        let [a, b, c, d] = group;
        let out =
            op([V::load(a), V::load(b), V::load(c), V::load(d)], [V::load(parent), left, right]);
        store(out, [a, b, c, d]);
    }
}

/// `sum += a·b`, value by value.
#[inline(always)]
pub fn mul_add<B: Butterflies>(ring: B, sum: &mut [u64], a: &[u64], b: &[u64]) {
    for ((sum, a), b) in sum.as_chunks_mut().0.iter_mut().zip(a.as_chunks().0).zip(b.as_chunks().0)
    {
        let product = ring.mul(Vector::load(a), Vector::load(b));
        ring.relax(ring.add(Vector::load(sum), product)).store(sum);
    }
}

/// `target = op(target, source)`, value by value.
#[inline(always)]
pub fn combine<V: Vector>(target: &mut [u64], source: &[u64], op: impl Fn(V, V) -> V) {
    for (target, source) in target.as_chunks_mut().0.iter_mut().zip(source.as_chunks().0) {
        op(V::load(target), V::load(source)).store(target);
    }
}
