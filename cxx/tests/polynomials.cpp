#include <algorithm>
#include <stdexcept>

#include "check.h"

using namespace check;
using namespace poly;

namespace {

bool same_up_to_sign(const Polynomial& p, const Polynomial& q) { return p == q || p == -q; }

bool has_factor(const std::vector<Polynomial>& factors, const Polynomial& wanted) {
  return std::any_of(factors.begin(), factors.end(),
                     [&](const Polynomial& factor) { return same_up_to_sign(factor, wanted); });
}

}  // namespace

TEST(polynomial_structure) {
  const Space s;
  const Polynomial p = (1 - s.x) * pow(s.y, 3) + 5 * s.y + s.x;
  CHECK(main_variable(p) == s.y_id && degree(p) == 3 && lc_sgn(p) == -1 && !is_lc_constant(p));
  CHECK(leading_coefficient(p) == 1 - s.x && coefficient(p, 1) == 5 && is_zero(coefficient(p, 9)));
  CHECK_EQ(coefficients(p), std::vector<Polynomial>{s.x, 1 - s.x});
  CHECK(!is_linear(p) && is_linear(s.x + s.y) && !is_univariate(p) && !is_constant(p));
  CHECK(main_variable(Polynomial(s.context, 3)) == Variable());
  CHECK_EQ(Polynomial(s.context, 4, s.z_id, 2), 4 * s.z * s.z);
  CHECK_EQ(text(2 * s.x * s.x + 1), "2*x^2 + 1");
  CHECK_EQ(hash(s.x * s.y), hash(s.y * s.x));
}

TEST(polynomial_comparisons) {
  const Space s;
  CHECK(sits_at(s.y, s.x, s.y * 1, s.z));
  CHECK(sits_at<Polynomial, Integer>(Polynomial(s.context, 2), 1, 2, 3));
  CHECK(compares_as(s.x, Integer(100), 1));
}

TEST(polynomial_arithmetic) {
  const Space s;
  Polynomial p = s.x;
  ((((p += s.y) *= s.x - s.y) += 3) *= 2) -= 1;
  add_mul(p, s.y, s.y);
  sub_mul(p, s.x, s.x);
  p -= s.z;
  CHECK_EQ(p, pow(s.x, 2) - pow(s.y, 2) - s.z + 5);
  p *= p;
  p -= p;
  CHECK(is_zero(p));
  CHECK_EQ(shl(s.y + s.x, 2), s.y * s.y * (s.y + s.x));
  CHECK_EQ(derivative(s.x * pow(s.y, 3) + s.x), 3 * s.x * s.y * s.y);
}

TEST(polynomial_division) {
  const Space s;
  const Polynomial monic = s.y + s.x, other = s.x * s.y + 1, square = s.y * s.y;
  CHECK(divides(monic, monic * other) && div(monic * other, monic) == other);
  CHECK_EQ(rem(square, monic), s.x * s.x);
  CHECK(div_rem(square, monic) == std::make_pair(s.y - s.x, s.x * s.x));
  CHECK(prem(square, other) == 1 && sprem(square, other) == 1);
  CHECK(p_div_rem(square, other).first == s.x * s.y - 1 && sp_div_rem(square, other).second == 1);
}

TEST(polynomial_factors) {
  const Space s;
  const Polynomial a = s.x + 1, b = s.y - s.x, c = s.x * s.y + 2;
  CHECK(same_up_to_sign(gcd(a * b, b * c), b) && same_up_to_sign(lcm(a * b, b * c), a * b * c));
  CHECK(content(a * b) == a && primitive_part(a * b) == b);
  CHECK(content_primitive_part(a * b) == std::make_pair(a, b));
  const std::vector<Polynomial> square_free = square_free_factors(b * b * c);
  CHECK(has_factor(square_free, b) && has_factor(square_free, c));
  const std::vector<Polynomial> content_free = content_free_factors(a * b * b);
  CHECK(has_factor(content_free, a) && has_factor(content_free, b * b));
}

TEST(elimination) {
  const Space s;
  const Polynomial circle = s.y * s.y + s.x * s.x - 1, line = s.y - s.x;
  const Polynomial crossing = 2 * s.x * s.x - 1;
  CHECK_EQ(resultant(circle, line), crossing);
  CHECK_EQ(psc(circle, line), std::vector<Polynomial>{crossing, Polynomial(s.context, 1)});
  CHECK_EQ(subres(circle, line), std::vector<Polynomial>{crossing, line});
}

TEST(the_discriminant_omits_the_usual_sign) {
  const Space s;
  CHECK_EQ(discriminant(s.x * s.x - 2), -8);
  CHECK_EQ(discriminant(pow(s.z, 3) + s.x * s.z + s.y), 4 * pow(s.x, 3) + 27 * s.y * s.y);
  CHECK_EQ(discriminant(s.x * s.y + 7), 1);
  CHECK_EQ(discriminant(Polynomial(s.context, 7)), 0);
}

TEST(the_quadratic_discriminant_follows_the_general_formula) {
  const Space s;
  for (const Polynomial& a : {s.x - s.y, Polynomial(s.context, -3)}) {
    for (const Polynomial& b : {s.x * s.y + 1, Polynomial(s.context)}) {
      for (const Polynomial& c : {s.y, Polynomial(s.context)}) {
        const Polynomial p = (a * s.z + b) * s.z + c;
        CHECK_EQ(discriminant(p) * a, resultant(p, derivative(p)));
      }
    }
  }
}

TEST(results_stay_in_the_context_of_their_operands) {
  const Space s;
  const Polynomial p = s.x * s.y * s.y - 2, q = s.y + 1;
  std::vector<Polynomial> results{
      -p, p + q, p - q, p * q, p + 1, 1 + p, p - 1, 1 - p, p * 2, 2 * p, pow(p, 0), shl(p, 1),
      derivative(q), coefficient(p, 7), content(p), primitive_part(p), gcd(p, q), lcm(p, q),
      div(p, p), rem(p, q), prem(p, q), sprem(p, q), div_rem(p, q).first, div_rem(p, q).second,
      resultant(p, q), discriminant(p), discriminant(q), discriminant(p * q)};
  for (const auto& list : {psc(p, q), subres(p, q), coefficients(p), square_free_factors(2 * p)}) {
    results.insert(results.end(), list.begin(), list.end());
  }
  for (const Polynomial& result : results) {
    CHECK(lp_polynomial_get_context(result.get_internal()) == s.context.get_polynomial_context());
  }
}

TEST(only_one_variable_converts_to_univariate) {
  const Space s;
  CHECK_EQ(to_univariate(3 * s.y * s.y - 1), UPolynomial({-1, 0, 3}));
  bool refused = false;
  try {
    to_univariate(s.x + s.y);
  } catch (const std::invalid_argument&) {
    refused = true;
  }
  CHECK(refused);
}

TEST(the_collector_lists_each_variable_once) {
  const Space s;
  VariableCollector collect;
  collect(s.z * s.z);
  VariableCollector earlier = collect;
  collect(s.x * s.z);
  CHECK(collect.get_variables() == std::vector<Variable>{s.z_id, s.x_id});
  CHECK(earlier.get_variables() == std::vector<Variable>{s.z_id});
  earlier = collect;
  CHECK(earlier.get_variables() == collect.get_variables());
}
