//! The set of generators that a polynomial came from.

use smallvec::{SmallVec, smallvec};

#[derive(Clone, Default, Debug)]
pub(super) struct Origins(SmallVec<[u64; 2]>);

impl Origins {
    pub(super) fn single(generator: usize) -> Origins {
        let mut words = smallvec![0; generator / 64 + 1];
        words[generator / 64] = 1 << (generator % 64);
        Origins(words)
    }

    pub(super) fn union<'a>(sets: impl IntoIterator<Item = &'a Origins>) -> Origins {
        let mut union = Origins::default();
        for set in sets {
            if union.0.len() < set.0.len() {
                union.0.resize(set.0.len(), 0);
            }
            union.0.iter_mut().zip(&set.0).for_each(|(word, other)| *word |= other);
        }
        union
    }

    pub(super) fn to_vec(&self) -> Vec<usize> {
        (0..64 * self.0.len()).filter(|i| self.0[i / 64] >> (i % 64) & 1 == 1).collect()
    }
}
