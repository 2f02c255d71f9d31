/*
 * Sets of polynomials. A set owns its members, which are not external.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"

/**
 * An open hash table until it is closed, and then an array of `size` members. The caller may
 * then reorder them, or delete some and lower `size`, as Yices does.
 */
typedef struct lp_polynomial_hash_set_struct {
  /**
   * NULL where a bucket is free.
   */
  lp_polynomial_t **data;
  /**
   * The number of buckets, a power of two.
   */
  size_t data_size;
  size_t size;
  size_t resize_threshold;
  int closed;
} lp_polynomial_hash_set_struct;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * An empty set, for the caller to delete.
 */
lp_polynomial_hash_set_t *lp_polynomial_hash_set_new(void);

/**
 * Destructs and frees it.
 */
void lp_polynomial_hash_set_delete(lp_polynomial_hash_set_t *set);

/**
 * Constructs an empty set.
 */
void lp_polynomial_hash_set_construct(lp_polynomial_hash_set_t *out);

/**
 * Deletes its members and frees its table.
 */
void lp_polynomial_hash_set_destruct(lp_polynomial_hash_set_t *set);

/**
 * Whether it is empty.
 */
int lp_polynomial_hash_set_is_empty(const lp_polynomial_hash_set_t *set);

/**
 * The number of its members.
 */
size_t lp_polynomial_hash_set_size(const lp_polynomial_hash_set_t *set);

/**
 * Whether an open set holds `p`.
 */
int lp_polynomial_hash_set_contains(const lp_polynomial_hash_set_t *set, const lp_polynomial_t *p);

/**
 * Adds a copy to an open set, and tells whether it was new.
 */
int lp_polynomial_hash_set_insert(lp_polynomial_hash_set_t *set, const lp_polynomial_t *p);

/**
 * Like `lp_polynomial_hash_set_insert`; if `p` was new, leaves 0 in it.
 */
int lp_polynomial_hash_set_insert_move(lp_polynomial_hash_set_t *set, lp_polynomial_t *p);

/**
 * Adds copies of them all, and returns how many were new.
 */
int lp_polynomial_hash_set_insert_vector(lp_polynomial_hash_set_t *set, const lp_polynomial_vector_t *vector);

/**
 * Removes `p` from an open set, and tells whether it was there.
 */
int lp_polynomial_hash_set_remove(lp_polynomial_hash_set_t *set, const lp_polynomial_t *p);

/**
 * Removes the members that are not in `other`. Both are open.
 */
void lp_polynomial_hash_set_intersect(lp_polynomial_hash_set_t *set, const lp_polynomial_hash_set_t *other);

/**
 * Moves the members to the front of `data`: modulo a number, the shortest first. Nothing can be looked up or
 * added until it is cleared.
 */
void lp_polynomial_hash_set_close(lp_polynomial_hash_set_t *set);

/**
 * A member of a closed set, borrowed from it; NULL past the last.
 */
const lp_polynomial_t *lp_polynomial_hash_set_at(const lp_polynomial_hash_set_t *set, size_t index);

/**
 * Makes it empty and open.
 */
void lp_polynomial_hash_set_clear(lp_polynomial_hash_set_t *set);

/**
 * Prints it, such as `[1*x, 2]`.
 */
int lp_polynomial_hash_set_print(const lp_polynomial_hash_set_t *set, FILE *stream);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
