//! Principal subresultant coefficients modulo primes, from the remainder sequence.
//!
//! With remainders of degrees d_i and leading coefficients l_i, the coefficient of index d_i is, up to sign, the
//! one before it times `(l_(i-1) l_i)^(d_(i-1) - d_i)`, and all others are zero (the fundamental theorem of
//! Brown and Traub). Pseudo-remainders stand in for the remainders, so the results are fractions.

use super::residues::Residues;
use crate::budget::{poll, poll_wide};
use crate::number::lanes::vectorized;

/// Points that share one inversion.
const BLOCK_POINTS: usize = 1 << 9;

/// Roughly the nanoseconds for each point.
pub(super) fn cost(m: usize, n: usize) -> usize {
    m * n + 6 * (m - n) + 30 * (n + 1)
}

/// Each operand comes as its coefficients at one point after another, with its degree. Gives `store` the index,
/// the point and the value of each nonzero one of the first `results` coefficients. `None` if a prime or a
/// point is unlucky.
pub(super) fn at_each_point<R: Residues>(
    ring: &R,
    [(p, m), (q, n)]: [(&mut [R::Elem], usize); 2],
    results: usize,
    mut store: impl FnMut(usize, usize, R::Elem),
) -> Option<()> {
    let blocks = p.chunks_mut(BLOCK_POINTS * (m + 1)).zip(q.chunks_mut(BLOCK_POINTS * (n + 1)));
    let (mut numerators, mut denominators) = (Vec::new(), Vec::new());
    vectorized(
        #[inline(always)]
        || {
            for (block, (p, q)) in blocks.enumerate() {
                for (offset, (p, q)) in p.chunks_mut(m + 1).zip(q.chunks_mut(n + 1)).enumerate() {
                    principal_coefficients(ring, p, q, |index, numerator, denominator| {
                        if index < results {
                            numerators.push((index, block * BLOCK_POINTS + offset, numerator));
                            denominators.push(denominator);
                        }
                    })?;
                }
                poll(16 * denominators.len());
                ring.invert_all(&mut denominators);
                for ((index, point, numerator), inverse) in numerators.drain(..).zip(denominators.drain(..)) {
                    store(index, point, ring.times(&numerator, &inverse));
                }
            }
            Some(())
        },
    )
}

/// Gives each nonzero coefficient as its index, numerator and denominator, for `deg p >= deg q`. Returns `None`
/// if a degree is not the same in all lanes, or not the formal one of an operand.
#[inline(always)]
fn principal_coefficients<'a, R: Residues>(
    ring: &R,
    mut p: &'a mut [R::Elem],
    mut q: &'a mut [R::Elem],
    mut emit: impl FnMut(usize, R::Elem, R::Elem),
) -> Option<()> {
    R::is_unit(p.last()?).then_some(())?;
    poll(3 * p.len() * q.len());
    // `p` and `q` are the true remainders times their scales.
    let (mut p_scale, mut q_scale, mut p_lead) = (ring.one(), ring.one(), ring.one());
    let (mut numerator, mut denominator) = (ring.one(), ring.one());
    // The parity of the sum of (d_(k-1) - j) (d_k - j) over the steps so far, for even j and for odd.
    let mut is_negated = [false; 2];
    while let Some(&lead) = q.last() {
        R::is_unit(&lead).then_some(())?;
        let (m, n) = (p.len() - 1, q.len() - 1);
        numerator = ring.times_power(numerator, &ring.times(&p_lead, &lead), m - n);
        denominator = ring.times_power(denominator, &ring.times(&p_scale, &q_scale), m - n);
        emit(n, if is_negated[n % 2] { ring.negated(&numerator) } else { numerator }, denominator);
        if n == 0 {
            break;
        }
        let multiplier =
            if m == n + 1 { reduce_by_both_steps(ring, p, q) } else { reduce_step_by_step(ring, p, q) };
        is_negated = [is_negated[0] ^ (m & n & 1 == 1), is_negated[1] ^ ((m | n) & 1 == 0)];
        (p_scale, q_scale, p_lead) = (q_scale, ring.times(&p_scale, &multiplier), lead);
        let len = p[..n].iter().rposition(|c| *c != R::Elem::default()).map_or(0, |top| top + 1);
        (p, q) = (q, &mut p[..len]);
    }
    Some(())
}

/// Leaves the pseudo-remainder in the low coefficients of `p`, and returns its multiplier. For `deg p >= deg q >= 1`.
#[inline(always)]
fn reduce_step_by_step<R: Residues>(ring: &R, p: &mut [R::Elem], q: &[R::Elem]) -> R::Elem {
    let (n, lead) = (q.len() - 1, q[q.len() - 1]);
    // Each step multiplies all of `p` by `lead`. A coefficient makes up for that when a step first reaches it.
    let mut missed = lead;
    for top in (n..p.len()).rev() {
        poll_wide(3 * n);
        let factor = ring.negated(&p[top]);
        for (c, d) in p[top - n..top].iter_mut().zip(q) {
            *c = ring.two_products(c, &lead, &factor, d);
        }
        if top > n {
            p[top - n - 1] = ring.times(&p[top - n - 1], &missed);
            missed = ring.times(&missed, &lead);
        }
    }
    missed
}

/// The same in one pass, for the usual linear quotient.
#[inline(always)]
fn reduce_by_both_steps<R: Residues>(ring: &R, p: &mut [R::Elem], q: &[R::Elem]) -> R::Elem {
    let (n, lead) = (q.len() - 1, q[q.len() - 1]);
    let (multiplier, negated_lead) = (ring.times(&lead, &lead), ring.negated(&lead));
    // The coefficients of the negated quotient.
    let slope = ring.times(&p[n + 1], &negated_lead);
    let constant = ring.two_products(&p[n + 1], &q[n - 1], &p[n], &negated_lead);
    p[0] = ring.two_products(&p[0], &multiplier, &constant, &q[0]);
    for (c, pair) in p[1..n].iter_mut().zip(q.windows(2)) {
        *c = ring.three_products([c, &pair[0], &pair[1]], [&multiplier, &slope, &constant]);
    }
    multiplier
}
