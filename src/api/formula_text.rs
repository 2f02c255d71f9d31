//! Formulas in infix notation.

use std::fmt;
use std::str::FromStr;

use super::{Context, Formula, Variable};
use crate::budget::{Error, catch, suspended};
use crate::text::formula;

impl Context {
    /// Reads a formula. Coefficients may be fractions and decimals, and unknown names become variables.
    ///
    /// From the tightest to the loosest, the connectives are `not`, `and`, `or`, `implies` and `iff`. The body of
    /// `exists x, y:` or `forall x:`, and the end of `if … then … else`, reach as far as they can. Relations chain,
    /// and a name that stands alone is a Boolean variable.
    ///
    /// ```
    /// let formula = ferropoly::Context::new().parse_formula("exists x: 0 < x/2 <= 0.25 and not x^2 = a")?;
    /// assert_eq!(formula.to_string(), "exists x: x > 0 and 2*x <= 1 and not (x^2 - a = 0)");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn parse_formula(&self, text: &str) -> Result<Formula, Error> {
        self.parse_formula_with(text, |name| self.variable(name))
    }

    /// Reads a formula, and asks `variable` what each name stands for. A faulty text asks nothing.
    pub fn parse_formula_with(
        &self,
        text: &str,
        variable: impl FnMut(&str) -> Variable,
    ) -> Result<Formula, Error> {
        catch(|| {
            let (formula, names) = formula::read(text, self.core_ring());
            let vars = self.look_up(&names, variable);
            self.wrap_formula(formula.renamed(|var| vars[var as usize]))
        })
    }
}

/// In a context of its own.
impl FromStr for Formula {
    type Err = Error;

    fn from_str(text: &str) -> Result<Formula, Error> {
        Context::new().parse_formula(text)
    }
}

/// As [`Context::parse_formula`] reads it. Shared parts are written out, and a text of more than 16 MB is cut short.
impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&suspended(|| self.readable()))
    }
}
