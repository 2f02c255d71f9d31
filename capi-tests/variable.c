/* Variable databases, lists, orders and contexts; tracing and statistics. */
#include "support/check.h"

TEST(database) {
  lp_variable_db_t *db = lp_variable_db_new();
  lp_variable_db_attach(db);
  lp_variable_db_detach(db);
  lp_variable_t a = lp_variable_db_new_variable(db, "a"), b = lp_variable_db_new_variable(db, "b");
  CHECK_TEXT(lp_variable_db_get_name(db, b), "b");
  CHECK(lp_variable_db_is_valid(db, a) && !lp_variable_db_is_valid(db, b + 1));
  CHECK_PRINT(lp_variable_db_print(db, out), "[0] = a\n[1] = b\n");
  lp_variable_db_detach(db);
}

TEST(a_chosen_id_is_not_reused) {
  lp_variable_db_t *db = lp_variable_db_new();
  lp_variable_db_add_variable(db, 5, "a");
  CHECK(lp_variable_db_is_valid(db, 5));
  for (int i = 0; i < 8; i++) CHECK(lp_variable_db_new_variable(db, "b") != 5);
  CHECK_TEXT(lp_variable_db_get_name(db, 5), "a");
  lp_variable_db_detach(db);
}

TEST(list) {
  lp_variable_list_t list;
  lp_variable_t copy[3];
  lp_variable_list_construct(&list);
  lp_variable_list_push(&list, z), lp_variable_list_push(&list, y), lp_variable_list_push(&list, x);
  lp_variable_list_push(&list, 5000);
  CHECK(lp_variable_list_top(&list) == 5000);
  lp_variable_list_pop(&list);
  lp_variable_list_remove(&list, y);
  lp_variable_list_copy_into(&list, copy);
  CHECK(copy[0] == z && copy[1] == lp_variable_null && copy[2] == x && lp_variable_list_index(&list, y) == -1);
  lp_variable_list_order(&list, ctx->var_order);
  CHECK(lp_variable_list_size(&list) == 2 && lp_variable_list_index(&list, z) == 1 && !lp_variable_list_contains(&list, 5000));
  lp_variable_list_destruct(&list);
}

TEST(order) {
  lp_variable_order_t *order = ctx->var_order;
  lp_variable_order_attach(order);
  use_order("wzx");
  lp_variable_order_pop(order);
  CHECK(lp_variable_order_size(order) == 2 && lp_variable_order_top(order) == z && !lp_variable_order_contains(order, x));
  CHECK(lp_variable_order_cmp(order, w, z) < 0 && lp_variable_order_cmp(order, x, z) > 0 && lp_variable_order_cmp(order, x, y) < 0);
  CHECK(lp_variable_order_get_list(order)->list[0] == w);
  CHECK_PRINT(lp_variable_order_print(order, ctx->var_db, out), "[w, z]");
  lp_variable_order_detach(order);
}

TEST(reversed_order) {
  lp_variable_order_reverse(ctx->var_order);
  CHECK_STRING(lp_variable_order_to_string(ctx->var_order, ctx->var_db), "[w, z, y, x]");
  CHECK(lp_variable_order_cmp(ctx->var_order, x, y) > 0 && lp_polynomial_top_variable(P("x+y")) == x);
}

TEST(contexts) {
  lp_polynomial_context_t *first = ctx;
  use_ring(NULL), CHECK(lp_polynomial_context_equal(first, ctx));
  CHECK_BINARY(P, "w", lp_polynomial_add, "x", "y", "x+y");
  use_ring("7"), CHECK(!lp_polynomial_context_equal(first, ctx));
  lp_polynomial_context_attach(first), CHECK_INT(first->ref_count, 2);
  lp_polynomial_context_detach(first), CHECK_INT(first->ref_count, 1);
}

TEST(tracing_changes_no_result) {
  FILE *trace = tmpfile();
  lp_trace_set_output(trace);
  lp_trace_enable("polynomial");
  CHECK_P(P("(x+1)^2"), "x^2+2*x+1");
  lp_trace_disable("polynomial");
  long traced = ftell(trace);
  CHECK_P(P("(x-1)^2"), "x^2-2*x+1");
  CHECK_INT(ftell(trace), traced);
  lp_trace_set_output(stderr);
  lp_stats_print(trace);
  CHECK(ftell(trace) > traced);
  fclose(trace);
}
