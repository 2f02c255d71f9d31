/* Sign tables, decompositions and decisions. */
#include "support/check.h"

#define DONE(call) CHECK_INT(call, LPX_DONE)

static void delete_cad(void *cad) { lpx_cad_delete(cad); }
static void delete_formula(void *f) { lpx_formula_delete(f); }

static lpx_cad_t *decompose(const char *first, const char *second, size_t count, const lpx_cad_options_t *options) {
  const lp_polynomial_t *polynomials[] = {P(first), P(second)};
  lp_variable_t variables[] = {x, y, z};
  lpx_cad_t *cad;
  DONE(lpx_cad_new(NULL, &cad, ctx, polynomials, 2, variables, count, options));
  return keep(cad, delete_cad);
}

static lpx_formula_t *constraint(const char *p, lp_sign_condition_t condition) {
  lpx_formula_t *f;
  DONE(lpx_formula_new(&f, P(p), condition));
  return keep(f, delete_formula);
}

/* Doubles the steps until each cell comes, so that most calls are stopped. */
static size_t count_cells(lpx_cad_t *cad) {
  lpx_budget_t *budget = lpx_budget_new();
  lpx_cell_t *cell;
  size_t count = 0;
  for (;; count++) {
    uint64_t steps = 0;
    do lpx_budget_set_steps(budget, steps), steps = 2 * steps + 1;
    while (lpx_cad_next_cell(budget, &cell, cad) == LPX_TIMED_OUT);
    if (!cell) break;
    lpx_cells_delete(cell, 1);
  }
  lpx_budget_delete(budget);
  return count;
}

TEST(cell_counts) {
  for (unsigned projection = LPX_PROJECTION_LAZARD; projection <= LPX_PROJECTION_COLLINS; projection++) {
    lpx_cad_options_t options = {.projection = projection};
    CHECK_INT(count_cells(decompose("x^2+y^2-1", "1", 2, &options)), 13);
    CHECK_INT(count_cells(decompose("x^2+y^2+z^2-1", "1", 3, &options)), 25);
    CHECK_INT(count_cells(decompose("x^2+y^2-4", "x*y-1", 2, &options)), 83);
  }
}

static void note_cells(int is_lifting, size_t factors, size_t cells, double fraction, void *data) {
  if (is_lifting && fraction == 1 && factors == 2) *(size_t *)data = cells;
}

TEST(sign_vectors_progress_and_picture) {
  size_t reported = 0, size;
  lpx_cad_options_t options = {.progress = note_cells, .data = &reported};
  lpx_cad_t *cad = decompose("x^2+y^2-2", "-1", 2, &options);
  lpx_cell_t *cells;
  char *svg;
  CHECK_NEW_P(lp_polynomial_vector_at(own_vector(lpx_cad_factors(cad)), 0), "x^2-2");
  DONE(lpx_cad_sign_vectors(NULL, &cells, &size, cad));
  CHECK_INT(size, 3), CHECK_INT(reported, 13);
  CHECK(cells[1].size == 2 && cells[1].dimension == 0 && cells[1].index[0] == 2 && cells[1].index[1] == 2);
  CHECK(cells[1].signs[0] == 0 && cells[1].signs[1] == -1), CHECK_V(&cells[1].sample[0], "-sqrt2");
  lpx_cells_delete(cells, size);
  DONE(lpx_cad_to_svg(NULL, &svg, cad)), CHECK(strstr(svg, "<title>(3, 3): --</title>"));
  free(svg);
  CHECK_INT(lpx_cad_to_svg(NULL, &svg, decompose("x", "y", 3, NULL)), LPX_INVALID_ARGUMENT);
}

TEST(a_sign_table) {
  const lp_polynomial_t *polynomials[] = {P("x^2-2"), P("x^2-y")};
  lpx_cell_t *cells;
  size_t size;
  CHECK_INT(lpx_sign_table(NULL, &cells, &size, ctx, polynomials, 2, x, M("z=3")), LPX_INVALID_ARGUMENT);
  DONE(lpx_sign_table(NULL, &cells, &size, ctx, polynomials, 2, x, M("y=3")));
  CHECK_INT(size, 9), CHECK_V(cells[7].sample, "sqrt3");
  for (size_t i = 0; i < size; i++) CHECK_INT("-0+"[cells[i].signs[1] + 1], "+0-----0+"[i]);
  lpx_cells_delete(cells, size);
}

TEST(decisions) {
  lpx_formula_t *f = constraint("x^2+y^2-1", LP_SGN_LT_0), *g = constraint("x-2", LP_SGN_LE_0);
  lp_variable_t variables[] = {x, y};
  lpx_cell_t *cells;
  size_t size;
  int is_satisfiable;
  lpx_formula_not(g), DONE(lpx_formula_and(f, g)), DONE(lpx_formula_and(f, f));
  DONE(lpx_formula_decide(NULL, &is_satisfiable, &cells, &size, f, variables, 2, NULL));
  CHECK(!is_satisfiable && cells[0].size == 1 && cells[0].signs[0] == LPX_SIGN_UNKNOWN && cells[0].signs[1] == -1);
  lpx_cells_delete(cells, size);
  DONE(lpx_formula_or(f, constraint("(x^2-2)^2+(y-1)^2", LP_SGN_EQ_0)));
  DONE(lpx_formula_decide(NULL, &is_satisfiable, &cells, &size, f, variables, 2, NULL));
  CHECK(is_satisfiable && size == 1), CHECK_V(&cells->sample[0], "-sqrt2"), CHECK_V(&cells->sample[1], "1");
  lpx_cells_delete(cells, size);
}
