//! A polynomial that terms are added to one at a time, in near-linear time overall.

use std::cmp::Reverse;
use std::sync::OnceLock;

use smallvec::SmallVec;

use super::builder::{SlotMap, distinct};
use super::packed::{self, Bits, Packing};
use super::{Poly, Power, Var};
use crate::budget;
use crate::number::{Int, Ring};

/// Up to this size a new term is inserted at once. Moving the others then costs less than a sort at the next reading.
const EAGER_MAX_TERMS: usize = 160;
/// Likewise for the powers, all of which a new variable renumbers.
const EAGER_MAX_POWERS: usize = 8 * EAGER_MAX_TERMS;

#[derive(Default)]
pub(crate) struct TermSum {
    base: Poly,
    pending: Option<Box<Pending>>,
}

type Powers = SmallVec<[(Var, u32); 4]>;

struct Pending {
    terms: Vec<(Int, Powers)>,
    ring: Ring,
    /// The whole sum, once it has been read.
    total: OnceLock<Poly>,
}

impl TermSum {
    #[inline]
    pub(crate) fn get(&self) -> &Poly {
        match &self.pending {
            None => &self.base,
            Some(pending) => pending.total(&self.base),
        }
    }

    pub(crate) fn add_term(&mut self, coefficient: Int, powers: &[(Var, u32)], ring: &Ring) {
        if let Some(total) = self.pending.as_mut().and_then(|pending| pending.total.take()) {
            *self = total.into();
        }
        let is_short =
            self.base.len() < EAGER_MAX_TERMS && self.base.power_count() + powers.len() <= EAGER_MAX_POWERS;
        if self.pending.is_none() && is_short {
            return self.base.insert_term(coefficient, powers, ring);
        }
        let new = || Box::new(Pending { terms: Vec::new(), ring: ring.clone(), total: OnceLock::new() });
        self.pending.get_or_insert_with(new).terms.push((coefficient, powers.into()));
    }
}

impl Pending {
    #[cold]
    fn total(&self, base: &Poly) -> &Poly {
        self.total.get_or_init(|| budget::suspended(|| self.added_to(base).reduced(&self.ring)))
    }

    fn added_to(&self, base: &Poly) -> Poly {
        let vars = distinct(
            self.terms.iter().flat_map(|(_, powers)| powers).map(|&(var, _)| var).chain(base.vars()),
        );
        // A term may repeat a variable, so only its total degree bounds an exponent.
        let own = self.terms.iter().map(|(_, powers)| powers.iter().map(|&(_, e)| u64::from(e)).sum());
        let degree = own.chain(base.table().iter().map(|entry| entry.degree.into())).max().unwrap_or(0);
        match Bits::<u64>::new(vars.iter().map(|_| degree)).filter(|_| degree > 0) {
            Some(packing) => self.added_by_keys(base, &packing, &vars),
            None => base + &Poly::from_terms(self.terms.iter().map(|(c, powers)| (c.clone(), &powers[..]))),
        }
    }

    fn added_by_keys(&self, base: &Poly, packing: &Bits<u64>, vars: &[Var]) -> Poly {
        let slot = |var: Var| vars.partition_point(|&other| other < var);
        let key_of =
            |&(var, exponent): &(Var, u32)| packing.pack([Power::new(slot(var), exponent)].into_iter());
        let slots: SlotMap = base.vars().map(|var| slot(var) as u32).collect();
        let mut terms = packed::pack(packing, base, &slots);
        terms.extend(self.terms.iter().map(|(c, powers)| (powers.iter().map(key_of).sum(), c.clone())));
        terms.sort_unstable_by_key(|term| Reverse(term.0));
        terms.dedup_by(|next, kept| (next.0 == kept.0).then(|| kept.1 += &next.1).is_some());
        terms.retain(|term| !term.1.is_zero());
        packed::unpack(packing, terms, vars)
    }
}

impl From<Poly> for TermSum {
    #[inline]
    fn from(base: Poly) -> TermSum {
        TermSum { base, pending: None }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::for_all;

    #[test]
    fn terms_in_any_order_add_up_as_one_by_one() {
        for_all(100, |g| {
            let ring = if g.one_in(2) { Ring::Integers } else { Ring::modular(g.pick(&[2, 13]).into()) };
            let (vars, degree) = (g.pick(&[1, 3, 12, 40]), g.pick(&[0, 1, 3, 1 << 20]));
            let (mut sum, mut expected, mut copies) = (TermSum::default(), Poly::ZERO, Vec::new());
            for _ in 0..g.count(0..=3 * EAGER_MAX_TERMS) {
                let powers: Vec<_> = (0..g.count(0..=4))
                    .map(|_| (16 * g.between(0..=vars) as Var, g.between(0..=degree) as u32))
                    .collect();
                let bits = g.pick(&[1, 2, 70]);
                let c = g.int(bits);
                let monomial =
                    powers.iter().fold(Poly::one(), |m, &(x, e)| &m * &Poly::monomial(Int::ONE, x, e));
                expected = (&expected + &monomial.scaled(&c)).reduced(&ring);
                sum.add_term(c, &powers, &ring);
                if g.one_in(30) {
                    assert_eq!(*sum.get(), expected);
                    // A copy must not see later terms.
                    copies.push((sum.get().clone(), expected.clone()));
                }
            }
            assert_eq!(*sum.get(), expected);
            assert!(copies.iter().all(|(copy, expected)| copy == expected));
        });
    }
}
