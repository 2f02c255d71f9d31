//! Remembered projections. Their keys do not depend on the order of the variables.

use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use crate::budget::poll;
use crate::mpoly::{Order, Poly, Var};

/// Each of the two generations holds this many words at most: 32 MiB in all.
const GENERATION_WORDS: usize = 1 << 21;
/// What an entry takes beside its polynomials.
const ENTRY_WORDS: usize = 16;

/// The irreducible factors that are not constant, with their multiplicities. Each has a positive leading term by id.
pub(crate) type Factors = Arc<[(Poly, u32)]>;

#[derive(PartialEq, Eq, Hash)]
enum Key {
    Factors(Poly),
    Discriminant(Poly, Var),
    Resultant(Poly, Poly, Var),
}

#[derive(Default)]
pub(crate) struct Projections(Mutex<Generations>);

/// When the young generation is full it becomes the old one, whose entries go unless they are used meanwhile.
#[derive(Default)]
struct Generations {
    young: FxHashMap<Key, Factors>,
    old: FxHashMap<Key, Factors>,
    young_words: usize,
}

impl Projections {
    pub(crate) fn factors(&self, p: &Poly) -> Factors {
        if p.is_constant() || p.is_linear() {
            return factor(p);
        }
        self.recall(Key::Factors(p.clone()), p.words(), || p.clone())
    }

    /// The factors of the discriminant of an irreducible polynomial.
    pub(crate) fn discriminant(&self, f: &Poly, var: Var) -> Factors {
        if f.degree_in(var) < 2 || f.table().len() == 1 {
            return Factors::default();
        }
        self.recall(Key::Discriminant(f.clone(), var), f.words(), || {
            f.resultant(&f.derivative(var), var).div_exact(&f.leading_coefficient(var))
        })
    }

    /// The factors of the resultant of two irreducible polynomials. There are none if the two are the same.
    pub(crate) fn resultant(&self, f: &Poly, g: &Poly, var: Var) -> Factors {
        if f.table().len() + g.table().len() == 2 || f == g {
            return Factors::default();
        }
        let (f, g) = if f.compare(g, Order::BY_ID).is_lt() { (f, g) } else { (g, f) };
        self.recall(Key::Resultant(f.clone(), g.clone(), var), f.words() + g.words(), || f.resultant(g, var))
    }

    fn recall(&self, key: Key, key_words: usize, product: impl FnOnce() -> Poly) -> Factors {
        poll(key_words);
        let lock = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(factors) = lock().young.get(&key) {
            return factors.clone();
        }
        let survivor = lock().old.remove(&key);
        let factors = survivor.unwrap_or_else(|| factor(&product()));
        let words = ENTRY_WORDS + key_words + factors.iter().map(|(f, _)| f.words()).sum::<usize>();
        if words <= GENERATION_WORDS {
            let known = &mut *lock();
            if known.young_words + words > GENERATION_WORDS {
                (known.old, known.young_words) = (std::mem::take(&mut known.young), 0);
            }
            known.young_words += words;
            known.young.insert(key, factors.clone());
        }
        factors
    }
}

fn factor(p: &Poly) -> Factors {
    if p.is_linear() {
        return [(p.div_int(&p.integer_content()).with_positive_lead(Order::BY_ID), 1)].into();
    }
    p.irreducible_factors(Order::BY_ID).into_iter().filter(|(f, _)| !f.is_constant()).collect()
}
