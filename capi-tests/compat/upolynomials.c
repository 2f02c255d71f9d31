/* Univariate polynomials and their factors. */
#include "fuzz.h"

#define NEW_U(p) result(&upolynomials, p)
#define INTEGER_OP(...) OP(REQUIRE(!K); __VA_ARGS__)
#define FIELD_OP(...) OP(REQUIRE(IS_FIELD); __VA_ARGS__)
#define DOMAIN_OP(...) OP(REQUIRE(IS_DOMAIN); __VA_ARGS__)

static size_t degree(const lp_upolynomial_t *p) { return RAW(upolynomial_degree)(p); }
static bool is_zero(const lp_upolynomial_t *p) { return RAW(upolynomial_is_zero)(p); }
static lp_upolynomial_t *times(const lp_upolynomial_t *p, const lp_upolynomial_t *q) { return RAW(upolynomial_mul)(p, q); }
static bool can_divide_by(const lp_upolynomial_t *q) { return IS_FIELD ? !is_zero(q) : RAW(upolynomial_is_monic)(q); }

static size_t term_count(const lp_upolynomial_t *p) {
  size_t count = 1;
  for (const char *text = RAW(upolynomial_to_string)(p); (text = strchr(text, '+')); text++) count++;
  return count;
}

OP(int c[] = {between(-9, 9), between(-9, 9), between(-9, 9)}; NEW_U(LP(upolynomial_construct_from_int)(K, between(0, 2), c)))
OP(long c[] = {any_long(), any_long(), any_long()}; NEW_U(LP(upolynomial_construct_from_long)(K, between(0, 2), c)))
/* The reference keeps terms whose coefficient became zero, here and in mul_c and pow. */
OP(long c = any_long(); REQUIRE(K && mpz_fits_slong_p(&K->M) ? c % mpz_get_si(&K->M) : c);
   NEW_U(LP(upolynomial_construct_power)(K, between(0, 5), c)))
DOMAIN_OP(LET c = ZK(); REQUIRE(mpz_sgn(c)); NEW_U(LP(upolynomial_mul_c)(U(), c)))
DOMAIN_OP(NEW_U(LP(upolynomial_pow)(U(), between(0, 3))))
OP(NEW_U(LP(upolynomial_construct_copy)(U())))
OP(REQUIRE(K); LET lifted = LP(upolynomial_construct_copy_K)(NULL, U()); upolynomials.show(lifted);
   NEW_U(LP(upolynomial_construct_copy_K)(K, lifted)))
OP(LET p = RAW(upolynomial_construct_copy)(U()); TRUTH(LP(upolynomial_ring)(p) == K); LP(upolynomial_set_ring)(p, NULL);
   upolynomials.show(p))
OP(LET p = U(); NUMBER(LP(upolynomial_degree)(p)); NUMBER(LP(upolynomial_print)(p, out));
   integers.show((void *)LP(upolynomial_lead_coeff)(p)); LET constant = LP(upolynomial_const_term)(p);
   if (constant) integers.show((void *)constant))
OP(LET p = U(); lp_integer_t dense[degree(p) + 1]; for (size_t i = 0; i <= degree(p); i++) mpz_init(&dense[i]);
   LP(upolynomial_unpack)(p, dense); for (size_t i = 0; i <= degree(p); i++) integers.show(&dense[i]))
OP(result(&polynomials, LP(upolynomial_to_polynomial)(U(), CTX, VARIABLE())))
OP(LET p = U(); TRUTH(LP(upolynomial_is_zero)(p)); TRUTH(LP(upolynomial_is_one)(p)); TRUTH(LP(upolynomial_is_monic)(p)))
/* The reference clears the output before it reads the point. */
OP(LET at = ZK(); LET value = ZK(); REQUIRE(at != value); LP(upolynomial_evaluate_at_integer)(U(), at, value))
INTEGER_OP(LET at = Q(); LET value = Q(); REQUIRE(at != value); LP(upolynomial_evaluate_at_rational)(U(), at, value))
INTEGER_OP(LET at = D(); LET value = D(); REQUIRE(at != value); LP(upolynomial_evaluate_at_dyadic_rational)(U(), at, value))
OP(SIGN(LP(upolynomial_sgn_at_integer)(U(), ZK())))
INTEGER_OP(SIGN(LP(upolynomial_sgn_at_rational)(U(), Q())); SIGN(LP(upolynomial_sgn_at_dyadic_rational)(U(), D())))
/* The reference reads before its array when one polynomial runs out of terms first. */
OP(LET p = U(); LET q = U(); REQUIRE(degree(p) != degree(q) || term_count(p) == term_count(q)); SIGN(LP(upolynomial_cmp)(p, q)))
OP(NEW_U(LP(upolynomial_subst_x_neg)(U())); NEW_U(LP(upolynomial_neg)(U())); NEW_U(LP(upolynomial_derivative)(U())))
OP(LET p = U(); int n = between(2, 3); LP(upolynomial_subst_x_pow_in_place)(p, n); NEW_U(LP(upolynomial_div_degrees)(p, n)))
OP(LP(upolynomial_neg_in_place)(U()); LP(upolynomial_reverse_in_place)(U()))
FIELD_OP(NEW_U(LP(upolynomial_make_monic)(U())))
FIELD_OP(LP(upolynomial_make_monic_in_place)(U()))
OP(NEW_U(LP(upolynomial_add)(U(), U())); NEW_U(LP(upolynomial_sub)(U(), U())))
OP(NEW_U(LP(upolynomial_mul)(U(), U())))
/* The reference tests a pseudo-remainder, which ignores content, and denies that anything divides zero. */
DOMAIN_OP(LET p = U(); LET q = FLAG() ? times(p, U()) : U();
          REQUIRE(!is_zero(p) && !is_zero(q) && (K || RAW(upolynomial_is_primitive)(p))); TRUTH(LP(upolynomial_divides)(p, q)))
DOMAIN_OP(LET q = U(); REQUIRE(!is_zero(q)); NEW_U(LP(upolynomial_div_exact)(times(U(), q), q)))
DOMAIN_OP(LET c = ZK(); REQUIRE(mpz_sgn(c)); NEW_U(LP(upolynomial_div_exact_c)(RAW(upolynomial_mul_c)(U(), c), c)))
OP(LET p = U(); LET q = U(); lp_upolynomial_t *quotient = NULL, *remainder = NULL; REQUIRE(can_divide_by(q));
   NEW_U(LP(upolynomial_rem_exact)(p, q)); LP(upolynomial_div_rem_exact)(p, q, &quotient, &remainder);
   NEW_U(quotient); NEW_U(remainder))
DOMAIN_OP(LET p = U(); LET q = U(); lp_upolynomial_t *quotient = NULL, *remainder = NULL;
          REQUIRE(!is_zero(q) && degree(p) >= degree(q)); LP(upolynomial_div_pseudo)(&quotient, &remainder, p, q);
          NEW_U(quotient); NEW_U(remainder))
INTEGER_OP(LET p = U(); REQUIRE(!is_zero(p)); LP(upolynomial_content_Z)(p, Z()); TRUTH(LP(upolynomial_is_primitive)(p));
           NEW_U(LP(upolynomial_primitive_part_Z)(p)); LP(upolynomial_make_primitive_Z)(p))
/* With a zero argument, the reference returns the other without normalizing it. */
DOMAIN_OP(LET common = U(); LET p = times(U(), common); LET q = times(U(), common); REQUIRE(!is_zero(p) && !is_zero(q));
          NEW_U(LP(upolynomial_gcd)(p, q)))
FIELD_OP(LET p = U(); LET q = U(); lp_upolynomial_t *u = NULL, *v = NULL; REQUIRE(!is_zero(p) && !is_zero(q));
         NEW_U(LP(upolynomial_extended_gcd)(p, q, &u, &v)); NEW_U(u); NEW_U(v))
/* The solution is unique only for coprime p and q and a right side of lower degree than their product. */
FIELD_OP(LET p = U(); LET q = U(); LET r = U(); lp_upolynomial_t *u = NULL, *v = NULL;
         REQUIRE(degree(p) && degree(q) && degree(r) < degree(p) + degree(q) && degree(RAW(upolynomial_gcd)(p, q)) == 0);
         LP(upolynomial_solve_bezout)(p, q, r, &u, &v); NEW_U(u); NEW_U(v))

static void show_factors(lp_upolynomial_factors_t *factors) {
  size_t count = LP(upolynomial_factors_size)(factors);
  char *strings[count + 1];
  integers.show((void *)LP(upolynomial_factors_get_constant)(factors));
  for (size_t i = 0, multiplicity; i < count; i++) {
    char *text = RAW(upolynomial_to_string)(LP(upolynomial_factors_get_factor)(factors, i, &multiplicity));
    if (asprintf(&strings[i], "[%s]^%zu", text, multiplicity) < 0) abort();
  }
  show_sorted(strings, count);
  LP(upolynomial_factors_destruct)(factors, 1);
}

static lp_upolynomial_t *with_repeated_factor(void) {
  lp_upolynomial_t *p = times(U(), RAW(upolynomial_pow)(U(), between(0, 2)));
  upolynomials.show(p);
  return p;
}

/* The reference tries every element of the field when it splits a factor. */
static bool is_small_field(void) { return IS_FIELD && mpz_cmp_ui(&K->M, 100) < 0; }

DOMAIN_OP(LET p = with_repeated_factor(); REQUIRE(degree(p)); show_factors(LP(upolynomial_factor_square_free)(p)))
/* Over Z, the reference misses factors that are not monic, and is slow on long coefficients. */
OP(LET p = with_repeated_factor();
   REQUIRE(degree(p) && degree(p) <= 8 &&
           (K ? is_small_field() : RAW(upolynomial_is_monic)(p) && strlen(RAW(upolynomial_to_string)(p)) < 100));
   show_factors(LP(upolynomial_factor)(p)))
OP(LET a = LP(upolynomial_factors_construct)(); LET b = LP(upolynomial_factors_construct)();
   LP(upolynomial_factors_add)(a, RAW(upolynomial_construct_copy)(U()), between(1, 3)); LP(upolynomial_factors_swap)(a, b);
   TRUTH(LP(upolynomial_factors_ring)(b) == K); LP(upolynomial_factors_set_ring)(b, NULL);
   NUMBER(LP(upolynomial_factors_print)(b, out)); LP(upolynomial_factors_clear)(b); show_factors(b))

INTEGER_OP(LET p = U(); lp_upolynomial_t **sequence; size_t length; REQUIRE(degree(p));
           LP(upolynomial_sturm_sequence)(p, &sequence, &length); for (size_t i = 0; i < length; i++) NEW_U(sequence[i]))
/* The reference miscounts a root at an end of the interval, counts a closed lower end that is no root, and reads
 * the missing upper end of a point. */
INTEGER_OP(LET p = with_repeated_factor(); LET i = QI();
           REQUIRE(degree(p) && i->a_open && RAW(upolynomial_sgn_at_rational)(p, &i->a) && RAW(upolynomial_sgn_at_rational)(p, &i->b));
           NUMBER(LP(upolynomial_roots_count)(p, FLAG() ? i : NULL)))
INTEGER_OP(LET p = with_repeated_factor(); REQUIRE(degree(p)); lp_algebraic_number_t roots[degree(p)]; size_t count;
           LP(upolynomial_roots_isolate)(p, roots, &count); for (size_t i = 0; i < count; i++) algebraics.show(&roots[i]))
FIELD_OP(LET p = with_repeated_factor(); lp_integer_t *roots; size_t count; REQUIRE(degree(p) && degree(p) <= 6);
         LP(upolynomial_roots_find_Zp)(p, &roots, &count); char *strings[count + 1];
         for (size_t i = 0; i < count; i++) strings[i] = mpz_get_str(NULL, 10, &roots[i]);
         show_sorted(strings, count))
