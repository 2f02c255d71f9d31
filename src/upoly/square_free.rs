//! Square-free decomposition over the integers (Yun).

use super::ZPoly;

impl ZPoly {
    /// The primitive polynomial with the same roots, each simple.
    pub(crate) fn into_square_free(self) -> ZPoly {
        let f = self.into_primitive();
        if f.degree() <= 1 {
            return f;
        }
        f.common_factor(&f.derivative()).map_or(f, |[_, simple, _]| simple)
    }

    /// The coprime, square-free, non-constant factors of a primitive polynomial, by rising multiplicity.
    pub(crate) fn square_free_factors(&self) -> Vec<(ZPoly, usize)> {
        let mut factors = Vec::new();
        let (mut rest, mut partner) = (self.clone(), self.derivative());
        let mut multiplicity = 0;
        while rest.degree() > 0 {
            if partner.is_zero() {
                factors.push((rest, multiplicity));
                break;
            }
            match rest.common_factor(&partner) {
                None if multiplicity == 0 => return vec![(rest, 1)],
                None => {}
                Some([factor, rest_part, partner_part]) => {
                    (rest, partner) = (rest_part, partner_part);
                    factors.extend((multiplicity > 0).then_some((factor, multiplicity)));
                }
            }
            partner = &partner - &rest.derivative();
            multiplicity += 1;
        }
        factors
    }
}
