//! Eight primes at once, as if they made one field.
//!
//! A computation over Q takes the same branches modulo all but a few primes. Where the lanes would part, an element
//! is neither zero nor a unit, and the attempt to invert it gives up the batch.

use super::Row;
use super::single::SingleRow;
use super::sums::{Sums, product};
use crate::ideal::give_up::give_up;
use crate::number::lanes::{LANES, LaneRing, Lanes, is_unit, vectorized};
use crate::number::{Field, Int, Rng, WordField};

pub(in crate::ideal) struct Batch {
    pub(in crate::ideal) ring: LaneRing,
    bounds: Sums,
}

impl Batch {
    pub(in crate::ideal) fn new(fields: [WordField; LANES]) -> Batch {
        let ring = LaneRing::new(fields);
        Batch { bounds: Sums::bounds(&ring), ring }
    }

    /// Divides by the first coefficient.
    pub(in crate::ideal) fn make_monic(&self, row: &mut [Lanes]) {
        if row[0] == self.ring.one {
            return;
        }
        let inverse = self.inverse(&row[0]);
        vectorized(
            #[inline(always)]
            || {
                for entry in row {
                    *entry = self.ring.times(entry, &inverse);
                }
            },
        );
    }
}

impl Field for Batch {
    type Elem = Lanes;

    /// That of the first prime: it only tells that the field is large.
    fn order(&self) -> Int {
        self.ring.fields[0].order()
    }

    fn zero(&self) -> Lanes {
        [0; LANES]
    }

    fn one(&self) -> Lanes {
        self.ring.one
    }

    fn reduce(&self, value: &Int) -> Lanes {
        self.ring.reduce(value)
    }

    fn random(&self, rng: &mut Rng) -> Lanes {
        self.ring.fields.map(|field| rng.below(field.prime()) as u32)
    }

    #[inline]
    fn add(&self, a: &Lanes, b: &Lanes) -> Lanes {
        self.ring.plus(a, b)
    }

    #[inline]
    fn sub(&self, a: &Lanes, b: &Lanes) -> Lanes {
        self.ring.minus(a, b)
    }

    #[inline]
    fn mul(&self, a: &Lanes, b: &Lanes) -> Lanes {
        self.ring.times(a, b)
    }

    fn inverse(&self, a: &Lanes) -> Lanes {
        if !is_unit(a) {
            give_up();
        }
        let mut inverse = [*a];
        self.ring.invert_all(&mut inverse);
        inverse[0]
    }

    fn cost(&self) -> usize {
        2
    }

    #[inline]
    fn dot<'a>(&self, mut pairs: impl Iterator<Item = (&'a Lanes, &'a Lanes)>) -> Lanes {
        vectorized(
            #[inline(always)]
            move || {
                let (mut sums, bounds) = (Sums::default(), self.bounds);
                while let Some((a, b)) = pairs.next() {
                    let Some((c, d)) = pairs.next() else {
                        sums.add(|i| product(a[i], b[i]), &bounds);
                        break;
                    };
                    sums.add(|i| product(a[i], b[i]) + product(c[i], d[i]), &bounds);
                }
                sums.value(&self.ring)
            },
        )
    }

    fn add_multiple(&self, row: &mut [Lanes], factor: &Lanes, other: &[Lanes]) {
        vectorized(
            #[inline(always)]
            || {
                let (ring, factor) = (&self.ring, *factor);
                for (a, b) in row.iter_mut().zip(other) {
                    *a = ring.plus(a, &ring.times(&factor, b));
                }
            },
        );
    }
}

impl SingleRow for Batch {
    type Entry = Lanes;
    type Total = Sums;

    fn zero(&self) -> Sums {
        Sums::default()
    }

    fn load(&self, entry: &Lanes) -> Sums {
        Sums::of(entry)
    }

    fn take_next(&self, sums: &mut [Sums]) -> Option<(usize, Lanes)> {
        vectorized(
            #[inline(always)]
            || {
                for (index, sum) in sums.iter_mut().enumerate().filter(|(_, sum)| !sum.is_empty()) {
                    let value = std::mem::take(sum).value(&self.ring);
                    if value != [0; LANES] {
                        return Some((index, value));
                    }
                }
                None
            },
        )
    }

    fn subtract(&self, value: Lanes, pivot: &Row<Lanes>, sums: &mut [Sums], _: &mut [Lanes]) -> usize {
        vectorized(
            #[inline(always)]
            || {
                let (factors, bounds) = (self.ring.negated(&value), self.bounds);
                for (column, coefficients) in pivot.entries(1) {
                    sums[column].add(|i| product(factors[i], coefficients[i]), &bounds);
                }
            },
        );
        2 * pivot.columns.len()
    }

    fn normalize(&self, row: &mut [Lanes]) {
        self.make_monic(row);
    }
}
