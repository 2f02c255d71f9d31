/*
 * Lists of distinct variables.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"

/**
 * The list owns both arrays. Its fields are for reading.
 */
typedef struct lp_variable_list_struct {
  lp_variable_t *list;
  size_t list_size;
  size_t list_capacity;
  /**
   * The index of each id below the capacity, or -1. A short list may hold higher ids too, so ask
   * `lp_variable_list_index`.
   */
  int *var_to_index_map;
  size_t var_to_index_map_capacity;
} lp_variable_list_struct;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Constructs an empty list.
 */
void lp_variable_list_construct(lp_variable_list_t *out);

/**
 * Frees its arrays.
 */
void lp_variable_list_destruct(lp_variable_list_t *list);

/**
 * Its length.
 */
size_t lp_variable_list_size(const lp_variable_list_t *list);

/**
 * The index of a variable, or -1.
 */
int lp_variable_list_index(const lp_variable_list_t *list, lp_variable_t x);

/**
 * Copies the variables into an array that has room for them.
 */
void lp_variable_list_copy_into(const lp_variable_list_t *list, lp_variable_t *out);

/**
 * Appends a variable that is not in it.
 */
void lp_variable_list_push(lp_variable_list_t *list, lp_variable_t x);

/**
 * Removes the last variable.
 */
void lp_variable_list_pop(lp_variable_list_t *list);

/**
 * The last variable.
 */
lp_variable_t lp_variable_list_top(const lp_variable_list_t *list);

/**
 * Whether it holds the variable.
 */
int lp_variable_list_contains(const lp_variable_list_t *list, lp_variable_t x);

/**
 * Puts `lp_variable_null` in the place of a variable.
 */
void lp_variable_list_remove(lp_variable_list_t *list, lp_variable_t x);

/**
 * Drops the null variables and sorts the others, lowest first.
 */
void lp_variable_list_order(lp_variable_list_t *list, const lp_variable_order_t *order);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
