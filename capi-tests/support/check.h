/*
 * Tests and assertions. A test program has no main: it runs each TEST in a
 * process of its own, so that one crash hides nothing.
 *
 *   PROGRAM [TEST] [COUNT]   TEST runs alone and unforked, for a debugger;
 *                            COUNT sets the length of a test that repeats.
 */
#pragma once

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "build.h"

#define TEST(name)                                                         \
  static void test_##name(void);                                           \
  __attribute__((constructor)) static void register_##name(void) {         \
    register_test(#name, test_##name);                                     \
  }                                                                        \
  static void test_##name(void)

#define HERE __FILE__, __LINE__
#define CHECK(condition) check(HERE, (condition) != 0, #condition)
#define CHECK_INT(actual, expected) check_int(HERE, (long)(actual), (long)(expected))
#define CHECK_TEXT(actual, expected) check_text(HERE, actual, expected)
/* For a string that the caller must free. */
#define CHECK_STRING(actual, expected) check_text(HERE, keep(actual, free), expected)
/* The call prints to `out`. CHECK_PRINT also expects it to return the length. */
#define CHECK_OUTPUT(call, expected)                   \
  __extension__({                                      \
    FILE *out = begin_capture();                       \
    call;                                              \
    check_text(HERE, end_capture(out), expected);      \
  })
#define CHECK_PRINT(call, expected) CHECK_OUTPUT(CHECK_INT(call, strlen(expected)), expected)

/* Each expects the text that the builder of its type reads. Real numbers compare by value. */
#define CHECK_Z(actual, expected) CHECK_STRING(lp_integer_to_string(actual), expected)
#define CHECK_Q(actual, expected) CHECK_STRING(lp_rational_to_string(actual), expected)
#define CHECK_D(actual, expected) check_dyadic(HERE, actual, expected)
#define CHECK_A(actual, expected) check_value(HERE, own_value(lp_value_new(LP_VALUE_ALGEBRAIC, actual)), expected)
#define CHECK_V(actual, expected) check_value(HERE, actual, expected)
#define CHECK_I(actual, expected) check_interval(HERE, actual, expected)
#define CHECK_P(actual, expected) check_polynomial(HERE, actual, expected)
#define CHECK_U(actual, expected) check_upolynomial(HERE, actual, expected)
#define CHECK_SET(actual, expected) check_set(HERE, actual, expected)
#define CHECK_NEW_V(actual, expected) CHECK_V(own_value(actual), expected)
#define CHECK_NEW_P(actual, expected) CHECK_P(own_polynomial(actual), expected)
#define CHECK_NEW_U(actual, expected) CHECK_U(own_upolynomial(actual), expected)
#define CHECK_NEW_SET(actual, expected) CHECK_SET(own_set(actual), expected)

/* Runs function(out, a[, b]) into a separate output, then into each input in turn.
 * Type is a builder (Z, Q, D, A, V, I, P) and `used` an unrelated value for the separate output. */
#define CHECK_UNARY(Type, used, function, a, expected, ...)                   \
  for (int alias = 0; alias < 2; alias++) {                                   \
    __typeof__(Type(a)) input = Type(a), output = alias ? input : Type(used); \
    function(output, input, ##__VA_ARGS__);                                   \
    CHECK_##Type(output, expected);                                           \
  }
#define CHECK_BINARY(Type, used, function, a, b, expected)                    \
  for (int alias = 0; alias < 3; alias++) {                                   \
    __typeof__(Type(a)) operands[] = {Type(a), Type(b), Type(used)};          \
    function(operands[alias], operands[0], operands[1]);                      \
    CHECK_##Type(operands[alias], expected);                                  \
  }

void register_test(const char *name, void (*body)(void));
long repeat_count(long by_default);

FILE *begin_capture(void);
const char *end_capture(FILE *out);

void check(const char *file, int line, int passed, const char *condition);
void check_int(const char *file, int line, long actual, long expected);
void check_text(const char *file, int line, const char *actual, const char *expected);
void check_dyadic(const char *file, int line, const lp_dyadic_rational_t *actual, const char *expected);
void check_value(const char *file, int line, const lp_value_t *actual, const char *expected);
void check_interval(const char *file, int line, const lp_interval_t *actual, const char *expected);
void check_polynomial(const char *file, int line, const lp_polynomial_t *actual, const char *expected);
void check_upolynomial(const char *file, int line, const lp_upolynomial_t *actual, const char *expected);
void check_set(const char *file, int line, const lp_feasibility_set_t *actual, const char *expected);

/* The call returns this status, and the message has these words. */
#define CHECK_REFUSED(call, status, words) (CHECK_INT(call, status), check_message(HERE, words))
void check_message(const char *file, int line, const char *words);
