/*
 * Rationals whose denominator is a power of two.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"
#include "integer.h"

/**
 * `a / 2^n`, where `a` is odd unless `n` is zero.
 */
typedef struct lp_dyadic_rational_t {
  lp_integer_t a;
  unsigned long n;
} lp_dyadic_rational_t;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Constructs 0.
 */
void lp_dyadic_rational_construct(struct lp_dyadic_rational_t *out);

/**
 * Constructs `a / 2^n`.
 */
void lp_dyadic_rational_construct_from_int(struct lp_dyadic_rational_t *out, long a, unsigned long n);

/**
 * Constructs from an integer.
 */
void lp_dyadic_rational_construct_from_integer(struct lp_dyadic_rational_t *out, const lp_integer_t *a);

/**
 * Constructs the exact value of a finite double.
 */
void lp_dyadic_rational_construct_from_double(struct lp_dyadic_rational_t *out, double x);

/**
 * Constructs a copy.
 */
void lp_dyadic_rational_construct_copy(struct lp_dyadic_rational_t *out,
                                       const struct lp_dyadic_rational_t *from);

/**
 * `out = from`.
 */
void lp_dyadic_rational_assign(struct lp_dyadic_rational_t *out, const struct lp_dyadic_rational_t *from);

/**
 * `out = a / 2^n`.
 */
void lp_dyadic_rational_assign_int(struct lp_dyadic_rational_t *out, long a, unsigned long n);

/**
 * Frees its digits.
 */
void lp_dyadic_rational_destruct(struct lp_dyadic_rational_t *d);

/**
 * Prints it as a rational, such as `3/8`.
 */
int lp_dyadic_rational_print(const struct lp_dyadic_rational_t *d, FILE *stream);

/**
 * What `lp_dyadic_rational_print` prints, for the caller to free.
 */
char *lp_dyadic_rational_to_string(const struct lp_dyadic_rational_t *d);

/**
 * The nearest double.
 */
double lp_dyadic_rational_to_double(const struct lp_dyadic_rational_t *d);

/**
 * -1, 0 or 1.
 */
int lp_dyadic_rational_sgn(const struct lp_dyadic_rational_t *d);

/**
 * The sign of `a - b`.
 */
int lp_dyadic_rational_cmp(const struct lp_dyadic_rational_t *a, const struct lp_dyadic_rational_t *b);

/**
 * The sign of `a - b`.
 */
int lp_dyadic_rational_cmp_integer(const struct lp_dyadic_rational_t *a, const lp_integer_t *b);

/**
 * The sign of `a - b`.
 */
int lp_dyadic_rational_cmp_rational(const struct lp_dyadic_rational_t *a, const lp_rational_t *b);

/**
 * Exchanges them.
 */
void lp_dyadic_rational_swap(struct lp_dyadic_rational_t *a, struct lp_dyadic_rational_t *b);

/**
 * `out = a + b`.
 */
void lp_dyadic_rational_add(struct lp_dyadic_rational_t *out,
                            const struct lp_dyadic_rational_t *a,
                            const struct lp_dyadic_rational_t *b);

/**
 * `out = a + b`.
 */
void lp_dyadic_rational_add_integer(struct lp_dyadic_rational_t *out,
                                    const struct lp_dyadic_rational_t *a,
                                    const lp_integer_t *b);

/**
 * `out = a - b`.
 */
void lp_dyadic_rational_sub(struct lp_dyadic_rational_t *out,
                            const struct lp_dyadic_rational_t *a,
                            const struct lp_dyadic_rational_t *b);

/**
 * `out = -a`.
 */
void lp_dyadic_rational_neg(struct lp_dyadic_rational_t *out, const struct lp_dyadic_rational_t *a);

/**
 * `out = a * b`.
 */
void lp_dyadic_rational_mul(struct lp_dyadic_rational_t *out,
                            const struct lp_dyadic_rational_t *a,
                            const struct lp_dyadic_rational_t *b);

/**
 * `out = a * 2^n`.
 */
void lp_dyadic_rational_mul_2exp(struct lp_dyadic_rational_t *out,
                                 const struct lp_dyadic_rational_t *a,
                                 unsigned long n);

/**
 * `out = a^n`.
 */
void lp_dyadic_rational_pow(struct lp_dyadic_rational_t *out,
                            const struct lp_dyadic_rational_t *a,
                            unsigned long n);

/**
 * `out = a / 2^n`.
 */
void lp_dyadic_rational_div_2exp(struct lp_dyadic_rational_t *out,
                                 const struct lp_dyadic_rational_t *a,
                                 unsigned long n);

/**
 * Its numerator.
 */
void lp_dyadic_rational_get_num(const struct lp_dyadic_rational_t *d, lp_integer_t *out);

/**
 * Its denominator.
 */
void lp_dyadic_rational_get_den(const struct lp_dyadic_rational_t *d, lp_integer_t *out);

/**
 * Whether its denominator is 1.
 */
int lp_dyadic_rational_is_integer(const struct lp_dyadic_rational_t *d);

/**
 * Rounds up.
 */
void lp_dyadic_rational_ceiling(const struct lp_dyadic_rational_t *d, lp_integer_t *out);

/**
 * Rounds down.
 */
void lp_dyadic_rational_floor(const struct lp_dyadic_rational_t *d, lp_integer_t *out);

/**
 * A hash that equal integers, dyadics and rationals share.
 */
size_t lp_dyadic_rational_hash(const struct lp_dyadic_rational_t *d);

/**
 * As `lp_value_hash_approx`.
 */
size_t lp_dyadic_rational_hash_approx(const struct lp_dyadic_rational_t *d, unsigned int precision);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
