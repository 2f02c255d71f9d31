#include "build.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

__thread lp_polynomial_context_t *ctx;
__thread lp_variable_t x, y, z, w;

typedef struct kept {
  void *object;
  void (*release)(void *);
  struct kept *earlier;
} kept_t;

static __thread kept_t *latest;

void *keep(void *object, void (*release)(void *)) {
  kept_t *entry = malloc(sizeof *entry);
  *entry = (kept_t){object, release, latest};
  latest = entry;
  return object;
}

#define DEFINE_OWNER(name, type, release)                   \
  static void release_##name(void *object) { release(object); } \
  type *own_##name(type *object) { return keep(object, release_##name); }
/* Room for a struct that the caller constructs at once. */
#define DEFINE_STORAGE(name)                                                     \
  static void release_##name(void *object) { lp_##name##_destruct(object); }     \
  static lp_##name##_t *new_##name(void) { return keep(keep(malloc(sizeof(lp_##name##_t)), free), release_##name); }

DEFINE_OWNER(value, lp_value_t, lp_value_delete)
DEFINE_OWNER(polynomial, lp_polynomial_t, lp_polynomial_delete)
DEFINE_OWNER(upolynomial, lp_upolynomial_t, lp_upolynomial_delete)
DEFINE_OWNER(set, lp_feasibility_set_t, lp_feasibility_set_delete)
DEFINE_OWNER(vector, lp_polynomial_vector_t, lp_polynomial_vector_delete)
static void release_context(void *object) { lp_polynomial_context_detach(object); }
DEFINE_STORAGE(integer)
DEFINE_STORAGE(rational)
DEFINE_STORAGE(dyadic_rational)
DEFINE_STORAGE(algebraic_number)
DEFINE_STORAGE(interval)
DEFINE_STORAGE(rational_interval)
DEFINE_STORAGE(dyadic_interval)
DEFINE_STORAGE(assignment)

static void unreadable(const char *text) {
  fprintf(stderr, "the test has unreadable text at '%s'\n", text);
  exit(1);
}

static lp_variable_t variable(const char *letter) {
  switch (*letter) {
  case 'x': return x;
  case 'y': return y;
  case 'z': return z;
  case 'w': return w;
  default: unreadable(letter); return lp_variable_null;
  }
}

void begin_fixture(void) {
  lp_variable_db_t *db = lp_variable_db_new();
  lp_variable_order_t *order = lp_variable_order_new();
  ctx = keep(lp_polynomial_context_new(lp_Z, db, order), release_context);
  x = lp_variable_db_new_variable(db, "x");
  y = lp_variable_db_new_variable(db, "y");
  z = lp_variable_db_new_variable(db, "z");
  w = lp_variable_db_new_variable(db, "w");
  use_order("xyzw");
  lp_variable_order_detach(order);
  lp_variable_db_detach(db);
}

const void *fixture_mark(void) { return latest; }

void release_since(const void *mark) {
  while (latest != mark) {
    kept_t *entry = latest;
    latest = entry->earlier;
    entry->release(entry->object);
    free(entry);
  }
}

void end_fixture(void) {
  release_since(NULL);
  ctx = NULL;
}

lp_int_ring_t *use_ring(const char *modulus) {
  lp_int_ring_t *K = modulus ? lp_int_ring_create(Z(modulus), mpz_probab_prime_p(Z(modulus), 25) != 0) : lp_Z;
  ctx = keep(lp_polynomial_context_new(K, ctx->var_db, ctx->var_order), release_context);
  if (K) lp_int_ring_detach(K);
  return K;
}

void use_order(const char *letters) {
  lp_variable_order_clear(ctx->var_order);
  for (; *letters; letters++) lp_variable_order_push(ctx->var_order, variable(letters));
}

char *format(const char *pattern, ...) {
  char *text;
  va_list arguments;
  va_start(arguments, pattern);
  if (vasprintf(&text, pattern, arguments) < 0) abort();
  va_end(arguments);
  return keep(text, free);
}

char **split(const char *text, const char *separator) {
  char **pieces = keep(calloc(strlen(text) + 1, sizeof *pieces), free);
  for (size_t count = 0; *text; count++) {
    const char *end = strstr(text, separator);
    pieces[count] = format("%.*s", (int)(end ? (size_t)(end - text) : strlen(text)), text);
    text = end ? end + strlen(separator) : "";
  }
  return pieces;
}

static int accept(const char **text, const char *token) {
  *text += strspn(*text, " ");
  if (strncmp(*text, token, strlen(token)) != 0) return 0;
  *text += strlen(token);
  return 1;
}

/* Numbers come from GMP itself, as they do in a solver. */
lp_integer_t *Z(const char *text) {
  lp_integer_t *result = new_integer();
  if (mpz_init_set_str(result, text, 10) != 0) unreadable(text);
  return result;
}

lp_rational_t *Q(const char *text) {
  lp_rational_t *result = new_rational();
  mpq_init(result);
  if (mpq_set_str(result, text, 10) != 0) unreadable(text);
  mpq_canonicalize(result);
  return result;
}

lp_dyadic_rational_t *D(const char *text) {
  lp_rational_t *q = Q(text);
  if (mpz_popcount(mpq_denref(q)) != 1) unreadable(text);
  lp_dyadic_rational_t *result = new_dyadic_rational();
  mpz_init_set(&result->a, mpq_numref(q));
  result->n = mpz_scan1(mpq_denref(q), 0);
  return result;
}

static lp_algebraic_number_t *root_of(const char *polynomial, size_t index) {
  lp_upolynomial_t *f = U(polynomial);
  lp_algebraic_number_t *roots = keep(calloc(lp_upolynomial_degree(f), sizeof *roots), free);
  size_t count;
  lp_upolynomial_roots_isolate(f, roots, &count);
  for (size_t i = 0; i < count; i++) keep(&roots[i], release_algebraic_number);
  if (index >= count) unreadable(polynomial);
  return &roots[index];
}

lp_algebraic_number_t *A(const char *text) {
  if (accept(&text, "sqrt")) return root_of(format("x^2-%s", text), 1);
  if (accept(&text, "-sqrt")) return root_of(format("x^2-%s", text), 0);
  if (accept(&text, "root ")) return root_of(strstr(text, "of") + 2, (size_t)atoi(text));
  lp_rational_t *q = Q(text);
  lp_algebraic_number_t *result = new_algebraic_number();
  lp_algebraic_number_construct_from_rational(result, q);
  return result;
}

lp_value_t *V(const char *text) {
  if (accept(&text, "-inf")) return own_value(lp_value_new(LP_VALUE_MINUS_INFINITY, NULL));
  if (accept(&text, "+inf")) return own_value(lp_value_new(LP_VALUE_PLUS_INFINITY, NULL));
  if (accept(&text, "dyadic ")) return own_value(lp_value_new(LP_VALUE_DYADIC_RATIONAL, D(text)));
  if (accept(&text, "algebraic ") || strchr(text, 'r')) return own_value(lp_value_new(LP_VALUE_ALGEBRAIC, A(text)));
  if (strchr(text, '/')) return own_value(lp_value_new(LP_VALUE_RATIONAL, Q(text)));
  return own_value(lp_value_new(LP_VALUE_INTEGER, Z(text)));
}

#define DEFINE_INTERVAL_BUILDER(Builder, name, End)                                                         \
  lp_##name##_t *Builder(const char *text) {                                                                \
    int last = (int)strlen(text) - 1;                                                                       \
    char **ends = split(format("%.*s", last - 1, text + 1), ", ");                                          \
    lp_##name##_t *result = new_##name();                                                                   \
    if (ends[1]) lp_##name##_construct(result, End(ends[0]), *text == '(', End(ends[1]), text[last] == ')'); \
    else lp_##name##_construct_point(result, End(ends[0]));                                                 \
    return result;                                                                                          \
  }
DEFINE_INTERVAL_BUILDER(I, interval, V)
DEFINE_INTERVAL_BUILDER(QI, rational_interval, Q)
DEFINE_INTERVAL_BUILDER(DI, dyadic_interval, D)

lp_feasibility_set_t *SET(const char *text) {
  lp_feasibility_set_t *set = own_set(lp_feasibility_set_new_empty());
  for (char **piece = split(text, " u "); *piece; piece++) {
    lp_feasibility_set_add(set, own_set(lp_feasibility_set_new_from_interval(I(*piece))));
  }
  return set;
}

static char *read_digits(const char **text) {
  int length = (int)strspn(*text, "0123456789");
  *text += length;
  return format("%.*s", length, *text - length);
}

static lp_polynomial_t *read_sum(const char **text);

static lp_polynomial_t *read_power(const char **text) {
  lp_polynomial_t *base;
  if (accept(text, "(")) {
    base = read_sum(text);
    if (!accept(text, ")")) unreadable(*text);
  } else {
    int is_number = isdigit((unsigned char)**text);
    lp_monomial_t monomial;
    lp_monomial_construct(ctx, &monomial);
    lp_monomial_set_coefficient(ctx, &monomial, Z(is_number ? read_digits(text) : "1"));
    if (!is_number) lp_monomial_push(&monomial, variable((*text)++), 1);
    base = own_polynomial(lp_polynomial_new(ctx));
    lp_polynomial_add_monomial(base, &monomial);
    lp_monomial_destruct(&monomial);
  }
  if (accept(text, "^")) lp_polynomial_pow(base, base, (unsigned)atoi(read_digits(text)));
  return base;
}

static lp_polynomial_t *read_sum(const char **text) {
  lp_polynomial_t *sum = own_polynomial(lp_polynomial_new(ctx));
  int minus = accept(text, "-");
  do {
    lp_polynomial_t *product = read_power(text);
    while (accept(text, "*")) lp_polynomial_mul(product, product, read_power(text));
    (minus ? lp_polynomial_sub : lp_polynomial_add)(sum, sum, product);
  } while ((minus = accept(text, "-")) || accept(text, "+"));
  return sum;
}

lp_polynomial_t *P(const char *text) {
  lp_polynomial_t *p = read_sum(&text);
  if (*text) unreadable(text);
  return p;
}

lp_upolynomial_t *U(const char *text) { return own_upolynomial(lp_polynomial_to_univariate(P(text))); }

lp_assignment_t *M(const char *text) {
  lp_assignment_t *model = new_assignment();
  lp_assignment_construct(model, ctx->var_db);
  for (char **entry = split(text, ", "); *entry; entry++) lp_assignment_set_value(model, variable(*entry), V(*entry + 2));
  return model;
}
