//! The discrete logarithms of a prime field below 2^8. With them a monomial's value is a weighted sum and one look-up.

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct TinyField {
    prime: u8,
    /// `2^32 / (prime - 1)`, rounded up.
    reciprocal: u64,
    /// Of each nonzero residue.
    logarithms: [u8; 256],
    /// Of a generator.
    powers: [u8; 256],
}

impl TinyField {
    /// Sums of logarithms must stay below this.
    pub(crate) const LOGARITHM_BOUND: u32 = 1 << 24;

    pub(super) fn new(prime: u8) -> TinyField {
        let units = usize::from(prime) - 1;
        let powers_of = |base: u8| {
            let next = move |&power: &u8| Some((u16::from(power) * u16::from(base) % u16::from(prime)) as u8);
            std::iter::successors(Some(1), next).take(units)
        };
        let generator = (1..prime).find(|&base| powers_of(base).skip(1).all(|power| power != 1));
        let (mut logarithms, mut powers) = ([0; 256], [0; 256]);
        for (logarithm, power) in powers_of(generator.expect("the units are a cyclic group")).enumerate() {
            (powers[logarithm], logarithms[usize::from(power)]) = (power, logarithm as u8);
        }
        TinyField { prime, reciprocal: (1u64 << 32).div_ceil(units as u64), logarithms, powers }
    }

    #[inline]
    pub(crate) fn prime(&self) -> i64 {
        self.prime.into()
    }

    /// `None` for a multiple of the prime.
    #[inline]
    pub(crate) fn logarithm(&self, value: i64) -> Option<u8> {
        let near = if value < 0 { value + self.prime() } else { value };
        let residue = if (0..self.prime()).contains(&near) { near } else { value.rem_euclid(self.prime()) };
        (residue != 0).then(|| self.logarithms[usize::from(residue as u8)])
    }

    /// For a divisor that is no multiple of the prime.
    #[inline]
    pub(crate) fn quotient(&self, value: i64, divisor: i64) -> i64 {
        let inverse = u32::from(self.prime) - 1 - u32::from(self.logarithm(divisor).expect("it is a unit"));
        self.logarithm(value).map_or(0, |logarithm| self.power(u32::from(logarithm) + inverse).into())
    }

    /// The residue with this logarithm, which need not be reduced.
    #[inline]
    pub(crate) fn power(&self, logarithm: u32) -> u8 {
        let turns = ((u64::from(logarithm) * self.reciprocal) >> 32) as u32;
        self.powers[usize::from((logarithm - turns * (u32::from(self.prime) - 1)) as u8)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::{Int, Ring};

    #[test]
    fn logarithms_give_powers_modulo_every_prime() {
        for prime in (2..=u8::MAX).filter(|&n| Int::from(u32::from(n)).is_prime()) {
            let (field, modulus) = (TinyField::new(prime), Int::from(u32::from(prime)));
            let ring = Ring::modular(modulus.clone());
            for value in (-300..300).chain([i64::MIN, i64::MAX]) {
                for exponent in [1, 2, TinyField::LOGARITHM_BOUND / 256 - 1] {
                    let found =
                        field.logarithm(value).map_or(0, |log| field.power(u32::from(log) * exponent));
                    assert_eq!(
                        Int::from(u32::from(found)),
                        ring.pow(&value.into(), exponent).modulo(&modulus)
                    );
                }
            }
        }
    }
}
