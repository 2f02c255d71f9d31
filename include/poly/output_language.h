/*
 * The languages of printing. They differ only in how a power is written.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

typedef enum lp_output_language_enum {
  /**
   * `x^2`. This is the default.
   */
  LP_OUTPUT_LATEX,
  /**
   * `x^2`, in infix form as libpoly prints it.
   */
  LP_OUTPUT_SMT2,
  /**
   * `x**2`.
   */
  LP_OUTPUT_PYTHON,
  /**
   * `x^2`.
   */
  LP_OUTPUT_MATHEMATICA,
} lp_output_language_t;
