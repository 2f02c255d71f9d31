/*
 * Library objects from text. The fixture owns whatever a builder returns and
 * frees it when the test ends. Each thread has a fixture of its own.
 */
#pragma once

#include "api.h"

#define PRIME_255 "57896044618658097711785492504343953926634992332820282019728792003956564819949" /* 2^255 - 19 */

/* The fixture's context: over Z until use_ring, and ordered x < y < z < w. */
extern __thread lp_polynomial_context_t *ctx;
extern __thread lp_variable_t x, y, z, w;

void begin_fixture(void);
void end_fixture(void);
/* Frees early whatever the fixture came to own after the mark. */
const void *fixture_mark(void);
void release_since(const void *mark);
/* Makes ctx a new context over Z_modulus, or over Z for null, with the same variables and order. */
lp_int_ring_t *use_ring(const char *modulus);
/* Replaces the order by these variables, lowest first: "zyx". */
void use_order(const char *letters);

void *keep(void *object, void (*release)(void *));
lp_value_t *own_value(lp_value_t *value);
lp_polynomial_t *own_polynomial(lp_polynomial_t *p);
lp_upolynomial_t *own_upolynomial(lp_upolynomial_t *p);
lp_feasibility_set_t *own_set(lp_feasibility_set_t *set);
lp_polynomial_vector_t *own_vector(lp_polynomial_vector_t *vector);

char *format(const char *pattern, ...) __attribute__((format(printf, 1, 2)));
/* The pieces of the text, then null. */
char **split(const char *text, const char *separator);

lp_integer_t *Z(const char *text);         /* "-12" */
lp_rational_t *Q(const char *text);        /* "1/3" */
lp_dyadic_rational_t *D(const char *text); /* "3/4" */
/* "1/3", "sqrt2", "-sqrt3", or "root 0 of x^3-2", counting from the lowest. */
lp_algebraic_number_t *A(const char *text);
/* As for Z, Q or A; "dyadic 3/4" and "algebraic 1/3" choose the type; "-inf", "+inf". */
lp_value_t *V(const char *text);
lp_interval_t *I(const char *text); /* "(-inf, sqrt2]", "[1/2]" */
lp_rational_interval_t *QI(const char *text);
lp_dyadic_interval_t *DI(const char *text);
lp_feasibility_set_t *SET(const char *text); /* "(0, 1) u [2]", "" */
lp_polynomial_t *P(const char *text);        /* "(x+1)^2*y - 3", in ctx */
lp_upolynomial_t *U(const char *text);       /* the same in x alone */
lp_assignment_t *M(const char *text);        /* "x=sqrt2, y=1/3" */
