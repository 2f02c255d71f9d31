//! Virtual substitution (Weispfenning, 1988 and 1997): what an atom says at a point that is no polynomial.

use super::signs::Signs;
use super::store::{Ref, Store};
use crate::mpoly::{Poly, Var};
use crate::number::{Int, Ring};

/// `(rational + multiple * sqrt(radicand)) / denominator`, wherever that is defined.
#[derive(Clone, PartialEq, Eq, Debug)]
pub(super) struct Root {
    pub(super) rational: Poly,
    /// -1, 0 or 1.
    pub(super) multiple: i32,
    pub(super) radicand: Poly,
    pub(super) denominator: Poly,
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub(super) enum Place {
    At(Root),
    /// Infinitely near to a root, on the side of this sign.
    Beside(Root, i32),
    /// Beyond all roots, on the side of this sign.
    Far(i32),
}

/// `p` at `var = numerator / denominator`, times the denominator to the degree of `p`.
pub(super) fn at_fraction(p: &Poly, var: Var, numerator: &Poly, denominator: &Poly) -> Poly {
    let (mut sum, mut scale, mut reached) = (Poly::ZERO, Poly::one(), p.degree_in(var));
    for (degree, c) in p.sparse_coefficients(var) {
        scale = &scale * &denominator.pow(reached - degree, &Ring::Integers);
        sum = &(&sum * &numerator.pow(reached - degree, &Ring::Integers)) + &(&c * &scale);
        reached = degree;
    }
    &sum * &numerator.pow(reached, &Ring::Integers)
}

/// The formula with the variable at the place. Only a root itself may be put under a quantifier.
pub(super) fn substitute(formula: Ref, var: Var, place: &Place, store: &mut Store) -> Ref {
    store.map_atoms(
        formula,
        |other| other == var,
        |store, polys, signs| {
            let (moving, fixed): (Vec<Poly>, Vec<Poly>) =
                polys.into_iter().partition(|p| p.degree_in(var) > 0);
            let mut atom = Atom { store, var, fixed };
            let product = || moving.iter().fold(Poly::one(), |product, p| &product * p);
            match place {
                Place::At(root) if root.multiple == 0 => atom.at_quotient(&moving, root, signs),
                Place::At(root) => atom.at(&product(), root, signs),
                _ if signs == Signs::NONZERO => atom.is_no_zero_polynomial(&product()),
                Place::Beside(root, side) => atom.beside(product(), root, *side, signs),
                Place::Far(side) => atom.far(&product(), *side, signs),
            }
        },
    )
}

/// An atom with strict signs. Its methods take the part that has the variable.
struct Atom<'a> {
    store: &'a mut Store,
    var: Var,
    /// The factors without the variable.
    fixed: Vec<Poly>,
}

impl Atom<'_> {
    /// The condition on the product of these with the fixed factors.
    fn with_fixed(&mut self, polys: &[&Poly], signs: Signs) -> Ref {
        self.store.atom(&Vec::from_iter(polys.iter().copied().chain(&self.fixed)), signs)
    }

    /// What is left of the denominator's power in the sign of a value of this degree.
    fn correction(root: &Root, degree: u32, signs: Signs) -> Poly {
        let matters = degree % 2 == 1 && signs.has(1) != signs.has(-1);
        if matters { root.denominator.clone() } else { Poly::one() }
    }

    fn at_quotient(&mut self, polys: &[Poly], root: &Root, signs: Signs) -> Ref {
        let mut values: Vec<Poly> =
            polys.iter().map(|p| at_fraction(p, self.var, &root.rational, &root.denominator)).collect();
        values.push(Atom::correction(root, polys.iter().map(|p| p.degree_in(self.var) % 2).sum(), signs));
        self.with_fixed(&Vec::from_iter(&values), signs)
    }

    /// Any signs will do here.
    fn at(&mut self, p: &Poly, root: &Root, signs: Signs) -> Ref {
        if root.multiple == 0 {
            return self.at_quotient(std::slice::from_ref(p), root, signs);
        }
        // Horner's rule gives the value as a + b sqrt(d), over a power of the denominator.
        let (mut a, mut b, mut scale) = (Poly::ZERO, Poly::ZERO, Poly::one());
        let multiple = Int::from(root.multiple);
        for c in p.coefficients(self.var).iter().rev() {
            let next = &(&(&a * &root.rational) + &(&b * &root.radicand).scaled(&multiple)) + &(c * &scale);
            (a, b) = (next, &a.scaled(&multiple) + &(&b * &root.rational));
            scale = &scale * &root.denominator;
        }
        let correction = Atom::correction(root, p.degree_in(self.var), signs);
        if b.is_zero() {
            return self.with_fixed(&[&a, &correction], signs);
        }
        let norm = &(&a * &a) - &(&(&b * &b) * &root.radicand);
        if signs.has(1) == signs.has(-1) {
            let parts =
                [self.store.atom(&[&a, &b], Signs::NONPOSITIVE), self.store.atom(&[&norm], Signs::ZERO)];
            let zeros = [self.store.and(parts), self.with_fixed(&[], Signs::ZERO)];
            return self.store.or(zeros).negated_if(!signs.has(0));
        }
        // The larger of the two summands decides. Either is zero, and so the weak sign is met, if a fixed factor is.
        let weak = if signs.has(0) { signs } else { !signs };
        let by_a = [self.with_fixed(&[&a, &correction], weak), self.store.atom(&[&norm], Signs::NONNEGATIVE)];
        let by_b = [self.with_fixed(&[&b, &correction], weak), self.store.atom(&[&norm], Signs::NONPOSITIVE)];
        let cases = [self.store.and(by_a), self.store.and(by_b)];
        self.store.or(cases).negated_if(!signs.has(0))
    }

    fn is_no_zero_polynomial(&mut self, p: &Poly) -> Ref {
        let coefficients = p.sparse_coefficients(self.var);
        if coefficients.iter().any(|(_, c)| c.is_constant()) {
            return Ref::TRUE;
        }
        let each: Vec<Ref> =
            coefficients.iter().map(|(_, c)| self.store.atom(&[c], Signs::NONZERO)).collect();
        self.store.or(each)
    }

    /// The first derivative that is not zero at the root decides.
    fn beside(&mut self, mut p: Poly, root: &Root, side: i32, signs: Signs) -> Ref {
        let mut tests = Vec::new();
        while !p.is_zero() {
            tests.push([signs, signs | Signs::ZERO].map(|signs| self.at(&p, root, signs)));
            if tests.last().is_some_and(|[strict, weak]| strict == weak) {
                break;
            }
            p = p.derivative(self.var).scaled(&side.into());
        }
        self.first_decides(tests)
    }

    /// The highest coefficient that is not zero decides.
    fn far(&mut self, p: &Poly, side: i32, signs: Signs) -> Ref {
        let mut tests = Vec::new();
        for (degree, c) in p.sparse_coefficients(self.var) {
            let signs = signs.times(Signs::of(side.pow(degree % 2)));
            tests.push([signs, signs | Signs::ZERO].map(|signs| self.with_fixed(&[&c], signs)));
            if c.is_constant() {
                break;
            }
        }
        self.first_decides(tests)
    }

    /// From the strict and the weak condition on each of some numbers: that the first nonzero one meets them.
    fn first_decides(&mut self, tests: Vec<[Ref; 2]>) -> Ref {
        tests.into_iter().rev().fold(Ref::FALSE, |later, [strict, weak]| {
            let passed_on = self.store.and([weak, later]);
            self.store.or([strict, passed_on])
        })
    }
}
