/*
 * Sets of real numbers that are finite unions of intervals.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"
#include "sign_condition.h"

/**
 * What an intersection is: the first set, else the second, else a new one; or empty.
 */
typedef enum lp_feasibility_set_intersect_status_t {
  LP_FEASIBILITY_SET_INTERSECT_S1,
  LP_FEASIBILITY_SET_INTERSECT_S2,
  LP_FEASIBILITY_SET_NEW,
  LP_FEASIBILITY_SET_EMPTY,
} lp_feasibility_set_intersect_status_t;

/**
 * The intervals ascend, and neither meet nor touch. The set owns them. Its fields are for reading.
 */
typedef struct lp_feasibility_set_struct {
  size_t size;
  size_t capacity;
  lp_interval_t *intervals;
} lp_feasibility_set_struct;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The whole line, for the caller to delete.
 */
lp_feasibility_set_t *lp_feasibility_set_new_full(void);

/**
 * The empty set, for the caller to delete.
 */
lp_feasibility_set_t *lp_feasibility_set_new_empty(void);

/**
 * A copy, for the caller to delete.
 */
lp_feasibility_set_t *lp_feasibility_set_new_copy(const lp_feasibility_set_t *from);

/**
 * The set of one interval, for the caller to delete.
 */
lp_feasibility_set_t *lp_feasibility_set_new_from_interval(const lp_interval_t *interval);

/**
 * Frees it.
 */
void lp_feasibility_set_delete(lp_feasibility_set_t *set);

/**
 * `out = from`. The name is misspelt as in libpoly.
 */
void lp_feasibiliy_set_assign(lp_feasibility_set_t *out, const lp_feasibility_set_t *from);

/**
 * Exchanges them.
 */
void lp_feasibility_set_swap(lp_feasibility_set_t *first, lp_feasibility_set_t *second);

/**
 * Whether it is empty.
 */
int lp_feasibility_set_is_empty(const lp_feasibility_set_t *set);

/**
 * Whether it is the whole line.
 */
int lp_feasibility_set_is_full(const lp_feasibility_set_t *set);

/**
 * Whether it holds exactly one number.
 */
int lp_feasibility_set_is_point(const lp_feasibility_set_t *set);

/**
 * Whether it holds exactly one integer.
 */
int lp_feasibility_set_is_point_int(const lp_feasibility_set_t *set);

/**
 * How many integers it holds, up to `LONG_MAX`.
 */
long lp_feasibility_set_count_int(const lp_feasibility_set_t *set);

/**
 * Whether it holds `value`.
 */
int lp_feasibility_set_contains(const lp_feasibility_set_t *set, const lp_value_t *value);

/**
 * Whether it holds an integer.
 */
int lp_feasibility_set_contains_int(const lp_feasibility_set_t *set);

/**
 * A simple value of a non-empty set: an integer if it holds one, else a rational if it holds one, from the
 * widest interval that does.
 */
void lp_feasibility_set_pick_value(const lp_feasibility_set_t *set, lp_value_t *out);

/**
 * A simple value from the lowest interval of a non-empty set.
 */
void lp_feasibility_set_pick_first_value(const lp_feasibility_set_t *set, lp_value_t *out);

/**
 * The intersection, for the caller to delete.
 */
lp_feasibility_set_t *lp_feasibility_set_intersect(const lp_feasibility_set_t *first,
                                                   const lp_feasibility_set_t *second);

/**
 * The intersection, for the caller to delete, and what it is.
 */
lp_feasibility_set_t *lp_feasibility_set_intersect_with_status(const lp_feasibility_set_t *first,
                                                               const lp_feasibility_set_t *second,
                                                               enum lp_feasibility_set_intersect_status_t *status);

/**
 * Makes `set` the union of the two.
 */
void lp_feasibility_set_add(lp_feasibility_set_t *set, const lp_feasibility_set_t *other);

/**
 * Prints it, such as `{ (-inf, 0), [1] }`.
 */
int lp_feasibility_set_print(const lp_feasibility_set_t *set, FILE *stream);

/**
 * What `lp_feasibility_set_print` prints, for the caller to free.
 */
char *lp_feasibility_set_to_string(const lp_feasibility_set_t *set);

/**
 * The least interval that holds a non-empty set.
 */
void lp_feasibility_set_to_interval(const lp_feasibility_set_t *set, lp_interval_t *out);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
