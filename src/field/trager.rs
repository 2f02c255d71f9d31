//! Trager's algorithm (Algebraic factoring and rational function integration, 1976). Once a shift of `f` has a
//! square-free norm, its irreducible factors are its gcds with those of the norm. The norm is taken down to the
//! rationals at once, so no primitive element is needed.

use super::{Element, Tower};
use crate::budget::limits;
use crate::mpoly::Poly;
use crate::number::{Field, Int};
use crate::upoly::ZPoly;
use crate::upoly::modular::{quotient, reduce, rem};

impl Tower {
    /// The irreducible factors of a monic, square-free polynomial over an extension of the rationals.
    pub(super) fn factors_by_norm(&self, f: Vec<Element>) -> Vec<Vec<Element>> {
        limits::check(
            "degree to factor",
            (self.degree() * (f.len() - 1)) as u64,
            limits::MAX_FACTORED_DEGREE,
        );
        let (shift, mut rest, norm) =
            (0..).find_map(|k| self.separating_shift(&f, k)).expect("only finitely many shifts fail");
        let mut norms = norm.irreducible_factors();
        if norms.len() == 1 {
            return vec![f];
        }
        // The largest factor is what the others leave.
        norms.sort_by_key(ZPoly::degree);
        norms.pop();
        let mut factors = Vec::new();
        for norm in norms {
            let factor = self.gcd(&rest, &rem(self, &reduce(self, &norm), &rest));
            rest = quotient(self, &rest, &factor);
            factors.push(factor);
        }
        let back = self.neg(&shift);
        factors.iter().chain([&rest]).map(|factor| self.shifted(factor, &back)).collect()
    }

    /// The shift `s = k a_1 + k^2 a_2 + ...` by the proper generators, `f(x + s)` and its norm, if that is
    /// square-free. Two roots of the norm differ by a nonzero polynomial in `k`.
    fn separating_shift(&self, f: &[Element], k: i64) -> Option<(Element, Vec<Element>, ZPoly)> {
        let generators = self.levels.iter().filter(|level| level.degree() > 1);
        let terms = generators.zip(1..).map(|(level, i)| Poly::monomial(Int::from(k).pow(i), level.var, 1));
        let shift = self.element(&Poly::sum(terms.collect()));
        let shifted = self.shifted(f, &shift);
        let norm = self.norm(&self.polynomial(&shifted, self.fresh_variable()));
        let norm = norm.into_primitive().into_square_free();
        (norm.degree() == self.degree() * (f.len() - 1)).then_some((shift, shifted, norm))
    }
}
