//! Square-free decomposition over a prime field (Musser).

use super::{FieldPoly, derivative, gcd, quotient};
use crate::number::Field;

/// The coprime, monic, square-free factors of a monic polynomial, with their multiplicities.
pub(crate) fn square_free_factors<F: Field>(field: &F, mut f: FieldPoly<F>) -> Vec<(FieldPoly<F>, usize)> {
    let mut factors = Vec::new();
    let mut unit = 1;
    while f.len() > 1 {
        let mut repeated = gcd(field, f.clone(), derivative(field, &f));
        let mut distinct = quotient(field, &f, &repeated);
        let mut multiplicity = unit;
        while distinct.len() > 1 {
            let surviving = gcd(field, repeated.clone(), distinct.clone());
            if surviving.len() < distinct.len() {
                factors.push((quotient(field, &distinct, &surviving), multiplicity));
            }
            repeated = quotient(field, &repeated, &surviving);
            distinct = surviving;
            multiplicity += unit;
        }
        if repeated.len() == 1 {
            break;
        }
        // What is left is a polynomial in x^p, and so the p-th power of the one with the same coefficients.
        let prime = field.order().small().expect("the prime is at most the degree") as usize;
        f = repeated.into_iter().step_by(prime).collect();
        unit *= prime;
    }
    factors
}
