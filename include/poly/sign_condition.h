/*
 * Conditions on the sign of a number.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"

typedef enum lp_sign_condition_enum {
  LP_SGN_LT_0,
  LP_SGN_LE_0,
  LP_SGN_EQ_0,
  LP_SGN_NE_0,
  LP_SGN_GT_0,
  LP_SGN_GE_0,
} lp_sign_condition_t;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Whether a number with the sign of `sign` meets the condition.
 */
int lp_sign_condition_consistent(lp_sign_condition_t condition, int sign);

/**
 * Whether every number in the interval meets the condition.
 */
int lp_sign_condition_consistent_interval(lp_sign_condition_t condition, const lp_interval_t *interval);

/**
 * The condition that holds where this one does not.
 */
lp_sign_condition_t lp_sign_condition_negate(lp_sign_condition_t condition);

/**
 * Whether the condition has a meaning in a finite ring: `== 0` and `!= 0` do.
 */
int lp_sign_condition_Zp_valid(lp_sign_condition_t condition);

/**
 * Prints it, such as `<= 0`.
 */
int lp_sign_condition_print(lp_sign_condition_t condition, FILE *stream);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
