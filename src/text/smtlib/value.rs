//! What terms stand for.

use super::syntax::Expression;
use crate::logic::Formula;
use crate::mpoly::{Poly, Var};
use crate::number::{Int, Ring};
use crate::real::Condition;
use crate::text::lexer::integer;

/// A script has one sort of numbers: the reals, or one prime field.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Sort {
    Bool,
    Real,
    Field,
}

/// A polynomial over a positive integer, in lowest terms. In a prime field that integer is 1.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(crate) struct Fraction {
    pub(super) numerator: Poly,
    pub(super) denominator: Int,
}

impl From<Poly> for Fraction {
    fn from(numerator: Poly) -> Fraction {
        Fraction { numerator, denominator: Int::ONE }
    }
}

impl Fraction {
    /// The denominator must not be zero.
    pub(super) fn new(numerator: Poly, denominator: Int) -> Fraction {
        if denominator.is_one() {
            return numerator.into();
        }
        let common = numerator.integer_content().gcd(&denominator) * &denominator.sign().into();
        Fraction { numerator: numerator.div_int(&common), denominator: denominator.div_exact(&common) }
    }

    pub(super) fn variable(var: Var) -> Fraction {
        Poly::monomial(Int::ONE, var, 1).into()
    }

    /// A numeral or a decimal. Some programs write a minus sign before it.
    pub(super) fn literal(text: &str) -> Option<Fraction> {
        let digits = text.strip_prefix('-').unwrap_or(text);
        let (whole, part) = digits.split_once('.').unwrap_or((digits, ""));
        if whole.is_empty() || !whole.bytes().chain(part.bytes()).all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let scale = Int::from(10).pow(u32::try_from(part.len()).ok()?);
        let size = Fraction::new(Poly::constant(integer(&[whole, part].concat())), scale);
        Some(if digits.len() < text.len() { size.negated() } else { size })
    }

    pub(super) fn negated(&self) -> Fraction {
        Fraction { numerator: -&self.numerator, denominator: self.denominator.clone() }
    }

    pub(super) fn sum(parts: &[Fraction]) -> Fraction {
        let common = parts.iter().fold(Int::ONE, |common, part| common.lcm(&part.denominator));
        let scaled = parts.iter().map(|part| part.numerator.scaled(&common.div_exact(&part.denominator)));
        Fraction::new(Poly::sum(scaled.collect()), common)
    }

    pub(super) fn times(&self, other: &Fraction) -> Fraction {
        Fraction::new(&self.numerator * &other.numerator, &self.denominator * &other.denominator)
    }

    /// That it minus `other` meets the condition.
    pub(super) fn compared(&self, condition: Condition, other: &Fraction, ring: &Ring) -> Formula {
        Formula::atom(Fraction::sum(&[self.clone(), other.negated()]).numerator.reduced(ring), condition)
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Value {
    Bool(Formula),
    /// A sum that is not added up until it is used, so that a deep one takes linear time.
    Real(Vec<Fraction>),
    /// Likewise, and its coefficients are not yet reduced.
    Field(Vec<Fraction>),
}

impl Value {
    pub(super) fn variable(var: Var, sort: Sort) -> Value {
        match sort {
            Sort::Bool => Value::Bool(Formula::boolean(var)),
            _ => Value::number(Fraction::variable(var), sort),
        }
    }

    pub(super) fn number(number: Fraction, sort: Sort) -> Value {
        Value::sum(vec![number], sort)
    }

    pub(super) fn sum(parts: Vec<Fraction>, sort: Sort) -> Value {
        if sort == Sort::Field { Value::Field(parts) } else { Value::Real(parts) }
    }

    pub(super) fn sort(&self) -> Sort {
        match self {
            Value::Bool(_) => Sort::Bool,
            Value::Real(_) => Sort::Real,
            Value::Field(_) => Sort::Field,
        }
    }

    /// Refuses another sort, as that of `source`.
    pub(super) fn of_sort(self, sort: Sort, source: Expression) -> Value {
        if self.sort() != sort {
            source.fail_expecting(match sort {
                Sort::Bool => "a formula",
                Sort::Real => "a real term",
                Sort::Field => "a term of the finite field",
            });
        }
        self
    }

    pub(super) fn into_formula(self) -> Formula {
        let Value::Bool(formula) = self else { unreachable!("the sort was checked") };
        formula
    }

    pub(super) fn into_parts(self) -> Vec<Fraction> {
        let (Value::Real(parts) | Value::Field(parts)) = self else { unreachable!("the sort was checked") };
        parts
    }

    /// The sum, which is reduced in `ring` if it is of the field.
    pub(super) fn into_number(self, ring: &Ring) -> Fraction {
        match self {
            Value::Real(mut parts) if parts.len() == 1 => parts.remove(0),
            Value::Real(parts) => Fraction::sum(&parts),
            other => Fraction::sum(&other.into_parts()).numerator.reduced(ring).into(),
        }
    }

    /// With its sum added up, for a value that may be used many times.
    pub(super) fn settled(self, ring: &Ring) -> Value {
        match self.sort() {
            Sort::Bool => self,
            sort => Value::number(self.into_number(ring), sort),
        }
    }
}
