#include <algorithm>

#include "check.h"

using namespace check;
using namespace poly;

TEST(upolynomial_construction) {
  const UPolynomial p({0, -6, 0, 4});
  CHECK_EQ(coefficients(p), std::vector<Integer>{0, -6, 0, 4});
  CHECK(degree(p) == 3 && leading_coefficient(p) == 4 && constant_coefficient(p) == 0);
  CHECK(p == UPolynomial(coefficients(p)) && p == UPolynomial(std::vector<long>{0, -6, 0, 4}));
  CHECK_EQ(UPolynomial(2, 7), UPolynomial({0, 0, 7}));
  CHECK(is_zero(UPolynomial()) && is_one(UPolynomial(1)) && is_one(UPolynomial(Integer(1))));
  CHECK(is_zero(UPolynomial(std::vector<long>())) && is_zero(UPolynomial(std::vector<Integer>())));
  CHECK(sits_at(p, UPolynomial({5, 5}), p, UPolynomial(4, 1)));
  CHECK_EQ(text(UPolynomial({1, 0, 2})), "2*x^2 + 1");
}

TEST(upolynomial_arithmetic) {
  const UPolynomial p({1, 2}), q({-3, 0, 1});
  CHECK(p + q == UPolynomial({-2, 2, 1}) && p - q == UPolynomial({4, 2, -1}));
  CHECK(p * q == UPolynomial({-3, -6, 1, 2}) && pow(p, 2) == p * p);
  CHECK(p * Integer(2) == p + p && Integer(-1) * p == -p && derivative(q) == UPolynomial(1, 2));
  CHECK(subst_x_neg(p) == UPolynomial({1, -2}) && div_degrees(q, 2) == UPolynomial({-3, 1}));
  UPolynomial negated = p;
  neg(negated);
  CHECK_EQ(negated, -p);
}

TEST(upolynomial_evaluation) {
  const UPolynomial p({-3, 0, 1});
  CHECK(evaluate_at(p, Integer(4)) == 13 && sign_at(p, Integer(1)) == -1);
  CHECK(evaluate_at(p, Rational(1, 3)) == Rational(-26, 9) && sign_at(p, Rational(7, 4)) == 1);
  CHECK_EQ(evaluate_at(p, DyadicRational(3, 1)), DyadicRational(-3, 2));
  CHECK_EQ(sign_at(p, DyadicRational(3, 1)), -1);
}

TEST(upolynomial_division) {
  const UPolynomial p({1, 2}), q({-3, 0, 1});
  CHECK(divides(p, p * q) && !divides(p * q, p) && div_exact(p * q, p) == q);
  CHECK(div_exact(p + p, Integer(2)) == p && rem_exact(q * q + p, q) == p);
  CHECK(div_rem_exact(q * q + p, q) == std::make_pair(q, p));
  CHECK(div_rem_pseudo(q, p) == std::make_pair(UPolynomial({-1, 2}), UPolynomial(-11)));
  CHECK_EQ(gcd(p * q, q * q), q);

  UPolynomial scaled = p * Integer(6);
  CHECK(content(scaled) == 6 && primitive_part(scaled) == p && !is_primitive(scaled));
  make_primitive(scaled);
  CHECK(scaled == p && is_monic(q) && !is_monic(p));
}

TEST(upolynomial_factors_and_roots) {
  const UPolynomial p({1, 2}), q({-3, 0, 1});
  std::vector<UPolynomial> factors = square_free_factors(Integer(5) * p * q * q, true);
  std::sort(factors.begin() + 1, factors.end());
  CHECK_EQ(factors, std::vector<UPolynomial>{UPolynomial(5), p, q});
  CHECK_EQ(square_free_factors(q * q), std::vector<UPolynomial>{q});
  CHECK_EQ(sturm_sequence(q).size(), 3u);
  CHECK_EQ(count_real_roots(p * q, RationalInterval(Rational(-1), Rational(2))), 2u);
  CHECK_EQ(isolate_real_roots(p * q * q),
           std::vector<AlgebraicNumber>{-square_root(3), DyadicRational(-1, 1), square_root(3)});
  CHECK(isolate_real_roots(UPolynomial({1, 0, 1})).empty());
  CHECK(isolate_real_roots(UPolynomial(3)).empty());
}

TEST(upolynomials_over_a_prime_field) {
  const IntegerRing field(7, true);
  const UPolynomial p(field, {-2, 0, 1}), q(field, {1, 1}), r(field, 1, 3);
  CHECK_EQ(UPolynomial(field, UPolynomial({12, 7, 8})), p);

  std::vector<Integer> roots = find_roots_Zp(p);
  std::sort(roots.begin(), roots.end());
  CHECK_EQ(roots, std::vector<Integer>{-3, 3});

  UPolynomial u, v;
  CHECK(is_one(extended_gcd(p, q, u, v)) && is_one(u * p + v * q));
  solve_bezout(p, q, r, u, v);
  CHECK_EQ(u * p + v * q, r);

  for (const UPolynomial& factor : square_free_factors(p * Integer(3), true)) {
    CHECK(lp_int_ring_equal(lp_upolynomial_ring(factor.get_internal()), field.get_internal()));
  }
}
