//! Lifting: the stack of cells over a sample point, and what is done where a factor vanishes on all of it.

use rustc_hash::FxHashSet;

use super::{Decomposition, Projection, SignTable};
use crate::budget::require;
use crate::mpoly::Poly;
use crate::real::Number;
use crate::sample::Section;
use crate::sample::lazard::Lazard;

impl Decomposition {
    /// The signs of the next level's factors over a sample, whose cell is that point alone if `is_point`.
    pub(super) fn stack(&self, sample: &Lazard, is_point: bool) -> SignTable {
        let level = sample.coordinates().len();
        let section = |f: &Poly| {
            let section = sample.lifted_section(f, &self.cache, &self.norms);
            // The last level needs only invariant signs; the others must also carry the next lifting.
            if !section.vanishes_identically() || level + 1 == self.levels.len() {
                return section;
            }
            let roots = self.delineating_roots(f, sample, is_point);
            Section { signs: vec![0; roots.len() + 1].into(), roots: roots.into() }
        };
        SignTable::new(self.levels[level].iter().map(section).collect())
    }

    /// Where to cut the line on which `f` vanishes, so that what the projection relies on is constant on each part:
    /// the valuation of `f` for Lazard's, its order for McCallum's, and its sign for Collins's.
    fn delineating_roots(&self, f: &Poly, sample: &Lazard, is_point: bool) -> Vec<Number> {
        let cutter = match self.projection {
            Projection::Collins => return Vec::new(),
            Projection::Lazard => sample.evaluate(f).1,
            Projection::McCallum => {
                require(is_point, "the polynomials are not well oriented for McCallum's projection");
                lowest_surviving_derivative(f, sample)
            }
        };
        sample.lifted_section(&cutter, &self.cache, &self.norms).roots.into_vec()
    }
}

/// A partial derivative of least order that does not vanish on the whole line. Off its roots, `f` has that order.
fn lowest_surviving_derivative(f: &Poly, sample: &Lazard) -> Poly {
    let mut derivatives = vec![f.clone()];
    loop {
        let mut seen = FxHashSet::default();
        let next = derivatives.iter().flat_map(|g| g.vars().map(|var| g.derivative(var)));
        derivatives = next.filter(|g| seen.insert(g.clone())).collect();
        if let Some(survivor) = derivatives.iter().find(|g| !sample.vanishes(g)) {
            return survivor.clone();
        }
    }
}
