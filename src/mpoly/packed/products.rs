//! Sums of products. A few rows are merged, and more are hashed. Long sums go through the result in bands of keys,
//! so that the table stays in the cache (as in Biscani's Piranha).

use std::mem::{needs_drop, take};

use super::accumulator::{Accumulator, ONE_WORD_BITS, TWO_WORD_BITS, ThreeWords, height_bits, times};
use super::four_words::{FACTOR_BITS, FourWords, SUM_BITS};
use super::table::Table;
use super::{Packed, Packing};
use crate::budget::{claim_words, poll, poll_every};
use crate::number::{Int, Ring, Rng};

/// Merging copies the sum for each row, but needs no sorting.
const MERGE_MAX_ROWS: usize = 16;
/// Neighbouring bands are joined while they have fewer monomials than this.
const BAND_MONOMIALS: usize = 1 << 12;
/// Term products in a band, at least. Each band also costs a visit to every row.
const BAND_PRODUCTS: usize = 1 << 12;
const BAND_PRODUCTS_PER_ROW: usize = 16;
/// Random products drawn for each band, to place its edges.
const SAMPLES_PER_BAND: usize = 4;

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
            claim_words(row.rest.len(), 3 + product_bits as usize / 128);
            let terms =
                row.rest.iter().map(|(key, c)| (P::mul(row.key, key), times(c, &row.coefficient, ring)));
            let mut terms: Packed<P> = terms.collect();
            terms.retain(|(_, c)| !c.is_zero());
            terms
        }
        _ if product_bits + u64::from(rows.len().ilog2()) < ONE_WORD_BITS => {
            accumulate::<P, i64>(rows, 1, ring)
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

fn accumulate<P: Packing, A: Accumulator>(rows: Vec<Row<P::Key>>, cost: usize, ring: &Ring) -> Packed<P> {
    if rows.len() <= MERGE_MAX_ROWS {
        by_merging::<P, A>(&rows, cost, ring)
    } else {
        by_hashing::<P, A>(rows, cost, ring)
    }
}

/// About the words that a term of the sum takes, with the limbs of a typical product.
fn words_per_term<K>(rows: &[Row<K>]) -> usize {
    let limbs = |(i, row): (usize, &Row<K>)| {
        let sample = &row.rest[(2 * i + 1) * row.rest.len() / (2 * rows.len())].1;
        row.coefficient.words() + sample.words() - 2
    };
    // A vector that grows holds its old and its new buffer at once.
    let slot = 3 * size_of::<(K, Int)>() / 8;
    slot + rows.iter().enumerate().map(limbs).sum::<usize>() / rows.len()
}

/// Moves the nonzero sums to the end of `terms`.
#[inline]
fn append<K, A: Accumulator>(terms: &mut Vec<(K, Int)>, sums: &mut Vec<(K, A)>, ring: &Ring) {
    terms.reserve(sums.len());
    for (i, (key, sum)) in sums.drain(..).enumerate() {
        poll_every(i, 10);
        let c = sum.into_element(ring);
        if !c.is_zero() {
            terms.push((key, c));
        }
    }
}

fn by_merging<P: Packing, A: Accumulator>(rows: &[Row<P::Key>], cost: usize, ring: &Ring) -> Packed<P> {
    let words = if needs_drop::<A>() { words_per_term(rows) } else { 3 * size_of::<(P::Key, A)>() / 8 };
    let room = rows.iter().map(|row| row.rest.len()).sum::<usize>().min(256);
    let (mut sums, mut merged) = (Vec::<(P::Key, A)>::with_capacity(room), Vec::with_capacity(room));
    for row in rows {
        poll(sums.len() + row.rest.len() * cost);
        claim_words(sums.len() + row.rest.len(), words);
        merged.reserve(sums.len() + row.rest.len());
        let mut next = 0;
        for (key, c) in row.rest {
            let key = P::mul(row.key, key);
            while let Some(higher) = sums.get_mut(next).filter(|sum| sum.0 > key) {
                merged.push(take(higher));
                next += 1;
            }
            let same = sums.get_mut(next).filter(|sum| sum.0 == key);
            next += usize::from(same.is_some());
            let mut sum = same.map_or_else(A::default, |sum| take(&mut sum.1));
            sum.add_product(&row.coefficient, c);
            merged.push((key, sum));
        }
        merged.extend(sums[next..].iter_mut().map(take));
        sums.clear();
        std::mem::swap(&mut sums, &mut merged);
    }
    drop(merged);
    let mut terms = Vec::new();
    append(&mut terms, &mut sums, ring);
    terms
}

fn by_hashing<P: Packing, A: Accumulator>(mut rows: Vec<Row<P::Key>>, cost: usize, ring: &Ring) -> Packed<P> {
    let count: usize = rows.iter().map(|row| row.rest.len()).sum();
    let edges = band_edges::<P>(&rows, count / BAND_PRODUCTS.max(BAND_PRODUCTS_PER_ROW * rows.len()));
    let words = words_per_term(&rows);
    let mut table = Table::<P, A>::with_capacity(count.min(512));
    let (mut terms, mut edges, mut joined) = (Vec::new(), edges.iter(), 1);
    loop {
        let edge = edges.nth(joined - 1);
        for row in &mut rows {
            let len = match (edge, row.rest.first()) {
                (Some(edge), Some(first)) if P::mul(row.key, &first.0) < *edge => continue,
                (Some(edge), _) => gallop(row.rest, |(key, _)| P::mul(row.key, key) >= *edge),
                (None, _) => row.rest.len(),
            };
            let band;
            (band, row.rest) = row.rest.split_at(len);
            poll(len * cost);
            claim_words(terms.len() + table.entries.len() + len, words);
            table.reserve(len);
            for (key, c) in band {
                let index = table.index(P::mul(row.key, key));
                table.entries[index].1.add_product(&row.coefficient, c);
            }
        }
        joined = (joined * BAND_MONOMIALS / table.entries.len().max(1)).clamp(1, 2 * joined);
        table.sort();
        append(&mut terms, &mut table.entries, ring);
        if edge.is_none() {
            return terms;
        }
        table.clear();
    }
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
