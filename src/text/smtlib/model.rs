//! The values of terms in a model, and their text.

use rustc_hash::FxHashMap;

use super::reader::Reader;
use super::unknowns::Meaning;
use super::value::{Fraction, Sort, Value};
use super::writer::{field_sort, quoted};
use crate::budget::poll;
use crate::logic::elimination::eliminate;
use crate::logic::{Formula, Kind};
use crate::mpoly::Var;
use crate::number::{Int, Ratio, Ring};

use crate::real::{Algebraic, Number, irreducible_roots};
use crate::sample::{Assignment, Cache, Point, value};

/// Values for the variables of a reader. Those that it lacks are zero, or false.
#[derive(Default)]
pub(crate) struct Model {
    pub(crate) numbers: FxHashMap<Var, Number>,
    pub(crate) booleans: FxHashMap<Var, bool>,
    /// How many of the reader's auxiliary variables have their values.
    settled: usize,
}

impl Assignment for Model {
    fn value(&self, var: Var) -> Option<Number> {
        Some(self.numbers.get(&var).cloned().unwrap_or(Number::ZERO))
    }
}

impl Model {
    /// A model without values, for a solver to fill with those of the variables that the reader has now.
    pub(crate) fn new(reader: &Reader) -> Model {
        Model { settled: reader.auxiliaries().len(), ..Model::default() }
    }

    /// The response to `get-model`.
    pub(crate) fn definitions(&self, reader: &Reader) -> String {
        let line = |&(var, sort): &(Var, Sort)| {
            let value = self.text(Value::variable(var, sort), reader.ring());
            let sort = if sort == Sort::Field { field_sort(reader.ring()) } else { format!("{sort:?}") };
            format!("  (define-fun {} () {sort} {value})\n", quoted(&reader.names()[var as usize]))
        };
        format!("(\n{})", reader.constants().iter().map(line).collect::<String>())
    }

    /// The response to `get-value`.
    pub(crate) fn values(&mut self, terms: Vec<(String, Value)>, reader: &Reader) -> String {
        while let Some(auxiliary) = reader.auxiliaries().get(self.settled) {
            self.numbers.insert(auxiliary.var, self.meant(&auxiliary.meaning, reader));
            self.settled += 1;
        }
        let pair = |(text, term)| format!("({text} {})", self.text(term, reader.ring()));
        format!("({})", terms.into_iter().map(pair).collect::<Vec<_>>().join("\n "))
    }

    fn meant(&self, meaning: &Meaning, reader: &Reader) -> Number {
        let number = |term| self.number(term, reader.ring());
        let (numerator, divisor) = match meaning {
            Meaning::Term(term) => return number(term),
            Meaning::Choice(test, a, b) => {
                return number(if self.truth(test, reader.ring()) { a } else { b });
            }
            Meaning::Quotient(numerator, divisor) => (number(numerator), number(divisor)),
        };
        if divisor.sign() != 0 {
            return &numerator / &divisor;
        }
        let same = reader.auxiliaries()[..self.settled].iter().find(|earlier| {
            matches!(&earlier.meaning, Meaning::Quotient(a, b) if number(b).sign() == 0 && number(a) == numerator)
        });
        same.and_then(|earlier| self.value(earlier.var)).unwrap_or(Number::ZERO)
    }

    fn number(&self, term: &Fraction, ring: &Ring) -> Number {
        poll(term.numerator.words());
        let numerator = value(&term.numerator, &Point::new(&term.numerator, None, self), &Cache::default());
        match ring.modulus() {
            Some(modulus) => numerator.floor().modulo(modulus).into(),
            None => &numerator / &Number::from(term.denominator.clone()),
        }
    }

    fn truth(&self, formula: &Formula, ring: &Ring) -> bool {
        let plain = if formula.has_quantifiers() { &eliminate(formula) } else { formula };
        let truth = plain.truth(|leaf| match leaf {
            Kind::Atom(p, condition) => Some(condition.holds(self.number(&p.clone().into(), ring).sign())),
            Kind::Boolean(var) => Some(self.booleans.get(var) == Some(&true)),
            _ => None,
        });
        truth == Some(true)
    }

    fn text(&self, term: Value, ring: &Ring) -> String {
        if let Value::Bool(formula) = &term {
            return self.truth(formula, ring).to_string();
        }
        match (term.sort(), ring.modulus()) {
            (Sort::Field, Some(order)) => {
                format!("#f{}m{order}", self.number(&term.into_number(ring), ring).floor())
            }
            _ => match self.number(&term.into_number(ring), &Ring::Integers).minimized() {
                Number::Rational(q) => rational(&q),
                Number::Irrational(a) => root(&a),
            },
        }
    }
}

fn signed(size: String, is_negative: bool) -> String {
    if is_negative { format!("(- {size})") } else { size }
}

fn rational(q: &Ratio) -> String {
    let (numerator, denominator) = (q.numerator().abs(), q.denominator());
    let size =
        if q.is_integer() { format!("{numerator}.0") } else { format!("(/ {numerator}.0 {denominator}.0)") };
    signed(size, q.sign() < 0)
}

/// As Z3 writes it: the minimal polynomial, and the place of the number among its real roots, from 1.
fn root(a: &Algebraic) -> String {
    let (f, number) = (a.minimal_polynomial(), Number::Irrational(a.clone()));
    let place = irreducible_roots(f.clone()).iter().filter(|(root, _)| *root <= number).count();
    let term = |(degree, c): (usize, &Int)| {
        let power = if degree == 1 { "x".to_owned() } else { format!("(^ x {degree})") };
        match signed(c.abs().to_string(), c.is_negative()) {
            constant if degree == 0 => constant,
            _ if c.is_one() => power,
            factor => format!("(* {factor} {power})"),
        }
    };
    let terms = f.coefficients().iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
    format!("(root-obj (+ {}) {place})", terms.map(term).collect::<Vec<_>>().join(" "))
}
