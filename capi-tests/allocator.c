/* A program with a GMP allocator of its own. */
#include "support/check.h"

#include "support/workload.h"

/* A header before each block makes any confusion with malloc's blocks fatal, and checks the sizes. */
typedef struct {
  size_t size, seal;
} header_t;

enum { SEAL = 0x5ea1ed };
static long live_blocks, total_blocks;

static void *allocate(size_t size) {
  header_t *header = malloc(sizeof *header + size);
  *header = (header_t){size, SEAL};
  live_blocks++, total_blocks++;
  return header + 1;
}

static void release(void *block, size_t size) {
  header_t *header = (header_t *)block - 1;
  CHECK(header->seal == SEAL && header->size == size);
  live_blocks--;
  free(header);
}

static void *reallocate(void *block, size_t old_size, size_t size) {
  void *moved = memcpy(allocate(size), block, old_size < size ? old_size : size);
  release(block, old_size);
  return moved;
}

TEST(every_limb_returns_to_its_allocator) {
  end_fixture();
  mp_set_memory_functions(allocate, reallocate, release);
  begin_fixture();
  for (long round = 0; round < 10; round++) run_workload(round);
  CHECK_Z(Z(PRIME_255), PRIME_255);
  lp_value_t *value = own_value(lp_polynomial_evaluate(P("x^100"), M("x=3")));
  lp_integer_t *grown_by_the_caller = Z("0");
  lp_value_floor(value, grown_by_the_caller);
  mpz_mul_2exp(grown_by_the_caller, grown_by_the_caller, 10000);
  CHECK_INT(mpz_sizeinbase(grown_by_the_caller, 2), 10159);
  end_fixture();
  CHECK(total_blocks > 0);
  CHECK_INT(live_blocks, 0);
}
