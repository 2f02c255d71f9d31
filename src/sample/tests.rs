use rug::{Integer, Rational};

use super::{Cache, Point, Section, fourier_motzkin, range, sign, value};
use crate::mpoly::{Order, Poly, Var};
use crate::number::{Int, Ratio, Ring};
use crate::real::{Condition, Interval, Number, Value, real_roots};
use crate::testing::oracle::{approximate, is_close, value_at};
use crate::testing::{Gen, check_stops, for_all, poly};
use crate::text::parse;
use crate::upoly::ZPoly;

/// The accuracy of the oracle's coordinates, and the size below which it takes a value for zero. No value here
/// that is not zero comes near that.
const ACCURACY: u32 = 700;
const ZERO_BITS: i64 = 500;

const CONDITIONS: [Condition; 6] = {
    use Condition::*;
    [Less, LessOrEqual, Equal, NotEqual, Greater, GreaterOrEqual]
};

/// Coordinates by variable, with polynomials that vanish there.
#[derive(Default)]
struct Sample {
    coordinates: Vec<Number>,
    approximations: Vec<Rational>,
    relations: Vec<Poly>,
    cache: Cache,
}

fn variable(var: Var) -> Poly {
    Poly::monomial(Int::ONE, var, 1)
}

impl Sample {
    fn of(values: &[&str]) -> Sample {
        let coordinates = values.iter().map(|text| parse::value(text).into_number()).collect();
        Sample { coordinates, ..Sample::default() }
    }

    /// Each coordinate is rational, independent, a conjugate of an earlier one, or a root over the earlier ones.
    fn any(g: &mut Gen, len: usize, max_degree_product: usize) -> Sample {
        let mut sample = Sample::default();
        while sample.coordinates.len() < len {
            let (var, degree) = (sample.free(), |x: &Number| x.minimal_polynomial().degree());
            let relation = match g.count(0..=5) {
                0 => Poly::from_univariate(&ZPoly::with_root(&g.ratio(3)), var),
                1 if var > 0 => Poly::from_univariate(&g.pick(&sample.coordinates).minimal_polynomial(), var),
                1 | 2 => Poly::from_univariate(g.irrational(3, 1).as_irrational().unwrap().polynomial(), var),
                _ => &Poly::monomial(Int::ONE, var, g.pick(&[1, 2, 2])) + &g.poly(var as usize + 1, 1, 3, 2),
            };
            let roots =
                if relation.degree_in(var) > 0 { sample.checked_section(&relation).roots } else { continue };
            let Some(x) = (!roots.is_empty()).then(|| g.pick(&roots)) else { continue };
            let degrees: usize = sample.coordinates.iter().map(degree).product();
            if degrees * degree(&x.clone()) <= max_degree_product {
                sample.approximations.push(approximate(&x, ACCURACY));
                sample.coordinates.push(x);
                sample.relations.push(relation);
            }
        }
        sample
    }

    fn free(&self) -> Var {
        self.coordinates.len() as Var
    }

    fn get(&self, var: Var) -> Option<Number> {
        self.coordinates.get(var as usize).cloned()
    }

    fn point(&self, p: &Poly) -> Point {
        Point::new(p, None, &|var| self.get(var))
    }

    fn section(&self, p: &Poly) -> Section {
        Section::new(p, self.free(), &self.point(p), &self.cache)
    }

    fn any_poly(&self, g: &mut Gen, degree: u32) -> Poly {
        g.poly(self.coordinates.len(), degree, 3, 2)
    }

    /// A polynomial that vanishes at the point.
    fn any_zero(&self, g: &mut Gen) -> Poly {
        Poly::sum((0..2).map(|_| &g.pick(&self.relations) * &self.any_poly(g, 1)).collect())
    }

    fn oracle_value(&self, p: &Poly, free: &Rational) -> Rational {
        let value = value_at(p, &[&self.approximations[..], std::slice::from_ref(free)].concat());
        if is_close(&value, &Rational::new(), ZERO_BITS) { Rational::new() } else { value }
    }

    fn oracle_sign(&self, p: &Poly, free: &Rational) -> i32 {
        self.oracle_value(p, free).cmp0() as i32
    }

    /// Checks each root and each sign, and that every root over a nearby rational point is near one of them.
    fn checked_section(&self, p: &Poly) -> Section {
        let section = self.section(p);
        let roots: Vec<Rational> = section.roots.iter().map(|x| approximate(x, ACCURACY)).collect();
        assert!(roots.is_sorted_by(|a, b| a < b) && roots.iter().all(|x| self.oracle_sign(p, x) == 0));
        let outer = |end: Option<&Rational>, step: i32| end.cloned().unwrap_or_default() + step;
        let between = roots.windows(2).map(|pair| (pair[0].clone() + &pair[1]) / 2);
        let probes = roots
            .first()
            .map(|x| outer(Some(x), -1))
            .into_iter()
            .chain(between)
            .chain([outer(roots.last(), 1)]);
        assert_eq!(probes.map(|x| self.oracle_sign(p, &x)).collect::<Vec<_>>(), section.signs[..]);
        let rounded = |c: &Poly| {
            Int::from(Integer::from((self.oracle_value(c, &Rational::new()) << 600u32).round_ref()))
        };
        let nearby = ZPoly::new(
            (0..=p.degree_in(self.free())).map(|d| rounded(&p.coefficient(self.free(), d))).collect(),
        );
        for (x, _) in if nearby.is_zero() { Default::default() } else { real_roots(nearby) } {
            assert!(roots.iter().any(|root| is_close(root, &approximate(&x, 50), 40)), "a root is missing");
        }
        section
    }
}

#[test]
fn signs_at_dependent_coordinates_are_exact() {
    for_all(100, |g| {
        let len = g.count(1..=4);
        let sample = Sample::any(g, len, 64);
        for bits in [0, 45, 60, 210, 1100] {
            let (zero, rest) = (sample.any_zero(g).scaled(&(&Int::ONE << bits)), sample.any_poly(g, 3));
            assert_eq!(sign(&zero, &sample.point(&zero)), 0);
            let p = &zero + &rest;
            assert_eq!(sign(&p, &sample.point(&p)), sample.oracle_sign(&rest, &Rational::new()));
        }
    });
}

#[test]
fn signs_and_roots_at_rationals_of_any_magnitude_are_exact() {
    for_all(600, |g| {
        let (bits, is_integral) = (g.width(), g.one_in(3));
        let ratios =
            [(); 3].map(|()| if is_integral { g.edgy_int().into() } else { g.ratio(bits).scaled(g.scale()) });
        let sample = Sample { coordinates: ratios.clone().map(Number::Rational).into(), ..Sample::default() };
        let exact: Vec<Rational> = sample.coordinates.iter().map(|x| approximate(x, 0)).collect();
        let rest = if g.one_in(4) { Poly::ZERO } else { g.poly(3, 2, 3, 3) };
        let p = &(&Poly::from_univariate(&ZPoly::with_root(&ratios[1]), 1) * &g.poly(3, 2, 4, bits)) + &rest;
        let expected = value_at(&p, &exact);
        assert_eq!(sign(&p, &sample.point(&p)), expected.cmp0() as i32);
        let expected = Number::Rational((&expected).into());
        assert_eq!(value(&p, &sample.point(&p), &sample.cache), expected);
        assert_eq!(sample.section(&(&variable(3) - &p)).roots[..], [expected]);
    });
}

#[test]
fn signs_at_huge_and_tiny_irrationals_are_exact() {
    for_all(60, |g| {
        let (x, y, scale) =
            (g.irrational(3, 2), g.irrational(2, 2), Number::Rational(Ratio::ONE.scaled(g.scale())));
        let (x, side) = (&x * &scale, g.between(-1..=1));
        let nudge =
            Number::Rational(&Ratio::ONE + &Ratio::from(Int::from(side)).scaled(-g.pick(&[30, 53, 220])));
        let product = &x * &y;
        let (p, expected) = (poly("c - a*b"), product.sign() * side as i32);
        let sample = Sample { coordinates: vec![x, y, &product * &nudge], ..Sample::default() };
        assert_eq!(sign(&p, &sample.point(&p)), expected);
        assert_eq!(
            Sample { coordinates: sample.coordinates[..2].into(), ..Sample::default() }.section(&p).roots[..],
            [product]
        );
    });
}

#[test]
fn values_agree_with_approximations() {
    for_all(80, |g| {
        let len = g.count(1..=3);
        let sample = Sample::any(g, len, 24);
        let p = &sample.any_poly(g, 3) + &sample.any_zero(g);
        let found = value(&p, &sample.point(&p), &sample.cache);
        assert!(is_close(&approximate(&found, 300), &sample.oracle_value(&p, &Rational::new()), 290));
    });
}

#[test]
fn sections_agree_with_a_nearby_rational_point() {
    for_all(80, |g| {
        let len = g.count(1..=3);
        let sample = Sample::any(g, len, 16);
        let vanishing_lead = &sample.any_zero(g) * &Poly::monomial(Int::ONE, sample.free(), 4);
        let p = &(&g.poly(len + 1, 3, 5, 3) + &variable(sample.free())) + &vanishing_lead;
        let (first, cached) = (sample.checked_section(&p), sample.section(&p));
        assert_eq!((first.roots, first.signs), (cached.roots, cached.signs));
        assert_eq!(sample.section(&vanishing_lead).signs[..], [0]);
    });
}

#[test]
fn planted_multiple_and_close_roots_are_all_found() {
    for_all(60, |g| {
        let len = g.count(1..=2);
        let sample = Sample::any(g, len, 6);
        let y = variable(sample.free());
        let mut planted: Vec<Poly> = (0..g.count(1..=2)).map(|_| sample.any_poly(g, 1)).collect();
        let mut p = planted
            .iter()
            .fold(Poly::one(), |all, root| &all * &(&y - root).pow(g.between(1..=4) as u32, &Ring::Integers));
        let mut expected: Vec<Rational> =
            planted.iter().map(|root| sample.oracle_value(root, &Rational::new())).collect();
        // Beside the first root come a real one, or a complex pair.
        let (bits, first) = (g.pick(&[1, 55, 210]), &y - &planted.swap_remove(0));
        let magnified = first.scaled(&(&Int::ONE << bits));
        match g.count(0..=3) {
            0 => {
                p = &p * &(&magnified - &Poly::one());
                expected.push((Rational::from(1) >> bits as u32) + &expected[0]);
            }
            1 => p = &p * &(&(&magnified * &first) + &Poly::one()),
            _ => {}
        }
        expected.sort();
        expected.dedup_by(|a, b| is_close(a, b, ZERO_BITS));
        let found = sample.section(&(&p + &(&sample.any_zero(g) * &y))).roots;
        assert_eq!(found.len(), expected.len());
        assert!(found.iter().zip(&expected).all(|(x, root)| is_close(&approximate(x, 300), root, 290)));
    });
}

#[test]
fn a_norm_that_vanishes_identically_loses_no_root() {
    for_all(40, |g| {
        // The factor a + b vanishes at a conjugate of the point, and not at the point.
        let x = g.irrational(3, 1);
        let conjugates = real_roots(x.minimal_polynomial()).into_vec();
        let other = g.pick(&conjugates).0;
        let coordinates = vec![x.clone(), if other == x { x.clone() } else { -&other }];
        let sample = Sample {
            approximations: coordinates.iter().map(|x| approximate(x, ACCURACY)).collect(),
            coordinates,
            ..Sample::default()
        };
        let factor = if other == x { poly("a^2 + a*b + b^2") } else { poly("a + b") };
        sample.checked_section(&(&factor * &(&g.poly(3, 2, 3, 2) + &poly("c^3"))));
    });
    let sample = Sample::of(&["<x^2 - 2, (1, 2)>"; 2]);
    assert_eq!(sample.section(&poly("(a + b) (c - a)^2")).roots[..], sample.coordinates[..1]);
    let cube_roots = Sample::of(&["<x^3 - 2, (1, 2)>"; 2]);
    assert_eq!(cube_roots.section(&poly("(a^2 + a*b + b^2) (c - b)")).roots[..], cube_roots.coordinates[..1]);
}

#[test]
fn nested_square_roots_are_fed_back_four_deep() {
    let mut sample = Sample::of(&["2"]);
    for relation in ["b^2 - a", "c^2 - b - 2", "d^2 - c - 2", "e^2 - d - 2"].map(poly) {
        sample.coordinates.push(sample.section(&relation).roots.pop().unwrap());
        assert_eq!(sign(&relation, &sample.point(&relation)), 0);
    }
    assert!((sample.coordinates[4].to_f64() - 2.0 * (std::f64::consts::PI / 32.0).cos()).abs() < 1e-14);
    // Viete's product telescopes.
    let p = poly("(b*c*d*e)^2 (4 - e^2) - 4");
    assert_eq!(sign(&p, &sample.point(&p)), 0);
}

#[test]
fn feasible_intervals_hold_just_the_points_that_meet_the_condition() {
    for_all(300, |g| {
        let factors = (0..g.count(1..=5)).map(|_| &variable(0) - &Poly::constant(g.between(-2..=2).into()));
        let p = factors.fold(Poly::one(), |all, factor| &all * &factor).scaled(&g.int(2));
        let (section, condition, index, negated) =
            (Sample::default().section(&p), g.pick(&CONDITIONS), g.count(0..=3), g.one_in(2));
        let (mut feasible, mut by_root) = (Vec::new(), Vec::new());
        section.clone().feasible_intervals(condition, |interval| feasible.push(interval));
        section.clone().root_feasible_intervals(index, condition, negated, |interval| by_root.push(interval));
        assert_eq!(crate::real::interval_set::unite(feasible.clone()), feasible);
        for x in (-5..=5).map(|k| Rational::from((k, 2))) {
            let number = Number::Rational((&x).into());
            let holds = |set: &[Interval<Value>]| {
                set.iter().any(|interval| interval.contains(&Value::Finite(number.clone())))
            };
            assert_eq!(holds(&feasible), condition.holds(value_at(&p, &[x]).cmp0() as i32));
            assert_eq!(holds(&by_root), section.root_constraint_holds(index, condition, &number) != negated);
        }
    });
}

#[test]
fn ranges_and_resolvents_are_sound() {
    for_all(1_000, |g| {
        let point = [(); 3].map(|()| g.between(-2..=2));
        let (exact, at) = (point.map(Rational::from), |var: Var| Some(Int::from(point[var as usize]).into()));
        let (p, reach) = (g.poly(3, 3, 4, 3), g.between(0..=2));
        let around = |var: Var| {
            Interval::new(point[var as usize] - reach, false, point[var as usize] + 1, true)
                .map(|end| Int::from(end).into())
        };
        assert!(
            range(&p, Order(&g.positions(3)), around).contains(&Ratio::from(&value_at(&p, &exact)).into())
        );

        let holds = |p: &Poly, condition: Condition| condition.holds(value_at(p, &exact).cmp0() as i32);
        let [(p, c), (q, d)] = [(); 2].map(|()| (&g.poly(3, 1, 3, 1) + &variable(2), g.pick(&CONDITIONS)));
        if let Some((resolvent, condition)) =
            fourier_motzkin::resolve([(&p, c), (&q, d)], Order::BY_ID, &at, &mut Vec::new())
        {
            assert_eq!(resolvent.degree_in(p.top_variable(Order::BY_ID).unwrap()), 0);
            assert!(!holds(&p, c) || !holds(&q, d) || holds(&resolvent, condition));
        }
    });
}

#[test]
fn stops_leave_the_cache_and_the_coordinates_sound() {
    let sample = || Sample::of(&["<(x^2 - 2)(x^2 - 7), (1, 2)>", "<x^2 - 8, (2, 3)>"]);
    let (zero, p) = (poly("2^300 (a*b - 4)"), poly("(a*b - 4) c^4 + (c - a)(2c - b)(c - 1)"));
    check_stops(sample, |sample| (sign(&zero, &sample.point(&zero)), sample.section(&p).roots));
    check_stops(Cache::default, |cache| {
        (cache.psc(&p, &p.derivative(2), 2), cache.square_free_factors(&(&p * &zero), Order::BY_ID))
    });
}

#[test]
fn high_powers_of_a_coordinate_are_reduced() {
    let root = real_roots(crate::testing::univariate("3x^3 - 2x - 5")).swap_remove(0).0;
    for exponent in [500, 513, 1001] {
        let p = &Poly::monomial(Int::ONE, 0, exponent) + &variable(0);
        let point = Point::new(&p, None, &|_| Some(root.clone()));
        assert_eq!(value(&p, &point, &Cache::default()), &root.pow(exponent) + &root);
    }
}

impl Sample {
    /// Each coordinate is a root over some of the earlier ones, of a polynomial that may be non-monic, reducible or
    /// used twice. Some forget their origin. The product of the relative degrees is at most `max_degree`.
    fn nested(g: &mut Gen, max_degree: u32) -> Sample {
        let (mut sample, mut degree) = (Sample::default(), 1);
        while 2 * degree <= max_degree && sample.coordinates.len() < 6 {
            let (var, n) = (sample.free(), g.pick(&[1, 2, 2, 2, 3]));
            let lower = |g: &mut Gen| if var == 0 { Poly::constant(g.int(3)) } else { sample.any_poly(g, 1) };
            let power = Poly::monomial(Int::ONE, var, n);
            let relation = match g.count(0..=5) {
                0 if var > 0 => sample.relations[var as usize - 1].renamed(|v| v + Var::from(v == var - 1)),
                1 => &(&power * &lower(g)) - &lower(g),
                2 => &(&power - &lower(g)) * &(&variable(var) - &lower(g)),
                _ => &(&power + &(&variable(var) * &lower(g))) - &lower(g),
            };
            let n = relation.degree_in(var);
            if n == 0 || degree * n > max_degree {
                continue;
            }
            let roots = sample.checked_section(&relation).roots;
            let Some(mut x) = (!roots.is_empty()).then(|| g.pick(&roots)) else { continue };
            if g.one_in(5) {
                x = real_roots(x.minimal_polynomial()).into_iter().find(|root| root.0 == x).unwrap().0;
            }
            sample.approximations.push(approximate(&x, ACCURACY));
            sample.coordinates.push(x);
            sample.relations.push(relation);
            degree *= n;
        }
        sample
    }
}

#[test]
fn signs_values_and_sections_over_towers_agree_with_approximations() {
    for_all(30, |g| {
        let sample = Sample::nested(g, 18);
        let (zero, rest) = (sample.any_zero(g).scaled(&(&Int::ONE << 300)), sample.any_poly(g, 2));
        assert_eq!(sign(&zero, &sample.point(&zero)), 0);
        let (p, expected) = (&zero + &rest, sample.oracle_value(&rest, &Rational::new()));
        assert_eq!(sign(&p, &sample.point(&p)), expected.cmp0() as i32);
        let found = value(&p, &sample.point(&p), &sample.cache);
        assert!(is_close(&approximate(&found, 300), &expected, 290));
        assert_eq!(found.minimal_polynomial().irreducible_factors().len(), 1);
        let y = variable(sample.free());
        let double = &y - &rest;
        assert_eq!(sample.section(&(&(&double * &double) + &sample.any_zero(g))).roots[..], [found]);
        for root in sample.checked_section(&(&(&y * &y) - &sample.any_poly(g, 1))).roots {
            assert_eq!(root.minimal_polynomial().irreducible_factors().len(), 1);
        }
    });
}

#[test]
fn the_field_of_a_nested_point_has_its_relations() {
    for_all(15, |g| {
        let sample = Sample::nested(g, 12);
        let tower = crate::field::Tower::of_point(&(0..).zip(sample.coordinates.clone()).collect::<Vec<_>>());
        assert!(sample.relations.iter().all(|p| tower.element(p).numerator.is_zero()));
        assert!(tower.triangular_set().iter().all(|p| sample.oracle_sign(p, &Rational::new()) == 0));
    });
}

#[test]
fn a_root_over_a_nested_point_has_the_degree_of_the_field() {
    let nested = || {
        let mut sample = Sample::default();
        for relation in ["a^2 - 2", "b^2 - a - 3", "c^2 - b - 5", "d^2 - c - 7"].map(poly) {
            sample.coordinates.push(sample.section(&relation).roots.pop().unwrap());
        }
        sample
    };
    let roots = |sample: &Sample| sample.section(&poly("e^2 - a - b - c - d")).roots;
    let degrees = roots(&nested()).into_iter().map(|x| x.as_irrational().unwrap().polynomial().degree());
    assert_eq!(degrees.collect::<Vec<_>>(), [32, 32]);
    check_stops(nested, |sample| value(&poly("a*d + c"), &sample.point(&poly("a*d + c")), &sample.cache));
}

#[test]
fn a_value_past_the_limit_is_refused_before_its_first_resultant() {
    let coordinates = [(2, 59), (3, 60), (5, 61)].map(|(k, n)| Number::from(Int::from(k)).positive_root(n));
    let (sample, p) = (Sample { coordinates: coordinates.into(), ..Sample::default() }, poly("a + b + c"));
    let work = || value(&p, &sample.point(&p), &sample.cache);
    let outcome = crate::budget::catch(|| crate::budget::attempt(200_000_000, work));
    assert!(matches!(outcome, Err(crate::budget::Error::OverLimit(_))));
}

#[test]
fn a_tower_too_large_to_factor_over_still_gives_exact_results() {
    let mut sample = Sample::default();
    let lower = ["a^2 - 2", "b^2 - a - 3", "c^2 - b - 5", "d^2 - c - 7", "e^2 - d - 11"];
    for relation in lower.map(poly) {
        sample.coordinates.push(sample.section(&relation).roots.pop().unwrap());
    }
    // The first splits over the integers; the second only over the field, where its larger root is e + 1.
    for (relation, is_field) in [("(f - e - 1)(f + a)^2", true), ("(f - 1)^2 - d - 11", false)] {
        let root = sample.section(&poly(relation)).roots.pop().unwrap();
        let at = Sample { coordinates: [&sample.coordinates[..], &[root]].concat(), ..Sample::default() };
        let zero = poly("f - e - 1 + (a^2 - 2) b c d");
        let point = at.point(&zero);
        let tower = crate::real::RealTower::carry(&zero, None, |var| point.irrational(var)).tower;
        assert_eq!(tower.is_field(), is_field);
        assert_eq!(sign(&zero, &point), 0);
        assert_eq!(value(&poly("f - e"), &at.point(&poly("f - e")), &at.cache), Int::ONE.into());
    }
}
