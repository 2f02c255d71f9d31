/* Variables, orders, contexts, monomials, and containers of polynomials. */
#include "fuzz.h"

#define ORDER (CTX->var_order)

static void show_list(const lp_variable_list_t *list) {
  lp_variable_t copy[VARIABLES + 1];
  LP(variable_list_copy_into)(list, copy);
  for (size_t i = 0, size = LP(variable_list_size)(list); i < size; i++) {
    fprintf(out, " %s", copy[i] == lp_variable_null ? "none" : LP(variable_db_get_name)(CTX->var_db, copy[i]));
  }
  for (int i = 0; i < VARIABLES; i++) {
    NUMBER(LP(variable_list_index)(list, world->variables[i]));
    TRUTH(LP(variable_list_contains)(list, world->variables[i]));
  }
}

/* The reference hands out a chosen id again, and can name it only once a later one exists. */
OP(LET db = LP(variable_db_new)(); LP(variable_db_attach)(db); NUMBER(LP(variable_db_new_variable)(db, "a"));
   TRUTH(LP(variable_db_is_valid)(db, between(0, 2))); NUMBER(LP(variable_db_print)(db, out));
   lp_variable_t chosen = between(2, 9); LP(variable_db_add_variable)(db, chosen, "b");
   LP(variable_db_add_variable)(db, chosen + 1, "c"); fputs(LP(variable_db_get_name)(db, chosen), out);
   LP(variable_db_detach)(db); LP(variable_db_detach)(db))
OP(lp_variable_list_t list; LP(variable_list_construct)(&list);
   for (int i = 0, first = between(0, 2); i < VARIABLES; i++) LP(variable_list_push)(&list, world->variables[(first + i) % VARIABLES]);
   TRUTH(LP(variable_list_top)(&list) == world->variables[0]); if (FLAG()) LP(variable_list_pop)(&list);
   LP(variable_list_remove)(&list, VARIABLE()); show_list(&list); LP(variable_list_order)(&list, ORDER); show_list(&list);
   LP(variable_list_destruct)(&list))

OP(if (below(4) == 0) LP(variable_order_clear)(ORDER);
   if (LP(variable_order_size)(ORDER)) TRUTH(LP(variable_order_top)(ORDER) == VARIABLE()), LP(variable_order_pop)(ORDER))
OP(LET x = VARIABLE(); if (!LP(variable_order_contains)(ORDER, x)) LP(variable_order_push)(ORDER, x))
OP(SIGN(LP(variable_order_cmp)(ORDER, VARIABLE(), VARIABLE())); NUMBER(LP(variable_order_print)(ORDER, CTX->var_db, out));
   show_list(LP(variable_order_get_list)(ORDER)))
/* The reference reverses the list but not its comparisons, so the reversal is undone at once. */
OP(for (int i = 0; i < 2; i++) LP(variable_order_reverse)(ORDER), note_string(LP(variable_order_to_string)(ORDER, CTX->var_db)))
OP(LET order = FLAG() ? ORDER : LP(variable_order_new)(); LP(variable_order_attach)(order);
   LET other = LP(polynomial_context_new)(FLAG() ? K : NULL, RAW(variable_db_new)(), order); LP(polynomial_context_attach)(other);
   TRUTH(LP(polynomial_context_equal)(CTX, other)); LP(polynomial_context_detach)(other); NUMBER(other->ref_count);
   LP(polynomial_context_detach)(other); LP(variable_order_detach)(order))

OP(LET m = FRESH(monomials); LP(monomial_construct)(CTX, m); LP(monomial_set_coefficient)(CTX, m, Z());
   LP(monomial_push)(m, VARIABLE(), between(1, 3)))
OP(LET m = MONOMIAL(); REQUIRE(m->n); LP(monomial_pop)(m))
/* The reference does not sort a monomial that is assigned to itself. */
OP(LET to = MONOMIAL(); LET from = MONOMIAL(); LP(monomial_assign)(CTX, to, from, FLAG() && to != from))
/* The gcd expects its operands in the current order. */
OP(REQUIRE(!K); LET a = FRESH(monomials); LET b = FRESH(monomials); LP(monomial_construct_copy)(CTX, a, MONOMIAL(), 1);
   LP(monomial_construct_copy)(CTX, b, MONOMIAL(), 1); LP(monomial_gcd)(CTX, FLAG() ? a : MONOMIAL(), a, b))

OP(LP(polynomial_vector_push_back)(VECTOR(), P()); LP(polynomial_vector_push_back_move)(VECTOR(), P()))
OP(result(&vectors, LP(polynomial_vector_copy)(VECTOR())); LP(polynomial_vector_swap)(VECTOR(), VECTOR()))
OP(LET v = VECTOR(); LP(polynomial_vector_print)(v, out); TRUTH(LP(polynomial_vector_get_context)(v) == CTX);
   if (FLAG()) LP(polynomial_vector_reset)(v))

/* The reference's removal can cut the probe sequence of other members, so the set is not used again. */
static void retire(lp_polynomial_hash_set_t *set) { hash_sets.show(discard(set)); }

OP(LET set = HASH_SET(); for (int i = 0; i < 4; i++) TRUTH(LP(polynomial_hash_set_insert)(set, unhashed(P())));
   TRUTH(LP(polynomial_hash_set_contains)(set, unhashed(P()))); NUMBER(LP(polynomial_hash_set_size)(set)))
OP(TRUTH(LP(polynomial_hash_set_insert_move)(HASH_SET(), result(&polynomials, unhashed(P())))))
OP(NUMBER(LP(polynomial_hash_set_insert_vector)(HASH_SET(), VECTOR())))
OP(LET set = HASH_SET(); LET p = unhashed(P()); if (FLAG()) RAW(polynomial_hash_set_insert)(set, p);
   TRUTH(LP(polynomial_hash_set_remove)(set, p)); retire(set))
/* The reference's intersection never ends if a member stays, and forgets the size, so it answers by membership. */
OP(LET set = HASH_SET(); LET other = HASH_SET(); LET intersect = LP(polynomial_hash_set_intersect);
   if (!on_reference()) intersect(set, other);
   for (size_t i = 0; on_reference() && i < set->data_size; i++) {
     if (set->data[i] && !RAW(polynomial_hash_set_contains)(other, set->data[i])) set->data[i] = NULL, set->size--;
   }
   NUMBER(set->size); retire(set))
OP(LET set = HASH_SET(); LP(polynomial_hash_set_close)(set); size_t i = between(0, 3);
   TRUTH(LP(polynomial_hash_set_at)(set, i) == (i < set->size ? set->data[i] : NULL)))
/* The order of the members is free, so only a single one is printed. */
OP(lp_polynomial_hash_set_t set; LP(polynomial_hash_set_construct)(&set); RAW(polynomial_hash_set_insert)(&set, P());
   NUMBER(LP(polynomial_hash_set_print)(&set, out)); LP(polynomial_hash_set_clear)(&set);
   TRUTH(LP(polynomial_hash_set_is_empty)(&set)); LP(polynomial_hash_set_destruct)(&set))

OP(LP(polynomial_heap_push)(HEAP(), unhashed(P())); LP(polynomial_heap_push_move)(HEAP(), result(&polynomials, unhashed(P()))))
OP(LP(polynomial_heap_push_vector)(HEAP(), VECTOR()))
OP(LET heap = HEAP(); NUMBER(LP(polynomial_heap_size)(heap)); LET highest = LP(polynomial_heap_peek)(heap);
   TRUTH(highest == LP(polynomial_heap_at)(heap, 0)); result(&polynomials, LP(polynomial_heap_pop)(heap)))
/* The reference's removal skips duplicates and can break the heap order. */
OP(LET heap = HEAP(); LET p = unhashed(P()); int copies = 0; if (FLAG()) RAW(polynomial_heap_push)(heap, p);
   for (size_t i = 0; i < heap->size; i++) copies += RAW(polynomial_cmp)(heap->data[i], p) == 0;
   REQUIRE(copies <= 1); NUMBER(LP(polynomial_heap_remove)(heap, p)); heaps.show(discard(heap)))
OP(lp_polynomial_heap_t heap; LP(polynomial_heap_construct)(&heap, RAW(polynomial_cmp)); RAW(polynomial_heap_push)(&heap, P());
   RAW(polynomial_heap_push)(&heap, P()); LP(polynomial_heap_print)(&heap, out); LP(polynomial_heap_clear)(&heap);
   TRUTH(LP(polynomial_heap_is_empty)(&heap)); LP(polynomial_heap_destruct)(&heap))
