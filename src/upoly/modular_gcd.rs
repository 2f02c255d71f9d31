//! The gcd over the integers from its images modulo primes (Brown; Collins). A cofactor of lower degree is rebuilt
//! beside it, and often needs far fewer primes: that of a high power has the coefficients of its base.

use super::{ZPoly, modular};
use crate::budget::poll;
use crate::number::{Crt, Field, WordField, primes, reconstruct};

/// Below this degree of the gcd, the images cost too little for a second way to pay.
const COFACTOR_MIN_GCD_DEGREE: usize = 12;

/// [`ZPoly::common_factor`], unless the primes run out.
#[inline]
pub(super) fn common_factor(f: &ZPoly, g: &ZPoly) -> Option<Option<[ZPoly; 3]>> {
    let lower = if f.degree() <= g.degree() { f } else { g };
    // The images of the gcd are scaled to have this leading coefficient, a multiple of its own.
    let mut scale = None;
    let (mut gcd, mut cofactor) = (Crt::new(0), Crt::new(0));
    for (count, field) in (1usize..).zip(primes::large()) {
        poll(f.words() + g.words());
        let (mut a, mut b) = (modular::reduce(&field, f), modular::reduce(&field, g));
        if a.len() <= f.degree() || b.len() <= g.degree() {
            continue;
        }
        // A prime that keeps the degrees can only raise that of the gcd.
        let image = modular::gcd_in_place(&field, &mut a, &mut b);
        let degree = image.len() - 1;
        if degree == 0 {
            return Some(None);
        }
        if gcd.values().is_empty() || image.len() < gcd.values().len() {
            (gcd, cofactor) = (Crt::new(image.len()), Crt::new(0));
        } else if image.len() > gcd.values().len() {
            continue;
        }
        let monic = modular::monic(&field, image);
        let scale = field.reduce(scale.get_or_insert_with(|| f.leading().gcd(g.leading())));
        gcd.add(&field, &modular::scale(&field, &monic, &scale));
        // A common factor whose degree is that of an image is the greatest.
        let verified =
            |candidate: ZPoly| f.with_quotients(g, Some(candidate).filter(|h| h.degree() == degree)?);
        if let Some(found) = candidate(&gcd, count).and_then(verified) {
            return Some(Some(found));
        }
        if degree >= COFACTOR_MIN_GCD_DEGREE && lower.degree() - degree < degree {
            add_quotient(&mut cofactor, &field, lower, &monic);
            let quotient = candidate(&cofactor, count).and_then(|part| lower.checked_div(&part));
            if let Some(found) = quotient.map(ZPoly::into_primitive).and_then(verified) {
                return Some(Some(found));
            }
        }
    }
    None
}

/// Takes in an image of the cofactor, scaled to have the leading coefficient of `whole`.
fn add_quotient(cofactor: &mut Crt, field: &WordField, whole: &ZPoly, monic_gcd: &[u64]) {
    let image = modular::quotient(field, &modular::reduce(field, whole), monic_gcd);
    if cofactor.values().is_empty() {
        *cofactor = Crt::new(image.len());
    }
    cofactor.add(field, &image);
}

/// The primitive polynomial that the residues modulo so many primes seem to stand for.
fn candidate(crt: &Crt, primes: usize) -> Option<ZPoly> {
    let multiple = match crt.looks_settled() {
        true => ZPoly::new(crt.values().to_vec()),
        false => primes.is_power_of_two().then(|| from_fractions(crt))??,
    };
    Some(multiple.into_primitive()).filter(|candidate| !candidate.is_zero())
}

/// The polynomial whose coefficients have the same ratios as the residues, if these are short fractions. It finds a small
/// one long before the modulus reaches the scale.
fn from_fractions(crt: &Crt) -> Option<ZPoly> {
    let (modulus, values) = (crt.modulus(), crt.values());
    let mut scale = values.last()?.inverse_modulo(modulus)?;
    for value in values {
        let (_, denominator) = reconstruct((value * &scale).symmetric_modulo(modulus), modulus)?;
        scale = (scale * &denominator).modulo(modulus);
    }
    Some(ZPoly::new(values.iter().map(|value| (value * &scale).symmetric_modulo(modulus)).collect()))
}
