//! The variables of a script, and the auxiliary ones that stand for terms which are no polynomials.
//!
//! An auxiliary variable has a defining formula that some value always meets. So it can be bound with the innermost
//! quantifier around its term, of either kind, or else left free with its definition asserted.
//!
//! The standard makes `(/ a 0)` an unknown function of `a`. Ackermann's constraints say just that for finitely many
//! numerators. One with a bound variable stands for infinitely many, which is beyond real arithmetic unless the
//! value at zero does not matter; a [`Proviso`] asks for that.

use rustc_hash::FxHashMap;

use super::value::Fraction;
use crate::budget::{Error, limits, poll};
use crate::logic::Formula;
use crate::mpoly::{Poly, Var};
use crate::number::Ring;
use crate::real::Condition::{Equal, NotEqual};

/// What an auxiliary variable stands for.
#[derive(Clone, Debug)]
pub(super) enum Meaning {
    Term(Fraction),
    Choice(Formula, Fraction, Fraction),
    /// A numerator and a divisor.
    Quotient(Fraction, Fraction),
}

#[derive(Clone, Debug)]
pub(super) struct Auxiliary {
    pub(super) var: Var,
    pub(super) meaning: Meaning,
    definition: Formula,
}

/// A formula that must be unsatisfiable for the reading to be right, and the refusal if it is not.
#[derive(Clone, Debug)]
pub(crate) struct Proviso {
    pub(crate) counterexample: Formula,
    pub(crate) refusal: Error,
}

/// The inside of a quantifier, or the outside of all.
#[derive(Default)]
struct Scope {
    bound: Vec<Var>,
    auxiliaries: Vec<Auxiliary>,
    /// The place in `auxiliaries` of each quotient.
    quotients: FxHashMap<(Fraction, Fraction), usize>,
    /// The variables for values at zero that must not matter.
    immaterial: Vec<Var>,
}

pub(super) struct Unknowns {
    /// The name of each variable. Names may repeat.
    pub(super) names: Vec<String>,
    /// Whether a quantifier binds each.
    is_bound: Vec<bool>,
    /// Of the coefficients: the integers, or those modulo the order of the field.
    pub(super) ring: Ring,
    /// Whether anything of the sort `Real` was declared or compared.
    pub(super) has_reals: bool,
    outermost: Scope,
    inner: Vec<Scope>,
    pub(super) provisos: Vec<Proviso>,
}

impl Default for Unknowns {
    fn default() -> Unknowns {
        let (names, is_bound, outermost, inner, provisos) = Default::default();
        Unknowns { names, is_bound, ring: Ring::Integers, has_reals: false, outermost, inner, provisos }
    }
}

impl Unknowns {
    pub(super) fn add(&mut self, name: &str) -> Var {
        self.names.push(name.replace('\0', " "));
        self.is_bound.push(false);
        limits::variable(self.names.len() as u64 - 1)
    }

    /// A variable of the innermost scope.
    pub(super) fn add_local(&mut self, name: &str) -> Var {
        let var = self.add(name);
        if let Some(scope) = self.inner.last_mut() {
            scope.bound.push(var);
            self.is_bound[var as usize] = true;
        }
        var
    }

    pub(super) fn is_inside_quantifier(&self) -> bool {
        !self.inner.is_empty()
    }

    /// The auxiliary variables outside all quantifiers, each after those that it depends on.
    pub(super) fn auxiliaries(&self) -> &[Auxiliary] {
        &self.outermost.auxiliaries
    }

    pub(super) fn definitions(&self) -> Formula {
        self.outermost.definitions()
    }

    /// Forgets all but the first `count` of the auxiliary variables, and any open quantifier.
    pub(super) fn truncate(&mut self, count: usize) {
        self.inner.clear();
        self.provisos.clear();
        for auxiliary in self.outermost.auxiliaries.drain(count..) {
            if let Meaning::Quotient(numerator, divisor) = auxiliary.meaning {
                self.outermost.quotients.remove(&(numerator, divisor));
            }
        }
    }

    fn innermost(&mut self) -> &mut Scope {
        self.inner.last_mut().unwrap_or(&mut self.outermost)
    }

    fn equation(&self, a: &Fraction, b: &Fraction) -> Formula {
        a.compared(Equal, b, &self.ring)
    }

    /// A variable that is equal to `term`.
    pub(super) fn abbreviation(&mut self, term: Fraction) -> Fraction {
        let var = self.add_local("term");
        let definition = self.equation(&Fraction::variable(var), &term);
        self.innermost().auxiliaries.push(Auxiliary { var, meaning: Meaning::Term(term), definition });
        Fraction::variable(var)
    }

    pub(super) fn choice(&mut self, test: Formula, then: Fraction, otherwise: Fraction) -> Fraction {
        if then == otherwise {
            return then;
        }
        let var = self.add_local("choice");
        let value = Fraction::variable(var);
        let definition = test.clone().ite(self.equation(&value, &then), self.equation(&value, &otherwise));
        let meaning = Meaning::Choice(test, then, otherwise);
        self.innermost().auxiliaries.push(Auxiliary { var, meaning, definition });
        value
    }

    pub(super) fn quotient(&mut self, numerator: Fraction, divisor: Fraction) -> Fraction {
        if let Some(constant) = divisor.numerator.as_constant().filter(|constant| !constant.is_zero()) {
            let scaled = numerator.numerator.scaled(&divisor.denominator);
            return Fraction::new(scaled, &numerator.denominator * constant);
        }
        let is_free = |term: &Fraction| term.numerator.vars().all(|var| !self.is_bound[var as usize]);
        let at_zero = match (is_free(&numerator), is_free(&divisor)) {
            (true, true) => return self.free_quotient(numerator, divisor),
            (true, false) => Some(self.free_quotient(numerator.clone(), Poly::ZERO.into())),
            (false, _) => None,
        };
        let key = (numerator, divisor);
        if let Some(var) = self.innermost().find(&key) {
            return Fraction::variable(var);
        }
        let at_zero = at_zero.unwrap_or_else(|| {
            let var = self.add_local("undefined");
            self.innermost().immaterial.push(var);
            Fraction::variable(var)
        });
        let var = self.add_local("quotient");
        let definition = self.division(var, &key, self.equation(&Fraction::variable(var), &at_zero));
        self.innermost().add_quotient(var, key, definition)
    }

    fn free_quotient(&mut self, numerator: Fraction, divisor: Fraction) -> Fraction {
        let key = (numerator, divisor);
        if let Some(var) = self.outermost.find(&key) {
            return Fraction::variable(var);
        }
        let var = self.add("quotient");
        let mut agreements = Vec::new();
        for earlier in self.auxiliaries() {
            poll(0);
            let Meaning::Quotient(numerator, divisor) = &earlier.meaning else { continue };
            let are_constants = numerator.numerator.is_constant() && key.0.numerator.is_constant();
            if !are_constants || *numerator == key.0 {
                agreements.push(Formula::any([
                    Formula::atom(divisor.numerator.clone(), NotEqual),
                    !self.equation(numerator, &key.0),
                    self.equation(&Fraction::variable(var), &Fraction::variable(earlier.var)),
                ]));
            }
        }
        let definition = self.division(var, &key, Formula::all(agreements));
        self.outermost.add_quotient(var, key, definition)
    }

    /// That `var` is the quotient, or else the divisor is zero and `at_zero` holds.
    fn division(&self, var: Var, (numerator, divisor): &(Fraction, Fraction), at_zero: Formula) -> Formula {
        let product = Fraction::variable(var).times(divisor);
        Formula::atom(divisor.numerator.clone(), Equal).ite(at_zero, self.equation(&product, numerator))
    }

    pub(super) fn open_quantifier(&mut self) {
        self.inner.push(Scope::default());
    }

    /// Binds the variables of the innermost scope.
    pub(super) fn close_quantifier(
        &mut self,
        is_universal: bool,
        body: Formula,
        refusal: impl FnOnce() -> Error,
    ) -> Formula {
        let scope = self.inner.pop().expect("a quantifier is open");
        if !scope.immaterial.is_empty() {
            let own = scope.auxiliaries.iter().map(|auxiliary| &auxiliary.var).chain(&scope.immaterial);
            let twins: FxHashMap<Var, Var> = own.map(|&var| (var, self.add("twin"))).collect();
            let twin = |f: Formula| f.renamed(|var| *twins.get(&var).unwrap_or(&var));
            let difference = [body.clone(), !twin(body.clone())];
            let definitions = [scope.definitions(), twin(scope.definitions())];
            let counterexample = Formula::all(definitions.into_iter().chain(difference));
            self.provisos.push(Proviso { counterexample, refusal: refusal() });
        }
        match (is_universal, scope.auxiliaries.is_empty()) {
            (true, true) => Formula::forall(&scope.bound, body),
            (true, false) => Formula::forall(&scope.bound, !scope.definitions() | body),
            (false, true) => Formula::exists(&scope.bound, body),
            (false, false) => Formula::exists(&scope.bound, scope.definitions() & body),
        }
    }
}

impl Scope {
    fn definitions(&self) -> Formula {
        Formula::all(self.auxiliaries.iter().map(|auxiliary| auxiliary.definition.clone()))
    }

    fn find(&self, quotient: &(Fraction, Fraction)) -> Option<Var> {
        self.quotients.get(quotient).map(|&place| self.auxiliaries[place].var)
    }

    fn add_quotient(&mut self, var: Var, key: (Fraction, Fraction), definition: Formula) -> Fraction {
        self.quotients.insert(key.clone(), self.auxiliaries.len());
        self.auxiliaries.push(Auxiliary { var, meaning: Meaning::Quotient(key.0, key.1), definition });
        Fraction::variable(var)
    }
}
