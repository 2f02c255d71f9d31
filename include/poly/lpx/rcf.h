/*
 * Real closed fields with infinitesimals and transcendentals: numbers, arithmetic and order.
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

/**
 * The real closure of the rationals with any transcendentals and infinitesimals. Threads may share it.
 */
typedef struct lpx_rcf_field_struct lpx_rcf_field_t;

/**
 * An immutable number of such a field, which threads may share. Each one that a function returns or stores is
 * new, for the caller to delete. Numbers of different fields in one call are an invalid argument.
 */
typedef struct lpx_rcf_struct lpx_rcf_t;

/**
 * Assigns bounds on a transcendental to two constructed rationals. They should be about `2^-bits` apart, and must
 * close in on it as `bits` grows. Returns 0, or else the call that asked ends with `LPX_INVALID_ARGUMENT`.
 */
typedef int (*lpx_rcf_enclose_f)(lp_rational_t *lower, lp_rational_t *upper, uint64_t bits, void *data);

/**
 * Frees the data of a transcendental.
 */
typedef void (*lpx_rcf_release_f)(void *data);

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * A new field, for the caller to delete.
 */
lpx_rcf_field_t *lpx_rcf_field_new(void);

/**
 * Frees the handle. The numbers of the field stay valid.
 */
void lpx_rcf_field_delete(lpx_rcf_field_t *field);

/**
 * Frees a number. Does nothing for NULL.
 */
void lpx_rcf_delete(lpx_rcf_t *a);

/**
 * Frees an array of numbers from this library, and those of its entries that are not NULL.
 */
void lpx_rcf_array_delete(lpx_rcf_t **numbers, size_t size);

/**
 * A copy, which costs a few reference counts.
 */
lpx_rcf_t *lpx_rcf_new_copy(const lpx_rcf_t *a);

/**
 * An integer.
 */
lpx_rcf_t *lpx_rcf_new_int(const lpx_rcf_field_t *field, long value);

/**
 * A rational.
 */
lpx_rcf_t *lpx_rcf_new_rational(const lpx_rcf_field_t *field, const lp_rational_t *value);

/**
 * The number pi.
 */
lpx_rcf_t *lpx_rcf_new_pi(const lpx_rcf_field_t *field);

/**
 * Euler's number, which is taken to be algebraically independent of pi.
 */
lpx_rcf_t *lpx_rcf_new_e(const lpx_rcf_field_t *field);

/**
 * A positive number that is smaller than every positive number made so far. The name is copied.
 */
lpx_rcf_t *lpx_rcf_new_infinitesimal(const lpx_rcf_field_t *field, const char *name);

/**
 * A real number that `enclose` defines. The name is copied. `release`, unless it is NULL, receives `data` once the
 * last number that depends on this one is deleted. Both run on whichever threads use those numbers.
 * The caller promises that the number is transcendental over the field's other transcendentals. If it is not,
 * answers may be those for a number very close to it, and only a budget ends the search for the sign of a zero.
 */
lpx_rcf_t *lpx_rcf_new_transcendental(const lpx_rcf_field_t *field,
                                      const char *name,
                                      lpx_rcf_enclose_f enclose,
                                      lpx_rcf_release_f release,
                                      void *data);

/**
 * The number of a finite value.
 */
lpx_status_t lpx_rcf_from_value(const lpx_budget_t *budget,
                                lpx_rcf_t **out,
                                const lpx_rcf_field_t *field,
                                const lp_value_t *value);

/**
 * Reads a finite number as `lpx_value_parse` does.
 */
lpx_status_t lpx_rcf_parse(const lpx_budget_t *budget,
                           lpx_rcf_t **out,
                           const lpx_rcf_field_t *field,
                           const char *text);

/**
 * Assigns to a constructed value the real algebraic number that `a` equals, however it is written. If there is
 * none, the value gets the type `LP_VALUE_NONE`.
 */
lpx_status_t lpx_rcf_to_value(const lpx_budget_t *budget,
                              lp_value_t *out,
                              const lpx_rcf_t *a);

/**
 * The distinct roots, ascending, of the nonzero polynomial with `size` coefficients from the constant up. The
 * caller frees them with `lpx_rcf_array_delete`.
 */
lpx_status_t lpx_rcf_roots(const lpx_budget_t *budget,
                           lpx_rcf_t ***roots,
                           size_t *roots_size,
                           lpx_rcf_t *const *coefficients,
                           size_t size);

/**
 * `a + b`.
 */
lpx_status_t lpx_rcf_add(const lpx_budget_t *budget, lpx_rcf_t **out, const lpx_rcf_t *a, const lpx_rcf_t *b);

/**
 * `a - b`.
 */
lpx_status_t lpx_rcf_sub(const lpx_budget_t *budget, lpx_rcf_t **out, const lpx_rcf_t *a, const lpx_rcf_t *b);

/**
 * `a * b`.
 */
lpx_status_t lpx_rcf_mul(const lpx_budget_t *budget, lpx_rcf_t **out, const lpx_rcf_t *a, const lpx_rcf_t *b);

/**
 * `a / b`, for a nonzero `b`.
 */
lpx_status_t lpx_rcf_div(const lpx_budget_t *budget, lpx_rcf_t **out, const lpx_rcf_t *a, const lpx_rcf_t *b);

/**
 * `-a`.
 */
lpx_status_t lpx_rcf_neg(const lpx_budget_t *budget, lpx_rcf_t **out, const lpx_rcf_t *a);

/**
 * `1 / a`, for a nonzero `a`.
 */
lpx_status_t lpx_rcf_inv(const lpx_budget_t *budget, lpx_rcf_t **out, const lpx_rcf_t *a);

/**
 * `a` to the power `k`, which may be negative. The zeroth power of every number is 1.
 */
lpx_status_t lpx_rcf_pow(const lpx_budget_t *budget, lpx_rcf_t **out, const lpx_rcf_t *a, int k);

/**
 * The `k`-th root that has the sign of `a`. A negative number has only odd roots.
 */
lpx_status_t lpx_rcf_root(const lpx_budget_t *budget, lpx_rcf_t **out, const lpx_rcf_t *a, unsigned int k);

/**
 * The sign: -1, 0 or 1.
 */
lpx_status_t lpx_rcf_sgn(const lpx_budget_t *budget, int *out, const lpx_rcf_t *a);

/**
 * The sign of `a - b`: -1, 0 or 1.
 */
lpx_status_t lpx_rcf_cmp(const lpx_budget_t *budget, int *out, const lpx_rcf_t *a, const lpx_rcf_t *b);

/**
 * Whether `a` is larger in size than every real number.
 */
lpx_status_t lpx_rcf_is_infinite(const lpx_budget_t *budget, int *out, const lpx_rcf_t *a);

/**
 * Whether `a` is not zero, yet smaller in size than every positive real number.
 */
lpx_status_t lpx_rcf_is_infinitesimal(const lpx_budget_t *budget, int *out, const lpx_rcf_t *a);

/**
 * Assigns to two constructed rationals the neighbouring multiples of `2^-bits` with `lower <= a < upper`, for a
 * finite `a`.
 */
lpx_status_t lpx_rcf_enclose(const lpx_budget_t *budget,
                             lp_rational_t *lower,
                             lp_rational_t *upper,
                             const lpx_rcf_t *a,
                             unsigned long bits);

/**
 * The nearest double; an infinity for an infinite number.
 */
lpx_status_t lpx_rcf_to_double(const lpx_budget_t *budget, double *out, const lpx_rcf_t *a);

/**
 * A finite number with this many digits after the point, truncated towards zero, for the caller to free.
 */
lpx_status_t lpx_rcf_to_decimal(const lpx_budget_t *budget,
                                char **out,
                                const lpx_rcf_t *a,
                                unsigned int digits);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
