//! Formulas and quantifier elimination.
//!
//! A formula shares its parts with those that it was made from, so a copy or a conjunction takes constant time, and
//! no change to one formula affects another. The formulas of one call must have compatible contexts.

use crate::capi::raw::*;
use crate::{Formula, FormulaKind, Variable};

/// Constraints and Boolean variables under connectives and quantifiers. It keeps its context alive.
pub struct lpx_formula_t {
    context: Attached<lp_polynomial_context_t>,
    formula: Formula,
}

/// What a formula is at the top.
#[repr(C)]
pub enum lpx_formula_kind_t {
    LPX_FORMULA_FALSE,
    LPX_FORMULA_TRUE,
    LPX_FORMULA_CONSTRAINT,
    LPX_FORMULA_BOOLEAN,
    LPX_FORMULA_NOT,
    /// Of two or more operands.
    LPX_FORMULA_AND,
    /// Of two or more operands.
    LPX_FORMULA_OR,
    LPX_FORMULA_IFF,
    LPX_FORMULA_IF_THEN_ELSE,
    LPX_FORMULA_EXISTS,
    LPX_FORMULA_FORALL,
}

const NO_BUDGET: *const lpx_budget_t = std::ptr::null();

impl lpx_formula_t {
    /// A formula in the variables of `ctx`, for the caller to delete.
    pub(super) unsafe fn boxed(ctx: *const lp_polynomial_context_t, formula: &Formula) -> *mut lpx_formula_t {
        // SAFETY: it is a context.
        unsafe {
            let context = Context::of(ctx).api();
            let formula = context.wrap_formula(context.import_formula(formula));
            boxed(lpx_formula_t { context: Attached::new(ctx), formula })
        }
    }

    pub(super) fn context(&self) -> &Context {
        // SAFETY: it keeps its context alive.
        unsafe { Context::of(self.context.pointer()) }
    }

    pub(super) fn formula(&self) -> &Formula {
        &self.formula
    }

    /// The formula, whose context must be compatible with this one.
    pub(super) fn within(&self, context: &Context) -> &Formula {
        require(context.is_compatible(self.context()), "the formulas have different contexts");
        &self.formula
    }

    fn sibling(&self, formula: Formula) -> *mut lpx_formula_t {
        boxed(lpx_formula_t { context: self.context.clone(), formula })
    }

    fn variables(&self, variables: &[lp_variable_t]) -> Vec<Variable> {
        variables.iter().map(|&x| self.context().variable(x)).collect()
    }
}

/// Replaces the formula of `f` by what `change` makes of it.
unsafe fn replace(f: *mut lpx_formula_t, change: impl FnOnce(&lpx_formula_t) -> Formula) {
    // SAFETY: it is a formula, and the operands, which may be the same one, are read before it changes.
    unsafe {
        let changed = change(f.view());
        f.edit().formula = changed;
    }
}

/// The constraint that the sign of a polynomial meets a condition, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_new(
    out: *mut *mut lpx_formula_t,
    p: *const lp_polynomial_t,
    condition: lp_sign_condition_t,
) -> lpx_status_t {
    attempt!(NO_BUDGET, [out], {
        let formula = Formula::new(p.view().to_api(), sign_condition_of(condition));
        out.put(lpx_formula_t::boxed(p.view().context_pointer(), &formula));
    })
}

/// The formula that is always true, or never, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_new_constant(
    ctx: *const lp_polynomial_context_t,
    value: c_int,
) -> *mut lpx_formula_t {
    entry!(lpx_formula_t::boxed(ctx, &Formula::constant(value != 0)))
}

/// A Boolean variable, for the caller to delete. Its truth has nothing to do with its value in a polynomial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_new_boolean(
    out: *mut *mut lpx_formula_t,
    ctx: *const lp_polynomial_context_t,
    x: lp_variable_t,
) -> lpx_status_t {
    attempt!(
        NO_BUDGET,
        [out],
        out.put(lpx_formula_t::boxed(ctx, &Formula::boolean(&Context::of(ctx).variable(x))))
    )
}

/// A copy, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_new_copy(f: *const lpx_formula_t) -> *mut lpx_formula_t {
    entry!(f.view().sibling(f.view().formula.clone()))
}

/// Frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_delete(f: *mut lpx_formula_t) {
    entry!(f.delete())
}

/// Replaces it by its negation.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_not(f: *mut lpx_formula_t) {
    entry!({
        let formula = &mut f.edit().formula;
        *formula = !&*formula;
    })
}

/// Replaces `f` by its conjunction with `g`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_and(f: *mut lpx_formula_t, g: *const lpx_formula_t) -> lpx_status_t {
    attempt!(NO_BUDGET, [f], replace(f, |f| &f.formula & g.view().within(f.context())))
}

/// Replaces `f` by its disjunction with `g`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_or(f: *mut lpx_formula_t, g: *const lpx_formula_t) -> lpx_status_t {
    attempt!(NO_BUDGET, [f], replace(f, |f| &f.formula | g.view().within(f.context())))
}

/// Replaces `f` by the formula that `f` and `g` are both true or both false.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_iff(f: *mut lpx_formula_t, g: *const lpx_formula_t) -> lpx_status_t {
    attempt!(NO_BUDGET, [f], replace(f, |f| f.formula.iff(g.view().within(f.context()))))
}

/// Replaces `f` by the formula that is `then` where `f` is true, and `otherwise` elsewhere.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_if_then_else(
    f: *mut lpx_formula_t,
    then: *const lpx_formula_t,
    otherwise: *const lpx_formula_t,
) -> lpx_status_t {
    attempt!(
        NO_BUDGET,
        [f],
        replace(f, |f| f
            .formula
            .if_then_else(then.view().within(f.context()), otherwise.view().within(f.context())))
    )
}

/// Replaces it by the formula that some values of the variables, as numbers or as truth values, make it true.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_exists(
    f: *mut lpx_formula_t,
    variables: *const lp_variable_t,
    count: usize,
) -> lpx_status_t {
    attempt!(NO_BUDGET, [f], replace(f, |f| f.formula.exists(&f.variables(variables.items(count)))))
}

/// Replaces it by the formula that all values of the variables make it true.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_forall(
    f: *mut lpx_formula_t,
    variables: *const lp_variable_t,
    count: usize,
) -> lpx_status_t {
    attempt!(NO_BUDGET, [f], replace(f, |f| f.formula.forall(&f.variables(variables.items(count)))))
}

/// An equivalent formula without quantifiers, for the caller to delete. It has only conjunctions and disjunctions of
/// constraints and of Boolean variables or their negations, and is as short as a bounded search makes it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_eliminate(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_formula_t,
    f: *const lpx_formula_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(f.view().sibling(f.view().formula.eliminate().or_raise())))
}

/// What it is at the top.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_kind(f: *const lpx_formula_t) -> lpx_formula_kind_t {
    use lpx_formula_kind_t::*;
    entry!(match f.view().formula.kind() {
        FormulaKind::Constant(false) => LPX_FORMULA_FALSE,
        FormulaKind::Constant(true) => LPX_FORMULA_TRUE,
        FormulaKind::Constraint(..) => LPX_FORMULA_CONSTRAINT,
        FormulaKind::Boolean(_) => LPX_FORMULA_BOOLEAN,
        FormulaKind::Not => LPX_FORMULA_NOT,
        FormulaKind::And => LPX_FORMULA_AND,
        FormulaKind::Or => LPX_FORMULA_OR,
        FormulaKind::Iff => LPX_FORMULA_IFF,
        FormulaKind::IfThenElse => LPX_FORMULA_IF_THEN_ELSE,
        FormulaKind::Exists(_) => LPX_FORMULA_EXISTS,
        FormulaKind::Forall(_) => LPX_FORMULA_FORALL,
    })
}

/// Its operand at this place, counted from 0, for the caller to delete; or NULL past the last.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_operand(f: *const lpx_formula_t, place: usize) -> *mut lpx_formula_t {
    entry!(f.view().formula.operand(place).map_or(std::ptr::null_mut(), |operand| f.view().sibling(operand)))
}

/// Stores the polynomial of a constraint in a constructed one, and its condition.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_constraint(
    p: *mut lp_polynomial_t,
    condition: *mut lp_sign_condition_t,
    f: *const lpx_formula_t,
) -> lpx_status_t {
    attempt!(NO_BUDGET, [p, condition], {
        let FormulaKind::Constraint(own, relation) = f.view().formula.kind() else {
            invalid("the formula is no constraint")
        };
        store(p, f.view().context().export(&own));
        condition.put(condition_code(relation.into()));
    })
}

/// The variables that a quantifier binds, or the one that a Boolean variable is. It stores at most `capacity` of
/// them, and returns how many there are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_own_variables(
    variables: *mut lp_variable_t,
    capacity: usize,
    f: *const lpx_formula_t,
) -> usize {
    entry!({
        let own = match f.view().formula.kind() {
            FormulaKind::Exists(bound) | FormulaKind::Forall(bound) => bound,
            FormulaKind::Boolean(variable) => vec![variable],
            _ => Vec::new(),
        };
        own.iter().take(capacity).enumerate().for_each(|(place, x)| variables.add(place).put(x.index()));
        own.len()
    })
}
