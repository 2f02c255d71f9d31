//! SMT-LIB 2.6: formulas from and to text, and scripts.

mod check;
mod script;

pub use script::SmtScript;

use super::{CoefficientRing, Context, Formula, Variable};
use crate::budget::{Error, callback, catch};
use crate::mpoly::Var;
use crate::text::smtlib::{Reader, Request, UniqueNames, Writer};

/// The reader at the end of a script, whose questions are passed over.
fn read(text: &str) -> Reader {
    let mut reader = Reader::default();
    reader.feed(text);
    while let Some(request) = reader.next(true, check::is_satisfiable) {
        if matches!(request, Request::Exit) {
            break;
        }
    }
    reader
}

impl Context {
    /// The conjunction of the assertions that stand at the end of an SMT-LIB script. Its declared constants are the
    /// variables of their names. A real `ite` or a division gets a variable of its own, under a quantifier. The
    /// formula's context is this one [over](Context::over) the script's ring.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let formula = context.parse_smtlib("(declare-const x Real) (assert (< 0 x 1.5))")?;
    /// assert_eq!(formula.free_variables()?, [context.variable("x")]);
    /// let refusal = context.parse_smtlib("(declare-const n Int)").unwrap_err();
    /// assert_eq!(refusal.to_string(), "line 1, column 18: the sort `Int` is not supported");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn parse_smtlib(&self, text: &str) -> Result<Formula, Error> {
        self.parse_smtlib_with(text, |name| self.variable(name))
    }

    /// Like [`parse_smtlib`](Context::parse_smtlib), but asks `variable` what each name stands for, the bound ones
    /// too. Different names must give different variables. A faulty text asks nothing.
    pub fn parse_smtlib_with(
        &self,
        text: &str,
        variable: impl FnMut(&str) -> Variable,
    ) -> Result<Formula, Error> {
        catch(|| self.assertions_of(&read(text), variable))
    }

    fn assertions_of(&self, reader: &Reader, mut variable: impl FnMut(&str) -> Variable) -> Formula {
        let (mut unique, mut vars) = (UniqueNames::default(), vec![None; reader.names().len()]);
        let mut own = |var: Var| {
            let name = &reader.names()[var as usize];
            *vars[var as usize].get_or_insert_with(|| self.var(&callback(|| variable(&unique.take(name)))))
        };
        // The declared ones come first, so that they keep their names.
        reader.constants().iter().for_each(|&(var, _)| _ = own(var));
        self.over(&CoefficientRing(reader.ring().clone())).wrap_formula(reader.conjunction().renamed(own))
    }
}

impl Formula {
    /// [`Context::parse_smtlib`] in a new context.
    ///
    /// ```
    /// let formula = ferropoly::Formula::from_smtlib("(assert (forall ((x Real)) (>= (* x x) 0)))")?;
    /// assert!(formula.has_quantifiers());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn from_smtlib(text: &str) -> Result<Formula, Error> {
        Context::new().parse_smtlib(text)
    }

    /// An SMT-LIB script that declares its free variables, asserts it, and checks it.
    ///
    /// ```
    /// let formula = ferropoly::Formula::new("x^2 - 2".parse()?, ferropoly::SignCondition::Less);
    /// let script = "(set-logic QF_NRA)\n(declare-fun x () Real)\n(assert (< (* x x) 2))\n(check-sat)\n";
    /// assert_eq!(formula.to_smtlib()?, script);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn to_smtlib(&self) -> Result<String, Error> {
        catch(|| self.writer().script())
    }

    /// An SMT-LIB term. A name that would clash, or that SMT-LIB cannot spell, is changed a little.
    ///
    /// ```
    /// let formula = ferropoly::Formula::new("α - 1".parse()?, ferropoly::SignCondition::NotEqual);
    /// assert_eq!(formula.to_smtlib_term()?, "(distinct |α| 1)");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn to_smtlib_term(&self) -> Result<String, Error> {
        catch(|| self.writer().term())
    }

    fn writer(&self) -> Writer<'_> {
        Writer::new(&self.core, self.context.core_ring(), |var| self.context.name(var))
    }
}
