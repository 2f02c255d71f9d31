#include "digest.h"

#include <stdlib.h>

#define PRIME ((1ULL << 61) - 1)

static uint64_t times(uint64_t a, uint64_t b) { return (unsigned __int128)a * b % PRIME; }

static void add_term(const lp_polynomial_context_t *context, lp_monomial_t *m, void *sum) {
  (void)context;
  uint64_t term = mpz_fdiv_ui(&m->a, PRIME);
  for (size_t i = 0; i < m->n; i++) {
    uint64_t x = (m->p[i].x + 1) * 0x9e3779b97f4a7c15ULL;
    x = (x ^ x >> 31) * 0xbf58476d1ce4e5b9ULL % PRIME;
    for (size_t e = 0; e < m->p[i].d; e++) term = times(term, x);
  }
  *(uint64_t *)sum = (*(uint64_t *)sum + term) % PRIME;
}

uint64_t fingerprint(lp_polynomial_t *p) {
  uint64_t sum = 0;
  lp_polynomial_traverse(p, add_term, &sum);
  lp_polynomial_delete(p);
  return sum;
}

void print_value(const lp_value_t *v) {
  if (v->type >= LP_VALUE_PLUS_INFINITY) printf(v->type == LP_VALUE_PLUS_INFINITY ? " +inf" : " -inf");
  else printf(" ~%.17g", lp_value_to_double(v));
}

void print_set(lp_feasibility_set_t *set) {
  for (lp_interval_t *i = set->intervals; i < set->intervals + set->size; i++) {
    printf(i->is_point ? " point" : i->a_open ? " (" : " [");
    print_value(&i->a);
    if (!i->is_point) print_value(&i->b), printf(i->b_open ? " )" : " ]");
  }
  lp_feasibility_set_delete(set);
}

void print_residues(lp_feasibility_set_int_t *set) {
  uint64_t product = 1;
  for (size_t i = 0; i < set->size; i++) product = times(product, mpz_fdiv_ui(set->elements + i, PRIME) + PRIME / 3);
  printf(" %d %zu %lx", set->inverted, set->size, product);
  lp_feasibility_set_int_delete(set);
}

void print_factors(lp_polynomial_t **factors, size_t *exponents, size_t n) {
  size_t top = 0;
  for (size_t i = 0; i < n; i++) top = exponents[i] > top ? exponents[i] : top;
  for (size_t e = 1; e <= top; e++) {
    uint64_t product = 1;
    for (size_t i = 0; i < n; i++) {
      if (exponents[i] != e) continue;
      if (lp_polynomial_is_constant(factors[i])) lp_polynomial_delete(factors[i]);
      else product = times(product, fingerprint(factors[i]));
    }
    if (product != 1) printf(" %zu:%lx", e, times(product, product));
  }
  free(factors);
  free(exponents);
}
