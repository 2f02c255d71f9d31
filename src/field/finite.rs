//! Factoring over a finite tower, which is carried to a simple extension with dense, packed elements.

use super::linear_system::combinations;
use super::{Element, Tower};
use crate::mpoly::Poly;
use crate::number::{BinaryField, Field, Int, PrimeField, Rng, with_field};
use crate::upoly::ZPoly;
use crate::upoly::modular::{self, Extension};

/// Polynomials whose coefficients are polynomials in a primitive element, with their multiplicities.
type Factors = Vec<(Vec<ZPoly>, u32)>;

/// A polynomial over a tower, rewritten in a primitive element.
struct Flattened {
    /// The minimal polynomial of that element.
    modulus: ZPoly,
    coefficients: Vec<ZPoly>,
    /// Its powers, unless they are the basis of the tower.
    powers: Option<Vec<Element>>,
}

impl Tower {
    /// The irreducible factors of a monic polynomial, with their multiplicities.
    pub(super) fn finite_factors(&self, f: &[Element]) -> Vec<(Vec<Element>, u32)> {
        let (prime_field, flat) = (self.ring.prime_field(), self.flattened(f));
        let factors = match (self.degree(), self.characteristic().small()) {
            (1, _) => with_field!(prime_field, |field| over_prime_field(field, &flat)),
            (_, Some(2)) => over_binary_field(&flat),
            _ => with_field!(prime_field, |field| over_extension(field, &flat)),
        };
        let restore = |c: &ZPoly| match &flat.powers {
            None => self.element(&self.with_coordinates(c.coefficients())),
            Some(powers) => {
                let terms = powers.iter().zip(c.coefficients()).map(|(power, c)| power.numerator.scaled(c));
                self.element(&Poly::sum(terms.collect()))
            }
        };
        factors.iter().map(|(factor, count)| (factor.iter().map(restore).collect(), *count)).collect()
    }

    fn flattened(&self, f: &[Element]) -> Flattened {
        let mut proper = self.levels.iter().filter(|level| level.degree() > 1);
        let (first, None) = (proper.next(), proper.next()) else {
            let mut rng = Rng::new();
            // At least half of the elements are primitive.
            let mut attempts = std::iter::repeat_with(|| self.rewritten_in(&self.random(&mut rng), f));
            return attempts.find_map(|attempt| attempt).expect("the attempts go on");
        };
        Flattened {
            modulus: first.and_then(|level| level.poly.to_univariate()).unwrap_or_default(),
            coefficients: f.iter().map(|c| ZPoly::new(self.coordinates(&c.numerator))).collect(),
            powers: None,
        }
    }

    /// `None` if the element is not primitive.
    fn rewritten_in(&self, element: &Element, f: &[Element]) -> Option<Flattened> {
        let powers = std::iter::successors(Some(self.one()), |power| Some(self.mul(power, element)));
        let mut powers: Vec<Element> = powers.take(self.degree() + 1).collect();
        let targets: Vec<Element> = f.iter().cloned().chain(powers.pop()).collect();
        let mut coefficients =
            with_field!(self.ring.prime_field(), |field| self.express(field, &powers, &targets))?;
        let modulus = &ZPoly::monomial(Int::ONE, self.degree() as u64) - &coefficients.pop()?;
        Some(Flattened { modulus, coefficients, powers: Some(powers) })
    }

    fn express<F: PrimeField>(
        &self,
        field: &F,
        basis: &[Element],
        targets: &[Element],
    ) -> Option<Vec<ZPoly>> {
        let vector = |a: &Element| self.coordinates(&a.numerator).iter().map(|c| field.reduce(c)).collect();
        let [basis, targets] =
            [basis, targets].map(|elements| elements.iter().map(vector).collect::<Vec<_>>());
        Some(
            combinations(field, &basis, &targets)?
                .iter()
                .map(|weights| modular::lift(field, weights))
                .collect(),
        )
    }
}

fn over_prime_field<F: PrimeField>(field: &F, flat: &Flattened) -> Factors {
    factors(field, flat, |c| field.reduce(c.coefficient(0)), |c| ZPoly::constant(field.lift(c)))
}

fn over_extension<F: PrimeField>(base: &F, flat: &Flattened) -> Factors {
    let field = Extension::new(base.clone(), modular::reduce(base, &flat.modulus));
    factors(&field, flat, |c| modular::reduce(base, c), |c| modular::lift(base, c))
}

fn over_binary_field(flat: &Flattened) -> Factors {
    let bits = |f: &ZPoly| f.coefficients().iter().map(|c| !c.is_zero()).collect::<Vec<bool>>();
    let field = BinaryField::new(&bits(&flat.modulus));
    let lift = |c: &<BinaryField as Field>::Elem| {
        ZPoly::new(field.coefficients(c).map(|bit| i64::from(bit).into()).collect())
    };
    factors(&field, flat, |c| field.element(bits(c).into_iter()), lift)
}

fn factors<F: Field>(
    field: &F,
    flat: &Flattened,
    reduce: impl Fn(&ZPoly) -> F::Elem,
    lift: impl Fn(&F::Elem) -> ZPoly,
) -> Factors {
    let mut found = Factors::new();
    for (part, count) in modular::square_free_factors(field, flat.coefficients.iter().map(reduce).collect()) {
        let factors = modular::irreducible_factors(field, part);
        found.extend(factors.iter().map(|factor| (factor.iter().map(&lift).collect(), count as u32)));
    }
    found
}
