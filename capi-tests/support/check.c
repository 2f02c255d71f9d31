#include "check.h"

#include <ctype.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MAX_TESTS = 128 };

static struct {
  const char *name;
  void (*body)(void);
} tests[MAX_TESTS];
static int test_count;
static int failed_checks;
static long requested_repeats;

void register_test(const char *name, void (*body)(void)) {
  if (test_count == MAX_TESTS) abort();
  tests[test_count].name = name;
  tests[test_count++].body = body;
}

long repeat_count(long by_default) { return requested_repeats ? requested_repeats : by_default; }

static __thread char *captured;
static __thread size_t captured_size;

FILE *begin_capture(void) { return open_memstream(&captured, &captured_size); }

const char *end_capture(FILE *out) {
  fclose(out);
  return keep(captured, free);
}

static void fail(const char *file, int line, const char *actual, const char *expected) {
  fprintf(stderr, "%s:%d: expected %.300s, got %.300s\n", file, line, expected, actual);
  __sync_fetch_and_add(&failed_checks, 1);
}

void check(const char *file, int line, int passed, const char *condition) {
  if (!passed) fail(file, line, "false", condition);
}

void check_int(const char *file, int line, long actual, long expected) {
  if (actual != expected) fail(file, line, format("%ld", actual), format("%ld", expected));
}

void check_text(const char *file, int line, const char *actual, const char *expected) {
  if (!actual || strcmp(actual, expected) != 0) fail(file, line, actual ? actual : "null", expected);
}

void check_message(const char *file, int line, const char *words) {
  if (!strstr(lpx_last_message(), words)) fail(file, line, lpx_last_message(), words);
}

void check_dyadic(const char *file, int line, const lp_dyadic_rational_t *actual, const char *expected) {
  check_text(file, line, keep(lp_dyadic_rational_to_string(actual), free), expected);
  check(file, line, actual->n == 0 || mpz_odd_p(&actual->a), "lowest terms");
}

void check_value(const char *file, int line, const lp_value_t *actual, const char *expected) {
  if (lp_value_cmp(actual, V(expected)) != 0) fail(file, line, keep(lp_value_to_string(actual), free), expected);
}

static int same_interval(const lp_interval_t *a, const lp_interval_t *b) {
  return a->is_point == b->is_point && a->a_open == b->a_open && a->b_open == b->b_open &&
         lp_value_cmp(&a->a, &b->a) == 0 && (a->is_point || lp_value_cmp(&a->b, &b->b) == 0);
}

void check_interval(const char *file, int line, const lp_interval_t *actual, const char *expected) {
  if (!same_interval(actual, I(expected))) fail(file, line, keep(lp_interval_to_string(actual), free), expected);
}

void check_polynomial(const char *file, int line, const lp_polynomial_t *actual, const char *expected) {
  check_text(file, line, keep(lp_polynomial_to_string(actual), free), keep(lp_polynomial_to_string(P(expected)), free));
}

void check_upolynomial(const char *file, int line, const lp_upolynomial_t *actual, const char *expected) {
  check_text(file, line, keep(lp_upolynomial_to_string(actual), free),
             keep(lp_upolynomial_to_string(U(expected)), free));
}

void check_set(const char *file, int line, const lp_feasibility_set_t *actual, const char *expected) {
  char **intervals = split(expected, " u ");
  size_t i = 0;
  while (i < actual->size && intervals[i] && same_interval(&actual->intervals[i], I(intervals[i]))) i++;
  if (i < actual->size || intervals[i]) fail(file, line, keep(lp_feasibility_set_to_string(actual), free), expected);
}

static int run(int index) {
  begin_fixture();
  tests[index].body();
  end_fixture();
  return failed_checks != 0;
}

static int run_in_child(int index) {
  int status;
  fflush(NULL);
  pid_t child = fork();
  if (child == 0) exit(run(index));
  if (child < 0 || waitpid(child, &status, 0) != child) return 1;
  if (WIFSIGNALED(status)) fprintf(stderr, "%s: %s\n", tests[index].name, strsignal(WTERMSIG(status)));
  return status != 0;
}

int main(int argc, char **argv) {
  const char *only = NULL;
  for (int i = 1; i < argc; i++) {
    if (isdigit((unsigned char)*argv[i])) requested_repeats = atol(argv[i]);
    else only = argv[i];
  }
  int passed = 0, failed = 0;
  for (int i = 0; i < test_count; i++) {
    if (only && strcmp(only, tests[i].name) != 0) continue;
    if (only ? run(i) : run_in_child(i)) {
      fprintf(stderr, "FAILED %s %s\n", argv[0], tests[i].name);
      failed++;
    } else {
      passed++;
    }
  }
  printf("%d passed, %d failed\n", passed, failed);
  return failed || !passed;
}
