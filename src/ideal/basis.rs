//! A reduced Gröbner basis, and what can be read from it.

use std::sync::{Arc, OnceLock};

use super::elimination::with_arithmetic;
use super::monomial::{MonomialOrder, Monomials};
use super::origins::Origins;
use super::space::{Proof, Space};
use super::system::{Sparse, System};
use super::{dimension, f4};
use crate::budget::{learn, require};
use crate::mpoly::{Poly, Var};
use crate::number::{Int, Ring};

/// It is immutable, and a copy is a reference count. Its generators are numbered in the order they were added.
#[derive(Clone, Debug)]
pub(crate) struct Basis(Arc<Shared>);

#[derive(Debug)]
struct Shared {
    space: Arc<Space>,
    system: System,
    generators: usize,
    polys: OnceLock<Vec<Poly>>,
    leads: OnceLock<Vec<Vec<(Var, u32)>>>,
}

/// A polynomial over Q, in lowest terms. Over a prime field the denominator is 1.
#[derive(Clone, PartialEq, Debug)]
pub(crate) struct Fraction {
    pub(crate) numerator: Poly,
    pub(crate) denominator: Int,
}

impl Basis {
    pub(super) fn new(space: Arc<Space>, system: System, generators: usize) -> Basis {
        let (polys, leads) = Default::default();
        Basis(Arc::new(Shared { space, system, generators, polys, leads }))
    }

    /// Of the zero ideal, in variables of which the first is the largest.
    pub(crate) fn zero(ring: &Ring, vars: &[Var], order: MonomialOrder) -> Basis {
        Basis::empty(Space::new(ring, vars, order, Proof::Required))
    }

    pub(super) fn empty(space: Arc<Space>) -> Basis {
        let system = System::new(space.layout.clone());
        Basis::new(space, system, 0)
    }

    /// From polynomials that are a reduced basis, and count as its generators.
    pub(super) fn of_reduced(space: Arc<Space>, polys: &[Poly]) -> Basis {
        let mut system = System::new(space.layout.clone());
        space.append(&mut system, polys, 0);
        Basis::new(space, system, polys.len())
    }

    /// In a space that has the variables of these polynomials too.
    pub(super) fn covering(&self, polys: &[Poly]) -> Basis {
        let space = self.space().covering(polys);
        if Arc::ptr_eq(&space, self.space()) {
            return self.clone();
        }
        let system = self.system().reordered(space.layout.clone());
        Basis::new(space, system, self.generator_count())
    }

    pub(crate) fn space(&self) -> &Arc<Space> {
        &self.0.space
    }

    pub(super) fn system(&self) -> &System {
        &self.0.system
    }

    pub(super) fn generator_count(&self) -> usize {
        self.0.generators
    }

    pub(crate) fn is_one(&self) -> bool {
        self.system().is_one()
    }

    pub(crate) fn len(&self) -> usize {
        self.system().polys.len()
    }

    /// By ascending leading monomial. They are monic, or over Q primitive with a positive leading coefficient.
    pub(crate) fn polys(&self) -> &[Poly] {
        let System { table, polys } = self.system();
        let export = || polys.iter().map(|p| self.space().export(table, p.terms())).collect();
        learn::<Vec<_>>(&self.0.polys, export)
    }

    /// Calls `visit` with the falling terms of one element.
    pub(crate) fn visit_terms(&self, index: usize, mut visit: impl FnMut(&Int, &[(Var, u32)])) {
        let (System { table, polys }, mut named) = (self.system(), Vec::new());
        for (m, coefficient) in polys[index].terms() {
            named.clear();
            named.extend(self.space().named(&table.powers(m)));
            visit(coefficient, &named);
        }
    }

    pub(crate) fn leading_monomial(&self, index: usize) -> &[(Var, u32)] {
        let named = || self.system().lead_powers().iter().map(|m| self.space().named(m).collect()).collect();
        &learn::<Vec<_>>(&self.0.leads, named)[index]
    }

    /// Generators whose ideal holds one element.
    pub(crate) fn origins(&self, index: usize) -> Vec<usize> {
        self.system().polys[index].origins.to_vec()
    }

    /// The normal form as a fraction, and the table of its monomials.
    fn reduce(&self, p: &Poly) -> (Monomials, Sparse) {
        let (space, mut table) = (self.space(), self.system().table.clone());
        let fraction = space.import(&mut table, p, Origins::default()).into_fraction();
        let form =
            with_arithmetic!(&space.ring, |a| f4::normal_form(a, self.system(), &mut table, &fraction));
        (table, form)
    }

    pub(crate) fn normal_fraction(&self, p: &Poly) -> Fraction {
        let (table, form) = self.reduce(p);
        Fraction {
            numerator: self.space().export(&table, form.terms().skip(1)),
            denominator: form.coefficients[0].clone(),
        }
    }

    /// Over Q, times a positive integer.
    pub(crate) fn normal_form(&self, p: &Poly) -> Poly {
        self.normal_fraction(p).numerator
    }

    /// The normal form of a product.
    pub(super) fn product(&self, a: &Fraction, b: &Poly) -> Fraction {
        let Fraction { numerator, denominator } = self.normal_fraction(&(&a.numerator * b));
        let common = Int::gcd_of([&a.denominator].into_iter().chain(numerator.terms().map(|term| term.0)));
        Fraction {
            numerator: numerator.div_int(&common),
            denominator: denominator * &a.denominator.div_exact(&common),
        }
    }

    /// For a member, generators whose ideal holds it.
    pub(crate) fn core(&self, p: &Poly) -> Option<Vec<usize>> {
        let form = self.reduce(p).1;
        (form.monomials.len() == 1).then(|| form.origins.to_vec())
    }

    /// None if there is no solution.
    pub(crate) fn dimension(&self) -> Option<usize> {
        dimension::of(self.system())
    }

    pub(crate) fn is_zero_dimensional(&self) -> bool {
        dimension::is_zero(self.system())
    }

    pub(super) fn require_zero_dimensional(&self) {
        require(self.is_zero_dimensional(), dimension::NOT_ZERO);
    }

    /// The number of solutions with their multiplicities, or in degrevlex, the degree of the variety.
    pub(crate) fn degree(&self) -> Int {
        dimension::degree(self.system())
    }
}
