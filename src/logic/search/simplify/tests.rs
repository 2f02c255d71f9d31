use super::Span;
use crate::number::{Dyadic, Int, Ratio};
use crate::real::Condition;
use crate::testing::{Gen, for_all};

/// An interval with a number in it, which is often one of its ends.
fn span(g: &mut Gen) -> (Span, Ratio) {
    let bits = g.pick(&[1, 2, 26, 27, 53, 54, 600, 1100]);
    let n = if g.one_in(5) { Int::ZERO } else { g.int(bits) };
    let exponent = g.pick(&[0, 0, -1, -60, -600]);
    let around = Span::around(&n) * Span::point(crate::number::float::pow2(exponent));
    let (condition, offset) =
        g.pick(&[(Condition::Equal, 0), (Condition::LessOrEqual, 0), (Condition::Greater, 1)]);
    (around + Span::meeting(condition), &Ratio::from(n).scaled(exponent) + &Int::from(offset).into())
}

fn holds(span: Span, x: &Ratio) -> bool {
    let is_within = |end: f64, side: std::cmp::Ordering| match end
        .is_finite()
        .then(|| x.cmp(&Dyadic::from_f64(end).into()))
    {
        Some(place) if place.is_eq() => span.intersection(Span::point(end)).is_some(),
        Some(place) => place == side,
        None => (end < 0.0) == side.is_gt(),
    };
    is_within(span.ends().0, std::cmp::Ordering::Greater)
        && is_within(span.ends().1, std::cmp::Ordering::Less)
}

#[test]
fn spans_hold_the_exact_results() {
    for_all(5000, |g| {
        let ((a, x), (b, y)) = (span(g), span(g));
        assert!(holds(a + b, &(&x + &y)) && holds(a * b, &(&x * &y)) && a.has_sign(x.sign()));
        assert!((1..=5).all(|exponent| holds(a.pow(exponent), &x.pow(exponent))));
        assert!(a.inverse().is_none_or(|inverse| holds(inverse, &x.inverse())));
        assert!(
            Span::ALL.with_square_in(a.pow(2)).is_some_and(|roots| holds(roots, &x) && holds(roots, &-&x))
        );
    });
}

#[test]
fn exact_ends_stay_exact() {
    let below_one = Span::meeting(Condition::Less) + Span::point(1.0);
    let inside = Span::ALL.with_square_in(below_one).unwrap();
    assert!(!(inside * inside * inside + Span::point(-1.0)).has_sign(0));
}
