//! Substitution of polynomials for variables, by Horner's rule in one variable after another.

use rustc_hash::FxHashMap;

use super::{Poly, RationalPoly, Var, over_ring};
use crate::budget::poll;
use crate::number::{Int, Ring};

impl RationalPoly {
    /// Replaces the variables all at once: nothing is substituted into a value.
    pub(crate) fn substituted(&self, values: &FxHashMap<Var, RationalPoly>, ring: &Ring) -> RationalPoly {
        let mut replaced: Vec<(Var, &RationalPoly)> =
            self.numerator().vars().filter_map(|var| Some((var, values.get(&var)?))).collect();
        // Constants go first, as they shrink the polynomial.
        replaced.sort_by_key(|(_, value)| value.numerator().power_count());

        // Under new ids, the variables that go cannot be confused with those that the values bring.
        let brought = replaced.iter().flat_map(|(_, value)| value.numerator().vars());
        let first_unused = brought.chain(self.numerator().vars()).max().map_or(0, |var| var + 1);
        let stand_ins: FxHashMap<Var, Var> =
            replaced.iter().map(|&(var, _)| var).zip(first_unused..).collect();
        let start = self.renamed(|var| stand_ins.get(&var).copied().unwrap_or(var));
        replaced.iter().fold(start, |p, (var, value)| horner(&p, stand_ins[var], value, ring))
    }
}

/// For the value n/d and the degree m, the sum of c_k n^k d^(m - k) is divided by d^m only at the end.
fn horner(p: &RationalPoly, var: Var, value: &RationalPoly, ring: &Ring) -> RationalPoly {
    let mut coefficients = p.numerator().sparse_coefficients(var);
    coefficients.sort_unstable_by_key(|&(degree, _)| std::cmp::Reverse(degree));
    if coefficients.last().is_some_and(|&(degree, _)| degree > 0) {
        coefficients.push((0, Poly::ZERO));
    }
    let (mut sum, mut scale, mut previous) = (Poly::ZERO, Int::ONE, p.numerator().degree_in(var));
    for (degree, coefficient) in coefficients {
        poll(sum.words());
        let power = value.pow(previous - degree, ring);
        scale *= power.denominator();
        sum = (&over_ring::mul(&sum, power.numerator(), ring) + &coefficient.scaled(&scale)).reduced(ring);
        previous = degree;
    }
    RationalPoly::new(sum, scale * p.denominator(), ring)
}

#[cfg(test)]
mod tests {
    use rug::Rational;

    use super::*;
    use crate::testing::{Gen, check_stops, for_all, oracle, poly};

    fn random(g: &mut Gen) -> RationalPoly {
        let terms = g.count(0..=4);
        RationalPoly::new(g.poly(3, 3, terms, 8), g.pick(&[1, 1, 2, -6, 35]).into(), &Ring::Integers)
    }

    fn value_at(p: &RationalPoly, point: &[Rational]) -> Rational {
        oracle::value_at(p.numerator(), point) / oracle::integer(p.denominator())
    }

    #[test]
    fn substituting_commutes_with_evaluating() {
        for_all(200, |g| {
            let (p, point) = (random(g), [0; 3].map(|_| oracle::rational(&g.ratio(10))));
            let (mut values, mut image) = (FxHashMap::default(), point.clone());
            for var in 0..3 {
                if g.one_in(2) {
                    image[var as usize] = value_at(values.entry(var).or_insert(random(g)), &point);
                }
            }
            assert_eq!(value_at(&p.substituted(&values, &Ring::Integers), &point), value_at(&p, &image));
        });
    }

    #[test]
    fn arithmetic_commutes_with_evaluating() {
        for_all(200, |g| {
            let (p, q, ring) = (random(g), random(g), &Ring::Integers);
            let point = [0; 3].map(|_| oracle::rational(&g.ratio(10)));
            let (a, b) = (value_at(&p, &point), value_at(&q, &point));
            assert_eq!(value_at(&p.times(&q, ring).minus(&p.pow(2, ring), ring), &point), (b - &a) * a);
            if !q.numerator().is_zero() {
                assert_eq!(p.times(&q, ring).checked_div(&q, ring), Some(p));
            }
        });
    }

    #[test]
    fn a_stop_loses_nothing() {
        let values = FxHashMap::from_iter([(0, poly("b + 1").into()), (1, poly("a - b").into())]);
        check_stops(|| RationalPoly::from(poly("a^4*b - b^3")), |p| p.substituted(&values, &Ring::Integers));
    }
}
