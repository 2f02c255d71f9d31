/* Huge degrees and many variables. */
#include "support/check.h"

#include <pthread.h>

#include "support/heap.h"

enum { VARIABLES = 10000, STACK_BYTES = 512 * 1024 };

TEST(degree_of_a_million_stays_sparse) {
  size_t before = bytes_in_use();
  lp_polynomial_t *p = lp_polynomial_alloc();
  lp_polynomial_construct_simple(p, ctx, Z("1"), x, 1000000);
  lp_polynomial_add(p, p, P("1"));
  CHECK_STRING(lp_polynomial_to_string(p), "1*x^1000000 + 1");
  lp_polynomial_mul(p, p, p);
  CHECK_STRING(lp_polynomial_to_string(p), "1*x^2000000 + 2*x^1000000 + 1");
  CHECK(bytes_in_use() < before + 1000000);
  lp_polynomial_delete(p);
}

static void add_coefficient(const lp_polynomial_context_t *context, lp_monomial_t *term, void *sum) {
  CHECK(context == ctx && term->n == 1);
  *(long *)sum += mpz_get_si(&term->a);
}

/* Works on the sum of i * v_i. */
static void *use_many_variables(void *unused) {
  begin_fixture();
  lp_polynomial_t *p = P("0");
  lp_assignment_t *model = M("");
  lp_value_t *half = V("1/2");
  for (long i = 1; i <= VARIABLES; i++) {
    lp_variable_t v = lp_variable_db_new_variable(ctx->var_db, format("v%ld", i));
    lp_variable_order_push(ctx->var_order, v);
    lp_assignment_set_value(model, v, half);
    lp_monomial_t term;
    lp_monomial_construct(ctx, &term);
    mpz_set_si(&term.a, i);
    lp_monomial_push(&term, v, 1);
    lp_polynomial_add_monomial(p, &term);
    lp_monomial_destruct(&term);
  }
  const char *text = keep(lp_polynomial_to_string(p), free), *start = "10000*v10000 + (9999*v9999 + (";
  CHECK(strncmp(text, start, strlen(start)) == 0 && strstr(text, "(2*v2 + (1*v1))"));
  CHECK_NEW_V(lp_polynomial_evaluate(p, model), "25002500");
  CHECK_INT(lp_polynomial_sgn(p, model), 1);
  CHECK(lp_polynomial_eq(p, own_polynomial(lp_polynomial_new_copy(p))));
  long sum = 0;
  lp_polynomial_traverse(p, add_coefficient, &sum);
  CHECK_INT(sum, 50005000);
  end_fixture();
  return unused;
}

TEST(ten_thousand_variables_on_a_small_stack) {
  pthread_attr_t attributes;
  pthread_t thread;
  pthread_attr_init(&attributes);
  CHECK_INT(pthread_attr_setstacksize(&attributes, STACK_BYTES), 0);
  CHECK_INT(pthread_create(&thread, &attributes, use_many_variables, NULL), 0);
  pthread_join(thread, NULL);
  pthread_attr_destroy(&attributes);
}
