//! The primes for one computation. Where they start depends on the input, so that a run repeats, and yet no input
//! is unlucky by design.

use std::hash::{Hash, Hasher};

use crate::budget::{Error, raise};
use crate::ideal::elimination::Batch;
use crate::ideal::system::System;
use crate::number::{Field, Int, Rng, WordField, primes};

const TOP: u64 = 1 << 31;
const SPREAD: u64 = 1 << 28;

pub(in crate::ideal) struct Supply(Box<dyn Iterator<Item = WordField>>);

impl Supply {
    pub(in crate::ideal) fn new(input: &System) -> Supply {
        Supply::seeded(input.polys.iter().flat_map(|p| &p.coefficients))
    }

    pub(in crate::ideal) fn seeded<'a>(coefficients: impl IntoIterator<Item = &'a Int>) -> Supply {
        #[cfg(test)]
        if IS_FIXED.get() {
            return Supply(Box::new(primes::half_words_below(TOP)));
        }
        let mut hasher = rustc_hash::FxHasher::default();
        coefficients.into_iter().for_each(|c| c.hash(&mut hasher));
        Supply(Box::new(primes::half_words_below(TOP - Rng::seeded(hasher.finish()).below(SPREAD))))
    }

    /// There are enough for numbers of a billion bits.
    fn next(&mut self) -> WordField {
        crate::budget::poll(1000);
        self.0.next().unwrap_or_else(|| raise(Error::OverLimit("the supply of primes has run out".into())))
    }

    /// The next prime that divides no coefficient.
    pub(in crate::ideal) fn keeping_terms(&mut self, system: &System) -> WordField {
        loop {
            let field = self.next();
            if system.polys.iter().flat_map(|p| &p.coefficients).all(|c| field.reduce(c) != 0) {
                return field;
            }
        }
    }

    pub(in crate::ideal) fn batch(&mut self) -> Batch {
        Batch::new(std::array::from_fn(|_| self.next()))
    }
}

#[cfg(test)]
thread_local! {
    static IS_FIXED: std::cell::Cell<bool> = const { std::cell::Cell::new(false) };
}

/// Runs `work` with every supply starting at the top, and gives it the first primes.
#[cfg(test)]
pub(in crate::ideal) fn with_fixed_primes(work: impl FnOnce(&[u64])) {
    IS_FIXED.set(true);
    work(&primes::half_words_below(TOP).take(32).map(|field| field.prime()).collect::<Vec<_>>());
    IS_FIXED.set(false);
}
