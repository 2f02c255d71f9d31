//! Enclosures of a polynomial's value.

use smallvec::SmallVec;

use crate::budget::poll;
use crate::mpoly::nested::{Step, walk};
use crate::mpoly::{Order, Poly, Var};
use crate::number::{Approx, Enclosure, Int};
use crate::real::{Algebraic, Interval, Value, interval_arithmetic};

/// Above this degree, powers are computed as they are met and not tabulated.
const MAX_TABULATED_DEGREE: u32 = 1 << 10;

/// The value on balls, which are given by slot.
#[inline]
pub(super) fn approx_value(p: &Poly, coordinates: &[Approx]) -> Approx {
    poll(p.len() + 4 * p.power_count());
    p.terms().fold(Approx::ZERO, |sum, (c, monomial)| {
        sum + monomial
            .iter()
            .fold(c.into(), |term: Approx, power| term * coordinates[power.slot()].pow(power.exponent()))
    })
}

pub(super) fn approx_at(p: &Poly, coordinates: &[&Algebraic]) -> Approx {
    approx_value(p, &coordinates.iter().map(|a| a.approx()).collect::<SmallVec<[_; 4]>>())
}

/// The value in fixed point, at irrationals that are given by slot.
pub(super) fn enclosure_at(p: &Poly, coordinates: &[&Algebraic], precision: u64) -> Enclosure {
    let tabulate = |(a, degree): (&&Algebraic, u32)| {
        let mut powers = vec![a.enclosure(precision)];
        (1..degree)
            .take_while(|_| degree <= MAX_TABULATED_DEGREE)
            .for_each(|e| powers.push(powers[e as usize - 1].mul(&powers[0])));
        powers
    };
    let tables: SmallVec<[_; 4]> =
        coordinates.iter().zip(p.table().iter().map(|entry| entry.degree)).map(tabulate).collect();
    let power = |power: &crate::mpoly::Power| {
        let table = &tables[power.slot()];
        let tabulated = table.get(power.exponent() as usize - 1);
        tabulated.map_or_else(
            || std::borrow::Cow::Owned(table[0].pow(power.exponent())),
            std::borrow::Cow::Borrowed,
        )
    };
    // Terms that differ only in slot 0 are adjacent, and share the long products by the other powers.
    let split = |monomial: &[crate::mpoly::Power]| {
        monomial.len() - usize::from(monomial.last().is_some_and(|p| p.slot() == 0))
    };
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

/// An interval that holds every value of `p` on a box, by its nested form.
pub(crate) fn range(p: &Poly, order: Order, interval_of: impl Fn(Var) -> Interval<Value>) -> Interval<Value> {
    let point = |c: &Int| Interval::point(Value::from(c.clone()));
    if let Some(constant) = p.as_constant() {
        return point(constant);
    }
    let mut sums = vec![point(&Int::ZERO)];
    walk(p, order, |step| {
        poll(100);
        let (coefficient, var, exponent) = match step {
            Step::Open => return sums.push(point(&Int::ZERO)),
            Step::Integer(c, var, exponent) => (point(c), var, exponent),
            Step::Close(var, exponent) => (sums.pop().expect("it was opened"), var, exponent),
        };
        let term = match exponent {
            0 => coefficient,
            _ => {
                interval_arithmetic::mul(&interval_arithmetic::pow(&interval_of(var), exponent), &coefficient)
            }
        };
        let sum = sums.last_mut().expect("the outermost sum stays");
        *sum = interval_arithmetic::add(sum, &term);
    });
    sums.swap_remove(0)
}
