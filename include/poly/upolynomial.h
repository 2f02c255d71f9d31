/*
 * Univariate polynomials over a ring, to which each holds a reference. Every polynomial that a function returns
 * is new, for the caller to delete. Operands must be over the same ring.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"
#include "integer.h"
#include "rational.h"
#include "interval.h"

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * `f(-x)`.
 */
lp_upolynomial_t *lp_upolynomial_subst_x_neg(const lp_upolynomial_t *f);

/**
 * Makes it `f(x^n)`.
 */
void lp_upolynomial_subst_x_pow_in_place(lp_upolynomial_t *f, size_t n);

/**
 * Makes it `x^degree * f(1/x)`.
 */
void lp_upolynomial_reverse_in_place(lp_upolynomial_t *f);

/**
 * The `g` with `f(x) = g(x^n)`, which must exist.
 */
lp_upolynomial_t *lp_upolynomial_div_degrees(const lp_upolynomial_t *f, size_t n);

/**
 * `-f`.
 */
lp_upolynomial_t *lp_upolynomial_neg(const lp_upolynomial_t *f);

/**
 * Makes it `-f`.
 */
void lp_upolynomial_neg_in_place(lp_upolynomial_t *f);

/**
 * Its exact quotient by its leading coefficient; zero for zero.
 */
lp_upolynomial_t *lp_upolynomial_make_monic(const lp_upolynomial_t *f);

/**
 * Makes it monic, as `lp_upolynomial_make_monic` does.
 */
void lp_upolynomial_make_monic_in_place(lp_upolynomial_t *f);

/**
 * `f + g`.
 */
lp_upolynomial_t *lp_upolynomial_add(const lp_upolynomial_t *f, const lp_upolynomial_t *g);

/**
 * `f - g`.
 */
lp_upolynomial_t *lp_upolynomial_sub(const lp_upolynomial_t *f, const lp_upolynomial_t *g);

/**
 * `f * g`.
 */
lp_upolynomial_t *lp_upolynomial_mul(const lp_upolynomial_t *f, const lp_upolynomial_t *g);

/**
 * `f * c`.
 */
lp_upolynomial_t *lp_upolynomial_mul_c(const lp_upolynomial_t *f, const lp_integer_t *c);

/**
 * `f^n`, where `n` is not negative.
 */
lp_upolynomial_t *lp_upolynomial_pow(const lp_upolynomial_t *f, long n);

/**
 * Its derivative.
 */
lp_upolynomial_t *lp_upolynomial_derivative(const lp_upolynomial_t *f);

/**
 * Whether `f` is a multiple of `divisor` over their ring.
 */
int lp_upolynomial_divides(const lp_upolynomial_t *divisor, const lp_upolynomial_t *f);

/**
 * The quotient of `lp_upolynomial_div_rem_exact`.
 */
lp_upolynomial_t *lp_upolynomial_div_exact(const lp_upolynomial_t *f, const lp_upolynomial_t *divisor);

/**
 * The quotient by a constant that divides every coefficient.
 */
lp_upolynomial_t *lp_upolynomial_div_exact_c(const lp_upolynomial_t *f, const lp_integer_t *c);

/**
 * The remainder of `lp_upolynomial_div_rem_exact`.
 */
lp_upolynomial_t *lp_upolynomial_rem_exact(const lp_upolynomial_t *f, const lp_upolynomial_t *divisor);

/**
 * Long division, in which each division of coefficients must be exact. Stores two new polynomials.
 */
void lp_upolynomial_div_rem_exact(const lp_upolynomial_t *f,
                                  const lp_upolynomial_t *divisor,
                                  lp_upolynomial_t **quotient,
                                  lp_upolynomial_t **remainder);

/**
 * Long division of `lc(divisor)^(deg f - deg divisor + 1) * f`. Stores two new polynomials.
 */
void lp_upolynomial_div_pseudo(lp_upolynomial_t **quotient,
                               lp_upolynomial_t **remainder,
                               const lp_upolynomial_t *f,
                               const lp_upolynomial_t *divisor);

/**
 * The gcd of its integer coefficients, with the sign of the leading one.
 */
void lp_upolynomial_content_Z(const lp_upolynomial_t *f, lp_integer_t *out);

/**
 * Divides it by its content.
 */
void lp_upolynomial_make_primitive_Z(lp_upolynomial_t *f);

/**
 * Its quotient by its content.
 */
lp_upolynomial_t *lp_upolynomial_primitive_part_Z(const lp_upolynomial_t *f);

/**
 * From `degree + 1` coefficients, the constant first.
 */
lp_upolynomial_t *lp_upolynomial_construct(const lp_int_ring_t *ring,
                                           size_t degree,
                                           const lp_integer_t *coefficients);

/**
 * `c * x^degree`.
 */
lp_upolynomial_t *lp_upolynomial_construct_power(const lp_int_ring_t *ring, size_t degree, long c);

/**
 * Like `lp_upolynomial_construct`.
 */
lp_upolynomial_t *lp_upolynomial_construct_from_int(const lp_int_ring_t *ring,
                                                    size_t degree,
                                                    const int *coefficients);

/**
 * Like `lp_upolynomial_construct`.
 */
lp_upolynomial_t *lp_upolynomial_construct_from_long(const lp_int_ring_t *ring,
                                                     size_t degree,
                                                     const long *coefficients);

/**
 * A copy.
 */
lp_upolynomial_t *lp_upolynomial_construct_copy(const lp_upolynomial_t *f);

/**
 * A copy with its coefficients read in another ring.
 */
lp_upolynomial_t *lp_upolynomial_construct_copy_K(const lp_int_ring_t *ring, const lp_upolynomial_t *f);

/**
 * Frees it.
 */
void lp_upolynomial_delete(lp_upolynomial_t *f);

/**
 * Its degree; 0 for zero.
 */
size_t lp_upolynomial_degree(const lp_upolynomial_t *f);

/**
 * Its ring, borrowed from it.
 */
const lp_int_ring_t *lp_upolynomial_ring(const lp_upolynomial_t *f);

/**
 * Reads its coefficients in another ring from now on.
 */
void lp_upolynomial_set_ring(lp_upolynomial_t *f, const lp_int_ring_t *ring);

/**
 * Its leading coefficient, borrowed until it changes.
 */
const lp_integer_t *lp_upolynomial_lead_coeff(const lp_upolynomial_t *f);

/**
 * Its constant term, borrowed until it changes; NULL if a nonzero polynomial has none.
 */
const lp_integer_t *lp_upolynomial_const_term(const lp_upolynomial_t *f);

/**
 * Assigns its nonzero coefficients to their places among `degree + 1` constructed integers, and leaves the
 * others.
 */
void lp_upolynomial_unpack(const lp_upolynomial_t *f, lp_integer_t *out);

/**
 * Prints it, such as `1*x^2 + (-2)`, and then a finite ring in brackets.
 */
int lp_upolynomial_print(const lp_upolynomial_t *f, FILE *stream);

/**
 * What `lp_upolynomial_print` prints, for the caller to free.
 */
char *lp_upolynomial_to_string(const lp_upolynomial_t *f);

/**
 * It as a polynomial in `x`, with its coefficients read in the ring of the context, for the caller to delete.
 */
lp_polynomial_t *lp_upolynomial_to_polynomial(const lp_upolynomial_t *f,
                                              const lp_polynomial_context_t *context,
                                              lp_variable_t x);

/**
 * Whether it is 0.
 */
int lp_upolynomial_is_zero(const lp_upolynomial_t *f);

/**
 * Whether it is 1.
 */
int lp_upolynomial_is_one(const lp_upolynomial_t *f);

/**
 * Whether its leading coefficient is 1.
 */
int lp_upolynomial_is_monic(const lp_upolynomial_t *f);

/**
 * Whether its content over the integers is 1.
 */
int lp_upolynomial_is_primitive(const lp_upolynomial_t *f);

/**
 * Its value in its ring.
 */
void lp_upolynomial_evaluate_at_integer(const lp_upolynomial_t *f, const lp_integer_t *x, lp_integer_t *out);

/**
 * Its value, with its coefficients read as integers.
 */
void lp_upolynomial_evaluate_at_rational(const lp_upolynomial_t *f,
                                         const lp_rational_t *x,
                                         lp_rational_t *out);

/**
 * Its value, with its coefficients read as integers.
 */
void lp_upolynomial_evaluate_at_dyadic_rational(const lp_upolynomial_t *f,
                                                const lp_dyadic_rational_t *x,
                                                lp_dyadic_rational_t *out);

/**
 * The sign of its value in its ring.
 */
int lp_upolynomial_sgn_at_integer(const lp_upolynomial_t *f, const lp_integer_t *x);

/**
 * The sign of its value, with its coefficients read as integers.
 */
int lp_upolynomial_sgn_at_rational(const lp_upolynomial_t *f, const lp_rational_t *x);

/**
 * The sign of its value, with its coefficients read as integers.
 */
int lp_upolynomial_sgn_at_dyadic_rational(const lp_upolynomial_t *f, const lp_dyadic_rational_t *x);

/**
 * -1, 0 or 1, by the nonzero terms from the top: first their degrees, then their coefficients.
 */
int lp_upolynomial_cmp(const lp_upolynomial_t *f, const lp_upolynomial_t *g);

/**
 * The gcd: with a positive leading coefficient over the integers, and else monic. Modulo a composite number, every
 * division in Euclid's algorithm must be exact.
 */
lp_upolynomial_t *lp_upolynomial_gcd(const lp_upolynomial_t *f,
                                     const lp_upolynomial_t *g);

/**
 * The monic gcd. Stores new polynomials with `u f + v g = gcd`. Unless the ring is a prime field, every division
 * in Euclid's algorithm must be exact.
 */
lp_upolynomial_t *lp_upolynomial_extended_gcd(const lp_upolynomial_t *f,
                                              const lp_upolynomial_t *g,
                                              lp_upolynomial_t **u,
                                              lp_upolynomial_t **v);

/**
 * Stores new polynomials with `u f + v g = r` and `deg u < deg g`, over a prime field. The gcd of `f` and
 * `g` must divide `r`.
 */
void lp_upolynomial_solve_bezout(const lp_upolynomial_t *f,
                                 const lp_upolynomial_t *g,
                                 const lp_upolynomial_t *r,
                                 lp_upolynomial_t **u,
                                 lp_upolynomial_t **v);

/**
 * The irreducible factors of a nonzero polynomial, for the caller to destruct. They are primitive over the
 * integers and monic over a field.
 */
lp_upolynomial_factors_t *lp_upolynomial_factor(const lp_upolynomial_t *f);

/**
 * Coprime, square-free factors of a nonzero polynomial, for the caller to destruct. A power of x comes
 * last, on its own.
 */
lp_upolynomial_factors_t *lp_upolynomial_factor_square_free(const lp_upolynomial_t *f);

/**
 * The Sturm sequence of a polynomial over the integers. The caller deletes its members and frees the
 * array.
 */
void lp_upolynomial_sturm_sequence(const lp_upolynomial_t *f, lp_upolynomial_t ***sequence, size_t *size);

/**
 * The number of distinct real roots of a nonzero polynomial over the integers in an interval; NULL is the
 * whole line.
 */
int lp_upolynomial_roots_count(const lp_upolynomial_t *f, const lp_rational_interval_t *interval);

/**
 * Constructs the distinct real roots of a polynomial over the integers, ascending, in an array with room
 * for them all; none for zero. The caller destructs them.
 */
void lp_upolynomial_roots_isolate(const lp_upolynomial_t *f, lp_algebraic_number_t *roots, size_t *size);

/**
 * The distinct roots of a nonzero polynomial over a prime field, ascending. The caller destructs them and
 * frees the array, which is NULL if there are none.
 */
void lp_upolynomial_roots_find_Zp(const lp_upolynomial_t *f, lp_integer_t **roots, size_t *size);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
