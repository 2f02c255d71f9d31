//! Printing for people, in plain text and in LaTeX. Unlike [`print`](super::print), this may change between releases.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use crate::budget::poll;
use crate::mpoly::{Poly, Power, RationalPoly, Var};
use crate::number::{Int, Ratio, Ring};
use crate::real::{Interval, Number, Value, isolated_roots};
use crate::upoly::ZPoly;

/// Square factors of a radicand are taken out if their root is below this.
const SQUARE_FACTOR_BOUND: i64 = 1000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Notation {
    Plain,
    Latex,
}

/// A coefficient, and the names of its variables with their exponents.
type Term = (Ratio, Vec<(String, u32)>);

/// A notation, with the names of the variables.
pub(crate) struct Writer<'a> {
    pub(crate) notation: Notation,
    pub(crate) name: &'a dyn Fn(Var) -> String,
}

impl Writer<'_> {
    pub(crate) fn variable(&self, var: Var) -> String {
        self.notation.name(&(self.name)(var))
    }

    pub(crate) fn polynomial(&self, p: &RationalPoly) -> String {
        let named =
            |powers: Vec<(Var, u32)>| powers.into_iter().map(|(x, k)| (self.variable(x), k)).collect();
        let terms = self.graded_terms(p.numerator()).into_iter();
        self.notation.sum(terms.map(|(c, powers)| (p.coefficient_from(c), named(powers))))
    }

    pub(crate) fn starts_negative(&self, p: &Poly) -> bool {
        self.graded_terms(p).first().is_some_and(|(c, _)| c.is_negative())
    }

    /// By falling degree, and then as in a dictionary: `x^2 + x*y + y^2`. The order of the variables plays no part.
    fn graded_terms<'p>(&self, p: &'p Poly) -> Vec<(&'p Int, Vec<(Var, u32)>)> {
        let vars: Vec<Var> = p.vars().collect();
        let mut alphabet = vars.clone();
        alphabet.sort_by_cached_key(|&var| alphabetical((self.name)(var)));
        let rank: FxHashMap<Var, usize> = alphabet.into_iter().zip(0..).collect();
        let listed = |monomial: &[Power]| {
            poll(monomial.len());
            let mut powers = Vec::from_iter(monomial.iter().map(|x| (vars[x.slot()], x.exponent())));
            powers.sort_unstable_by_key(|(var, _)| rank[var]);
            powers
        };
        let mut terms = Vec::from_iter(p.terms().map(|(c, monomial)| (c, listed(monomial))));
        terms.sort_by_cached_key(|(_, powers)| {
            let degree: u64 = powers.iter().map(|&(_, k)| u64::from(k)).sum();
            (Reverse(degree), Vec::from_iter(powers.iter().map(|(var, k)| (rank[var], Reverse(*k)))))
        });
        terms
    }
}

/// A key by which `x2` comes before `x10`.
fn alphabetical(name: String) -> (String, usize, String) {
    (name.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned(), name.len(), name)
}

impl Notation {
    pub(crate) fn choose<T>(self, plain: T, latex: T) -> T {
        if self == Notation::Plain { plain } else { latex }
    }

    /// In LaTeX, what follows the first underscore becomes a subscript.
    pub(crate) fn name(self, name: &str) -> String {
        let word = |text: &str| match text.chars().count() {
            1 if text.chars().all(char::is_alphanumeric) => text.to_owned(),
            _ => format!(r"\mathit{{{}}}", escaped(text)),
        };
        match name.split_once('_').filter(|(stem, index)| !stem.is_empty() && !index.is_empty()) {
            _ if self == Notation::Plain => name.to_owned(),
            Some((stem, index)) => format!("{}_{{{}}}", word(stem), escaped(index)),
            None => word(name),
        }
    }

    fn sum(self, terms: impl Iterator<Item = Term>) -> String {
        let mut text = String::new();
        for (c, powers) in terms.filter(|(c, _)| c.sign() != 0) {
            poll(powers.len());
            text += match (text.is_empty(), c.sign() < 0) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            };
            text += &self.magnitude(&c, powers);
        }
        if text.is_empty() { "0".to_owned() } else { text }
    }

    /// A term without its sign.
    fn magnitude(self, c: &Ratio, powers: Vec<(String, u32)>) -> String {
        let power = |(x, k): (String, u32)| match (k, self) {
            (1, _) => x,
            (_, Notation::Plain) => format!("{x}^{k}"),
            (_, Notation::Latex) => format!("{x}^{{{k}}}"),
        };
        let mut factors: Vec<String> = powers.into_iter().filter(|&(_, k)| k > 0).map(power).collect();
        if !c.numerator().abs().is_one() || factors.is_empty() {
            factors.insert(0, c.numerator().abs().to_string());
        }
        let (product, denominator) = (factors.join(self.choose("*", " ")), c.denominator());
        match self {
            _ if c.is_integer() => product,
            Notation::Plain => format!("{product}/{denominator}"),
            Notation::Latex => format!(r"\frac{{{product}}}{{{denominator}}}"),
        }
    }

    /// In the variable x.
    pub(crate) fn univariate(self, f: &ZPoly) -> String {
        let terms = f.coefficients().iter().enumerate().rev();
        self.sum(terms.map(|(k, c)| (c.clone().into(), vec![("x".to_owned(), k as u32)])))
    }

    /// Says after a text which ring it is meant in, unless that is the integers.
    pub(crate) fn with_modulus(self, text: String, ring: &Ring) -> String {
        match (ring.modulus(), self) {
            (None, _) => text,
            (Some(m), Notation::Plain) => format!("{text} (mod {m})"),
            (Some(m), Notation::Latex) => format!(r"{text} \pmod{{{m}}}"),
        }
    }

    pub(crate) fn ring(self, ring: &Ring) -> String {
        match (ring.modulus(), self) {
            (_, Notation::Plain) => super::print::ring(ring),
            (None, Notation::Latex) => r"\mathbb{Z}".to_owned(),
            (Some(m), Notation::Latex) => format!(r"\mathbb{{Z}}_{{{m}}}"),
        }
    }

    /// A fraction, a square root, or a root of the minimal polynomial by its place among the real ones, from 0.
    pub(crate) fn number(self, x: &Number) -> String {
        if let Some(q) = x.as_ratio() {
            return self.sum([(q.clone(), Vec::new())].into_iter());
        }
        let f = x.minimal_polynomial();
        let place = isolated_roots(f.clone()).partition_point(|root| root < x);
        match (f.coefficients(), self) {
            ([c, b, a], _) => self.quadratic(a, b, c, place == 1),
            (_, Notation::Plain) => format!("root({}, {place})", self.univariate(&f)),
            (_, Notation::Latex) => {
                format!(r"\operatorname{{root}}_{{{place}}}\left({}\right)", self.univariate(&f))
            }
        }
    }

    fn quadratic(self, a: &Int, b: &Int, c: &Int, is_larger: bool) -> String {
        let (mut radicand, mut factor) =
            (&(b * b) - &(&(a * c) * &4.into()), Int::from(if is_larger { 1 } else { -1 }));
        for root in 2..SQUARE_FACTOR_BOUND {
            while let Some(rest) = radicand.checked_div(&(root * root).into()) {
                (radicand, factor) = (rest, factor * &root.into());
            }
        }
        let radical = self.choose(format!("sqrt({radicand})"), format!(r"\sqrt{{{radicand}}}"));
        let over_2a = |numerator| Ratio::new(numerator, a + a);
        self.sum([(over_2a(-b), Vec::new()), (over_2a(factor), vec![(radical, 1)])].into_iter())
    }

    /// An irrational number is followed by its first digits, unless those would need an exponent.
    pub(crate) fn number_with_digits(self, x: &Number) -> String {
        match x.as_irrational().map(|_| x.to_f64()).filter(|near| (1e-3..1e9).contains(&near.abs())) {
            Some(near) => format!("{} {} {near:.6}", self.number(x), self.choose("≈", r"\approx")),
            None => self.number(x),
        }
    }

    fn value(self, x: &Value) -> String {
        match x {
            Value::MinusInfinity => self.choose("-inf", r"-\infty").to_owned(),
            Value::Finite(x) => self.number(x),
            Value::PlusInfinity => self.choose("+inf", r"+\infty").to_owned(),
        }
    }

    pub(crate) fn interval(self, range: &Interval<Value>) -> String {
        let (lo, hi) = (self.value(&range.lo), self.value(range.hi()));
        let (left, right) = (if range.lo_open { '(' } else { '[' }, if range.hi_open { ')' } else { ']' });
        match self {
            Notation::Plain if lo == hi => format!("{{{lo}}}"),
            Notation::Plain => format!("{left}{lo}, {hi}{right}"),
            Notation::Latex if lo == hi => format!(r"\left\{{{lo}\right\}}"),
            Notation::Latex => format!(r"\left{left}{lo}, {hi}\right{right}"),
        }
    }

    pub(crate) fn union<'a>(self, intervals: impl Iterator<Item = &'a Interval<Value>>) -> String {
        let parts: Vec<String> = intervals.map(|range| self.interval(range)).collect();
        if parts.is_empty() {
            return self.choose("{}", r"\emptyset").to_owned();
        }
        parts.join(self.choose(" ∪ ", r" \cup "))
    }

    pub(crate) fn assignment<'a>(self, values: impl Iterator<Item = (String, &'a Number)>) -> String {
        let arrow = self.choose("=", r"\mapsto");
        let entries: Vec<String> =
            values.map(|(name, x)| format!("{} {arrow} {}", self.name(&name), self.number(x))).collect();
        self.choose(format!("[{}]", entries.join(", ")), format!(r"\left[{}\right]", entries.join(r",\ ")))
    }
}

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
