//! A field hands out generators. It holds on to none but pi and e: the elements own the rest.

use std::hash::{Hash, Hasher};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, OnceLock, Weak};

use rustc_hash::FxHashMap;

use super::generator::{Generator, Kind, MAX_INDEX, Nature};
use super::root::{Range, Root};
use super::tower::Tower;
use super::transcendental::Transcendental;
use super::{Element, constants, lock};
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

    pub(crate) fn rational(&self, value: Ratio) -> Element {
        let (numerator, denominator) = value.into_parts();
        Element::coprime(self, &Tower::default(), Poly::constant(numerator), Poly::constant(denominator))
    }

    pub(crate) fn pi(&self) -> Element {
        let make = || self.named_constant("pi", Transcendental::Constant(constants::pi, Mutex::default()));
        Element::generator(self, self.0.pi.get_or_init(make))
    }

    pub(crate) fn e(&self) -> Element {
        let make = || self.named_constant("e", Transcendental::Constant(constants::e, Mutex::default()));
        Element::generator(self, self.0.e.get_or_init(make))
    }

    /// `enclose(bits)` gives bounds on the number that close in on it as `bits` grows.
    pub(crate) fn transcendental(
        &self,
        name: &str,
        enclose: impl Fn(u64) -> (Ratio, Ratio) + Send + Sync + 'static,
    ) -> Element {
        let source = Transcendental::Callback(Box::new(enclose), Mutex::default());
        Element::generator(self, &self.named_constant(name, source))
    }

    pub(crate) fn infinitesimal(&self, name: &str) -> Element {
        Element::generator(self, &self.generate(Kind::Infinitesimal, Nature::Infinitesimal(name.to_owned())))
    }

    pub(super) fn adjoin(&self, root: Root) -> Element {
        let key = (root.original.clone(), root.range.clone(), root.encoding.as_ref().map_or(0, |e| e.rank));
        let known = lock(&self.0.roots).get(&key).and_then(Weak::upgrade);
        let generator = known.unwrap_or_else(|| {
            let generator = self.generate(Kind::Algebraic, Nature::Algebraic(Box::new(root)));
            let mut roots = lock(&self.0.roots);
            if roots.len() == roots.capacity() {
                roots.retain(|_, root| root.strong_count() > 0);
                let living = roots.len();
                roots.reserve(living);
            }
            roots.insert(key, Arc::downgrade(&generator));
            generator
        });
        Element::generator(self, &generator)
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
