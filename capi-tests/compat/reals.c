/* Algebraic numbers, values, their intervals, and feasible sets. */
#include "fuzz.h"

static bool is_finite(const lp_value_t *v) { return !RAW(value_is_infinity)(v); }

OP(LP(algebraic_number_construct_zero)(FRESH(algebraics)); LP(algebraic_number_construct_one)(FRESH(algebraics)))
OP(LP(algebraic_number_construct_copy)(FRESH(algebraics), A()); LP(algebraic_number_swap)(A(), A()))
OP(LP(algebraic_number_construct_from_integer)(FRESH(algebraics), Z()))
OP(LP(algebraic_number_construct_from_dyadic_rational)(FRESH(algebraics), D()))
OP(LP(algebraic_number_construct_from_rational)(FRESH(algebraics), Q()))
OP(long square = between(1, 60); lp_dyadic_interval_t around; RAW(dyadic_interval_construct_from_int)(&around, 0, 1, 9, 1);
   LP(algebraic_number_construct)(FRESH(algebraics), RAW(upolynomial_construct_from_long)(NULL, 2, (long[]){-square, 0, 1}), &around))
OP(LET a = A(); SIGN(LP(algebraic_number_sgn)(a)); TRUTH(LP(algebraic_number_is_rational)(a));
   TRUTH(LP(algebraic_number_is_integer)(a)); ABOUT(LP(algebraic_number_to_double)(a)))
OP(SIGN(LP(algebraic_number_cmp)(A(), A())); SIGN(LP(algebraic_number_cmp_void)(A(), A())))
OP(SIGN(LP(algebraic_number_cmp_integer)(A(), Z())); SIGN(LP(algebraic_number_cmp_rational)(A(), Q()));
   SIGN(LP(algebraic_number_cmp_dyadic_rational)(A(), D())))
/* Only a dyadic point has one printed form. */
OP(LET a = FRESH(algebraics); RAW(algebraic_number_construct_from_dyadic_rational)(a, D());
   NUMBER(LP(algebraic_number_print)(a, out)); note_string(LP(algebraic_number_to_string)(a)))
OP(LET q = discard(Q()); LP(algebraic_number_to_rational)(A(), q); ABOUT(mpq_get_d(q)))
OP(LET a = A(); LET d = discard(D()); LET q = discard(Q()); LP(algebraic_number_get_dyadic_midpoint)(a, d);
   LP(algebraic_number_get_rational_midpoint)(a, q);
   PROPERTY(RAW(dyadic_interval_cmp_rational)(&a->I, q) == 0 && RAW(dyadic_rational_cmp_rational)(d, q) == 0))
OP(LP(algebraic_number_refine)(A()); LP(algebraic_number_refine_const)(A()))
/* A rational may collapse to a point, after which no interval can be restored. */
OP(LET a = A(); REQUIRE(!RAW(algebraic_number_is_rational)(a)); lp_dyadic_interval_t saved;
   RAW(dyadic_interval_construct_copy)(&saved, &a->I); RAW(algebraic_number_refine)(a);
   FLAG() ? LP(algebraic_number_restore_interval)(a, &saved) : LP(algebraic_number_restore_interval_const)(a, &saved);
   TRUTH(RAW(dyadic_interval_equals)(&saved, &a->I)))
OP(LP(algebraic_number_add)(A(), A(), A()))
OP(LP(algebraic_number_sub)(A(), A(), A()))
OP(LP(algebraic_number_mul)(A(), A(), A()))
OP(LP(algebraic_number_neg)(A(), A()))
OP(LET b = A(); REQUIRE(RAW(algebraic_number_sgn)(b)); LP(algebraic_number_inv)(A(), b))
OP(LET b = A(); REQUIRE(RAW(algebraic_number_sgn)(b)); LP(algebraic_number_div)(A(), A(), b))
OP(LP(algebraic_number_pow)(A(), A(), between(1, 3)))
/* The reference can crash on a higher root. */
OP(LET a = A(); REQUIRE(RAW(algebraic_number_sgn)(a) > 0); LP(algebraic_number_positive_root)(A(), a, between(1, 2)))
OP(LP(algebraic_number_floor)(A(), Z()))
OP(LP(algebraic_number_ceiling)(A(), Z()))
OP(LET a = A(); LET b = A(); int bits = between(0, 9); REQUIRE(RAW(algebraic_number_cmp)(a, b) == 0);
   size_t hash = LP(algebraic_number_hash_approx)(a, bits); PROPERTY(hash == RAW(algebraic_number_hash_approx)(b, bits)))

OP(LP(value_construct)(FRESH(values), LP_VALUE_RATIONAL, Q()); result(&values, LP(value_new)(LP_VALUE_ALGEBRAIC, A())))
OP(LP(value_construct_zero)(FRESH(values)); LP(value_construct_int)(FRESH(values), any_long()))
OP(LP(value_construct_none)(FRESH(values)); values.show((void *)LP(value_none)()))
OP(values.show((void *)LP(value_minus_infinity)()); values.show((void *)LP(value_plus_infinity)()))
OP(LP(value_construct_copy)(FRESH(values), V()); result(&values, LP(value_new_copy)(V())))
OP(LP(value_assign)(V(), V()); LP(value_swap)(V(), V()))
OP(FLAG() ? LP(value_assign_zero)(V()) : LP(value_assign_raw)(V(), LP_VALUE_DYADIC_RATIONAL, D()))
OP(LET a = V(); LET b = V(); int bits = between(0, 9); REQUIRE(RAW(value_cmp)(a, b) == 0);
   size_t hash = LP(value_hash)(a), approximate = LP(value_hash_approx)(a, bits);
   PROPERTY(hash == RAW(value_hash)(b) && approximate == RAW(value_hash_approx)(b, bits)))
OP(SIGN(LP(value_cmp)(V(), V())); SIGN(LP(value_cmp_void)(V(), V())); SIGN(LP(value_cmp_rational)(V(), Q())))
OP(LET v = V(); REQUIRE(prints_alike(v)); NUMBER(LP(value_print)(v, out)); note_string(LP(value_to_string)(v)))
OP(LET v = V(); SIGN(LP(value_sgn)(v)); TRUTH(LP(value_is_rational)(v)); TRUTH(LP(value_is_integer)(v));
   TRUTH(LP(value_is_infinity)(v)); ABOUT(LP(value_to_double)(v)))
OP(LET v = V(); REQUIRE(is_finite(v)); FLAG() ? LP(value_floor)(v, Z()) : LP(value_ceiling)(v, Z()))
OP(LET v = V(); REQUIRE(RAW(value_is_rational)(v)); LP(value_get_rational)(v, Q());
   FLAG() ? LP(value_get_num)(v, Z()) : LP(value_get_den)(v, Z()))
/* The reference's answer depends on how far an irrational end happens to be refined. */
OP(LET i = I(); REQUIRE(!i->is_point && has_rational_ends(i)); NUMBER(LP(value_get_distance_size_approx)(&i->a, &i->b)))

static bool is_dyadic_fraction(const lp_value_t *v) { return v->type == LP_VALUE_DYADIC_RATIONAL && v->value.dy_q.n > 0; }
static int infinite_sign(const lp_value_t *v) { return is_finite(v) ? 0 : RAW(value_sgn)(v); }
static bool has_product(const lp_value_t *a, const lp_value_t *b) {
  return (is_finite(a) && is_finite(b)) || (RAW(value_sgn)(a) && RAW(value_sgn)(b));
}

OP(LET a = V(); LET b = V(); REQUIRE(infinite_sign(a) * infinite_sign(b) >= 0); LP(value_add)(V(), a, b))
/* The reference loses the denominator when it negates a dyadic. */
OP(LET a = V(); LET b = V(); REQUIRE(infinite_sign(a) * infinite_sign(b) <= 0 && !is_dyadic_fraction(b)); LP(value_sub)(V(), a, b))
OP(LET a = V(); REQUIRE(!is_dyadic_fraction(a)); LP(value_neg)(V(), a))
OP(LET a = V(); LET b = V(); REQUIRE(has_product(a, b)); LP(value_mul)(V(), a, b))
OP(LET b = V(); REQUIRE(RAW(value_sgn)(b)); LP(value_inv)(V(), b))
OP(LET a = V(); LET b = V(); REQUIRE(RAW(value_sgn)(b) && (is_finite(a) || is_finite(b))); LP(value_div)(V(), a, b))
/* The reference turns powers of +inf into -inf. */
OP(LET a = V(); REQUIRE(infinite_sign(a) <= 0); LP(value_pow)(V(), a, between(1, 3)))

OP(LP(interval_construct_zero)(FRESH(intervals)); LP(interval_construct_full)(FRESH(intervals));
   intervals.show((void *)LP(interval_full)()))
OP(LP(interval_construct_copy)(FRESH(intervals), I()); LP(interval_assign)(I(), I()); LP(interval_swap)(I(), I()))
OP(LET i = I(); LET a = V(); REQUIRE(RAW(value_cmp)(a, RAW(interval_get_upper_bound)(i)) < 0);
   LP(interval_set_a)(i, a, FLAG() || !is_finite(a)))
OP(LET i = I(); LET b = V(); REQUIRE(RAW(value_cmp)(&i->a, b) < 0); LP(interval_set_b)(i, b, FLAG() || !is_finite(b)))
OP(LET i = I(); LET v = V(); SIGN(LP(interval_cmp_value)(i, v)); if (LP(interval_contains)(i, v)) LP(interval_collapse_to)(i, v))
OP(LET i = I(); TRUTH(LP(interval_contains_int)(i)); NUMBER(LP(interval_count_int)(i)); SIGN(LP(interval_sgn)(i));
   TRUTH(LP(interval_is_full)(i)); if (LP(interval_is_point)(i)) values.show((void *)LP(interval_get_point)(i)))
OP(LET i = I(); values.show((void *)LP(interval_get_lower_bound)(i)); values.show((void *)LP(interval_get_upper_bound)(i)))
OP(LET i = I(); REQUIRE(has_rational_ends(i)); NUMBER(LP(interval_size_approx)(i)))
OP(LET i = I(); REQUIRE(interval_prints_alike(i)); NUMBER(LP(interval_print)(i, out)); note_string(LP(interval_to_string)(i)))
OP(LET a = I(); LET b = I(); SIGN(LP(interval_cmp_lower_bounds)(a, b)); SIGN(LP(interval_cmp_upper_bounds)(a, b));
   NUMBER(LP(interval_cmp)(a, b)); NUMBER(LP(interval_cmp_with_intersect)(a, b, I())))
/* Between irrational ends, any member is a valid choice. */
OP(LET i = I(); LET v = V();
   if (!i->is_point && FLAG()) LP(value_get_value_between)(&i->a, i->a_open, &i->b, i->b_open, v);
   else LP(interval_pick_value)(i, v);
   PROPERTY(RAW(interval_contains)(i, v)); if (!BY_REFERENCE(has_rational_ends(i))) discard(v))

/* Our own member of the interval, to test that an enclosure is sound. */
static lp_value_t *member_of(const lp_interval_t *i) {
  lp_value_t *v = RAW(value_new)(LP_VALUE_NONE, NULL);
  if (!on_reference()) RAW(interval_pick_value)(i, v);
  return v;
}

/* With irrational ends the reference can crash or miss the true value, so it is not asked. */
#define ENCLOSE(name, ...)   \
  LET enclose = LP(name);    \
  if (rational || !on_reference()) enclose(__VA_ARGS__)

/* Enclosures of irrational ends are free. When an open and a closed candidate tie for an end, the
 * reference may leave it open, so with such mixed operands only the values of the ends are compared. */
static void compare_enclosure(lp_interval_t *enclosure, const lp_value_t *member, bool rational, bool mixed) {
  PROPERTY(RAW(interval_contains)(enclosure, member));
  if (!rational || mixed) discard(enclosure);
  if (!rational) return;
  values.show(&enclosure->a);
  values.show((void *)RAW(interval_get_upper_bound)(enclosure));
}

OP(LET a = I(); LET b = I(); LET sum = I(); LET member = member_of(a);
   bool rational = BY_REFERENCE(interval_prints_alike(a) && interval_prints_alike(b));
   if (!on_reference()) RAW(value_add)(member, member, member_of(b));
   ENCLOSE(interval_add, sum, a, b); compare_enclosure(sum, member, rational, false))
OP(LET a = I(); LET b = I(); LET product = I(); LET member = member_of(a);
   bool rational = BY_REFERENCE(interval_prints_alike(a) && interval_prints_alike(b));
   bool mixed = (a->a_open + a->b_open + b->a_open + b->b_open) % 4 != 0;
   if (!on_reference()) RAW(value_mul)(member, member, member_of(b));
   ENCLOSE(interval_mul, product, a, b); compare_enclosure(product, member, rational, mixed))
OP(LET a = I(); LET power = I(); LET member = member_of(a); int n = between(1, 4);
   bool rational = BY_REFERENCE(interval_prints_alike(a)), mixed = a->a_open != a->b_open;
   if (!on_reference()) RAW(value_pow)(member, member, n);
   ENCLOSE(interval_pow, power, a, n); compare_enclosure(power, member, rational, mixed))

static bool all_intervals(const lp_feasibility_set_t *set, bool (*holds)(const lp_interval_t *)) {
  for (size_t i = 0; i < set->size; i++) {
    if (!holds(&set->intervals[i])) return false;
  }
  return true;
}

OP(result(&real_sets, FLAG() ? LP(feasibility_set_new_full)() : LP(feasibility_set_new_empty)()))
OP(result(&real_sets, FLAG() ? LP(feasibility_set_new_copy)(SET()) : LP(feasibility_set_new_from_interval)(I())))
OP(LP(feasibiliy_set_assign)(SET(), SET()); LP(feasibility_set_swap)(SET(), SET()))
OP(LET s = SET(); TRUTH(LP(feasibility_set_is_empty)(s)); TRUTH(LP(feasibility_set_is_full)(s));
   TRUTH(LP(feasibility_set_is_point)(s)); TRUTH(LP(feasibility_set_contains)(s, V())))
OP(LET s = SET(); TRUTH(LP(feasibility_set_is_point_int)(s)); NUMBER(LP(feasibility_set_count_int)(s));
   TRUTH(LP(feasibility_set_contains_int)(s)))
OP(LET s = SET(); LET v = V(); REQUIRE(s->size);
   FLAG() ? LP(feasibility_set_pick_value)(s, v) : LP(feasibility_set_pick_first_value)(s, v);
   PROPERTY(RAW(feasibility_set_contains)(s, v)); if (!BY_REFERENCE(all_intervals(s, has_rational_ends))) discard(v))
OP(result(&real_sets, LP(feasibility_set_intersect)(SET(), SET())))
OP(lp_feasibility_set_intersect_status_t status;
   result(&real_sets, LP(feasibility_set_intersect_with_status)(SET(), SET(), &status)); NUMBER(status))
OP(LP(feasibility_set_add)(SET(), SET()))
OP(LET s = SET(); REQUIRE(s->size); LP(feasibility_set_to_interval)(s, I()))
OP(LET s = SET(); REQUIRE(all_intervals(s, interval_prints_alike)); NUMBER(LP(feasibility_set_print)(s, out));
   note_string(LP(feasibility_set_to_string)(s)))

#define RING_OP(...) OP(REQUIRE(K); __VA_ARGS__)
RING_OP(result(&residue_sets, FLAG() ? LP(feasibility_set_int_new_full)(K) : LP(feasibility_set_int_new_empty)(K)))
RING_OP(result(&residue_sets, LP(feasibility_set_int_new_copy)(RESIDUES())))
RING_OP(LP(feasibility_set_int_assign)(RESIDUES(), RESIDUES()); LP(feasibility_set_int_swap)(RESIDUES(), RESIDUES()))
RING_OP(LET s = RESIDUES(); TRUTH(LP(feasibility_set_int_is_empty)(s)); TRUTH(LP(feasibility_set_int_is_full)(s));
        TRUTH(LP(feasibility_set_int_is_point)(s)); TRUTH(LP(feasibility_set_int_contains)(s, Z()));
        LP(feasibility_set_int_size)(s, Z()); NUMBER(LP(feasibility_set_int_print)(s, out)))
/* The size is promised only where it fits in a long. */
RING_OP(LET s = RESIDUES(); REQUIRE(!s->inverted || mpz_fits_slong_p(&K->M)); NUMBER(LP(feasibility_set_int_size_approx)(s)))
RING_OP(LET s = RESIDUES(); REQUIRE(!RAW(feasibility_set_int_is_empty)(s)); LET n = discard(Z());
        LP(feasibility_set_int_pick_value)(s, n); PROPERTY(RAW(feasibility_set_int_contains)(s, n)))
RING_OP(TRUTH(LP(feasibility_set_int_eq)(RESIDUES(), RESIDUES())))
RING_OP(result(&residue_sets, LP(feasibility_set_int_intersect)(RESIDUES(), RESIDUES())))
RING_OP(result(&residue_sets, LP(feasibility_set_int_union)(RESIDUES(), RESIDUES())))
RING_OP(LP(feasibility_set_int_add)(RESIDUES(), RESIDUES()))
/* With one operand inverted, the reference can misreport which operand the result equals. */
RING_OP(LET a = RESIDUES(); LET b = RESIDUES(); lp_feasibility_set_int_status_t status;
        result(&residue_sets, FLAG() ? LP(feasibility_set_int_intersect_with_status)(a, b, &status)
                                     : LP(feasibility_set_int_union_with_status)(a, b, &status));
        if (a->inverted == b->inverted) NUMBER(status))
