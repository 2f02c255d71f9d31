/* Vectors, hash sets and heaps of polynomials. */
#include "support/check.h"

static lp_polynomial_t *numbered(int i) { return P(format("x+%d", i)); }

static lp_polynomial_vector_t *first_numbered(int count) {
  lp_polynomial_vector_t *vector = own_vector(lp_polynomial_vector_new(ctx));
  for (int i = 0; i < count; i++) lp_polynomial_vector_push_back(vector, numbered(i));
  return vector;
}

TEST(vector) {
  lp_polynomial_vector_t *a = first_numbered(1), *b = own_vector(lp_polynomial_vector_copy(a));
  lp_polynomial_t *moved = P("y");
  lp_polynomial_vector_push_back_move(a, moved), CHECK_P(moved, "0");
  lp_polynomial_vector_swap(a, b);
  CHECK_OUTPUT(lp_polynomial_vector_print(b, out), "[1*x,1*y]");
  CHECK_NEW_P(lp_polynomial_vector_at(b, 1), "y");
  lp_polynomial_vector_reset(b);
  CHECK(lp_polynomial_vector_size(a) == 1 && lp_polynomial_vector_size(b) == 0 && lp_polynomial_vector_get_context(b) == ctx);
}

TEST(hash_set) {
  lp_polynomial_hash_set_t set;
  lp_polynomial_t *moved = P("y"), *duplicate = P("y");
  lp_polynomial_hash_set_construct(&set);
  CHECK(lp_polynomial_hash_set_insert_move(&set, moved) && !lp_polynomial_hash_set_insert_move(&set, duplicate));
  CHECK_P(moved, "0"), CHECK_P(duplicate, "y");
  CHECK_PRINT(lp_polynomial_hash_set_print(&set, out), "[1*y]");
  lp_polynomial_hash_set_clear(&set);
  CHECK(lp_polynomial_hash_set_is_empty(&set) && lp_polynomial_hash_set_insert(&set, numbered(7)));
  CHECK_INT(lp_polynomial_hash_set_insert_vector(&set, first_numbered(200)), 199);
  lp_polynomial_hash_set_close(&set);
  lp_polynomial_t *sum = P("0");
  for (size_t i = 0; i < set.size; i++) {
    CHECK(lp_polynomial_hash_set_at(&set, i) == set.data[i]);
    lp_polynomial_add(sum, sum, set.data[i]);
  }
  CHECK_P(sum, "200*x+19900");
  CHECK(lp_polynomial_hash_set_at(&set, 200) == NULL);
  lp_polynomial_hash_set_destruct(&set);
}

TEST(closed_hash_set_modulo_a_prime_lists_the_shortest_first) {
  const char *rising[] = {"x", "x*y", "y^2+x", "x*y*z+1", "x*y+y*z+x", "(x+y+z)^2"};
  use_ring("13");
  lp_polynomial_hash_set_t *set = lp_polynomial_hash_set_new();
  for (int i = 0; i < 6; i++) lp_polynomial_hash_set_insert(set, P(rising[i * 5 % 6]));
  lp_polynomial_hash_set_close(set);
  for (int i = 0; i < 6; i++) CHECK_P(set->data[i], rising[i]);
  lp_polynomial_hash_set_delete(set);
}

TEST(closed_hash_set_can_be_shortened) {
  lp_polynomial_hash_set_t *set = lp_polynomial_hash_set_new();
  lp_polynomial_hash_set_insert_vector(set, first_numbered(5));
  lp_polynomial_hash_set_close(set);
  lp_polynomial_t *last = set->data[4];
  lp_polynomial_delete(set->data[1]);
  set->data[1] = set->data[--set->size];
  lp_polynomial_hash_set_close(set);
  CHECK(lp_polynomial_hash_set_size(set) == 4 && lp_polynomial_hash_set_at(set, 1) == last);
  lp_polynomial_hash_set_delete(set);
}

TEST(hash_set_removal) {
  lp_polynomial_hash_set_t *set = lp_polynomial_hash_set_new();
  int lost = 0;
  for (int i = 0; i < 170; i++) lp_polynomial_hash_set_insert(set, P(format("%d*x^%d", i * i + 1, i % 7)));
  for (int i = 0; i < 170; i++) lost += !lp_polynomial_hash_set_remove(set, P(format("%d*x^%d", i * i + 1, i % 7)));
  CHECK_INT(lost, 0);
  CHECK(lp_polynomial_hash_set_is_empty(set) && !lp_polynomial_hash_set_remove(set, P("1")));
  lp_polynomial_hash_set_delete(set);
}

TEST(hash_set_intersection) {
  lp_polynomial_hash_set_t *set = lp_polynomial_hash_set_new(), *even = lp_polynomial_hash_set_new();
  lp_polynomial_hash_set_insert_vector(set, first_numbered(40));
  for (int i = 0; i < 60; i += 2) lp_polynomial_hash_set_insert(even, numbered(i));
  lp_polynomial_hash_set_intersect(set, even);
  CHECK_INT(lp_polynomial_hash_set_size(set), 20);
  for (int i = 0; i < 40; i++) CHECK_INT(lp_polynomial_hash_set_contains(set, numbered(i)), i % 2 == 0);
  lp_polynomial_hash_set_delete(set);
  lp_polynomial_hash_set_delete(even);
}

TEST(heap) {
  lp_polynomial_heap_t heap;
  lp_polynomial_t *moved = P("y");
  lp_polynomial_heap_construct(&heap, lp_polynomial_cmp);
  lp_polynomial_heap_push(&heap, P("3"));
  lp_polynomial_heap_push_move(&heap, moved), CHECK_P(moved, "0");
  CHECK_OUTPUT(lp_polynomial_heap_print(&heap, out), "[1*y,3]");
  CHECK_P(lp_polynomial_heap_peek(&heap), "y");
  CHECK_P(lp_polynomial_heap_at(&heap, 1), "3");
  lp_polynomial_heap_clear(&heap);
  CHECK(lp_polynomial_heap_is_empty(&heap) && !lp_polynomial_heap_pop(&heap) && !lp_polynomial_heap_peek(&heap));
  lp_polynomial_heap_push_vector(&heap, first_numbered(100));
  for (int i = 99; i >= 10; i--) CHECK_NEW_P(lp_polynomial_heap_pop(&heap), format("x+%d", i));
  CHECK_INT(lp_polynomial_heap_size(&heap), 10);
  lp_polynomial_heap_destruct(&heap);
}

TEST(heap_removal) {
  lp_polynomial_heap_t *heap = lp_polynomial_heap_new(lp_polynomial_cmp);
  const char *falling[] = {"9", "8", "7", "6", "3", "2"};
  for (char **p = split("9 3 8 1 2 7 6", " "); *p; p++) lp_polynomial_heap_push(heap, P(*p));
  CHECK_INT(lp_polynomial_heap_remove(heap, P("1")), 1);
  for (int i = 0; i < 6; i++) CHECK_NEW_P(lp_polynomial_heap_pop(heap), falling[i]);
  for (int i = 0; i < 3; i++) lp_polynomial_heap_push(heap, P("x"));
  CHECK_INT(lp_polynomial_heap_remove(heap, P("x")), 3);
  lp_polynomial_heap_delete(heap);
}
