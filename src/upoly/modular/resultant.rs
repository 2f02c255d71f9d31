//! Principal subresultant coefficients from the quotients of Euclid's algorithm, which the half-gcd finds without the
//! remainders (von zur Gathen and Gerhard, Modern Computer Algebra, 11.2). Cost: O(M(n) log n).

use super::arithmetic::FieldPoly;
use super::division::into_rem;
use super::half_gcd::{half_gcd, pays};
use crate::number::Field;

/// From the resultant up to the lower degree, for `deg f >= deg g` and a nonzero `g`.
pub(crate) fn principal_coefficients<F: Field>(field: &F, f: FieldPoly<F>, g: FieldPoly<F>) -> Vec<F::Elem> {
    let (mut coefficients, mut m) = (vec![field.zero(); g.len()], f.len() - 1);
    let (mut previous_lead, mut value, mut is_negated) = (field.one(), field.one(), [false; 2]);
    for (n, lead) in remainders(field, f, g) {
        // The fundamental theorem of Brown and Traub, with a sign for the even indices and one for the odd.
        value = field.mul(&value, &field.power(&field.mul(&previous_lead, &lead), &(m - n).into()));
        coefficients[n] = if is_negated[n % 2] { field.neg(&value) } else { value.clone() };
        is_negated = [is_negated[0] ^ (m & n & 1 == 1), is_negated[1] ^ ((m | n) & 1 == 0)];
        (m, previous_lead) = (n, lead);
    }
    coefficients
}

/// The degree and the leading coefficient of `g`, and of each nonzero remainder after it.
fn remainders<F: Field>(field: &F, mut f: FieldPoly<F>, mut g: FieldPoly<F>) -> Vec<(usize, F::Elem)> {
    let mut found = Vec::new();
    while let Some(lead) = g.last() {
        found.push((g.len() - 1, lead.clone()));
        f = into_rem(field, f, &g);
        std::mem::swap(&mut f, &mut g);
        if pays(field, g.len() / 4) {
            [f, g] = half_gcd(field, [f, g], None, &mut |gap, quotient_lead| {
                let (degree, lead) = &found[found.len() - 1];
                found.push((degree - gap, field.mul(lead, &field.inverse(quotient_lead))));
            });
        }
    }
    found
}
