/*
 * A complete solver for conjunctions of polynomial constraints over the reals,
 * in the style of NLSAT (Jovanovic and de Moura, "Solving non-linear arithmetic").
 *
 * It assigns the variables one at a time, each from the set that the clauses
 * leave feasible. When that set is empty, it projects the polynomials to blame,
 * builds a cell around the partial model in which the same conflict must occur,
 * and learns a clause that excludes the cell. There are finitely many such
 * cells, so the search ends.
 *
 *   nlsat                                     solves two built-in problems
 *   nlsat 'x^2 + y^2 < 1' '4*x*y > 1' ...     solves the given constraints
 */
#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <poly/assignment.h>
#include <poly/feasibility_set.h>
#include <poly/monomial.h>
#include <poly/polynomial.h>
#include <poly/polynomial_context.h>
#include <poly/polynomial_hash_set.h>
#include <poly/value.h>
#include <poly/variable_db.h>
#include <poly/variable_order.h>

enum { MAX_VARIABLES = 26, NO_LEVEL = -1, NO_ROOT = -1 };

/* "p ~ 0", or with a root index k, "the top variable of p ~ the k-th real root of p". */
typedef struct {
  lp_polynomial_t *p;
  int root;
  lp_sign_condition_t relation;
  bool negated;
} literal_t;

/* A disjunction. A cell has at most two bounds for each variable. */
typedef struct {
  literal_t literals[2 * MAX_VARIABLES];
  int size;
  int level; /* of its highest variable */
} clause_t;

typedef struct {
  lp_variable_db_t *names;
  lp_variable_order_t *order;
  lp_polynomial_context_t *context;
  lp_assignment_t *model;
  lp_variable_t variables[MAX_VARIABLES]; /* by level, lowest first */
  int variable_count;
  clause_t *clauses; /* the input, then what was learned */
  size_t clause_count;
  lp_polynomial_hash_set_t projection[MAX_VARIABLES]; /* by level, during a conflict */
} solver_t;

static void *resize(void *block, size_t count, size_t size) {
  block = realloc(block, count * size);
  if (!block) abort();
  return block;
}

static int level_of(const solver_t *s, const lp_polynomial_t *p) {
  if (lp_polynomial_is_constant(p)) return NO_LEVEL;
  int level = 0;
  while (s->variables[level] != lp_polynomial_top_variable(p)) level++;
  return level;
}

/* ---- Clauses ---- */

static clause_t *new_clause(solver_t *s) {
  s->clauses = resize(s->clauses, s->clause_count + 1, sizeof *s->clauses);
  clause_t *clause = &s->clauses[s->clause_count++];
  clause->size = 0;
  clause->level = NO_LEVEL;
  return clause;
}

static void add_literal(const solver_t *s, clause_t *clause, const lp_polynomial_t *p, int root,
                        lp_sign_condition_t relation, bool negated) {
  clause->literals[clause->size++] = (literal_t){lp_polynomial_new_copy(p), root, relation, negated};
  if (level_of(s, p) > clause->level) clause->level = level_of(s, p);
}

static bool holds(const solver_t *s, const literal_t *l) {
  bool atom = l->root == NO_ROOT
                  ? lp_polynomial_constraint_evaluate(l->p, l->relation, s->model)
                  : lp_polynomial_root_constraint_evaluate(l->p, l->root, l->relation, s->model);
  return atom != l->negated;
}

/* The values of the clause's highest variable that satisfy it, given all lower ones. */
static lp_feasibility_set_t *allowed_values(const solver_t *s, const clause_t *clause) {
  const literal_t *end = clause->literals + clause->size;
  for (const literal_t *l = clause->literals; l < end; l++) {
    if (level_of(s, l->p) < clause->level && holds(s, l)) return lp_feasibility_set_new_full();
  }
  lp_feasibility_set_t *allowed = lp_feasibility_set_new_empty();
  for (const literal_t *l = clause->literals; l < end; l++) {
    if (level_of(s, l->p) < clause->level) continue;
    lp_feasibility_set_t *set =
        l->root == NO_ROOT
            ? lp_polynomial_constraint_get_feasible_set(l->p, l->relation, l->negated, s->model)
            : lp_polynomial_root_constraint_get_feasible_set(l->p, l->root, l->relation, l->negated, s->model);
    lp_feasibility_set_add(allowed, set);
    lp_feasibility_set_delete(set);
  }
  return allowed;
}

/* ---- Explaining a conflict ---- */

/* Requires p to keep its sign on the cell. Returns whether p is nonzero in the model. */
static bool keep_sign(solver_t *s, const lp_polynomial_t *p) {
  if (!lp_polynomial_is_constant(p)) {
    lp_polynomial_t **factors;
    size_t *multiplicities, count;
    lp_polynomial_factor_square_free(p, &factors, &multiplicities, &count);
    for (size_t i = 0; i < count; i++) {
      int level = level_of(s, factors[i]);
      if (level != NO_LEVEL) lp_polynomial_hash_set_insert(&s->projection[level], factors[i]);
      lp_polynomial_delete(factors[i]);
    }
    free(factors);
    free(multiplicities);
  }
  return lp_polynomial_sgn(p, s->model) != 0;
}

/* Fixes the degree of p on the cell, and returns p without the leading terms that vanish there. */
static lp_polynomial_t *keep_degree(solver_t *s, const lp_polynomial_t *p) {
  lp_polynomial_t *coefficient = lp_polynomial_new(s->context);
  for (size_t degree = lp_polynomial_degree(p) + 1; degree-- > 0;) {
    lp_polynomial_get_coefficient(coefficient, p, degree);
    if (keep_sign(s, coefficient)) break;
  }
  lp_polynomial_delete(coefficient);
  lp_polynomial_t *reduced = lp_polynomial_new(s->context);
  lp_polynomial_reductum_m(reduced, p, s->model);
  return reduced;
}

/* Fixes the number of common roots of p and q, which is the index of their first nonzero psc. */
static void keep_common_roots(solver_t *s, int level, const lp_polynomial_t *p, const lp_polynomial_t *q) {
  if (level_of(s, p) != level || level_of(s, q) != level) return;
  size_t p_degree = lp_polynomial_degree(p), q_degree = lp_polynomial_degree(q);
  size_t count = (p_degree < q_degree ? p_degree : q_degree) + 1;
  lp_polynomial_t **psc = resize(NULL, count, sizeof *psc);
  for (size_t i = 0; i < count; i++) psc[i] = lp_polynomial_new(s->context);
  lp_polynomial_psc(psc, p, q);
  for (size_t i = 0; i < count; i++) {
    if (keep_sign(s, psc[i])) break;
  }
  for (size_t i = 0; i < count; i++) lp_polynomial_delete(psc[i]);
  free(psc);
}

/* Collins's projection, cut short by the model: over the cell, the roots of
 * this level's polynomials neither appear, vanish nor cross. */
static void project(solver_t *s, int level) {
  const lp_polynomial_hash_set_t *set = &s->projection[level];
  size_t count = lp_polynomial_hash_set_size(set);
  lp_polynomial_t **reduced = resize(NULL, count + 1, sizeof *reduced);
  lp_polynomial_t *derivative = lp_polynomial_new(s->context);
  for (size_t i = 0; i < count; i++) {
    reduced[i] = keep_degree(s, lp_polynomial_hash_set_at(set, i));
    lp_polynomial_derivative(derivative, reduced[i]);
    keep_common_roots(s, level, reduced[i], derivative);
    for (size_t j = 0; j < i; j++) keep_common_roots(s, level, reduced[i], reduced[j]);
  }
  lp_polynomial_delete(derivative);
  for (size_t i = 0; i < count; i++) lp_polynomial_delete(reduced[i]);
  free(reduced);
}

typedef struct {
  const lp_polynomial_t *p; /* null while unbounded */
  int root;
  lp_value_t value;
} bound_t;

/* Adds "this variable is not between the nearest roots around its value" to the clause. */
static void exclude_interval(solver_t *s, int level, clause_t *clause) {
  lp_variable_t x = s->variables[level];
  lp_value_t *sample = lp_value_new_copy(lp_assignment_get_value(s->model, x));
  lp_assignment_set_value(s->model, x, NULL);
  bound_t lower = {0}, upper = {0};
  lp_value_construct_copy(&lower.value, lp_value_minus_infinity());
  lp_value_construct_copy(&upper.value, lp_value_plus_infinity());

  for (size_t i = 0; i < lp_polynomial_hash_set_size(&s->projection[level]); i++) {
    const lp_polynomial_t *p = lp_polynomial_hash_set_at(&s->projection[level], i);
    lp_value_t *roots = resize(NULL, lp_polynomial_degree(p), sizeof *roots);
    size_t count;
    lp_polynomial_roots_isolate(p, s->model, roots, &count);
    for (size_t k = 0; k < count; k++) {
      bool below = lp_value_cmp(&roots[k], sample) <= 0;
      bound_t *bound = below ? &lower : &upper;
      int from_bound = lp_value_cmp(&roots[k], &bound->value);
      if (below ? from_bound > 0 : from_bound < 0) {
        bound->p = p;
        bound->root = (int)k;
        lp_value_assign(&bound->value, &roots[k]);
      }
      lp_value_destruct(&roots[k]);
    }
    free(roots);
  }

  bool on_root = lp_value_cmp(&lower.value, sample) == 0;
  if (lower.p) add_literal(s, clause, lower.p, lower.root, on_root ? LP_SGN_EQ_0 : LP_SGN_GT_0, true);
  if (upper.p && !on_root) add_literal(s, clause, upper.p, upper.root, LP_SGN_LT_0, true);
  lp_value_destruct(&lower.value);
  lp_value_destruct(&upper.value);
  lp_assignment_set_value(s->model, x, sample);
  lp_value_delete(sample);
}

/* Learns from the blamed clauses, which leave no value at this level. Returns the level to resume at. */
static int learn(solver_t *s, int conflict_level, const bool *blamed) {
  for (int level = 0; level <= conflict_level; level++) lp_polynomial_hash_set_construct(&s->projection[level]);
  for (size_t i = 0; i < s->clause_count; i++) {
    for (int j = 0; blamed[i] && j < s->clauses[i].size; j++) {
      const lp_polynomial_t *p = s->clauses[i].literals[j].p;
      lp_polynomial_hash_set_insert(&s->projection[level_of(s, p)], p);
    }
  }
  clause_t *learned = new_clause(s);
  for (int level = conflict_level; level >= 0; level--) {
    lp_polynomial_hash_set_close(&s->projection[level]);
    if (level < conflict_level) exclude_interval(s, level, learned);
    if (level > 0) project(s, level);
    lp_polynomial_hash_set_destruct(&s->projection[level]);
  }
  return learned->level;
}

/* ---- Search ---- */

/* Assigns this level's variable if it can. Marks each clause that narrowed its choice. */
static bool decide(solver_t *s, int level, bool *blamed) {
  lp_feasibility_set_t *feasible = lp_feasibility_set_new_full();
  for (size_t i = 0; i < s->clause_count; i++) {
    blamed[i] = false;
    if (s->clauses[i].level != level || lp_feasibility_set_is_empty(feasible)) continue;
    lp_feasibility_set_intersect_status_t status;
    lp_feasibility_set_t *allowed = allowed_values(s, &s->clauses[i]);
    lp_feasibility_set_t *narrowed = lp_feasibility_set_intersect_with_status(feasible, allowed, &status);
    blamed[i] = status != LP_FEASIBILITY_SET_INTERSECT_S1;
    lp_feasibility_set_delete(allowed);
    lp_feasibility_set_delete(feasible);
    feasible = narrowed;
  }
  bool found = !lp_feasibility_set_is_empty(feasible);
  if (found) {
    lp_value_t value;
    lp_value_construct_none(&value);
    lp_feasibility_set_pick_value(feasible, &value);
    lp_assignment_set_value(s->model, s->variables[level], &value);
    lp_value_destruct(&value);
  }
  lp_feasibility_set_delete(feasible);
  return found;
}

static bool search(solver_t *s) {
  for (size_t i = 0; i < s->clause_count; i++) {
    if (s->clauses[i].level == NO_LEVEL && !holds(s, s->clauses[i].literals)) return false;
  }
  int level = 0;
  while (level != NO_LEVEL && level < s->variable_count) {
    for (int i = level; i < s->variable_count; i++) lp_assignment_set_value(s->model, s->variables[i], NULL);
    bool *blamed = resize(NULL, s->clause_count, sizeof *blamed);
    level = decide(s, level, blamed) ? level + 1 : learn(s, level, blamed);
    free(blamed);
  }
  return level != NO_LEVEL;
}

/* ---- Input: sums of terms such as 3*x^2*y, on both sides of a relation ---- */

static void reject(const char *text) {
  fprintf(stderr, "nlsat: expected a constraint such as '2*x^2 - y <= 1', stopped at '%s'\n", text);
  exit(2);
}

static bool accept(const char **text, const char *token) {
  *text += strspn(*text, " ");
  if (strncmp(*text, token, strlen(token)) != 0) return false;
  *text += strlen(token);
  return true;
}

static lp_variable_t variable_named(solver_t *s, char letter) {
  for (int i = 0; i < s->variable_count; i++) {
    if (*lp_variable_db_get_name(s->names, s->variables[i]) == letter) return s->variables[i];
  }
  lp_variable_t x = lp_variable_db_new_variable(s->names, (char[]){letter, '\0'});
  lp_variable_order_push(s->order, x);
  return s->variables[s->variable_count++] = x;
}

/* Multiplies the term by the next number or power of a variable. */
static void read_factor(solver_t *s, const char **text, lp_polynomial_t *term) {
  mpz_t number;
  mpz_init_set_ui(number, 1);
  int length = 0;
  *text += strspn(*text, " ");
  if (isdigit((unsigned char)**text)) {
    gmp_sscanf(*text, "%Zd%n", number, &length);
    lp_polynomial_mul_integer(term, term, number);
  } else if (islower((unsigned char)**text)) {
    lp_variable_t x = variable_named(s, *(*text)++);
    unsigned exponent = 1;
    if (accept(text, "^") && (!isdigit((unsigned char)**text) || sscanf(*text, "%3u%n", &exponent, &length) != 1)) {
      reject(*text);
    }
    lp_polynomial_t *power = lp_polynomial_alloc();
    lp_polynomial_construct_simple(power, s->context, number, x, exponent);
    lp_polynomial_mul(term, term, power);
    lp_polynomial_delete(power);
  } else {
    reject(*text);
  }
  *text += length;
  mpz_clear(number);
}

/* Adds side times the next sum of terms to p. */
static void read_sum(solver_t *s, const char **text, int side, lp_polynomial_t *p) {
  bool minus = accept(text, "-");
  do {
    lp_monomial_t sign;
    lp_monomial_construct(s->context, &sign);
    mpz_set_si(&sign.a, minus ? -side : side);
    lp_polynomial_t *term = lp_polynomial_new(s->context);
    lp_polynomial_add_monomial(term, &sign);
    do read_factor(s, text, term);
    while (accept(text, "*"));
    lp_polynomial_add(p, p, term);
    lp_polynomial_delete(term);
    lp_monomial_destruct(&sign);
  } while ((minus = accept(text, "-")) || accept(text, "+"));
}

static lp_sign_condition_t read_relation(const char **text) {
  if (accept(text, "<=")) return LP_SGN_LE_0;
  if (accept(text, ">=")) return LP_SGN_GE_0;
  if (accept(text, "!=")) return LP_SGN_NE_0;
  if (accept(text, "<")) return LP_SGN_LT_0;
  if (accept(text, ">")) return LP_SGN_GT_0;
  if (!accept(text, "=")) reject(*text);
  return LP_SGN_EQ_0;
}

static void read_constraint(solver_t *s, const char *text) {
  lp_polynomial_t *p = lp_polynomial_new(s->context);
  read_sum(s, &text, 1, p);
  lp_sign_condition_t relation = read_relation(&text);
  read_sum(s, &text, -1, p);
  if (*text) reject(text);
  add_literal(s, new_clause(s), p, NO_ROOT, relation, false);
  lp_polynomial_delete(p);
}

/* ---- Driver ---- */

static void verify_and_print_model(const solver_t *s, size_t constraint_count) {
  for (size_t i = 0; i < constraint_count; i++) {
    if (!holds(s, s->clauses[i].literals)) {
      fprintf(stderr, "nlsat: the model violates constraint %zu\n", i + 1);
      exit(1);
    }
  }
  for (int i = 0; i < s->variable_count; i++) {
    const lp_value_t *value = lp_assignment_get_value(s->model, s->variables[i]);
    printf("  %s = ", lp_variable_db_get_name(s->names, s->variables[i]));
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
  for (size_t i = 0; i < count; i++) {
    read_constraint(&s, constraints[i]);
    printf("  %s\n", constraints[i]);
  }

  bool satisfiable = search(&s);
  printf("%s (clauses learned: %zu)\n", satisfiable ? "sat" : "unsat", s.clause_count - count);
  if (satisfiable) verify_and_print_model(&s, count);

  for (size_t i = 0; i < s.clause_count; i++) {
    for (int j = 0; j < s.clauses[i].size; j++) lp_polynomial_delete(s.clauses[i].literals[j].p);
  }
  free(s.clauses);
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
