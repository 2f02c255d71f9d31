/*
 * The vocabulary of the differential fuzzer.
 *
 * A step runs one OP twice from the same random state, on the reference and then
 * on our library, each with its own pools of live objects. Both runs write a
 * transcript: the arguments picked, the functions called, what they returned,
 * and every argument once more afterwards. The transcripts must be equal.
 *
 * Outputs come from the same small pools as inputs, so they often alias.
 * Arguments are numbered as they are evaluated, which within one call is right to left under gcc.
 * Each round is a short process of its own, which frees scratch objects by exiting.
 */
#pragma once

#include <limits.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "../support/api.h"

#define OP(...) NUMBERED_OP(__COUNTER__, __VA_ARGS__)
#define NUMBERED_OP(number, ...) DEFINE_OP(number, __VA_ARGS__)
#define DEFINE_OP(number, ...)                   \
  static void op_##number(void) { __VA_ARGS__; } \
  __attribute__((constructor)) static void register_##number(void) { register_op(op_##number, __FILE__, __LINE__); }
void register_op(void (*body)(void), const char *file, int line);

/* The current side's lp_name. LP enters it in the transcript and counts it as compared. */
#define LP(name) ((__typeof__(&lp_##name))traced_symbol("lp_" #name))
#define RAW(name) ((__typeof__(&lp_##name))symbol("lp_" #name))
void *symbol(const char *name);
void *traced_symbol(const char *name);

/* Evaluated on the reference alone and replayed on our side, so both take the same path. */
#define BY_REFERENCE(expression) (on_reference() ? record_answer(expression) : replay_answer())
#define REQUIRE(condition) \
  if (!BY_REFERENCE((condition) != 0)) return
bool on_reference(void);
double record_answer(double answer);
double replay_answer(void);

extern FILE *out; /* the transcript */
#define NUMBER(expression) note_number((long)(expression))
#define TRUTH(expression) note_number((expression) != 0)
#define SIGN(expression) note_sign(expression)
/* Where several answers are valid, ours only has to satisfy this. */
#define PROPERTY(condition) note_number(on_reference() || (condition))
/* The reference truncates to a double where we round. */
#define ABOUT(expression) note_about(expression)
void note_number(long number);
void note_sign(int number);
void note_about(double number);
void note_string(char *owned);

/* Random arguments. All but `below` enter the transcript. */
unsigned long below(unsigned long bound);
long between(long low, long high);
long any_long(void);
#define FLAG() ((int)between(0, 1))
#define CONDITION() ((lp_sign_condition_t)between(LP_SGN_LT_0, LP_SGN_GE_0))
#define VARIABLE() (world->variables[between(0, VARIABLES - 1)])

enum { VARIABLES = 3 };

/* What a round works in, once for each side. */
typedef struct {
  lp_int_ring_t *ring;
  lp_polynomial_context_t *context;
  lp_variable_t variables[VARIABLES];
} world_t;
extern world_t *world;
#define K (world->ring)
#define CTX (world->context)
#define IS_FIELD (K && K->is_prime)
#define IS_DOMAIN (!K || K->is_prime)
void create_world(void);

typedef struct {
  size_t size; /* of the struct, where it is public */
  void *(*create)(void);
  void (*destroy)(void *);
  void (*show)(void *);
  bool (*is_unfit)(void *); /* as a further argument; asked of the reference; optional */
} kind_t;

/* A live object, now and then a new one. */
void *pick(const kind_t *kind);
/* Compares the object after the step, and lets it join the pool. */
void *result(const kind_t *kind, void *object);
/* Neither compares nor reuses the object, which may rightly differ between the sides. */
void *discard(void *object);
/* Room for a result that a constructor fills. */
#define FRESH(kind) result(&kind, calloc(1, kind.size))

extern const kind_t integers, residues, rationals, dyadics, algebraics, values, rational_intervals, dyadic_intervals,
    intervals, real_sets, residue_sets, upolynomials, monomials, polynomials, assignments, boxes, vectors, hash_sets, heaps;
#define Z() ((lp_integer_t *)pick(&integers))
#define ZK() ((lp_integer_t *)pick(&residues)) /* normalized in K */
#define Q() ((lp_rational_t *)pick(&rationals))
#define D() ((lp_dyadic_rational_t *)pick(&dyadics))
#define A() ((lp_algebraic_number_t *)pick(&algebraics))
#define V() ((lp_value_t *)pick(&values))
#define QI() ((lp_rational_interval_t *)pick(&rational_intervals))
#define DI() ((lp_dyadic_interval_t *)pick(&dyadic_intervals))
#define I() ((lp_interval_t *)pick(&intervals))
#define SET() ((lp_feasibility_set_t *)pick(&real_sets))
#define RESIDUES() ((lp_feasibility_set_int_t *)pick(&residue_sets))
#define U() ((lp_upolynomial_t *)pick(&upolynomials))
#define MONOMIAL() ((lp_monomial_t *)pick(&monomials))
#define P() ((lp_polynomial_t *)pick(&polynomials))
#define M() ((lp_assignment_t *)pick(&assignments))
#define BOX() ((lp_interval_assignment_t *)pick(&boxes))
#define VECTOR() ((lp_polynomial_vector_t *)pick(&vectors))
#define HASH_SET() ((lp_polynomial_hash_set_t *)pick(&hash_sets))
#define HEAP() ((lp_polynomial_heap_t *)pick(&heaps))
#define LET __auto_type

/* These keep one printed form on both sides: no algebraic number is in them. */
bool prints_alike(const lp_value_t *v);
bool interval_prints_alike(const lp_interval_t *i);
bool has_rational_ends(const lp_interval_t *i);
/* An equal polynomial whose hash the reference has not cached; it never updates that cache. */
lp_polynomial_t *unhashed(const lp_polynomial_t *p);
void show_sorted(char **strings, size_t count);
