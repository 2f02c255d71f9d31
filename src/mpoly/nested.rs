//! A walk over a polynomial as nested univariate ones. It keeps its own stack, since the nesting is as deep as
//! the variables are many.

use super::ranking::RankedTerm;
use super::{Order, Poly, Var};
use crate::number::Int;

/// Coefficients come from the top degree down, each with the power of the variable that it multiplies.
pub(crate) enum Step<'a> {
    /// An integer coefficient.
    Integer(&'a Int, Var, u32),
    /// The start of a coefficient that is a polynomial; its own steps follow.
    Open,
    /// The end of that coefficient.
    Close(Var, u32),
}

/// Terms that share their first `depth` powers, and are not yet visited.
struct Level<'a, 'b> {
    terms: &'b [RankedTerm<'a>],
    depth: usize,
    var: Var,
    /// The power of the variable one level up.
    closing: Option<(Var, u32)>,
}

/// Walks a non-constant polynomial.
pub(crate) fn walk<'a>(p: &'a Poly, order: Order, mut visit: impl FnMut(Step<'a>)) {
    let terms = p.ranked_terms(order);
    let mut stack = vec![Level { terms: &terms, depth: 0, var: terms[0].1[0].var, closing: None }];
    while let Some(level) = stack.last_mut() {
        let Some(first) = level.terms.first() else {
            if let Some((var, exponent)) = stack.pop().and_then(|level| level.closing) {
                visit(Step::Close(var, exponent));
            }
            continue;
        };
        let (var, depth) = (level.var, level.depth);
        let power = first.1.get(depth).filter(|power| power.var == var);
        let len = match power {
            Some(_) => level.terms.iter().take_while(|term| term.1.get(depth) == power).count(),
            None => level.terms.len(),
        };
        let (terms, rest) = level.terms.split_at(len);
        level.terms = rest;
        let (exponent, depth) = power.map_or((0, depth), |power| (power.exponent, depth + 1));
        match first.1.get(depth) {
            None => visit(Step::Integer(first.0, var, exponent)),
            Some(next) => {
                visit(Step::Open);
                stack.push(Level { terms, depth, var: next.var, closing: Some((var, exponent)) });
            }
        }
    }
}
