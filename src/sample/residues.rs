//! Polynomials at a point with integer coordinates, in any ring. These are a solver's most frequent calls modulo a
//! prime, so the paths in words are inlined into their callers.

use smallvec::SmallVec;

use super::Assignment;
use crate::budget::{invalid, limits, poll, require};
use crate::mpoly::{Poly, Var};
use crate::number::{Field, Int, PrimeField, Ring, TinyField, with_field};
use crate::real::{Condition, Number, ResidueSet};
use crate::upoly::{ZPoly, over_ring};

/// The room on the stack for an evaluation in words.
const MAX_WORD_DEGREE: usize = 15;
const MAX_WORD_VARIABLES: usize = 64;

/// From the constant up.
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
    let mut f = Coefficients::new();
    fill(&mut f, p, free, ring, assignment);
    ZPoly::new(f.into_vec())
}

/// Appends the reduced coefficients of [`specialize`] to an empty list.
#[inline(always)]
fn fill(f: &mut Coefficients<Int>, p: &Poly, free: Option<Var>, ring: &Ring, assignment: &impl Assignment) {
    let (mut words, degree) = ([0; MAX_WORD_DEGREE + 1], free.map_or(0, |var| p.degree_in(var)) as usize);
    if degree <= MAX_WORD_DEGREE && in_words(&mut words, p, free, ring, assignment).is_some() {
        words[..=degree].iter().for_each(|&word| f.push(ring.reduce(word.into())));
    } else {
        fill_without_words(f, p, free, ring, assignment);
    }
    while f.last().is_some_and(Int::is_zero) {
        f.pop();
    }
}

#[inline(never)]
fn fill_without_words(
    f: &mut Coefficients<Int>,
    p: &Poly,
    free: Option<Var>,
    ring: &Ring,
    assignment: &impl Assignment,
) {
    match ring.as_prime_field() {
        Some(field) => with_field!(field, |field| {
            f.extend(in_field(p, free, field, assignment).iter().map(|c| field.lift_symmetric(c)));
        }),
        None => f.extend(in_ring(p, free, ring, assignment).into_coefficients()),
    }
}

/// Adds each term to the sum for its degree in `free`, up to multiples of the modulus. `None` if words do not suffice.
#[inline(always)]
fn in_words(
    sums: &mut [i64],
    p: &Poly,
    free: Option<Var>,
    ring: &Ring,
    assignment: &impl Assignment,
) -> Option<()> {
    match ring.as_tiny_field() {
        Some(field) => by_logarithms(sums, p, free, field, assignment),
        None => without_reducing(sums, p, free, assignment),
    }
}

#[inline(always)]
fn by_logarithms(
    sums: &mut [i64],
    p: &Poly,
    free: Option<Var>,
    field: &TinyField,
    assignment: &impl Assignment,
) -> Option<()> {
    // The weights of a monomial add up to its logarithm and, above that, its degree.
    const FREE: u32 = TinyField::LOGARITHM_BOUND;
    const VANISHING: u32 = u32::MAX;
    let (mut room, mut greatest_logarithm) = ([0; MAX_WORD_VARIABLES], 0);
    let weights = room.get_mut(..p.table().len())?;
    for (weight, entry) in weights.iter_mut().zip(p.table()) {
        greatest_logarithm += u64::from(entry.degree) * field.prime() as u64;
        *weight = match Some(entry.var) == free {
            true => FREE,
            false => field.logarithm(assignment.word(entry.var)?).map_or(VANISHING, u32::from),
        };
    }
    (greatest_logarithm < u64::from(FREE)).then_some(())?;
    poll(p.power_count());
    'terms: for (c, monomial) in p.terms() {
        let mut total = 0;
        for power in monomial {
            match weights[power.slot()] {
                // Solvers try zero first, so most terms vanish.
                VANISHING => continue 'terms,
                weight => total += weight * power.exponent(),
            }
        }
        let sum = &mut sums[(total / FREE) as usize];
        *sum = sum.checked_add(c.small()?.checked_mul(field.power(total % FREE).into())?)?;
    }
    Some(())
}

/// Most residues in circuits are small.
#[inline(always)]
fn without_reducing(
    sums: &mut [i64],
    p: &Poly,
    free: Option<Var>,
    assignment: &impl Assignment,
) -> Option<()> {
    let (mut room, mut free_slot) = ([1; MAX_WORD_VARIABLES], usize::MAX);
    let values = room.get_mut(..p.table().len())?;
    for (slot, var) in p.vars().enumerate() {
        if Some(var) == free {
            free_slot = slot;
        } else {
            values[slot] = assignment.word(var)?;
        }
    }
    poll(p.power_count());
    'terms: for (c, monomial) in p.terms() {
        let (mut term, mut degree) = (c.small()?, 0);
        for power in monomial {
            let (value, exponent) = (values[power.slot()], power.exponent());
            if value == 0 {
                continue 'terms;
            }
            term = term.checked_mul(if exponent == 1 { value } else { value.checked_pow(exponent)? })?;
            degree += if power.slot() == free_slot { exponent as usize } else { 0 };
        }
        sums[degree] = sums[degree].checked_add(term)?;
    }
    Some(())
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

#[inline(always)]
pub(crate) fn value(p: &Poly, ring: &Ring, assignment: &impl Assignment) -> Int {
    let mut word = [0];
    if in_words(&mut word, p, None, ring, assignment).is_some() {
        return ring.reduce(word[0].into());
    }
    let mut f = Coefficients::new();
    fill_without_words(&mut f, p, None, ring, assignment);
    f.pop().unwrap_or_default()
}

pub(crate) fn holds(p: &Poly, condition: Condition, ring: &Ring, assignment: &impl Assignment) -> bool {
    require(condition.is_equational(), "a finite ring has no order");
    condition.holds(value(p, ring, assignment).sign())
}

/// The values of `free` in a prime field at which the constraint holds.
#[inline(always)]
pub(crate) fn feasible_set<'a>(
    p: &Poly,
    free: Option<Var>,
    condition: Condition,
    ring: &'a Ring,
    assignment: &impl Assignment,
) -> ResidueSet<'a> {
    require(condition.is_equational(), "a finite ring has no order");
    let mut f = Coefficients::new();
    fill(&mut f, p, free, ring, assignment);
    let mut set =
        ResidueSet { ring, listed: SmallVec::new(), is_inverted: condition.holds(i32::from(!f.is_empty())) };
    match (&f[..], ring.as_tiny_field()) {
        ([] | [_], _) => {}
        ([Int::Small(b), Int::Small(a)], Some(field)) => {
            set.listed.push(ring.reduce(field.quotient(-b, *a).into()))
        }
        ([b, a], _) if ring.as_prime_field().is_some() => set.listed.push(linear_root(b, a, ring)),
        (_, Some(field)) => scan(&f, field.prime(), |root| set.listed.push(root.into())),
        _ => set.listed.extend(over_ring::roots(&ZPoly::new(f.into_vec()), ring)),
    }
    set
}

#[inline]
fn linear_root(b: &Int, a: &Int, ring: &Ring) -> Int {
    match a.small() {
        _ if b.is_zero() => Int::ZERO,
        Some(1) => ring.reduce(-b),
        Some(-1) => b.clone(),
        _ => negated_quotient(b, a, ring),
    }
}

#[inline(never)]
fn negated_quotient(b: &Int, a: &Int, ring: &Ring) -> Int {
    with_field!(ring.prime_field(), |field| {
        field.lift_symmetric(&field.mul(&field.neg(&field.reduce(b)), &field.inverse(&field.reduce(a))))
    })
}

/// Finds the roots, ascending, by Horner's rule at all elements at once. Compilers turn that into vector instructions,
/// since in a tiny field a product fits 16 bits.
fn scan(f: &[Int], prime: i64, mut found: impl FnMut(i64)) {
    const LANES: usize = 16;
    let residue =
        |c: &Int| c.small().map(|c| if c < 0 { c + prime } else { c }).expect("it is reduced") as u16;
    let residues: Coefficients<u16> = f.iter().rev().map(residue).collect();
    let (modulus, reciprocal) = (prime as u16, ((1 << 16) / prime as u32) as u16);
    for first in (prime / 2 + 1 - prime..=prime / 2).step_by(LANES) {
        poll(f.len());
        let start = (first + prime) as u16;
        let least = |a: u16| a.min(a.wrapping_sub(modulus));
        let points: [u16; LANES] = std::array::from_fn(|lane| least(start + lane as u16));
        let mut values = [residues[0]; LANES];
        for &c in &residues[1..] {
            for (value, x) in values.iter_mut().zip(points) {
                // Barrett's reduction, whose quotient is at most one too small.
                let sum = *value * x + c;
                *value = least(sum - ((u32::from(sum) * u32::from(reciprocal)) >> 16) as u16 * modulus);
            }
        }
        if values.contains(&0) {
            (first..=prime / 2)
                .zip(values)
                .filter(|&(_, value)| value == 0)
                .for_each(|(root, _)| found(root));
        }
    }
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
            let degree = g.pick(&[1, 2, 5, 20, 20]);
            let bits = g.pick(&[1, 3, 20, 62, 300]);
            let p = g.poly(3, degree, 8, bits).reduced(&ring);
            let point: Vec<Int> = (0..3).map(|_| if g.one_in(3) { Int::ZERO } else { g.int(bits) }).collect();
            let assignment = |var: Var| Some(Number::from(point[var as usize].clone()));
            assert_eq!(value(&p, &ring, &assignment), *in_ring(&p, None, &ring, &assignment).leading());
            let f = in_ring(&p, Some(1), &ring, &assignment);
            assert_eq!(specialize(&p, Some(1), &ring, &assignment), f);
            let found = feasible_set(&p, Some(1), Condition::Equal, &ring, &assignment);
            let roots = if f.degree() == 0 { Vec::new() } else { over_ring::roots(&f, &ring) };
            assert_eq!((found.listed.into_vec(), found.is_inverted), (roots, f.is_zero()));
        });
    }
}
