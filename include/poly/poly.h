/*
 * The types of the library, and its global settings.
 *
 * Ownership, in all headers: `construct` fills memory that the caller provides, and `destruct` undoes it; `new`
 * allocates, and `delete` undoes it. Any other output must be constructed already, and may be one of the inputs.
 * Arguments are copied unless the function says that it takes them over. A returned `char*` is the caller's, to
 * `free`; a returned `const` pointer is borrowed. A `print` function returns the number of bytes written.
 *
 * Misuse, such as a null pointer or a division by zero, prints one line that names the function and the cause,
 * and aborts.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <gmp.h>
#include "version.h"
#include "output_language.h"

/** GMP's integer and rational. Their digits come from GMP's allocator, so GMP's functions work on them. */
typedef __mpz_struct lp_integer_t;
typedef __mpq_struct lp_rational_t;

/** Stands for no variable. */
#define lp_variable_null ((lp_variable_t)(-1))

/** Never defined; libpoly declares it. */
typedef struct lp_variable_order_ops_struct lp_variable_order_ops_t;


/**
 * The id of a variable, below 2^28.
 */
typedef size_t lp_variable_t;

typedef struct lp_variable_db_struct lp_variable_db_t;

typedef struct lp_variable_list_struct lp_variable_list_t;

typedef struct lp_variable_order_struct lp_variable_order_t;

typedef struct lp_upolynomial_struct lp_upolynomial_t;

typedef struct lp_upolynomial_factors_struct lp_upolynomial_factors_t;

typedef struct lp_polynomial_context_struct lp_polynomial_context_t;

typedef struct lp_polynomial_struct lp_polynomial_t;

typedef struct lp_algebraic_number_struct lp_algebraic_number_t;

typedef struct lp_value_struct lp_value_t;

typedef struct lp_assignment_struct lp_assignment_t;

typedef struct lp_interval_assignment_struct lp_interval_assignment_t;

typedef struct lp_rational_interval_struct lp_rational_interval_t;

typedef struct lp_dyadic_interval_struct lp_dyadic_interval_t;

typedef struct lp_interval_struct lp_interval_t;

typedef struct lp_feasibility_set_struct lp_feasibility_set_t;

typedef struct lp_feasibility_set_int_struct lp_feasibility_set_int_t;

typedef struct lp_polynomial_hash_set_struct lp_polynomial_hash_set_t;

typedef struct lp_polynomial_vector_struct lp_polynomial_vector_t;

typedef struct lp_polynomial_heap_struct lp_polynomial_heap_t;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Traces the functions whose names start with `lp_` and then `tag`, such as "polynomial_psc": each call
 * writes the name on a line, and is counted.
 */
void lp_trace_enable(const char *tag);

/**
 * Undoes `lp_trace_enable` for this tag.
 */
void lp_trace_disable(const char *tag);

/**
 * Sends the trace to a stream, which the caller keeps open; NULL for standard error.
 */
void lp_trace_set_output(FILE *stream);

/**
 * Prints how many calls were traced, in all and by function, as lines `name = count`.
 */
void lp_stats_print(FILE *stream);

/**
 * Sets the language of all printing, for all threads.
 */
void lp_set_output_language(lp_output_language_t language);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
