//! Square-free decomposition over a finite field: Yun's algorithm, which sees multiplicities modulo the
//! characteristic p, and then the same for the p-th root of what is left.

use super::arithmetic::{FieldPoly, derivative, product, sub};
use super::division::quotient;
use super::euclid::gcd;
use super::power::pow;
use crate::number::Field;

type Powers<F> = Vec<(FieldPoly<F>, usize)>;

/// The coprime, monic, square-free factors of a monic polynomial, with their multiplicities. Those whose multiplicity
/// has fewer factors p come first, and then the lower multiplicity.
pub(crate) fn square_free_factors<F: Field>(field: &F, f: FieldPoly<F>) -> Powers<F> {
    let (mut factors, repeated) = yun(field, &f);
    let seen: usize = factors.iter().map(|(g, multiplicity)| (g.len() - 1) * multiplicity).sum();
    if seen + 1 >= f.len() {
        return factors;
    }
    let powers: Vec<_> =
        factors.iter().map(|(g, multiplicity)| pow(field, g, *multiplicity as u64 - 1)).collect();
    let rest = quotient(field, &repeated, &product(field, &powers));
    let characteristic = field.characteristic();
    let root_exponent = field.order().div_exact(&characteristic);
    let p = characteristic.small().expect("the characteristic is at most the degree") as usize;
    let root = rest.iter().step_by(p).map(|c| field.power(c, &root_exponent)).collect();

    let (mut mixed, mut multiples) = (Vec::new(), Vec::new());
    for (mut g, high) in square_free_factors(field, root) {
        for (h, low) in &mut factors {
            let common = gcd(field, g.clone(), h.clone());
            (g, *h) = (quotient(field, &g, &common), quotient(field, h, &common));
            mixed.push((common, p * high + *low));
        }
        multiples.push((g, p * high));
    }
    factors.append(&mut mixed);
    factors.sort_by_key(|factor| factor.1);
    factors.append(&mut multiples);
    factors.retain(|(g, _)| g.len() > 1);
    factors
}

/// The products of the irreducible factors by their nonzero multiplicity modulo p, and `gcd(f, f')`.
fn yun<F: Field>(field: &F, f: &[F::Elem]) -> (Powers<F>, FieldPoly<F>) {
    let slope = derivative(field, f);
    let repeated = gcd(field, f.to_vec(), slope.clone());
    if repeated.len() <= 1 {
        return (Vec::from_iter((f.len() > 1).then(|| (f.to_vec(), 1))), repeated);
    }
    let (mut rest, mut partner) = (quotient(field, f, &repeated), quotient(field, &slope, &repeated));
    let (mut factors, mut multiplicity) = (Vec::new(), 1);
    while rest.len() > 1 {
        partner = sub(field, &partner, &derivative(field, &rest));
        let factor = gcd(field, rest.clone(), partner.clone());
        if factor.len() > 1 {
            (rest, partner) = (quotient(field, &rest, &factor), quotient(field, &partner, &factor));
            factors.push((factor, multiplicity));
        }
        multiplicity += 1;
    }
    (factors, repeated)
}
