//! Sturm sequences. The library isolates roots without them; they are part of the C API and a test oracle.

use super::ZPoly;

impl ZPoly {
    /// The Sturm sequence of the primitive part, each member divided by its positive content. It ends with a
    /// constant, which is zero if this polynomial has a repeated root.
    pub(crate) fn sturm_sequence(&self) -> Vec<ZPoly> {
        let first = self.clone().into_primitive();
        let second = first.derivative().into_primitive();
        let mut sequence = vec![first, second];
        while let [.., a, b] = &sequence[..]
            && b.degree() > 0
        {
            let remainder = a.pseudo_div_rem(b).1;
            let multiplier_is_negative =
                b.leading().is_negative() && (a.degree() - b.degree()).is_multiple_of(2);
            let next_is_negative = remainder.leading().is_negative() == multiplier_is_negative;
            let next = remainder.into_primitive();
            sequence.push(if next_is_negative { -next } else { next });
        }
        sequence
    }
}
