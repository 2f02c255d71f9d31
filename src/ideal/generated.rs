//! An ideal as its generators, with the bases that have been computed for it so far.

use std::sync::{Arc, OnceLock};

use super::basis::{Basis, Fraction};
use super::f4::Trace;
use super::lifting::Supply;
use super::monomial::MonomialOrder;
use super::solving::{Parametrization, Solutions};
use super::space::{Proof, Space};
use super::system::System;
use super::{bezout, cofactors, dimension, real_core};
use crate::budget::{learn, require};
use crate::mpoly::{Poly, Var};
use crate::number::{Int, Ring};
use crate::upoly::ZPoly;

pub(crate) struct Ideal {
    space: Arc<Space>,
    generators: Vec<Poly>,
    /// The basis of the first generators.
    known: Option<Basis>,
    /// The basis in degrevlex, which answers all questions that do not depend on the order.
    graded: OnceLock<Basis>,
    /// The basis in the order of the space, if that is another.
    ordered: OnceLock<Basis>,
    /// Over Q, a run modulo one prime stands in for the graded basis if proofs are skipped, or if Bézout's theorem
    /// vouches for its dimension and degree.
    trace: OnceLock<Option<Trace>>,
}

impl Ideal {
    pub(crate) fn new(space: Arc<Space>, generators: Vec<Poly>) -> Ideal {
        generators.iter().flat_map(Poly::vars).for_each(|var| _ = space.place(var));
        let (graded, ordered, trace) = Default::default();
        Ideal { space, generators, known: None, graded, ordered, trace }
    }

    /// The ideal that the elements of a graded basis generate.
    fn of_graded(space: Arc<Space>, polys: &[Poly]) -> Ideal {
        let graded = Basis::of_reduced(space.with_order(MonomialOrder::DegRevLex), polys).into();
        Ideal { graded, ..Ideal::new(space, polys.to_vec()) }
    }

    fn derived(&self, graded: &Basis) -> Ideal {
        Ideal::of_graded(self.space.clone(), graded.polys())
    }

    pub(crate) fn space(&self) -> &Arc<Space> {
        &self.space
    }

    pub(crate) fn generators(&self) -> &[Poly] {
        &self.generators
    }

    pub(crate) fn with_order(&self, order: MonomialOrder) -> Ideal {
        Ideal {
            graded: self.graded.clone(),
            ..Ideal::new(self.space.with_order(order), self.generators.clone())
        }
    }

    pub(crate) fn with_proof(&self, proof: Proof) -> Ideal {
        let Space { ring, vars, order, .. } = &*self.space;
        Ideal::new(Space::new(ring, vars, order.clone(), proof), self.generators.clone())
    }

    pub(crate) fn with_variables(&self, vars: &[Var]) -> Ideal {
        let Space { ring, order, proof, .. } = &*self.space;
        Ideal::new(Space::new(ring, vars, order.clone(), *proof), self.generators.clone())
    }

    /// The variables of the polynomials that it lacks become the smallest.
    pub(crate) fn extended(&self, more: &[Poly]) -> Ideal {
        let latest = self.ordered.get().or(self.graded.get()).or(self.known.as_ref());
        let known = latest.map(|basis| basis.covering(more));
        Ideal { known, ..Ideal::new(self.space.covering(more), [&self.generators, more].concat()) }
    }

    fn compute(&self, space: Arc<Space>) -> Basis {
        match self.known.as_ref().filter(|known| known.space().order == space.order) {
            Some(known) => known.extended(&self.generators[known.generator_count()..]),
            None => Basis::empty(space).extended(&self.generators),
        }
    }

    fn graded_space(&self) -> Arc<Space> {
        if self.space.is_graded() {
            self.space.clone()
        } else {
            self.space.with_order(MonomialOrder::DegRevLex)
        }
    }

    pub(super) fn graded(&self) -> &Basis {
        learn(&self.graded, || self.compute(self.graded_space()))
    }

    pub(crate) fn basis(&self) -> &Basis {
        if self.space.is_graded() {
            return self.graded();
        }
        learn(&self.ordered, || match self.graded.get() {
            Some(graded) => graded.reordered(&self.space),
            None => self.compute(self.space.clone()),
        })
    }

    fn any_basis(&self) -> &Basis {
        self.graded.get().or(self.ordered.get()).unwrap_or_else(|| self.graded())
    }

    fn input(&self) -> System {
        Basis::empty(self.graded_space()).with(&self.generators)
    }

    fn trace(&self) -> Option<&Trace> {
        let learn_trace = || {
            let input = self.input();
            let field = Supply::new(&input).keeping_terms(&input);
            (!self.space.is_proved() || bezout::is_attained(&input, field))
                .then(|| Trace::learn(&input, field))
        };
        let has_basis = self.graded.get().or(self.ordered.get()).or(self.known.as_ref()).is_some();
        (self.space.ring.is_integers() && !has_basis).then(|| learn(&self.trace, learn_trace).as_ref())?
    }

    /// None if there is no solution.
    pub(crate) fn dimension(&self) -> Option<usize> {
        self.trace().map_or_else(|| self.any_basis().dimension(), |trace| dimension::of(&trace.shape))
    }

    pub(crate) fn degree(&self) -> Int {
        self.trace().map_or_else(|| self.graded().degree(), |trace| dimension::degree(&trace.shape))
    }

    pub(crate) fn normal_form(&self, p: &Poly) -> Fraction {
        self.basis().covering(std::slice::from_ref(p)).normal_fraction(p)
    }

    /// For a member, generators whose ideal holds it.
    fn any_core(&self, p: &Poly) -> Option<Vec<usize>> {
        self.any_basis().covering(std::slice::from_ref(p)).core(p)
    }

    pub(crate) fn contains(&self, p: &Poly) -> bool {
        self.any_core(p).is_some()
    }

    fn selected(&self, indices: &[usize]) -> Vec<Poly> {
        indices.iter().map(|&index| self.generators[index].clone()).collect()
    }

    /// For a member, the indices of generators whose ideal holds it.
    pub(crate) fn core(&self, p: &Poly) -> Option<Vec<usize>> {
        let core = self.any_core(p)?;
        if !self.space.ring.is_integers()
            || core.len() < self.generators.iter().filter(|g| !g.is_zero()).count()
        {
            return Some(core);
        }
        // A basis that was lifted does not know what it needed. A prime suggests that, and Q has to confirm it.
        let (input, space) = (self.input(), self.graded_space());
        let ring = Ring::modular(Supply::new(&input).keeping_terms(&input).prime().into());
        let image = Ideal::new(
            Space::new(&ring, &space.vars, space.order.clone(), space.proof),
            self.generators.clone(),
        );
        let guess = image.any_core(p).filter(|guess| guess.len() < core.len());
        Some(guess.filter(|guess| Ideal::new(space, self.selected(guess)).contains(p)).unwrap_or(core))
    }

    /// For a member, a cofactor for each generator and their common denominator.
    pub(crate) fn cofactors(&self, p: &Poly) -> Option<(Vec<Poly>, Int)> {
        // Cofactors cannot be had for a false member, so that is settled with a proof.
        let core =
            if self.space.is_proved() { self.core(p) } else { self.with_proof(Proof::Required).core(p) }?;
        let space = self.graded_space().covering(std::slice::from_ref(p));
        let (needed, denominator) = cofactors::cofactors(&space, &self.selected(&core), p);
        let mut all = vec![Poly::ZERO; self.generators.len()];
        core.into_iter().zip(needed).for_each(|(index, cofactor)| all[index] = cofactor);
        Some((all, denominator))
    }

    /// Its members that are free of these variables, as an ideal in the others, in degrevlex.
    pub(crate) fn eliminate(&self, eliminated: &[Var]) -> Ideal {
        let Space { ring, vars, proof, .. } = &*self.space;
        let (gone, kept): (Vec<Var>, Vec<Var>) = vars.iter().partition(|var| eliminated.contains(var));
        let blocks =
            Space::new(ring, &[&gone[..], &kept].concat(), MonomialOrder::Blocks(vec![gone.len()]), *proof);
        let (basis, space) =
            (Basis::empty(blocks), Space::new(ring, &kept, MonomialOrder::DegRevLex, *proof));
        let mut polys = basis.extended(&self.generators).polys().to_vec();
        polys.retain(|p| p.vars().all(|var| space.has(var)));
        Ideal::of_graded(space, &polys)
    }

    /// The graded basis, if there are finitely many solutions; none if there are none.
    fn finite(&self) -> Option<&Basis> {
        Some(self.graded()).filter(|basis| !basis.is_one()).inspect(|basis| basis.require_zero_dimensional())
    }

    pub(crate) fn minimal_polynomial(&self, element: &Poly) -> ZPoly {
        self.finite().map_or(ZPoly::constant(Int::ONE), |basis| basis.minimal_polynomial(element))
    }

    pub(crate) fn radical(&self) -> Ideal {
        self.derived(&self.finite().map_or_else(|| self.graded().clone(), Basis::radical))
    }

    pub(crate) fn is_radical(&self) -> bool {
        self.finite().is_none_or(|basis| basis.nilpotents().next().is_none())
    }

    pub(crate) fn is_maximal(&self) -> bool {
        self.graded().is_maximal()
    }

    /// Each primary component with its prime.
    pub(crate) fn primary_decomposition(&self) -> Vec<(Ideal, Ideal)> {
        let components = self.finite().map(Basis::components).unwrap_or_default();
        components.iter().map(|part| (self.derived(&part.primary), self.derived(&part.prime))).collect()
    }

    fn require_rationals(&self) {
        require(self.space.ring.is_integers(), "real solutions need an ideal over the rationals");
    }

    /// A larger ideal with the same real solutions.
    pub(crate) fn real_core(&self) -> Ideal {
        self.require_rationals();
        self.derived(&real_core::real_core(&self.graded_space(), &self.generators))
    }

    pub(crate) fn real_solutions(self: &Arc<Ideal>) -> Solutions {
        self.require_rationals();
        let parametrization = match self.traced_parametrization() {
            None if self.dimension().is_some() => {
                self.finite().map(|basis| Parametrization::of_basis(basis, &self.generators))
            }
            traced => traced,
        };
        Solutions::new(self.clone(), parametrization)
    }

    /// Without a basis over Q. As many solutions as the degree are surely all.
    fn traced_parametrization(&self) -> Option<Parametrization> {
        let trace = self.trace().filter(|trace| !trace.shape.is_one())?;
        require(dimension::is_zero(&trace.shape), dimension::NOT_ZERO);
        let likely = Parametrization::likely(trace, &mut Supply::new(&self.input()))?;
        let is_proved =
            || likely.degree() == self.degree() && likely.has_only_solutions(&self.space, &self.generators);
        (!self.space.is_proved() || is_proved()).then_some(likely)
    }
}
