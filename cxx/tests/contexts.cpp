#include <atomic>
#include <cstdlib>
#include <memory>
#include <set>
#include <thread>

#include "check.h"

using namespace check;
using namespace poly;

namespace {

const int thread_count = 8;

// Runs body(index) on all the threads, starting them at the same moment.
template <typename Body>
void run_together(Body body) {
  std::atomic<int> waiting(thread_count);
  std::vector<std::thread> threads;
  for (int index = 0; index < thread_count; ++index) {
    threads.emplace_back([&, index] {
      --waiting;
      while (waiting > 0) std::this_thread::yield();
      body(index);
    });
  }
  for (std::thread& thread : threads) thread.join();
}

// When linked statically, this may run before the constructor of IntegerRing::Z.
const Integer made_before_main = add(IntegerRing::Z, 40, 2);

// Constructed before the default context, so its destructor runs later than the context's would.
struct UsesTheDefaultContextAtExit {
  Variable x;
  ~UsesTheDefaultContextAtExit() {
    if (x != Variable() && text(x * x + 1) != "1*late^2 + 1") std::abort();
  }
} at_exit;

}  // namespace

TEST(static_objects_may_use_the_library) {
  CHECK_EQ(made_before_main, 42);
  at_exit.x = Variable("late");
}

TEST(variables_print_even_if_null_or_foreign) {
  const Space s;
  CHECK_EQ(text(stream_variable(s.context, s.y_id)), "y");
  CHECK_EQ(text(Variable("t")), "t");
  CHECK_EQ(text(Variable()), "<null>");
  CHECK_EQ(text(stream_variable(s.context, Variable())), "<null>");
  CHECK_EQ(text(Variable(lp_variable_t{99999})), "<variable 99999>");
  CHECK(sits_at(s.y_id, s.x_id, s.y_id, s.z_id));
}

TEST(a_copy_of_a_context_outlives_the_original) {
  std::unique_ptr<Context> original(new Context());
  const Context copy(*original);
  const Variable x(*original, "x");
  const Polynomial p(*original, x);
  original.reset();
  CHECK_EQ(p * p, Polynomial(copy, 1, x, 2));
  CHECK_EQ(text(stream_variable(copy, x)), "x");
}

TEST(the_order_of_the_context_picks_the_main_variable) {
  const Space s;
  Polynomial p = s.x * s.x + s.y;
  lp_polynomial_set_external(p.get_internal());
  lp_variable_order_push(s.context.get_variable_order(), s.y_id.get_internal());
  lp_variable_order_push(s.context.get_variable_order(), s.x_id.get_internal());
  CHECK(main_variable(p) == s.x_id && degree(p) == 2);
}

TEST(threads_race_to_make_one_default_context) {
  std::vector<const Context*> seen(thread_count);
  run_together([&](int index) { seen[index] = &Context::get_context(); });
  for (const Context* context : seen) CHECK(context == &Context::get_context());
}

TEST(threads_share_the_default_context) {
  const int rounds = 200;
  const Polynomial shared = Variable("shared");
  std::vector<std::vector<Variable>> made(thread_count);
  std::atomic<int> right(0);
  run_together([&](int index) {
    for (int round = 0; round < rounds; ++round) {
      const std::string name = "t" + text(index) + "_" + text(round);
      const Context copy(Context::get_context());
      const Variable t(name.c_str());
      Assignment point;
      point.set(main_variable(shared), square_root(2));
      const std::vector<Value> roots = isolate_real_roots(t * t - shared * shared, point);
      right += text(t) == name && roots == std::vector<Value>{-square_root(2), square_root(2)};
      made[index].push_back(t);
    }
  });
  std::set<Variable> distinct;
  for (const auto& variables : made) distinct.insert(variables.begin(), variables.end());
  CHECK_EQ(right.load(), thread_count * rounds);
  CHECK_EQ(static_cast<int>(distinct.size()), thread_count * rounds);
}
