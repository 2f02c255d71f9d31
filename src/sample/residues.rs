//! Polynomials at a point with integer coordinates, in any ring.

use smallvec::SmallVec;

use super::Assignment;
use crate::budget::{invalid, limits, poll, require};
use crate::mpoly::{Poly, Var};
use crate::number::{AnyField, Field, Int, PrimeField, Ring, WordField, with_field};
use crate::real::{Condition, Number, ResidueSet};
use crate::upoly::{ZPoly, over_ring};

/// Below this, trying every element finds roots sooner than algebra does, and a product fits half a word.
const MAX_SCANNED_PRIME: u64 = 256;

/// From the constant up, with no zero at the end.
type Coefficients<E> = SmallVec<[E; 8]>;

#[inline]
fn coordinate(var: Var, assignment: &impl Assignment) -> Int {
    match assignment.value(var) {
        Some(Number::Rational(q)) if q.is_integer() => q.into_parts().0,
        Some(_) => invalid("a value is not an integer"),
        None => invalid("a variable has no value"),
    }
}

/// `p` as a polynomial in `free`, or as a constant.
pub(crate) fn specialize(p: &Poly, free: Option<Var>, ring: &Ring, assignment: &impl Assignment) -> ZPoly {
    match ring.as_prime_field() {
        Some(field) => with_field!(field, |field| lifted(field, &in_field(p, free, field, assignment))),
        None => in_ring(p, free, ring, assignment),
    }
}

fn lifted<F: PrimeField>(field: &F, f: &[F::Elem]) -> ZPoly {
    ZPoly::new(f.iter().map(|c| field.lift_symmetric(c)).collect())
}

fn in_ring(p: &Poly, free: Option<Var>, ring: &Ring, assignment: &impl Assignment) -> ZPoly {
    let values: Vec<_> =
        p.vars().map(|var| (Some(var) != free).then(|| coordinate(var, assignment))).collect();
    let mut sums = vec![Int::ZERO; limits::dense_degree(free.map_or(0, |var| p.degree_in(var)).into()) + 1];
    for (c, monomial) in p.terms() {
        poll(10 * monomial.len());
        let (mut term, mut degree) = (c.clone(), 0);
        for power in monomial {
            match &values[power.slot()] {
                Some(x) if power.exponent() == 1 => term = ring.reduce(term * x),
                Some(x) => term = ring.reduce(term * &ring.pow(x, power.exponent())),
                None => degree = power.exponent() as usize,
            }
        }
        sums[degree] += &term;
    }
    ZPoly::new(sums).reduced(ring)
}

#[inline]
fn in_field<F: Field>(
    p: &Poly,
    free: Option<Var>,
    field: &F,
    assignment: &impl Assignment,
) -> Coefficients<F::Elem> {
    let (mut values, mut free_slot, mut len) = (SmallVec::<[F::Elem; 32]>::new(), usize::MAX, 1);
    for (slot, entry) in p.table().iter().enumerate() {
        if Some(entry.var) == free {
            (free_slot, len) = (slot, limits::dense_degree(entry.degree.into()) + 1);
            values.push(field.one());
        } else {
            values.push(field.reduce(&coordinate(entry.var, assignment)));
        }
    }
    poll(p.power_count() * field.cost());
    let mut sums: Coefficients<F::Elem> = smallvec::smallvec![field.zero(); len];
    let (values, slots) = (&values[..], &mut sums[..]);
    'terms: for (c, monomial) in p.terms() {
        // Solvers try zero first, so most terms vanish.
        for power in monomial {
            if field.is_zero(&values[power.slot()]) {
                continue 'terms;
            }
        }
        let (mut term, mut degree) = (field.reduce(c), 0);
        for power in monomial {
            if power.slot() == free_slot {
                degree = power.exponent() as usize;
            } else {
                term = times_power(field, term, &values[power.slot()], power.exponent());
            }
        }
        slots[degree] = field.add(&slots[degree], &term);
    }
    while sums.last().is_some_and(|c| field.is_zero(c)) {
        sums.pop();
    }
    sums
}

/// `factor * base^exponent`, for a positive exponent.
#[inline]
fn times_power<F: Field>(field: &F, mut factor: F::Elem, base: &F::Elem, mut exponent: u32) -> F::Elem {
    let mut square = base.clone();
    while exponent > 1 {
        if exponent % 2 == 1 {
            factor = field.mul(&factor, &square);
        }
        (square, exponent) = (field.mul(&square, &square), exponent / 2);
    }
    field.mul(&factor, &square)
}

pub(crate) fn value(p: &Poly, ring: &Ring, assignment: &impl Assignment) -> Int {
    let Some(field) = ring.as_prime_field() else {
        return in_ring(p, None, ring, assignment).leading().clone();
    };
    with_field!(field, |field| in_field(p, None, field, assignment)
        .first()
        .map_or(Int::ZERO, |c| field.lift_symmetric(c)))
}

pub(crate) fn holds(p: &Poly, condition: Condition, ring: &Ring, assignment: &impl Assignment) -> bool {
    require(condition.is_equational(), "a finite ring has no order");
    condition.holds(value(p, ring, assignment).sign())
}

/// The values of `free` in a prime field at which the constraint holds.
pub(crate) fn feasible_set<'a>(
    p: &Poly,
    free: Option<Var>,
    condition: Condition,
    ring: &'a Ring,
    assignment: &impl Assignment,
) -> ResidueSet<'a> {
    require(condition.is_equational(), "a finite ring has no order");
    let mut zeros = match ring.as_prime_field() {
        Some(AnyField::Word(field)) if field.prime() <= MAX_SCANNED_PRIME => {
            scanned_zeros(field, &in_field(p, free, field, assignment), ring)
        }
        Some(field) => with_field!(field, |field| zeros(field, &in_field(p, free, field, assignment), ring)),
        None => general_zeros(&in_ring(p, free, ring, assignment), ring),
    };
    zeros.is_inverted ^= condition == Condition::NotEqual;
    zeros
}

fn general_zeros<'a>(f: &ZPoly, ring: &'a Ring) -> ResidueSet<'a> {
    let roots = if f.degree() == 0 { Vec::new() } else { over_ring::roots(f, ring) };
    ResidueSet::new(ring, roots.into_iter(), f.is_zero())
}

#[inline]
fn zeros<'a, F: PrimeField>(field: &F, f: &[F::Elem], ring: &'a Ring) -> ResidueSet<'a> {
    let root = match f {
        [] | [_] => None,
        [b, _] if field.is_zero(b) => Some(Int::ZERO),
        [b, a] if *a == field.one() => Some(field.lift_symmetric(&field.neg(b))),
        [b, a] if field.neg(a) == field.one() => Some(field.lift_symmetric(b)),
        [b, a] => Some(field.lift_symmetric(&field.mul(&field.neg(b), &field.inverse(a)))),
        _ => return general_zeros(&lifted(field, f), ring),
    };
    ResidueSet { ring, listed: root.into_iter().collect(), is_inverted: f.is_empty() }
}

/// Horner's rule at all elements at once, in half words, which compilers turn into vector instructions.
fn scanned_zeros<'a>(field: &WordField, f: &[u64], ring: &'a Ring) -> ResidueSet<'a> {
    let [lower @ .., lead] = f else { return zeros(field, f, ring) };
    if lower.len() <= 1 {
        return zeros(field, f, ring);
    }
    let (prime, reciprocal) = (field.prime() as u16, (1 << 16) / field.prime() as u32);
    let mut room = [field.residue(*lead) as u16; MAX_SCANNED_PRIME as usize];
    let values = &mut room[..usize::from(prime).next_multiple_of(8)];
    for &c in lower.iter().rev() {
        poll(values.len());
        let c = field.residue(c) as u16;
        for (x, value) in values.iter_mut().enumerate() {
            // Barrett's reduction, whose quotient is at most one too small.
            let sum = *value * x as u16 + c;
            let rest = sum - ((u32::from(sum) * u32::from(reciprocal as u16)) >> 16) as u16 * prime;
            *value = rest.min(rest.wrapping_sub(prime));
        }
    }
    let (mut listed, prime) = (SmallVec::new(), i64::from(prime));
    for (part, shift) in [(prime / 2 + 1..prime, prime), (0..prime / 2 + 1, 0)] {
        listed.extend(part.filter(|&x| values[x as usize] == 0).map(|x| Int::from(x - shift)));
    }
    ResidueSet { ring, listed, is_inverted: false }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::field_tests::any_prime;
    use crate::testing::for_all;

    #[test]
    fn fields_agree_with_integer_arithmetic() {
        for_all(400, |g| {
            let prime =
                if g.one_in(2) { any_prime(g) } else { Int::from(g.pick(&[2, 3, 13, 211, 251, 257])) };
            let ring = Ring::modular(prime.clone());
            let degree = g.pick(&[1, 2, 5, 20]);
            let p = g.poly(3, degree, 8, 300).reduced(&ring);
            let point: Vec<Int> = (0..3).map(|_| if g.one_in(3) { Int::ZERO } else { g.int(300) }).collect();
            let assignment = |var: Var| Some(Number::from(point[var as usize].clone()));
            assert_eq!(value(&p, &ring, &assignment), *in_ring(&p, None, &ring, &assignment).leading());
            let f = in_ring(&p, Some(1), &ring, &assignment);
            assert_eq!(specialize(&p, Some(1), &ring, &assignment), f);
            let (found, expected) =
                (feasible_set(&p, Some(1), Condition::Equal, &ring, &assignment), general_zeros(&f, &ring));
            assert_eq!((found.listed, found.is_inverted), (expected.listed, expected.is_inverted));
        });
    }
}
