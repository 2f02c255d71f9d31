#include <unordered_set>

#include "check.h"

using namespace check;
using namespace poly;

TEST(integer_conversions) {
  const Integer big("-ffffffffffffffffff", 16);
  CHECK_EQ(text(big), "-4722366482869645213695");
  CHECK_EQ(bit_size(big), 72u);
  CHECK_EQ(Integer(*detail::cast_to_gmp(&big)), big);
  CHECK_EQ(Integer(big.get_internal()), big);
  CHECK_EQ(to_int(Integer(Rational(-12, 4))), -3);
  CHECK_EQ(to_double(Integer(1L << 30)), 1073741824.0);
  CHECK_EQ((std::unordered_set<Integer>{big, 7, -(-big), 7}).size(), 2u);
}

TEST(integer_comparisons) {
  CHECK(sits_at<Integer, Integer>(-4, -5, -4, pow(Integer(10), 30)));
  CHECK(sits_at<Integer, long>(-4, -5, -4, 0));
  CHECK(sgn(Integer(-9)) == -1 && is_zero(Integer()) && !is_zero(Integer(1)));
  CHECK(is_prime(Integer(8191)) && !is_prime(Integer(2047)));
  CHECK(divides(Integer(3), Integer(12)) && !divides(Integer(12), Integer(3)));
}

TEST(integer_arithmetic_matches_that_of_long) {
  for (long a : {-17, -1, 0, 6, 23}) {
    for (long b : {-5, 1, 4}) {
      const Integer x = a, y = b;
      Integer remainder, z = x;
      CHECK(x + y == a + b && x - y == a - b && -x == -a && abs(x) == (a < 0 ? -a : a));
      CHECK(x * y == a * b && x * b == a * b && a * y == a * b);
      CHECK(x / y == a / b && x % y == a % b && div_exact(x * y, y) == a);
      CHECK(div_rem(remainder, x, y) == a / b && remainder == a % b);
      CHECK(div_rem_pow2(remainder, x, 2) == a / 4 && remainder == a % 4);
      CHECK_EQ(((((z += y) *= y) -= x) *= 3) /= y, ((a + b) * b - a) * 3 / b);
      CHECK_EQ((z = a) %= y, a % b);
      CHECK_EQ(sub_mul(add_mul(add_mul(z = 1, x, y), x, 5), y, y), 1 + a * b + 5 * a - b * b);
    }
  }
  Integer counter = 7;
  CHECK(counter++ == 7 && ++counter == 9 && counter-- == 9 && --counter == 7);
  CHECK(gcd(Integer(-12), Integer(18)) == 6 && lcm(Integer(4), Integer(6)) == 12);
  CHECK(sqrt(Integer(99)) == 9 && mul_pow2(Integer(-3), 4) == -48);
}

TEST(integers_modulo_eleven) {
  const IntegerRing ring(11, true);
  const Integer four = 4, five = 5;
  CHECK(ring == IntegerRing(11, true) && ring != IntegerRing::Z);
  CHECK(text(ring).find("11") != std::string::npos);
  CHECK(Integer(ring, 17L) == -5 && Integer(ring, "17", 10) == -5);
  CHECK(Integer(ring, Rational(17)) == -5 && Integer(ring, mpz_class(17)) == -5);
  CHECK(is_in_ring(ring, five) && !is_in_ring(ring, 6) && is_zero(ring, 22) && sgn(ring, 10) < 0);
  CHECK(compare(ring, four, Integer(15)) == 0 && compare(ring, four, 6L) > 0);
  CHECK(compare(ring, 6L, four) < 0 && divides(ring, four, five));
  CHECK(add(ring, four, five) == -2 && sub(ring, -four, five) == 2 && neg(ring, five) == -5);
  CHECK(mul(ring, four, five) == -2 && mul(ring, four, 2L) == -3 && mul(ring, 3L, four) == 1);
  CHECK(inverse(ring, four) == 3 && div_exact(ring, five, four) == 4 && abs(ring, -four) == 4);
  CHECK(pow(ring, four, 10) == 1 && mul_pow2(ring, five, 2) == -2);

  Integer z;
  CHECK(z.assign(ring, 16L) == 5 && increment(ring, z) == -5 && decrement(ring, z) == 5);
  CHECK(add_assign(ring, z, four) == -2 && sub_assign(ring, z, five) == 4);
  CHECK(mul_assign(ring, z, five) == -2 && mul_assign(ring, z, 4L) == 3);
  CHECK(add_mul(ring, z, four, five) == 1 && add_mul(ring, z, four, 2) == -2);
  CHECK(sub_mul(ring, z, four, five) == 0 && z.assign(ring, Integer(12)) == 1);
}

TEST(rationals) {
  const Rational q(-14, 6), half(0.5);
  CHECK_EQ(text(q), "-7/3");
  CHECK(numerator(q) == -7 && denominator(q) == 3 && floor(q) == -3 && ceil(q) == -2);
  CHECK(sgn(q) == -1 && !is_integer(q) && is_integer(Rational(4)) && to_double(half) == 0.5);
  CHECK(Rational(Integer(7), Integer(-3)) == q && Rational(mpq_class(-7, 3)) == q);
  CHECK(q + half == Rational(-11, 6) && q - half == Rational(-17, 6) && -q == Rational(7, 3));
  CHECK(q * half == Rational(-7, 6) && q / half == Rational(-14, 3));
  CHECK(q + Integer(2) == Rational(-1, 3) && Integer(3) + q == Rational(2, 3));
  CHECK(inverse(q) == Rational(-3, 7) && pow(q, 2) == Rational(49, 9));
  CHECK(mul_2exp(q, 2) == Rational(-28, 3) && div_2exp(q, 2) == Rational(-7, 12));
  CHECK(sits_at(q, Rational(-3), Rational(q.get_internal()), half));
  CHECK(sits_at<Rational, Integer>(Rational(2), 1, 2, 3));
}

TEST(dyadic_rationals) {
  const DyadicRational d(-10, 3), half(0.5);
  CHECK_EQ(text(d), "-5/4");
  CHECK(numerator(d) == -5 && denominator(d) == 4 && floor(d) == -2 && ceil(d) == -1);
  CHECK(sgn(d) == -1 && !is_integer(d) && is_integer(DyadicRational(Integer(3))));
  CHECK(to_double(d + half) == -0.75 && to_double(d - half) == -1.75 && to_double(-d) == 1.25);
  CHECK(to_double(d + Integer(2)) == 0.75 && to_double(Integer(1) + d) == -0.25);
  CHECK(to_double(d * half) == -0.625 && pow(DyadicRational(3), 2) == DyadicRational(9));
  CHECK(to_double(mul_2exp(d, 1)) == -2.5 && to_double(div_2exp(d, 1)) == -0.625);
  const Rational converted = d;
  CHECK(sits_at(d, Rational(-4, 3), converted, Rational(-6, 5)));
  CHECK(sits_at(d, DyadicRational(-2), d, half));
  CHECK(sits_at<DyadicRational, Integer>(2, 1, 2, 3));
}

TEST(algebraic_arithmetic) {
  const AlgebraicNumber two = square_root(2), three = square_root(3), six = square_root(6);
  CHECK_EQ(two * three, six);
  CHECK_EQ(six / two, three);
  CHECK_EQ((three + two) * (three - two), Integer(1));
  CHECK_EQ(pow(two, 4), Integer(4));
  CHECK(is_one(two * inverse(two)) && !is_one(two) && is_zero(two + -two) && !is_zero(two));
  CHECK(sgn(-two) == -1 && floor(six) == 2 && ceil(six) == 3);
  CHECK(!is_rational(two) && !is_integer(two) && is_integer(AlgebraicNumber(DyadicRational(5))));
  CHECK(to_double(two) > 1.414213 && to_double(two) < 1.414214);
}

TEST(algebraic_comparisons) {
  const AlgebraicNumber third(UPolynomial({-1, 3}), DyadicInterval(0, 1)), four(DyadicRational(4));
  CHECK(sits_at(square_root(3), square_root(2), square_root(3), four));
  CHECK(sits_at(third, Rational(1, 4), Rational(1, 3), Rational(2, 5)));
  CHECK(sits_at<AlgebraicNumber, Integer>(four, 3, 4, 5));
  CHECK(sits_at<AlgebraicNumber, DyadicRational>(four, 3, 4, 5));
  CHECK(is_rational(third) && to_rational_approximation(third) == Rational(1, 3));
}

TEST(algebraic_representation) {
  AlgebraicNumber root = square_root(7);
  CHECK_EQ(get_defining_polynomial(root), UPolynomial({-7, 0, 1}));
  const DyadicRational lower = get_lower_bound(root), upper = get_upper_bound(root);
  CHECK(lower * lower < Integer(7) && upper * upper > Integer(7));
  CHECK_EQ(midpoint_dyadic(root), div_2exp(lower + upper, 1));
  CHECK_EQ(midpoint_rational(root), midpoint_dyadic(root));
  refine(root);
  const DyadicRational width = get_upper_bound(root) - get_lower_bound(root);
  CHECK(width < upper - lower);
  refine_const(root);
  CHECK(get_upper_bound(root) - get_lower_bound(root) < width);
}

TEST(a_dyadic_point_has_a_defining_polynomial) {
  CHECK_EQ(get_defining_polynomial(DyadicRational(-3, 2)), UPolynomial({3, 4}));
  CHECK_EQ(get_defining_polynomial(AlgebraicNumber()), UPolynomial({0, 1}));
}

TEST(values_tell_storage_from_meaning) {
  const Value z = 6, d = DyadicRational(6), q = Rational(6), a = AlgebraicNumber(DyadicRational(6));
  CHECK(is_integer(z) && is_dyadic_rational(d) && is_rational(q) && is_algebraic_number(a));
  CHECK(!is_integer(q) && !is_rational(z) && is_none(Value()) && !is_none(z));
  CHECK(as_integer(z) == as_dyadic_rational(d) && as_rational(q) == as_algebraic_number(a));
  for (const Value& v : {z, d, q, a}) {
    CHECK(represents_integer(v) && get_integer(v) == 6 && get_rational(v) == Rational(6));
    CHECK(v == z && to_double(v) == 6 && sgn(v) == 1 && hash(v) == hash(Value(v)));
  }
  const Value fraction = Rational(-7, 2);
  CHECK(represents_rational(fraction) && !represents_integer(fraction));
  CHECK(numerator(fraction) == -7 && denominator(fraction) == 2);
  CHECK(floor(fraction) == -4 && ceil(fraction) == -3 && text(fraction) == "-7/2");
  CHECK(!represents_rational(square_root(2)));
}

TEST(value_order) {
  const Value low = Value::minus_infty(), high = Value::plus_infty(), root = square_root(2);
  CHECK(is_minus_infinity(low) && is_plus_infinity(high) && !is_plus_infinity(low));
  CHECK(sits_at(root, low, root, high));
  CHECK(sits_at(Value(1), Rational(2, 3), Rational(1), Rational(4, 3)));
  const Value between = value_between(root, true, square_root(3), true);
  CHECK(root < between && between < Value(square_root(3)) && represents_rational(between));
  CHECK(approximate_size(0, 1000) > approximate_size(0, 10));
}
