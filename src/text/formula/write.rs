//! Writing formulas for people.

use crate::budget::poll;
use crate::logic::{Formula, Kind};
use crate::mpoly::{Poly, Var};
use crate::real::Condition;
use crate::text::readable::Writer;

/// Shared parts are written out each time, so a small graph may be an endless text. It is cut short past this many
/// bytes, with a mark that no parser reads.
const MAX_LENGTH: usize = 1 << 24;

enum Piece<'a> {
    Word(&'static str),
    Node(&'a Formula),
}

pub(crate) fn write(formula: &Formula, writer: &Writer) -> String {
    let (mut text, mut pending) = (String::new(), vec![Piece::Node(formula)]);
    while let Some(piece) = pending.pop() {
        poll(0);
        if text.len() > MAX_LENGTH {
            return text + writer.notation.choose(" …", r" \ldots");
        }
        match piece {
            Piece::Word(word) => text += word,
            Piece::Node(node) => {
                text += &start(node.kind(), writer);
                pending.extend(rest(node, writer).into_iter().rev());
            }
        }
    }
    text
}

/// What comes before the first operand.
fn start(kind: &Kind, writer: &Writer) -> String {
    let choose = |plain, latex| writer.notation.choose(plain, latex);
    let quantifier = |word: &str, vars: &[Var]| {
        let names: Vec<String> = vars.iter().map(|&var| writer.variable(var)).collect();
        format!("{word} {}{}", names.join(", "), choose(": ", r" \colon "))
    };
    match kind {
        Kind::Constant(true) => choose("true", r"\top").to_owned(),
        Kind::Constant(false) => choose("false", r"\bot").to_owned(),
        Kind::Atom(p, condition) => constraint(p, *condition, writer),
        Kind::Boolean(var) => writer.variable(*var),
        Kind::Not => choose("not ", r"\lnot ").to_owned(),
        Kind::Ite => choose("if ", r"\text{if } ").to_owned(),
        Kind::Exists(vars) => quantifier(choose("exists", r"\exists"), vars),
        Kind::Forall(vars) => quantifier(choose("forall", r"\forall"), vars),
        Kind::And | Kind::Or | Kind::Iff => String::new(),
    }
}

/// The operands, with the words between them and their parentheses.
fn rest<'a>(node: &'a Formula, writer: &Writer) -> Vec<Piece<'a>> {
    let choose = |plain, latex| Piece::Word(writer.notation.choose(plain, latex));
    let mut pieces = Vec::new();
    for (place, operand) in node.operands().iter().enumerate() {
        match (node.kind(), place) {
            (_, 0) => {}
            (Kind::And, _) => pieces.push(choose(" and ", r" \land ")),
            (Kind::Or, _) => pieces.push(choose(" or ", r" \lor ")),
            (Kind::Iff, _) => pieces.push(choose(" iff ", r" \leftrightarrow ")),
            (_, 1) => pieces.push(choose(" then ", r" \text{ then } ")),
            _ => pieces.push(choose(" else ", r" \text{ else } ")),
        }
        if needs_parentheses(node.kind(), operand.kind()) {
            pieces.extend([Piece::Word("("), Piece::Node(operand), Piece::Word(")")]);
        } else {
            pieces.push(Piece::Node(operand));
        }
    }
    pieces
}

/// More than the parser needs: a reader should not have to know which connective binds tighter.
fn needs_parentheses(outer: &Kind, inner: &Kind) -> bool {
    match (outer, inner) {
        (Kind::Exists(_) | Kind::Forall(_), _) | (_, Kind::Constant(_) | Kind::Boolean(_) | Kind::Not) => {
            false
        }
        (_, Kind::Atom(..)) => *outer == Kind::Not,
        (Kind::And, Kind::And) | (Kind::Or, Kind::Or) => false,
        _ => true,
    }
}

/// With the constant on the right, and a first term that is positive.
fn constraint(p: &Poly, condition: Condition, writer: &Writer) -> String {
    let constant = Poly::constant(p.constant_term().clone());
    let (mut left, mut right) =
        if p.is_constant() { (constant, Poly::ZERO) } else { (p - &constant, -&constant) };
    let is_mirrored = !p.is_constant() && writer.starts_negative(&left);
    if is_mirrored {
        (left, right) = (-&left, -&right);
    }
    let relation = match (condition, is_mirrored) {
        (Condition::Equal, _) => "=",
        (Condition::NotEqual, _) => writer.notation.choose("!=", r"\ne"),
        (Condition::Less, false) | (Condition::Greater, true) => "<",
        (Condition::Less | Condition::Greater, _) => ">",
        (Condition::LessOrEqual, false) | (Condition::GreaterOrEqual, true) => {
            writer.notation.choose("<=", r"\le")
        }
        (Condition::LessOrEqual | Condition::GreaterOrEqual, _) => writer.notation.choose(">=", r"\ge"),
    };
    format!("{} {relation} {}", writer.polynomial(&left.into()), writer.polynomial(&right.into()))
}
