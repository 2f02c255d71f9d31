/* The public structs and enums, which callers compile into their own code. */
#include "support/check.h"

#include <stddef.h>

/* The figures are those of 64-bit targets. */
#define SIZE(type, bytes) CHECK_INT(sizeof(type), bytes)
#define AT(type, field, bytes) CHECK_INT(offsetof(type, field), bytes)

TEST(numbers) {
#define T lp_int_ring_t
  SIZE(T, 64), AT(T, ref_count, 0), AT(T, is_prime, 8), AT(T, M, 16), AT(T, lb, 32), AT(T, ub, 48);
#undef T
  SIZE(lp_dyadic_rational_t, 24), AT(lp_dyadic_rational_t, a, 0), AT(lp_dyadic_rational_t, n, 16);
#define T lp_algebraic_number_t
  SIZE(T, 72), AT(T, f, 0), AT(T, I, 8), AT(T, sgn_at_a, 64), AT(T, sgn_at_b, 68);
#undef T
  SIZE(lp_value_t, 80), AT(lp_value_t, type, 0), AT(lp_value_t, value, 8), SIZE(lp_value_union_t, 72);
}

#define INTERVAL(T, size, b_offset)                                             \
  do {                                                                          \
    SIZE(T, size), AT(T, a, 8), AT(T, b, b_offset);                             \
    static const T flags[] = {{.a_open = 1}, {.b_open = 1}, {.is_point = 1}};   \
    for (int i = 0; i < 3; i++) CHECK_INT(*(const char *)&flags[i], 1 << i);    \
  } while (0)

TEST(intervals) {
  INTERVAL(lp_dyadic_interval_t, 56, 32);
  INTERVAL(lp_rational_interval_t, 72, 40);
  INTERVAL(lp_interval_t, 168, 88);
}

/* Structs whose fields take one word each. */
#define WORDS_3(T, words, a, b, c) SIZE(T, 8 * words), AT(T, a, 0), AT(T, b, 8), AT(T, c, 16)
#define WORDS_4(T, words, a, b, c, d) WORDS_3(T, words, a, b, c), AT(T, d, 24)
#define WORDS_5(T, words, a, b, c, d, e) WORDS_4(T, words, a, b, c, d), AT(T, e, 32)

TEST(containers) {
  WORDS_3(lp_assignment_t, 3, size, values, var_db);
  WORDS_3(lp_feasibility_set_t, 3, size, capacity, intervals);
  WORDS_4(lp_feasibility_set_int_t, 4, K, inverted, size, elements);
  WORDS_4(lp_polynomial_heap_t, 4, data, data_size, size, cmp);
  WORDS_5(lp_interval_assignment_t, 5, size, intervals, timestamps, var_db, timestamp);
  WORDS_5(lp_polynomial_context_t, 6, ref_count, K, var_db, var_order, var_tmp);
  WORDS_5(lp_polynomial_hash_set_t, 5, data, data_size, size, resize_threshold, closed);
  WORDS_5(lp_variable_list_t, 5, list, list_size, list_capacity, var_to_index_map, var_to_index_map_capacity);
  SIZE(lp_monomial_t, 40), AT(lp_monomial_t, n, 16), AT(lp_monomial_t, capacity, 24), AT(lp_monomial_t, p, 32);
  SIZE(power_t, 16), AT(power_t, d, 8);
}

#define COUNTS_FROM_ZERO(...)                                                           \
  do {                                                                                  \
    const int values[] = {__VA_ARGS__};                                                 \
    for (size_t i = 0; i < sizeof values / sizeof *values; i++) CHECK_INT(values[i], i); \
  } while (0)

TEST(enums_and_version) {
  COUNTS_FROM_ZERO(LP_VALUE_NONE, LP_VALUE_INTEGER, LP_VALUE_DYADIC_RATIONAL, LP_VALUE_RATIONAL, LP_VALUE_ALGEBRAIC,
                   LP_VALUE_PLUS_INFINITY, LP_VALUE_MINUS_INFINITY);
  COUNTS_FROM_ZERO(LP_SGN_LT_0, LP_SGN_LE_0, LP_SGN_EQ_0, LP_SGN_NE_0, LP_SGN_GT_0, LP_SGN_GE_0);
  COUNTS_FROM_ZERO(LP_OUTPUT_LATEX, LP_OUTPUT_SMT2, LP_OUTPUT_PYTHON, LP_OUTPUT_MATHEMATICA);
  COUNTS_FROM_ZERO(LP_FEASIBILITY_SET_INTERSECT_S1, LP_FEASIBILITY_SET_INTERSECT_S2, LP_FEASIBILITY_SET_NEW,
                   LP_FEASIBILITY_SET_EMPTY);
  COUNTS_FROM_ZERO(LP_FEASIBILITY_SET_INT_S1, LP_FEASIBILITY_SET_INT_S2, LP_FEASIBILITY_SET_INT_NEW,
                   LP_FEASIBILITY_SET_INT_EMPTY);
  CHECK_TEXT(format("%d.%d.%d", LIBPOLY_VERSION_MAJOR, LIBPOLY_VERSION_MINOR, LIBPOLY_VERSION_PATCH), "0.2.1");
}
