/*
 * Integers, which are GMP's, and the rings that they are reduced in. A function that takes a ring reads its
 * operands modulo the modulus and gives a result between the ring's `lb` and `ub`.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"

/**
 * The integers modulo `M`. Its fields are for reading.
 */
typedef struct lp_int_ring_t {
  size_t ref_count;
  /**
   * As given to `lp_int_ring_create`.
   */
  int is_prime;
  lp_integer_t M;
  /**
   * The least representative, `-floor((M - 1) / 2)`.
   */
  lp_integer_t lb;
  /**
   * The greatest representative, `floor(M / 2)`.
   */
  lp_integer_t ub;
} lp_int_ring_t;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The ring of all integers. It is NULL.
 */
extern struct lp_int_ring_t *lp_Z;

/**
 * A new ring with a positive modulus. The caller holds one reference to it.
 */
struct lp_int_ring_t *lp_int_ring_create(const lp_integer_t *modulus, int is_prime);

/**
 * Takes one more reference. Does nothing for `lp_Z`.
 */
void lp_int_ring_attach(struct lp_int_ring_t *ring);

/**
 * Gives up one reference; the last one frees the ring. Does nothing for `lp_Z`.
 */
void lp_int_ring_detach(struct lp_int_ring_t *ring);

/**
 * Whether the moduli are equal.
 */
int lp_int_ring_equal(const struct lp_int_ring_t *first, const struct lp_int_ring_t *second);

/**
 * Prints `Z`, or such as `Z mod 7`.
 */
int lp_int_ring_print(const struct lp_int_ring_t *ring, FILE *stream);

/**
 * What `lp_int_ring_print` prints, for the caller to free.
 */
char *lp_int_ring_to_string(const struct lp_int_ring_t *ring);

/**
 * Constructs 0.
 */
void lp_integer_construct(lp_integer_t *out);

/**
 * Constructs from a rational, which must be an integer.
 */
void lp_integer_construct_from_rational(const struct lp_int_ring_t *ring,
                                        lp_integer_t *out,
                                        const lp_rational_t *q);

/**
 * Constructs from a `long`.
 */
void lp_integer_construct_from_int(const struct lp_int_ring_t *ring, lp_integer_t *out, long x);

/**
 * Constructs from digits, as `mpz_set_str` reads them.
 */
void lp_integer_construct_from_string(const struct lp_int_ring_t *ring,
                                      lp_integer_t *out,
                                      const char *text,
                                      int base);

/**
 * Constructs a copy.
 */
void lp_integer_construct_copy(const struct lp_int_ring_t *ring, lp_integer_t *out, const lp_integer_t *from);

/**
 * `out = from`.
 */
void lp_integer_assign(const struct lp_int_ring_t *ring, lp_integer_t *out, const lp_integer_t *from);

/**
 * `out = x`.
 */
void lp_integer_assign_int(const struct lp_int_ring_t *ring, lp_integer_t *out, long x);

/**
 * Frees its digits.
 */
void lp_integer_destruct(lp_integer_t *a);

/**
 * Prints it in decimal.
 */
int lp_integer_print(const lp_integer_t *a, FILE *stream);

/**
 * The length of its absolute value in bits; 1 for zero.
 */
size_t lp_integer_bits(const lp_integer_t *a);

/**
 * Prints a matrix that is stored by rows, each entry right-aligned in four places.
 */
int lp_integer_print_matrix(const lp_integer_t *entries, size_t rows, size_t columns, FILE *stream);

/**
 * Its decimal digits, for the caller to free.
 */
char *lp_integer_to_string(const lp_integer_t *a);

/**
 * Whether it fits a `long`.
 */
int lp_integer_fits_int(const lp_integer_t *a);

/**
 * It as a `long`; if it does not fit, its sign and low bits.
 */
long lp_integer_to_int(const lp_integer_t *a);

/**
 * The nearest double.
 */
double lp_integer_to_double(const lp_integer_t *a);

/**
 * Nonzero if it is a probable prime, as `mpz_probab_prime_p` answers.
 */
int lp_integer_is_prime(const lp_integer_t *a);

/**
 * Whether it is zero in the ring.
 */
int lp_integer_is_zero(const struct lp_int_ring_t *ring, const lp_integer_t *a);

/**
 * Whether it is its own representative.
 */
int lp_integer_in_ring(const struct lp_int_ring_t *ring, const lp_integer_t *a);

/**
 * The sign of its representative.
 */
int lp_integer_sgn(const struct lp_int_ring_t *ring, const lp_integer_t *a);

/**
 * The sign of the difference of the representatives.
 */
int lp_integer_cmp(const struct lp_int_ring_t *ring, const lp_integer_t *a, const lp_integer_t *b);

/**
 * Like `lp_integer_cmp`.
 */
int lp_integer_cmp_int(const struct lp_int_ring_t *ring, const lp_integer_t *a, long b);

/**
 * Whether `b` is a multiple of `a` in the ring.
 */
int lp_integer_divides(const struct lp_int_ring_t *ring, const lp_integer_t *a, const lp_integer_t *b);

/**
 * Exchanges them.
 */
void lp_integer_swap(lp_integer_t *a, lp_integer_t *b);

/**
 * `a += 1`.
 */
void lp_integer_inc(const struct lp_int_ring_t *ring, lp_integer_t *a);

/**
 * `a -= 1`.
 */
void lp_integer_dec(const struct lp_int_ring_t *ring, lp_integer_t *a);

/**
 * `out = a + b`.
 */
void lp_integer_add(const struct lp_int_ring_t *ring,
                    lp_integer_t *out,
                    const lp_integer_t *a,
                    const lp_integer_t *b);

/**
 * `out = a - b`.
 */
void lp_integer_sub(const struct lp_int_ring_t *ring,
                    lp_integer_t *out,
                    const lp_integer_t *a,
                    const lp_integer_t *b);

/**
 * `out = -a`.
 */
void lp_integer_neg(const struct lp_int_ring_t *ring, lp_integer_t *out, const lp_integer_t *a);

/**
 * `out = |a|`.
 */
void lp_integer_abs(const struct lp_int_ring_t *ring, lp_integer_t *out, const lp_integer_t *a);

/**
 * `out = 1 / a`, which must exist.
 */
void lp_integer_inv(const struct lp_int_ring_t *ring, lp_integer_t *out, const lp_integer_t *a);

/**
 * `out = a * b`.
 */
void lp_integer_mul(const struct lp_int_ring_t *ring,
                    lp_integer_t *out,
                    const lp_integer_t *a,
                    const lp_integer_t *b);

/**
 * `out = a * b`.
 */
void lp_integer_mul_int(const struct lp_int_ring_t *ring, lp_integer_t *out, const lp_integer_t *a, long b);

/**
 * `out = a * 2^n`.
 */
void lp_integer_mul_pow2(const struct lp_int_ring_t *ring,
                         lp_integer_t *out,
                         const lp_integer_t *a,
                         unsigned int n);

/**
 * `out = a^n`.
 */
void lp_integer_pow(const struct lp_int_ring_t *ring,
                    lp_integer_t *out,
                    const lp_integer_t *a,
                    unsigned int n);

/**
 * The square root of a non-negative number, rounded down.
 */
void lp_integer_sqrt_Z(lp_integer_t *out, const lp_integer_t *a);

/**
 * `sum += a * b`.
 */
void lp_integer_add_mul(const struct lp_int_ring_t *ring,
                        lp_integer_t *sum,
                        const lp_integer_t *a,
                        const lp_integer_t *b);

/**
 * `sum += a * b`.
 */
void lp_integer_add_mul_int(const struct lp_int_ring_t *ring,
                            lp_integer_t *sum,
                            const lp_integer_t *a,
                            int b);

/**
 * `sum -= a * b`.
 */
void lp_integer_sub_mul(const struct lp_int_ring_t *ring,
                        lp_integer_t *sum,
                        const lp_integer_t *a,
                        const lp_integer_t *b);

/**
 * A number with `out * b = a`, which must exist.
 */
void lp_integer_div_exact(const struct lp_int_ring_t *ring,
                          lp_integer_t *out,
                          const lp_integer_t *a,
                          const lp_integer_t *b);

/**
 * `a / b`, rounded towards zero.
 */
void lp_integer_div_Z(lp_integer_t *out, const lp_integer_t *a, const lp_integer_t *b);

/**
 * The remainder of `lp_integer_div_Z`, which has the sign of `a`.
 */
void lp_integer_rem_Z(lp_integer_t *out, const lp_integer_t *a, const lp_integer_t *b);

/**
 * `lp_integer_div_Z` and `lp_integer_rem_Z` at once.
 */
void lp_integer_div_rem_Z(lp_integer_t *quotient,
                          lp_integer_t *remainder,
                          const lp_integer_t *a,
                          const lp_integer_t *b);

/**
 * `lp_integer_div_rem_Z` by `2^n`.
 */
void lp_integer_div_rem_pow2_Z(lp_integer_t *quotient,
                               lp_integer_t *remainder,
                               const lp_integer_t *a,
                               unsigned int n);

/**
 * The non-negative greatest common divisor.
 */
void lp_integer_gcd_Z(lp_integer_t *out, const lp_integer_t *a, const lp_integer_t *b);

/**
 * The non-negative least common multiple.
 */
void lp_integer_lcm_Z(lp_integer_t *out, const lp_integer_t *a, const lp_integer_t *b);

/**
 * A hash that equal integers, dyadics and rationals share.
 */
size_t lp_integer_hash(const lp_integer_t *a);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
