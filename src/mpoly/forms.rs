//! Homogeneous polynomials. Setting one variable to 1 loses nothing of them, and spares the dense methods a dimension.

use super::{Builder, Poly, Power, Var, degree_of};
use crate::budget::{limits, poll};

impl Poly {
    /// The degree that all its terms have, if there is one.
    pub(super) fn form_degree(&self) -> Option<u64> {
        let mut degrees = self.terms().map(|(_, monomial)| degree_of(monomial));
        degrees.next().filter(|&first| degrees.all(|degree| degree == first))
    }

    /// A form with 1 for `var`, below which it has no variable. The terms keep their order.
    pub(super) fn dehomogenized(&self, var: Var) -> Poly {
        let Some(slot) = self.slot_of(var) else { return self.clone() };
        poll(10 * self.len());
        let mut result = Builder::like(self);
        for (c, monomial) in self.terms() {
            result.push(c.clone(), monomial.iter().copied().filter(|power| power.slot() != slot));
        }
        result.finish()
    }

    /// The form of this degree, which is at least the total one. All its variables are above `var`.
    pub(super) fn homogenized(&self, var: Var, degree: u64) -> Poly {
        poll(10 * self.len());
        let mut result = Builder::new([var].into_iter().chain(self.vars()));
        result.reserve(self.len(), self.power_count() + self.len());
        for (c, monomial) in self.terms() {
            let own = monomial.iter().map(|power| Power::new(power.slot() + 1, power.exponent()));
            result
                .push(c.clone(), own.chain([Power::new(0, limits::exponent(degree - degree_of(monomial)))]));
        }
        result.finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mpoly::builder::JointTable;
    use crate::mpoly::{Order, over_ring, packed};
    use crate::number::field_tests::any_prime;
    use crate::number::{Int, Ring};
    use crate::testing::for_all;

    /// `p` and `p + x^degree` are coprime, unless `x` divides `p`.
    #[test]
    fn products_quotients_and_gcds_of_forms_are_those_by_terms() {
        for_all(40, |g| {
            let ring = &if g.one_in(2) { Ring::Integers } else { Ring::modular(any_prime(g)) };
            let ((vars, degree, terms), bits) = (g.pick(&[(1, 300, 600), (2, 14, 400)]), g.pick(&[3, 70]));
            let [common, p] = [(); 2].map(|()| {
                let affine = g.poly(vars, degree, terms, bits).renamed(|var| var + 1).reduced(ring);
                affine.homogenized(0, affine.total_degree())
            });
            let degree = p.form_degree().unwrap();
            assert!(p.is_well_formed(ring) && p.dehomogenized(0).homogenized(0, degree) == p);
            let q = (&p + &Poly::monomial(Int::ONE, 0, degree as u32)).reduced(ring);
            let [a, b] = [&p, &q].map(|part| part.times(&common, ring));
            assert_eq!(a, packed::multiply(&p, &common, &JointTable::new(&p, &common), ring));
            assert_eq!(over_ring::checked_div(&a, &common, ring), Some(p));
            // Without the first variable this one would divide.
            assert!(!over_ring::divides(&(&common * &Poly::monomial(Int::ONE, 0, 1)), &a, ring));
            assert_eq!(over_ring::gcd(&a, &b, Order::BY_ID, ring), common.normalized(Order::BY_ID, ring));
        });
    }
}
