//! Enclosures of a polynomial's value at algebraic numbers.

use smallvec::SmallVec;

use super::Algebraic;
use crate::budget::{claim_words, poll};
use crate::mpoly::{Poly, Power, Var};
use crate::number::{Approx, Enclosure, Int};

/// The first precision after doubles.
pub(crate) const FIRST_PRECISION: u64 = 128;
/// Above this degree, powers are computed as they are met and not tabulated.
const MAX_TABULATED_DEGREE: u32 = 1 << 10;

/// The value on balls, which are given by slot.
#[inline]
pub(crate) fn approx_value(p: &Poly, coordinates: &[Approx]) -> Approx {
    poll(p.len() + 4 * p.power_count());
    p.terms().fold(Approx::ZERO, |sum, (c, monomial)| {
        sum + monomial
            .iter()
            .fold(c.into(), |term: Approx, power| term * coordinates[power.slot()].pow(power.exponent()))
    })
}

pub(crate) fn approx_at(p: &Poly, coordinates: &[&Algebraic]) -> Approx {
    approx_value(p, &coordinates.iter().map(|a| a.approx()).collect::<SmallVec<[_; 4]>>())
}

/// The value in fixed point, at irrationals that are given by slot.
pub(crate) fn enclosure_at(p: &Poly, coordinates: &[&Algebraic], precision: u64) -> Enclosure {
    let tabulate = |(a, degree): (&&Algebraic, u32)| {
        claim_words(degree.min(MAX_TABULATED_DEGREE) as usize, precision as usize / 64);
        let mut powers = vec![a.enclosure(precision)];
        (1..degree)
            .take_while(|_| degree <= MAX_TABULATED_DEGREE)
            .for_each(|e| powers.push(powers[e as usize - 1].mul(&powers[0])));
        powers
    };
    let tables: SmallVec<[_; 4]> =
        coordinates.iter().zip(p.table().iter().map(|entry| entry.degree)).map(tabulate).collect();
    let power = |power: &Power| {
        let table = &tables[power.slot()];
        let tabulated = table.get(power.exponent() as usize - 1);
        tabulated.map_or_else(
            || std::borrow::Cow::Owned(table[0].pow(power.exponent())),
            std::borrow::Cow::Borrowed,
        )
    };
    // Terms that differ only in slot 0 are adjacent, and share the long products by the other powers.
    let split =
        |monomial: &[Power]| monomial.len() - usize::from(monomial.last().is_some_and(|p| p.slot() == 0));
    let (one, mut sum) = (Enclosure::of_int(&Int::ONE, precision), Enclosure::of_int(&Int::ZERO, precision));
    let mut terms = p.terms().peekable();
    while let Some(&(_, first)) = terms.peek() {
        let shared = &first[..split(first)];
        let mut group = Enclosure::of_int(&Int::ZERO, precision);
        while let Some((c, monomial)) = terms.next_if(|(_, monomial)| monomial[..split(monomial)] == *shared)
        {
            poll(c.words() * precision as usize / 64);
            group.add_multiple(monomial.get(shared.len()).map(power).as_deref().unwrap_or(&one), c);
        }
        sum.add_assign(&shared.iter().fold(group, |product, p| product.mul(&power(p))));
    }
    sum
}

/// The one among some polynomials that vanishes at a point.
pub(super) fn vanishing_factor<'a>(mut factors: Vec<Poly>, value_of: impl Fn(Var) -> &'a Algebraic) -> Poly {
    let values = |f: &Poly| f.vars().map(&value_of).collect::<Vec<_>>();
    if factors.len() > 1 {
        factors.retain(|f| approx_at(f, &values(f)).sign().is_none());
    }
    let mut precision = FIRST_PRECISION;
    while factors.len() > 1 {
        factors.retain(|f| enclosure_at(f, &values(f), precision).sign().is_none());
        precision *= 2;
    }
    factors.pop().expect("one of them vanishes")
}
