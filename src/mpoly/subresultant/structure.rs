//! Principal subresultant coefficients from those of smaller operands.

use super::compute;
use super::domain::Wanted;
use crate::mpoly::reshape::look_up;
use crate::mpoly::{Poly, Var};
use crate::number::Ring;

/// With fewer products of terms, the proof that the operands are coprime is a noticeable part of the work.
const GCD_MIN_TERM_PRODUCT: usize = 400;

/// For `deg p >= deg q >= 1`, unless the operands have no common strides.
///
/// With a stride k in the main variable, Sylvester's matrix falls into k equal blocks. So every k-th coefficient is a
/// k-th power, and the others vanish.
pub(super) fn by_deflation([p, q]: [&Poly; 2], var: Var, wanted: Wanted, ring: &Ring) -> Option<Vec<Poly>> {
    let strides = Some(p.common_strides(q)).filter(|strides| !strides.is_empty())?;
    let stride = look_up(&strides, var).unwrap_or(1);
    let deflated = compute(&p.deflated(&strides), &q.deflated(&strides), var, wanted, ring);
    let mut results = vec![Poly::ZERO; wanted.count(q.degree_in(var) as usize)];
    for (result, root) in results.iter_mut().step_by(stride as usize).zip(deflated) {
        *result = root.power(stride, ring).inflated(&strides);
    }
    Some(results)
}

/// Likewise, unless the operands are short or have no common factor that is a polynomial.
///
/// Below the degree of the gcd the coefficients vanish. The others are those of the cofactors, with a factor of its
/// leading coefficient for each row of their matrix.
pub(super) fn by_common_factor(
    [p, q]: [&Poly; 2],
    var: Var,
    wanted: Wanted,
    ring: &Ring,
) -> Option<Vec<Poly>> {
    let has_gcds = ring.is_integers() || ring.as_prime_field().is_some();
    (has_gcds && p.len() * q.len() >= GCD_MIN_TERM_PRODUCT).then_some(())?;
    let [gcd, a, b] = Some(p.cofactors_in(q, ring)).filter(|[gcd, ..]| !gcd.is_constant())?;
    let [shift, m, n] = [&gcd, &a, &b].map(|factor| factor.degree_in(var));
    if wanted == Wanted::Resultant && shift > 0 {
        return Some(vec![Poly::ZERO]);
    }
    let of_cofactors = if n == 0 { vec![b.power(m, ring)] } else { compute(&a, &b, var, wanted, ring) };
    let lead = gcd.leading_coefficient(var);
    let scaled = (0..).zip(of_cofactors).map(|(j, c)| c.times(&lead.power(m + n - 2 * j, ring), ring));
    Some(std::iter::repeat_n(Poly::ZERO, shift as usize).chain(scaled).collect())
}
