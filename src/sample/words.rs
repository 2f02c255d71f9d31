//! Short polynomials at fractions of machine words, which are most of a solver's questions. The values are read where
//! they lie, and no [`Point`](super::Point) is made.

use super::Assignment;
use crate::mpoly::{Poly, Var};
use crate::number::word_gcd;

/// In a longer polynomial an overflow is likely, and would waste more.
const MAX_TERMS: usize = 48;

/// Adds to each of the zero `sums` the coefficient of that power of `free`, times a positive common denominator. `None`
/// if something overflows, or if the assignment has no fraction for another variable.
#[inline(always)]
pub(super) fn substitute(
    sums: &mut [i64],
    p: &Poly,
    free: Option<Var>,
    assignment: &impl Assignment,
) -> Option<()> {
    (p.len() <= MAX_TERMS).then_some(())?;
    let (table, mut common) = (p.table(), 1i64);
    for (c, monomial) in p.terms() {
        let (mut numerator, mut denominator, mut degree) = (c.small()?, 1i64, 0);
        for power in monomial {
            let var = table[power.slot()].var;
            if Some(var) == free {
                degree = power.exponent() as usize;
                continue;
            }
            let (mut above, mut below) = assignment.fraction(var)?;
            if power.exponent() > 1 {
                (above, below) = (above.checked_pow(power.exponent())?, below.checked_pow(power.exponent())?);
            }
            (numerator, denominator) = (numerator.checked_mul(above)?, denominator.checked_mul(below)?);
        }
        if denominator != common && numerator != 0 {
            numerator = numerator.checked_mul(extend(sums, &mut common, denominator)?)?;
        }
        sums[degree] = sums[degree].checked_add(numerator)?;
    }
    Some(())
}

/// Makes the denominator of the sums a multiple of this one, and returns their quotient.
#[inline]
fn extend(sums: &mut [i64], common: &mut i64, denominator: i64) -> Option<i64> {
    if denominator == 1 {
        return Some(*common);
    }
    let shared = word_gcd(*common as u64, denominator as u64) as i64;
    let (missing, cofactor) = (denominator / shared, *common / shared);
    for sum in sums.iter_mut().chain([common]) {
        *sum = sum.checked_mul(missing)?;
    }
    Some(cofactor)
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::number::{Int, Ratio};
    use crate::real::Number;
    use crate::sample::{Point, substitute::to_coefficients};
    use crate::testing::for_all;

    struct Fractions(Vec<Ratio>);

    impl Assignment for Fractions {
        fn value(&self, var: Var) -> Option<Number> {
            self.0.get(var as usize).cloned().map(Number::Rational)
        }

        fn fraction(&self, var: Var) -> Option<(i64, i64)> {
            let q = self.0.get(var as usize)?;
            Some((q.numerator().small()?, q.denominator().small()?))
        }
    }

    #[test]
    fn words_agree_with_integers_or_decline() {
        let (answers, refusals) = (Cell::new(0), Cell::new(0));
        for_all(3000, |g| {
            let [bits, value_bits] = [(); 2].map(|()| g.pick(&[1, 3, 8, 20, 31, 63]));
            let (degree, count) = (g.pick(&[1, 2, 4]), g.pick(&[3, 4, 4, 4]));
            let (p, free) = (g.poly(4, degree, 6, bits), g.pick(&[None, Some(0), Some(3)]));
            let value = |_| if g.one_in(4) { Ratio::ZERO } else { g.ratio(value_bits) };
            let assignment = Fractions((0..count).map(value).collect());
            let (point, degree) = (Point::new(&p, free, &assignment), free.map_or(0, |var| p.degree_in(var)));
            let mut sums = vec![0; degree as usize + 1];
            if substitute(&mut sums, &p, free, &assignment).is_none() {
                return refusals.set(refusals.get() + 1);
            }
            answers.set(answers.get() + 1);
            assert_eq!(point.unassigned_count(), usize::from(degree > 0));
            let sums: Vec<Int> = sums.into_iter().map(Int::from).collect();
            assert_eq!(sums, to_coefficients(&p, &point, degree).0.into_vec());
        });
        assert!(answers.get() > refusals.get() / 10 && refusals.get() > answers.get() / 10);
    }
}
