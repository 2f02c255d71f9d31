//! Polynomials at all solutions at once, as polynomials in the parameter.
//!
//! Plain substitution of degree d would multiply both the degree and the length of the coefficients by d. So the value
//! of each monomial is brought back to the form of a coordinate, modulo primes, and that is checked by a division.

use rustc_hash::FxHashMap;

use super::Parametrization;
use crate::ideal::elimination::Batch;
use crate::ideal::give_up::give_up;
use crate::ideal::lifting::{Supply, lift};
use crate::ideal::monomial::Powers;
use crate::number::lanes::Lanes;
use crate::number::{Field, Int};
use crate::upoly::{ZPoly, modular};

/// `numerator / (scale * denominator)`, for a positive scale and the denominator of the parametrization.
struct Value {
    numerator: ZPoly,
    scale: Int,
}

pub(super) struct Evaluator<'a> {
    parametrization: &'a Parametrization,
    /// Its polynomial, primitive.
    modulus: ZPoly,
    values: FxHashMap<Powers, Value>,
    /// The images of the polynomial and of the inverse of the denominator, by the first prime of a batch.
    images: FxHashMap<u64, [Vec<Lanes>; 2]>,
}

/// Two monomials of about the same degree, whose product this one is.
fn halves(m: &Powers) -> [Powers; 2] {
    let (mut halves, mut odd_side) = ([Powers::new(), Powers::new()], 0);
    for &(place, exponent) in m {
        for (side, half) in halves.iter_mut().enumerate() {
            let share = exponent / 2 + u32::from(side == odd_side) * (exponent % 2);
            half.extend((share > 0).then_some((place, share)));
        }
        odd_side ^= exponent as usize % 2;
    }
    halves
}

impl<'a> Evaluator<'a> {
    pub(super) fn new(parametrization: &'a Parametrization) -> Evaluator<'a> {
        let modulus = parametrization.polynomial.clone().into_primitive();
        Evaluator { parametrization, modulus, values: FxHashMap::default(), images: FxHashMap::default() }
    }

    /// Whether it is zero at all roots.
    pub(super) fn vanishes(&self, f: &ZPoly) -> bool {
        f.is_zero() || f.checked_div(&self.modulus).is_some()
    }

    /// The value of a polynomial, times a positive integer and the square of the denominator.
    pub(super) fn evaluate(&mut self, terms: impl Iterator<Item = (Powers, Int)>) -> ZPoly {
        let terms: Vec<([Powers; 2], Int)> =
            terms.map(|(m, coefficient)| (halves(&m), coefficient)).collect();
        terms.iter().flat_map(|term| &term.0).for_each(|half| self.learn(half));
        let scale = |[a, b]: &[Powers; 2]| &self.values[a].scale * &self.values[b].scale;
        let common = terms.iter().fold(Int::ONE, |common, term| common.lcm(&scale(&term.0)));
        // Terms that share their first half share a product.
        let mut partners: FxHashMap<&Powers, ZPoly> = FxHashMap::default();
        for (halves, coefficient) in &terms {
            let term =
                self.values[&halves[1]].numerator.scaled(&(common.div_exact(&scale(halves)) * coefficient));
            let sum = partners.entry(&halves[0]).or_insert_with(|| ZPoly::new(Vec::new()));
            *sum = &*sum + &term;
        }
        let products = partners.iter().map(|(first, partner)| &self.values[*first].numerator * partner);
        products.fold(ZPoly::new(Vec::new()), |sum, product| &sum + &product)
    }

    /// The depth is the logarithm of the degree.
    fn learn(&mut self, m: &Powers) {
        if self.values.contains_key(m) {
            return;
        }
        let value = match m[..] {
            [] => Value { numerator: self.parametrization.denominator.clone(), scale: Int::ONE },
            [(place, 1)] => {
                Value { numerator: self.parametrization.numerators[place].clone(), scale: Int::ONE }
            }
            _ => {
                let halves = halves(m);
                halves.iter().for_each(|half| self.learn(half));
                let [a, b] = halves.map(|half| &self.values[&half]);
                let (product, scale) = (&a.numerator * &b.numerator, &a.scale * &b.scale);
                self.divided(&product, &scale)
            }
        };
        self.values.insert(m.clone(), value);
    }

    /// The value `product / (scale * denominator^2)`.
    fn divided(&mut self, product: &ZPoly, scale: &Int) -> Value {
        let supply = &mut Supply::seeded(self.modulus.coefficients());
        loop {
            let lifted = lift(supply, |batch| vec![self.image(batch, product, scale)]);
            let Some(mut rising) = lifted.and_then(|mut vectors| vectors.pop()) else { continue };
            let new_scale = rising.remove(0);
            rising.reverse();
            let numerator = ZPoly::new(rising);
            let gap =
                &product.scaled(&new_scale) - &(&numerator * &self.parametrization.denominator).scaled(scale);
            if self.vanishes(&gap) {
                return Value { numerator, scale: new_scale };
            }
        }
    }

    /// 1, and then the falling coefficients of the numerator.
    fn image(&mut self, batch: &Batch, product: &ZPoly, scale: &Int) -> Vec<Lanes> {
        let [modulus, inverse] = self.images.entry(batch.ring.fields[0].prime()).or_insert_with(|| {
            let modulus = modular::reduce(batch, &self.modulus);
            let denominator = modular::reduce(batch, &self.parametrization.denominator);
            let [gcd, inverse, _] = modular::extended_gcd(batch, &denominator, &modulus);
            if gcd.len() != 1 || modulus.len() <= self.modulus.degree() {
                give_up();
            }
            [modulus, inverse]
        });
        let reduced = modular::rem(batch, &modular::reduce(batch, product), modulus);
        let reduced = modular::scale(batch, &reduced, &batch.inverse(&batch.reduce(scale)));
        let mut image = modular::rem(batch, &modular::mul(batch, &reduced, inverse), modulus);
        image.resize(modulus.len() - 1, batch.zero());
        image.push(batch.one());
        image.reverse();
        image
    }
}
