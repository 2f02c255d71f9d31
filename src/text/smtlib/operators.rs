//! The functions of the core theory, the reals and the finite fields.

use super::prime_field;
use super::syntax::Expression;
use super::unknowns::Unknowns;
use super::value::{Fraction, Sort, Value};
use crate::budget::{limits, poll};
use crate::logic::Formula;
use crate::number::Ring;
use crate::real::Condition;

const MANY: usize = usize::MAX;

/// The sort of an operator's arguments, unless any will do, and their least and greatest number.
fn signature(name: &str) -> Option<(Option<Sort>, usize, usize)> {
    Some(match name {
        "not" => (Some(Sort::Bool), 1, 1),
        "and" | "or" => (Some(Sort::Bool), 0, MANY),
        "=>" | "xor" => (Some(Sort::Bool), 2, MANY),
        "=" | "distinct" => (None, 2, MANY),
        "ite" => (None, 3, 3),
        "<" | "<=" | ">" | ">=" | "/" => (Some(Sort::Real), 2, MANY),
        "+" | "-" | "*" => (Some(Sort::Real), 1, MANY),
        "^" => (Some(Sort::Real), 2, 2),
        "abs" | "to_real" => (Some(Sort::Real), 1, 1),
        "ff.add" | "ff.mul" | "ff.bitsum" => (Some(Sort::Field), 1, MANY),
        "ff.neg" => (Some(Sort::Field), 1, 1),
        _ => return None,
    })
}

pub(super) fn is_operator(name: &str) -> bool {
    signature(name).is_some()
}

/// Whether a script may not give the name a meaning. It may define the operators that the standard lacks.
pub(super) fn is_reserved(name: &str) -> bool {
    matches!(name, "true" | "false") || (is_operator(name) && !matches!(name, "abs" | "to_real" | "^"))
}

/// The value of `call`, which is an operator and the sources of the arguments.
pub(super) fn apply(call: &[Expression], arguments: Vec<Value>, unknowns: &mut Unknowns) -> Value {
    let (head, name, sources) = (call[0], call[0].symbol(), &call[1..]);
    let (sort, least, most) = signature(name).expect("it is an operator");
    if !(least..=most).contains(&arguments.len()) {
        let (bound, plural) =
            (if least == most { "" } else { "at least " }, if least == 1 { "" } else { "s" });
        head.fail(format!("`{name}` takes {bound}{least} argument{plural}, but has {}", arguments.len()));
    }
    let sort = sort.unwrap_or_else(|| arguments[usize::from(name == "ite")].sort());
    let mut arguments = arguments.into_iter().zip(sources);
    let test = (name == "ite").then(|| arguments.next()).flatten();
    let test = test.map(|(test, &source)| test.of_sort(Sort::Bool, source).into_formula());
    let arguments = arguments.map(|(argument, &source)| argument.of_sort(sort, source));
    if sort == Sort::Bool {
        return Value::Bool(connective(
            name,
            test.into_iter().chain(arguments.map(Value::into_formula)).collect(),
        ));
    }
    if sort == Sort::Real {
        prime_field::exclude(head, unknowns);
    }
    if matches!(name, "+" | "-" | "ff.add" | "ff.neg") {
        return Value::sum(
            sum(arguments.map(Value::into_parts).collect(), matches!(name, "-" | "ff.neg")),
            sort,
        );
    }
    let numbers: Vec<Fraction> = arguments.map(|argument| argument.into_number(&unknowns.ring)).collect();
    if let Some(formula) = comparison(name, &numbers, &unknowns.ring) {
        return Value::Bool(formula);
    }
    if name == "ff.bitsum" {
        return prime_field::bit_sum(numbers, &unknowns.ring);
    }
    let mut numbers = numbers.into_iter();
    let first = numbers.next().expect("there is an argument");
    let result = match (name, test) {
        (_, Some(test)) => {
            numbers.fold(first, |then, otherwise| unknowns.choice(test.clone(), then, otherwise))
        }
        ("*", _) => numbers.fold(first, |a, b| a.times(&b)),
        ("/", _) => numbers.fold(first, |a, b| unknowns.quotient(a, b)),
        ("^", _) => numbers.fold(first, |base, exponent| power(&base, &exponent, sources[1])),
        ("ff.mul", _) => numbers.fold(first, |a, b| prime_field::product(a, b, unknowns)),
        ("abs", _) => {
            unknowns.choice(Formula::atom(first.numerator.clone(), Condition::Less), first.negated(), first)
        }
        _ => first,
    };
    Value::number(result, sort)
}

fn connective(name: &str, mut operands: Vec<Formula>) -> Formula {
    let differ = |a: Formula, b: Formula| !a.iff(b);
    match name {
        "not" => !operands.remove(0),
        "and" => Formula::all(operands),
        "or" => Formula::any(operands),
        "=>" => {
            let conclusion = operands.pop();
            Formula::any(operands.into_iter().map(|premise| !premise).chain(conclusion))
        }
        "=" => Formula::all(operands.windows(2).map(|pair| pair[0].clone().iff(pair[1].clone()))),
        "ite" => operands[0].clone().ite(operands[1].clone(), operands[2].clone()),
        "distinct" if operands.len() > 2 => Formula::constant(false),
        _ => operands.into_iter().reduce(differ).expect("there are operands"),
    }
}

fn comparison(name: &str, numbers: &[Fraction], ring: &Ring) -> Option<Formula> {
    let condition = match name {
        "<" => Condition::Less,
        "<=" => Condition::LessOrEqual,
        "=" => Condition::Equal,
        "distinct" => Condition::NotEqual,
        ">" => Condition::Greater,
        ">=" => Condition::GreaterOrEqual,
        _ => return None,
    };
    let reach = if condition == Condition::NotEqual { numbers.len() } else { 1 };
    let pairs = (1..numbers.len()).flat_map(|j| (j.saturating_sub(reach)..j).map(move |i| (i, j)));
    Some(Formula::all(pairs.map(|(i, j)| {
        poll(0);
        numbers[i].compared(condition, &numbers[j], ring)
    })))
}

/// The parts of a sum or a difference. The longest list takes in the others.
fn sum(mut lists: Vec<Vec<Fraction>>, is_difference: bool) -> Vec<Fraction> {
    if is_difference {
        let kept = usize::from(lists.len() > 1);
        lists[kept..].iter_mut().for_each(|list| *list = vec![Fraction::sum(list).negated()]);
    }
    let longest = (0..lists.len()).max_by_key(|&i| lists[i].len()).expect("there is an argument");
    let mut parts = lists.swap_remove(longest);
    parts.extend(lists.into_iter().flatten());
    parts
}

fn power(base: &Fraction, exponent: &Fraction, source: Expression) -> Fraction {
    let whole = exponent.numerator.as_constant().filter(|_| exponent.denominator.is_one());
    let exponent = whole.and_then(|n| u64::try_from(n.small()?).ok());
    let exponent = limits::exponent(exponent.unwrap_or_else(|| source.refuse("the exponent")));
    Fraction::new(base.numerator.pow(exponent, &Ring::Integers), base.denominator.pow(exponent))
}
