//! Minimal polynomials and parametrizations from the values of a linear form on the powers of an element t.

use super::Multiplier;
use crate::budget::poll;
use crate::ideal::give_up::give_up;
use crate::number::{Field, Rng};
use crate::upoly::modular::{self, FieldPoly, berlekamp_massey};

fn random_form<F: Field>(t: &Multiplier<F>, rng: &mut Rng) -> Vec<F::Elem> {
    (0..t.degree()).map(|_| t.field.random(rng)).collect()
}

/// Exact over any field: each round finds a divisor of what is missing, and goes on with the vector that it leaves.
pub(in crate::ideal) fn minimal_polynomial<F: Field>(t: &Multiplier<F>) -> FieldPoly<F> {
    let (field, rng) = (t.field, &mut Rng::new());
    let (mut minimal, mut rest) = (vec![field.one()], t.unit());
    while rest.iter().any(|entry| !field.is_zero(entry)) {
        let (mut sequence, missing) = (Vec::new(), t.degree() + 1 - minimal.len());
        t.iterate(random_form(t, rng), 2 * missing, |_, form| sequence.push(field.dot_slices(form, &rest)));
        let divisor = berlekamp_massey(field, &sequence);
        minimal = modular::mul(field, &minimal, &divisor);
        if minimal.len() > t.degree() {
            break;
        }
        let mut value = rest.clone();
        for coefficient in divisor.iter().rev().skip(1) {
            value = t.apply(&value);
            field.add_multiple(&mut value, coefficient, &rest);
        }
        rest = value;
    }
    minimal
}

/// The values of a random linear form on `t^k`, and on `x t^k` for each variable x.
pub(in crate::ideal) struct Projections<F: Field> {
    pub(in crate::ideal) powers: Vec<F::Elem>,
    variables: Vec<Vec<F::Elem>>,
}

impl<F: Field> Projections<F> {
    /// Enough for a minimal polynomial of this degree, and to notice that it is higher.
    pub(in crate::ideal) fn new(t: &Multiplier<F>, degree: usize, rng: &mut Rng) -> Projections<F> {
        let (mut powers, mut variables) = (Vec::new(), vec![Vec::new(); t.variables.len()]);
        t.iterate(random_form(t, rng), 2 * t.degree().min(degree + 1), |values, _| {
            if powers.len() < degree {
                let sequences = variables.iter_mut().zip(t.variables);
                sequences.for_each(|(sequence, &column)| sequence.push(values[column as usize].clone()));
            }
            powers.push(values[values.len() - 1].clone());
        });
        Projections { powers, variables }
    }

    /// Each variable times `scale` as a polynomial in t, modulo a divisor of the minimal polynomial: the ratio of
    /// the numerators of the two generating series (Shoup). Each has as many coefficients as the divisor's degree.
    pub(in crate::ideal) fn parametrize(
        &self,
        field: &F,
        minimal: &[F::Elem],
        divisor: &[F::Elem],
        scale: &[F::Elem],
    ) -> Vec<Vec<F::Elem>> {
        let numerator = |sequence: &[F::Elem]| {
            poll(minimal.len().pow(2) * field.cost());
            let coefficients = (1..minimal.len()).map(|j| field.dot_slices(&minimal[j..], sequence));
            modular::rem(field, &modular::trim(field, coefficients.collect()), divisor)
        };
        let product = |f: &[F::Elem], g: &[F::Elem]| modular::rem(field, &modular::mul(field, f, g), divisor);
        let [gcd, inverse, _] = modular::extended_gcd(field, &numerator(&self.powers), divisor);
        if gcd.len() != 1 {
            give_up();
        }
        let factor = product(&inverse, scale);
        let coordinate = |sequence: &Vec<F::Elem>| {
            let mut coefficients = product(&numerator(sequence), &factor);
            coefficients.resize(divisor.len() - 1, field.zero());
            coefficients
        };
        self.variables.iter().map(coordinate).collect()
    }
}
