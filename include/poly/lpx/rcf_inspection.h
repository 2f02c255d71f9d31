/*
 * How a number of a real closed field is written.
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
#include "rcf.h"

/**
 * The kinds of extension, in the order in which a tower has them. A kind tells how a number is written, and not
 * its size: `1/eps` is of the infinitesimal kind.
 */
typedef enum lpx_rcf_kind_t {
  LPX_RCF_RATIONAL,
  LPX_RCF_TRANSCENDENTAL,
  LPX_RCF_INFINITESIMAL,
  LPX_RCF_ALGEBRAIC,
} lpx_rcf_kind_t;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The text of `a`, for the caller to free. With `compact`, roots are named, and each is defined once after the
 * value. With `html`, the text is HTML.
 */
lpx_status_t lpx_rcf_to_string(const lpx_budget_t *budget,
                               char **out,
                               const lpx_rcf_t *a,
                               int compact,
                               int html);

/**
 * The numerator and the positive denominator of `a`, each written without a division.
 */
lpx_status_t lpx_rcf_split(const lpx_budget_t *budget,
                           lpx_rcf_t **numerator,
                           lpx_rcf_t **denominator,
                           const lpx_rcf_t *a);

/**
 * The kind of the last extension that `a` is written with.
 */
lpx_status_t lpx_rcf_kind(const lpx_budget_t *budget, enum lpx_rcf_kind_t *out, const lpx_rcf_t *a);

/**
 * How many extensions of its kind the field made before that one. `a` must not be of the rational kind.
 */
lpx_status_t lpx_rcf_extension_index(const lpx_budget_t *budget, size_t *out, const lpx_rcf_t *a);

/**
 * The name of that extension, which must be a transcendental or an infinitesimal, for the caller to free.
 */
lpx_status_t lpx_rcf_extension_name(const lpx_budget_t *budget, char **out, const lpx_rcf_t *a);

/**
 * The number that this extension adjoined.
 */
lpx_status_t lpx_rcf_extension_generator(const lpx_budget_t *budget, lpx_rcf_t **out, const lpx_rcf_t *a);

/**
 * The defining polynomial of that extension, which must be algebraic, from the constant up. It is square-free,
 * but need not be minimal, and may shrink to a factor later. The caller frees it with `lpx_rcf_array_delete`.
 */
lpx_status_t lpx_rcf_defining_polynomial(const lpx_budget_t *budget,
                                         lpx_rcf_t ***coefficients,
                                         size_t *size,
                                         const lpx_rcf_t *a);

/**
 * Assigns to two constructed values the ends, rational or infinite, of an open interval that holds that root.
 */
lpx_status_t lpx_rcf_interval(const lpx_budget_t *budget,
                              lp_value_t *lower,
                              lp_value_t *upper,
                              const lpx_rcf_t *a);

/**
 * The number of sign conditions that tell that root from the others in its interval.
 */
lpx_status_t lpx_rcf_sign_conditions_size(const lpx_budget_t *budget, size_t *out, const lpx_rcf_t *a);

/**
 * One of those conditions: the sign at the root of a polynomial, which the caller frees with
 * `lpx_rcf_array_delete`.
 */
lpx_status_t lpx_rcf_sign_condition(const lpx_budget_t *budget,
                                    int *sign,
                                    lpx_rcf_t ***coefficients,
                                    size_t *size,
                                    const lpx_rcf_t *a,
                                    size_t index);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
