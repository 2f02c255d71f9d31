/*
 * SMT-LIB 2.6, for the reals and for prime fields. Texts are UTF-8.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "../polynomial.h"
#include "../upolynomial.h"
#include "../upolynomial_factors.h"
#include "../feasibility_set.h"
#include "../feasibility_set_int.h"
#include "../rational_interval.h"
#include "budget.h"
#include "formula.h"

/**
 * A solver that takes SMT-LIB commands and gives the responses.
 */
typedef struct lpx_smt_script_t lpx_smt_script_t;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The conjunction of the assertions that stand at the end of a script, for the caller to delete. A name stands for
 * the first variable that has it, and an unknown name adds a variable to the database, unless the text is refused.
 * The ring of the context must be the integers, or for a finite field those modulo its order.
 */
lpx_status_t lpx_formula_from_smtlib(const lpx_budget_t *budget,
                                     lpx_formula_t **out,
                                     const lp_polynomial_context_t *ctx,
                                     const char *text);

/**
 * A script that declares the free variables of a formula, asserts it and checks it, for the caller to free.
 */
lpx_status_t lpx_formula_to_smtlib(const lpx_budget_t *budget, char **out, const lpx_formula_t *f);

/**
 * The formula as a term, for the caller to free.
 */
lpx_status_t lpx_formula_to_smtlib_term(const lpx_budget_t *budget, char **out, const lpx_formula_t *f);

/**
 * A script without declarations or assertions, for the caller to delete. Each `check-sat` or elimination that takes
 * more than these milliseconds gets the response `unknown`; 0 sets no limit.
 */
struct lpx_smt_script_t *lpx_smt_script_new(uint64_t milliseconds);

/**
 * Frees it.
 */
void lpx_smt_script_delete(struct lpx_smt_script_t *script);

/**
 * Carries out whole commands, and stores their responses for the caller to free. With any other status than
 * `LPX_DONE`, the commands before the one that failed have taken effect, and the others have not.
 */
lpx_status_t lpx_smt_script_run(const lpx_budget_t *budget,
                                char **responses,
                                struct lpx_smt_script_t *script,
                                const char *commands);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
