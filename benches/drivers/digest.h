/* Results in a form that does not depend on which correct library computed them. */
#pragma once

#include "trace.h"

/* The value of p at one fixed point modulo a prime. Deletes p. */
uint64_t fingerprint(lp_polynomial_t *p);

/* `~` marks an exact number that is printed as a double. */
void print_value(const lp_value_t *v);

/* Deletes the set. */
void print_set(lp_feasibility_set_t *set);

/* Does not depend on the order of the elements. Deletes the set. */
void print_residues(lp_feasibility_set_int_t *set);

/* Per multiplicity, the product of the non-constant factors up to sign: a finer split digests alike.
 * Frees the factors and both arrays. */
void print_factors(lp_polynomial_t **factors, size_t *exponents, size_t n);
