/*
 * Single terms, for building and traversing polynomials.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"
#include "integer.h"

/**
 * `x^d`.
 */
typedef struct power_t {
  lp_variable_t x;
  size_t d;
} power_t;

/**
 * `a` times the first `n` powers of `p`. The monomial owns the array.
 */
typedef struct lp_monomial_t {
  lp_integer_t a;
  size_t n;
  size_t capacity;
  struct power_t *p;
} lp_monomial_t;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Constructs 0.
 */
void lp_monomial_construct(const lp_polynomial_context_t *_context, struct lp_monomial_t *out);

/**
 * Constructs a copy; if `sort`, with the powers from the top variable down.
 */
void lp_monomial_construct_copy(const lp_polynomial_context_t *context,
                                struct lp_monomial_t *out,
                                const struct lp_monomial_t *from,
                                int sort);

/**
 * Sets its coefficient.
 */
void lp_monomial_set_coefficient(const lp_polynomial_context_t *context,
                                 struct lp_monomial_t *monomial,
                                 const lp_integer_t *a);

/**
 * Frees its coefficient and its powers.
 */
void lp_monomial_destruct(struct lp_monomial_t *monomial);

/**
 * Makes it 0, with no powers.
 */
void lp_monomial_clear(const lp_polynomial_context_t *_context, struct lp_monomial_t *monomial);

/**
 * Like `lp_monomial_construct_copy`, for a constructed monomial.
 */
void lp_monomial_assign(const lp_polynomial_context_t *context,
                        struct lp_monomial_t *out,
                        const struct lp_monomial_t *from,
                        int sort);

/**
 * Appends `x^d`.
 */
void lp_monomial_push(struct lp_monomial_t *monomial, lp_variable_t x, size_t d);

/**
 * Removes the last power.
 */
void lp_monomial_pop(struct lp_monomial_t *monomial);

/**
 * The greatest common divisor, with its powers from the top variable down.
 */
void lp_monomial_gcd(const lp_polynomial_context_t *context,
                     struct lp_monomial_t *out,
                     const struct lp_monomial_t *first,
                     const struct lp_monomial_t *second);

/**
 * Prints it, such as `3*x^2y^1`.
 */
int lp_monomial_print(const lp_polynomial_context_t *context,
                      const struct lp_monomial_t *monomial,
                      FILE *stream);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
