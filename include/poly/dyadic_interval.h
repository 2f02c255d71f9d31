/*
 * Non-empty intervals with dyadic ends.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"
#include "dyadic_rational.h"

/**
 * An interval from `a` to `b`. A point is closed, and its `b` is not constructed.
 */
typedef struct lp_dyadic_interval_struct {
  size_t a_open: 1;
  size_t b_open: 1;
  size_t is_point: 1;
  lp_dyadic_rational_t a;
  lp_dyadic_rational_t b;
} lp_dyadic_interval_struct;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Constructs the interval from `a` to `b`, which must not be empty.
 */
void lp_dyadic_interval_construct(lp_dyadic_interval_t *out,
                                  const lp_dyadic_rational_t *a,
                                  int a_open,
                                  const lp_dyadic_rational_t *b,
                                  int b_open);

/**
 * Constructs the point 0.
 */
void lp_dyadic_interval_construct_zero(lp_dyadic_interval_t *out);

/**
 * Constructs a copy.
 */
void lp_dyadic_interval_construct_copy(lp_dyadic_interval_t *out, const lp_dyadic_interval_t *from);

/**
 * Like `lp_dyadic_interval_construct`.
 */
void lp_dyadic_interval_construct_from_int(lp_dyadic_interval_t *out, long a, int a_open, long b, int b_open);

/**
 * Like `lp_dyadic_interval_construct`.
 */
void lp_dyadic_interval_construct_from_integer(lp_dyadic_interval_t *out,
                                               const lp_integer_t *a,
                                               int a_open,
                                               const lp_integer_t *b,
                                               int b_open);

/**
 * Constructs a point.
 */
void lp_dyadic_interval_construct_point(lp_dyadic_interval_t *out, const lp_dyadic_rational_t *d);

/**
 * Constructs the two halves of an interval that is no point. The flags say which half leaves out the
 * middle.
 */
void lp_dyadic_interval_construct_from_split(lp_dyadic_interval_t *left,
                                             lp_dyadic_interval_t *right,
                                             const lp_dyadic_interval_t *whole,
                                             int left_open,
                                             int right_open);

/**
 * Constructs the intersection of two intervals that meet.
 */
void lp_dyadic_interval_construct_intersection(lp_dyadic_interval_t *out,
                                               const lp_dyadic_interval_t *first,
                                               const lp_dyadic_interval_t *second);

/**
 * `out = from`.
 */
void lp_dyadic_interval_assign(lp_dyadic_interval_t *out, const lp_dyadic_interval_t *from);

/**
 * Frees its ends.
 */
void lp_dyadic_interval_destruct(lp_dyadic_interval_t *interval);

/**
 * Exchanges them.
 */
void lp_dyadic_interval_swap(lp_dyadic_interval_t *first, lp_dyadic_interval_t *second);

/**
 * Makes it the point `d`.
 */
void lp_dyadic_interval_collapse_to(lp_dyadic_interval_t *interval, const lp_dyadic_rational_t *d);

/**
 * Moves its lower end.
 */
void lp_dyadic_interval_set_a(lp_dyadic_interval_t *interval, const lp_dyadic_rational_t *a, int a_open);

/**
 * Moves its upper end.
 */
void lp_dyadic_interval_set_b(lp_dyadic_interval_t *interval, const lp_dyadic_rational_t *b, int b_open);

/**
 * Prints it, such as `(1/2, 3]`, or `[3]` for a point. NULL is the whole line.
 */
int lp_dyadic_interval_print(const lp_dyadic_interval_t *interval, FILE *stream);

/**
 * Whether they hold the same numbers.
 */
int lp_dyadic_interval_equals(const lp_dyadic_interval_t *first, const lp_dyadic_interval_t *second);

/**
 * Whether it holds `d`.
 */
int lp_dyadic_interval_contains_dyadic_rational(const lp_dyadic_interval_t *interval,
                                                const lp_dyadic_rational_t *d);

/**
 * Whether it holds 0.
 */
int lp_dyadic_interval_contains_zero(const lp_dyadic_interval_t *interval);

/**
 * 0 if it holds 0, and otherwise the sign of its numbers.
 */
int lp_dyadic_interval_sgn(const lp_dyadic_interval_t *interval);

/**
 * 0 if it holds `a`, 1 if it lies above, and -1 if below.
 */
int lp_dyadic_interval_cmp_integer(const lp_dyadic_interval_t *interval, const lp_integer_t *a);

/**
 * Like `lp_dyadic_interval_cmp_integer`.
 */
int lp_dyadic_interval_cmp_dyadic_rational(const lp_dyadic_interval_t *interval,
                                           const lp_dyadic_rational_t *d);

/**
 * Like `lp_dyadic_interval_cmp_integer`.
 */
int lp_dyadic_interval_cmp_rational(const lp_dyadic_interval_t *interval, const lp_rational_t *q);

/**
 * Whether they have no number in common.
 */
int lp_dyadic_interval_disjoint(const lp_dyadic_interval_t *first, const lp_dyadic_interval_t *second);

/**
 * Multiplies its ends by `2^n`.
 */
void lp_dyadic_interval_scale(lp_dyadic_interval_t *interval, int n);

/**
 * Whether it is a point.
 */
int lp_dyadic_interval_is_point(const lp_dyadic_interval_t *interval);

/**
 * The number of an interval that is a point, borrowed from it.
 */
const lp_dyadic_rational_t *lp_dyadic_interval_get_point(const lp_dyadic_interval_t *interval);

/**
 * The least `k` such that its width is below `2^k`; `INT_MIN` for a point.
 */
int lp_dyadic_interval_size(const lp_dyadic_interval_t *interval);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
