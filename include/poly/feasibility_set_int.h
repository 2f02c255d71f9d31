/*
 * Subsets of a finite ring, by their members or by those that are missing.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include <stdbool.h>
#include "poly.h"
#include "integer.h"

/**
 * What a union or an intersection is: the first set, else the second, else a new one; or empty.
 */
typedef enum lp_feasibility_set_int_status_t {
  LP_FEASIBILITY_SET_INT_S1,
  LP_FEASIBILITY_SET_INT_S2,
  LP_FEASIBILITY_SET_INT_NEW,
  LP_FEASIBILITY_SET_INT_EMPTY,
} lp_feasibility_set_int_status_t;

/**
 * The set owns its array and holds a reference to its ring. Its fields are for reading.
 */
typedef struct lp_feasibility_set_int_struct {
  lp_int_ring_t* K;
  /**
   * Whether the members are the residues that are not listed.
   */
  bool inverted;
  size_t size;
  /**
   * Distinct representatives, ascending.
   */
  lp_integer_t *elements;
} lp_feasibility_set_int_struct;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The whole ring, for the caller to delete.
 */
lp_feasibility_set_int_t *lp_feasibility_set_int_new_full(lp_int_ring_t *ring);

/**
 * The empty set, for the caller to delete.
 */
lp_feasibility_set_int_t *lp_feasibility_set_int_new_empty(lp_int_ring_t *ring);

/**
 * A copy, for the caller to delete.
 */
lp_feasibility_set_int_t *lp_feasibility_set_int_new_copy(const lp_feasibility_set_int_t *from);

/**
 * The set of the given elements, or if `inverted` of all others, for the caller to delete.
 */
lp_feasibility_set_int_t *lp_feasibility_set_int_new_from_integer(lp_int_ring_t *ring,
                                                                  const lp_integer_t *elements,
                                                                  size_t size,
                                                                  bool inverted);

/**
 * Frees it.
 */
void lp_feasibility_set_int_delete(lp_feasibility_set_int_t *set);

/**
 * `out = from`.
 */
void lp_feasibility_set_int_assign(lp_feasibility_set_int_t *out, const lp_feasibility_set_int_t *from);

/**
 * Exchanges them.
 */
void lp_feasibility_set_int_swap(lp_feasibility_set_int_t *first, lp_feasibility_set_int_t *second);

/**
 * Whether it is empty.
 */
int lp_feasibility_set_int_is_empty(const lp_feasibility_set_int_t *set);

/**
 * Whether it is the whole ring.
 */
int lp_feasibility_set_int_is_full(const lp_feasibility_set_int_t *set);

/**
 * Whether it has exactly one member.
 */
int lp_feasibility_set_int_is_point(const lp_feasibility_set_int_t *set);

/**
 * The number of its members.
 */
void lp_feasibility_set_int_size(const lp_feasibility_set_int_t *set, lp_integer_t *out);

/**
 * The number of its members, up to `SIZE_MAX`.
 */
size_t lp_feasibility_set_int_size_approx(const lp_feasibility_set_int_t *set);

/**
 * Whether it holds the residue of `a`.
 */
int lp_feasibility_set_int_contains(const lp_feasibility_set_int_t *set, const lp_integer_t *a);

/**
 * The member of a non-empty set that is nearest to zero.
 */
void lp_feasibility_set_int_pick_value(const lp_feasibility_set_int_t *set, lp_integer_t *out);

/**
 * The intersection of sets over one ring, for the caller to delete.
 */
lp_feasibility_set_int_t *lp_feasibility_set_int_intersect(const lp_feasibility_set_int_t *first,
                                                           const lp_feasibility_set_int_t *second);

/**
 * The union of sets over one ring, for the caller to delete.
 */
lp_feasibility_set_int_t *lp_feasibility_set_int_union(const lp_feasibility_set_int_t *first,
                                                       const lp_feasibility_set_int_t *second);

/**
 * The intersection, for the caller to delete, and what it is.
 */
lp_feasibility_set_int_t *lp_feasibility_set_int_intersect_with_status(const lp_feasibility_set_int_t *first,
                                                                       const lp_feasibility_set_int_t *second,
                                                                       enum lp_feasibility_set_int_status_t *status);

/**
 * The union, for the caller to delete, and what it is.
 */
lp_feasibility_set_int_t *lp_feasibility_set_int_union_with_status(const lp_feasibility_set_int_t *first,
                                                                   const lp_feasibility_set_int_t *second,
                                                                   enum lp_feasibility_set_int_status_t *status);

/**
 * Makes `set` the union of the two.
 */
void lp_feasibility_set_int_add(lp_feasibility_set_int_t *set, const lp_feasibility_set_int_t *other);

/**
 * Whether they have the same members.
 */
bool lp_feasibility_set_int_eq(const lp_feasibility_set_int_t *first, const lp_feasibility_set_int_t *second);

/**
 * Prints it, such as `{ -1, 2 } in Z mod 7`; an inverted set starts with `F` and a backslash.
 */
int lp_feasibility_set_int_print(const lp_feasibility_set_int_t *set, FILE *stream);

/**
 * What `lp_feasibility_set_int_print` prints, for the caller to free.
 */
char *lp_feasibility_set_int_to_string(const lp_feasibility_set_int_t *set);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
