//! Why constraints leave no value for their top variable, not only over the sample but over a region around it.

use super::cover::{Gap, chain};
use super::levelwise::Demands;
use super::{Constraint, Extent, Level, SimpleBounds, Site, test_points};
use crate::mpoly::{Poly, Var};
use crate::real::{Number, Value};
use crate::sample::Section;

/// A cell of the lower variables over which the conflict persists. The constraints come cheapest first, none can be
/// left out, and each gap is owned by one of them.
pub(crate) fn conflict_cell(
    site: &Site,
    var: Var,
    core: &[Constraint],
    gaps: &[Gap],
    simple: &mut SimpleBounds,
) -> Vec<Level> {
    let mut demands = Demands::new(site);
    let parts: Vec<Parts> = core.iter().map(|constraint| Parts::new(site, &constraint.poly, var)).collect();
    match (0..core.len()).find(|&i| core[i].is_equation() && !parts[i].vanishes_identically()) {
        Some(equation) => {
            parts[equation].keep_lower(&mut demands);
            for (f, section) in &parts[equation].top {
                demands.keep_roots(f, var);
                for root in &section.roots {
                    let root = Value::Finite(root.clone());
                    let excluding = gaps.iter().filter(|gap| gap.interval.contains(&root));
                    let owner = excluding.map(|gap| gap.owner).min().expect("the gaps cover the line");
                    match core[owner].root {
                        Some(_) => parts[owner].keep_layout(&mut demands, var),
                        None => parts[owner].keep_lower(&mut demands),
                    }
                    for (g, _) in &parts[owner].top {
                        demands.keep_apart(f, g, var);
                    }
                }
            }
        }
        None => {
            for part in &parts {
                part.keep_layout(&mut demands, var);
            }
            for pair in chain(gaps, |_| true).expect("the gaps cover the line").windows(2) {
                let left = parts[pair[0].owner].factor_with_root(pair[0].interval.hi());
                let right = parts[pair[1].owner].factor_with_root(&pair[1].interval.lo);
                demands.keep_apart(left, right, var);
            }
        }
    }
    demands.into_cell(simple)
}

/// Constraints on the lower variables that hold at the site and keep the conflict, for the arguments of
/// [`conflict_cell`]. Low degrees need no cell, and low bounds no root constraint.
pub(crate) fn conflict_conditions(
    site: &Site,
    var: Var,
    core: &[Constraint],
    gaps: &[Gap],
    simple: &mut SimpleBounds,
) -> Vec<Constraint> {
    if core.iter().all(|constraint| constraint.poly.vars().all(|other| other == var)) {
        return Vec::new();
    }
    test_points::conditions(site, var, core, gaps).unwrap_or_else(|| {
        conflict_cell(site, var, core, gaps, simple).iter().flat_map(|level| by_signs(site, level)).collect()
    })
}

/// The range of a level, or a part of it around the site: up to degree 2, the signs of a polynomial and its
/// derivative tell where a point lies among its roots (Thom's lemma).
fn by_signs(site: &Site, level: &Level) -> Vec<Constraint> {
    let mut found = Vec::new();
    for constraint in level.constraints() {
        let f = &constraint.poly;
        match f.degree_in(level.var) {
            1 => found.push(Constraint::sign(f.clone(), test_points::exactly(site.sign(f)))),
            2 => {
                let sign = site.sign(f);
                found.push(Constraint::sign(f.clone(), test_points::exactly(sign)));
                let is_section = matches!(level.extent, Extent::Section(_));
                if is_section || sign == site.sign(&f.leading_coefficient(level.var)) {
                    let slope = f.derivative(level.var);
                    let condition = test_points::exactly(site.sign(&slope));
                    test_points::imply_by_factors(site, &slope, condition, &mut found);
                }
            }
            _ => found.push(constraint),
        }
    }
    found
}

/// The irreducible factors of a constraint's polynomial.
struct Parts {
    /// Those that have the top variable.
    top: Vec<(Poly, Section)>,
    /// The others, and whether each vanishes.
    lower: Vec<(Poly, bool)>,
}

impl Parts {
    fn new(site: &Site, p: &Poly, var: Var) -> Parts {
        let mut parts = Parts { top: Vec::new(), lower: Vec::new() };
        for (f, _) in site.projections.factors(p).iter() {
            match f.slot_of(var) {
                Some(_) => parts.top.push((f.clone(), site.section(f, var))),
                None => parts.lower.push((f.clone(), site.sign(f) == 0)),
            }
        }
        if p.is_zero() {
            parts.lower.push((Poly::ZERO, true));
        }
        parts
    }

    fn vanishes_identically(&self) -> bool {
        self.lower.iter().any(|(_, vanishes)| *vanishes)
            || self.top.iter().any(|(_, section)| section.vanishes_identically())
    }

    fn keep_lower(&self, demands: &mut Demands) {
        for (f, _) in &self.lower {
            demands.keep_sign(f);
        }
    }

    /// Keeps the roots of the product in their order, and its signs between them.
    fn keep_layout(&self, demands: &mut Demands, var: Var) {
        if let Some((f, _)) = self.lower.iter().find(|(_, vanishes)| *vanishes) {
            return demands.keep_sign(f);
        }
        if let Some((f, _)) = self.top.iter().find(|(_, section)| section.vanishes_identically()) {
            return demands.keep_vanishing(f, var);
        }
        self.keep_lower(demands);
        for (i, (f, section)) in self.top.iter().enumerate() {
            demands.keep_roots(f, var);
            for (g, _) in
                self.top[..i].iter().filter(|(_, other)| section.roots.len() * other.roots.len() > 0)
            {
                demands.keep_apart(f, g, var);
            }
        }
    }

    fn factor_with_root(&self, root: &Value) -> &Poly {
        let root: &Number = root.as_number().expect("an inner end is finite");
        let has_it = |section: &Section| self.top.len() == 1 || section.roots.contains(root);
        &self.top.iter().find(|(_, section)| has_it(section)).expect("an end is a root").0
    }
}
