//! Results of costly calls, since solvers repeat about a third of them exactly. A result is a function of its key
//! alone, so the cache changes nothing but the time.

use std::hash::{BuildHasher, Hash};
use std::sync::{Mutex, MutexGuard, TryLockError};

use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

use super::{Point, Section};
use crate::mpoly::{Factorization, Order, Poly, Var};
use crate::real::{Number, Roots, real_roots};
use crate::upoly::ZPoly;

/// The words in each of the two generations of each of the four tables: 4 MiB in all.
const GENERATION_WORDS: usize = 1 << 16;
/// What an entry takes beside its polynomials.
const ENTRY_WORDS: usize = 48;
/// With fewer terms than this in its operands, a call is about as quick as a look-up.
const SQUARE_FREE_MIN_TERMS: usize = 8;
const PSC_MIN_TERM_PRODUCT: usize = 16;

#[derive(Default)]
pub(crate) struct Cache {
    roots: Table<ZPoly, Roots>,
    sections: Table<(Poly, Point), Section>,
    /// Keyed with the variables from the lowest up, and with whether the factors are split further.
    square_free: Table<(Poly, SmallVec<[Var; 8]>, bool), Factorization>,
    /// Keyed with whether all coefficients are wanted, or only the resultant.
    eliminants: Table<(Poly, Poly, Var, bool), Vec<Poly>>,
}

/// The words that numbers keep alive, with room for their factors and refinements.
fn words_of<'a>(numbers: impl Iterator<Item = &'a Number>) -> usize {
    let words = |number: &Number| match number {
        Number::Rational(q) => 4 + q.numerator().words() + q.denominator().words(),
        Number::Irrational(a) => {
            ENTRY_WORDS + 2 * (a.polynomial().words() + 4 * a.polynomial().degree()) + a.inherited_words()
        }
    };
    numbers.map(words).sum()
}

impl Cache {
    pub(super) fn real_roots(&self, f: ZPoly) -> Roots {
        let words = f.words() + 4 * f.degree();
        self.roots.get(
            f,
            |f| real_roots(f.clone()),
            |roots| words + words_of(roots.iter().map(|root| &root.0)),
        )
    }

    pub(super) fn section(
        &self,
        p: &Poly,
        free: Var,
        point: &Point,
        compute: impl FnOnce() -> Section,
    ) -> Section {
        let used = Point::new(p, Some(free), &|var| Some(Number::Irrational(point.irrational(var).clone())));
        let coordinates = words_of(used.coordinates().iter().filter_map(|coordinate| coordinate.1.as_ref()));
        self.sections.get(
            (p.clone(), used),
            |_| compute(),
            |found| p.words() + coordinates + words_of(found.roots.iter()),
        )
    }

    /// [`Poly::square_free_factors`].
    #[inline]
    pub(crate) fn square_free_factors(&self, p: &Poly, order: Order) -> Factorization {
        if p.len() < SQUARE_FREE_MIN_TERMS || p.degree(order) == 1 {
            return p.square_free_factors(order);
        }
        self.factors(p, order, false, || p.square_free_factors(order))
    }

    pub(crate) fn factors(
        &self,
        p: &Poly,
        order: Order,
        are_split: bool,
        compute: impl FnOnce() -> Factorization,
    ) -> Factorization {
        let mut vars: SmallVec<_> = p.vars().collect();
        vars.sort_unstable_by_key(|&var| order.rank(var));
        let words = |factors: &Factorization| {
            p.words() + factors.iter().filter(|f| f.0 != *p).map(|f| f.0.words()).sum::<usize>()
        };
        self.square_free.get((p.clone(), vars, are_split), |_| compute(), words)
    }

    /// [`Poly::psc`].
    pub(crate) fn psc(&self, p: &Poly, q: &Poly, var: Var) -> Vec<Poly> {
        self.eliminant(p, q, var, true, || p.psc(q, var))
    }

    /// [`Poly::resultant`].
    pub(crate) fn resultant(&self, p: &Poly, q: &Poly, var: Var) -> Poly {
        self.eliminant(p, q, var, false, || vec![p.resultant(q, var)]).swap_remove(0)
    }

    fn eliminant(
        &self,
        p: &Poly,
        q: &Poly,
        var: Var,
        all: bool,
        compute: impl FnOnce() -> Vec<Poly>,
    ) -> Vec<Poly> {
        if p.len() * q.len() < PSC_MIN_TERM_PRODUCT || p.degree_in(var) + q.degree_in(var) == 2 {
            return compute();
        }
        let words = |results: &Vec<Poly>| results.iter().chain([p, q]).map(Poly::words).sum();
        self.eliminants.get((p.clone(), q.clone(), var, all), |_| compute(), words)
    }
}

/// Entries go into the young generation. When that is full it becomes the old one, whose entries are dropped
/// unless they were used meanwhile.
struct Table<K, V>(Mutex<Generations<K, V>>);

/// By the hash of the key, so that each key is hashed once. Keys that collide displace each other.
type Generation<K, V> = FxHashMap<u64, Box<(K, V, usize)>>;

struct Generations<K, V> {
    young: Generation<K, V>,
    old: Generation<K, V>,
    young_words: usize,
}

impl<K, V> Default for Table<K, V> {
    fn default() -> Self {
        Table(Mutex::new(Generations {
            young: FxHashMap::default(),
            old: FxHashMap::default(),
            young_words: 0,
        }))
    }
}

impl<K: Hash + Eq, V: Clone> Table<K, V> {
    /// It never waits: in a forked child, the thread that holds the lock may not exist. An unwinding leaves the
    /// generations sound, as each change to them is one insertion or removal.
    fn try_lock(&self) -> Option<MutexGuard<'_, Generations<K, V>>> {
        match self.0.try_lock() {
            Ok(generations) => Some(generations),
            Err(TryLockError::Poisoned(poisoned)) => Some(poisoned.into_inner()),
            Err(TryLockError::WouldBlock) => None,
        }
    }

    fn get(&self, key: K, compute: impl FnOnce(&K) -> V, words: impl FnOnce(&V) -> usize) -> V {
        let hash = FxBuildHasher.hash_one(&key);
        let Some(mut generations) = self.try_lock() else { return compute(&key) };
        if let Some(entry) = generations.young.get(&hash).filter(|entry| entry.0 == key) {
            return entry.1.clone();
        }
        let survivor = generations.old.remove(&hash).filter(|entry| entry.0 == key);
        drop(generations);
        let entry = survivor.unwrap_or_else(|| {
            let value = compute(&key);
            let words = ENTRY_WORDS + words(&value);
            Box::new((key, value, words))
        });
        let value = entry.1.clone();
        if entry.2 <= GENERATION_WORDS
            && let Some(mut guard) = self.try_lock()
        {
            let generations = &mut *guard;
            if generations.young_words + entry.2 > GENERATION_WORDS {
                std::mem::swap(&mut generations.young, &mut generations.old);
                generations.young.clear();
                generations.young_words = 0;
            }
            generations.young_words += entry.2;
            generations.young.insert(hash, entry);
        }
        value
    }
}
