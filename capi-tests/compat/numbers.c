/* Integers, rationals, dyadics and their intervals. */
#include "fuzz.h"

#include <math.h>

static double any_double(void) { return ldexp((double)between(-99, 99), (int)between(-70, 70)); }

static bool is_unit(const lp_integer_t *n) {
  mpz_t inverse;
  mpz_init(inverse);
  return K && mpz_invert(inverse, n, &K->M);
}

OP(NUMBER(LP(int_ring_print)(K, out)); note_string(LP(int_ring_to_string)(K)))
OP(REQUIRE(K); LET same = LP(int_ring_create)(&K->M, K->is_prime); LP(int_ring_attach)(same); LP(int_ring_detach)(same);
   TRUTH(LP(int_ring_equal)(same, FLAG() ? K : NULL)); integers.show(&same->lb); integers.show(&same->ub))
OP(LP(integer_construct)(FRESH(integers)))
OP(LP(integer_construct_from_int)(K, FRESH(residues), any_long()))
OP(LET q = Q(); REQUIRE(RAW(rational_is_integer)(q)); LP(integer_construct_from_rational)(K, FRESH(residues), q))
OP(int base = between(2, 36); LP(integer_construct_from_string)(K, FRESH(residues), mpz_get_str(NULL, base, Z()), base))
OP(LP(integer_construct_copy)(K, FRESH(residues), Z()))
OP(LP(integer_assign)(K, ZK(), Z()))
OP(LP(integer_assign_int)(K, ZK(), any_long()))
OP(LP(integer_swap)(Z(), Z()))
OP(LET n = Z(); NUMBER(LP(integer_print)(n, out)); note_string(LP(integer_to_string)(n)); NUMBER(LP(integer_bits)(n)))
/* The reference strides by the number of rows, which is right for square matrices only. */
OP(lp_integer_t entries[] = {*Z(), *Z(), *Z(), *Z()}; NUMBER(LP(integer_print_matrix)(entries, 2, 2, out)))
OP(LET n = Z(); TRUTH(LP(integer_fits_int)(n)); NUMBER(LP(integer_to_int)(n)); ABOUT(LP(integer_to_double)(n)))
OP(LET n = Z(); TRUTH(LP(integer_is_prime)(n)); TRUTH(LP(integer_in_ring)(K, n)))
OP(LET n = Z(); TRUTH(LP(integer_is_zero)(K, n)); SIGN(LP(integer_sgn)(K, n)))
OP(SIGN(LP(integer_cmp)(K, Z(), Z())); SIGN(LP(integer_cmp_int)(K, Z(), any_long())))
/* In a field, the reference denies that 0 divides 0. */
OP(LET a = ZK(); REQUIRE(!IS_FIELD || mpz_sgn(a)); TRUTH(LP(integer_divides)(K, a, ZK())))
OP(LP(integer_inc)(K, ZK()); LP(integer_dec)(K, ZK()))
OP(LP(integer_neg)(K, ZK(), ZK()); LP(integer_abs)(K, ZK(), ZK()))
OP(LP(integer_add)(K, ZK(), ZK(), ZK()))
OP(LP(integer_sub)(K, ZK(), ZK(), ZK()))
OP(LP(integer_mul)(K, ZK(), ZK(), ZK()))
OP(LP(integer_add_mul)(K, ZK(), ZK(), ZK()))
OP(LP(integer_sub_mul)(K, ZK(), ZK(), ZK()))
OP(LP(integer_mul_int)(K, ZK(), ZK(), any_long()))
/* The reference overflows when it negates INT_MIN. */
OP(LP(integer_add_mul_int)(K, ZK(), ZK(), between(-INT_MAX, INT_MAX) / (FLAG() ? 1 : 1 << 28)))
OP(LP(integer_mul_pow2)(K, ZK(), ZK(), between(0, 70)))
OP(LP(integer_pow)(K, ZK(), ZK(), between(0, 5)))
OP(LET a = ZK(); REQUIRE(is_unit(a)); LP(integer_inv)(K, ZK(), a))
/* Division by a zero divisor has several answers. */
OP(LET a = ZK(); LET b = ZK(); REQUIRE(K ? is_unit(b) : mpz_sgn(b) && mpz_divisible_p(a, b)); LP(integer_div_exact)(K, ZK(), a, b))
OP(LET a = Z(); REQUIRE(mpz_sgn(a) >= 0); LP(integer_sqrt_Z)(Z(), a))
OP(LET b = Z(); REQUIRE(mpz_sgn(b)); LP(integer_div_Z)(Z(), Z(), b))
OP(LET b = Z(); REQUIRE(mpz_sgn(b)); LP(integer_rem_Z)(Z(), Z(), b))
OP(LET b = Z(); LET q = Z(); LET r = Z(); REQUIRE(mpz_sgn(b) && q != r); LP(integer_div_rem_Z)(q, r, Z(), b))
/* The reference takes the remainder from an input that the quotient has overwritten. */
OP(LET a = Z(); LET q = Z(); LET r = Z(); REQUIRE(q != a && q != r); LP(integer_div_rem_pow2_Z)(q, r, a, between(0, 70)))
OP(LP(integer_gcd_Z)(Z(), Z(), Z()))
OP(LP(integer_lcm_Z)(Z(), Z(), Z()))
OP(LET a = Z(); LET b = Z(); TRUTH((LP(integer_hash)(a) == LP(integer_hash)(b)) | (mpz_cmp(a, b) != 0)))

/* What rationals and dyadics have in common. */
#define FRACTION_OPS(name, kind, X)                                                                               \
  OP(LP(name##_construct)(FRESH(kind)); LP(name##_construct_copy)(FRESH(kind), X()))                              \
  OP(LP(name##_construct_from_int)(FRESH(kind), any_long(), between(1, 70)))                                      \
  OP(LP(name##_construct_from_integer)(FRESH(kind), Z()); LP(name##_construct_from_double)(FRESH(kind), any_double())) \
  OP(LP(name##_assign)(X(), X()); LP(name##_swap)(X(), X()))                                                      \
  OP(LP(name##_assign_int)(X(), any_long(), between(1, 70)))                                                      \
  OP(LET q = X(); NUMBER(LP(name##_print)(q, out)); note_string(LP(name##_to_string)(q)))                         \
  OP(LET q = X(); ABOUT(LP(name##_to_double)(q)); SIGN(LP(name##_sgn)(q)); TRUTH(LP(name##_is_integer)(q)))       \
  OP(SIGN(LP(name##_cmp)(X(), X())); SIGN(LP(name##_cmp_integer)(X(), Z())))                                      \
  OP(LP(name##_add)(X(), X(), X()))                                                                               \
  OP(LP(name##_sub)(X(), X(), X()))                                                                               \
  OP(LP(name##_mul)(X(), X(), X()))                                                                               \
  OP(LP(name##_add_integer)(X(), X(), Z()))                                                                       \
  OP(LP(name##_pow)(X(), X(), between(0, 4)))                                                                     \
  OP(LP(name##_div_2exp)(X(), X(), between(0, 70)))                                                               \
  OP(LP(name##_get_num)(X(), Z()))                                                                                \
  OP(LP(name##_get_den)(X(), Z()))                                                                                \
  OP(LP(name##_floor)(X(), Z()))                                                                                  \
  OP(LP(name##_ceiling)(X(), Z()))                                                                                \
  OP(LET a = X(); LET b = X(); int bits = between(0, 9); REQUIRE(RAW(name##_cmp)(a, b) == 0);                     \
     TRUTH(LP(name##_hash)(a) == LP(name##_hash)(b)); TRUTH(LP(name##_hash_approx)(a, bits) == LP(name##_hash_approx)(b, bits)))
FRACTION_OPS(rational, rationals, Q)
FRACTION_OPS(dyadic_rational, dyadics, D)

OP(LET b = Z(); REQUIRE(mpz_sgn(b)); LP(rational_construct_from_div)(FRESH(rationals), Z(), b))
OP(LP(rational_construct_from_dyadic)(FRESH(rationals), D()))
OP(SIGN(LP(rational_cmp_dyadic_rational)(Q(), D())); SIGN(LP(dyadic_rational_cmp_rational)(D(), Q())))
OP(LP(rational_neg)(Q(), Q()); LP(rational_mul_2exp)(Q(), Q(), between(0, 70)))
OP(LET b = Q(); REQUIRE(mpq_sgn(b)); LP(rational_inv)(Q(), b))
OP(LET b = Q(); REQUIRE(mpq_sgn(b)); LP(rational_div)(Q(), Q(), b))
/* In these two, the reference uses the old exponent of the output for that of the input. */
OP(LET a = D(); LET to = D(); REQUIRE(to->n == a->n); LP(dyadic_rational_neg)(to, a))
OP(LET a = D(); LET to = D(); REQUIRE(to->n == a->n); LP(dyadic_rational_mul_2exp)(to, a, between(0, 70)))

#define INTERVAL_OPS(name, kind, X, end)                                                                           \
  OP(LP(name##_construct_zero)(FRESH(kind)); LP(name##_construct_copy)(FRESH(kind), X()))                          \
  OP(LET a = Z(); LET b = Z(); REQUIRE(mpz_cmp(a, b) < 0); LP(name##_construct_from_integer)(FRESH(kind), a, FLAG(), b, FLAG())) \
  OP(LP(name##_assign)(X(), X()); LP(name##_swap)(X(), X()))                                                       \
  OP(LET i = X(); NUMBER(LP(name##_print)(i, out)); SIGN(LP(name##_sgn)(i)); TRUTH(LP(name##_contains_zero)(i)))   \
  OP(LET i = X(); if (LP(name##_is_point)(i)) end.show((void *)LP(name##_get_point)(i)))
INTERVAL_OPS(rational_interval, rational_intervals, QI, rationals)
INTERVAL_OPS(dyadic_interval, dyadic_intervals, DI, dyadics)

OP(LET a = D(); LET b = D(); REQUIRE(RAW(dyadic_rational_cmp)(a, b) < 0);
   LP(rational_interval_construct_from_dyadic)(FRESH(rational_intervals), a, FLAG(), b, FLAG()))
OP(LP(rational_interval_construct_from_dyadic_interval)(FRESH(rational_intervals), DI()))
/* The reference gives a zero denominator to the ends, so it answers through construct_from_integer. */
OP(long a = between(-9, 9), b = a + between(1, 9); int a_open = FLAG(), b_open = FLAG(); mpz_t low, high;
   mpz_init_set_si(low, a); mpz_init_set_si(high, b); LET construct = LP(rational_interval_construct_from_int);
   if (on_reference()) RAW(rational_interval_construct_from_integer)(FRESH(rational_intervals), low, a_open, high, b_open);
   else construct(FRESH(rational_intervals), a, a_open, b, b_open))
OP(TRUTH(LP(rational_interval_contains_rational)(QI(), Q())); TRUTH(LP(rational_interval_contains_value)(QI(), V())))
/* The reference always says yes to these, so it answers through contains_value. */
#define CONTAINS_OP(name, X, type)                                                              \
  OP(LET i = QI(); LET member = X(); LET contains = LP(rational_interval_contains_##name);      \
     TRUTH(on_reference() ? RAW(rational_interval_contains_value)(i, RAW(value_new)(type, member)) : contains(i, member)))
CONTAINS_OP(integer, Z, LP_VALUE_INTEGER)
CONTAINS_OP(dyadic_rational, D, LP_VALUE_DYADIC_RATIONAL)
CONTAINS_OP(algebraic_number, A, LP_VALUE_ALGEBRAIC)

OP(LP(dyadic_interval_construct_from_int)(FRESH(dyadic_intervals), between(-9, 0), FLAG(), between(1, 9), FLAG()))
OP(LET i = DI(); REQUIRE(!i->is_point);
   LP(dyadic_interval_construct_from_split)(FRESH(dyadic_intervals), FRESH(dyadic_intervals), i, FLAG(), FLAG()))
OP(LET a = DI(); LET b = DI();
   if (!LP(dyadic_interval_disjoint)(a, b)) LP(dyadic_interval_construct_intersection)(FRESH(dyadic_intervals), a, b))
OP(LP(dyadic_interval_collapse_to)(DI(), D()))
OP(LET i = DI(); LET a = D(); REQUIRE(RAW(dyadic_rational_cmp)(a, i->is_point ? &i->a : &i->b) < 0);
   LP(dyadic_interval_set_a)(i, a, FLAG()))
OP(LET i = DI(); LET b = D(); REQUIRE(RAW(dyadic_rational_cmp)(&i->a, b) < 0); LP(dyadic_interval_set_b)(i, b, FLAG()))
OP(LET i = DI(); REQUIRE(!i->is_point); LP(dyadic_interval_scale)(i, between(-5, 5)))
OP(TRUTH(LP(dyadic_interval_equals)(DI(), DI())); NUMBER(LP(dyadic_interval_size)(DI())))
OP(LET i = DI(); LET d = D(); TRUTH(LP(dyadic_interval_contains_dyadic_rational)(i, d));
   SIGN(LP(dyadic_interval_cmp_dyadic_rational)(i, d)))
OP(SIGN(LP(dyadic_interval_cmp_integer)(DI(), Z())); SIGN(LP(dyadic_interval_cmp_rational)(DI(), Q())))

OP(LET c = CONDITION(); NUMBER(LP(sign_condition_print)(c, out)); NUMBER(LP(sign_condition_negate)(c));
   TRUTH(LP(sign_condition_Zp_valid)(c)); TRUTH(LP(sign_condition_consistent)(c, between(-2, 2))))
OP(TRUTH(LP(sign_condition_consistent_interval)(CONDITION(), I())))
