//! Products that are dense in the lowest variables. Terms that agree in the others form a group, and each group
//! of the product is summed in an array that the low bits of the key index.

use super::accumulator::{ONE_WORD_BITS, TWO_WORD_BITS, ThreeWords, WordAccumulator, height_bits};
use super::{Bits, Packed};
use crate::budget::{claim_words, poll};
use crate::number::{Int, Ring};

/// The array has at most this many bits of index, so that its used part stays in the cache.
const MAX_INDEX_BITS: u32 = 15;
/// Sorting the pairs of groups must be a small part of the work.
const MIN_PRODUCTS_PER_PAIR: usize = 64;
const MIN_PRODUCTS: usize = 1 << 14;

type Terms = Packed<Bits<u64>>;

/// The high bits of a key, and the terms under them with their low bits.
type Group = (u64, Vec<(usize, i64)>);

fn groups(terms: &Terms, mask: u64) -> Option<Vec<Group>> {
    let group = |run: &[(u64, Int)]| {
        let terms = run.iter().map(|(key, c)| Some(((key & mask) as usize, c.small()?)));
        Some((run[0].0 & !mask, terms.collect::<Option<_>>()?))
    };
    terms.chunk_by(|a, b| a.0 & !mask == b.0 & !mask).map(group).collect()
}

/// The product, if the coefficients are words and the groups are full enough for this method to be the quickest.
pub(super) fn multiply(packing: &Bits<u64>, a: &Terms, b: &Terms, ring: &Ring) -> Option<Terms> {
    if a.len() * b.len() < MIN_PRODUCTS {
        return None;
    }
    match height_bits(a) + height_bits(b) + u64::from(a.len().min(b.len()).ilog2()) {
        ..ONE_WORD_BITS => by_groups::<i64>(packing, a, b, ring),
        ONE_WORD_BITS..TWO_WORD_BITS => by_groups::<i128>(packing, a, b, ring),
        _ => by_groups::<ThreeWords>(packing, a, b, ring),
    }
}

fn by_groups<A: WordAccumulator>(packing: &Bits<u64>, a: &Terms, b: &Terms, ring: &Ring) -> Option<Terms> {
    let products = a.len() * b.len();
    let mask = packing.low_fields(MAX_INDEX_BITS)?;
    let (a, b) = (groups(a, mask)?, groups(b, mask)?);
    if a.len() * b.len() * MIN_PRODUCTS_PER_PAIR > products {
        return None;
    }
    let mut pairs: Vec<_> =
        a.iter().flat_map(|f| b.iter().map(move |g| (f.0 + g.0, &f.1[..], &g.1[..]))).collect();
    poll(20 * pairs.len());
    pairs.sort_unstable_by_key(|pair| !pair.0);
    type Pair<'a> = (u64, &'a [(usize, i64)], &'a [(usize, i64)]);
    let reach = |run: &[Pair]| run.iter().map(|(_, f, g)| f[0].0 + g[0].0 + 1).max().unwrap_or(0);
    let runs = pairs.chunk_by(|x, y| x.0 == y.0);
    if runs.clone().map(reach).sum::<usize>() > products {
        return None;
    }
    let (mut sums, mut product) = (vec![A::default(); mask as usize + 1], Vec::new());
    for run in runs {
        for &(_, f, g) in run {
            let (short, long) = if f.len() <= g.len() { (f, g) } else { (g, f) };
            for &(offset, c) in short {
                poll(long.len());
                let row = &mut sums[offset..];
                long.iter().for_each(|&(index, d)| row[index].add_words(c, d));
            }
        }
        claim_words(product.len(), 9);
        let filled = sums[..reach(run)].iter_mut().enumerate().rev().filter(|(_, sum)| **sum != A::default());
        let terms =
            filled.map(|(index, sum)| (run[0].0 + index as u64, std::mem::take(sum).into_element(ring)));
        product.extend(terms.filter(|(_, c)| !c.is_zero()));
    }
    Some(product)
}
