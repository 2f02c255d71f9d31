/* Feasible sets over the reals and over finite fields. */
#include "support/check.h"

TEST(real_queries) {
  lp_feasibility_set_t *set = SET("(-sqrt2, -1/2) u [1/3] u (2, 3)");
  lp_interval_t *hull = I("[9]");
  lp_value_t *picked = V("9");
  CHECK(lp_feasibility_set_is_full(own_set(lp_feasibility_set_new_full())) && !lp_feasibility_set_is_full(set));
  CHECK(lp_feasibility_set_is_empty(SET("")) && lp_feasibility_set_is_point(SET("[sqrt2]")));
  CHECK(lp_feasibility_set_is_point_int(set) && !lp_feasibility_set_is_point(set));
  CHECK(lp_feasibility_set_contains_int(set) && !lp_feasibility_set_contains_int(SET("(2, 3)")));
  CHECK(lp_feasibility_set_contains(set, V("sqrt5")) && !lp_feasibility_set_contains(set, V("-sqrt2")));
  CHECK_INT(lp_feasibility_set_count_int(SET("[0, 2) u (5/2, 7]")), 7);
  lp_feasibility_set_to_interval(set, hull), CHECK_I(hull, "(-sqrt2, 3)");
  lp_feasibility_set_pick_value(set, picked), CHECK_V(picked, "-1");
  lp_feasibility_set_pick_first_value(SET("(0, 1) u [2]"), picked), CHECK_V(picked, "1/2");
  CHECK_PRINT(lp_feasibility_set_print(SET("[2] u (0, 1)"), out), "{ (0, 1), [2] }");
  CHECK_STRING(lp_feasibility_set_to_string(SET("")), "{  }");
}

TEST(real_union_and_intersection) {
  lp_feasibility_set_t *a = SET("(0, 1) u (1, 2)"), *b = own_set(lp_feasibility_set_new_copy(a));
  lp_feasibility_set_add(a, SET("[1] u [2, 3)")), CHECK_SET(a, "(0, 3)");
  lp_feasibility_set_swap(a, b), CHECK_SET(a, "(0, 1) u (1, 2)");
  CHECK_NEW_SET(lp_feasibility_set_intersect(a, SET("[1/2, sqrt2]")), "[1/2, 1) u (1, sqrt2]");
  const char *by_status[][2] = {{"[0, 3]", "(0, 3)"}, {"[1]", "[1]"}, {"[2, 4]", "[2, 3)"}, {"[3, 4]", ""}};
  for (int i = LP_FEASIBILITY_SET_INTERSECT_S1; i <= LP_FEASIBILITY_SET_EMPTY; i++) {
    lp_feasibility_set_intersect_status_t status;
    CHECK_NEW_SET(lp_feasibility_set_intersect_with_status(b, SET(by_status[i][0]), &status), by_status[i][1]);
    CHECK_INT(status, i);
  }
  lp_feasibiliy_set_assign(a, b), CHECK_SET(a, "(0, 3)");
}

TEST(union_with_itself) {
  lp_feasibility_set_t *set = SET("(0, 1) u [2]");
  lp_feasibility_set_add(set, set), CHECK_SET(set, "(0, 1) u [2]");
}

static void release_residues(void *set) { lp_feasibility_set_int_delete(set); }
#define OWN(set) ((lp_feasibility_set_int_t *)keep(set, release_residues))
#define CHECK_RESIDUES(set, expected) CHECK_PRINT(lp_feasibility_set_int_print(set, out), expected " in Z mod 5")

/* "1 2", or "not 1 2" for the rest of the field. */
static lp_feasibility_set_int_t *residues(const char *text) {
  bool inverted = *text == 'n';
  lp_integer_t elements[8];
  size_t count = 0;
  for (char **piece = split(text, " ") + inverted; *piece; piece++) elements[count++] = *Z(*piece);
  return OWN(lp_feasibility_set_int_new_from_integer(ctx->K, elements, count, inverted));
}

TEST(residue_queries) {
  lp_int_ring_t *K = use_ring("5");
  lp_integer_t *n = Z("0");
  CHECK_RESIDUES(residues("4 1 6"), "{ -1, 1 }");
  CHECK(lp_feasibility_set_int_is_empty(OWN(lp_feasibility_set_int_new_empty(K))));
  CHECK(lp_feasibility_set_int_is_empty(residues("not 0 1 2 3 4")) && lp_feasibility_set_int_is_full(residues("0 1 2 3 4")));
  CHECK(lp_feasibility_set_int_is_point(residues("not 0 1 2 3")) && !lp_feasibility_set_int_is_point(residues("not 0")));
  CHECK(lp_feasibility_set_int_eq(residues("not 0 1 2"), residues("3 4")) && !lp_feasibility_set_int_eq(residues("1"), residues("2")));
  CHECK(lp_feasibility_set_int_contains(residues("1"), Z("6")) && !lp_feasibility_set_int_contains(residues("not 1"), Z("6")));
  CHECK_INT(lp_feasibility_set_int_size_approx(residues("not 1")), 4);
  lp_feasibility_set_int_pick_value(residues("not 0 1 2 4"), n), CHECK_Z(n, "-2");
  lp_feasibility_set_int_size(OWN(lp_feasibility_set_int_new_full(use_ring(PRIME_255))), n), CHECK_Z(n, PRIME_255);
}

TEST(residue_union_and_intersection) {
  use_ring("5");
  lp_feasibility_set_int_status_t status;
  lp_feasibility_set_int_t *a = residues("1 2"), *b = OWN(lp_feasibility_set_int_new_copy(a));
  CHECK_RESIDUES(OWN(lp_feasibility_set_int_intersect(a, residues("not 2"))), "{ 1 }");
  CHECK_RESIDUES(OWN(lp_feasibility_set_int_union(a, residues("not 0 2"))), "F \\{ 0 }");
  CHECK_RESIDUES(OWN(lp_feasibility_set_int_intersect_with_status(a, residues("2"), &status)), "{ 2 }");
  CHECK_INT(status, LP_FEASIBILITY_SET_INT_S2);
  CHECK_RESIDUES(OWN(lp_feasibility_set_int_union_with_status(a, residues("2"), &status)), "{ 1, 2 }");
  CHECK_INT(status, LP_FEASIBILITY_SET_INT_S1);
  lp_feasibility_set_int_add(a, residues("0"));
  lp_feasibility_set_int_swap(a, b), CHECK_RESIDUES(a, "{ 1, 2 }");
  lp_feasibility_set_int_assign(a, b), CHECK_RESIDUES(a, "{ 0, 1, 2 }");
}
