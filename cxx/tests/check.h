// A minimal test harness: TEST(name) { CHECK(...); CHECK_EQ(..., ...); }
#pragma once

#include <poly/polyxx.h>

#include <sstream>
#include <string>
#include <vector>

namespace check {

bool add_test(const char* name, void (*body)());
// Records one assertion of the running test. Call it from the main thread only.
void record(bool holds, const char* file, int line, const std::string& message);

template <typename T>
std::string text(const T& object) {
  std::ostringstream out;
  out << object;
  return out.str();
}

template <typename T>
std::string text(const std::vector<T>& items) {
  std::string joined;
  for (const T& item : items) joined += (joined.empty() ? "" : ", ") + text(item);
  return "{" + joined + "}";
}

template <typename Actual, typename Expected>
void equal(const Actual& actual, const Expected& expected, const char* file, int line) {
  const bool holds = actual == expected;
  record(holds, file, line, holds ? "" : text(actual) + " is not " + text(expected));
}

// Whether all six operators, with the operands in both orders, agree that sgn(a - b) is `sign`.
template <typename A, typename B>
bool compares_as(const A& a, const B& b, int sign) {
  const std::vector<bool> forward{(a == b), (a != b), (a < b), (a <= b), (a > b), (a >= b)};
  const std::vector<bool> backward{(b == a), (b != a), (b > a), (b >= a), (b < a), (b <= a)};
  const std::vector<bool> expected{sign == 0, sign != 0, (sign < 0),
                                   sign <= 0, (sign > 0), sign >= 0};
  return forward == expected && backward == expected;
}

template <typename A, typename B>
bool sits_at(const A& a, const B& below, const B& same, const B& above) {
  return compares_as(a, below, 1) && compares_as(a, same, 0) && compares_as(a, above, -1);
}

// The root of x^2 - n, for an n that is not a square.
inline poly::AlgebraicNumber square_root(long n) {
  return poly::AlgebraicNumber(poly::UPolynomial({-n, 0, 1}), poly::DyadicInterval(0, n));
}

// A context of its own, with the variables x < y < z.
struct Space {
  poly::Context context;
  poly::Variable x_id{context, "x"}, y_id{context, "y"}, z_id{context, "z"};
  poly::Polynomial x{context, x_id}, y{context, y_id}, z{context, z_id};
};

}  // namespace check

#define TEST(name)                                               \
  static void name();                                            \
  static const bool name##_added = check::add_test(#name, name); \
  static void name()

#define CHECK(...) check::record((__VA_ARGS__), __FILE__, __LINE__, #__VA_ARGS__)
#define CHECK_EQ(actual, ...) check::equal(actual, __VA_ARGS__, __FILE__, __LINE__)
