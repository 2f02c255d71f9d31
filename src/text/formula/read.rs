//! Reading formulas, by Dijkstra's shunting yard. The sides of a relation are left to the parser of polynomials.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::budget::limits;
use crate::logic::{Formula, Kind};
use crate::mpoly::{Poly, RationalPoly, Var};
use crate::number::{Int, Ring};
use crate::real::Condition;
use crate::text::lexer::{Dialect, Lexer, Token};
use crate::text::parse::{NameList, expression};

/// The whole text as a formula whose variable i has the i-th name.
pub(crate) fn read<'a>(text: &'a str, ring: &Ring) -> (Formula, NameList<'a>) {
    let mut reader = Reader {
        logical_groups: logical_groups(text),
        lexer: Lexer::new(text, Dialect::Formulas),
        ring,
        names: NameList::default(),
        is_boolean: FxHashMap::default(),
        operands: Vec::new(),
        pending: Vec::new(),
    };
    reader.read_operand();
    while reader.read_operator() {
        reader.read_operand();
    }
    (reader.operands.pop().expect("an operand was read"), reader.names)
}

/// The positions of the parentheses that hold a formula. The others belong to polynomials.
fn logical_groups(text: &str) -> FxHashSet<usize> {
    let (mut lexer, mut open, mut logical) =
        (Lexer::new(text, Dialect::Formulas), Vec::new(), FxHashSet::default());
    loop {
        match lexer.token {
            Token::Symbol('(') => open.push(lexer.start),
            Token::Symbol(')') => _ = open.pop(),
            // The groups further out are marked already if this one is.
            Token::Keyword(_) => _ = open.iter().rev().all(|&group| logical.insert(group)),
            Token::End => return logical,
            _ => {}
        }
        lexer.advance();
    }
}

/// What waits for the end of the operand that is being read.
enum Pending {
    /// An open `(`, `if` or `then`: its position, and the word that closes it.
    Open(usize, &'static str),
    /// A node, with the number of its operands.
    Node(Kind, usize),
    Implies,
}

impl Pending {
    /// How tightly it binds. Quantifiers and `else` reach as far to the right as they can.
    fn strength(&self) -> u8 {
        match self {
            Pending::Open(..) => 0,
            Pending::Node(Kind::Iff, _) => 2,
            Pending::Implies => 3,
            Pending::Node(Kind::Or, _) => 4,
            Pending::Node(Kind::And, _) => 5,
            Pending::Node(Kind::Not, _) => 6,
            Pending::Node(..) => 1,
        }
    }
}

struct Reader<'a, 'r> {
    lexer: Lexer<'a>,
    ring: &'r Ring,
    logical_groups: FxHashSet<usize>,
    names: NameList<'a>,
    is_boolean: FxHashMap<Var, bool>,
    operands: Vec<Formula>,
    pending: Vec<Pending>,
}

impl Reader<'_, '_> {
    /// Reads the prefixes, and then a constant, a Boolean variable or a chain of relations.
    fn read_operand(&mut self) {
        loop {
            let position = self.lexer.start;
            let prefix = match self.lexer.token {
                Token::Symbol('(') if self.logical_groups.contains(&position) => Pending::Open(position, ")"),
                Token::Keyword("if") => Pending::Open(position, "then"),
                Token::Keyword("not") => Pending::Node(Kind::Not, 1),
                Token::Keyword("exists") => Pending::Node(Kind::Exists(self.bound_variables()), 1),
                Token::Keyword("forall") => Pending::Node(Kind::Forall(self.bound_variables()), 1),
                Token::Keyword(word @ ("true" | "false")) => {
                    self.lexer.advance();
                    return self.operands.push(Formula::constant(word == "true"));
                }
                _ => {
                    let atom = self.relations();
                    return self.operands.push(atom);
                }
            };
            limits::check("nesting depth", self.pending.len() as u64 + 1, limits::MAX_NESTING);
            self.pending.push(prefix);
            self.lexer.advance();
        }
    }

    /// Reads closing parentheses, and then the word that leads to the next operand. False at the end of the text.
    fn read_operator(&mut self) -> bool {
        while self.lexer.token == Token::Symbol(')') {
            self.close(")");
            self.lexer.advance();
        }
        match self.lexer.token {
            Token::Keyword("and") => self.push_infix(Pending::Node(Kind::And, 2)),
            Token::Keyword("or") => self.push_infix(Pending::Node(Kind::Or, 2)),
            Token::Keyword("iff") => self.push_infix(Pending::Node(Kind::Iff, 2)),
            Token::Keyword("implies") => self.push_infix(Pending::Implies),
            Token::Keyword("then") => {
                self.close("then");
                self.pending.push(Pending::Open(self.lexer.start, "else"));
            }
            Token::Keyword("else") => {
                self.close("else");
                self.pending.push(Pending::Node(Kind::Ite, 3));
            }
            _ => {
                self.lexer.expect_end("`and`, `or`, `implies`, `iff` or the end");
                self.build_stronger_than(0);
                if let Some(Pending::Open(position, closer)) = self.pending.last() {
                    self.lexer.fail_at(*position, format!("no `{closer}` follows this"));
                }
                return false;
            }
        }
        self.lexer.advance();
        true
    }

    /// Operators of one strength group from the right, and a chain of `and` or of `or` is one node.
    fn push_infix(&mut self, operator: Pending) {
        self.build_stronger_than(operator.strength());
        match (self.pending.last_mut(), &operator) {
            (Some(Pending::Node(open, count)), Pending::Node(kind @ (Kind::And | Kind::Or), _))
                if open == kind =>
            {
                *count += 1
            }
            _ => self.pending.push(operator),
        }
    }

    fn close(&mut self, word: &str) {
        self.build_stronger_than(0);
        match self.pending.pop() {
            Some(Pending::Open(_, closer)) if closer == word => {}
            Some(Pending::Open(_, closer)) => self.lexer.fail_expecting(&format!("`{closer}`")),
            _ => self.lexer.fail(format!("this `{word}` closes nothing")),
        }
    }

    fn build_stronger_than(&mut self, strength: u8) {
        while let Some(operator) = self.pending.pop_if(|operator| operator.strength() > strength) {
            let count = if let Pending::Node(_, count) = operator { count } else { 2 };
            let operands = self.operands.split_off(self.operands.len() - count);
            self.operands.push(match operator {
                Pending::Node(kind, _) => Formula::new(kind, operands),
                _ => !operands[0].clone() | operands[1].clone(),
            });
        }
    }

    /// Reads from a quantifier up to its colon.
    fn bound_variables(&mut self) -> Box<[Var]> {
        let mut vars = Vec::new();
        self.lexer.advance();
        while vars.is_empty() || self.lexer.token != Token::Keyword(":") {
            if !vars.is_empty() {
                self.lexer.accept(',');
            }
            let Token::Name(name) = self.lexer.token else {
                self.lexer.fail_expecting(if vars.is_empty() { "a name" } else { "a name or `:`" })
            };
            vars.push(self.names.id(name));
            self.lexer.advance();
        }
        vars.into()
    }

    /// `a < b <= c` means `a < b and b <= c`. A name with no relation is a Boolean variable.
    fn relations(&mut self) -> Formula {
        let position = self.lexer.start;
        let (mut left, mut atoms) = (self.side(), Vec::new());
        if self.condition().is_none() {
            let is_alone = |&var: &Var| left == Poly::monomial(Int::ONE, var, 1).into();
            let Some(var) = left.numerator().vars().next().filter(is_alone) else {
                self.lexer.fail_expecting("a relation such as `=` or `<`")
            };
            self.use_as(true, &left, position);
            return Formula::boolean(var);
        }
        self.use_as(false, &left, position);
        while let Some(condition) = self.condition() {
            if !self.ring.is_integers() && !matches!(condition, Condition::Equal | Condition::NotEqual) {
                self.lexer.fail("residues have no order");
            }
            self.lexer.advance();
            let (position, right) = (self.lexer.start, self.side());
            self.use_as(false, &right, position);
            atoms.push(Formula::atom(left.minus(&right, self.ring).numerator().clone(), condition));
            left = right;
        }
        Formula::all(atoms)
    }

    fn condition(&self) -> Option<Condition> {
        let Token::Keyword(word) = self.lexer.token else { return None };
        Some(match word {
            "<" => Condition::Less,
            "<=" => Condition::LessOrEqual,
            "=" => Condition::Equal,
            "!=" => Condition::NotEqual,
            ">" => Condition::Greater,
            ">=" => Condition::GreaterOrEqual,
            _ => return None,
        })
    }

    fn side(&mut self) -> RationalPoly {
        expression(&mut self.lexer, self.ring, &mut self.names)
    }

    /// A name that is both a number and a truth value is most likely a relation cut short.
    fn use_as(&mut self, is_boolean: bool, side: &RationalPoly, position: usize) {
        for var in side.numerator().vars() {
            if *self.is_boolean.entry(var).or_insert(is_boolean) != is_boolean {
                let name = self.names.iter().nth(var as usize).expect("it has a name");
                self.lexer.fail_at(position, format!("`{name}` is used as a number and as a truth value"));
            }
        }
    }
}
