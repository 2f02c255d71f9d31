/* Deadlines, cancellation, statuses and their messages. */
#include "support/check.h"

#include <math.h>
#include <pthread.h>
#include <signal.h>
#include <sys/time.h>
#include <unistd.h>

static lpx_budget_t *budget;

static void delete_budget(void *object) { lpx_budget_delete(object); }
static void new_budget(void) { budget = keep(lpx_budget_new(), delete_budget); }

/* Asks for ten million terms, which no test waits for. */
static void check_stopped(lpx_status_t status, const char *words) {
  lp_polynomial_t *p = P("x+y+z+w+1");
  CHECK_REFUSED(lpx_polynomial_pow(budget, p, p, 120), status, words);
  CHECK_P(p, "x+y+z+w+1");
}

static lpx_status_t short_call(void) { return lpx_polynomial_pow(budget, P("0"), P("x+y"), 3); }

TEST(deadline) {
  new_budget();
  lpx_budget_set_timeout(budget, 0.02);
  check_stopped(LPX_TIMED_OUT, "time limit");
  CHECK_INT(short_call(), LPX_TIMED_OUT);
  const double ample[] = {3600, 1e300, INFINITY}, spent[] = {0, -1, -INFINITY};
  for (int i = 0; i < 3; i++) {
    lpx_budget_set_timeout(budget, ample[i]), CHECK_INT(short_call(), LPX_DONE);
    lpx_budget_set_timeout(budget, spent[i]), CHECK_INT(short_call(), LPX_TIMED_OUT);
  }
  lpx_budget_reset(budget), CHECK_INT(short_call(), LPX_DONE);
}

TEST(steps_count_for_each_call_and_repeat_exactly) {
  new_budget();
  uint64_t needed = 0;
  while (lpx_budget_set_steps(budget, needed), short_call() == LPX_TIMED_OUT) needed++;
  CHECK(needed > 0);
  for (int i = 0; i < 3; i++) CHECK_INT(short_call(), LPX_DONE);
  lpx_budget_set_steps(budget, needed - 1), CHECK_INT(short_call(), LPX_TIMED_OUT);
  lpx_budget_set_timeout(budget, INFINITY), CHECK_INT(short_call(), LPX_TIMED_OUT);
  lpx_budget_set_steps(budget, UINT64_MAX), CHECK_INT(short_call(), LPX_DONE);
}

static void *cancel_soon(void *unused) {
  usleep(20000);
  lpx_budget_cancel(budget);
  return unused;
}

static void *work_until_cancelled(void *unused) {
  begin_fixture();
  check_stopped(LPX_CANCELLED, "cancelled");
  end_fixture();
  return unused;
}

TEST(one_thread_cancels_several) {
  pthread_t canceller, worker;
  new_budget();
  CHECK_INT(pthread_create(&worker, NULL, work_until_cancelled, NULL), 0);
  CHECK_INT(pthread_create(&canceller, NULL, cancel_soon, NULL), 0);
  check_stopped(LPX_CANCELLED, "cancelled");
  pthread_join(canceller, NULL), pthread_join(worker, NULL);
  lpx_budget_set_timeout(budget, 3600), CHECK_INT(short_call(), LPX_CANCELLED);
  lpx_budget_reset(budget), CHECK_INT(short_call(), LPX_DONE);
  lpx_budget_cancel(NULL);
}

static void cancel_on_signal(int number) { (void)number, lpx_budget_cancel(budget); }

TEST(a_signal_handler_cancels) {
  new_budget();
  signal(SIGALRM, cancel_on_signal);
  setitimer(ITIMER_REAL, &(struct itimerval){.it_value.tv_usec = 20000}, NULL);
  check_stopped(LPX_CANCELLED, "cancelled");
}

TEST(a_spent_budget_leaves_other_calls_alone) {
  new_budget();
  lpx_budget_set_steps(budget, 1);
  check_stopped(LPX_TIMED_OUT, "time limit");
  lp_polynomial_t *p = P("x+y");
  lp_polynomial_pow(p, p, 2), CHECK_P(p, "x^2+2*x*y+y^2");
  CHECK_INT(lpx_polynomial_mul(NULL, p, p, p), LPX_DONE);
  check_message(HERE, "time limit");
}

#define CHECK_INVALID(call, words) CHECK_REFUSED(call, LPX_INVALID_ARGUMENT, words)

TEST(invalid_arguments_are_named_and_change_nothing) {
  lp_polynomial_t *p = P("w"), *over_z = P("x"), *chain[] = {p, NULL};
  lp_value_t *v = V("7"), *new_value = NULL;
  lp_upolynomial_t *f = NULL;
  lp_upolynomial_factors_t *factors = NULL;
  lp_feasibility_set_t *set = NULL;
  int answer = 7;
  CHECK_INVALID(lpx_polynomial_div(NULL, p, P("3"), P("x")), "not exact");
  CHECK_INVALID(lpx_polynomial_div(NULL, p, P("x"), P("0")), "division by zero");
  CHECK_INVALID(lpx_polynomial_mul(NULL, p, P("x"), NULL), "null");
  CHECK_INVALID(lpx_polynomial_mul(NULL, NULL, p, p), "null");
  CHECK_INVALID(lpx_polynomial_pdivrem(NULL, p, NULL, P("x^2"), P("x")), "null");
  CHECK_INVALID(lpx_polynomial_psc(NULL, chain, P("x+1"), P("x")), "null");
  CHECK_INVALID(lpx_polynomial_resultant(NULL, p, P("x"), P("y")), "top variable");
  CHECK_INVALID(lpx_polynomial_evaluate(NULL, &new_value, P("x+y"), M("x=1")), "no value");
  CHECK_INVALID(lpx_polynomial_constraint_evaluate(NULL, &answer, P("x"), (lp_sign_condition_t)9, M("x=1")), "condition");
  CHECK_INVALID(lpx_polynomial_constraint_get_feasible_set(NULL, &set, P("x+y"), LP_SGN_LT_0, 0, M("")), "no value");
  CHECK_INVALID(lpx_upolynomial_factor(NULL, &factors, U("0")), "zero");
  CHECK_INVALID(lpx_upolynomial_pow(NULL, &f, U("x"), -1), "negative");
  CHECK_INVALID(lpx_value_div(NULL, v, V("sqrt2"), V("0")), "division by zero");
  CHECK_INVALID(lpx_value_add(NULL, v, V("+inf"), V("-inf")), "infinities");
  CHECK_INVALID(lpx_value_minimal_polynomial(NULL, &f, V("+inf")), "infinite");
  CHECK_INVALID(lpx_algebraic_number_positive_root(NULL, A("1"), A("-sqrt2"), 2), "negative");
  CHECK_INVALID(lpx_feasibility_set_pick_value(NULL, SET(""), v), "empty");
  CHECK_P(p, "w"), CHECK_V(v, "7");
  CHECK(answer == 7 && !new_value && !f && !factors && !set);
  use_ring("7");
  CHECK_INVALID(lpx_polynomial_mul(NULL, p, over_z, P("x")), "contexts");
}

static void *fail_differently(void *unused) {
  begin_fixture();
  CHECK_TEXT(lpx_last_message(), "");
  CHECK_INVALID(lpx_value_add(NULL, NULL, NULL, NULL), "null");
  end_fixture();
  return unused;
}

TEST(each_thread_has_its_own_message) {
  pthread_t other;
  CHECK_INVALID(lpx_value_div(NULL, V("1"), V("1"), V("0")), "division by zero");
  CHECK_INT(pthread_create(&other, NULL, fail_differently, NULL), 0);
  pthread_join(other, NULL);
  check_message(HERE, "division by zero");
}

TEST(a_stopped_enclosure_is_the_best_so_far) {
  enum { BITS = 300 };
  lp_rational_t *width = Q("0"), *previous = Q("1000");
  lp_rational_interval_t *around = QI("[0]");
  lpx_status_t status = LPX_TIMED_OUT;
  int improvements = 0;
  new_budget();
  for (uint64_t steps = 0; status == LPX_TIMED_OUT; steps++) {
    lp_value_t *root = V("root 0 of x^3-2");
    lpx_budget_set_steps(budget, steps);
    status = lpx_value_enclose(budget, root, BITS, around);
    CHECK(lp_value_cmp_rational(root, &around->a) > 0 && lp_value_cmp_rational(root, &around->b) < 0);
    mpq_sub(width, &around->b, &around->a);
    CHECK(mpq_cmp(width, previous) <= 0);
    improvements += mpq_cmp(width, previous) < 0;
    mpq_set(previous, width);
  }
  mpq_mul_2exp(width, width, BITS);
  CHECK(status == LPX_DONE && improvements > 2 && mpq_cmp_ui(width, 1, 1) <= 0);
  CHECK_INT(lpx_value_enclose(NULL, V("1/3"), BITS, around), LPX_DONE);
  CHECK_INVALID(lpx_value_enclose(NULL, V("+inf"), BITS, around), "infinite");
  CHECK(around->is_point), CHECK_Q(&around->a, "1/3");
}

static void call_under_a_budget(void) {
  begin_fixture();
  new_budget();
  if (short_call() != LPX_DONE) _exit(1);
  end_fixture();
}

TEST(an_exit_handler_may_use_a_budget) {
  call_under_a_budget();
  atexit(call_under_a_budget);
}
