//! What depends on the order of the variables: the top variable, the leading term and comparison.

use std::cmp::{Ordering, Reverse};

use smallvec::SmallVec;

use super::ranking::RankedTerm;
use super::{Poly, Var};
use crate::number::{Int, Sign};

/// For each variable id its position, or a negative number. Variables without one are above all others, and
/// among themselves go by id.
#[derive(Clone, Copy)]
pub(crate) struct Order<'a>(pub(crate) &'a [i32]);

impl Order<'_> {
    pub(crate) const BY_ID: Order<'static> = Order(&[]);

    /// Higher variables have higher ranks. All ranks are below 2^32, as ids are below 2^31.
    #[inline]
    pub(crate) fn rank(self, var: Var) -> u32 {
        match self.0.get(var as usize) {
            Some(&position) if position >= 0 => position as u32,
            _ => 1 << 31 | var,
        }
    }
}

impl Poly {
    #[inline]
    pub(crate) fn top_slot(&self, order: Order) -> Option<usize> {
        self.vars().enumerate().max_by_key(|&(_, var)| order.rank(var)).map(|(slot, _)| slot)
    }

    #[inline]
    pub(crate) fn top_variable(&self, order: Order) -> Option<Var> {
        self.top_slot(order).map(|slot| self.table()[slot].var)
    }

    /// The degree in the top variable.
    #[inline]
    pub(crate) fn degree(&self, order: Order) -> u32 {
        self.top_slot(order).map_or(0, |slot| self.table()[slot].degree)
    }

    /// Its variables as a walk over the nested form meets them, going through each one's coefficients from the
    /// constant up.
    pub(crate) fn vars_as_nested(&self, order: Order) -> SmallVec<[Var; 16]> {
        if self.terms().all(|(_, monomial)| monomial.len() <= 1) || self.len() == 1 || self.table().len() <= 2
        {
            let mut vars: SmallVec<_> = self.vars().collect();
            vars.sort_unstable_by_key(|&var| Reverse(order.rank(var)));
            return vars;
        }
        // Taking the steps of the falling walk backwards visits a level's variable before all that lies in it.
        let mut met = Vec::new();
        super::nested::walk(self, order, |step| match step {
            super::nested::Step::Integer(_, var, _) | super::nested::Step::Close(var, _) => met.push(var),
            super::nested::Step::Open => {}
        });
        let mut is_new = vec![true; self.table().len()];
        met.into_iter()
            .rev()
            .filter(|&var| self.slot_of(var).is_some_and(|slot| std::mem::take(&mut is_new[slot])))
            .collect()
    }

    /// The integer coefficient of the leading term.
    pub(crate) fn leading_integer(&self, order: Order) -> &Int {
        let Some(slot) = self.top_slot(order) else { return self.constant_term() };
        let top = super::Power::new(slot, self.table()[slot].degree);
        let mut candidates = (0..self.len()).filter(|&i| self.term(i).1.contains(&top));
        let first = candidates.next().expect("some term has the degree");
        let Some(second) = candidates.next() else { return self.term(first).0 };
        let ranked = [first, second].into_iter().chain(candidates).map(|i| self.ranked_term(i, order));
        ranked.max_by(|a, b| a.1.cmp(&b.1)).map_or(self.term(first).0, |term| term.0)
    }

    pub(crate) fn leading_sign(&self, order: Order) -> Sign {
        self.leading_integer(order).sign()
    }

    /// This polynomial or its negative, whichever has a positive leading term.
    pub(crate) fn with_positive_lead(self, order: Order) -> Poly {
        if self.leading_sign(order) < 0 { -&self } else { self }
    }

    /// By top variable alone, with the constants lowest.
    pub(crate) fn compare_level(&self, other: &Poly, order: Order) -> Ordering {
        let level = |p: &Poly| p.top_variable(order).map(|var| order.rank(var));
        level(self).cmp(&level(other))
    }

    /// By top variable, then degree, then the coefficients from the top down in the same way; constants by value.
    pub(crate) fn compare(&self, other: &Poly, order: Order) -> Ordering {
        let by_shape =
            self.compare_level(other, order).then_with(|| self.degree(order).cmp(&other.degree(order)));
        if by_shape.is_ne() || self == other {
            return by_shape;
        }
        let (left, right) = (self.ranked_terms(order), other.ranked_terms(order));
        let i = left.iter().zip(&right).take_while(|(a, b)| a == b).count();
        // A term that only one side has makes that side greater, unless it is all of a coefficient that is
        // zero on the other side: then it is the constant to compare with that zero.
        let unmatched = |terms: &[RankedTerm]| {
            let (coefficient, powers) = &terms[i];
            let is_constant = powers.last().is_none_or(|lowest| {
                let parting = |previous: &RankedTerm| {
                    let shared = previous.1.iter().zip(powers).take_while(|(a, b)| a == b).count();
                    previous.1[shared].rank
                };
                i > 0 && lowest.rank >= parting(&terms[i - 1])
            });
            if is_constant { coefficient.sign().cmp(&0) } else { Ordering::Greater }
        };
        match left.get(i).map(|term| &term.1).cmp(&right.get(i).map(|term| &term.1)) {
            Ordering::Equal => left[i].0.cmp(right[i].0),
            Ordering::Greater => unmatched(&left),
            Ordering::Less => unmatched(&right).reverse(),
        }
    }
}
