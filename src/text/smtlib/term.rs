//! Reading a term, by a machine with a stack of tasks and a stack of values.

use rustc_hash::{FxHashMap, FxHashSet};

use super::operators::{self, is_operator};
use super::prime_field;
use super::symbols::{Definition, Symbols};
use super::syntax::{Class, Expression};
use super::unknowns::Unknowns;
use super::value::{Fraction, Sort, Value};
use crate::budget::{catch, poll};
use crate::logic::Formula;

/// A function by its place among the symbols, and its arguments. Formulas count as equal if they are one node.
type Call = (usize, Vec<Result<Fraction, usize>>);

enum Task<'a> {
    Read(Expression<'a>),
    /// The arguments of this list are on the stack.
    Apply(Vec<Expression<'a>>),
    /// The values of these names are on the stack.
    Bind(Vec<&'a str>),
    Unbind(Vec<&'a str>),
    Check(Sort, Expression<'a>),
    /// The body of this quantifier is on the stack.
    Quantify(Expression<'a>),
    Name(Expression<'a>),
    /// The result of a call is on the stack. The arguments are held so that their nodes stay apart from others.
    Return(Call, Vec<Value>),
}

pub(super) struct Machine<'a> {
    symbols: &'a Symbols,
    unknowns: &'a mut Unknowns,
    tasks: Vec<Task<'a>>,
    values: Vec<Value>,
    /// The bindings of each name, the innermost last, with how many calls were under way.
    locals: FxHashMap<&'a str, Vec<(usize, Value)>>,
    /// The place among the symbols of each function under way. Its body sees only those before it.
    calls: Vec<usize>,
    /// The results of calls, for each quantifier that is open and for the outside.
    results: Vec<FxHashMap<Call, (Value, Vec<Value>)>>,
    /// The terms that `:named` has given a name.
    pub(super) named: FxHashMap<&'a str, Value>,
}

impl<'a> Machine<'a> {
    pub(super) fn new(symbols: &'a Symbols, unknowns: &'a mut Unknowns) -> Machine<'a> {
        let (tasks, values, locals, calls, named) = Default::default();
        Machine {
            symbols,
            unknowns,
            tasks,
            values,
            locals,
            calls,
            results: vec![FxHashMap::default()],
            named,
        }
    }

    pub(super) fn read(&mut self, term: Expression<'a>) -> Value {
        self.tasks.push(Task::Read(term));
        while let Some(task) = self.tasks.pop() {
            poll(0);
            self.perform(task);
        }
        self.take(1).remove(0)
    }

    /// The last values, which are about to be copied.
    fn take(&mut self, count: usize) -> Vec<Value> {
        let last = self.values.drain(self.values.len() - count..);
        last.map(|value| value.settled(&self.unknowns.ring)).collect()
    }

    fn perform(&mut self, task: Task<'a>) {
        match task {
            Task::Read(term) if term.class() == Class::List => self.plan(term),
            Task::Read(word) => {
                let value = self.word(word);
                self.values.push(value);
            }
            Task::Apply(call) => self.apply(&call),
            Task::Bind(names) => {
                for (name, value) in names.iter().zip(self.take(names.len())) {
                    self.locals.entry(name).or_default().push((self.calls.len(), value));
                }
            }
            Task::Unbind(names) => {
                names.iter().for_each(|name| _ = self.locals.entry(name).or_default().pop())
            }
            Task::Check(sort, source) => {
                let checked = self.values.pop().map(|value| value.of_sort(sort, source));
                self.values.extend(checked);
            }
            Task::Quantify(head) => {
                const CAUSE: &str = "a quotient with a bound variable in its numerator is supported only where \
                                     this quantifier's own formula keeps the divisor from zero";
                let body = self.take(1).remove(0).into_formula();
                let refusal = || catch(|| head.fail(CAUSE)).expect_err("it fails");
                self.values.push(Value::Bool(self.unknowns.close_quantifier(
                    head.text() == "forall",
                    body,
                    refusal,
                )));
                self.results.pop();
            }
            Task::Name(name) => {
                if self.unknowns.is_inside_quantifier() || !self.calls.is_empty() {
                    name.fail("`:named` inside a quantifier or a function is not supported");
                }
                let value = self.take(1).remove(0);
                if self.named.insert(self.symbols.vacant(name), value.clone()).is_some() {
                    name.fail(format!("{} already has a meaning", name.shown()));
                }
                self.values.push(value);
            }
            Task::Return(call, arguments) => {
                let result = self.take(1).remove(0);
                self.results
                    .last_mut()
                    .expect("there is an outside")
                    .insert(call, (result.clone(), arguments));
                self.values.push(result);
                self.calls.pop();
            }
        }
    }

    fn global(&self, name: &str) -> Option<(usize, &'a Definition)> {
        self.symbols.get(name).filter(|(place, _)| self.calls.last().is_none_or(|caller| place < caller))
    }

    fn word(&mut self, word: Expression<'a>) -> Value {
        let number = || Some(Value::number(Fraction::literal(word.text())?, Sort::Real));
        if word.class() == Class::Word && word.text().starts_with(|c: char| c.is_ascii_digit() || c == '#') {
            let literal = number().or_else(|| prime_field::literal(word, self.unknowns));
            return literal.unwrap_or_else(|| word.refuse("the literal"));
        }
        let name = word.symbol();
        let local = self.locals.get(name).and_then(|bindings| bindings.last());
        if let Some((_, value)) = local.filter(|(depth, _)| *depth == self.calls.len()) {
            return value.clone();
        }
        match (self.global(name), name) {
            (Some((_, Definition::Value(value))), _) => value.clone(),
            (Some(_), _) => word.fail(format!("the function {} needs arguments", word.shown())),
            (None, "true" | "false") => Value::Bool(Formula::constant(name == "true")),
            (None, _) => (self.named.get(name).cloned().or_else(number))
                .unwrap_or_else(|| word.fail(format!("{} is not declared", word.shown()))),
        }
    }

    /// Schedules `body` with the names bound to the values that will then be on the stack.
    fn plan_body(&mut self, names: Vec<&'a str>, body: Expression<'a>) {
        self.tasks.extend([Task::Unbind(names.clone()), Task::Read(body), Task::Bind(names)]);
    }

    fn plan(&mut self, term: Expression<'a>) {
        let list = term.list();
        let Some(&head) = list.first() else { term.fail_expecting("a term") };
        match (head.text(), &list[1..]) {
            ("let", &[bindings, body]) => {
                let (names, terms) = names_and_partners(bindings, "a name and a term");
                self.plan_body(names, body);
                self.tasks.extend(terms.into_iter().rev().map(Task::Read));
            }
            ("exists" | "forall", &[bindings, body]) => {
                let (names, sorts) = names_and_partners(bindings, "a name and a sort");
                self.unknowns.open_quantifier();
                self.results.push(FxHashMap::default());
                for (name, sort) in names.iter().zip(sorts) {
                    let sort = self.symbols.sort(sort, self.unknowns);
                    self.values.push(Value::variable(self.unknowns.add_local(name), sort));
                }
                if !self.unknowns.ring.is_integers() {
                    head.fail("quantifiers with a finite field are not supported");
                }
                self.tasks.extend([Task::Quantify(head), Task::Check(Sort::Bool, body)]);
                self.plan_body(names, body);
            }
            ("!", &[inner, ref attributes @ ..]) => {
                self.tasks.extend(given_names(attributes).map(Task::Name));
                self.tasks.push(Task::Read(inner));
            }
            ("as", &[name, sort]) => {
                self.tasks.push(Task::Check(self.symbols.sort(sort, self.unknowns), name));
                match prime_field::element(name) {
                    Some(element) if self.global(name.text()).is_none() => self.values.push(element),
                    _ => self.tasks.push(Task::Read(name)),
                }
            }
            ("_", &[name, order]) => {
                self.values.push(prime_field::element(name).unwrap_or_else(|| term.refuse("the constant")));
                prime_field::enter(order, self.unknowns);
            }
            ("let" | "exists" | "forall" | "as", _) => {
                head.fail(format!("{} takes 2 arguments", head.shown()))
            }
            _ if head.class() != Class::List
                && (is_operator(head.symbol()) || self.global(head.symbol()).is_some()) =>
            {
                self.tasks.push(Task::Apply(list.clone()));
                self.tasks.extend(list[1..].iter().rev().copied().map(Task::Read));
            }
            _ => head.fail(format!("the function {} is not declared or not supported", head.shown())),
        }
    }

    fn apply(&mut self, call: &[Expression<'a>]) {
        let (head, count) = (call[0], call.len() - 1);
        match self.global(head.symbol()) {
            Some((place, Definition::Function { command, parameters, result })) => {
                if parameters.len() != count {
                    head.fail(format!(
                        "{} has {} parameters, but {count} arguments",
                        head.shown(),
                        parameters.len()
                    ));
                }
                let arguments = self.take(count).into_iter().zip(parameters).zip(&call[1..]);
                let arguments = arguments.map(|((value, &sort), &source)| value.of_sort(sort, source));
                self.expand(place, command.root(), *result, arguments.collect());
            }
            Some(_) if !is_operator(head.symbol()) => {
                head.fail(format!("{} takes no arguments", head.shown()))
            }
            _ => {
                let arguments = self.values.split_off(self.values.len() - count);
                self.values.push(operators::apply(call, arguments, self.unknowns));
            }
        }
    }

    fn expand(&mut self, place: usize, command: Expression<'a>, result: Sort, arguments: Vec<Value>) {
        let identity = |argument: &Value| match argument {
            Value::Bool(formula) => Err(formula.id()),
            number => Ok(number.clone().into_number(&self.unknowns.ring)),
        };
        let call: Call = (place, arguments.iter().map(identity).collect());
        if let Some((known, _)) = self.results.last().and_then(|results| results.get(&call)) {
            return self.values.push(known.clone());
        }
        let [_, _, parameters, _, body] = command.list()[..] else { unreachable!("it is a definition") };
        self.calls.push(place);
        self.values.extend(arguments.iter().cloned());
        self.tasks.extend([Task::Return(call, arguments), Task::Check(result, body)]);
        self.plan_body(names_and_partners(parameters, "a name and a sort").0, body);
    }
}

/// The names that these attributes give.
pub(super) fn given_names<'a>(attributes: &[Expression<'a>]) -> impl Iterator<Item = Expression<'a>> {
    attributes.windows(2).filter(|pair| pair[0].text() == ":named").map(|pair| pair[1])
}

/// The two columns of a list of pairs, whose first holds different names.
pub(super) fn names_and_partners<'a>(
    pairs: Expression<'a>,
    expected: &str,
) -> (Vec<&'a str>, Vec<Expression<'a>>) {
    let mut seen = FxHashSet::default();
    let split = |pair: Expression<'a>| match pair.pair(expected) {
        [name, partner] if seen.insert(name.symbol()) => (name.symbol(), partner),
        [name, _] => name.fail(format!("{} is bound twice", name.shown())),
    };
    pairs.list().into_iter().map(split).unzip()
}
