/* How each kind of object is made at random, shown by its meaning, and freed. */
#include "fuzz.h"

#define NEW(type) ((type *)calloc(1, sizeof(type)))
#define CONSTRUCTED_KIND(kind, name, is_unfit)                                             \
  static void destroy_##name(void *object) { LP(name##_destruct)(object), free(object); }  \
  const kind_t kind = {sizeof(lp_##name##_t), create_##name, destroy_##name, show_##name, is_unfit}
#define ALLOCATED_KIND(kind, name, is_unfit)                                \
  static void destroy_##name(void *object) { LP(name##_delete)(object); }   \
  const kind_t kind = {0, create_##name, destroy_##name, show_##name, is_unfit}

enum { MAX_BITS = 400, MAX_PRINTED_LENGTH = 80, MAX_CONTAINER_SIZE = 12 };

static long small(long magnitude) { return (long)below(2 * magnitude + 1) - magnitude; }

void create_world(void) {
  const char *moduli[] = {"2", "3", "5", "7", "13", "6", "8", "211", "2147483647", "18446744069414584321", "18446744073709551557",
                          "52435875175126190479447740508185965837690552500527637822603658699938581184513",
                          "57896044618658097711785492504343953926634992332820282019728792003956564819949"};
  size_t choice = below(2 * sizeof moduli / sizeof *moduli);
  if (choice < sizeof moduli / sizeof *moduli) {
    mpz_t modulus;
    mpz_init_set_str(modulus, moduli[choice], 10);
    K = LP(int_ring_create)(modulus, mpz_probab_prime_p(modulus, 25) != 0);
  }
  lp_variable_db_t *names = LP(variable_db_new)();
  CTX = LP(polynomial_context_new)(K, names, LP(variable_order_new)());
  for (int i = 0; i < VARIABLES; i++) {
    world->variables[i] = LP(variable_db_new_variable)(names, (char[]){'x' + i, '\0'});
    LP(variable_order_push)(CTX->var_order, world->variables[i]);
  }
}

/* ---- Rational numbers ---- */

/* Small, or next to a power of two at which some representation overflows. */
static void *create_integer(void) {
  const int edges[] = {31, 32, 53, 62, 63, 64, 127, 128};
  lp_integer_t *n = NEW(lp_integer_t);
  mpz_init(n);
  if (below(3) == 0) mpz_setbit(n, edges[below(8)]);
  mpz_add_ui(n, n, below(12));
  mpz_sub_ui(n, n, 2);
  if (below(2)) mpz_neg(n, n);
  return n;
}
static void show_integer(void *n) { gmp_fprintf(out, " %Zd", n); }
static bool is_huge(void *n) { return mpz_sizeinbase(n, 2) > MAX_BITS; }
CONSTRUCTED_KIND(integers, integer, is_huge);

static void *create_residue(void) {
  lp_integer_t *n = create_integer();
  RAW(integer_assign)(K, n, n);
  return n;
}
static void show_residue(void *n) { show_integer(n), fputs(" in ", out), RAW(int_ring_print)(K, out); }
const kind_t residues = {sizeof(lp_integer_t), create_residue, destroy_integer, show_residue, is_huge};

static void *create_rational(void) {
  lp_rational_t *q = NEW(lp_rational_t);
  mpq_init(q);
  mpq_set_z(q, create_integer());
  mpz_abs(mpq_denref(q), create_integer());
  if (mpz_sgn(mpq_denref(q)) == 0) mpz_set_ui(mpq_denref(q), 1);
  mpq_canonicalize(q);
  return q;
}
static void show_rational(void *q) { gmp_fprintf(out, " %Qd", q); }
static bool is_huge_rational(void *q) { return is_huge(mpq_numref((mpq_ptr)q)) || is_huge(mpq_denref((mpq_ptr)q)); }
CONSTRUCTED_KIND(rationals, rational, is_huge_rational);

static void *create_dyadic_rational(void) {
  lp_dyadic_rational_t *d = NEW(lp_dyadic_rational_t);
  RAW(dyadic_rational_construct_from_integer)(d, create_integer());
  RAW(dyadic_rational_div_2exp)(d, d, below(8) ? below(4) : 64);
  return d;
}
static void show_dyadic_rational(void *object) {
  lp_dyadic_rational_t *d = object;
  gmp_fprintf(out, " %Zd/2^%lu", &d->a, d->n);
}
static bool is_huge_dyadic(void *object) {
  lp_dyadic_rational_t *d = object;
  return is_huge(&d->a) || d->n > MAX_BITS;
}
CONSTRUCTED_KIND(dyadics, dyadic_rational, is_huge_dyadic);

/* ---- Real numbers, shown as floor(v * 10^DIGITS) by GMP alone, whatever their representation ---- */

enum { DIGITS = 40, MAX_DEGREE = 4, MAX_COEFFICIENT_BITS = 40 };

static int sign_at(const lp_integer_t *coefficients, size_t degree, mpz_srcptr numerator, mpz_srcptr denominator) {
  mpz_t sum, power;
  mpz_init(sum), mpz_init_set_ui(power, 1);
  for (size_t i = degree + 1; i-- > 0; mpz_mul(power, power, denominator)) {
    mpz_mul(sum, sum, numerator);
    mpz_addmul(sum, &coefficients[i], power);
  }
  int sign = mpz_sgn(sum);
  mpz_clears(sum, power, NULL);
  return sign;
}

/* Sets low to floor(a * scale), and returns whether that is exact. */
static bool scaled_floor(mpz_t low, const lp_algebraic_number_t *a, mpz_srcptr scale) {
  mpz_mul(low, &a->I.a.a, scale);
  mpz_fdiv_q_2exp(low, low, a->I.a.n);
  if (a->I.is_point) return false;
  size_t degree = RAW(upolynomial_degree)(a->f);
  lp_integer_t coefficients[degree + 1];
  for (size_t i = 0; i <= degree; i++) mpz_init(&coefficients[i]);
  RAW(upolynomial_unpack)(a->f, coefficients);
  mpz_t high, middle;
  mpz_inits(high, middle, NULL);
  mpz_mul(high, &a->I.b.a, scale);
  mpz_cdiv_q_2exp(high, high, a->I.b.n);
  int sign = 1;
  while (sign != 0) {
    mpz_add(middle, low, high);
    mpz_fdiv_q_2exp(middle, middle, 1);
    if (mpz_cmp(middle, low) == 0) break;
    sign = sign_at(coefficients, degree, middle, scale);
    mpz_set(sign == a->sgn_at_b ? high : low, middle);
  }
  for (size_t i = 0; i <= degree; i++) mpz_clear(&coefficients[i]);
  mpz_clears(high, middle, NULL);
  return sign == 0;
}

static void show_value(void *object) {
  const lp_value_t *v = object;
  mpz_t scale, n;
  mpz_inits(scale, n, NULL);
  mpz_ui_pow_ui(scale, 10, DIGITS);
  switch (v->type) {
  case LP_VALUE_INTEGER: mpz_mul(n, &v->value.z, scale); break;
  case LP_VALUE_DYADIC_RATIONAL: mpz_mul(n, &v->value.dy_q.a, scale), mpz_fdiv_q_2exp(n, n, v->value.dy_q.n); break;
  case LP_VALUE_RATIONAL: mpz_mul(n, mpq_numref(&v->value.q), scale), mpz_fdiv_q(n, n, mpq_denref(&v->value.q)); break;
  case LP_VALUE_ALGEBRAIC: scaled_floor(n, &v->value.a, scale); break;
  default: fputc(' ', out), RAW(value_print)(v, out); return;
  }
  int digits = DIGITS;
  for (; digits > 0 && mpz_divisible_ui_p(n, 10); digits--) mpz_divexact_ui(n, n, 10);
  gmp_fprintf(out, digits ? " %Zde-%d" : " %Zd", n, digits);
  mpz_clears(scale, n, NULL);
}

static void show_algebraic_number(void *a) {
  show_value(&(lp_value_t){LP_VALUE_ALGEBRAIC, {.a = *(lp_algebraic_number_t *)a}});
}

/* The reference hangs on larger numbers, and takes a rational root of a reducible polynomial for irrational. */
static bool is_unfit_algebraic(void *object) {
  lp_algebraic_number_t *a = object;
  if (!a->f) return mpz_sizeinbase(&a->I.a.a, 2) + a->I.a.n > MAX_COEFFICIENT_BITS;
  size_t degree = RAW(upolynomial_degree)(a->f);
  char *text = RAW(upolynomial_to_string)(a->f);
  bool too_long = strlen(text) > MAX_PRINTED_LENGTH;
  free(text);
  mpz_t numerator;
  mpz_init(numerator);
  return degree > MAX_DEGREE || too_long || (degree > 1 && scaled_floor(numerator, a, RAW(upolynomial_lead_coeff)(a->f)));
}

static lp_algebraic_number_t *create_root(size_t degree) {
  lp_algebraic_number_t *roots = calloc(degree, sizeof *roots);
  size_t count;
  do {
    long coefficients[] = {small(5), small(3), small(2), 0};
    coefficients[degree] = 1 + below(3);
    RAW(upolynomial_roots_isolate)(RAW(upolynomial_construct_from_long)(NULL, degree, coefficients), roots, &count);
    if (count) roots[0] = roots[below(count)];
  } while (count == 0 || BY_REFERENCE(is_unfit_algebraic(roots)));
  return roots;
}
static void *create_algebraic_number(void) { return create_root(1 + below(3)); }
CONSTRUCTED_KIND(algebraics, algebraic_number, is_unfit_algebraic);

static lp_value_t *create_finite_value(bool may_be_irrational) {
  lp_value_t *v = NEW(lp_value_t);
  v->type = LP_VALUE_INTEGER + below(may_be_irrational ? 4 : 3);
  long numerator = small(6);
  if (v->type == LP_VALUE_INTEGER) mpz_init_set_si(&v->value.z, numerator / 2);
  if (v->type == LP_VALUE_DYADIC_RATIONAL) RAW(dyadic_rational_construct_from_int)(&v->value.dy_q, numerator, below(3));
  if (v->type == LP_VALUE_RATIONAL) RAW(rational_construct_from_int)(&v->value.q, numerator, 1 + below(5));
  if (v->type == LP_VALUE_ALGEBRAIC) v->value.a = *create_root(2);
  return v;
}
static void *create_value(void) {
  if (below(8)) return create_finite_value(true);
  return RAW(value_new)(below(2) ? LP_VALUE_PLUS_INFINITY : LP_VALUE_MINUS_INFINITY, NULL);
}
static bool is_unfit_value(void *object) {
  lp_value_t *v = object;
  if (v->type == LP_VALUE_ALGEBRAIC) return is_unfit_algebraic(&v->value.a);
  return v->type == LP_VALUE_NONE || strlen(RAW(value_to_string)(v)) > MAX_COEFFICIENT_BITS / 3;
}
static void destroy_value(void *v) { below(2) ? LP(value_delete)(v) : LP(value_destruct)(v); }
const kind_t values = {sizeof(lp_value_t), create_value, destroy_value, show_value, is_unfit_value};

bool prints_alike(const lp_value_t *v) { return v->type != LP_VALUE_ALGEBRAIC; }
bool interval_prints_alike(const lp_interval_t *i) { return prints_alike(&i->a) && (i->is_point || prints_alike(&i->b)); }
static bool is_rational_end(const lp_value_t *v) { return prints_alike(v) || RAW(value_is_rational)(v); }
bool has_rational_ends(const lp_interval_t *i) { return is_rational_end(&i->a) && (i->is_point || is_rational_end(&i->b)); }

/* ---- Intervals and sets ---- */

#define INTERVAL_KIND(kind, name, end, is_infinite, is_unfit_end)                                        \
  static void *create_##name(void) {                                                                     \
    lp_##name##_t *i = NEW(lp_##name##_t);                                                               \
    lp_##end##_t *a = create_##end(), *b;                                                                \
    if (!is_infinite(a) && below(5) == 0) return LP(name##_construct_point)(i, a), i;                    \
    do b = create_##end();                                                                               \
    while (RAW(end##_cmp)(a, b) == 0);                                                                   \
    if (RAW(end##_cmp)(a, b) > 0) RAW(end##_swap)(a, b);                                                 \
    return LP(name##_construct)(i, a, is_infinite(a) || below(2), b, is_infinite(b) || below(2)), i;     \
  }                                                                                                      \
  static void show_##name(void *object) {                                                                \
    lp_##name##_t *i = object;                                                                           \
    fputs(i->a_open ? " (" : " [", out), show_##end(&i->a);                                              \
    if (!i->is_point) show_##end(&i->b);                                                                 \
    fputs(i->b_open ? " )" : " ]", out);                                                                 \
  }                                                                                                      \
  static bool is_unfit_##name(void *object) {                                                            \
    lp_##name##_t *i = object;                                                                           \
    return is_unfit_end(&i->a) || (!i->is_point && is_unfit_end(&i->b));                                 \
  }                                                                                                      \
  CONSTRUCTED_KIND(kind, name, is_unfit_##name)
#define NEVER(end) false
INTERVAL_KIND(rational_intervals, rational_interval, rational, NEVER, is_huge_rational);
INTERVAL_KIND(dyadic_intervals, dyadic_interval, dyadic_rational, NEVER, is_huge_dyadic);
INTERVAL_KIND(intervals, interval, value, RAW(value_is_infinity), is_unfit_value);

static void *create_feasibility_set(void) {
  lp_feasibility_set_t *set = RAW(feasibility_set_new_empty)();
  for (int i = below(4); i > 0; i--) RAW(feasibility_set_add)(set, RAW(feasibility_set_new_from_interval)(create_interval()));
  return set;
}
static void show_feasibility_set(void *object) {
  lp_feasibility_set_t *set = object;
  for (size_t i = 0; i < set->size; i++) show_interval(&set->intervals[i]);
}
static bool is_unfit_set(void *object) {
  lp_feasibility_set_t *set = object;
  for (size_t i = 0; i < set->size; i++) {
    if (is_unfit_interval(&set->intervals[i])) return true;
  }
  return false;
}
ALLOCATED_KIND(real_sets, feasibility_set, is_unfit_set);

static void *create_feasibility_set_int(void) {
  lp_integer_t elements[6];
  for (int i = 0; i < 6; i++) elements[i] = *(lp_integer_t *)create_integer();
  return LP(feasibility_set_int_new_from_integer)(K, elements, below(7), below(2));
}
static void show_feasibility_set_int(void *set) { note_string(LP(feasibility_set_int_to_string)(set)); }
ALLOCATED_KIND(residue_sets, feasibility_set_int, NULL);

/* ---- Polynomials ---- */

static bool is_long(char *owned) {
  bool too_long = strlen(owned) > MAX_PRINTED_LENGTH + (K ? 8 * mpz_sizeinbase(&K->M, 10) : 0);
  free(owned);
  return too_long;
}

static void *create_upolynomial(void) {
  lp_integer_t coefficients[5];
  for (int i = 0; i < 5; i++) mpz_init_set_si(&coefficients[i], below(4) ? small(6) : 0);
  if (below(8) == 0) coefficients[below(5)] = *(lp_integer_t *)create_integer();
  return LP(upolynomial_construct)(K, below(5), coefficients);
}
static void show_upolynomial(void *p) { note_string(LP(upolynomial_to_string)(p)); }
static bool is_unfit_upolynomial(void *p) { return RAW(upolynomial_degree)(p) > 8 || is_long(RAW(upolynomial_to_string)(p)); }
ALLOCATED_KIND(upolynomials, upolynomial, is_unfit_upolynomial);

static void *create_monomial(void) {
  lp_monomial_t *m = NEW(lp_monomial_t);
  RAW(monomial_construct)(CTX, m);
  mpz_set_si(&m->a, small(4));
  RAW(monomial_set_coefficient)(CTX, m, below(24) ? &m->a : create_integer());
  for (int i = 0; i < VARIABLES; i++) {
    if (below(5) < 2) RAW(monomial_push)(m, world->variables[i], 1 + below(2));
  }
  return m;
}
static void show_monomial(void *m) { fputc(' ', out), NUMBER(LP(monomial_print)(CTX, m, out)); }
static bool has_many_powers(void *m) { return ((lp_monomial_t *)m)->n > VARIABLES; }
CONSTRUCTED_KIND(monomials, monomial, has_many_powers);

/* Once a degree has fallen, the reference drops a monomial that raises it again. A copy has no such past. */
static void *create_polynomial(void) {
  lp_polynomial_t *p = RAW(polynomial_new)(CTX);
  for (int terms = 1 + below(4); terms > 0; terms--) RAW(polynomial_add_monomial)(p, create_monomial()), p = unhashed(p);
  return p;
}
/* The reference follows a change of order only in external polynomials, and only when it next reads them. */
static void show_polynomial(void *p) {
  if (on_reference()) RAW(polynomial_ensure_order)(p);
  note_string(LP(polynomial_to_string)(p));
}
static void raise_to_total_degree(const lp_polynomial_context_t *context, lp_monomial_t *m, void *highest) {
  size_t degree = 0;
  (void)context;
  for (size_t i = 0; i < m->n; i++) degree += m->p[i].d;
  if (degree > *(size_t *)highest) *(size_t *)highest = degree;
}
static bool is_unfit_polynomial(void *p) {
  size_t degree = 0;
  RAW(polynomial_traverse)(p, raise_to_total_degree, &degree);
  return degree > 6 || is_long(RAW(polynomial_to_string)(p));
}
ALLOCATED_KIND(polynomials, polynomial, is_unfit_polynomial);

lp_polynomial_t *unhashed(const lp_polynomial_t *p) {
  lp_polynomial_t *copy = RAW(polynomial_new)(CTX);
  RAW(polynomial_assign)(copy, p);
  return copy;
}

/* ---- Assignments and containers ---- */

/* When the reference evaluates at a rational that has a defining polynomial, it sets that coordinate to zero. */
static lp_value_t *create_coordinate(bool may_be_irrational) {
  lp_value_t *v;
  do v = create_finite_value(may_be_irrational);
  while (BY_REFERENCE(v->type == LP_VALUE_ALGEBRAIC && v->value.a.f && RAW(value_is_rational)(v)));
  return v;
}

/* At most two coordinates are irrational, since the reference often hangs on three. */
static void *create_assignment(void) {
  lp_assignment_t *model = LP(assignment_new)(CTX->var_db);
  int rational_one = below(VARIABLES);
  for (int i = 0; i < VARIABLES; i++) {
    lp_value_t *v = K ? RAW(value_new)(LP_VALUE_INTEGER, create_residue()) : create_coordinate(i != rational_one);
    LP(assignment_set_value)(model, world->variables[i], v);
  }
  return model;
}
static void show_assignment(void *model) {
  for (int i = 0; i < VARIABLES; i++) show_value((void *)RAW(assignment_get_value)(model, world->variables[i]));
}
static bool is_partial(void *model) {
  for (int i = 0; i < VARIABLES; i++) {
    if (!RAW(assignment_is_set)(model, world->variables[i])) return true;
  }
  return false;
}
ALLOCATED_KIND(assignments, assignment, is_partial);

static void *create_interval_assignment(void) {
  lp_interval_assignment_t *box = LP(interval_assignment_new)(CTX->var_db);
  for (int i = 0; i < VARIABLES; i++) {
    if (below(4)) LP(interval_assignment_set_interval)(box, world->variables[i], create_interval());
  }
  return box;
}
static void show_interval_assignment(void *box) {
  for (int i = 0; i < VARIABLES; i++) show_interval((void *)LP(interval_assignment_get_interval)(box, world->variables[i]));
}
ALLOCATED_KIND(boxes, interval_assignment, NULL);

static void *create_polynomial_vector(void) { return LP(polynomial_vector_new)(CTX); }
static void show_polynomial_vector(void *v) {
  for (size_t i = 0, size = LP(polynomial_vector_size)(v); i < size; i++) show_polynomial(LP(polynomial_vector_at)(v, i));
}
static bool is_long_vector(void *v) { return RAW(polynomial_vector_size)(v) > MAX_CONTAINER_SIZE; }
/* The reference never reorders what a container holds, so a change of order retires it. */
static bool is_unfit_vector(void *v) {
  for (size_t i = 0; i < RAW(polynomial_vector_size)(v); i++) {
    if (!RAW(polynomial_check_order)(RAW(polynomial_vector_at)(v, i))) return true;
  }
  return is_long_vector(v);
}
ALLOCATED_KIND(vectors, polynomial_vector, is_unfit_vector);

static bool any_out_of_order(lp_polynomial_t **members, size_t count) {
  for (size_t i = 0; i < count; i++) {
    if (members[i] && !RAW(polynomial_check_order)(members[i])) return true;
  }
  return false;
}

static void show_members(lp_polynomial_t **members, size_t capacity) {
  char *strings[capacity + 1];
  size_t count = 0;
  for (size_t i = 0; i < capacity; i++) {
    if (members[i]) strings[count++] = RAW(polynomial_to_string)(members[i]);
  }
  show_sorted(strings, count);
}

static void *create_polynomial_hash_set(void) { return LP(polynomial_hash_set_new)(); }
static void show_polynomial_hash_set(void *object) {
  lp_polynomial_hash_set_t *set = object;
  show_members(set->data, set->closed ? set->size : set->data_size);
}
static bool is_unfit_hash_set(void *object) {
  lp_polynomial_hash_set_t *set = object;
  return set->closed || any_out_of_order(set->data, set->data_size);
}
ALLOCATED_KIND(hash_sets, polynomial_hash_set, is_unfit_hash_set);

static void *create_polynomial_heap(void) { return LP(polynomial_heap_new)(RAW(polynomial_cmp)); }
static void show_polynomial_heap(void *object) {
  lp_polynomial_heap_t *heap = object;
  show_members(heap->data, heap->size);
}
static bool is_unfit_heap(void *object) {
  lp_polynomial_heap_t *heap = object;
  for (size_t i = 1; i < heap->size && !any_out_of_order(heap->data, heap->size); i++) {
    if (heap->cmp(heap->data[(i - 1) / 2], heap->data[i]) < 0) return true;
  }
  return any_out_of_order(heap->data, heap->size);
}
ALLOCATED_KIND(heaps, polynomial_heap, is_unfit_heap);
