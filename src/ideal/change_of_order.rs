//! The basis of a zero-dimensional ideal in another order, over a prime field or over Q.

use rustc_hash::FxHashMap;

use super::basis::{Basis, Fraction};
use super::f4::Trace;
use super::give_up::give_up;
use super::lifting::{Supply, lift};
use super::monomial::{Monomial, MonomialOrder, ONE};
use super::quotient::OrderChange;
use super::space::Space;
use super::system::{Sparse, System};
use crate::mpoly::Poly;
use crate::number::{Int, PrimeField, with_field};

pub(super) fn fglm(from: &Basis, to: &Space) -> System {
    let change = OrderChange::new(from.system(), to.layout.clone(), to.order == MonomialOrder::Lex);
    let mut result = if to.ring.is_integers() {
        over_rationals(from, &change)
    } else {
        with_field!(to.ring.prime_field(), |field| over_field(field, from, &change))
    };
    let origins = from.system().origins();
    result.polys.iter_mut().for_each(|p| p.origins = origins.clone());
    result
}

fn over_field<F: PrimeField>(field: &F, from: &Basis, change: &OrderChange) -> System {
    let System { table, polys } = change.run(field, &from.system().coefficients_in(field));
    let lifted = polys.into_iter().map(|p| p.into_map(|c| field.lift_symmetric(&c)).without_zeros());
    System { table, polys: lifted.collect() }
}

fn over_rationals(from: &Basis, change: &OrderChange) -> System {
    let (trace, mut supply) = (Trace::of_basis(from.system()), Supply::new(from.system()));
    loop {
        let mut first = None;
        let lifted = lift(&mut supply, |batch| {
            let image = change.run(batch, &trace.replay(batch));
            if first.get_or_insert_with(|| image.clone()).lead_powers() != image.lead_powers() {
                give_up();
            }
            image.polys.into_iter().map(|p| p.coefficients).collect()
        });
        let (Some(vectors), Some(System { table, polys })) = (lifted, first) else { continue };
        let polys = polys.into_iter().zip(vectors).map(|(image, coefficients)| {
            Sparse { monomials: image.monomials, coefficients, origins: image.origins }.without_zeros()
        });
        let candidate = System { table, polys: polys.collect() };
        // Its staircase has the right size, so it is the basis if it lies in the ideal.
        if !from.space().is_proved() || are_members(from, &candidate) {
            return candidate;
        }
    }
}

/// The degrees are high, so the normal form of each monomial is made from that of a divisor.
fn are_members(basis: &Basis, candidate: &System) -> bool {
    let mut table = candidate.table.clone();
    let one = Fraction { numerator: Poly::one(), denominator: Int::ONE };
    let mut forms: FxHashMap<Monomial, Fraction> = [(ONE, one)].into_iter().collect();
    for &m in candidate.polys.iter().flat_map(|p| &p.monomials) {
        let (mut divisor, mut chain) = (m, Vec::new());
        while !forms.contains_key(&divisor) {
            let place = table.powers(divisor)[0].0;
            let variable = table.intern(&[(place, 1)]);
            let next = table.quotient(divisor, variable);
            chain.push((std::mem::replace(&mut divisor, next), next, place));
        }
        for (multiple, divisor, place) in chain.into_iter().rev() {
            let form = basis.product(&forms[&divisor], &basis.space().variable(place));
            forms.insert(multiple, form);
        }
    }
    candidate.polys.iter().all(|p| {
        let common = p.monomials.iter().fold(Int::ONE, |common, m| common.lcm(&forms[m].denominator));
        let scaled = |(m, c): (Monomial, &Int)| {
            forms[&m].numerator.scaled(&(common.div_exact(&forms[&m].denominator) * c))
        };
        Poly::sum(p.terms().map(scaled).collect()).is_zero()
    })
}
