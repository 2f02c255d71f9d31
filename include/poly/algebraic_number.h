/*
 * Real algebraic numbers. Only the functions named `refine`, `restore_interval` and `hash_approx` change a
 * number's interval.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"
#include "dyadic_interval.h"

/**
 * The only root of `f` in the open interval `I`, which holds no integer; or if `f` is NULL, the point `I`. The
 * number owns `f`. Its fields are for reading.
 */
typedef struct lp_algebraic_number_struct {
  lp_upolynomial_t *f;
  lp_dyadic_interval_t I;
  /**
   * The signs of `f` at the two ends.
   */
  int sgn_at_a;
  int sgn_at_b;
} lp_algebraic_number_struct;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Constructs the root of `f` in an interval over which `f` changes its sign; of several, the one that bisection
 * finds. Takes over `f`.
 */
void lp_algebraic_number_construct(lp_algebraic_number_t *out,
                                   lp_upolynomial_t *f,
                                   const lp_dyadic_interval_t *interval);

/**
 * Constructs 0.
 */
void lp_algebraic_number_construct_zero(lp_algebraic_number_t *out);

/**
 * Constructs 1.
 */
void lp_algebraic_number_construct_one(lp_algebraic_number_t *out);

/**
 * Constructs a copy.
 */
void lp_algebraic_number_construct_copy(lp_algebraic_number_t *out, const lp_algebraic_number_t *from);

/**
 * Constructs from an integer.
 */
void lp_algebraic_number_construct_from_integer(lp_algebraic_number_t *out, const lp_integer_t *a);

/**
 * Constructs from a dyadic.
 */
void lp_algebraic_number_construct_from_dyadic_rational(lp_algebraic_number_t *out,
                                                        const lp_dyadic_rational_t *d);

/**
 * Constructs from a rational.
 */
void lp_algebraic_number_construct_from_rational(lp_algebraic_number_t *out, const lp_rational_t *q);

/**
 * Frees its polynomial and its interval.
 */
void lp_algebraic_number_destruct(lp_algebraic_number_t *a);

/**
 * Exchanges them.
 */
void lp_algebraic_number_swap(lp_algebraic_number_t *a, lp_algebraic_number_t *b);

/**
 * -1, 0 or 1.
 */
int lp_algebraic_number_sgn(const lp_algebraic_number_t *a);

/**
 * The sign of `a - b`.
 */
int lp_algebraic_number_cmp(const lp_algebraic_number_t *a, const lp_algebraic_number_t *b);

/**
 * The sign of `a - b`.
 */
int lp_algebraic_number_cmp_integer(const lp_algebraic_number_t *a, const lp_integer_t *b);

/**
 * The sign of `a - b`.
 */
int lp_algebraic_number_cmp_dyadic_rational(const lp_algebraic_number_t *a, const lp_dyadic_rational_t *b);

/**
 * The sign of `a - b`.
 */
int lp_algebraic_number_cmp_rational(const lp_algebraic_number_t *a, const lp_rational_t *b);

/**
 * `lp_algebraic_number_cmp` for `qsort`.
 */
int lp_algebraic_number_cmp_void(const void *a, const void *b);

/**
 * Prints it, such as `<1*x^2 + (-2), (5/4, 3/2)>`, or `3/2` for a point.
 */
int lp_algebraic_number_print(const lp_algebraic_number_t *a, FILE *stream);

/**
 * What `lp_algebraic_number_print` prints, for the caller to free.
 */
char *lp_algebraic_number_to_string(const lp_algebraic_number_t *a);

/**
 * The nearest double.
 */
double lp_algebraic_number_to_double(const lp_algebraic_number_t *a);

/**
 * The number if it is rational, and otherwise a dyadic just below, within an absolute and a relative
 * `2^-100`.
 */
void lp_algebraic_number_to_rational(const lp_algebraic_number_t *a, lp_rational_t *out);

/**
 * The middle of its interval.
 */
void lp_algebraic_number_get_dyadic_midpoint(const lp_algebraic_number_t *a, lp_dyadic_rational_t *out);

/**
 * The middle of its interval.
 */
void lp_algebraic_number_get_rational_midpoint(const lp_algebraic_number_t *a, lp_rational_t *out);

/**
 * Halves its interval.
 */
void lp_algebraic_number_refine(lp_algebraic_number_t *a);

/**
 * Halves its interval, and so writes to it.
 */
void lp_algebraic_number_refine_const(const lp_algebraic_number_t *a);

/**
 * Gives it back an interval that it had before.
 */
void lp_algebraic_number_restore_interval(lp_algebraic_number_t *a, const lp_dyadic_interval_t *interval);

/**
 * Gives it back an interval that it had before, and so writes to it.
 */
void lp_algebraic_number_restore_interval_const(const lp_algebraic_number_t *a,
                                                const lp_dyadic_interval_t *interval);

/**
 * `out = a + b`. Like all arithmetic, it gives the result its minimal polynomial.
 */
void lp_algebraic_number_add(lp_algebraic_number_t *out,
                             const lp_algebraic_number_t *a,
                             const lp_algebraic_number_t *b);

/**
 * `out = a - b`.
 */
void lp_algebraic_number_sub(lp_algebraic_number_t *out,
                             const lp_algebraic_number_t *a,
                             const lp_algebraic_number_t *b);

/**
 * `out = -a`.
 */
void lp_algebraic_number_neg(lp_algebraic_number_t *out, const lp_algebraic_number_t *a);

/**
 * `out = a * b`.
 */
void lp_algebraic_number_mul(lp_algebraic_number_t *out,
                             const lp_algebraic_number_t *a,
                             const lp_algebraic_number_t *b);

/**
 * `out = 1 / a`.
 */
void lp_algebraic_number_inv(lp_algebraic_number_t *out, const lp_algebraic_number_t *a);

/**
 * `out = a / b`.
 */
void lp_algebraic_number_div(lp_algebraic_number_t *out,
                             const lp_algebraic_number_t *a,
                             const lp_algebraic_number_t *b);

/**
 * `out = a^n`.
 */
void lp_algebraic_number_pow(lp_algebraic_number_t *out, const lp_algebraic_number_t *a, unsigned int n);

/**
 * The non-negative `n`-th root of a non-negative number, or the odd root of a negative one.
 */
void lp_algebraic_number_positive_root(lp_algebraic_number_t *out,
                                       const lp_algebraic_number_t *a,
                                       unsigned int n);

/**
 * Whether it is rational. The answer is exact.
 */
int lp_algebraic_number_is_rational(const lp_algebraic_number_t *a);

/**
 * Whether it is an integer.
 */
int lp_algebraic_number_is_integer(const lp_algebraic_number_t *a);

/**
 * Rounds up.
 */
void lp_algebraic_number_ceiling(const lp_algebraic_number_t *a, lp_integer_t *out);

/**
 * Rounds down.
 */
void lp_algebraic_number_floor(const lp_algebraic_number_t *a, lp_integer_t *out);

/**
 * As `lp_value_hash_approx`. It also narrows an irrational number's interval to `precision` bits, and so writes
 * to it. The models that Yices prints show that interval.
 */
size_t lp_algebraic_number_hash_approx(const lp_algebraic_number_t *a,
                                       unsigned int precision);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
