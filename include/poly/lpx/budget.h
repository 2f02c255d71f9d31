/*
 * Budgets, statuses and the handler of fatal errors.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "../polynomial.h"
#include "../upolynomial.h"
#include "../upolynomial_factors.h"
#include "../feasibility_set.h"
#include "../feasibility_set_int.h"
#include "../rational_interval.h"

typedef enum lpx_status_t {
  LPX_DONE,
  /**
   * The deadline passed, or the steps ran out.
   */
  LPX_TIMED_OUT,
  LPX_CANCELLED,
  LPX_INVALID_ARGUMENT,
  /**
   * The result would pass one of the library's stated limits.
   */
  LPX_OVER_LIMIT,
  /**
   * The call would have passed the budget's bound on memory.
   */
  LPX_OUT_OF_MEMORY,
} lpx_status_t;

/**
 * A bound on the work of calls. Several threads may use one at a time, while none sets or resets it.
 */
typedef struct lpx_budget_struct lpx_budget_t;

/**
 * Receives the one-line message of a fatal error, and the data that it was installed with.
 */
typedef void (*lpx_error_handler_f)(const char *message, void *data);

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * A budget without bounds, for the caller to delete.
 */
lpx_budget_t *lpx_budget_new(void);

/**
 * Frees it.
 */
void lpx_budget_delete(lpx_budget_t *budget);

/**
 * Sets the deadline to this many seconds from now, for all the calls that follow. Infinity removes it.
 */
void lpx_budget_set_timeout(lpx_budget_t *budget, double seconds);

/**
 * Allows each call this many work steps. The same calls in the same order stop at the same place, on any
 * machine; the size of a step may change between releases.
 */
void lpx_budget_set_steps(lpx_budget_t *budget, uint64_t steps);

/**
 * Stops each call before a result, or the working space of one step, would take more than about this many bytes.
 * The sizes are estimates, and what the caller already holds does not count.
 */
void lpx_budget_set_memory(lpx_budget_t *budget,
                           size_t bytes);

/**
 * Cancels the calls that run under it, and all later ones until it is reset. Any thread and any signal handler
 * may call this at any time. Does nothing for NULL.
 */
void lpx_budget_cancel(const lpx_budget_t *budget);

/**
 * Removes the deadline, the bounds on steps and memory, and the cancellation.
 */
void lpx_budget_reset(lpx_budget_t *budget);

/**
 * The cause of the latest status other than `LPX_DONE` on this thread. It is borrowed until the next such status.
 */
const char *lpx_last_message(void);

/**
 * Installs a function that receives the message of a fatal error in place of standard error; NULL removes it.
 * It serves all threads. It may end the process in its own way, and if it returns, the process aborts.
 */
void lpx_set_error_handler(lpx_error_handler_f handler, void *data);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
