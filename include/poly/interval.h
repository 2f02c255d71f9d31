/*
 * Non-empty intervals whose ends are values, and their arithmetic.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"
#include "value.h"

/**
 * How a first interval lies beside a second: by their upper ends, and by what they share.
 */
typedef enum lp_interval_cmp_t {
  /**
   * It ends first, and they are disjoint.
   */
  LP_INTERVAL_CMP_LT_NO_INTERSECT,
  /**
   * It starts and ends first, and they meet.
   */
  LP_INTERVAL_CMP_LT_WITH_INTERSECT,
  /**
   * It ends first, and lies within the second.
   */
  LP_INTERVAL_CMP_LT_WITH_INTERSECT_I1,
  /**
   * They end alike, and it starts first.
   */
  LP_INTERVAL_CMP_LEQ_WITH_INTERSECT_I2,
  /**
   * They are equal.
   */
  LP_INTERVAL_CMP_EQ,
  /**
   * They end alike, and it starts last.
   */
  LP_INTERVAL_CMP_GEQ_WITH_INTERSECT_I1,
  /**
   * It ends last, and holds the second.
   */
  LP_INTERVAL_CMP_GT_WITH_INTERSECT_I2,
  /**
   * It starts and ends last, and they meet.
   */
  LP_INTERVAL_CMP_GT_WITH_INTERSECT,
  /**
   * It ends last, and they are disjoint.
   */
  LP_INTERVAL_CMP_GT_NO_INTERSECT,
} lp_interval_cmp_t;

/**
 * An interval from `a` to `b`. A point is closed, and its `b` is not constructed.
 */
typedef struct lp_interval_struct {
  size_t a_open: 1;
  size_t b_open: 1;
  size_t is_point: 1;
  lp_value_t a;
  lp_value_t b;
} lp_interval_struct;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Constructs the interval from `a` to `b`, which must not be empty.
 */
void lp_interval_construct(lp_interval_t *out,
                           const lp_value_t *a,
                           int a_open,
                           const lp_value_t *b,
                           int b_open);

/**
 * Constructs the point 0.
 */
void lp_interval_construct_zero(lp_interval_t *out);

/**
 * Constructs a point.
 */
void lp_interval_construct_point(lp_interval_t *out, const lp_value_t *value);

/**
 * Constructs a copy.
 */
void lp_interval_construct_copy(lp_interval_t *out, const lp_interval_t *from);

/**
 * Constructs the whole line.
 */
void lp_interval_construct_full(lp_interval_t *out);

/**
 * The whole line, as a constant.
 */
const lp_interval_t *lp_interval_full(void);

/**
 * `out = from`.
 */
void lp_interval_assign(lp_interval_t *out, const lp_interval_t *from);

/**
 * Moves its lower end.
 */
void lp_interval_set_a(lp_interval_t *interval, const lp_value_t *a, int a_open);

/**
 * Moves its upper end.
 */
void lp_interval_set_b(lp_interval_t *interval, const lp_value_t *b, int b_open);

/**
 * Makes it the point `value`.
 */
void lp_interval_collapse_to(lp_interval_t *interval, const lp_value_t *value);

/**
 * Frees its ends.
 */
void lp_interval_destruct(lp_interval_t *interval);

/**
 * Exchanges them.
 */
void lp_interval_swap(lp_interval_t *first, lp_interval_t *second);

/**
 * Whether it holds `value`.
 */
int lp_interval_contains(const lp_interval_t *interval, const lp_value_t *value);

/**
 * Whether it holds an integer.
 */
int lp_interval_contains_int(const lp_interval_t *interval);

/**
 * How many integers it holds, up to `LONG_MAX`.
 */
long lp_interval_count_int(const lp_interval_t *interval);

/**
 * About the binary logarithm of its width; `INT_MIN` for a point and `INT_MAX` if it is unbounded.
 */
int lp_interval_size_approx(const lp_interval_t *interval);

/**
 * Prints it, such as `(-inf, 3]`, or `[3]` for a point. NULL is the whole line.
 */
int lp_interval_print(const lp_interval_t *interval, FILE *stream);

/**
 * What `lp_interval_print` prints, for the caller to free.
 */
char *lp_interval_to_string(const lp_interval_t *interval);

/**
 * Whether it is a point.
 */
int lp_interval_is_point(const lp_interval_t *interval);

/**
 * Whether it is the whole line.
 */
int lp_interval_is_full(const lp_interval_t *interval);

/**
 * The value of an interval that is a point, borrowed from it.
 */
const lp_value_t *lp_interval_get_point(const lp_interval_t *interval);

/**
 * Its lower end, borrowed from it.
 */
const lp_value_t *lp_interval_get_lower_bound(const lp_interval_t *interval);

/**
 * Its upper end, borrowed from it.
 */
const lp_value_t *lp_interval_get_upper_bound(const lp_interval_t *interval);

/**
 * A simple value in it, as `lp_value_get_value_between` picks.
 */
void lp_interval_pick_value(const lp_interval_t *interval, lp_value_t *out);

/**
 * -1, 0 or 1 as the first starts before, with or after the second.
 */
int lp_interval_cmp_lower_bounds(const lp_interval_t *first, const lp_interval_t *second);

/**
 * -1, 0 or 1 as the first ends before, with or after the second.
 */
int lp_interval_cmp_upper_bounds(const lp_interval_t *first, const lp_interval_t *second);

/**
 * 0 if it holds `value`, 1 if it lies above, and -1 if below.
 */
int lp_interval_cmp_value(const lp_interval_t *interval, const lp_value_t *value);

/**
 * How they lie.
 */
enum lp_interval_cmp_t lp_interval_cmp(const lp_interval_t *first, const lp_interval_t *second);

/**
 * How they lie. If they meet and `common` is not NULL, it becomes their intersection.
 */
enum lp_interval_cmp_t lp_interval_cmp_with_intersect(const lp_interval_t *first,
                                                      const lp_interval_t *second,
                                                      lp_interval_t *common);

/**
 * 0 if it holds 0, and otherwise the sign of its numbers.
 */
int lp_interval_sgn(const lp_interval_t *interval);

/**
 * An interval that holds the `n`-th power of each of its numbers; the least one if its ends are not
 * irrational.
 */
void lp_interval_pow(lp_interval_t *out, const lp_interval_t *interval, unsigned int n);

/**
 * Like `lp_interval_pow`, for the products.
 */
void lp_interval_mul(lp_interval_t *out, const lp_interval_t *first, const lp_interval_t *second);

/**
 * Like `lp_interval_pow`, for the sums.
 */
void lp_interval_add(lp_interval_t *out, const lp_interval_t *first, const lp_interval_t *second);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
