#include "trace.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

lp_polynomial_context_t *ctx;
lp_assignment_t *model;
size_t vars[MAX_VARIABLES];
static size_t var_count, declared;

static char *word(char **text) {
  *text += strspn(*text, " \n");
  if (!**text) return NULL;
  char *start = *text;
  *text += strcspn(*text, " \n");
  if (**text) *(*text)++ = 0;
  return start;
}

static size_t number(char **text) { return strtoul(word(text), NULL, 10); }

static void read_order(char *text) {
  for (size_t i = 0; i < var_count; i++) lp_assignment_set_value(model, vars[i], NULL);
  lp_variable_order_clear(ctx->var_order);
  var_count = 0;
  for (char *w; (w = word(&text));) {
    size_t x = vars[var_count++] = strtoul(w, NULL, 10);
    while (declared <= x) declared = lp_variable_db_new_variable(ctx->var_db, "x") + 1;
    lp_variable_order_push(ctx->var_order, x);
  }
}

static lp_polynomial_t *read_poly(char *text) {
  lp_polynomial_t *p = lp_polynomial_new(ctx);
  for (char *term; (term = word(&text));) {
    lp_monomial_t m;
    mpz_t c;
    mpz_init_set_str(c, strsep(&term, "*"), 10);
    lp_monomial_construct(ctx, &m);
    lp_monomial_set_coefficient(ctx, &m, c);
    while (term) {
      size_t x = strtoul(strsep(&term, "^"), NULL, 10);
      lp_monomial_push(&m, x, strtoul(strsep(&term, "*"), NULL, 10));
    }
    lp_polynomial_add_monomial(p, &m);
    lp_monomial_destruct(&m);
    mpz_clear(c);
  }
  return p;
}

static lp_dyadic_rational_t read_dyadic(char **text) {
  lp_dyadic_rational_t d;
  mpz_init_set_str(&d.a, word(text), 10);
  d.n = number(text);
  return d;
}

static void read_algebraic(lp_algebraic_number_t *a, char **text) {
  lp_dyadic_interval_t interval = {.a_open = 1, .b_open = 1};
  interval.a = read_dyadic(text);
  interval.b = read_dyadic(text);
  size_t degree = number(text);
  lp_integer_t *c = malloc((degree + 1) * sizeof *c);
  for (size_t i = 0; i <= degree; i++) mpz_init_set_str(c + i, word(text), 10);
  lp_algebraic_number_construct(a, lp_upolynomial_construct(NULL, degree, c), &interval);
  for (size_t i = 0; i <= degree; i++) mpz_clear(c + i);
  free(c);
  mpz_clears(&interval.a.a, &interval.b.a, NULL);
}

static void read_model(char *text) {
  char *kind;
  for (size_t i = 0; (kind = word(&text)); i++) {
    lp_value_t v;
    lp_dyadic_rational_t point;
    switch (*kind) {
      case 'z': v.type = LP_VALUE_INTEGER, mpz_init_set_str(&v.value.z, word(&text), 10); break;
      case 'd': v.type = LP_VALUE_DYADIC_RATIONAL, v.value.dy_q = read_dyadic(&text); break;
      case 'q': v.type = LP_VALUE_RATIONAL, mpq_init(&v.value.q), mpq_set_str(&v.value.q, word(&text), 10); break;
      case 'a': v.type = LP_VALUE_ALGEBRAIC, read_algebraic(&v.value.a, &text); break;
      case 'p':
        v.type = LP_VALUE_ALGEBRAIC, point = read_dyadic(&text);
        lp_algebraic_number_construct_from_dyadic_rational(&v.value.a, &point);
        mpz_clear(&point.a);
        break;
      default: continue;
    }
    lp_assignment_set_value(model, vars[i], &v);
    lp_value_destruct(&v);
  }
}

static lp_feasibility_set_int_t *read_set(char *text) {
  if (!text) return NULL;
  bool inverted = number(&text);
  lp_integer_t *elements = malloc((strlen(text) + 1) * sizeof *elements);
  size_t n = 0;
  for (char *w; (w = word(&text));) mpz_init_set_str(elements + n++, w, 10);
  lp_feasibility_set_int_t *set = lp_feasibility_set_int_new_from_integer(ctx->K, elements, n, inverted);
  while (n) mpz_clear(elements + --n);
  free(elements);
  return set;
}

/* Starts a new context if the ring changes. The modulus, if there is one, is prime. */
static void read_ring(const char *text) {
  mpz_t modulus;
  mpz_init_set_str(modulus, text ? text : "0", 10);
  if (!ctx || (ctx->K ? mpz_cmp(&ctx->K->M, modulus) : mpz_sgn(modulus))) {
    lp_int_ring_t *ring = text ? lp_int_ring_create(modulus, 1) : lp_Z;
    ctx = lp_polynomial_context_new(ring, lp_variable_db_new(), lp_variable_order_new());
    model = lp_assignment_new(ctx->var_db);
    var_count = declared = 0;
  }
  mpz_clear(modulus);
}

void for_each_call(void (*run)(Call)) {
  char *line = NULL;
  size_t capacity = 0;
  while (getline(&line, &capacity, stdin) > 0) {
    char *rest = line, *head = strsep(&rest, ";");
    Call c = {.op = word(&head)};
    c.root = number(&head), c.condition = number(&head), c.negated = number(&head);
    read_ring(word(&head));
    read_order(strsep(&rest, ";"));
    c.p = read_poly(strsep(&rest, ";"));
    c.q = read_poly(strsep(&rest, ";"));
    read_model(strsep(&rest, ";"));
    for (int i = 0; i < 2; i++) c.sets[i] = read_set(strsep(&rest, ";"));
    run(c);
    lp_polynomial_delete(c.p);
    lp_polynomial_delete(c.q);
    for (int i = 0; i < 2 && c.sets[i]; i++) lp_feasibility_set_int_delete(c.sets[i]);
  }
  free(line);
}

uint64_t now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec * 1000000000ULL + t.tv_nsec;
}
