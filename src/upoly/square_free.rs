//! Square-free decomposition over the integers (Yun).

use super::ZPoly;

impl ZPoly {
    /// The primitive polynomial with the same roots, each simple.
    pub(crate) fn into_square_free(self) -> ZPoly {
        let f = self.into_primitive();
        if f.degree() <= 1 {
            return f;
        }
        let repeated = f.primitive_gcd(&f.derivative());
        if repeated.degree() == 0 { f } else { f.div_exact(&repeated) }
    }

    /// The coprime, square-free, non-constant factors of a primitive polynomial, by rising multiplicity.
    pub(crate) fn square_free_factors(&self) -> Vec<(ZPoly, usize)> {
        let mut factors = Vec::new();
        let (mut rest, mut partner) = (self.clone(), self.derivative());
        let mut multiplicity = 0;
        while rest.degree() > 0 {
            let factor = rest.primitive_gcd(&partner);
            if multiplicity == 0 && factor.degree() == 0 {
                return vec![(rest, 1)];
            }
            rest = rest.div_exact(&factor);
            partner = &partner.div_exact(&factor) - &rest.derivative();
            if multiplicity > 0 && factor.degree() > 0 {
                factors.push((factor, multiplicity));
            }
            multiplicity += 1;
        }
        factors
    }
}
