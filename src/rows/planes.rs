//! Odd characteristic: a plane for each digit.

use super::{Conjugator, Layout, Row, RowCost, RowMap, Sum};
use crate::field::layout::Grid;
use crate::field::{Digits, Field, Raw, Twist, odd};
use crate::kernel::Backend;
use crate::kernel::plain::{Plain, Word};
use crate::kernel::planes::Planar;
use core::marker::PhantomData;
use core::ops::Range;

pub struct Planes<L>(PhantomData<L>);

impl<L: Planar> Planes<L> {
    /// Adds the image of `row` under the linear map that sends basis element v to `columns[v]`.
    #[inline(always)]
    fn add_image<F: Field>(
        backend: Backend,
        sum: &mut Sum<F>,
        at: usize,
        columns: &[F],
        row: &Row<F>,
    ) {
        let planes = &row.data.view()[..F::DEGREE * row.len];
        let lanes = sum.data.view_mut::<L>();
        for u in 0..F::DEGREE {
            let mut weights = Digits::<F, L::Digit, 1>::splat(Plain::ZERO);
            weights
                .flat_mut()
                .iter_mut()
                .zip(columns)
                .for_each(|(w, c)| *w = Word::truncate(c.word(u)));
            L::add_combination(
                backend,
                &mut lanes[u * sum.stride + at..][..row.len],
                weights.flat(),
                planes,
            );
        }
    }

    /// Notes that the lanes in `range` are about to take `products` more, and reduces them first
    /// if they could overflow.
    #[inline(always)]
    fn make_room<F: Field>(sum: &mut Sum<F>, range: Range<usize>, products: u64) {
        if sum.load + products > L::capacity(F::CHARACTERISTIC) {
            for plane in sum.data.view_mut::<L>().chunks_exact_mut(sum.stride).take(F::DEGREE) {
                plane[sum.loaded.clone()]
                    .iter_mut()
                    .for_each(|lane| *lane = L::from_digit(lane.reduce(F::PRIME)));
            }
            sum.load = 0;
        }
        sum.loaded = if sum.load == 0 {
            range
        } else {
            sum.loaded.start.min(range.start)..sum.loaded.end.max(range.end)
        };
        sum.load += products;
    }
}

#[inline(always)]
fn transpose<F: Field, T>(
    planes: &mut [T],
    stride: usize,
    values: &[F],
    convert: impl Fn(u64) -> T,
) {
    for u in 0..F::DEGREE {
        planes[u * stride..]
            .iter_mut()
            .zip(values)
            .for_each(|(slot, c)| *slot = convert(c.word(u)));
    }
}

impl<F: Field, L: Planar> Layout<F> for Planes<L> {
    fn cost(backend: Backend) -> RowCost {
        let degree = F::DEGREE as f32;
        let (product, reduction) = match (size_of::<L>(), backend.is_avx2()) {
            (2, true) => (0.07, 0.2),
            (2, false) => (0.17, 0.4),
            (8, true) => (0.33, 3.0),
            (8, false) => (1.0, 3.0),
            _ => (2.5, 0.0),
        };
        let entry = degree * degree * (product + reduction / L::capacity(F::CHARACTERISTIC) as f32)
            + degree * product / 2.0;
        RowCost {
            call: 40.0 + 15.0 * degree + (2.0 + 8.0 * product) * degree * degree,
            entry,
            convert: degree * (2.0 + 3.0 * product),
        }
    }

    fn reset(sum: &mut Sum<F>, values: &[F], capacity: usize) {
        (sum.stride, sum.load) = (capacity.next_multiple_of(L::BLOCK) + L::BLOCK, 0);
        transpose(sum.data.zeroed(F::DEGREE * sum.stride), sum.stride, values, L::from_digit);
    }

    #[inline]
    fn get(sum: &Sum<F>, i: usize) -> F {
        let lanes = sum.data.view::<L>();
        F::from_words(
            #[inline(always)]
            |u| lanes[u * sum.stride + i].reduce_vartime(F::PRIME),
        )
    }

    fn read(sum: &Sum<F>, out: &mut [F]) {
        const RUN: usize = 32;
        let lanes = sum.data.view::<L>();
        Backend::current().run(
            #[inline(always)]
            |_| {
                let mut digits = Digits::<F, L::Digit, RUN>::splat(Plain::ZERO);
                let digits = digits.flat_mut();
                for (k, run) in out.chunks_mut(RUN).enumerate() {
                    let len = run.len().next_multiple_of(L::BLOCK);
                    for u in 0..F::DEGREE {
                        L::reduce_into(
                            F::PRIME,
                            &mut digits[u * RUN..][..len],
                            &lanes[u * sum.stride + k * RUN..][..len],
                        );
                    }
                    for (c, i) in run.iter_mut().zip(0..RUN) {
                        *c = F::from_words(|u| digits[u * RUN + i].widen());
                    }
                }
            },
        );
    }

    fn load(row: &mut Row<F>, values: &[F]) {
        row.len = values.len().next_multiple_of(L::BLOCK);
        transpose(row.data.zeroed(F::DEGREE * row.len), row.len, values, L::Digit::truncate);
    }

    fn settle(row: &mut Row<F>, sum: &Sum<F>, range: Range<usize>) {
        let len = range.len().next_multiple_of(L::BLOCK);
        let (digits, lanes) = (row.data.resize(F::DEGREE * len), sum.data.view::<L>());
        row.len = len;
        Backend::current().run(
            #[inline(always)]
            |_| {
                for u in 0..F::DEGREE {
                    L::reduce_into(
                        F::PRIME,
                        &mut digits[u * len..][..len],
                        &lanes[u * sum.stride + range.start..][..len],
                    );
                }
            },
        );
    }

    fn add(sum: &mut Sum<F>, at: usize, c: F, row: &Row<F>) {
        Backend::current().run(
            #[inline(always)]
            move |backend| {
                let mut columns = Digits::<F, F, 1>::splat(c);
                let columns = columns.flat_mut();
                for v in 1..F::DEGREE {
                    columns[v] = odd::shift(columns[v - 1]);
                }
                Self::make_room(sum, at..at + row.len, F::DEGREE as u64);
                Self::add_image(backend, sum, at, columns, row);
            },
        );
    }

    fn prepare(twist: Twist<F>, _: usize) -> RowMap<F> {
        RowMap::plain(Conjugator::tabulated(twist))
    }

    fn map(map: &mut RowMap<F>, image: &mut Row<F>, row: &Row<F>) {
        Self::reset(&mut map.scratch, &[], row.len);
        Backend::current().run(
            #[inline(always)]
            |backend| {
                Self::add_image(
                    backend,
                    &mut map.scratch,
                    0,
                    &map.conjugator.table()[..F::DEGREE],
                    row,
                )
            },
        );
        Self::settle(image, &map.scratch, 0..row.len);
    }
}
