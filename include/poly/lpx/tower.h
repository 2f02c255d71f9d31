/*
 * Towers of algebraic extensions, and their elements.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "../polynomial.h"
#include "../upolynomial.h"
#include "../upolynomial_factors.h"
#include "../feasibility_set.h"
#include "../feasibility_set_int.h"
#include "../rational_interval.h"
#include "budget.h"

/**
 * An element of a tower, or a polynomial over it, in normal form. It never changes, and it may outlive the tower.
 * The caller deletes each one that a function stores.
 */
typedef struct lpx_tower_element_t lpx_tower_element_t;

/**
 * A field that is made from the rationals or a prime field by adjoining roots. Its generators are variables. It
 * never changes, and it keeps its context alive.
 */
typedef struct lpx_tower_t lpx_tower_t;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The tower in which each polynomial defines its top variable, for the caller to delete. It is over the rationals
 * if the ring of the context is the integers, and otherwise over that ring, which must be a prime field. Each
 * polynomial must be irreducible over the field of the lower ones, which is checked.
 */
lpx_status_t lpx_tower_new(const lpx_budget_t *budget,
                           struct lpx_tower_t **out,
                           const lp_polynomial_context_t *ctx,
                           const lp_polynomial_t *const *triangular_set,
                           size_t size);

/**
 * The real field that the values of these variables generate, adjoined in this order, for the caller to delete. A
 * value that is already in the field gets a linear polynomial.
 */
lpx_status_t lpx_tower_new_from_assignment(const lpx_budget_t *budget,
                                           struct lpx_tower_t **out,
                                           const lp_polynomial_context_t *ctx,
                                           const lp_assignment_t *assignment,
                                           const lp_variable_t *variables,
                                           size_t size);

/**
 * Frees it.
 */
void lpx_tower_delete(struct lpx_tower_t *tower);

/**
 * Its dimension over the prime field.
 */
size_t lpx_tower_degree(const struct lpx_tower_t *tower);

/**
 * The minimal polynomial of each generator over those before it, cleared of denominators, for the caller to delete.
 */
lp_polynomial_vector_t *lpx_tower_triangular_set(const struct lpx_tower_t *tower);

/**
 * The image of a polynomial. Variables that are no generators stay as they are.
 */
lpx_status_t lpx_tower_element_new(const lpx_budget_t *budget,
                                   struct lpx_tower_element_t **out,
                                   const struct lpx_tower_t *tower,
                                   const lp_polynomial_t *p);

/**
 * Frees it.
 */
void lpx_tower_element_delete(struct lpx_tower_element_t *a);

/**
 * Stores it in lowest terms, in a constructed polynomial and a constructed integer. The denominator is positive,
 * and 1 over a prime field.
 */
void lpx_tower_element_get(const struct lpx_tower_element_t *a,
                           lp_polynomial_t *numerator,
                           lp_integer_t *denominator);

/**
 * The sum of two elements of the same tower.
 */
lpx_status_t lpx_tower_element_add(const lpx_budget_t *budget,
                                   struct lpx_tower_element_t **out,
                                   const struct lpx_tower_element_t *a,
                                   const struct lpx_tower_element_t *b);

/**
 * Their difference.
 */
lpx_status_t lpx_tower_element_sub(const lpx_budget_t *budget,
                                   struct lpx_tower_element_t **out,
                                   const struct lpx_tower_element_t *a,
                                   const struct lpx_tower_element_t *b);

/**
 * Their product.
 */
lpx_status_t lpx_tower_element_mul(const lpx_budget_t *budget,
                                   struct lpx_tower_element_t **out,
                                   const struct lpx_tower_element_t *a,
                                   const struct lpx_tower_element_t *b);

/**
 * Its power.
 */
lpx_status_t lpx_tower_element_pow(const lpx_budget_t *budget,
                                   struct lpx_tower_element_t **out,
                                   const struct lpx_tower_element_t *a,
                                   unsigned int n);

/**
 * One over a nonzero element of the field.
 */
lpx_status_t lpx_tower_element_inverse(const lpx_budget_t *budget,
                                       struct lpx_tower_element_t **out,
                                       const struct lpx_tower_element_t *a);

/**
 * The minimal polynomial of an element over the prime field, for the caller to delete. It is primitive over the
 * rationals, and otherwise monic.
 */
lpx_status_t lpx_tower_element_minimal_polynomial(const lpx_budget_t *budget,
                                                  lp_upolynomial_t **out,
                                                  const struct lpx_tower_element_t *a);

/**
 * The factors of a nonzero polynomial over the tower: the leading coefficient unless it is 1, then the monic
 * irreducible ones by rising degree. In several variables, both go by the lexicographic order of the context; over a
 * proper extension of a prime field, only one variable is taken. The caller deletes the factors and frees both
 * arrays, which are NULL if there are none.
 */
lpx_status_t lpx_tower_element_factor(const lpx_budget_t *budget,
                                      const struct lpx_tower_element_t *f,
                                      struct lpx_tower_element_t ***factors,
                                      size_t **multiplicities,
                                      size_t *size);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
