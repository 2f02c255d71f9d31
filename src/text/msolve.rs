//! The files of msolve: a list of variables, the characteristic, and a list of expanded polynomials.

use std::fmt::Write;

use rustc_hash::FxHashMap;

use super::lexer::{Dialect, Lexer, Token};
use crate::budget::{limits, poll};
use crate::ideal::Basis;
use crate::mpoly::{Poly, Var};
use crate::number::{Int, Ring};

/// The variable i of its polynomials has the i-th name. Their denominators have been cleared.
pub(crate) struct File<'a> {
    pub(crate) names: Vec<&'a str>,
    pub(crate) ring: Ring,
    pub(crate) polys: Vec<Poly>,
}

struct Term {
    numerator: Int,
    denominator: Int,
    powers: Vec<(Var, u32)>,
}

struct Reader<'a> {
    lexer: Lexer<'a>,
    ids: FxHashMap<&'a str, Var>,
    ring: Ring,
}

pub(crate) fn parse(text: &str) -> File<'_> {
    let mut reader = Reader {
        lexer: Lexer::new(text, Dialect::Integers),
        ids: FxHashMap::default(),
        ring: Ring::Integers,
    };
    let names = reader.variables();
    reader.characteristic();
    let mut polys = Vec::new();
    while reader.lexer.token != Token::End {
        polys.push(reader.polynomial());
        if !reader.lexer.accept(',') && reader.lexer.token != Token::End {
            reader.lexer.fail_expecting("an operator, `,` or the end");
        }
    }
    File { names, ring: reader.ring, polys }
}

impl<'a> Reader<'a> {
    fn variables(&mut self) -> Vec<&'a str> {
        let mut names = Vec::new();
        while let Token::Name(name) = self.lexer.token {
            if self.ids.insert(name, names.len() as Var).is_some() {
                self.lexer.fail(format!("the variable `{name}` is listed twice"));
            }
            names.push(name);
            self.lexer.advance();
            if !self.lexer.accept(',') {
                break;
            }
        }
        if names.is_empty() {
            self.lexer.fail_expecting("the name of a variable");
        }
        names
    }

    /// The number, and where it starts.
    fn integer(&mut self, what: &str) -> (Int, usize) {
        let (Token::Integer(value), start) = (self.lexer.token.clone(), self.lexer.start) else {
            self.lexer.fail_expecting(what)
        };
        self.lexer.advance();
        (value, start)
    }

    fn characteristic(&mut self) {
        let (value, start) = self.integer("`,` or the characteristic");
        if !value.is_zero() {
            self.ring = Ring::modular(value);
        }
        if matches!(self.ring, Ring::Modular { is_prime: false, .. }) {
            self.lexer.fail_at(start, "the characteristic is neither 0 nor a prime");
        }
    }

    fn polynomial(&mut self) -> Poly {
        let mut terms = vec![self.term()];
        while matches!(self.lexer.token, Token::Symbol('+' | '-')) {
            terms.push(self.term());
        }
        let common = terms.iter().fold(Int::ONE, |common, term| common.lcm(&term.denominator));
        let cleared = terms
            .iter()
            .map(|term| (common.div_exact(&term.denominator) * &term.numerator, &term.powers[..]));
        Poly::from_terms(cleared).reduced(&self.ring)
    }

    fn term(&mut self) -> Term {
        let mut term = Term { numerator: Int::ONE, denominator: Int::ONE, powers: Vec::new() };
        while let Token::Symbol(sign @ ('+' | '-')) = self.lexer.token {
            if sign == '-' {
                term.numerator.negate();
            }
            self.lexer.advance();
        }
        loop {
            match self.lexer.token {
                Token::Name(name) => term.powers.push(self.power(name)),
                _ => term.numerator *= &self.integer("a number or a variable").0,
            }
            while self.lexer.accept('/') {
                let (divisor, start) = self.integer("a number");
                if self.ring.reduce(divisor.clone()).is_zero() {
                    self.lexer.fail_at(start, "division by zero");
                }
                term.denominator *= &divisor;
            }
            if !self.lexer.accept('*') {
                return term;
            }
        }
    }

    fn power(&mut self, name: &str) -> (Var, u32) {
        let Some(&var) = self.ids.get(name) else {
            self.lexer.fail(format!("`{name}` is not among the variables"))
        };
        self.lexer.advance();
        if !self.lexer.accept('^') {
            return (var, 1);
        }
        let (exponent, start) = self.integer("an exponent");
        match exponent.small().filter(|&exponent| exponent as u64 <= limits::MAX_EXPONENT) {
            Some(exponent) => (var, exponent as u32),
            None => self
                .lexer
                .fail_at(start, format!("the exponent is over the limit of {}", limits::MAX_EXPONENT)),
        }
    }
}

/// A polynomial a line, with falling terms. Residues are written from 0 up.
pub(crate) fn print_basis(basis: &Basis, name: impl Fn(Var) -> String) -> String {
    let names: FxHashMap<Var, String> = basis.space().vars.iter().map(|&var| (var, name(var))).collect();
    let mut text = String::new();
    for index in 0..basis.len() {
        let start = text.len();
        basis.visit_terms(index, |coefficient, powers| {
            poll(coefficient.words().pow(2));
            let coefficient =
                basis.space().ring.modulus().map_or_else(|| coefficient.clone(), |p| coefficient.modulo(p));
            if coefficient.is_negative() || text.len() > start {
                text.push(if coefficient.is_negative() { '-' } else { '+' });
            }
            let mut separator = "";
            if powers.is_empty() || !coefficient.abs().is_one() {
                _ = write!(text, "{}", coefficient.abs());
                separator = "*";
            }
            for (var, exponent) in powers {
                text.push_str(std::mem::replace(&mut separator, "*"));
                text.push_str(&names[var]);
                if *exponent > 1 {
                    _ = write!(text, "^{exponent}");
                }
            }
        });
        text.push('\n');
    }
    text
}
