//! A field hands out generators. It holds on to none but pi and e: the elements own the rest.

use std::hash::{Hash, Hasher};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, OnceLock, Weak};

use rustc_hash::FxHashMap;

use super::constants;
use super::generator::{Kind, MAX_INDEX};
use super::location::Range;
use super::lock::lock;
use super::tower::{Generator, Nature, Root};
use super::transcendental::Transcendental;
use crate::budget::{limits, require};
use crate::mpoly::Poly;
use crate::number::Ratio;

#[derive(Clone, Default)]
pub(crate) struct Field(Arc<State>);

#[derive(Default)]
struct State {
    /// The generators made so far, by kind.
    counts: [AtomicU64; 3],
    pi: OnceLock<Arc<Generator>>,
    e: OnceLock<Arc<Generator>>,
    /// The living roots by polynomial, range and rank, so that asking twice does not raise the degree of a tower.
    roots: Mutex<FxHashMap<(Poly, Range, usize), Weak<Generator>>>,
}

impl Hash for Field {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Arc::as_ptr(&self.0).hash(state);
    }
}

impl Field {
    pub(crate) fn is_same(&self, other: &Field) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    pub(super) fn require_same(&self, other: &Field) {
        require(self.is_same(other), "the numbers belong to different fields");
    }

    pub(super) fn pi_generator(&self) -> Arc<Generator> {
        let make = || self.named_constant("pi", Transcendental::Constant(constants::pi, Mutex::default()));
        self.0.pi.get_or_init(make).clone()
    }

    pub(super) fn e_generator(&self) -> Arc<Generator> {
        let make = || self.named_constant("e", Transcendental::Constant(constants::e, Mutex::default()));
        self.0.e.get_or_init(make).clone()
    }

    pub(super) fn transcendental_generator(
        &self,
        name: &str,
        enclose: impl Fn(u64) -> (Ratio, Ratio) + Send + Sync + 'static,
    ) -> Arc<Generator> {
        let source = Transcendental::Callback(Box::new(enclose), Mutex::default());
        self.named_constant(name, source)
    }

    pub(super) fn infinitesimal_generator(&self, name: &str) -> Arc<Generator> {
        self.generate(Kind::Infinitesimal, Nature::Infinitesimal(name.to_owned()))
    }

    pub(super) fn root_generator(&self, root: Root) -> Arc<Generator> {
        let key = (root.original.clone(), root.range.clone(), root.encoding.as_ref().map_or(0, |e| e.rank));
        let known = lock(&self.0.roots).get(&key).and_then(Weak::upgrade);
        known.unwrap_or_else(|| {
            let generator = self.generate(Kind::Algebraic, Nature::Algebraic(Box::new(root)));
            let mut roots = lock(&self.0.roots);
            if roots.len() == roots.capacity() {
                roots.retain(|_, root| root.strong_count() > 0);
                let living = roots.len();
                roots.reserve(living);
            }
            roots.insert(key, Arc::downgrade(&generator));
            generator
        })
    }

    fn named_constant(&self, name: &str, source: Transcendental) -> Arc<Generator> {
        self.generate(Kind::Transcendental, Nature::Transcendental(name.to_owned(), source))
    }

    fn generate(&self, kind: Kind, nature: Nature) -> Arc<Generator> {
        let count = self.0.counts[kind as usize].fetch_add(1, Ordering::Relaxed) + 1;
        let index = limits::check("number of extensions", count, MAX_INDEX.into()) as u32;
        Arc::new(Generator { var: kind.var(index), nature })
    }
}
