use super::{Lazard, Norms};
use crate::field::Tower;
use crate::mpoly::Poly;
use crate::number::{Int, Ring, Rng};
use crate::real::Number;
use crate::sample::Cache;
use crate::text::parse;

/// In the variables a < b < c.
fn poly(text: &str) -> Poly {
    parse::polynomial(text, &Ring::Integers).resolved(|name| "abc".find(name).expect("a known name") as u32)
}

fn root(n: i64) -> Number {
    Number::from(Int::from(n)).positive_root(2)
}

fn at(values: [Number; 2]) -> Lazard {
    let mut point = Lazard::default();
    (0..).zip(values).for_each(|(var, value)| point.push(var, value));
    point
}

#[test]
fn a_polynomial_that_vanishes_over_a_tower() {
    let (sum, difference) = (&root(9) + &root(3), &root(9) - &root(3));
    let point = at([sum.positive_root(2), difference.positive_root(2)]);
    let p = poly("(a^2 + b^2 - 6) c + a^2 b^2 - 6");
    assert!(point.vanishes(&p));
    assert_eq!(point.evaluate(&p).0, [0, 1]);
    assert_eq!(point.roots(&p, &Cache::default()), [-&sum]);
}

#[test]
fn a_polynomial_that_vanishes_at_the_origin() {
    let (mut point, p, cache) = (at([root(0), root(0)]), poly("b c + a"), Cache::default());
    assert_eq!((point.evaluate(&p).0, point.roots(&p, &cache)), (vec![0, 1], vec![root(0)]));
    assert!(!point.vanishes(&poly("b c + 1")) && point.roots(&poly("b c + 1"), &cache).is_empty());
    point.pop();
    point.push(1, root(2));
    assert_eq!((point.evaluate(&p).0, point.roots(&p, &cache)), (vec![0, 0], vec![root(0)]));
}

/// `A^i B^j g` has the valuation (i, j) and the roots of `g`, whatever multiple of `A^(i+1)` is added, where `A` and
/// `B` are the minimal polynomials of the coordinates in their tower.
#[test]
fn planted_valuations_are_found() {
    let (mut rng, cache) = (Rng::seeded(3), Cache::default());
    for values in [[0, 4], [2, 9], [1, 3], [2, 3], [2, 8], [5, 5]] {
        let point = at(values.map(root));
        let set = Tower::of_point(point.coordinates()).triangular_set();
        for _ in 0..8 {
            let [i, j, k] = [(); 3].map(|()| rng.below(3) as u32);
            let g = poly(&format!("c^2 - {k}a c - b - 1"));
            let power = |level: usize, exponent| set[level].pow(exponent, &Ring::Integers);
            let p = &(&(&power(0, i) * &power(1, j)) * &g) + &(&power(0, i + 1) * &poly("c^3 - b"));
            assert_eq!(point.evaluate(&p).0, [i, j]);
            assert_eq!(point.roots(&p, &cache), point.section(&g, &cache).roots.into_vec());
        }
    }
}

#[test]
fn relations_change_no_section() {
    let (mut rng, cache, norms) = (Rng::seeded(6), Cache::default(), Norms::default());
    for relation in ["b^2 - a b - 1", "a b - a - 3", "(a^2 - 2) b^3 + b^2 - a", "(b - 1) (b^2 - a)"].map(poly)
    {
        let mut point = Lazard::default();
        point.push(0, root(2));
        for b in point.roots(&relation, &cache) {
            point.push_root(1, b.clone(), &relation);
            for _ in 0..3 {
                let k = rng.below(5);
                let texts = [
                    format!("c^3 - {k}a c + b"),
                    format!("(c - b)^2 (c - a - {k})"),
                    "(b - 1) (a c - b)".into(),
                ];
                for p in texts.map(|text| poly(&text)) {
                    let found = point.lifted_section(&p, &Cache::default(), &norms);
                    let expected = point.section(&p, &cache);
                    assert_eq!((found.roots, found.signs), (expected.roots, expected.signs));
                }
            }
            point.pop();
        }
    }
}
