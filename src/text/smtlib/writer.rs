//! Formulas as terms and as scripts.

use std::fmt::Write;

use rustc_hash::{FxHashMap, FxHashSet};

use super::operators::is_operator;
use crate::budget::{limits, poll};
use crate::logic::{Formula, Kind};
use crate::mpoly::{Poly, Power, Var};
use crate::number::{Int, Ring};
use crate::real::Condition;

/// Shared parts are written out, which reads better, unless that takes more nodes than this beyond the graph's.
const MAX_REPEATED_NODES: u64 = 1 << 12;
const MAX_TEXT_BYTES: u64 = 1 << 30;

/// Words that are no symbols unless they are quoted.
const KEYWORDS: [&str; 13] =
    ["!", "_", "as", "assert", "echo", "exists", "exit", "forall", "let", "match", "par", "pop", "push"];

pub(super) fn quoted(name: &str) -> String {
    let is_simple = name.starts_with(|c: char| !c.is_ascii_digit() && c != '-')
        && name.chars().all(|c| c.is_ascii_alphanumeric() || "~!@$%^&*_-+=<>.?/".contains(c));
    if is_simple && !KEYWORDS.contains(&name) { name.to_owned() } else { format!("|{name}|") }
}

pub(super) fn field_sort(ring: &Ring) -> String {
    ring.modulus().map_or_else(|| "Real".to_owned(), |order| format!("(_ FiniteField {order})"))
}

/// Gives out names that differ from each other and from those of the theories.
#[derive(Default)]
pub(crate) struct UniqueNames {
    /// Each with the last suffix that was tried on it.
    taken: FxHashMap<String, usize>,
}

impl UniqueNames {
    /// The name itself, or else with a suffix.
    pub(crate) fn take(&mut self, name: &str) -> String {
        let mut unique = name.to_owned();
        while self.taken.contains_key(&unique) {
            let suffix = self.taken.get_mut(name).expect("it was tried first");
            *suffix += 1;
            unique = format!("{name}_{suffix}");
        }
        self.taken.insert(unique.clone(), 0);
        unique
    }

    fn symbol(&mut self, name: &str) -> String {
        let suffix = if is_operator(name) || matches!(name, "true" | "false") { "_" } else { "" };
        quoted(&self.take(&(name.replace(['|', '\\'], "_") + suffix)))
    }
}

enum Piece<'a> {
    Text(String),
    /// A formula, or its name if it has one.
    Operand(&'a Formula),
    Spelt(&'a Formula),
    /// A formula under its own `let`s: the whole, or the body of a quantifier, which may capture outer ones.
    Region(&'a Formula),
    EndOfRegion,
}

pub(crate) struct Writer<'a> {
    formula: &'a Formula,
    ring: &'a Ring,
    names: UniqueNames,
    /// For each variable, as a truth value or not.
    symbols: FxHashMap<(Var, bool), String>,
    shares: bool,
    /// The names of the shared nodes of each open region.
    regions: Vec<FxHashMap<usize, String>>,
    free: Vec<(Var, bool)>,
}

impl<'a> Writer<'a> {
    pub(crate) fn new(formula: &'a Formula, ring: &'a Ring, name: impl Fn(Var) -> String) -> Writer<'a> {
        let (nodes, variables) = (formula.nodes(), formula.free_variables());
        let numbers = variables.numbers.iter().map(|&var| (var, false));
        let free: Vec<_> = numbers.chain(variables.booleans.iter().map(|&var| (var, true))).collect();
        let (mut names, mut symbols) = (UniqueNames::default(), FxHashMap::default());
        for key in free.iter().copied().chain(nodes.iter().flat_map(|node| node.kind().occurring())) {
            symbols.entry(key).or_insert_with(|| names.symbol(&name(key.0)));
        }
        let written = formula.fold(|_, sizes: &[&u64]| sizes.iter().fold(1u64, |a, &&b| a.saturating_add(b)));
        let shares = written > nodes.len() as u64 + MAX_REPEATED_NODES;
        Writer { formula, ring, names, symbols, shares, regions: Vec::new(), free }
    }

    /// A script that declares the free variables, asserts the formula and checks it.
    pub(crate) fn script(self) -> String {
        let logic = match (self.ring.is_integers(), self.formula.has_quantifiers()) {
            (true, true) => "NRA",
            (true, false) => "QF_NRA",
            (false, _) => "QF_FF",
        };
        let declaration = |key| format!("(declare-fun {} () {})\n", self.symbols[key], self.sort(key.1));
        let declarations: String = self.free.iter().map(declaration).collect();
        format!("(set-logic {logic})\n{declarations}(assert {})\n(check-sat)\n", self.term())
    }

    pub(crate) fn term(mut self) -> String {
        let (mut text, mut pending) = (String::new(), vec![Piece::Region(self.formula)]);
        while let Some(piece) = pending.pop() {
            poll(0);
            limits::check("length of the text", text.len() as u64, MAX_TEXT_BYTES);
            match piece {
                Piece::Text(part) => text += &part,
                Piece::Operand(node) => match self.shared(node) {
                    Some(name) => text += name,
                    None => pending.push(Piece::Spelt(node)),
                },
                Piece::Spelt(node) => pending.extend(self.spelt(node).into_iter().rev()),
                Piece::Region(node) => pending.extend(self.region(node).into_iter().rev()),
                Piece::EndOfRegion => _ = self.regions.pop(),
            }
        }
        text
    }

    fn shared(&self, node: &Formula) -> Option<&String> {
        self.regions.last()?.get(&node.id())
    }

    fn sort(&self, is_boolean: bool) -> String {
        if is_boolean { "Bool".to_owned() } else { field_sort(self.ring) }
    }

    fn region(&mut self, root: &'a Formula) -> Vec<Piece<'a>> {
        let (mut pieces, mut names) = (Vec::new(), FxHashMap::default());
        for node in if self.shares { shared_nodes(root) } else { Vec::new() } {
            let name = self.names.symbol("part");
            pieces.extend([
                Piece::Text(format!("(let (({name} ")),
                Piece::Spelt(node),
                Piece::Text(")) ".into()),
            ]);
            names.insert(node.id(), name);
        }
        pieces.extend([Piece::Spelt(root), Piece::Text(")".repeat(names.len())), Piece::EndOfRegion]);
        self.regions.push(names);
        pieces
    }

    fn spelt(&self, node: &'a Formula) -> Vec<Piece<'a>> {
        let head = match node.kind() {
            Kind::Constant(value) => return vec![Piece::Text(value.to_string())],
            Kind::Atom(p, condition) => return vec![Piece::Text(self.atom(p, *condition))],
            Kind::Boolean(var) => return vec![Piece::Text(self.symbols[&(*var, true)].clone())],
            Kind::Exists(vars) => return self.quantifier("exists", vars, &node.operands()[0]),
            Kind::Forall(vars) => return self.quantifier("forall", vars, &node.operands()[0]),
            Kind::Not => "(not",
            Kind::And => "(and",
            Kind::Or => "(or",
            Kind::Iff => "(=",
            Kind::Ite => "(ite",
        };
        let is_junction = matches!(node.kind(), Kind::And | Kind::Or);
        let (mut pieces, mut pending) =
            (vec![Piece::Text(head.into())], Vec::from_iter(node.operands().iter().rev()));
        while let Some(operand) = pending.pop() {
            if is_junction && operand.kind() == node.kind() && self.shared(operand).is_none() {
                pending.extend(operand.operands().iter().rev());
            } else {
                pieces.extend([Piece::Text(" ".into()), Piece::Operand(operand)]);
            }
        }
        pieces.push(Piece::Text(")".into()));
        pieces
    }

    fn quantifier(&self, head: &str, vars: &[Var], body: &'a Formula) -> Vec<Piece<'a>> {
        let mut seen = FxHashSet::default();
        let keys = vars.iter().filter(|&var| seen.insert(var)).flat_map(|&var| [(var, false), (var, true)]);
        let bindings: Vec<String> = keys
            .filter_map(|key| Some(format!("({} {})", self.symbols.get(&key)?, self.sort(key.1))))
            .collect();
        if bindings.is_empty() {
            return vec![Piece::Region(body)];
        }
        vec![
            Piece::Text(format!("({head} ({}) ", bindings.join(" "))),
            Piece::Region(body),
            Piece::Text(")".into()),
        ]
    }

    /// The positive terms stand on the left, and the negative ones on the right.
    fn atom(&self, p: &Poly, condition: Condition) -> String {
        let side = |is_negative: bool| {
            let terms = p.terms().filter(|(c, _)| c.is_negative() == is_negative);
            self.joined(
                "+",
                "add",
                0,
                terms.map(|(c, monomial)| self.product(p, c.abs(), monomial)).collect(),
            )
        };
        let relation = match condition {
            Condition::Equal => "=",
            Condition::NotEqual => "distinct",
            ordering => ordering.symbol(),
        };
        format!("({relation} {} {})", side(false), side(true))
    }

    fn product(&self, p: &Poly, coefficient: Int, monomial: &[Power]) -> String {
        let mut factors = Vec::from_iter((!coefficient.is_one()).then(|| self.constant(&coefficient)));
        for power in monomial.iter().rev() {
            poll(limits::dense_degree(power.exponent().into()));
            let symbol = &self.symbols[&(p.table()[power.slot()].var, false)];
            factors.extend(std::iter::repeat_n(symbol.clone(), power.exponent() as usize));
        }
        self.joined("*", "mul", 1, factors)
    }

    fn constant(&self, value: &Int) -> String {
        self.ring.modulus().map_or_else(|| value.to_string(), |order| format!("#f{value}m{order}"))
    }

    fn joined(&self, of_reals: &str, of_field: &str, neutral: i32, mut operands: Vec<String>) -> String {
        if operands.len() < 2 {
            return operands.pop().unwrap_or_else(|| self.constant(&neutral.into()));
        }
        let mut text =
            if self.ring.is_integers() { format!("({of_reals}") } else { format!("(ff.{of_field}") };
        operands.iter().for_each(|operand| _ = write!(text, " {operand}"));
        text + ")"
    }
}

/// The nodes outside the quantifiers of `root` that are an operand twice, each after those inside it.
fn shared_nodes(root: &Formula) -> Vec<&Formula> {
    let (mut uses, mut finished, mut path) =
        (FxHashMap::<usize, usize>::default(), Vec::new(), vec![(root, 0)]);
    while let Some((node, done)) = path.pop() {
        poll(0);
        let Some(operand) = node.operands().get(done).filter(|_| node.kind().bound().is_empty()) else {
            finished.push(node);
            continue;
        };
        path.push((node, done + 1));
        if *uses.entry(operand.id()).and_modify(|count| *count += 1).or_insert(1) == 1 {
            path.push((operand, 0));
        }
    }
    finished.retain(|node| uses.get(&node.id()) > Some(&1) && !matches!(node.kind(), Kind::Boolean(_)));
    finished
}
