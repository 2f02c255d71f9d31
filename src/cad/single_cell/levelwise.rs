//! Levelwise construction of a single cell (Nalbach, Ábrahám, Specht, Brown, Davenport and England, 2024).
//!
//! From the top variable down, each level's polynomials bound an interval around the sample, and ask the levels
//! below for what keeps that interval between the same roots. The theorems are McCallum's, which say nothing of a
//! polynomial that vanishes on the whole line. Such a one keeps its sign with those of its coefficients, and its
//! order with those of its partial derivatives, so the construction never fails.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Site;
use super::cell::{Bound, Extent, Level};
use super::line::{Line, Member, SimpleBounds};
use super::site::cost;
use crate::budget::poll;
use crate::mpoly::{Poly, Var};

/// A cell around the site on which each polynomial keeps its sign, from the lowest variable up. Variables that it
/// does not bound are left out.
pub(crate) fn single_cell(site: &Site, polys: &[Poly], simple: &mut SimpleBounds) -> Vec<Level> {
    let mut demands = Demands::new(site);
    for p in polys {
        demands.keep_sign(p);
    }
    demands.into_cell(simple)
}

/// What must be the same all over the cell. The order of vanishing settles the sign.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Invariant {
    Sign,
    Order,
}

/// The irreducible polynomials of the levels that are yet to be built.
#[derive(Clone)]
pub(crate) struct Demands<'a> {
    site: &'a Site<'a>,
    /// By the rank of the top variable.
    levels: BTreeMap<u32, (Var, Vec<Poly>)>,
    invariants: FxHashMap<Poly, Invariant>,
}

impl<'a> Demands<'a> {
    pub(crate) fn new(site: &'a Site<'a>) -> Demands<'a> {
        Demands { site, levels: BTreeMap::new(), invariants: FxHashMap::default() }
    }

    fn insert(&mut self, f: &Poly, invariant: Invariant) {
        if let Some(known) = self.invariants.get_mut(f) {
            return *known = invariant.max(*known);
        }
        let var = f.top_variable(self.site.order).expect("a factor is not constant");
        self.invariants.insert(f.clone(), invariant);
        self.levels.entry(self.site.order.rank(var)).or_insert((var, Vec::new())).1.push(f.clone());
    }

    /// Takes on what `other` still demands.
    pub(crate) fn absorb(&mut self, other: &Demands) {
        for f in other.levels.values().flat_map(|(_, polys)| polys) {
            self.insert(f, other.invariants[f]);
        }
    }

    /// The highest variable on which there is a demand.
    pub(crate) fn top_variable(&self) -> Option<Var> {
        self.levels.last_key_value().map(|(_, level)| level.0)
    }

    /// One factor that vanishes is enough.
    pub(crate) fn keep_sign(&mut self, p: &Poly) {
        let factors = self.site.projections.factors(p);
        let vanishing = factors.iter().find(|(f, _)| factors.len() > 1 && self.site.sign(f) == 0);
        for (f, _) in vanishing.map_or(&factors[..], std::slice::from_ref) {
            self.insert(f, Invariant::Sign);
        }
    }

    fn keep_orders(&mut self, factors: &[(Poly, u32)]) {
        for (f, _) in factors {
            self.insert(f, Invariant::Order);
        }
    }

    /// For a polynomial that vanishes on the whole line.
    pub(super) fn keep_vanishing(&mut self, f: &Poly, var: Var) {
        for (_, coefficient) in f.sparse_coefficients(var) {
            self.keep_sign(&coefficient);
        }
    }

    /// Keeps the roots of `f` apart and their number constant. With the leading coefficient and the discriminant, it
    /// is enough that `f` nowhere vanishes on the whole line (Brown, 2001).
    pub(crate) fn keep_roots(&mut self, f: &Poly, var: Var) {
        self.keep_orders(&self.site.projections.discriminant(f, var));
        let lead = f.leading_coefficient(var);
        self.keep_sign(&lead);
        if self.site.sign(&lead) == 0 {
            let mut others = f.sparse_coefficients(var);
            others.sort_by_key(|(_, c)| cost(c, var));
            let witness = others.iter().find(|(_, c)| self.site.sign(c) != 0);
            self.keep_sign(&witness.expect("it does not vanish on the whole line").1);
        }
    }

    /// Keeps the roots of `f` from crossing those of `g`, and the sign of `g` along each root of `f`.
    pub(crate) fn keep_apart(&mut self, f: &Poly, g: &Poly, var: Var) {
        self.keep_orders(&self.site.projections.resultant(f, g, var));
    }

    /// The order of `f` is the least of a partial derivative that does not vanish.
    fn keep_order_by_derivatives(&mut self, f: &Poly) {
        let mut vanishing = vec![f.clone()];
        loop {
            let mut seen = FxHashSet::default();
            let next = vanishing.iter().flat_map(|g| g.vars().map(|var| g.derivative(var)));
            vanishing = next.filter(|g| seen.insert(g.clone())).collect();
            vanishing.sort_by_key(Poly::len);
            if let Some(survivor) = vanishing.iter().find(|g| self.site.sign(g) != 0) {
                return self.keep_sign(survivor);
            }
            for g in &vanishing {
                self.keep_sign(g);
            }
        }
    }

    pub(super) fn into_cell(mut self, simple: &mut SimpleBounds) -> Vec<Level> {
        let mut cell = Vec::new();
        while let Some(var) = self.top_variable() {
            let line = self.open_line(var);
            let extent = self.close_line(line, simple);
            if extent != Extent::Sector(None, None) {
                cell.push(Level { var, extent });
            }
        }
        cell.reverse();
        cell
    }

    /// Empties the highest level, which grows meanwhile by the derivatives of those that vanish on the whole line.
    pub(crate) fn open_line(&mut self, var: Var) -> Line {
        let (rank, sample, mut members) = (self.site.order.rank(var), self.site.value(var), Vec::new());
        while let Some((_, polys)) = self.levels.remove(&rank) {
            for f in polys {
                poll(f.words());
                let section = self.site.section(&f, var);
                if !section.vanishes_identically() {
                    members.push(Member::new(f, section, &sample));
                    continue;
                }
                self.keep_vanishing(&f, var);
                if self.invariants[&f] == Invariant::Order {
                    self.keep_order_by_derivatives(&f);
                }
            }
        }
        members.sort_by_key(|member| cost(&member.poly, var));
        Line { var, sample, members }
    }

    /// Projects a line. The site need no longer have its sample.
    pub(crate) fn close_line(&mut self, line: Line, simple: &mut SimpleBounds) -> Extent {
        match line.root() {
            Some(root) => self.section(root, &line.members, line.var),
            None => self.sector(&line, simple),
        }
    }

    /// The section's own polynomial is an equational constraint: the others need only their resultants with it.
    fn section(&mut self, root: &Member, members: &[Member], var: Var) -> Extent {
        self.keep_roots(&root.poly, var);
        for member in members {
            self.keep_apart(&root.poly, &member.poly, var);
            if member.is_zero && self.invariants[&member.poly] == Invariant::Order {
                self.keep_roots(&member.poly, var);
            }
        }
        Extent::Section(Bound { poly: root.poly.clone(), index: root.below })
    }

    /// Each polynomial is kept only from the bounds beyond which it has a root.
    fn sector(&mut self, line: &Line, simple: &mut SimpleBounds) -> Extent {
        let (var, members) = (line.var, &line.members);
        let [lo, hi] = [false, true].map(|is_above| {
            let bound = line.bound(is_above, simple)?;
            for member in members.iter().filter(|member| member.nearest(is_above).is_some()) {
                self.keep_apart(&bound.poly, &member.poly, var);
            }
            Some(bound)
        });
        let ends = lo.as_ref().zip(hi.as_ref()).map(|(lo, hi)| [&lo.poly, &hi.poly]);
        if let Some([lo, hi]) = ends {
            self.keep_apart(lo, hi, var);
        }
        for member in members {
            match ends.filter(|ends| self.is_fenced_out(member, *ends, var)) {
                Some(_) => self.keep_orders(&self.site.projections.discriminant(&member.poly, var)),
                None => self.keep_roots(&member.poly, var),
            }
        }
        Extent::Sector(lo, hi)
    }

    /// Whether a root could enter the sector only through a bound or as a double one, which resultants and a
    /// discriminant that do not vanish rule out. Its leading coefficient may then change sign.
    fn is_fenced_out(&self, member: &Member, ends: [&Poly; 2], var: Var) -> bool {
        let (f, known) = (&member.poly, self.site.projections);
        let is_nonzero = |factors: &[(Poly, u32)]| factors.iter().all(|(g, _)| self.site.sign(g) != 0);
        (1..member.roots.len()).contains(&member.below)
            && !ends.contains(&f)
            && !f.leading_coefficient(var).is_constant()
            && is_nonzero(&known.discriminant(f, var))
            && ends.iter().all(|end| is_nonzero(&known.resultant(end, f, var)))
    }
}
