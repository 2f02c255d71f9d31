//! Signs, values and roots at an assignment.

use super::Algebra;
use crate::mpoly::Poly;
use crate::number::{Ring, Sign};
use crate::real::{Condition, Number, ResidueSet};
use crate::sample::{self, Assignment, Point, Section, model_based, residues};

impl<'a> Algebra<'a> {
    /// In a finite ring, the sign of the residue. `point` is the part of `assignment` that `p` needs.
    #[inline]
    pub(crate) fn sign(self, p: &Poly, point: &Point, assignment: &impl Assignment) -> Sign {
        match self.ring {
            Ring::Integers => sample::sign(p, point),
            ring => residues::value(p, ring, assignment).sign(),
        }
    }

    /// The same, if every variable has a value and it takes no more than machine words.
    #[inline(always)]
    pub(crate) fn quick_sign(self, p: &Poly, assignment: &impl Assignment) -> Option<Sign> {
        if self.ring.is_integers() { sample::sign_in_words(p, assignment) } else { None }
    }

    pub(crate) fn value(self, p: &Poly, assignment: &impl Assignment) -> Number {
        match self.ring {
            Ring::Integers => sample::value(p, &Point::new(p, None, assignment), self.cache),
            ring => residues::value(p, ring, assignment).into(),
        }
    }

    /// Its real roots and signs in the top variable, whether or not that has a value.
    #[inline]
    pub(crate) fn section(self, p: &Poly, assignment: &impl Assignment) -> Section {
        match p.top_variable(self.require_integers().order) {
            Some(top) => Section::over(p, top, assignment, self.cache),
            None => Section::constant(p.constant_term().sign()),
        }
    }

    /// The values of its top variable in a prime field at which it meets an equational condition.
    #[inline]
    pub(crate) fn residue_set(
        self,
        p: &Poly,
        condition: Condition,
        assignment: &impl Assignment,
    ) -> ResidueSet<'a> {
        residues::feasible_set(p, p.top_variable(self.order), condition, self.ring, assignment)
    }

    /// It without the leading coefficients that vanish.
    pub(crate) fn reductum_at(self, p: &Poly, assignment: &impl Assignment) -> Poly {
        let top = p.top_variable(self.order).unwrap_or(0);
        if self.ring.is_integers() {
            return model_based::reductum(p, top, assignment, &mut Vec::new());
        }
        let mut rest = p.clone();
        while !rest.is_zero()
            && residues::value(&rest.leading_coefficient(top), self.ring, assignment).is_zero()
        {
            rest = rest.truncated(top, rest.degree_in(top));
        }
        rest
    }

    /// The polynomials whose signs fix the degree of the gcd.
    pub(crate) fn gcd_assumptions(self, p: &Poly, q: &Poly, assignment: &impl Assignment) -> Vec<Poly> {
        let top = self.require_integers().common_top(p, q);
        model_based::gcd_assumptions(p, q, top, self.order, assignment)
    }
}
