/*
 * Non-empty intervals with rational ends.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"
#include "rational.h"

/**
 * An interval from `a` to `b`. A point is closed, and its `b` is not constructed.
 */
typedef struct lp_rational_interval_struct {
  size_t a_open: 1;
  size_t b_open: 1;
  size_t is_point: 1;
  lp_rational_t a;
  lp_rational_t b;
} lp_rational_interval_struct;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Constructs the interval from `a` to `b`, which must not be empty.
 */
void lp_rational_interval_construct(lp_rational_interval_t *out,
                                    const lp_rational_t *a,
                                    int a_open,
                                    const lp_rational_t *b,
                                    int b_open);

/**
 * Constructs the point 0.
 */
void lp_rational_interval_construct_zero(lp_rational_interval_t *out);

/**
 * Constructs a point.
 */
void lp_rational_interval_construct_point(lp_rational_interval_t *out, const lp_rational_t *q);

/**
 * Constructs a copy.
 */
void lp_rational_interval_construct_copy(lp_rational_interval_t *out, const lp_rational_interval_t *from);

/**
 * Like `lp_rational_interval_construct`.
 */
void lp_rational_interval_construct_from_dyadic(lp_rational_interval_t *out,
                                                const lp_dyadic_rational_t *a,
                                                int a_open,
                                                const lp_dyadic_rational_t *b,
                                                int b_open);

/**
 * Constructs a copy of a dyadic interval.
 */
void lp_rational_interval_construct_from_dyadic_interval(lp_rational_interval_t *out,
                                                         const lp_dyadic_interval_t *from);

/**
 * Like `lp_rational_interval_construct`.
 */
void lp_rational_interval_construct_from_int(lp_rational_interval_t *out,
                                             long a,
                                             int a_open,
                                             long b,
                                             int b_open);

/**
 * Like `lp_rational_interval_construct`.
 */
void lp_rational_interval_construct_from_integer(lp_rational_interval_t *out,
                                                 const lp_integer_t *a,
                                                 int a_open,
                                                 const lp_integer_t *b,
                                                 int b_open);

/**
 * `out = from`.
 */
void lp_rational_interval_assign(lp_rational_interval_t *out, const lp_rational_interval_t *from);

/**
 * Frees its ends.
 */
void lp_rational_interval_destruct(lp_rational_interval_t *interval);

/**
 * Exchanges them.
 */
void lp_rational_interval_swap(lp_rational_interval_t *first, lp_rational_interval_t *second);

/**
 * Prints it, such as `(1/3, 3]`, or `[3]` for a point. NULL is the whole line.
 */
int lp_rational_interval_print(const lp_rational_interval_t *interval, FILE *stream);

/**
 * Whether it holds `a`.
 */
int lp_rational_interval_contains_integer(const lp_rational_interval_t *interval, const lp_integer_t *a);

/**
 * Whether it holds `d`.
 */
int lp_rational_interval_contains_dyadic_rational(const lp_rational_interval_t *interval,
                                                  const lp_dyadic_rational_t *d);

/**
 * Whether it holds `q`.
 */
int lp_rational_interval_contains_rational(const lp_rational_interval_t *interval, const lp_rational_t *q);

/**
 * Whether it holds `a`.
 */
int lp_rational_interval_contains_algebraic_number(const lp_rational_interval_t *interval,
                                                   const lp_algebraic_number_t *a);

/**
 * Whether it holds `value`.
 */
int lp_rational_interval_contains_value(const lp_rational_interval_t *interval, const lp_value_t *value);

/**
 * Whether it holds 0.
 */
int lp_rational_interval_contains_zero(const lp_rational_interval_t *interval);

/**
 * 0 if it holds 0, and otherwise the sign of its numbers.
 */
int lp_rational_interval_sgn(const lp_rational_interval_t *interval);

/**
 * Whether it is a point.
 */
int lp_rational_interval_is_point(const lp_rational_interval_t *interval);

/**
 * The number of an interval that is a point, borrowed from it.
 */
const lp_rational_t *lp_rational_interval_get_point(const lp_rational_interval_t *interval);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
