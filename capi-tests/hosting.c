/* What a host needs of a library that it loads, bounds and unloads. */
#include "support/check.h"

#include <setjmp.h>

/* Its limbs are the allocator's or GMP's, so it outlives this library. */
static int is_gmps_own(const lp_integer_t *n) {
  mpz_t fresh;
  mpz_init(fresh);
  int is_own = n->_mp_alloc > 0 || n->_mp_d == fresh->_mp_d;
  mpz_clear(fresh);
  return is_own;
}

TEST(a_zero_points_nowhere_into_the_library) {
  lp_integer_t made, copy;
  lp_rational_t quotient;
  lp_value_t value;
  lp_integer_construct(&made);
  lp_integer_construct_copy(lp_Z, &copy, &made);
  lp_rational_construct(&quotient);
  lp_value_construct_zero(&value);
  CHECK(is_gmps_own(&made) && is_gmps_own(&copy) && is_gmps_own(mpq_numref(&quotient)) && is_gmps_own(&value.value.z));
  lp_value_t *duplicate = own_value(lp_value_new_copy(&value));
  CHECK(is_gmps_own(&duplicate->value.z));
  lp_value_assign_zero(duplicate);
  CHECK(is_gmps_own(&duplicate->value.z));
  CHECK(is_gmps_own(lp_upolynomial_lead_coeff(U("0"))));
  lp_integer_destruct(&made), lp_integer_destruct(&copy), lp_rational_destruct(&quotient), lp_value_destruct(&value);
}

TEST(a_bound_on_memory_stops_a_call) {
  lpx_budget_t *budget = lpx_budget_new();
  lp_polynomial_t *out = P("w");
  lpx_budget_set_memory(budget, 1 << 20);
  CHECK_REFUSED(lpx_polynomial_pow(budget, out, P("x+y+z+1"), 300), LPX_OUT_OF_MEMORY, "memory");
  CHECK_P(out, "w");
  CHECK_INT(lpx_polynomial_pow(budget, out, P("x+1"), 2), LPX_DONE);
  CHECK_P(out, "x^2+2*x+1");
  lpx_budget_set_memory(budget, 0), lpx_budget_reset(budget);
  CHECK_INT(lpx_polynomial_pow(budget, out, P("x+y+1"), 20), LPX_DONE);
  lpx_budget_delete(budget);
}

static jmp_buf escape;

static int jump_out(const lp_polynomial_t *p, const lp_polynomial_t *q) {
  (void)p, (void)q;
  longjmp(escape, 1);
}

TEST(a_comparison_may_jump_out) {
  lp_polynomial_heap_t *heap = lp_polynomial_heap_new(jump_out);
  lp_polynomial_heap_push(heap, P("x"));
  if (!setjmp(escape)) lp_polynomial_heap_push(heap, P("y"));
  CHECK_INT(lp_polynomial_heap_size(heap), 2);
  lp_polynomial_heap_delete(heap);
}
