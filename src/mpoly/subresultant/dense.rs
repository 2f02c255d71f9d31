//! Hands the long, dense products and quotients of a remainder sequence to Kronecker substitution, which multiplies
//! long coefficients in near linear time.

use crate::mpoly::builder::JointTable;
use crate::mpoly::packed::{Packed, Packing, pack, unpack};
use crate::mpoly::{Poly, Var, kronecker};
use crate::number::Ring;

/// With fewer terms in an operand, changing its form to ask would be a noticeable part of the work.
pub(super) const MIN_TERMS: usize = 128;

/// For a layout with so many slots.
pub(super) struct Dense<'a, P> {
    pub(super) packing: &'a P,
    pub(super) slots: usize,
    pub(super) ring: &'a Ring,
}

impl<P: Packing> Dense<'_, P> {
    /// `None` where products of terms are quicker.
    pub(super) fn product(&self, factors: [&Packed<P>; 2]) -> Option<Packed<P>> {
        let [a, b] = self.unpacked(factors)?;
        Some(self.packed(&kronecker::multiply(&a, &b, &JointTable::new(&a, &b), self.ring)?))
    }

    /// Likewise, for an exact division.
    pub(super) fn quotient(&self, dividend: &Packed<P>, divisor: &Packed<P>) -> Option<Packed<P>> {
        let [a, b] = self.unpacked([dividend, divisor])?;
        let joint =
            Some(JointTable::new(&a, &b)).filter(|joint| kronecker::repays_division(&a, &b, joint))?;
        Some(self.packed(&kronecker::divide(&a, &b, &joint, self.ring).expect("the divisor is a factor")))
    }

    /// With the slots as their variables.
    fn unpacked(&self, operands: [&Packed<P>; 2]) -> Option<[Poly; 2]> {
        operands.iter().all(|terms| terms.len() >= MIN_TERMS).then_some(())?;
        let vars: Vec<Var> = (0..self.slots as Var).collect();
        Some(operands.map(|terms| unpack(self.packing, terms.clone(), &vars)))
    }

    fn packed(&self, p: &Poly) -> Packed<P> {
        pack(self.packing, p, &p.vars().collect::<Vec<_>>())
    }
}
