#include <type_traits>
#include <utility>

#include "check.h"

using namespace check;
using namespace poly;

// Programs built against libpoly's headers reserve this much, and run the deleters themselves.
constexpr std::size_t handle_size = sizeof(std::function<void()>) + sizeof(void*);
static_assert(sizeof(Polynomial) == handle_size && sizeof(UPolynomial) == handle_size, "layout");
static_assert(sizeof(IntegerRing) == handle_size && sizeof(Context) == 3 * handle_size, "layout");
static_assert(sizeof(Assignment) == sizeof(lp_assignment_t), "layout");
static_assert(sizeof(IntervalAssignment) == sizeof(lp_interval_assignment_t), "layout");
static_assert(sizeof(RationalInterval) == sizeof(lp_rational_interval_t), "layout");
static_assert(sizeof(VariableCollector) == sizeof(lp_variable_list_t), "layout");
static_assert(std::is_trivially_copyable<Variable>::value, "it is returned in a register");

namespace {

// `a` and `b` must print differently.
template <typename T>
void check_copies_and_moves(const T& a, const T& b) {
  static_assert(std::is_nothrow_move_constructible<T>::value, "vectors would copy as they grow");
  T first(a), second(b);
  T& alias = first;
  first = alias;
  first = std::move(alias);
  CHECK_EQ(text(first), text(a));

  using std::swap;
  swap(first, second);
  CHECK_EQ(text(first) + text(second), text(b) + text(a));

  T taken(std::move(first));
  first = second;
  second = b;
  CHECK_EQ(text(first) + text(second) + text(taken), text(a) + text(b) + text(b));

  taken = std::move(first);
  swap(first, second);
  CHECK_EQ(text(taken) + text(first), text(a) + text(b));
}

}  // namespace

TEST(numbers_copy_and_move) {
  check_copies_and_moves(Integer(1), pow(Integer(3), 99));
  check_copies_and_moves(Rational(1, 3), Rational(-2));
  check_copies_and_moves(DyadicRational(1, 3), DyadicRational(-2));
  check_copies_and_moves(square_root(2), AlgebraicNumber());
  check_copies_and_moves(Value(square_root(2)), Value::plus_infty());
}

TEST(intervals_copy_and_move) {
  check_copies_and_moves(DyadicInterval(1, 2), DyadicInterval(5));
  check_copies_and_moves(RationalInterval(Rational(1), Rational(2)), RationalInterval());
  check_copies_and_moves(Interval(square_root(2), 3), Interval(7));
}

TEST(polynomials_copy_and_move) {
  const Space s;
  check_copies_and_moves(UPolynomial({1, 2}), UPolynomial());
  check_copies_and_moves(s.x * s.y, s.z + 1);
}

TEST(a_mutable_pointer_is_adopted_and_a_const_one_copied) {
  const Space s;
  Polynomial p = s.x + 1;
  const lp_polynomial_t* address = p.get_internal();
  const Polynomial copy(address), adopter(p.release());
  CHECK(adopter.get_internal() == address && copy.get_internal() != address && !p.get_internal());
  CHECK_EQ(copy, adopter);

  UPolynomial u({1, 2});
  const lp_upolynomial_t* u_address = u.get_internal();
  const UPolynomial u_copy(u_address), u_adopter(u.release());
  CHECK(u_adopter.get_internal() == u_address && u_copy.get_internal() != u_address);
  CHECK_EQ(u_copy, u_adopter);
}
