// An exception from a callback passes through the C library to its handler.
#include <poly/polynomial_heap.h>

#include <stdexcept>

#include "check.h"

using namespace check;
using namespace poly;

namespace {

template <typename Call>
bool throws(Call call) {
  try {
    call();
  } catch (const std::runtime_error&) {
    return true;
  }
  return false;
}

bool comparison_throws = false;

int compare(const lp_polynomial_t* p, const lp_polynomial_t* q) {
  if (comparison_throws) throw std::runtime_error("stop");
  return lp_polynomial_cmp(p, q);
}

}  // namespace

TEST(an_exception_leaves_a_traversal) {
  const Polynomial zero;
  const auto stop = [](const lp_polynomial_context_t*, lp_monomial_t*, void*) { throw std::runtime_error("stop"); };
  CHECK(throws([&] { lp_polynomial_traverse(zero.get_internal(), stop, nullptr); }));
}

TEST(an_exception_leaves_a_heap_with_its_members) {
  lp_polynomial_heap_t* heap = lp_polynomial_heap_new(compare);
  for (long n = 0; n < 4; n++) lp_polynomial_heap_push(heap, Polynomial(n).get_internal());
  const Polynomial seven(7L);
  comparison_throws = true;
  CHECK(throws([&] { lp_polynomial_heap_push(heap, seven.get_internal()); }));
  CHECK(throws([&] { lp_polynomial_heap_pop(heap); }));
  CHECK(throws([&] { lp_polynomial_heap_remove(heap, seven.get_internal()); }));
  comparison_throws = false;
  CHECK(lp_polynomial_heap_size(heap) == 4);
  lp_polynomial_heap_delete(heap);
}
