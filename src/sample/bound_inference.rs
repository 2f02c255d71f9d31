//! Bounds from a constraint that describes an ellipsoid with axes along the variables.

use crate::mpoly::{Order, Poly, Var};
use crate::number::{Int, Ratio};
use crate::real::{Condition, Interval, Number, real_roots};
use crate::upoly::ZPoly;

/// `sum(a x^2 + b x) + c < 0` or `<= 0`, with every `a` positive.
pub(crate) struct Ellipsoid {
    /// Each variable with its `a` and `b`, from the top one down.
    axes: Vec<(Var, Int, Int)>,
    /// The least value of the polynomial.
    minimum: Ratio,
    is_strict: bool,
}

/// The least value of `a x^2 + b x`.
fn vertex(a: &Int, b: &Int) -> Ratio {
    Ratio::new(-(b * b), a << 2)
}

impl Ellipsoid {
    /// The ellipsoid that the constraint confines its variables to, if it has that form.
    pub(crate) fn implied_by(p: &Poly, condition: Condition, order: Order) -> Option<Ellipsoid> {
        let inside = |p: &Poly| Ellipsoid::new(p, !condition.holds(0), order);
        let below = (!condition.holds(1)).then(|| inside(p)).flatten();
        below.or_else(|| (!condition.holds(-1)).then(|| inside(&-p)).flatten())
    }

    fn new(p: &Poly, is_strict: bool, order: Order) -> Option<Ellipsoid> {
        if p.table().iter().any(|entry| entry.degree != 2)
            || p.terms().any(|(_, monomial)| monomial.len() > 1)
        {
            return None;
        }
        let mut axes: Vec<_> = p.vars().map(|var| (var, Int::ZERO, Int::ZERO)).collect();
        for (c, power) in p.terms().filter_map(|(c, monomial)| Some((c, monomial.first()?))) {
            let (_, a, b) = &mut axes[power.slot()];
            *(if power.exponent() == 2 { a } else { b }) = c.clone();
        }
        if axes.iter().any(|(_, a, _)| a.is_negative()) {
            return None;
        }
        axes.sort_by_key(|axis| std::cmp::Reverse(order.rank(axis.0)));
        let minimum =
            axes.iter().fold(p.constant_term().clone().into(), |sum: Ratio, (_, a, b)| &sum + &vertex(a, b));
        Some(Ellipsoid { axes, minimum, is_strict })
    }

    /// A multiple of the polynomial in one variable, with the others at their vertices.
    fn profile(&self, a: &Int, b: &Int) -> ZPoly {
        let (constant, scale) = (&self.minimum - &vertex(a, b)).into_parts();
        ZPoly::new(vec![constant, b * &scale, a * &scale])
    }

    /// The polynomial whose roots are the bounds on `var`, if that is one of the variables.
    pub(crate) fn explain(&self, var: Var) -> Option<Poly> {
        self.axes
            .iter()
            .find(|axis| axis.0 == var)
            .map(|(_, a, b)| Poly::from_univariate(&self.profile(a, b), var))
    }

    /// The range of each variable, unless the ellipsoid is empty.
    pub(crate) fn bounds(&self) -> Option<Vec<(Var, Interval<Number>)>> {
        if self.minimum.sign() + i32::from(self.is_strict) > 0 {
            return None;
        }
        let range = |(var, a, b): &(Var, Int, Int)| {
            let mut roots = real_roots(self.profile(a, b)).into_iter().map(|(root, _)| root);
            let lo = roots.next()?;
            Some((
                *var,
                Interval { lo, upper: roots.next(), lo_open: self.is_strict, hi_open: self.is_strict },
            ))
        };
        self.axes.iter().map(range).collect()
    }
}
