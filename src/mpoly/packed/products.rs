//! Sums of products by hashing. Long ones go through the result in bands of keys, so that the table stays in
//! the cache (as in Biscani's Piranha).

use super::accumulator::{Accumulator, TWO_WORD_BITS, ThreeWords, height_bits, times};
use super::four_words::{FACTOR_BITS, FourWords, SUM_BITS};
use super::table::Table;
use super::{Packed, Packing};
use crate::budget::poll;
use crate::number::{Int, Ring, Rng};

/// Term products in a band, at least. Each band also costs a visit to every row.
const BAND_PRODUCTS: usize = 1 << 15;
const BAND_PRODUCTS_PER_ROW: usize = 16;
/// Random products drawn for each band, to place its edges.
const SAMPLES_PER_BAND: usize = 8;

pub(crate) struct Product<'a, T> {
    pub(crate) factors: [&'a T; 2],
    pub(crate) is_negated: bool,
}

impl<'a, T> Product<'a, T> {
    pub(crate) fn plus(a: &'a T, b: &'a T) -> Self {
        Product { factors: [a, b], is_negated: false }
    }

    pub(crate) fn minus(a: &'a T, b: &'a T) -> Self {
        Product { factors: [a, b], is_negated: true }
    }
}

/// One term of the shorter factor, and what is left of the longer.
struct Row<'a, K> {
    key: &'a K,
    coefficient: Int,
    rest: &'a [(K, Int)],
}

pub(crate) fn sum_of_products<P: Packing>(
    packing: &P,
    products: &[Product<Packed<P>>],
    ring: &Ring,
) -> Packed<P> {
    let mut rows =
        Vec::with_capacity(products.iter().map(|p| p.factors[0].len().min(p.factors[1].len())).sum());
    let (mut product_bits, mut factor_bits) = (0, 0);
    for &Product { factors: [a, b], is_negated } in products {
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        if short.is_empty() {
            continue;
        }
        let bits = [height_bits(short), height_bits(long)];
        (product_bits, factor_bits) =
            (product_bits.max(bits[0] + bits[1]), factor_bits.max(bits[0]).max(bits[1]));
        rows.extend(short.iter().map(|(key, c)| Row {
            key,
            coefficient: if is_negated { -c } else { c.clone() },
            rest: long,
        }));
    }
    let sum: Packed<P> = match &rows[..] {
        [] => Vec::new(),
        [row] => {
            let terms =
                row.rest.iter().map(|(key, c)| (P::mul(row.key, key), times(c, &row.coefficient, ring)));
            let mut terms: Packed<P> = terms.collect();
            terms.retain(|(_, c)| !c.is_zero());
            terms
        }
        _ if factor_bits < 64 && product_bits + u64::from(rows.len().ilog2()) < TWO_WORD_BITS => {
            accumulate::<P, i128>(rows, 1, ring)
        }
        _ if factor_bits < 64 => accumulate::<P, ThreeWords>(rows, 2, ring),
        _ if factor_bits <= FACTOR_BITS && product_bits + u64::from(rows.len().ilog2()) < SUM_BITS => {
            accumulate::<P, FourWords>(rows, 4, ring)
        }
        _ => accumulate::<P, Int>(rows, 10 + (factor_bits as usize / 64).pow(2), ring),
    };
    assert!(sum.iter().all(|(key, _)| packing.fits(key)), "a degree passed its bound");
    sum
}

fn accumulate<P: Packing, A: Accumulator>(mut rows: Vec<Row<P::Key>>, cost: usize, ring: &Ring) -> Packed<P> {
    let count: usize = rows.iter().map(|row| row.rest.len()).sum();
    let edges = band_edges::<P>(&rows, count / BAND_PRODUCTS.max(BAND_PRODUCTS_PER_ROW * rows.len()));
    let mut table = Table::<P, A>::with_capacity(count.min(256));
    let mut sum = Vec::new();
    for edge in edges.iter().chain([&P::Key::default()]) {
        for row in &mut rows {
            let in_band = |(key, _): &(P::Key, Int)| P::mul(row.key, key) >= *edge;
            if !row.rest.first().is_some_and(in_band) {
                continue;
            }
            let len = if edges.is_empty() { row.rest.len() } else { gallop(row.rest, in_band) };
            let band;
            (band, row.rest) = row.rest.split_at(len);
            poll(len * cost);
            table.reserve(len);
            for (key, c) in band {
                let index = table.index(P::mul(row.key, key));
                table.entries[index].1.add_product(&row.coefficient, c);
            }
        }
        sum.reserve(table.entries.len());
        sum.extend(
            table.drain_sorted().map(|(key, c)| (key, c.into_element(ring))).filter(|(_, c)| !c.is_zero()),
        );
    }
    sum
}

/// The length of the prefix that satisfies `test`, in time logarithmic in that length.
pub(super) fn gallop<T>(items: &[T], test: impl Fn(&T) -> bool) -> usize {
    let mut bound = 16;
    while bound < items.len() && test(&items[bound]) {
        bound *= 4;
    }
    items[..bound.min(items.len())].partition_point(test)
}

/// Falling keys that cut the products into about equal bands.
fn band_edges<P: Packing>(rows: &[Row<P::Key>], bands: usize) -> Vec<P::Key> {
    if bands < 2 {
        return Vec::new();
    }
    let mut rng = Rng::new();
    let mut draw = |_| {
        let row = &rows[rng.below(rows.len() as u64) as usize];
        P::mul(row.key, &row.rest[rng.below(row.rest.len() as u64) as usize].0)
    };
    let mut samples: Vec<P::Key> = (0..bands * SAMPLES_PER_BAND).map(&mut draw).collect();
    samples.sort_unstable();
    samples.into_iter().rev().step_by(SAMPLES_PER_BAND).skip(1).collect()
}
