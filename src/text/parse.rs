//! Reading polynomials. The parser keeps its own stack, since a printed polynomial nests as deep as its variables
//! are many.

use rustc_hash::FxHashMap;

use super::lexer::{Lexer, Token};
pub(crate) use super::parse_value::{univariate, value};
use crate::budget::{Error, catch, limits, raise};
use crate::mpoly::{Poly, Var};
use crate::number::{Int, Ring};

/// A polynomial whose variable i has the i-th name. The names are in the order of their first appearance.
pub(crate) struct Parsed<'a> {
    pub(crate) poly: Poly,
    pub(crate) names: Vec<&'a str>,
}

impl Parsed<'_> {
    /// The polynomial in the caller's variables. New ones should be made in the order in which they are asked for.
    pub(crate) fn resolved(&self, variable: impl FnMut(&str) -> Var) -> Poly {
        let vars: Vec<Var> = self.names.iter().copied().map(variable).collect();
        crate::budget::suspended(|| self.poly.renamed(|var| vars[var as usize]))
    }
}

/// The whole text as a polynomial.
pub(crate) fn polynomial<'a>(text: &'a str, ring: &Ring) -> Parsed<'a> {
    let mut lexer = Lexer::new(text);
    let parsed = expression(&mut lexer, ring);
    if lexer.token != Token::End {
        lexer.fail_expecting("an operator or the end");
    }
    parsed
}

/// A sum that is being read: the whole text, or what follows an open parenthesis.
#[derive(Default)]
struct Sum {
    terms: Vec<Poly>,
    /// The factors so far of the current term.
    product: Option<Poly>,
    is_negated: bool,
    /// The position of a `/` that waits for its divisor.
    division: Option<usize>,
    opened_at: usize,
}

impl Sum {
    fn take_factor(&mut self, factor: Poly, lexer: &Lexer, ring: &Ring) {
        self.product = Some(match (self.product.take(), self.division.take()) {
            (None, _) => factor.reduced(ring),
            (Some(product), None) => (&product * &factor).reduced(ring),
            (Some(_), Some(position)) if factor.is_zero() => lexer.fail_at(position, "division by zero"),
            (Some(product), Some(position)) => crate::mpoly::over_ring::checked_div(&product, &factor, ring)
                .unwrap_or_else(|| {
                    lexer.fail_at(position, "the division is not exact, and coefficients must be integers")
                }),
        });
    }

    fn end_term(&mut self) {
        let is_negated = std::mem::take(&mut self.is_negated);
        self.terms.extend(self.product.take().map(|product| if is_negated { -&product } else { product }));
    }
}

/// Reads as far as a polynomial can go.
pub(super) fn expression<'a>(lexer: &mut Lexer<'a>, ring: &Ring) -> Parsed<'a> {
    let (mut names, mut ids) = (Vec::new(), FxHashMap::default());
    let (mut outer, mut sum) = (Vec::new(), Sum::default());
    loop {
        let mut operand = match lexer.token.clone() {
            Token::Symbol(sign @ ('+' | '-')) => {
                sum.is_negated ^= sign == '-';
                lexer.advance();
                continue;
            }
            Token::Symbol('(') => {
                limits::check("nesting depth", outer.len() as u64 + 1, limits::MAX_NESTING);
                outer.push(std::mem::replace(&mut sum, Sum { opened_at: lexer.start, ..Sum::default() }));
                lexer.advance();
                continue;
            }
            Token::Integer(value) => vec![Poly::constant(value)],
            Token::Name(name) if name != "∞" => {
                let id = *ids.entry(name).or_insert_with(|| (names.len() as Var, names.push(name)).0);
                vec![Poly::monomial(Int::ONE, id, 1)]
            }
            Token::Decimal(..) => lexer.fail("coefficients must be integers"),
            _ => lexer.fail_expecting("a number, a name or `(`"),
        };
        let mut last = lexer.advance();
        // Each round takes in one operand; a closing parenthesis makes the finished sum the next.
        loop {
            let (was_divisor, operand_end) = (sum.division.is_some(), lexer.start);
            let ends_term = matches!(lexer.token, Token::Symbol('+' | '-' | ')') | Token::End);
            if ends_term && sum.product.is_none() && !sum.is_negated {
                // Adding up only once keeps deep nesting near-linear.
                if operand.len() > sum.terms.len() {
                    std::mem::swap(&mut operand, &mut sum.terms);
                }
                sum.terms.append(&mut operand);
            } else {
                let factor = power(lexer, Poly::sum(operand).reduced(ring), ring);
                sum.take_factor(factor, lexer, ring);
            }
            match (&last, &lexer.token) {
                (_, Token::Symbol('*' | '/')) => {
                    sum.division = (lexer.token == Token::Symbol('/')).then_some(lexer.start);
                    lexer.advance();
                }
                (_, Token::Symbol('+' | '-')) => sum.end_term(),
                (_, Token::Name(_) | Token::Symbol('(')) if was_divisor => {
                    lexer.fail("this could multiply the divisor or the quotient: write `*` or parentheses")
                }
                (Token::Name(_), Token::Symbol('(')) if lexer.start == operand_end => {
                    lexer.fail("functions are not supported; for a product, write `*`")
                }
                (_, Token::Name(_) | Token::Symbol('(')) => {}
                (_, Token::Symbol(')')) if !outer.is_empty() => {
                    sum.end_term();
                    operand = std::mem::replace(&mut sum, outer.pop().expect("not empty")).terms;
                    last = lexer.advance();
                    continue;
                }
                _ if outer.is_empty() => {
                    sum.end_term();
                    return Parsed { poly: Poly::sum(sum.terms).reduced(ring), names };
                }
                (_, Token::End) => lexer.fail_at(sum.opened_at, "this parenthesis is not closed"),
                _ => lexer.fail_expecting("an operator or `)`"),
            }
            break;
        }
    }
}

/// Raises `base` to the exponent that follows, if one does.
fn power(lexer: &mut Lexer, base: Poly, ring: &Ring) -> Poly {
    let position = lexer.start;
    let exponent = match lexer.token.clone() {
        Token::Superscript(exponent) => (lexer.advance(), exponent).1,
        Token::Symbol('^') => {
            lexer.advance();
            let closing = [('(', ')'), ('{', '}')].into_iter().find(|&(opening, _)| lexer.accept(opening));
            let Token::Integer(exponent) = lexer.token.clone() else {
                lexer.fail_expecting("a non-negative integer exponent")
            };
            lexer.advance();
            closing.inspect(|&(_, closing)| lexer.expect(closing));
            exponent
        }
        _ => return base,
    };
    if matches!(lexer.token, Token::Symbol('^') | Token::Superscript(_)) {
        lexer.fail("a power of a power is ambiguous: write parentheses");
    }
    let exponent = exponent.small().map_or(u64::MAX, i64::unsigned_abs);
    catch(|| base.pow(limits::exponent(exponent), ring)).unwrap_or_else(|error| {
        match (error, catch(|| lexer.fail_at(position, ""))) {
            (Error::OverLimit(cause), Err(place)) => raise(Error::OverLimit(format!("{place}{cause}"))),
            (error, _) => raise(error),
        }
    })
}
