/*
 * A constant times powers of univariate polynomials.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"
#include "integer.h"

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The constant 1 with no factors, for the caller to destruct.
 */
lp_upolynomial_factors_t *lp_upolynomial_factors_construct(void);

/**
 * Frees the list. Unless `delete_factors`, its polynomials are the caller's from then on.
 */
void lp_upolynomial_factors_destruct(lp_upolynomial_factors_t *factors, int delete_factors);

/**
 * Deletes the factors and makes the constant 1.
 */
void lp_upolynomial_factors_clear(lp_upolynomial_factors_t *factors);

/**
 * Exchanges them.
 */
void lp_upolynomial_factors_swap(lp_upolynomial_factors_t *first, lp_upolynomial_factors_t *second);

/**
 * The number of factors.
 */
size_t lp_upolynomial_factors_size(const lp_upolynomial_factors_t *factors);

/**
 * One factor, borrowed from the list, and its multiplicity.
 */
lp_upolynomial_t *lp_upolynomial_factors_get_factor(lp_upolynomial_factors_t *factors,
                                                    size_t index,
                                                    size_t *multiplicity);

/**
 * The constant, borrowed from the list.
 */
const lp_integer_t *lp_upolynomial_factors_get_constant(const lp_upolynomial_factors_t *factors);

/**
 * Appends a factor, and takes it over.
 */
void lp_upolynomial_factors_add(lp_upolynomial_factors_t *factors, lp_upolynomial_t *f, size_t multiplicity);

/**
 * Prints it, such as `2 * [1*x + 1]^3`.
 */
int lp_upolynomial_factors_print(const lp_upolynomial_factors_t *factors, FILE *stream);

/**
 * The ring of the first factor, borrowed from it; `lp_Z` if there is none.
 */
const lp_int_ring_t *lp_upolynomial_factors_ring(const lp_upolynomial_factors_t *factors);

/**
 * `lp_upolynomial_set_ring` for each factor.
 */
void lp_upolynomial_factors_set_ring(lp_upolynomial_factors_t *factors, const lp_int_ring_t *ring);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
