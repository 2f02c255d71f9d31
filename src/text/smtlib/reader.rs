//! The commands of a script. Those that change the assertions take effect here, and the others become requests.

use super::symbols::{Definition, Symbols};
use super::syntax::{Class, Expression, Scanner, Tree};
use super::term::{Machine, given_names, names_and_partners};
use super::unknowns::{Auxiliary, Proviso, Unknowns};
use super::value::{Sort, Value};
use crate::budget::{catch, raise};
use crate::logic::Formula;
use crate::mpoly::Var;
use crate::number::Ring;

/// Those with functions are here because files that use none often name them.
const LOGICS: [&str; 13] = [
    "ALL", "LRA", "NRA", "QF_FF", "QF_FFA", "QF_LRA", "QF_NRA", "QF_RDL", "QF_UF", "QF_UFLRA", "QF_UFNRA",
    "UFLRA", "UFNRA",
];

/// What a command asks of the solver. Terms come with their text.
pub(crate) enum Request {
    /// Nothing, and a model stays valid.
    Note,
    /// Nothing, but the assertions or declarations have changed.
    Change,
    /// With these assumptions.
    Check(Vec<(String, Formula)>),
    Model,
    Values(Vec<(String, Value)>),
    Core,
    FailedAssumptions,
    Eliminate(Formula),
    Echo(String),
    Info(String),
    /// A keyword and its value.
    Option(String, String),
    Reset,
    Exit,
}

pub(crate) struct Assertion {
    pub(crate) formula: Formula,
    /// As it was written.
    pub(crate) name: Option<String>,
}

/// How long each list was at a `push`.
#[derive(Clone, Copy, Default)]
struct Mark {
    symbols: usize,
    constants: usize,
    assertions: usize,
    auxiliaries: usize,
}

/// Decides whether a formula in the reader's variables is satisfiable.
pub(crate) type Oracle = fn(&Reader, &Formula) -> bool;

#[derive(Default)]
pub(crate) struct Reader {
    scanner: Scanner,
    symbols: Symbols,
    unknowns: Unknowns,
    constants: Vec<(Var, Sort)>,
    assertions: Vec<Assertion>,
    /// Each with the number of levels that were pushed there.
    marks: Vec<(Mark, u64)>,
    line: usize,
}

impl Reader {
    pub(crate) fn feed(&mut self, text: &str) {
        self.scanner.feed(text);
    }

    /// Passes over what was fed and not yet read.
    pub(crate) fn drop_text(&mut self) {
        self.scanner.drop_text();
    }

    /// Reads the next command, if all of it is there. One that fails is skipped, and changes nothing.
    pub(crate) fn next(&mut self, is_last: bool, is_satisfiable: Oracle) -> Option<Request> {
        let (tree, mark) = (self.scanner.next(is_last)?, self.mark());
        self.line = tree.line();
        let attempt = catch(|| {
            let request = self.command(tree);
            for Proviso { counterexample, refusal } in std::mem::take(&mut self.unknowns.provisos) {
                if is_satisfiable(self, &(self.definitions() & counterexample)) {
                    raise(refusal);
                }
            }
            request
        });
        Some(attempt.unwrap_or_else(|error| {
            self.restore(mark);
            raise(error)
        }))
    }

    /// Where the last command began.
    pub(crate) fn line(&self) -> usize {
        self.line
    }

    /// The name of each variable, declared or not. Names may repeat.
    pub(crate) fn names(&self) -> &[String] {
        &self.unknowns.names
    }

    pub(crate) fn ring(&self) -> &Ring {
        &self.unknowns.ring
    }

    /// The declared variables.
    pub(crate) fn constants(&self) -> &[(Var, Sort)] {
        &self.constants
    }

    pub(crate) fn assertions(&self) -> &[Assertion] {
        &self.assertions
    }

    /// What the auxiliary variables in the assertions mean. It excludes no values of the declared ones.
    pub(crate) fn definitions(&self) -> Formula {
        self.unknowns.definitions()
    }

    pub(super) fn auxiliaries(&self) -> &[Auxiliary] {
        self.unknowns.auxiliaries()
    }

    /// The conjunction of the assertions, in the declared variables.
    pub(crate) fn conjunction(&self) -> Formula {
        self.closed(Formula::all(self.assertions.iter().map(|assertion| assertion.formula.clone())))
    }

    fn closed(&self, formula: Formula) -> Formula {
        let vars: Vec<Var> = self.auxiliaries().iter().map(|auxiliary| auxiliary.var).collect();
        if vars.is_empty() { formula } else { Formula::exists(&vars, self.definitions() & formula) }
    }

    fn mark(&self) -> Mark {
        Mark {
            symbols: self.symbols.len(),
            constants: self.constants.len(),
            assertions: self.assertions.len(),
            auxiliaries: self.auxiliaries().len(),
        }
    }

    fn restore(&mut self, mark: Mark) {
        self.symbols.truncate(mark.symbols);
        self.constants.truncate(mark.constants);
        self.assertions.truncate(mark.assertions);
        self.unknowns.truncate(mark.auxiliaries);
    }

    fn command(&mut self, tree: Tree) -> Request {
        let root = tree.root();
        let list = if root.class() == Class::List { root.list() } else { Vec::new() };
        let Some((&head, arguments)) = list.split_first() else { root.fail_expecting("a command") };
        match (head.text(), arguments) {
            ("set-logic", &[logic]) if LOGICS.contains(&logic.symbol()) => return Request::Note,
            ("set-logic", &[logic]) => logic.refuse("the logic"),
            ("set-info", [_, ..]) => return Request::Note,
            ("set-option", &[key, value]) => return Request::Option(key.text().into(), value.text().into()),
            ("declare-const", &[name, sort]) => self.declare(name, sort),
            ("declare-fun", &[name, parameters, sort]) if parameters.list().is_empty() => {
                self.declare(name, sort)
            }
            ("declare-fun", &[name, _, _]) => name.refuse("the uninterpreted function"),
            ("define-const", &[name, sort, body]) => self.define(name, sort, body),
            ("define-fun", &[name, parameters, sort, body]) if parameters.list().is_empty() => {
                self.define(name, sort, body)
            }
            ("define-fun", &[name, parameters, sort, _]) => {
                let name = self.symbols.vacant(name).to_owned();
                let sorts = names_and_partners(parameters, "a name and a sort").1;
                let (parameters, result) =
                    (sorts.into_iter().map(|sort| self.sort(sort)).collect(), self.sort(sort));
                self.symbols.define(name, Definition::Function { command: tree, parameters, result });
            }
            ("define-sort", &[name, parameters, sort]) if parameters.list().is_empty() => {
                let sort = self.sort(sort);
                self.symbols.define_sort(name, sort);
            }
            ("define-sort", &[name, _, _]) => name.refuse("the sort with parameters"),
            ("assert", &[term]) => self.assert(term),
            ("push", [] | [_]) => self.marks.push((self.mark(), levels(arguments))),
            ("pop", [] | [_]) => self.pop(levels(arguments), head),
            ("reset-assertions", []) => {
                self.marks.clear();
                self.restore(Mark::default());
            }
            ("reset", []) => {
                *self = Reader { scanner: std::mem::take(&mut self.scanner), ..Reader::default() };
                return Request::Reset;
            }
            _ => return self.query(head, arguments),
        }
        Request::Change
    }

    fn query(&mut self, head: Expression, arguments: &[Expression]) -> Request {
        match (head.text(), arguments) {
            ("check-sat", []) => Request::Check(Vec::new()),
            ("check-sat-assuming", &[terms]) => Request::Check(
                terms.list().into_iter().map(|term| (term.text().into(), self.formula(term))).collect(),
            ),
            ("get-value", &[terms]) => Request::Values(
                terms.list().into_iter().map(|term| (term.text().into(), self.term(term))).collect(),
            ),
            ("get-model", []) => Request::Model,
            ("get-unsat-core", []) => Request::Core,
            ("get-unsat-assumptions", []) => Request::FailedAssumptions,
            ("apply", &[tactic]) if matches!(tactic.text(), "qe" | "qe2") => {
                Request::Eliminate(self.conjunction())
            }
            ("apply", &[tactic, ..]) => tactic.refuse("the tactic"),
            ("get-qe", &[term]) => {
                let formula = self.formula(term);
                Request::Eliminate(self.closed(formula))
            }
            ("echo", &[text]) if text.class() == Class::String => Request::Echo(text.text().into()),
            ("get-info", &[key]) => Request::Info(key.text().into()),
            ("exit", []) => Request::Exit,
            (name, _) => {
                head.fail(format!("the command `{name}` is not supported with {} arguments", arguments.len()))
            }
        }
    }

    fn sort(&mut self, sort: Expression) -> Sort {
        self.symbols.sort(sort, &mut self.unknowns)
    }

    fn term(&mut self, term: Expression) -> Value {
        let mut machine = Machine::new(&self.symbols, &mut self.unknowns);
        let value = machine.read(term);
        let named: Vec<_> = machine.named.into_iter().map(|(name, value)| (name.to_owned(), value)).collect();
        named.into_iter().for_each(|(name, value)| self.symbols.define(name, Definition::Value(value)));
        value
    }

    fn formula(&mut self, term: Expression) -> Formula {
        self.term(term).of_sort(Sort::Bool, term).into_formula()
    }

    fn declare(&mut self, name: Expression, sort: Expression) {
        let (name, sort) = (self.symbols.vacant(name), self.sort(sort));
        let var = self.unknowns.add(name);
        self.constants.push((var, sort));
        self.symbols.define(name.to_owned(), Definition::Value(Value::variable(var, sort)));
    }

    fn define(&mut self, name: Expression, sort: Expression, body: Expression) {
        let sort = self.sort(sort);
        let value = self.term(body).of_sort(sort, body);
        self.symbols.define(self.symbols.vacant(name).to_owned(), Definition::Value(value));
    }

    fn assert(&mut self, term: Expression) {
        let formula = self.formula(term);
        let list = if term.class() == Class::List { term.list() } else { Vec::new() };
        let name = list.first().filter(|head| head.text() == "!").and_then(|_| given_names(&list).next());
        self.assertions.push(Assertion { formula, name: name.map(|name| name.text().to_owned()) });
    }

    fn pop(&mut self, mut levels: u64, source: Expression) {
        let mut pushed =
            self.marks.iter().rev().scan(0, |sum, mark| Some(*sum + mark.1).inspect(|&new| *sum = new));
        if levels > 0 && !pushed.any(|sum| sum >= levels) {
            source.fail("there are fewer levels to pop");
        }
        while levels > 0 {
            let (mark, count) = self.marks.pop().expect("there are enough levels");
            self.restore(mark);
            self.marks.extend((count > levels).then(|| (mark, count - levels)));
            levels = levels.saturating_sub(count);
        }
    }
}

fn levels(arguments: &[Expression]) -> u64 {
    let count =
        |word: &Expression| word.text().parse::<u32>().unwrap_or_else(|_| word.fail_expecting("a numeral"));
    arguments.first().map_or(1, count).into()
}
