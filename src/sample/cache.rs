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
const SMALL_GENERATION_WORDS: usize = 1 << 16;
/// Larger entries took a good part of a millisecond or more. They have generations of their own, 64 MiB in all, which
/// the flood of small ones does not sweep.
const MAX_SMALL_WORDS: usize = 1 << 11;
const LARGE_GENERATION_WORDS: usize = 1 << 20;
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

struct Table<K, V>(Mutex<Tiers<K, V>>);

struct Tiers<K, V> {
    small: Generations<K, V>,
    large: Generations<K, V>,
}

struct Entry<K, V> {
    key: K,
    value: V,
    words: usize,
}

/// By the hash of the key, so that each key is hashed once. Keys that collide displace each other.
type Generation<K, V> = FxHashMap<u64, Box<Entry<K, V>>>;

/// Entries go into the young generation. When that is full it becomes the old one, whose entries are dropped
/// unless they were used meanwhile.
struct Generations<K, V> {
    young: Generation<K, V>,
    old: Generation<K, V>,
    young_words: usize,
    max_words: usize,
}

impl<K: Eq, V: Clone> Generations<K, V> {
    fn new(max_words: usize) -> Self {
        Generations { young: FxHashMap::default(), old: FxHashMap::default(), young_words: 0, max_words }
    }

    fn find(&mut self, hash: u64, key: &K) -> Option<V> {
        if let Some(entry) = self.young.get(&hash).filter(|entry| entry.key == *key) {
            return Some(entry.value.clone());
        }
        let survivor = self.old.remove(&hash).filter(|entry| entry.key == *key)?;
        let value = survivor.value.clone();
        self.insert(hash, survivor);
        Some(value)
    }

    fn insert(&mut self, hash: u64, entry: Box<Entry<K, V>>) {
        if entry.words > self.max_words {
            return;
        }
        if self.young_words + entry.words > self.max_words {
            std::mem::swap(&mut self.young, &mut self.old);
            self.young.clear();
            self.young_words = 0;
        }
        self.young_words += entry.words;
        self.young.insert(hash, entry);
    }
}

impl<K: Eq, V: Clone> Default for Table<K, V> {
    fn default() -> Self {
        let [small, large] = [SMALL_GENERATION_WORDS, LARGE_GENERATION_WORDS].map(Generations::new);
        Table(Mutex::new(Tiers { small, large }))
    }
}

impl<K: Hash + Eq, V: Clone> Table<K, V> {
    /// It never waits: in a forked child, the thread that holds the lock may not exist. An unwinding leaves the
    /// generations sound, as each change to them is one insertion or removal.
    fn try_lock(&self) -> Option<MutexGuard<'_, Tiers<K, V>>> {
        match self.0.try_lock() {
            Ok(tiers) => Some(tiers),
            Err(TryLockError::Poisoned(poisoned)) => Some(poisoned.into_inner()),
            Err(TryLockError::WouldBlock) => None,
        }
    }

    fn get(&self, key: K, compute: impl FnOnce(&K) -> V, words: impl FnOnce(&V) -> usize) -> V {
        let hash = FxBuildHasher.hash_one(&key);
        let Some(mut tiers) = self.try_lock() else { return compute(&key) };
        if let Some(value) = tiers.small.find(hash, &key).or_else(|| tiers.large.find(hash, &key)) {
            return value;
        }
        drop(tiers);
        let value = compute(&key);
        let entry = Box::new(Entry { key, value: value.clone(), words: ENTRY_WORDS + words(&value) });
        if let Some(mut tiers) = self.try_lock() {
            let tier = if entry.words <= MAX_SMALL_WORDS { &mut tiers.small } else { &mut tiers.large };
            tier.insert(hash, entry);
        }
        value
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Asks for an entry of so many words, and tells whether the table had it.
    fn is_hit(table: &Table<usize, usize>, key: usize, words: usize) -> bool {
        let mut is_hit = true;
        assert_eq!(table.get(key, |key| (is_hit = false, key + 1).1, |_| words), key + 1);
        is_hit
    }

    #[test]
    fn small_entries_displace_each_other_and_no_large_one() {
        let table = Table::default();
        assert!(!is_hit(&table, 0, 4 * SMALL_GENERATION_WORDS) && !is_hit(&table, 1, 1));
        assert!((2..SMALL_GENERATION_WORDS).all(|key| !is_hit(&table, key, 1)));
        assert!(is_hit(&table, 0, 4 * SMALL_GENERATION_WORDS) && !is_hit(&table, 1, 1));
    }

    #[test]
    fn large_entries_stay_while_they_are_used_and_within_the_bound() {
        let (table, words) = (Table::default(), LARGE_GENERATION_WORDS / 4);
        assert!(!is_hit(&table, 0, words));
        assert!((1..20).all(|key| !is_hit(&table, key, words) && is_hit(&table, 0, words)));
        assert!(!is_hit(&table, 12, words));
        assert!((0..2).all(|_| !is_hit(&table, 99, LARGE_GENERATION_WORDS)));
    }
}
