//! Quadratic Hensel lifting down a balanced factor tree (von zur Gathen and Gerhard, 15.10 and 15.17).

use super::LocalFactors;
use crate::number::{BigField, Field, Int, WordField};
use crate::upoly::ZPoly;
use crate::upoly::modular::{self, FieldPoly, add, div_rem, mul, sub};

/// Monic factors modulo a prime power, in the order of the local ones.
pub(super) struct Lifted {
    pub(super) modulus: Int,
    pub(super) factors: Vec<ZPoly>,
}

impl Lifted {
    /// The only factor of `f` that can reduce to the product of these modular factors.
    pub(super) fn candidate(&self, f: &ZPoly, subset: impl Iterator<Item = usize>) -> ZPoly {
        let product = subset.fold(ZPoly::constant(f.leading().clone()), |product, i| {
            (&product * &self.factors[i]).map(|c| c.symmetric_modulo(&self.modulus))
        });
        product.into_primitive()
    }
}

/// Lifts the factors of `f` to a modulus above `2^bits`.
pub(super) fn lift(f: &ZPoly, local: &LocalFactors, bits: u64) -> Lifted {
    let prime = local.field.order();
    let mut exponent = bits / prime.bits();
    let mut modulus = prime.pow(exponent as u32);
    while modulus.bits() <= bits {
        (exponent, modulus) = (exponent + 1, modulus * &prime);
    }
    let halvings = std::iter::successors(Some(exponent), |e| Some(e.div_ceil(2)));
    let mut moduli: Vec<Int> = halvings.take_while(|&e| e > 1).map(|e| prime.pow(e as u32)).collect();
    moduli.reverse();

    let ring = BigField(modulus.clone());
    let monic = ZPoly::new(modular::monic(&ring, &modular::reduce(&ring, f)));
    let mut factors = Vec::with_capacity(local.factors.len());
    descend(monic, &local.field, &local.factors, &moduli, &mut factors);
    Lifted { modulus, factors }
}

fn descend(
    f: ZPoly,
    field: &WordField,
    factors: &[FieldPoly<WordField>],
    moduli: &[Int],
    lifted: &mut Vec<ZPoly>,
) {
    if factors.len() == 1 {
        return lifted.push(f);
    }
    let (left, right) = factors.split_at(factors.len() / 2);
    let [g, h] =
        [left, right].map(|half| half.iter().fold(vec![field.one()], |product, u| mul(field, &product, u)));
    let [_, s, t] = modular::extended_gcd(field, &g, &h);
    let mut state = [g, h, s, t].map(|u| residues(field, &u));
    for (i, modulus) in moduli.iter().enumerate() {
        let is_last = i + 1 == moduli.len();
        state = match modulus.small() {
            // Montgomery arithmetic needs only an odd modulus.
            Some(word) if modulus.bits() <= 62 => {
                let ring = WordField::new(word as u64);
                step(&ring, &f, &state, is_last).map(|u| residues(&ring, &u))
            }
            _ => step(&BigField(modulus.clone()), &f, &state, is_last).map(ZPoly::new),
        };
    }
    let [g, h, ..] = state;
    descend(g, field, left, moduli, lifted);
    descend(h, field, right, moduli, lifted);
}

fn residues(field: &WordField, f: &[u64]) -> ZPoly {
    ZPoly::new(f.iter().map(|&c| field.residue(c).into()).collect())
}

/// From `f = g h` and `s g + t h = 1` modulo m, the same in `ring`, whose modulus divides m^2.
fn step<F: Field>(ring: &F, f: &ZPoly, state: &[ZPoly; 4], is_last: bool) -> [FieldPoly<F>; 4] {
    let [g, h, s, t] = state.each_ref().map(|u| modular::reduce(ring, u));
    // `(a, b)` with `a h + b g = error` to first order.
    let solve = |error: &[F::Elem], g: &[F::Elem], h: &[F::Elem]| {
        let (quotient, b) = div_rem(ring, &mul(ring, &s, error), h);
        (add(ring, &mul(ring, &t, error), &mul(ring, &quotient, g)), b)
    };
    let (dg, dh) = solve(&sub(ring, &modular::reduce(ring, f), &mul(ring, &g, &h)), &g, &h);
    let (g, h) = (add(ring, &g, &dg), add(ring, &h, &dh));
    if is_last {
        return [g, h, s, t];
    }
    let (dt, ds) =
        solve(&sub(ring, &[ring.one()], &add(ring, &mul(ring, &s, &g), &mul(ring, &t, &h))), &g, &h);
    [g, h, add(ring, &s, &ds), add(ring, &t, &dt)]
}
