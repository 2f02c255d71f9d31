/*
 * Assignments of values, and of intervals, to variables. Each holds a reference to its database.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"
#include "value.h"

/**
 * The assignment owns its array. Its fields are for reading.
 */
typedef struct lp_assignment_struct {
  /**
   * The length of `values`. Higher ids have no value.
   */
  size_t size;
  /**
   * By id; none where a variable has no value.
   */
  lp_value_t *values;
  const lp_variable_db_t* var_db;
} lp_assignment_struct;

/**
 * The assignment owns its arrays. Its fields are for reading.
 */
typedef struct lp_interval_assignment_struct {
  /**
   * The length of both arrays.
   */
  size_t size;
  /**
   * By id. An interval counts only while its timestamp is the current one.
   */
  lp_interval_t *intervals;
  size_t *timestamps;
  const lp_variable_db_t* var_db;
  size_t timestamp;
} lp_interval_assignment_struct;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Constructs an empty assignment.
 */
void lp_assignment_construct(lp_assignment_t *out, const lp_variable_db_t *db);

/**
 * An empty assignment, for the caller to delete.
 */
lp_assignment_t *lp_assignment_new(const lp_variable_db_t *db);

/**
 * Frees its values.
 */
void lp_assignment_destruct(lp_assignment_t *assignment);

/**
 * Destructs and frees it.
 */
void lp_assignment_delete(lp_assignment_t *assignment);

/**
 * Prints it, such as `[x -> 1, y -> 1/2]`.
 */
int lp_assignment_print(const lp_assignment_t *assignment, FILE *stream);

/**
 * What `lp_assignment_print` prints, for the caller to free.
 */
char *lp_assignment_to_string(const lp_assignment_t *assignment);

/**
 * Gives a variable a copy of the value; NULL takes its value away.
 */
void lp_assignment_set_value(lp_assignment_t *assignment, lp_variable_t x, const lp_value_t *value);

/**
 * The value of a variable, or none. It is borrowed until the assignment next changes.
 */
const lp_value_t *lp_assignment_get_value(const lp_assignment_t *assignment, lp_variable_t x);

/**
 * `lp_value_approximate` of the value of a variable.
 */
void lp_assignment_get_value_approx(const lp_assignment_t *assignment,
                                    lp_variable_t x,
                                    lp_rational_interval_t *out);

/**
 * Whether the variable has a value.
 */
int lp_assignment_is_set(const lp_assignment_t *assignment, lp_variable_t x);

/**
 * Whether all its values have the type `LP_VALUE_INTEGER`.
 */
int lp_assignment_is_integer(const lp_assignment_t *assignment);

/**
 * Whether no variable has a value.
 */
int lp_assignment_is_empty(const lp_assignment_t *assignment);

/**
 * As `lp_polynomial_sgn`.
 */
int lp_assignment_sgn(const lp_assignment_t *assignment, const lp_polynomial_t *p);

/**
 * Constructs an assignment of the whole line to every variable.
 */
void lp_interval_assignment_construct(lp_interval_assignment_t *out, const lp_variable_db_t *db);

/**
 * Like `lp_interval_assignment_construct`, for the caller to delete.
 */
lp_interval_assignment_t *lp_interval_assignment_new(const lp_variable_db_t *db);

/**
 * Frees its intervals.
 */
void lp_interval_assignment_destruct(lp_interval_assignment_t *assignment);

/**
 * Destructs and frees it.
 */
void lp_interval_assignment_delete(lp_interval_assignment_t *assignment);

/**
 * Prints the intervals that were set, such as `[x -> (0, 1]]`.
 */
int lp_interval_assignment_print(const lp_interval_assignment_t *assignment, FILE *stream);

/**
 * What `lp_interval_assignment_print` prints, for the caller to free.
 */
char *lp_interval_assignment_to_string(const lp_interval_assignment_t *assignment);

/**
 * Gives a variable a copy of the interval; NULL is the whole line.
 */
void lp_interval_assignment_set_interval(lp_interval_assignment_t *assignment,
                                         lp_variable_t x,
                                         const lp_interval_t *interval);

/**
 * The interval of a variable. It is borrowed until the assignment next changes.
 */
const lp_interval_t *lp_interval_assignment_get_interval(const lp_interval_assignment_t *assignment,
                                                         lp_variable_t x);

/**
 * Gives every variable the whole line again, in constant time.
 */
void lp_interval_assignment_reset(lp_interval_assignment_t *assignment);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
