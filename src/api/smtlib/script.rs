//! Running a script as a solver does.

use std::fmt;
use std::time::{Duration, Instant};

use super::check::{Check, is_satisfiable};
use crate::budget::{Budget, Error, catch, raise, require};
use crate::logic::Formula;
use crate::logic::elimination::eliminate;
use crate::text::smtlib::{Model, Reader, Request, Writer};

/// The options that ask for what is always done, or that change no answer.
const IDLE_OPTIONS: [&str; 7] = [
    ":incremental",
    ":produce-models",
    ":produce-unsat-assumptions",
    ":produce-unsat-cores",
    ":random-seed",
    ":seed",
    ":verbosity",
];

/// A solver that takes SMT-LIB 2.6 commands, over the reals or a prime field, and gives the responses.
///
/// A command that cannot be read is an [`Error::Syntax`]. It is skipped and changes nothing, so the script can go on;
/// the same holds for a command that a [`Budget`] stops.
/// A question that has no answer now, such as `get-model` after `unsat`, gets the response `(error "...")`.
///
/// ```
/// let mut script = ferropoly::SmtScript::new();
/// assert_eq!(script.run("(declare-const x Real) (assert (= (* x x x) 8)) (check-sat)")?, "sat\n");
/// assert_eq!(script.run("(get-value (x))")?, "((x 2.0))\n");
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Default)]
pub struct SmtScript {
    reader: Reader,
    outcome: Outcome,
    timeout: Option<Duration>,
    /// What the script itself has set.
    own_timeout: Option<Duration>,
    prints_success: bool,
    is_closed: bool,
    is_finished: bool,
}

/// Of the last check, until the assertions change.
#[derive(Default)]
enum Outcome {
    #[default]
    Unchecked,
    Satisfiable(Model),
    /// With the texts of the assumptions.
    Unsatisfiable(Box<Check>, Vec<String>),
    Unknown,
}

impl SmtScript {
    /// A script without declarations or assertions.
    pub fn new() -> SmtScript {
        SmtScript::default()
    }

    /// Makes each later `check-sat` or elimination that takes longer than this respond `unknown`. A [`Budget`]
    /// around a call ends it with an error instead.
    pub fn set_timeout(&mut self, timeout: Option<Duration>) {
        self.timeout = timeout;
    }

    /// Carries out whole commands, up to `exit`, and returns their responses. After an error the rest of the text
    /// is dropped.
    pub fn run(&mut self, commands: &str) -> Result<String, Error> {
        self.feed(commands);
        let responses = std::iter::from_fn(|| self.step_within(true).transpose()).collect();
        self.reader.drop_text();
        responses
    }

    /// Adds text for [`step`](SmtScript::step), which may end anywhere.
    pub fn feed(&mut self, text: &str) {
        self.reader.feed(text);
    }

    /// Tells that no more text will come, so that a part of a command is an error.
    pub fn close(&mut self) {
        self.is_closed = true;
    }

    /// Carries out the next command, if all of it has been fed, and returns its response. That is empty, or whole
    /// lines.
    ///
    /// ```
    /// let mut script = ferropoly::SmtScript::new();
    /// script.feed("(check-");
    /// assert_eq!(script.step()?, None);
    /// script.feed("sat)");
    /// assert_eq!(script.step()?.as_deref(), Some("sat\n"));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn step(&mut self) -> Result<Option<String>, Error> {
        let response = self.step_within(self.is_closed)?;
        self.is_finished |= self.is_closed && response.is_none();
        Ok(response)
    }

    /// Whether it has met `exit`, or the end of a closed text.
    pub fn is_finished(&self) -> bool {
        self.is_finished
    }

    /// The line on which the last command began, counted from 1.
    pub fn line(&self) -> usize {
        self.reader.line()
    }

    fn step_within(&mut self, is_last: bool) -> Result<Option<String>, Error> {
        if self.is_finished {
            return Ok(None);
        }
        catch(|| {
            let request = self.reader.next(is_last, is_satisfiable)?;
            Some(match self.respond(request) {
                Some(response) => response + "\n",
                None => if self.prints_success { "success\n" } else { "" }.to_owned(),
            })
        })
    }

    fn respond(&mut self, request: Request) -> Option<String> {
        match (request, &mut self.outcome) {
            (Request::Note, _) => {}
            (Request::Change, outcome) => *outcome = Outcome::Unchecked,
            (Request::Reset, outcome) => (*outcome, self.own_timeout) = (Outcome::Unchecked, None),
            (Request::Exit, _) => self.is_finished = true,
            (Request::Option(key, value), _) => return self.set_option(&key, &value),
            (Request::Info(key), _) => return Some(self.info(&key)),
            (Request::Echo(text), _) => return Some(text),
            (Request::Check(assumptions), _) => return Some(self.check(assumptions).to_owned()),
            (Request::Eliminate(formula), _) => return Some(self.eliminate(&formula)),
            (Request::Model, Outcome::Satisfiable(model)) => return Some(model.definitions(&self.reader)),
            (Request::Values(terms), Outcome::Satisfiable(model)) => {
                return Some(model.values(terms, &self.reader));
            }
            (Request::Core, _) => return Some(self.core(false)),
            (Request::FailedAssumptions, _) => return Some(self.core(true)),
            (Request::Model | Request::Values(_), _) => {
                return Some(self.error("a model follows only `sat`"));
            }
        }
        None
    }

    fn error(&self, cause: &str) -> String {
        format!("(error \"line {}: {cause}\")", self.line())
    }

    fn set_option(&mut self, key: &str, value: &str) -> Option<String> {
        match (key, value.parse::<bool>(), value.parse::<u64>()) {
            (":print-success", Ok(prints), _) => self.prints_success = prints,
            (":timeout", _, Ok(ms)) => self.own_timeout = (ms > 0).then(|| Duration::from_millis(ms)),
            (":print-success" | ":timeout", ..) => {
                return Some(self.error("the option does not take this value"));
            }
            _ if IDLE_OPTIONS.contains(&key) => {}
            _ => return Some("unsupported".to_owned()),
        }
        None
    }

    fn info(&self, key: &str) -> String {
        let value = match (key, &self.outcome) {
            (":name", _) => "\"ferropoly\"",
            (":version", _) => concat!('"', env!("CARGO_PKG_VERSION"), '"'),
            (":reason-unknown", Outcome::Unknown) => "timeout",
            (":reason-unknown", _) => return self.error("a reason follows only `unknown`"),
            _ => return "unsupported".to_owned(),
        };
        format!("({key} {value})")
    }

    fn timeout(&self) -> Option<Duration> {
        self.timeout.into_iter().chain(self.own_timeout).min()
    }

    fn check(&mut self, assumptions: Vec<(String, Formula)>) -> &'static str {
        self.outcome = Outcome::Unchecked;
        let (texts, assumed): (Vec<String>, Vec<Formula>) = assumptions.into_iter().unzip();
        let asserted = self.reader.assertions().iter().map(|assertion| assertion.formula.clone());
        let formulas = asserted.chain(assumed).chain([self.reader.definitions()]);
        let (response, outcome) = match in_time(self.timeout(), || Check::new(&self.reader, formulas)) {
            None => ("unknown", Outcome::Unknown),
            Some(check) if check.is_satisfiable => ("sat", Outcome::Satisfiable(check.model(&self.reader))),
            Some(check) => ("unsat", Outcome::Unsatisfiable(Box::new(check), texts)),
        };
        self.outcome = outcome;
        response
    }

    /// The named assertions of a core, or its assumptions.
    fn core(&mut self, of_assumptions: bool) -> String {
        let (timeout, assertions) = (self.timeout(), self.reader.assertions());
        let Outcome::Unsatisfiable(check, assumptions) = &mut self.outcome else {
            return self.error("a core follows only `unsat`");
        };
        let label = |place: usize| match place.checked_sub(assertions.len()) {
            Some(place) => assumptions.get(place).filter(|_| of_assumptions).cloned(),
            None => assertions[place].name.clone().filter(|_| !of_assumptions),
        };
        let core = in_time(timeout, || check.core());
        let core = core.unwrap_or_else(|| Vec::from_iter(0..assertions.len() + assumptions.len()));
        format!("({})", Vec::from_iter(core.into_iter().filter_map(label)).join(" "))
    }

    fn eliminate(&self, formula: &Formula) -> String {
        let (ring, names) = (self.reader.ring(), self.reader.names());
        require(ring.is_integers(), "quantifiers are eliminated only over the reals");
        let term = |answer: Formula| Writer::new(&answer, ring, |var| names[var as usize].clone()).term();
        in_time(self.timeout(), || eliminate(formula)).map_or_else(|| "unknown".to_owned(), term)
    }
}

/// The result of `work`, unless it takes longer than this. The end of a caller's budget stays an error.
fn in_time<T>(timeout: Option<Duration>, work: impl FnOnce() -> T) -> Option<T> {
    let Some(timeout) = timeout else { return Some(work()) };
    let start = Instant::now();
    match Budget::new().timeout(timeout).run(|| Ok(work())) {
        Err(Error::TimedOut) if start.elapsed() >= timeout => None,
        result => Some(result.unwrap_or_else(|error| raise(error))),
    }
}

impl fmt::Debug for SmtScript {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SmtScript").field("line", &self.line()).finish_non_exhaustive()
    }
}
