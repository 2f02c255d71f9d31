/*
 * Reading text.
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

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Reads a polynomial from UTF-8 text into `out`, in the context of `out`. A name stands for the first variable
 * that has it, and an unknown name adds a variable to the database, unless the text is refused.
 */
lpx_status_t lpx_polynomial_parse(const lpx_budget_t *budget,
                                  lp_polynomial_t *out,
                                  const char *text);

/**
 * Reads a univariate polynomial, with its ring if one follows in brackets, for the caller to delete.
 */
lpx_status_t lpx_upolynomial_parse(const lpx_budget_t *budget, lp_upolynomial_t **out, const char *text);

/**
 * Reads an integer, a fraction, a decimal, an infinity, or a root such as `<x^2 - 2, (1, 2)>`, into a
 * constructed value.
 */
lpx_status_t lpx_value_parse(const lpx_budget_t *budget, lp_value_t *out, const char *text);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
