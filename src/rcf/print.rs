//! Printing, in the paper's notation: a root is `root(polynomial, (lo, hi), {sign conditions})`.

use rustc_hash::FxHashMap;

use super::element::Element;
use super::generator::{X, index_of};
use super::tower::Root;
use crate::budget::{limits, poll};
use crate::mpoly::{Poly, Var};
use crate::number::Dyadic;

/// Written out in place, a tower can take space exponential in its height.
const MAX_TEXT_BYTES: u64 = 1 << 28;

#[derive(Clone, Copy, Default)]
pub(crate) struct Notation {
    /// Names the roots and defines each once, after the value.
    pub(crate) is_compact: bool,
    pub(crate) is_html: bool,
}

struct Printer {
    is_html: bool,
    symbols: FxHashMap<Var, String>,
}

impl Element {
    pub(crate) fn print(&self, Notation { is_compact, is_html }: Notation) -> String {
        let x = self.simplified();
        let mut printer = Printer { is_html, symbols: [(X, "x".to_owned())].into_iter().collect() };
        let mut definitions = String::new();
        for generator in x.tower.generators() {
            let symbol = match generator.as_root() {
                None => printer.escaped(generator.name().unwrap_or_default()),
                Some(root) if is_compact => {
                    let index = index_of(generator.var);
                    let name = if is_html { format!("r<sub>{index}</sub>") } else { format!("r{index}") };
                    definitions += &format!("; {name} := {}", printer.root(root));
                    name
                }
                Some(root) => printer.root(root),
            };
            printer.symbols.insert(generator.var, symbol);
        }
        let value = printer.quotient(&x.numerator, &x.denominator);
        if definitions.is_empty() { value } else { format!("[{value}{definitions}]") }
    }
}

impl Printer {
    fn escaped(&self, text: &str) -> String {
        if self.is_html {
            text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
        } else {
            text.to_owned()
        }
    }

    fn quotient(&self, numerator: &Poly, denominator: &Poly) -> String {
        if denominator.is_one() {
            return self.sum(self.terms(numerator));
        }
        let (coefficient, powers) = denominator.term(0);
        let is_atom =
            denominator.is_constant() || denominator.len() == 1 && coefficient.is_one() && powers.len() == 1;
        let enclosed = |p: &Poly, is_bare: bool| {
            let text = self.sum(self.terms(p));
            if is_bare { text } else { format!("({text})") }
        };
        format!("{}/{}", enclosed(numerator, numerator.len() == 1), enclosed(denominator, is_atom))
    }

    fn power(&self, var: Var, exponent: u32) -> String {
        let symbol = &self.symbols[&var];
        poll(symbol.len());
        match exponent {
            1 => symbol.clone(),
            _ if self.is_html => format!("{symbol}<sup>{exponent}</sup>"),
            _ => format!("{symbol}^{exponent}"),
        }
    }

    fn product(&self, factors: &[String]) -> String {
        factors.join(if self.is_html { " " } else { "*" })
    }

    /// Each term as whether it is negative, and its size.
    fn terms<'a>(&'a self, p: &'a Poly) -> impl Iterator<Item = (bool, String)> + 'a {
        p.terms().map(|(c, monomial)| {
            let number = (c.bits() > 1 || monomial.is_empty()).then(|| c.abs().to_string());
            let powers =
                monomial.iter().rev().map(|power| self.power(p.table()[power.slot()].var, power.exponent()));
            (c.is_negative(), self.product(&number.into_iter().chain(powers).collect::<Vec<_>>()))
        })
    }

    fn sum(&self, terms: impl Iterator<Item = (bool, String)>) -> String {
        let mut text = String::new();
        for (is_negative, size) in terms {
            text += [["", "-"], [" + ", " - "]][usize::from(!text.is_empty())][usize::from(is_negative)];
            text += &size;
            limits::check("length of the text", text.len() as u64, MAX_TEXT_BYTES);
        }
        if text.is_empty() { "0".to_owned() } else { text }
    }

    /// A polynomial in `X`, with the terms of each coefficient together.
    fn polynomial(&self, f: &Poly) -> String {
        self.sum(f.sparse_coefficients(X).into_iter().flat_map(|(degree, c)| {
            if degree == 0 || c.len() == 1 {
                return self.terms(&(&c * &Poly::monomial(1.into(), X, degree))).collect();
            }
            vec![(false, self.product(&[format!("({})", self.sum(self.terms(&c))), self.power(X, degree)]))]
        }))
    }

    fn root(&self, root: &Root) -> String {
        let end = |end: &Option<Dyadic>, sign: &str| match end {
            Some(end) => end.to_string(),
            None => format!("{sign}{}", if self.is_html { "&infin;" } else { "oo" }),
        };
        let conditions =
            root.encoding.iter().flat_map(|encoding| encoding.conditions()).map(|(derivative, sign)| {
                format!(
                    "{} {} 0",
                    self.polynomial(derivative),
                    self.escaped(["<", "=", ">"][(sign + 1) as usize])
                )
            });
        format!(
            "root({}, ({}, {}), {{{}}})",
            self.polynomial(&root.square_free_polynomial()),
            end(&root.range.lo, "-"),
            end(&root.range.hi, "+"),
            conditions.collect::<Vec<_>>().join(", ")
        )
    }
}
