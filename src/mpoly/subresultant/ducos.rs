//! The subresultant chain with the optimizations of Lazard and Ducos (Ducos, "Optimizations of the subresultant
//! algorithm", 2000). Polynomials are coefficient vectors from the constant up, with no zero on top.

use smallvec::{SmallVec, smallvec};

use super::domain::{Dividing, Results, Wanted};
use super::pseudo_remainder;
use crate::mpoly::packed::Product;

/// For `deg p >= deg q >= 1`.
pub(super) fn subresultants<D: Dividing>(
    domain: &D,
    p: &[D::Elem],
    q: &[D::Elem],
    wanted: Wanted,
) -> Results<D> {
    let (gap, top) = (p.len() - q.len(), q.len() - 1);
    let mut results: Results<D> = smallvec![SmallVec::new(); wanted.count(top)];
    let mut record = |index: usize, s: &[D::Elem]| match wanted {
        Wanted::Chain => results[index] = s.into(),
        Wanted::Resultant if index > 0 => {}
        _ => results[index] = SmallVec::from_iter(s.get(index).cloned()),
    };
    let (mut current, mut principal) = (negated_pseudo_remainder(domain, p, q), domain.pow(&q[top], gap));
    let top_principal = principal.clone();
    let mut previous = q.to_vec();
    while let Some(degree) = current.len().checked_sub(1) {
        let drop = previous.len() - current.len();
        let regular = (drop > 1).then(|| make_regular(domain, &current, &principal, drop));
        if let Some(regular) = &regular {
            record(degree, regular);
        }
        record(previous.len() - 2, &current);
        if degree == 0 {
            break;
        }
        let next =
            next_subresultant(domain, &previous, &current, regular.as_ref().unwrap_or(&current), &principal);
        let defective = std::mem::replace(&mut current, next);
        previous = regular.unwrap_or(defective);
        principal = previous[degree].clone();
    }
    match wanted {
        Wanted::Resultant => {}
        Wanted::PrincipalCoefficients => results[top] = smallvec![top_principal],
        Wanted::Chain => {
            let factor = domain.pow(&q[top], gap.saturating_sub(1));
            results[top] = q.iter().map(|c| domain.mul(c, &factor)).collect();
        }
    }
    results
}

fn trimmed<D: Dividing>(mut f: Vec<D::Elem>) -> Vec<D::Elem> {
    f.truncate(f.iter().rposition(|c| !D::is_zero(c)).map_or(0, |top| top + 1));
    f
}

/// `prem(p, -q)`.
fn negated_pseudo_remainder<D: Dividing>(domain: &D, p: &[D::Elem], q: &[D::Elem]) -> Vec<D::Elem> {
    let remainder = pseudo_remainder::steps(domain, p, q, false).remainder.into_iter();
    trimmed::<D>(if (p.len() - q.len()).is_multiple_of(2) {
        remainder.map(D::negated).collect()
    } else {
        remainder.collect()
    })
}

/// Lazard: `defective * (lc(defective) / principal)^(drop - 1)`, where every partial power is exact.
fn make_regular<D: Dividing>(
    domain: &D,
    defective: &[D::Elem],
    principal: &D::Elem,
    drop: usize,
) -> Vec<D::Elem> {
    let times = |a: &D::Elem, b: &D::Elem| domain.div_exact(domain.mul(a, b), principal);
    let (lead, exponent) = (&defective[defective.len() - 1], drop - 1);
    let factor = (0..exponent.ilog2()).rev().fold(lead.clone(), |power, bit| {
        let square = times(&power, &power);
        if exponent >> bit & 1 == 1 { times(&square, lead) } else { square }
    });
    defective.iter().map(|c| times(&factor, c)).collect()
}

/// Ducos: the subresultant below `regular`, from the reductions `h` of the powers of x modulo it.
fn next_subresultant<D: Dividing>(
    domain: &D,
    previous: &[D::Elem],
    defective: &[D::Elem],
    regular: &[D::Elem],
    principal: &D::Elem,
) -> Vec<D::Elem> {
    let (d, e) = (previous.len() - 1, defective.len() - 1);
    let (lead, one, zero) = (&defective[e], domain.one(), D::Elem::default());
    // h[j - e] is lc(regular) x^j modulo `regular`, for j from e to d - 1.
    let mut h = vec![regular[..e].iter().cloned().map(D::negated).collect::<Vec<_>>()];
    for _ in e + 1..d {
        let last = &h[h.len() - 1];
        let next = (0..e).map(|i| {
            let overflow = domain.div_exact(domain.mul(&last[e - 1], &defective[i]), lead);
            domain.sum(&[
                Product::plus(&one, if i > 0 { &last[i - 1] } else { &zero }),
                Product::minus(&one, &overflow),
            ])
        });
        h.push(next.collect());
    }
    let last = &h[h.len() - 1];
    let next = (0..e).map(|i| {
        let reductions = h.iter().zip(&previous[e..]).map(|(h, c)| Product::plus(c, &h[i]));
        let products: Vec<_> = reductions.chain([Product::plus(&previous[i], &regular[e])]).collect();
        let mut reduced = domain.div_exact(domain.sum(&products), &previous[d]);
        if i > 0 {
            reduced = domain.sum(&[Product::plus(&one, &reduced), Product::plus(&one, &last[i - 1])]);
        }
        let c = domain.sum(&[Product::plus(lead, &reduced), Product::minus(&last[e - 1], &defective[i])]);
        let c = domain.div_exact(c, principal);
        if (d - e) % 2 == 0 { D::negated(c) } else { c }
    });
    trimmed::<D>(next.collect())
}
