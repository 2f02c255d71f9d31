//! SMT-LIB 2.6, for the reals and for prime fields. Texts are UTF-8.

use std::time::Duration;

use super::formula::lpx_formula_t;
use crate::SmtScript;
use crate::capi::raw::*;

/// A solver that takes SMT-LIB commands and gives the responses.
pub struct lpx_smt_script_t(SmtScript);

/// The conjunction of the assertions that stand at the end of a script, for the caller to delete. A name stands for
/// the first variable that has it, and an unknown name adds a variable to the database, unless the text is refused.
/// The ring of the context must be the integers, or for a finite field those modulo its order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_from_smtlib(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_formula_t,
    ctx: *const lp_polynomial_context_t,
    text: *const c_char,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let formula = Context::of(ctx).api().parse_smtlib(utf8(text)).or_raise();
        out.put(lpx_formula_t::boxed(ctx, &formula));
    })
}

/// A script that declares the free variables of a formula, asserts it and checks it, for the caller to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_to_smtlib(
    budget: *const lpx_budget_t,
    out: *mut *mut c_char,
    f: *const lpx_formula_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(f.view().formula().to_smtlib().or_raise().into_c()))
}

/// The formula as a term, for the caller to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_to_smtlib_term(
    budget: *const lpx_budget_t,
    out: *mut *mut c_char,
    f: *const lpx_formula_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(f.view().formula().to_smtlib_term().or_raise().into_c()))
}

/// A script without declarations or assertions, for the caller to delete. Each `check-sat` or elimination that takes
/// more than these milliseconds gets the response `unknown`; 0 sets no limit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_smt_script_new(milliseconds: u64) -> *mut lpx_smt_script_t {
    entry!({
        let mut script = SmtScript::new();
        script.set_timeout((milliseconds > 0).then(|| Duration::from_millis(milliseconds)));
        boxed(lpx_smt_script_t(script))
    })
}

/// Frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_smt_script_delete(script: *mut lpx_smt_script_t) {
    entry!(script.delete())
}

/// Carries out whole commands, and stores their responses for the caller to free. With any other status than
/// `LPX_DONE`, the commands before the one that failed have taken effect, and the others have not.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_smt_script_run(
    budget: *const lpx_budget_t,
    responses: *mut *mut c_char,
    script: *mut lpx_smt_script_t,
    commands: *const c_char,
) -> lpx_status_t {
    attempt!(budget, [responses], responses.put(script.edit().0.run(utf8(commands)).or_raise().into_c()))
}
