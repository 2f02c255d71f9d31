//! How an element is written: its last extension, and what defines that.

use std::sync::Arc;

use super::element::Element;
use super::generator::{Kind, X, index_of};
use super::tower::{Generator, Root};
use crate::mpoly::Poly;
use crate::number::{Ratio, Sign};

/// The last extension that an element is written with.
pub(crate) struct Extension {
    pub(crate) kind: Kind,
    /// How many of its kind the field made before it.
    pub(crate) index: u32,
    /// That of a transcendental or an infinitesimal.
    pub(crate) name: Option<String>,
    /// The element that was adjoined.
    pub(crate) generator: Element,
}

/// What singles out an algebraic generator. Coefficients go from the constant up.
pub(crate) struct Definition {
    pub(crate) polynomial: Vec<Element>,
    /// The ends of an open interval; none for an infinite one.
    pub(crate) interval: [Option<Ratio>; 2],
    pub(crate) conditions: Vec<(Vec<Element>, Sign)>,
}

impl Root {
    /// Isolation by balls needs only the real roots to be simple, so the rest is put off until here.
    pub(super) fn square_free_polynomial(&self) -> Poly {
        let f = self.below.square_free_part(&self.polynomial());
        self.shrink(&f);
        f
    }
}

impl Element {
    fn last_generator(&self) -> Option<Arc<Generator>> {
        self.simplified().tower.generators().last().cloned()
    }

    pub(crate) fn kind(&self) -> Kind {
        self.last_generator().map_or(Kind::Rational, |generator| Kind::of(generator.var))
    }

    pub(crate) fn extension(&self) -> Option<Extension> {
        self.last_generator().map(|generator| Extension {
            kind: Kind::of(generator.var),
            index: index_of(generator.var),
            name: generator.name().map(str::to_owned),
            generator: Element::generator(&self.field, &generator),
        })
    }

    /// That of its last extension, if that is algebraic.
    pub(crate) fn definition(&self) -> Option<Definition> {
        let generator = self.last_generator()?;
        let root = generator.as_root()?;
        let elements = |p: &Poly| p.coefficients(X).into_iter().map(|c| self.sibling(c)).collect();
        let conditions = root.encoding.iter().flat_map(|encoding| encoding.conditions());
        Some(Definition {
            polynomial: elements(&root.square_free_polynomial()),
            interval: [&root.range.lo, &root.range.hi].map(|end| end.clone().map(Ratio::from)),
            conditions: conditions.map(|(derivative, sign)| (elements(derivative), sign)).collect(),
        })
    }
}
