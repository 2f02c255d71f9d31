/*
 * Rationals, which are GMP's, in lowest terms.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"
#include "integer.h"
#include "dyadic_rational.h"

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Constructs 0.
 */
void lp_rational_construct(lp_rational_t *out);

/**
 * Constructs a quotient.
 */
void lp_rational_construct_from_div(lp_rational_t *out,
                                    const lp_integer_t *numerator,
                                    const lp_integer_t *denominator);

/**
 * Constructs a quotient.
 */
void lp_rational_construct_from_int(lp_rational_t *out, long numerator, unsigned long denominator);

/**
 * Constructs from an integer.
 */
void lp_rational_construct_from_integer(lp_rational_t *out, const lp_integer_t *a);

/**
 * Constructs the exact value of a finite double.
 */
void lp_rational_construct_from_double(lp_rational_t *out, double x);

/**
 * Constructs from a dyadic.
 */
void lp_rational_construct_from_dyadic(lp_rational_t *out, const lp_dyadic_rational_t *d);

/**
 * Constructs a copy.
 */
void lp_rational_construct_copy(lp_rational_t *out, const lp_rational_t *from);

/**
 * `out = from`.
 */
void lp_rational_assign(lp_rational_t *out, const lp_rational_t *from);

/**
 * `out = numerator / denominator`.
 */
void lp_rational_assign_int(lp_rational_t *out, long numerator, unsigned long denominator);

/**
 * Frees its digits.
 */
void lp_rational_destruct(lp_rational_t *q);

/**
 * Prints it, such as `-1/3` or `2`.
 */
int lp_rational_print(const lp_rational_t *q, FILE *stream);

/**
 * What `lp_rational_print` prints, for the caller to free.
 */
char *lp_rational_to_string(const lp_rational_t *q);

/**
 * The nearest double.
 */
double lp_rational_to_double(const lp_rational_t *q);

/**
 * -1, 0 or 1.
 */
int lp_rational_sgn(const lp_rational_t *q);

/**
 * The sign of `a - b`.
 */
int lp_rational_cmp(const lp_rational_t *a, const lp_rational_t *b);

/**
 * The sign of `a - b`.
 */
int lp_rational_cmp_dyadic_rational(const lp_rational_t *a, const lp_dyadic_rational_t *b);

/**
 * The sign of `a - b`.
 */
int lp_rational_cmp_integer(const lp_rational_t *a, const lp_integer_t *b);

/**
 * Exchanges them.
 */
void lp_rational_swap(lp_rational_t *a, lp_rational_t *b);

/**
 * `out = a + b`.
 */
void lp_rational_add(lp_rational_t *out, const lp_rational_t *a, const lp_rational_t *b);

/**
 * `out = a + b`.
 */
void lp_rational_add_integer(lp_rational_t *out, const lp_rational_t *a, const lp_integer_t *b);

/**
 * `out = a - b`.
 */
void lp_rational_sub(lp_rational_t *out, const lp_rational_t *a, const lp_rational_t *b);

/**
 * `out = -a`.
 */
void lp_rational_neg(lp_rational_t *out, const lp_rational_t *a);

/**
 * `out = 1 / a`.
 */
void lp_rational_inv(lp_rational_t *out, const lp_rational_t *a);

/**
 * `out = a * b`.
 */
void lp_rational_mul(lp_rational_t *out, const lp_rational_t *a, const lp_rational_t *b);

/**
 * `out = a * 2^n`.
 */
void lp_rational_mul_2exp(lp_rational_t *out, const lp_rational_t *a, unsigned int n);

/**
 * `out = a^n`.
 */
void lp_rational_pow(lp_rational_t *out, const lp_rational_t *a, unsigned int n);

/**
 * `out = a / b`.
 */
void lp_rational_div(lp_rational_t *out, const lp_rational_t *a, const lp_rational_t *b);

/**
 * `out = a / 2^n`.
 */
void lp_rational_div_2exp(lp_rational_t *out, const lp_rational_t *a, unsigned int n);

/**
 * Its numerator.
 */
void lp_rational_get_num(const lp_rational_t *q, lp_integer_t *out);

/**
 * Its denominator, which is positive.
 */
void lp_rational_get_den(const lp_rational_t *q, lp_integer_t *out);

/**
 * Whether its denominator is 1.
 */
int lp_rational_is_integer(const lp_rational_t *q);

/**
 * Rounds up.
 */
void lp_rational_ceiling(const lp_rational_t *q, lp_integer_t *out);

/**
 * Rounds down.
 */
void lp_rational_floor(const lp_rational_t *q, lp_integer_t *out);

/**
 * A hash that equal integers, dyadics and rationals share.
 */
size_t lp_rational_hash(const lp_rational_t *q);

/**
 * As `lp_value_hash_approx`.
 */
size_t lp_rational_hash_approx(const lp_rational_t *q, unsigned int precision);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
