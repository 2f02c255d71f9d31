/*
 * Values: a number in one of four representations, an infinity, or none. Arithmetic gives its result the later
 * representation of its operands, in the order of `lp_value_type_t`.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"
#include "integer.h"
#include "rational.h"
#include "dyadic_rational.h"
#include "algebraic_number.h"

typedef enum lp_value_type_t {
  LP_VALUE_NONE,
  LP_VALUE_INTEGER,
  LP_VALUE_DYADIC_RATIONAL,
  LP_VALUE_RATIONAL,
  LP_VALUE_ALGEBRAIC,
  LP_VALUE_PLUS_INFINITY,
  LP_VALUE_MINUS_INFINITY,
} lp_value_type_t;

typedef union lp_value_union_t {
  lp_integer_t z;
  lp_rational_t q;
  lp_dyadic_rational_t dy_q;
  lp_algebraic_number_t a;
} lp_value_union_t;

/**
 * The type tells which field of the union is constructed. A value may be moved with `memcpy`.
 */
typedef struct lp_value_struct {
  lp_value_type_t type;
  union lp_value_union_t value;
} lp_value_struct;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Constructs from a copy of `data`, which has the type that `kind` names. For none and the infinities it
 * is ignored.
 */
void lp_value_construct(lp_value_t *out, lp_value_type_t kind, const void *data);

/**
 * Constructs the integer 0.
 */
void lp_value_construct_zero(lp_value_t *out);

/**
 * Constructs an integer.
 */
void lp_value_construct_int(lp_value_t *out, long x);

/**
 * Constructs none, which owns nothing.
 */
void lp_value_construct_none(lp_value_t *out);

/**
 * None, as a constant.
 */
const lp_value_t *lp_value_none(void);

/**
 * Minus infinity, as a constant.
 */
const lp_value_t *lp_value_minus_infinity(void);

/**
 * Plus infinity, as a constant.
 */
const lp_value_t *lp_value_plus_infinity(void);

/**
 * Constructs a copy.
 */
void lp_value_construct_copy(lp_value_t *out, const lp_value_t *from);

/**
 * Like `lp_value_construct`, for the caller to delete.
 */
lp_value_t *lp_value_new(lp_value_type_t kind, const void *data);

/**
 * A copy, for the caller to delete.
 */
lp_value_t *lp_value_new_copy(const lp_value_t *from);

/**
 * Frees what it holds.
 */
void lp_value_destruct(lp_value_t *value);

/**
 * Destructs and frees it.
 */
void lp_value_delete(lp_value_t *value);

/**
 * `lp_value_hash_approx` with precision 0.
 */
size_t lp_value_hash(const lp_value_t *value);

/**
 * A hash of the value rounded down to a multiple of `2^-precision`. Equal numbers share it in every
 * representation.
 */
size_t lp_value_hash_approx(const lp_value_t *value, unsigned int precision);

/**
 * `out = from`.
 */
void lp_value_assign(lp_value_t *out, const lp_value_t *from);

/**
 * Makes it the integer 0.
 */
void lp_value_assign_zero(lp_value_t *out);

/**
 * Like `lp_value_construct`, for a constructed value.
 */
void lp_value_assign_raw(lp_value_t *out, lp_value_type_t kind, const void *data);

/**
 * Exchanges them.
 */
void lp_value_swap(lp_value_t *a, lp_value_t *b);

/**
 * The point if the finite value is rational, and otherwise an open interval of width `2^-20` around it.
 */
void lp_value_approximate(const lp_value_t *value, lp_rational_interval_t *out);

/**
 * -1, 0 or 1 as `a` is below, equal to or above `b`. None compares only with none.
 */
int lp_value_cmp(const lp_value_t *a, const lp_value_t *b);

/**
 * `lp_value_cmp` for `qsort`.
 */
int lp_value_cmp_void(const void *a, const void *b);

/**
 * The sign of `a - q`.
 */
int lp_value_cmp_rational(const lp_value_t *a, const lp_rational_t *q);

/**
 * Prints it as its type does, or `+inf`, `-inf` or `<null>`.
 */
int lp_value_print(const lp_value_t *value, FILE *stream);

/**
 * What `lp_value_print` prints, for the caller to free.
 */
char *lp_value_to_string(const lp_value_t *value);

/**
 * -1, 0 or 1.
 */
int lp_value_sgn(const lp_value_t *value);

/**
 * Whether it is a rational number, in any representation.
 */
int lp_value_is_rational(const lp_value_t *value);

/**
 * Whether it is an integer, in any representation.
 */
int lp_value_is_integer(const lp_value_t *value);

/**
 * Whether it is one of the infinities.
 */
int lp_value_is_infinity(const lp_value_t *value);

/**
 * Rounds a finite value down.
 */
void lp_value_floor(const lp_value_t *value, lp_integer_t *out);

/**
 * Rounds a finite value up.
 */
void lp_value_ceiling(const lp_value_t *value, lp_integer_t *out);

/**
 * A rational value as a rational.
 */
void lp_value_get_rational(const lp_value_t *value, lp_rational_t *out);

/**
 * The numerator of a rational value.
 */
void lp_value_get_num(const lp_value_t *value, lp_integer_t *out);

/**
 * The denominator of a rational value.
 */
void lp_value_get_den(const lp_value_t *value, lp_integer_t *out);

/**
 * A simple value between `a` and `b`, which come in either order: an integer near the middle if there is
 * one, and otherwise the dyadic strictly between them with the least denominator.
 */
void lp_value_get_value_between(const lp_value_t *a,
                                int a_strict,
                                const lp_value_t *b,
                                int b_strict,
                                lp_value_t *out);

/**
 * About the binary logarithm of the positive `upper - lower`; `INT_MAX` if that is infinite.
 */
int lp_value_get_distance_size_approx(const lp_value_t *lower, const lp_value_t *upper);

/**
 * The nearest double; 0 for none.
 */
double lp_value_to_double(const lp_value_t *value);

/**
 * `out = a + b`. Opposite infinities have no sum.
 */
void lp_value_add(lp_value_t *out, const lp_value_t *a, const lp_value_t *b);

/**
 * `out = a - b`.
 */
void lp_value_sub(lp_value_t *out, const lp_value_t *a, const lp_value_t *b);

/**
 * `out = -a`.
 */
void lp_value_neg(lp_value_t *out, const lp_value_t *a);

/**
 * `out = a * b`. Zero and an infinity have no product.
 */
void lp_value_mul(lp_value_t *out, const lp_value_t *a, const lp_value_t *b);

/**
 * `out = 1 / a`; 0 for an infinity.
 */
void lp_value_inv(lp_value_t *out, const lp_value_t *a);

/**
 * `out = a / b`.
 */
void lp_value_div(lp_value_t *out, const lp_value_t *a, const lp_value_t *b);

/**
 * `out = a^n`.
 */
void lp_value_pow(lp_value_t *out, const lp_value_t *a, unsigned int n);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
