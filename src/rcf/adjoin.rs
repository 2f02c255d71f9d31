//! The elements that all others are made of.

use super::element::Element;
use super::field::Field;
use super::tower::{Root, Tower};
use crate::mpoly::Poly;
use crate::number::Ratio;

impl Field {
    pub(crate) fn rational(&self, value: Ratio) -> Element {
        let (numerator, denominator) = value.into_parts();
        Element::coprime(self, &Tower::default(), Poly::constant(numerator), Poly::constant(denominator))
    }

    pub(crate) fn pi(&self) -> Element {
        Element::generator(self, &self.pi_generator())
    }

    pub(crate) fn e(&self) -> Element {
        Element::generator(self, &self.e_generator())
    }

    /// `enclose(bits)` gives bounds on the number that close in on it as `bits` grows.
    pub(crate) fn transcendental(
        &self,
        name: &str,
        enclose: impl Fn(u64) -> (Ratio, Ratio) + Send + Sync + 'static,
    ) -> Element {
        Element::generator(self, &self.transcendental_generator(name, enclose))
    }

    pub(crate) fn infinitesimal(&self, name: &str) -> Element {
        Element::generator(self, &self.infinitesimal_generator(name))
    }

    pub(super) fn adjoin(&self, root: Root) -> Element {
        Element::generator(self, &self.root_generator(root))
    }
}
