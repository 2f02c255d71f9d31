//! libpoly's printed forms.

use std::fmt::{Display, Write};

use crate::mpoly::nested::{Step, walk};
use crate::mpoly::{Order, Poly, Var};
use crate::number::{Int, Ring};
use crate::real::Interval;
use crate::upoly::ZPoly;

/// How a power is written.
#[derive(Clone, Copy)]
pub(crate) enum Style {
    Caret,
    Python,
}

fn push_power(text: &mut String, name: impl Display, exponent: usize, style: Style) {
    let written = match (exponent, style) {
        (0, _) => Ok(()),
        (1, _) => write!(text, "*{name}"),
        (_, Style::Caret) => write!(text, "*{name}^{exponent}"),
        (_, Style::Python) => write!(text, "*{name}**{exponent}"),
    };
    written.expect("a string takes any text");
}

/// Nested by variable, such as `(3*y - 1)*x^2 + 2*x + (1*y)`.
pub(crate) fn polynomial<N: Display>(
    p: &Poly,
    order: Order,
    ring: &Ring,
    style: Style,
    name: impl Fn(Var) -> N,
) -> String {
    if let Some(constant) = p.as_constant() {
        return constant.to_string();
    }
    let (mut text, mut is_first) = (String::new(), true);
    walk(p, order, |step| {
        let starts_sum = std::mem::replace(&mut is_first, matches!(step, Step::Open));
        let (var, exponent) = match step {
            Step::Open => return text.push_str(if starts_sum { "(" } else { " + (" }),
            Step::Close(var, exponent) => (text.push(')'), (var, exponent)).1,
            Step::Integer(c, var, exponent) => {
                text += &match (starts_sum, c.is_negative()) {
                    (true, _) => c.to_string(),
                    (false, false) => format!(" + {c}"),
                    (false, true) => format!(" - {}", ring.reduce(-c)),
                };
                (var, exponent)
            }
        };
        if exponent > 0 {
            push_power(&mut text, name(var), exponent as usize, style);
        }
    });
    text
}

/// Such as `1*x^2 + (-2)`, followed by the ring in brackets if it is finite.
pub(crate) fn univariate(f: &ZPoly, coefficients: &Ring, style: Style) -> String {
    let term = |(degree, c): (usize, &Int)| {
        let mut text = c.to_string();
        push_power(&mut text, 'x', degree, style);
        if c.is_negative() { format!("({text})") } else { text }
    };
    let terms = f.coefficients().iter().enumerate().rev().filter(|(_, c)| !c.is_zero()).map(term);
    let text = if f.is_zero() { "0".to_owned() } else { joined(terms, " + ") };
    if coefficients.is_integers() { text } else { format!("{text} [{}]", ring(coefficients)) }
}

/// A root by its polynomial and an interval, such as `<1*x^2 + (-2), (5/4, 3/2)>`.
pub(crate) fn root(f: &ZPoly, isolating: &Interval<impl Display>, style: Style) -> String {
    format!("<{}, {}>", univariate(f, &Ring::Integers, style), interval(isolating))
}

pub(crate) fn ring(ring: &Ring) -> String {
    ring.modulus().map_or("Z".to_owned(), |modulus| format!("Z mod {modulus}"))
}

/// Such as `(1/2, 3]`, or `[3]` for a point.
pub(crate) fn interval(interval: &Interval<impl Display>) -> String {
    let (left, right) = (if interval.lo_open { '(' } else { '[' }, if interval.hi_open { ')' } else { ']' });
    match &interval.upper {
        Some(hi) => format!("{left}{}, {hi}{right}", interval.lo),
        None => format!("[{}]", interval.lo),
    }
}

pub(crate) fn joined(items: impl Iterator<Item = impl Display>, separator: &str) -> String {
    items.map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}
