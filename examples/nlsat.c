/*
 * A complete solver for conjunctions of polynomial constraints over the reals,
 * in the style of NLSAT (Jovanovic and de Moura, "Solving non-linear arithmetic").
 *
 * It assigns the variables one at a time. When the clauses leave no value, the
 * library explains why, by a cell around the partial model in which the same
 * conflict must occur, and the solver learns a clause that excludes the cell.
 * There are finitely many such cells, so the search ends.
 *
 *   nlsat                                     solves two built-in problems
 *   nlsat 'x^2 + y^2 < 1' '4*x*y > 1' ...     solves the given constraints
 */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <poly/assignment.h>
#include <poly/feasibility_set.h>
#include <poly/lpx.h>
#include <poly/polynomial.h>
#include <poly/polynomial_context.h>
#include <poly/polynomial_vector.h>
#include <poly/value.h>
#include <poly/variable_db.h>
#include <poly/variable_list.h>
#include <poly/variable_order.h>

enum { NO_LEVEL = -1 };

/* A disjunction, with its literals from the lowest level up. */
typedef struct {
  lpx_constraint_t *literals;
  size_t size;
  int level; /* of its highest variable */
} clause_t;

typedef struct {
  lp_variable_db_t *names;
  lp_variable_order_t *order;
  lp_polynomial_context_t *context;
  lp_assignment_t *model;
  lpx_cell_builder_t *cells;
  lp_variable_list_t variables; /* by level, lowest first */
  clause_t *clauses;            /* the input, then what was learned */
  size_t clause_count;
  lp_polynomial_vector_t *blamed; /* the polynomials whose signs have ruled out choices at this level */
} solver_t;

static void *resize(void *block, size_t count, size_t size) {
  block = realloc(block, (count + 1) * size);
  if (!block) abort();
  return block;
}

static void must(lpx_status_t status) {
  if (status == LPX_DONE) return;
  fprintf(stderr, "nlsat: %s\n", lpx_last_message());
  exit(2);
}

/* ---- Clauses ---- */

static int level_of(const solver_t *s, const lp_polynomial_t *p) {
  return lp_polynomial_is_constant(p) ? NO_LEVEL : lp_variable_list_index(&s->variables, lp_polynomial_top_variable(p));
}

static clause_t *new_clause(solver_t *s) {
  s->clauses = resize(s->clauses, s->clause_count + 1, sizeof *s->clauses);
  s->clauses[s->clause_count] = (clause_t){.level = NO_LEVEL};
  return &s->clauses[s->clause_count++];
}

static void add_literal(const solver_t *s, clause_t *clause, lpx_constraint_t literal, bool is_negated) {
  clause->level = level_of(s, literal.polynomial);
  literal.polynomial = lp_polynomial_new_copy(literal.polynomial);
  literal.is_negated = is_negated;
  clause->literals = resize(clause->literals, clause->size + 1, sizeof literal);
  clause->literals[clause->size++] = literal;
}

static bool holds(const solver_t *s, const lpx_constraint_t *l) {
  bool atom = l->root == LPX_NO_ROOT
                  ? lp_polynomial_constraint_evaluate(l->polynomial, l->condition, s->model)
                  : lp_polynomial_root_constraint_evaluate(l->polynomial, l->root, l->condition, s->model);
  return atom != l->is_negated;
}

static lp_feasibility_set_t *allowed_values(const solver_t *s, const lpx_constraint_t *l) {
  const lp_polynomial_t *p = l->polynomial;
  return l->root == LPX_NO_ROOT
             ? lp_polynomial_constraint_get_feasible_set(p, l->condition, l->is_negated, s->model)
             : lp_polynomial_root_constraint_get_feasible_set(p, l->root, l->condition, l->is_negated, s->model);
}

/* Whether the clause is of this level, and none of its lower literals holds. */
static bool is_open(const solver_t *s, const clause_t *clause, int level) {
  if (clause->level != level) return false;
  for (const lpx_constraint_t *l = clause->literals; level_of(s, l->polynomial) < level; l++) {
    if (holds(s, l)) return false;
  }
  return true;
}

/* ---- Search ---- */

/* Gives x a value that satisfies the literals, which must have one. */
static void assign(solver_t *s, lp_variable_t x, const lpx_constraint_t *literals, size_t count) {
  lp_feasibility_set_t *feasible = lp_feasibility_set_new_full();
  for (const lpx_constraint_t *l = literals; l < literals + count; l++) {
    lp_feasibility_set_t *before = feasible, *allowed = allowed_values(s, l);
    feasible = lp_feasibility_set_intersect(before, allowed);
    lp_feasibility_set_delete(before);
    lp_feasibility_set_delete(allowed);
  }
  lp_value_t value;
  lp_value_construct_none(&value);
  lp_feasibility_set_pick_value(feasible, &value);
  lp_assignment_set_value(s->model, x, &value);
  lp_value_destruct(&value);
  lp_feasibility_set_delete(feasible);
}

/* Whether the literals leave no value for x. If so, it blames the bounds of the cell that explains it. */
static bool conflict(solver_t *s, lp_variable_t x, const lpx_constraint_t *literals, size_t count) {
  size_t *core = resize(NULL, count, sizeof *core), core_size, size;
  lpx_level_t *cell;
  must(lpx_cell_builder_explain(NULL, core, &core_size, &cell, &size, s->cells, literals, count, x, s->model));
  for (size_t i = 0; i < size; i++) {
    for (size_t j = 0; j < cell[i].size; j++) lp_polynomial_vector_push_back(s->blamed, cell[i].bounds[j].polynomial);
  }
  lpx_levels_delete(cell, size);
  free(core);
  return core_size > 0;
}

/* Adds to the chosen literals one of each open clause from the next on, and assigns the variable if it can. */
static bool decide(solver_t *s, int level, size_t next, lpx_constraint_t *chosen, size_t count) {
  lp_variable_t x = s->variables.list[level];
  if (conflict(s, x, chosen, count)) return false;
  while (next < s->clause_count && !is_open(s, &s->clauses[next], level)) next++;
  if (next == s->clause_count) {
    assign(s, x, chosen, count);
    return true;
  }
  for (size_t i = 0; i < s->clauses[next].size; i++) {
    chosen[count] = s->clauses[next].literals[i];
    if (level_of(s, chosen[count].polynomial) < level) {
      lp_polynomial_vector_push_back(s->blamed, chosen[count].polynomial);
    } else if (decide(s, level, next + 1, chosen, count + 1)) {
      return true;
    }
  }
  return false;
}

/* Excludes the cell on which all that was blamed keeps its sign. Returns the level to resume at. */
static int learn(solver_t *s) {
  size_t count = lp_polynomial_vector_size(s->blamed), size;
  lp_polynomial_t **blamed = resize(NULL, count, sizeof *blamed);
  for (size_t i = 0; i < count; i++) blamed[i] = lp_polynomial_vector_at(s->blamed, i);
  lpx_level_t *cell;
  must(lpx_cell_builder_cell(NULL, &cell, &size, s->cells, (const lp_polynomial_t *const *)blamed, count, s->model));
  clause_t *learned = new_clause(s);
  for (size_t i = 0; i < size; i++) {
    for (size_t j = 0; j < cell[i].size; j++) add_literal(s, learned, cell[i].bounds[j], true);
  }
  lpx_levels_delete(cell, size);
  for (size_t i = 0; i < count; i++) lp_polynomial_delete(blamed[i]);
  free(blamed);
  return learned->level;
}

static bool search(solver_t *s) {
  for (size_t i = 0; i < s->clause_count; i++) {
    if (s->clauses[i].level == NO_LEVEL && !holds(s, s->clauses[i].literals)) return false;
  }
  int level = 0, top = (int)lp_variable_list_size(&s->variables);
  while (level != NO_LEVEL && level < top) {
    for (int i = level; i < top; i++) lp_assignment_set_value(s->model, s->variables.list[i], NULL);
    lp_polynomial_vector_reset(s->blamed);
    lpx_constraint_t *chosen = resize(NULL, s->clause_count, sizeof *chosen);
    level = decide(s, level, 0, chosen, 0) ? level + 1 : learn(s);
    free(chosen);
  }
  return level != NO_LEVEL;
}

/* ---- Driver ---- */

static void read_constraint(solver_t *s, const char *text) {
  /* In the order of lp_sign_condition_t. */
  static const char *const relations[] = {"<", "<=", "=", "!=", ">", ">="};
  size_t left = strcspn(text, "<=>!"), length = strspn(text + left, "<=>!"), relation = 0;
  for (; relation < 6; relation++) {
    if (strlen(relations[relation]) == length && !strncmp(relations[relation], text + left, length)) break;
  }
  if (relation == 6) {
    fprintf(stderr, "nlsat: expected a constraint such as '2*x^2 - y <= 1', not '%s'\n", text);
    exit(2);
  }
  char *difference = resize(NULL, strlen(text) + sizeof "-()", 1);
  sprintf(difference, "%.*s-(%s)", (int)left, text, text + left + length);
  lp_polynomial_t *p = lp_polynomial_new(s->context);
  must(lpx_polynomial_parse(NULL, p, difference));
  lp_polynomial_get_variables(p, &s->variables);
  add_literal(s, new_clause(s), (lpx_constraint_t){p, (lp_sign_condition_t)relation, LPX_NO_ROOT, false}, false);
  lp_polynomial_delete(p);
  free(difference);
}

static void verify_and_print_model(const solver_t *s, size_t constraint_count) {
  for (size_t i = 0; i < constraint_count; i++) {
    if (!holds(s, s->clauses[i].literals)) {
      fprintf(stderr, "nlsat: the model violates constraint %zu\n", i + 1);
      exit(1);
    }
  }
  for (size_t i = 0; i < lp_variable_list_size(&s->variables); i++) {
    const lp_value_t *value = lp_assignment_get_value(s->model, s->variables.list[i]);
    printf("  %s = ", lp_variable_db_get_name(s->names, s->variables.list[i]));
    lp_value_print(value, stdout);
    if (!lp_value_is_rational(value)) printf(", about %.10g", lp_value_to_double(value));
    printf("\n");
  }
  printf("  (checked exactly against every constraint)\n");
}

static bool solve(const char *const *constraints, size_t count) {
  solver_t s = {.names = lp_variable_db_new(), .order = lp_variable_order_new()};
  s.context = lp_polynomial_context_new(lp_Z, s.names, s.order);
  s.model = lp_assignment_new(s.names);
  s.cells = lpx_cell_builder_new(s.context);
  s.blamed = lp_polynomial_vector_new(s.context);
  lp_variable_list_construct(&s.variables);
  for (size_t i = 0; i < count; i++) {
    read_constraint(&s, constraints[i]);
    printf("  %s\n", constraints[i]);
  }
  lp_variable_list_order(&s.variables, s.order);
  for (size_t i = 0; i < count; i++) s.clauses[i].level = level_of(&s, s.clauses[i].literals->polynomial);

  bool satisfiable = search(&s);
  printf("%s (clauses learned: %zu)\n", satisfiable ? "sat" : "unsat", s.clause_count - count);
  if (satisfiable) verify_and_print_model(&s, count);

  for (size_t i = 0; i < s.clause_count; i++) {
    for (size_t j = 0; j < s.clauses[i].size; j++) lp_polynomial_delete(s.clauses[i].literals[j].polynomial);
    free(s.clauses[i].literals);
  }
  free(s.clauses);
  lp_variable_list_destruct(&s.variables);
  lp_polynomial_vector_delete(s.blamed);
  lpx_cell_builder_delete(s.cells);
  lp_assignment_delete(s.model);
  lp_polynomial_context_detach(s.context);
  lp_variable_order_detach(s.order);
  lp_variable_db_detach(s.names);
  return satisfiable;
}

int main(int argc, char **argv) {
  if (argc > 1) {
    solve((const char *const *)argv + 1, (size_t)argc - 1);
    return 0;
  }
  const char *const meeting[] = {"x^2 + y^2 = 3", "x*y = 1", "x > y", "y > 0", "z^2 = x + y", "z > 0"};
  const char *const apart[] = {"x^2 + y^2 + z^2 < 1", "x*y*z > 1"};
  printf("Where a circle meets a hyperbola, and a square root above that point:\n");
  bool found = solve(meeting, sizeof meeting / sizeof *meeting);
  printf("\nInside the unit ball, xyz never exceeds 1:\n");
  bool refuted = !solve(apart, sizeof apart / sizeof *apart);
  return found && refuted ? 0 : 1;
}
