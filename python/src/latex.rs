//! Display in notebooks.

use ferropoly::rug::Integer;
use ferropoly::{self as fp, Error, Real, UnivariatePolynomial};
use pyo3::prelude::*;

use crate::assignment::Assignment;
use crate::extended::Extended;
use crate::polynomial::Polynomial;
use crate::run::run;
use crate::sets::{FeasibilitySet, Interval};
use crate::univariate::{CoefficientRing, UPolynomial};
use crate::value::{Value, minimal_polynomial};
use crate::variable::Variable;

fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        '_' | '{' | '}' | '$' | '%' | '#' | '&' | ' ' => format!("\\{c}"),
        '\\' => r"\backslash{}".to_owned(),
        '^' => r"\hat{}".to_owned(),
        '~' => r"\sim{}".to_owned(),
        _ => c.to_string(),
    };
    text.chars().map(escape).collect()
}

/// What follows the first underscore becomes a subscript.
fn variable(x: &fp::Variable) -> String {
    let word = |text: &str| match text.chars().count() {
        1 if text.chars().all(char::is_alphanumeric) => text.to_owned(),
        _ => format!(r"\mathit{{{}}}", escaped(text)),
    };
    let name = x.to_string();
    match name.split_once('_').filter(|(stem, index)| !stem.is_empty() && !index.is_empty()) {
        Some((stem, index)) => format!("{}_{{{}}}", word(stem), escaped(index)),
        None => word(&name),
    }
}

fn sum(terms: impl Iterator<Item = (Integer, Vec<(String, u32)>)>) -> String {
    let mut text = String::new();
    for (c, powers) in terms.filter(|(c, _)| *c != 0) {
        text += match (text.is_empty(), c < 0) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        };
        let powers = powers.into_iter().filter(|&(_, k)| k > 0);
        let mut factors: Vec<String> =
            powers.map(|(x, k)| if k == 1 { x } else { format!("{x}^{{{k}}}") }).collect();
        let magnitude = c.abs();
        if magnitude != 1 || factors.is_empty() {
            factors.insert(0, magnitude.to_string());
        }
        text += &factors.join(" ");
    }
    if text.is_empty() { "0".to_owned() } else { text }
}

fn polynomial(p: &fp::Polynomial) -> String {
    let named =
        |powers: Vec<(fp::Variable, u32)>| powers.iter().rev().map(|(x, k)| (variable(x), *k)).collect();
    sum(p.terms().into_iter().map(|(c, powers)| (c, named(powers))))
}

fn univariate(f: &UnivariatePolynomial) -> String {
    let text = sum(f
        .coefficients()
        .into_iter()
        .enumerate()
        .rev()
        .map(|(k, c)| (c, vec![("x".to_owned(), k as u32)])));
    f.ring().modulus().map_or_else(|| text.clone(), |m| format!(r"{text} \pmod{{{m}}}"))
}

/// A fraction, or the index of a root among those of its minimal polynomial.
fn number(x: &Real) -> Result<String, Error> {
    if let Some(q) = x.to_rational() {
        let sign = if q < 0 { "-" } else { "" };
        let (numerator, denominator) = q.abs().into_numer_denom();
        let is_whole = denominator == 1;
        return Ok(if is_whole {
            format!("{sign}{numerator}")
        } else {
            format!(r"{sign}\frac{{{numerator}}}{{{denominator}}}")
        });
    }
    let f = minimal_polynomial(x)?;
    let index = f.real_roots()?.partition_point(|root| root < x);
    Ok(format!(r"\operatorname{{root}}_{{{index}}}\left({}\right)", univariate(&f)))
}

fn value(x: &Extended) -> Result<String, Error> {
    match x {
        Extended::MinusInfinity => Ok(r"-\infty".to_owned()),
        Extended::Number(x) => number(x),
        Extended::PlusInfinity => Ok(r"+\infty".to_owned()),
    }
}

/// An irrational number is followed by its first digits, unless those would need an exponent.
fn value_with_digits(x: &Extended) -> Result<String, Error> {
    let irrational = x.finite().ok().filter(|x| x.to_rational().is_none());
    let digits = irrational.map(Real::to_f64).filter(|near| (1e-3..1e9).contains(&near.abs()));
    Ok(value(x)? + &digits.map_or(String::new(), |near| format!(r" \approx {near:.6}")))
}

fn interval(range: &Interval) -> Result<String, Error> {
    let (lo, hi) = (range.lower().0, range.upper().0);
    if lo == hi {
        return Ok(format!(r"\left\{{{}\right\}}", value(&lo)?));
    }
    let (left, right) =
        (if range.lower_open() { '(' } else { '[' }, if range.upper_open() { ')' } else { ']' });
    Ok(format!(r"\left{left}{}, {}\right{right}", value(&lo)?, value(&hi)?))
}

fn set(set: &FeasibilitySet) -> Result<String, Error> {
    let parts: Vec<String> = set.intervals().iter().map(interval).collect::<Result<_, _>>()?;
    Ok(if parts.is_empty() { r"\emptyset".to_owned() } else { parts.join(r" \cup ") })
}

fn assignment(point: &Assignment) -> Result<String, Error> {
    let entry = |(x, y): (Variable, Value)| Ok(format!(r"{} \mapsto {}", variable(&x.0), value(&y.0)?));
    let entries: Vec<String> = point.items().into_iter().map(entry).collect::<Result<_, Error>>()?;
    Ok(format!(r"\left[{}\right]", entries.join(r",\ ")))
}

macro_rules! displayed {
    ($($class:ident |$object:ident| $text:expr;)*) => {$(
        #[pymethods]
        impl $class {
            /// It as LaTeX, for notebooks.
            fn _repr_latex_(&self, py: Python<'_>) -> PyResult<String> {
                let $object = self;
                run(py, || Ok(format!("${}$", $text)))
            }
        }
    )*};
}
displayed! {
    Variable |x| variable(&x.0);
    Polynomial |p| polynomial(&p.0);
    UPolynomial |f| univariate(&f.0);
    CoefficientRing |ring| ring.0.modulus().map_or(r"\mathbb{Z}".to_owned(), |m| format!(r"\mathbb{{Z}}_{{{m}}}"));
    Value |x| value_with_digits(&x.0)?;
    Interval |range| interval(range)?;
    FeasibilitySet |parts| set(parts)?;
    Assignment |point| assignment(point)?;
}
