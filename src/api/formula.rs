//! Formulas: building them and looking into them.

use std::fmt;
use std::ops::{BitAnd, BitOr, Not};

use super::{Context, Polynomial, SignCondition, Variable, or_panic};
use crate::budget::{Error, callback, catch, suspended};
use crate::logic::{self, Kind};
use crate::mpoly::Var;

/// Constraints on the signs of polynomials and Boolean variables, combined with `&`, `|`, `!` and quantifiers.
///
/// It is immutable, and a clone is a reference count. Parts are shared, never copied, so `f & f` costs no more than
/// `!f`. Operands of different contexts are read by the names of their variables, into the context of the largest.
///
/// ```
/// use ferropoly::{CadOptions, SignCondition, Context, Decision, Formula};
/// let context = Context::new();
/// let inside = Formula::new(context.parse("x^2 + y^2 - 1")?, SignCondition::Less);
/// let beyond = Formula::new(context.parse("x y - 1")?, SignCondition::Greater);
/// let variables = ["x", "y"].map(|name| context.variable(name));
/// assert!(matches!((inside & beyond).decide(&variables, &CadOptions::new())?, Decision::Refutation(_)));
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone)]
pub struct Formula {
    pub(crate) context: Context,
    pub(crate) core: logic::Formula,
}

/// What a [`Formula`] is, apart from its [operands](Formula::operands).
///
/// ```
/// use ferropoly::{Formula, FormulaKind};
/// assert_eq!((!Formula::constant(true)).kind(), FormulaKind::Not);
/// ```
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum FormulaKind {
    /// True or false.
    Constant(bool),
    /// The sign of the polynomial meets the condition.
    Constraint(Polynomial, SignCondition),
    /// A Boolean variable.
    Boolean(Variable),
    /// The negation of one operand.
    Not,
    /// The conjunction of two or more operands.
    And,
    /// The disjunction of two or more operands.
    Or,
    /// Two operands are both true or both false.
    Iff,
    /// If the first operand, then the second, else the third.
    IfThenElse,
    /// Some values of the variables make the one operand true.
    Exists(Vec<Variable>),
    /// All values of the variables make the one operand true.
    Forall(Vec<Variable>),
}

impl Context {
    pub(crate) fn wrap_formula(&self, core: logic::Formula) -> Formula {
        Formula { context: self.clone(), core }
    }

    /// A formula of any context, in the variables of this one.
    pub(crate) fn import_formula(&self, formula: &Formula) -> logic::Formula {
        let Formula { context, core } = formula;
        if self.is(context) && self.core_ring() == context.core_ring() {
            return core.clone();
        }
        let adopt = |vars: &[Var]| vars.iter().map(|&var| self.adopt(context, var)).collect();
        core.map_kinds(|kind| match kind {
            Kind::Atom(p, condition) => Kind::Atom(self.import(&context.wrap(p.clone())), *condition),
            Kind::Boolean(var) => Kind::Boolean(self.adopt(context, *var)),
            Kind::Exists(vars) => Kind::Exists(adopt(vars)),
            Kind::Forall(vars) => Kind::Forall(adopt(vars)),
            other => other.clone(),
        })
    }
}

impl Formula {
    /// The constraint that the sign of `p` meets the condition.
    ///
    /// ```
    /// let nonzero = !ferropoly::Formula::new("x".parse()?, ferropoly::SignCondition::Equal);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn new(p: Polynomial, condition: SignCondition) -> Formula {
        Formula { context: p.context, core: logic::Formula::atom(p.poly, condition.into()) }
    }

    /// True or false.
    pub fn constant(value: bool) -> Formula {
        Context::new().wrap_formula(logic::Formula::constant(value))
    }

    /// A Boolean variable. Its truth has nothing to do with its value in a polynomial.
    ///
    /// ```
    /// let rain = ferropoly::Formula::boolean(&ferropoly::Context::new().variable("rain"));
    /// let certain = &rain | &!&rain;
    /// ```
    pub fn boolean(variable: &Variable) -> Formula {
        variable.context.wrap_formula(logic::Formula::boolean(variable.var))
    }

    /// The conjunction, which is true if there are no operands.
    ///
    /// ```
    /// use ferropoly::{Context, Formula, SignCondition};
    /// let context = Context::new();
    /// let positive = |name| Formula::new(context.variable(name).into(), SignCondition::Greater);
    /// assert_eq!(Formula::all(["x", "y", "z"].map(positive)).operands().len(), 3);
    /// ```
    pub fn all(operands: impl IntoIterator<Item = Formula>) -> Formula {
        Formula::joined(&Vec::from_iter(operands), logic::Formula::all)
    }

    /// The disjunction, which is false if there are no operands.
    pub fn any(operands: impl IntoIterator<Item = Formula>) -> Formula {
        Formula::joined(&Vec::from_iter(operands), logic::Formula::any)
    }

    /// `!self | other`.
    #[must_use]
    pub fn implies(&self, other: &Formula) -> Formula {
        &!self | other
    }

    /// That both are true or both are false.
    #[must_use]
    pub fn iff(&self, other: &Formula) -> Formula {
        Formula::joined(&[self.clone(), other.clone()], |both| logic::Formula::new(Kind::Iff, both))
    }

    /// `then` where this one is true, and `otherwise` elsewhere.
    #[must_use]
    pub fn if_then_else(&self, then: &Formula, otherwise: &Formula) -> Formula {
        let operands = [self, then, otherwise].map(Formula::clone);
        Formula::joined(&operands, |operands| logic::Formula::new(Kind::Ite, operands))
    }

    /// That some values of the variables, as numbers or as truth values, make it true.
    ///
    /// ```
    /// use ferropoly::{Context, Formula, SignCondition};
    /// let context = Context::new();
    /// let root = Formula::new(context.parse("x^2 - a")?, SignCondition::Equal);
    /// assert_eq!(root.exists(&[context.variable("x")]).free_variables()?, [context.variable("a")]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    #[must_use]
    pub fn exists(&self, variables: &[Variable]) -> Formula {
        self.quantified(logic::Formula::exists, variables)
    }

    /// That all values of the variables make it true.
    #[must_use]
    pub fn forall(&self, variables: &[Variable]) -> Formula {
        self.quantified(logic::Formula::forall, variables)
    }

    /// Its context.
    pub fn context(&self) -> &Context {
        &self.context
    }

    /// What it is at the top.
    pub fn kind(&self) -> FormulaKind {
        self.public(self.core.kind())
    }

    /// Its operands, as they were given. To go through a whole formula use [`fold`](Formula::fold), which knows
    /// what is shared.
    pub fn operands(&self) -> Vec<Formula> {
        self.core.operands().iter().map(|operand| self.context.wrap_formula(operand.clone())).collect()
    }

    /// Its operand at this place, counted from 0.
    pub fn operand(&self, place: usize) -> Option<Formula> {
        self.core.operands().get(place).map(|operand| self.context.wrap_formula(operand.clone()))
    }

    /// Whether it has a quantifier anywhere.
    pub fn has_quantifiers(&self) -> bool {
        self.core.has_quantifiers()
    }

    /// The variables of its polynomials that no quantifier binds, in the order of their making.
    pub fn free_variables(&self) -> Result<Vec<Variable>, Error> {
        catch(|| self.variables(&self.core.free_variables().numbers))
    }

    /// The Boolean variables that no quantifier binds, in the order of their making.
    pub fn free_booleans(&self) -> Result<Vec<Variable>, Error> {
        catch(|| self.variables(&self.core.free_variables().booleans))
    }

    /// An equivalent formula without quantifiers, of plain sign conditions, and as short as a bounded search makes
    /// it. One that has no quantifiers is simplified.
    ///
    /// ```
    /// use ferropoly::{Context, Formula, SignCondition};
    /// let context = Context::new();
    /// let positive = Formula::new(context.parse("x^2 + b x + c")?, SignCondition::Greater);
    /// let condition = positive.forall(&[context.variable("x")]).eliminate()?;
    /// assert_eq!(condition.to_smtlib_term()?, "(> (* 4 c) (* b b))");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn eliminate(&self) -> Result<Formula, Error> {
        catch(|| self.context.require_integers().wrap_formula(logic::elimination::eliminate(&self.core)))
    }

    /// Gives each part a value from its kind and the values of its operands, and returns that of the whole. A
    /// shared part is visited once, and no depth of nesting exhausts the stack.
    ///
    /// ```
    /// use ferropoly::{Formula, SignCondition};
    /// let mut f = Formula::new("x".parse()?, SignCondition::Less);
    /// for _ in 0..40 {
    ///     f = &f & &f;
    /// }
    /// let leaves = f.fold(|_, operands: &[&u64]| operands.iter().copied().sum::<u64>().max(1))?;
    /// assert_eq!(leaves, 1 << 40);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn fold<T>(&self, mut value: impl FnMut(FormulaKind, &[&T]) -> T) -> Result<T, Error> {
        catch(|| self.core.fold(|node, operands| callback(|| value(self.public(node.kind()), operands))))
    }

    fn public(&self, kind: &Kind) -> FormulaKind {
        match kind {
            Kind::Constant(value) => FormulaKind::Constant(*value),
            Kind::Atom(p, condition) => {
                FormulaKind::Constraint(self.context.wrap(p.clone()), (*condition).into())
            }
            Kind::Boolean(var) => FormulaKind::Boolean(self.context.wrap_variable(*var)),
            Kind::Not => FormulaKind::Not,
            Kind::And => FormulaKind::And,
            Kind::Or => FormulaKind::Or,
            Kind::Iff => FormulaKind::Iff,
            Kind::Ite => FormulaKind::IfThenElse,
            Kind::Exists(vars) => FormulaKind::Exists(self.variables(vars)),
            Kind::Forall(vars) => FormulaKind::Forall(self.variables(vars)),
        }
    }

    fn variables(&self, vars: &[Var]) -> Vec<Variable> {
        vars.iter().map(|&var| self.context.wrap_variable(var)).collect()
    }

    fn quantified(
        &self,
        bind: fn(&[Var], logic::Formula) -> logic::Formula,
        variables: &[Variable],
    ) -> Formula {
        if self.core.size() == 0 {
            return self.clone();
        }
        let vars: Vec<Var> =
            or_panic(|| variables.iter().map(|variable| self.context.var(variable)).collect());
        self.context.wrap_formula(bind(&vars, self.core.clone()))
    }

    /// Reads the operands into the context of the largest, so that a long chain is not renamed again and again. If
    /// the others cannot go there, the first context that takes all will do.
    fn joined(operands: &[Formula], join: impl Fn(Vec<logic::Formula>) -> logic::Formula) -> Formula {
        let within = |home: &Formula| {
            let context =
                operands.iter().fold(home.context.clone(), |home, f| home.joined(&f.context).into_owned());
            context.wrap_formula(join(operands.iter().map(|f| context.import_formula(f)).collect()))
        };
        let Some(largest) = operands.iter().rev().max_by_key(|f| f.core.size()) else {
            return Context::new().wrap_formula(join(Vec::new()));
        };
        let mut homes = std::iter::once(largest).chain(operands);
        homes.find_map(|home| catch(|| within(home)).ok()).unwrap_or_else(|| or_panic(|| within(largest)))
    }
}

macro_rules! junction {
    ($name:ident, $method:ident, $join:path) => {
        impl $name for Formula {
            type Output = Formula;
            fn $method(self, other: Formula) -> Formula {
                Formula::joined(&[self, other], $join)
            }
        }

        impl $name for &Formula {
            type Output = Formula;
            fn $method(self, other: &Formula) -> Formula {
                self.clone().$method(other.clone())
            }
        }
    };
}
junction!(BitAnd, bitand, logic::Formula::all);
junction!(BitOr, bitor, logic::Formula::any);

impl Not for Formula {
    type Output = Formula;
    fn not(self) -> Formula {
        Formula { context: self.context, core: !self.core }
    }
}

impl Not for &Formula {
    type Output = Formula;
    fn not(self) -> Formula {
        !self.clone()
    }
}

/// Its parts, each with the places of its operands in the list.
impl fmt::Debug for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut parts = Vec::new();
        suspended(|| {
            self.core.fold(|node, operands: &[&usize]| {
                parts.push((self.public(node.kind()), Vec::from_iter(operands.iter().map(|&&place| place))));
                parts.len() - 1
            })
        });
        f.debug_tuple("Formula").field(&parts).finish()
    }
}
