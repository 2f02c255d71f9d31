//! Monomial orders, each as a list of keys that are compared in turn.

use crate::budget::require;

/// An order on the monomials in a list of variables, of which the first is the largest.
#[derive(Clone, PartialEq, Eq, Debug)]
pub(crate) enum MonomialOrder {
    DegRevLex,
    Lex,
    /// Degrevlex in each block, by the sizes of the blocks. The variables that are left make a last block.
    Blocks(Vec<usize>),
    /// The weighted degree by each row, and then degrevlex. A missing weight is zero.
    Weights(Vec<Vec<u32>>),
}

#[derive(Clone, Debug)]
pub(super) enum Measure {
    Exponent(usize),
    /// A weight for each variable, or for the first few.
    Weighted(Vec<u32>),
}

#[derive(Clone, Debug)]
pub(super) struct Key {
    pub(super) measure: Measure,
    /// Whether the monomial that measures more is the smaller.
    pub(super) is_reversed: bool,
}

impl Key {
    pub(super) fn exponent(variable: usize) -> Key {
        Key { measure: Measure::Exponent(variable), is_reversed: false }
    }

    /// The degree in a range of variables.
    pub(super) fn degree(variables: std::ops::Range<usize>) -> Key {
        let weights = (0..variables.end).map(|i| u32::from(i >= variables.start)).collect();
        Key { measure: Measure::Weighted(weights), is_reversed: false }
    }

    pub(super) fn reversed(self) -> Key {
        Key { is_reversed: true, ..self }
    }
}

impl MonomialOrder {
    /// The exponent of each of the `count` variables is among the keys once.
    pub(super) fn keys(&self, count: usize) -> Vec<Key> {
        let block = |start, end| {
            std::iter::once(Key::degree(start..end))
                .chain((start..end).rev().map(|i| Key::exponent(i).reversed()))
        };
        match self {
            MonomialOrder::DegRevLex => block(0, count).collect(),
            MonomialOrder::Lex => (0..count).map(Key::exponent).collect(),
            MonomialOrder::Blocks(sizes) => {
                let (mut keys, mut start) = (Vec::new(), 0);
                for &size in sizes {
                    require(size <= count - start, "the blocks have more variables than the ideal");
                    keys.extend(block(start, start + size));
                    start += size;
                }
                keys.extend(block(start, count));
                keys
            }
            MonomialOrder::Weights(rows) => {
                require(rows.iter().all(|row| row.len() <= count), "there are more weights than variables");
                let key =
                    |row: &Vec<u32>| Key { measure: Measure::Weighted(row.clone()), is_reversed: false };
                rows.iter().map(key).chain(block(0, count)).collect()
            }
        }
    }
}
