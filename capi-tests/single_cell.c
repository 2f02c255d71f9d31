/* Single cells, and the explanation of conflicts. */
#include "support/check.h"

#define DONE(call) CHECK_INT(call, LPX_DONE)

static void delete_builder(void *builder) { lpx_cell_builder_delete(builder); }

static void check_bound(const lpx_constraint_t *bound, lp_sign_condition_t side, int root, const char *p) {
  CHECK_INT(bound->condition, side), CHECK_INT(bound->root, root), CHECK_P(bound->polynomial, p);
}

TEST(a_cell_follows_the_order_of_its_context) {
  lpx_cell_builder_t *builder = keep(lpx_cell_builder_new(ctx), delete_builder);
  const lp_polynomial_t *ellipse[] = {P("x^2+4*y^2-4")};
  lpx_level_t *levels;
  size_t size;
  DONE(lpx_cell_builder_cell(NULL, &levels, &size, builder, ellipse, 1, M("x=0, y=1")));
  CHECK(size == 2 && levels[0].variable == x && levels[0].size == 2 && levels[1].size == 1);
  check_bound(&levels[0].bounds[0], LP_SGN_GT_0, 0, "x+2"), check_bound(&levels[0].bounds[1], LP_SGN_LT_0, 0, "x-2");
  check_bound(&levels[1].bounds[0], LP_SGN_EQ_0, 1, "x^2+4*y^2-4");
  lpx_levels_delete(levels, size);
  use_order("yx");
  DONE(lpx_cell_builder_cell(NULL, &levels, &size, builder, ellipse, 1, M("x=0, y=3")));
  CHECK(size == 2 && levels[0].variable == y && levels[0].size == 1 && levels[1].size == 0);
  check_bound(&levels[0].bounds[0], LP_SGN_GT_0, 0, "y-1");
  lpx_levels_delete(levels, size);
  CHECK_REFUSED(lpx_cell_builder_cell(NULL, &levels, &size, builder, ellipse, 1, M("y=3")),
                LPX_INVALID_ARGUMENT, "no value");
}

TEST(a_simple_bound_replaces_a_costly_one) {
  lpx_cell_builder_t *builder = keep(lpx_cell_builder_new(ctx), delete_builder);
  const lp_polynomial_t *cubics[] = {P("y^3+x*y-5"), P("y^3-x-30")};
  lpx_level_t *levels;
  size_t size;
  lpx_cell_builder_allow_simple_bounds(builder, 1);
  DONE(lpx_cell_builder_cell(NULL, &levels, &size, builder, cubics, 2, M("x=0, y=0")));
  check_bound(&levels[1].bounds[0], LP_SGN_LT_0, 0, "2*y-3");
  lpx_levels_delete(levels, size);
}

TEST(a_conflict_is_explained_by_a_cell_or_by_signs) {
  lpx_cell_builder_t *builder = keep(lpx_cell_builder_new(ctx), delete_builder);
  lpx_constraint_t constraints[] = {{P("z-x"), LP_SGN_GT_0, LPX_NO_ROOT, 0},
                                    {P("z^2-99"), LP_SGN_LT_0, 0, 1},
                                    {P("z-y"), LP_SGN_GE_0, LPX_NO_ROOT, 1}},
                   *region;
  lpx_level_t *levels;
  size_t core[3], core_size, size;
  DONE(lpx_cell_builder_explain(NULL, core, &core_size, &levels, &size, builder, constraints, 3, z, M("x=0, y=1")));
  CHECK(core_size == 0 && size == 0);
  DONE(lpx_cell_builder_explain(NULL, core, &core_size, &levels, &size, builder, constraints, 3, z,
                                         M("x=1, y=1")));
  CHECK(core_size == 2 && core[0] == 0 && core[1] == 2 && size == 2 && levels[0].size == 0);
  check_bound(&levels[1].bounds[0], LP_SGN_EQ_0, 0, "y-x");
  lpx_levels_delete(levels, size);
  DONE(lpx_cell_builder_explain_by_signs(NULL, core, &core_size, &region, &size, builder, constraints, 3, z,
                                         M("x=1, y=1")));
  CHECK(core_size == 2 && size == 1), check_bound(region, LP_SGN_LE_0, LPX_NO_ROOT, "y-x");
  lpx_constraints_delete(region, size);
  CHECK_REFUSED(lpx_cell_builder_explain(NULL, core, &core_size, &levels, &size, builder, constraints, 3, y,
                                         M("x=1, z=1")),
                LPX_INVALID_ARGUMENT, "higher variable");
}
