//! Operations whose meaning depends on the coefficient [`Ring`]. Over the integers they call the fast
//! algorithms; over a prime field, where no solver spends time on them, they are the textbook ones.

use super::pseudo_division::{Scaling, divide_in};
use super::{Builder, Factorization, Order, Poly, Power, Var};
use crate::budget::{invalid, require};
use crate::number::{Field, Int, Ring};

/// The quotient, if `divisor` is nonzero and the division by leading terms leaves nothing.
pub(crate) fn checked_div(p: &Poly, divisor: &Poly, ring: &Ring) -> Option<Poly> {
    if ring.is_integers() || divisor.is_zero() {
        return p.checked_div(divisor);
    }
    let lead = divisor.term(0).0;
    if divisor.is_constant() {
        let mut exact = true;
        let quotient =
            p.map_coefficients(|c| ring.divide(c, lead).unwrap_or_else(|| (exact = false, Int::ZERO).1));
        return exact.then_some(quotient);
    }
    let leading_monomial = |p: &Poly| {
        let mut monomial = Builder::new(p.vars());
        monomial.push(Int::ONE, p.term(0).1.iter().copied());
        monomial.finish()
    };
    let (mut terms, mut rest, lead_monomial) = (Vec::new(), p.clone(), leading_monomial(divisor));
    while !rest.is_zero() {
        let term =
            leading_monomial(&rest).checked_div(&lead_monomial)?.scaled(&ring.divide(rest.term(0).0, lead)?);
        rest = (&rest - &(&term * divisor)).reduced(ring);
        terms.push(term);
    }
    Some(Poly::sum(terms))
}

pub(crate) fn div_exact(p: &Poly, divisor: &Poly, ring: &Ring) -> Poly {
    require(!divisor.is_zero(), "division by zero");
    checked_div(p, divisor, ring).unwrap_or_else(|| invalid("the division is not exact"))
}

pub(crate) fn divides(divisor: &Poly, p: &Poly, ring: &Ring) -> bool {
    p.is_zero() || checked_div(p, divisor, ring).is_some()
}

/// The associate with a positive leading term over the integers, and with the leading coefficient 1 over a field.
fn normalized(p: Poly, order: Order, ring: &Ring) -> Poly {
    if ring.is_integers() || p.is_zero() {
        return p.with_positive_lead(order);
    }
    p.scaled(&ring.field().inverse(p.leading_integer(order))).reduced(ring)
}

/// The normalized gcd.
pub(crate) fn gcd(a: &Poly, b: &Poly, order: Order, ring: &Ring) -> Poly {
    if ring.is_integers() {
        return a.gcd(b).with_positive_lead(order);
    }
    let (high, low) = if a.compare_level(b, order).is_ge() { (a, b) } else { (b, a) };
    if low.is_zero() || high.is_zero() {
        return normalized(high + low, order, ring);
    }
    let Some(var) = high.top_variable(order).filter(|_| !low.is_constant()) else { return Poly::one() };
    let (content, mut f) = content_and_primitive(high, order, ring);
    if low.degree_in(var) == 0 {
        return gcd(&content, low, order, ring);
    }
    // The primitive remainder sequence.
    let (other_content, mut g) = content_and_primitive(low, order, ring);
    while !g.is_zero() {
        let remainder = divide_in(&f, &g, var, Scaling::Sparse, order, ring).remainder;
        (f, g) = match remainder.degree_in(var) {
            0 if remainder.is_zero() => (g, Poly::ZERO),
            0 => (Poly::one(), Poly::ZERO),
            _ => (g, content_and_primitive(&remainder, order, ring).1),
        };
    }
    (&f * &gcd(&content, &other_content, order, ring)).reduced(ring)
}

/// The normalized least common multiple.
pub(crate) fn lcm(a: &Poly, b: &Poly, order: Order, ring: &Ring) -> Poly {
    let multiple = if ring.is_integers() || a.is_zero() {
        a.lcm(b)
    } else {
        &div_exact(a, &gcd(a, b, order, ring), ring) * b
    };
    normalized(multiple.reduced(ring), order, ring)
}

/// The content in the top variable, and the normalized primitive part.
pub(crate) fn content_and_primitive(p: &Poly, order: Order, ring: &Ring) -> (Poly, Poly) {
    let Some(var) = p.top_variable(order).filter(|_| !ring.is_integers()) else {
        return p.content_and_primitive(order);
    };
    let common =
        p.sparse_coefficients(var).iter().fold(Poly::ZERO, |common, (_, c)| gcd(&common, c, order, ring));
    let content = common.scaled(p.leading_integer(order)).reduced(ring);
    let primitive = div_exact(p, &content, ring);
    (content, primitive)
}

/// The primitive part, and likewise for the content, lowest first.
pub(crate) fn content_free_factors(p: &Poly, order: Order, ring: &Ring) -> Factorization {
    let (mut factors, mut rest) = (Factorization::new(), p.clone());
    while !rest.is_constant() {
        let primitive;
        (rest, primitive) = content_and_primitive(&rest, order, ring);
        factors.push((primitive, 1));
    }
    factors.extend((!rest.is_one()).then_some((rest, 1)));
    factors.reverse();
    factors
}

#[inline]
pub(crate) fn square_free_factors(p: &Poly, order: Order, ring: &Ring) -> Factorization {
    if ring.is_integers() && !p.is_constant() {
        return p.square_free_factors(order);
    }
    content_free_factors(p, order, ring).into_iter().flat_map(|(part, _)| musser(part, order, ring)).collect()
}

/// Musser's algorithm over a prime field, with the gcd of all partial derivatives for the one derivative.
fn musser(mut p: Poly, order: Order, ring: &Ring) -> Factorization {
    let mut factors = Factorization::from_iter(p.is_constant().then(|| (p.clone(), 1)));
    let mut unit = 1;
    while !p.is_constant() {
        let mut repeated = p
            .vars()
            .fold(p.clone(), |common, var| gcd(&common, &p.derivative(var).reduced(ring), order, ring));
        let (mut distinct, mut multiplicity) = (div_exact(&p, &repeated, ring), unit);
        while !distinct.is_constant() {
            let surviving = gcd(&repeated, &distinct, order, ring);
            factors.extend(
                (surviving != distinct).then(|| (div_exact(&distinct, &surviving, ring), multiplicity)),
            );
            (repeated, distinct) = (div_exact(&repeated, &surviving, ring), surviving);
            multiplicity += unit;
        }
        if repeated.is_constant() {
            break;
        }
        // All its derivatives vanish, so it is a p-th power.
        let prime = ring.field().order().small().expect("the prime is at most the degree") as u32;
        p = repeated.deflated(&repeated.vars().map(|var| (var, prime)).collect::<Vec<_>>());
        unit *= prime;
    }
    factors
}

/// The same function on a prime field, with every exponent below the prime.
pub(crate) fn reduce_exponents(p: &Poly, ring: &Ring) -> Poly {
    let prime = ring.field().order().small().and_then(|prime| u32::try_from(prime).ok());
    let Some(prime) = prime.filter(|&prime| p.table().iter().any(|entry| entry.degree >= prime)) else {
        return p.clone();
    };
    let mut result = Builder::like(p);
    for (c, monomial) in p.terms() {
        result.push(
            c.clone(),
            monomial.iter().map(|p| Power::new(p.slot(), (p.exponent() - 1) % (prime - 1) + 1)),
        );
    }
    result.finish_unsorted().reduced(ring)
}

#[inline]
pub(crate) fn mul(a: &Poly, b: &Poly, ring: &Ring) -> Poly {
    (a * b).reduced(ring)
}

pub(crate) fn pow(p: &Poly, exponent: u32, ring: &Ring) -> Poly {
    p.pow(exponent, ring)
}

/// The constant unless it is 1, then the normalized irreducible factors, which ascend by [`Poly::compare`].
pub(crate) fn factors(p: &Poly, order: Order, ring: &Ring) -> Factorization {
    require(ring.is_integers(), "the ring is not the integers");
    p.irreducible_factors(order)
}

/// The resultant in `var`, which both operands have.
pub(crate) fn resultant(p: &Poly, q: &Poly, var: Var, ring: &Ring) -> Poly {
    p.resultant(q, var).reduced(ring)
}

/// The principal subresultant coefficients in `var`, from the resultant up to the lower of the two degrees.
pub(crate) fn psc(p: &Poly, q: &Poly, var: Var, ring: &Ring) -> Vec<Poly> {
    p.psc(q, var).into_iter().map(|c| c.reduced(ring)).collect()
}

/// The subresultants in `var`, from the resultant up to the lower of the two degrees.
pub(crate) fn subresultants(p: &Poly, q: &Poly, var: Var, ring: &Ring) -> Vec<Poly> {
    p.subresultants(q, var).into_iter().map(|s| s.reduced(ring)).collect()
}
