//! The exact sign of a polynomial in the generators: by balls if they show it, and else by algebra.

use super::generator::{Kind, X, in_x, top_variable};
use super::location::Chain;
use super::sturm::Point;
use super::tower::{Root, Tower};
use super::transcendental::raised;
use crate::budget::poll;
use crate::mpoly::{Poly, Var};
use crate::number::{Int, Sign};

/// The bits after the point of the first ball that is tried.
const FIRST_ACCURACY: u64 = 24;
/// Where precision is cheap, a second ball has this many beyond twice the size of the coefficients.
const SECOND_ACCURACY: u64 = 128;

impl Tower {
    pub(super) fn sign(&self, p: &Poly) -> Sign {
        let Some(top) = top_variable(p) else { return p.constant_term().sign() };
        poll(p.len());
        if Kind::of(top) != Kind::Algebraic {
            return self.sign_without_roots(p);
        }
        if let Some(small) = self.free_infinitesimal(p) {
            let mut signs = p.sparse_coefficients(small).into_iter().rev().map(|(_, c)| self.sign(&c));
            return signs.find(|&sign| sign != 0).unwrap_or(0);
        }
        let mut monomial = p.monomial_content();
        monomial.retain(|&mut (var, _)| Kind::of(var) != Kind::Transcendental);
        if !monomial.is_empty() {
            let odd = monomial.iter().filter(|(_, exponent)| exponent % 2 == 1);
            let sign: Sign =
                odd.filter_map(|&(var, _)| self.root(var)).map(|root| root.range.sign()).product();
            return sign * self.sign(&p.div_term(&Int::ONE, &monomial));
        }
        if let Some(sign) = self.sign_by_balls(p) {
            return sign;
        }
        if !self.is_reduced(p) {
            return self.sign(&self.reduce(p.clone()));
        }
        self.sign_at_root(self.root(top).expect("the variable is algebraic"), in_x(p, top))
    }

    fn sign_within(&self, p: &Poly, accuracy: u64) -> Option<Sign> {
        let approximation = self.approximate(p, accuracy);
        (approximation.bits() > 1).then(|| approximation.sign())
    }

    fn sign_by_balls(&self, p: &Poly) -> Option<Sign> {
        if !self.has_ball(p) {
            return None;
        }
        self.sign_within(p, FIRST_ACCURACY).or_else(|| {
            self.is_regular(p).then(|| self.sign_within(p, SECOND_ACCURACY + 2 * p.height_bits()))?
        })
    }

    /// The terms of lowest order in the infinitesimals decide. Their sum is a polynomial in transcendentals, so it
    /// is not zero and some ball shows its sign. If the caller's promise is false, only the budget ends this.
    fn sign_without_roots(&self, p: &Poly) -> Sign {
        let mut dominant = p.clone();
        while let Some(small) = top_variable(&dominant).filter(|&var| Kind::of(var) == Kind::Infinitesimal) {
            poll(dominant.power_count());
            let last = dominant.term(dominant.len() - 1).1;
            dominant =
                dominant.coefficient(small, crate::mpoly::exponent_of(last, dominant.table().len() - 1));
        }
        if let Some(constant) = dominant.as_constant() {
            return constant.sign();
        }
        let mut accuracies = std::iter::successors(Some(FIRST_ACCURACY), |&bits| Some(raised(bits)));
        accuracies.find_map(|bits| self.sign_within(&dominant, bits)).expect("the accuracies have no end")
    }

    /// An infinitesimal in `p` that is smaller than all that the rest of `p` is made of.
    fn free_infinitesimal(&self, p: &Poly) -> Option<Var> {
        let small = p.vars().filter(|&var| Kind::of(var) == Kind::Infinitesimal).last()?;
        p.vars().filter_map(|var| self.root(var)).all(|root| root.finest < Some(small)).then_some(small)
    }

    /// The sign of `q(root)`, where `q` is a polynomial in `X` over earlier generators. A common factor that turns
    /// up on the way shrinks the definition of the root.
    fn sign_at_root(&self, root: &Root, q: Poly) -> Sign {
        let f = root.polynomial();
        let encoded = root.encoding.as_ref().map(|encoding| encoding.sign_of(self, &q));
        if let Some(sign @ (-1 | 1)) = encoded {
            return sign;
        }
        let chain = Chain::new(self, &f, q);
        // At its one root in the range `q/f` jumps as `q f'` says, and `f'` has the sign of `f` at the upper end.
        let sign = encoded.unwrap_or_else(|| match chain.cauchy_index(self, &root.range) {
            0 => 0,
            index => index as Sign * Point::ends(&root.range)[1].sign_of(self, &f.coefficients(X)),
        });
        if sign == 0 {
            root.shrink(chain.gcd());
        } else if chain.gcd().degree_in(X) > 0 {
            root.shrink(&self.quotient(&f, chain.gcd()));
        }
        sign
    }
}
