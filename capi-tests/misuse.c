/* Misuse aborts after one line on stderr: "libpoly: <function>: <cause>". */
#include "support/check.h"

#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static void check_abort(int line, pid_t child, FILE *errors, const char *function) {
  int status;
  char message[1024] = "";
  waitpid(child, &status, 0);
  rewind(errors);
  size_t length = fread(message, 1, sizeof message - 1, errors);
  fclose(errors);
  const char *prefix = format("libpoly: %s: ", function);
  check(__FILE__, line, WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT, "SIGABRT");
  check_text(__FILE__, line, format("%.*s", (int)strlen(prefix), message), prefix);
  check(__FILE__, line, length > strlen(prefix) + 1 && strchr(message, '\n') == message + length - 1, "one line with a cause");
}

#define CHECK_ABORTS(function, ...)                          \
  do {                                                       \
    FILE *errors = tmpfile();                                \
    pid_t child = fork();                                    \
    if (child == 0) {                                        \
      setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});        \
      dup2(fileno(errors), STDERR_FILENO);                   \
      function(__VA_ARGS__);                                 \
      _exit(0);                                              \
    }                                                        \
    check_abort(__LINE__, child, errors, #function);         \
  } while (0)

TEST(null_pointers) {
  CHECK_ABORTS(lp_polynomial_add, P("x"), NULL, P("x"));
  CHECK_ABORTS(lp_polynomial_add, NULL, P("x"), P("x"));
  CHECK_ABORTS(lp_integer_add, lp_Z, Z("0"), Z("1"), NULL);
  CHECK_ABORTS(lp_upolynomial_degree, NULL);
  CHECK_ABORTS(lp_value_cmp, V("1"), NULL);
  CHECK_ABORTS(lp_variable_db_new_variable, ctx->var_db, NULL);
}

TEST(division_by_zero) {
  CHECK_ABORTS(lp_integer_div_Z, Z("0"), Z("1"), Z("0"));
  CHECK_ABORTS(lp_rational_inv, Q("0"), Q("0"));
  CHECK_ABORTS(lp_rational_construct_from_int, Q("0"), 1, 0);
  CHECK_ABORTS(lp_algebraic_number_div, A("0"), A("sqrt2"), A("0"));
  CHECK_ABORTS(lp_value_div, V("0"), V("1"), V("0"));
  CHECK_ABORTS(lp_upolynomial_rem_exact, U("x"), U("0"));
  CHECK_ABORTS(lp_polynomial_prem, P("0"), P("x"), P("0"));
}

TEST(inexact_division) {
  CHECK_ABORTS(lp_polynomial_div, P("0"), P("3"), P("x"));
  CHECK_ABORTS(lp_integer_div_exact, lp_Z, Z("0"), Z("3"), Z("2"));
  CHECK_ABORTS(lp_integer_inv, use_ring("6"), Z("0"), Z("2"));
  CHECK_ABORTS(lp_upolynomial_div_exact_c, U("3*x+2"), Z("2"));
}

TEST(mixed_contexts) {
  lp_polynomial_t *over_integers = P("x");
  lp_upolynomial_t *univariate_over_integers = U("x");
  use_ring("7");
  CHECK_ABORTS(lp_polynomial_mul, P("0"), over_integers, P("x"));
  CHECK_ABORTS(lp_upolynomial_add, univariate_over_integers, U("x"));
  begin_fixture();
  CHECK_ABORTS(lp_polynomial_add, P("0"), over_integers, P("x"));
}

TEST(no_answer_exists) {
  CHECK_ABORTS(lp_value_add, V("0"), V("+inf"), V("-inf"));
  CHECK_ABORTS(lp_feasibility_set_pick_value, SET(""), V("0"));
}

/* Writes where the library would, so that the same checks apply. */
static void print_line(const char *message, void *stream) { fprintf(stream, "%s\n", message); }
static void exit_with_status(const char *message, void *status) { _exit(strstr(message, "not exact") ? *(int *)status : 1); }

TEST(error_handler) {
  int chosen = 42, status;
  lpx_set_error_handler(exit_with_status, &chosen);
  CHECK_INT(lpx_polynomial_div(NULL, P("0"), P("3"), P("x")), LPX_INVALID_ARGUMENT);
  pid_t exiting = fork();
  if (exiting == 0) lp_polynomial_div(P("0"), P("3"), P("x")), _exit(0);
  waitpid(exiting, &status, 0);
  CHECK(WIFEXITED(status) && WEXITSTATUS(status) == chosen);
  lpx_set_error_handler(print_line, stderr);
  CHECK_ABORTS(lp_polynomial_div, P("0"), P("3"), P("x"));
  lpx_set_error_handler(exit_with_status, &chosen), lpx_set_error_handler(NULL, NULL);
  CHECK_ABORTS(lpx_budget_set_timeout, NULL, 1.0);
}
