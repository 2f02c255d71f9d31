//! Powers whose exponents come from the order `q = p^k` of the field. In an extension, `g^p` is `g(x^p)` with conjugated
//! coefficients, so they take the squarings for p alone, and k compositions (Kaltofen and Shoup).

use super::arithmetic::FieldPoly;
use super::frobenius::Frobenius;
use super::modulus::Modulus;
use crate::number::{ElementMap, Field, Int};

/// A characteristic needs this many bits, beside what a composition costs in products, for that to pay.
const MIN_SPARE_BITS: usize = 4;

/// The map `g -> g^p` modulo a polynomial.
struct Conjugation<'a, F: Field> {
    field: &'a F,
    modulus: &'a Modulus<F>,
    on_coefficients: ElementMap<'a, F::Elem>,
    on_x: Frobenius<F>,
    /// k.
    period: usize,
}

impl<'a, F: Field> Conjugation<'a, F> {
    fn if_cheaper(field: &'a F, modulus: &'a Modulus<F>) -> Option<Conjugation<'a, F>> {
        let (p, q) = (field.characteristic(), field.order());
        let period = std::iter::successors(Some(Int::ONE), |power| Some(power * &p))
            .take_while(|power| *power < q)
            .count();
        if period == 1 || (p.bits() as usize) < MIN_SPARE_BITS + 2 * (modulus.degree() / period).isqrt() {
            return None;
        }
        let on_coefficients = field.conjugation()?;
        let on_x = Frobenius::composition(
            field,
            modulus,
            &modulus.pow(field, &[field.zero(), field.one()], &p),
            period,
        );
        Some(Conjugation { field, modulus, on_coefficients, on_x, period })
    }

    fn apply(&self, g: &[F::Elem]) -> FieldPoly<F> {
        self.on_x.apply(self.field, self.modulus, &g.iter().map(&self.on_coefficients).collect::<Vec<_>>())
    }
}

/// `x^q`, for a modulus of degree at least two.
pub(super) fn frobenius_of_x<F: Field>(field: &F, modulus: &Modulus<F>) -> FieldPoly<F> {
    let x = vec![field.zero(), field.one()];
    match Conjugation::if_cheaper(field, modulus) {
        Some(conjugation) => (0..conjugation.period).fold(x, |power, _| conjugation.apply(&power)),
        None => modulus.pow(field, &x, &field.order()),
    }
}

/// `g^((q - 1)/2)` for an odd q and a reduced g. It is the same power with p of the product of the conjugates.
pub(super) fn quadratic_character<F: Field>(field: &F, modulus: &Modulus<F>, g: &[F::Elem]) -> FieldPoly<F> {
    let Some(conjugation) = Conjugation::if_cheaper(field, modulus) else {
        return modulus.pow(field, g, &(&field.order() >> 1));
    };
    let norm =
        (1..conjugation.period).fold(g.to_vec(), |norm, _| modulus.mul(field, &conjugation.apply(&norm), g));
    modulus.pow(field, &norm, &(&field.characteristic() >> 1))
}
