/*
 * Binary heaps of polynomials, with the greatest on top. A heap owns its members, which are not external.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"

/**
 * Negative, zero or positive as the first is below, level with or above the second. If it throws a C++
 * exception, the heap keeps its members, but perhaps not in order.
 */
typedef int (*lp_polynomial_heap_compare_f)(const lp_polynomial_t *first, const lp_polynomial_t *second);

/**
 * Its fields are for reading.
 */
typedef struct lp_polynomial_heap_struct {
  lp_polynomial_t **data;
  /**
   * The room in `data`.
   */
  size_t data_size;
  size_t size;
  lp_polynomial_heap_compare_f cmp;
} lp_polynomial_heap_struct;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * An empty heap, for the caller to delete.
 */
lp_polynomial_heap_t *lp_polynomial_heap_new(lp_polynomial_heap_compare_f cmp);

/**
 * Destructs and frees it.
 */
void lp_polynomial_heap_delete(lp_polynomial_heap_t *heap);

/**
 * Constructs an empty heap.
 */
void lp_polynomial_heap_construct(lp_polynomial_heap_t *out, lp_polynomial_heap_compare_f cmp);

/**
 * Deletes its members and frees its array.
 */
void lp_polynomial_heap_destruct(lp_polynomial_heap_t *heap);

/**
 * Whether it is empty.
 */
int lp_polynomial_heap_is_empty(const lp_polynomial_heap_t *heap);

/**
 * The number of its members.
 */
size_t lp_polynomial_heap_size(const lp_polynomial_heap_t *heap);

/**
 * Adds a copy.
 */
void lp_polynomial_heap_push(lp_polynomial_heap_t *heap, const lp_polynomial_t *p);

/**
 * Adds `p`, and leaves 0 in it.
 */
void lp_polynomial_heap_push_move(lp_polynomial_heap_t *heap, lp_polynomial_t *p);

/**
 * Adds copies of them all.
 */
void lp_polynomial_heap_push_vector(lp_polynomial_heap_t *heap, const lp_polynomial_vector_t *vector);

/**
 * Takes out the top, for the caller to delete; NULL if it is empty.
 */
lp_polynomial_t *lp_polynomial_heap_pop(lp_polynomial_heap_t *heap);

/**
 * Deletes the members that equal `p`, and returns how many there were. If `p` is itself a member, it is
 * taken out for the caller to delete.
 */
int lp_polynomial_heap_remove(lp_polynomial_heap_t *heap, const lp_polynomial_t *p);

/**
 * The top, borrowed from the heap; NULL if it is empty.
 */
const lp_polynomial_t *lp_polynomial_heap_peek(const lp_polynomial_heap_t *heap);

/**
 * A member, borrowed from the heap; NULL past the last.
 */
const lp_polynomial_t *lp_polynomial_heap_at(const lp_polynomial_heap_t *heap, size_t index);

/**
 * Deletes its members.
 */
void lp_polynomial_heap_clear(lp_polynomial_heap_t *heap);

/**
 * Prints its array, such as `[1*x,2]`.
 */
void lp_polynomial_heap_print(lp_polynomial_heap_t *heap, FILE *stream);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
