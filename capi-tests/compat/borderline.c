/* Arguments that libpoly's assertions forbid, on which its released binary gives a usable answer. */
#include "fuzz.h"

static bool is_constant(const lp_polynomial_t *p) { return RAW(polynomial_is_constant)(p); }

/* Equal ends, open or not. */
OP(LET v = V(); REQUIRE(!RAW(value_is_infinity)(v)); LP(interval_construct)(FRESH(intervals), v, FLAG(), v, FLAG()))
OP(LET d = D(); LP(dyadic_interval_construct)(FRESH(dyadic_intervals), d, FLAG(), d, FLAG()))
OP(LET q = Q(); LP(rational_interval_construct)(FRESH(rational_intervals), q, FLAG(), q, FLAG()))
OP(LET z = Z(); LP(dyadic_interval_construct_from_integer)(FRESH(dyadic_intervals), z, FLAG(), z, FLAG()))
OP(LET i = I(); LET end = RAW(value_new_copy)(RAW(interval_get_upper_bound)(i)); REQUIRE(!RAW(value_is_infinity)(end));
   LP(interval_set_a)(i, end, FLAG()))
OP(LET i = I(); LET end = RAW(value_new_copy)(&i->a); REQUIRE(!RAW(value_is_infinity)(end));
   LP(interval_set_b)(i, end, FLAG()))
OP(LET v = V(); LET picked = RAW(value_new)(LP_VALUE_NONE, NULL);
   LP(value_get_value_between)(v, FLAG(), v, FLAG(), picked); values.show(picked))

/* An interval that is moved up one end at a time. */
OP(LET i = I(); LET target = I(); REQUIRE(i != target && !i->is_point && !target->is_point);
   REQUIRE(RAW(value_cmp)(&i->b, &target->a) != 0);
   LP(interval_set_a)(i, &target->a, target->a_open); LP(interval_set_b)(i, &target->b, target->b_open))

OP(lp_variable_list_t list; RAW(variable_list_construct)(&list);
   for (int i = 0; i < 4; i++) LP(variable_list_push)(&list, VARIABLE());
   NUMBER(LP(variable_list_size)(&list)); NUMBER(LP(variable_list_index)(&list, VARIABLE())))
OP(LET p = P(); REQUIRE(!K && is_constant(p)); LP(polynomial_shl)(result(&polynomials, RAW(polynomial_new)(CTX)), p, 0))
OP(LET p = P(); LET c = P(); REQUIRE(!K && is_constant(c) && !is_constant(p));
   LP(polynomial_resultant)(result(&polynomials, RAW(polynomial_new)(CTX)), p, c))
OP(REQUIRE(IS_FIELD); lp_integer_t zero; mpz_init(&zero); LP(integer_div_exact)(K, ZK(), &zero, ZK()))
