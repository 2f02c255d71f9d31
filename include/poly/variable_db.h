/*
 * The names of variables. A database is locked inside, so threads may share one.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * A new, empty database. The caller holds one reference to it.
 */
lp_variable_db_t *lp_variable_db_new(void);

/**
 * Takes one more reference.
 */
void lp_variable_db_attach(lp_variable_db_t *db);

/**
 * Gives up one reference; the last one frees the database.
 */
void lp_variable_db_detach(lp_variable_db_t *db);

/**
 * Adds a variable with an id above all others, and returns that. Names may repeat.
 */
lp_variable_t lp_variable_db_new_variable(lp_variable_db_t *db, const char *name);

/**
 * Adds a variable with an id that is not in use.
 */
void lp_variable_db_add_variable(lp_variable_db_t *db, lp_variable_t x, const char *name);

/**
 * Prints a line such as `[3] = x` for each variable.
 */
int lp_variable_db_print(const lp_variable_db_t *db, FILE *stream);

/**
 * The name of a variable, borrowed for the life of the database.
 */
const char *lp_variable_db_get_name(const lp_variable_db_t *db, lp_variable_t x);

/**
 * Whether the id is in use.
 */
int lp_variable_db_is_valid(const lp_variable_db_t *db, lp_variable_t x);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
