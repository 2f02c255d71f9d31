#include "comparisons.h"

namespace poly {

Rational::Rational() { lp_rational_construct(&raw_); }
Rational::Rational(int value) : Rational(value, 1UL) {}
Rational::Rational(const Integer& value) { lp_rational_construct_from_integer(&raw_, raw(value)); }
Rational::Rational(double value) { lp_rational_construct_from_double(&raw_, value); }
Rational::Rational(const mpq_class& value) : Rational(value.get_mpq_t()) {}
Rational::Rational(const lp_rational_t* value) { lp_rational_construct_copy(&raw_, value); }
Rational::Rational(long numerator, unsigned long denominator) {
  lp_rational_construct_from_int(&raw_, numerator, denominator);
}
Rational::Rational(const Integer& numerator, const Integer& denominator) {
  lp_rational_construct_from_div(&raw_, raw(numerator), raw(denominator));
}

POLYXX_DEFINE_LIFETIME(Rational, lp_rational, lp_rational_construct)
POLYXX_DEFINE_COPY_ASSIGNMENT(Rational, lp_rational_assign)

std::ostream& operator<<(std::ostream& out, const Rational& q) {
  return stream_ptr(out, lp_rational_to_string(raw(q)));
}
double to_double(const Rational& q) { return lp_rational_to_double(raw(q)); }

const Integer& numerator(const Rational& q) { return view(mpq_numref(raw(q))); }
const Integer& denominator(const Rational& q) { return view(mpq_denref(raw(q))); }
int sgn(const Rational& q) { return mpq_sgn(raw(q)); }
bool is_integer(const Rational& q) { return lp_rational_is_integer(raw(q)); }
Integer floor(const Rational& q) { return output_last<Integer>(lp_rational_floor, q); }
Integer ceil(const Rational& q) { return output_last<Integer>(lp_rational_ceiling, q); }

POLYXX_DEFINE_COMPARISONS(const Rational&, const Rational&, lp_rational_cmp)
POLYXX_DEFINE_MIXED_COMPARISONS(const Rational&, const Integer&, lp_rational_cmp_integer)

Rational operator-(const Rational& q) { return output_first<Rational>(lp_rational_neg, q); }
Rational operator+(const Rational& lhs, const Rational& rhs) {
  return output_first<Rational>(lp_rational_add, lhs, rhs);
}
Rational operator+(const Rational& lhs, const Integer& rhs) {
  return output_first<Rational>(lp_rational_add_integer, lhs, rhs);
}
Rational operator+(const Integer& lhs, const Rational& rhs) { return rhs + lhs; }
Rational operator-(const Rational& lhs, const Rational& rhs) {
  return output_first<Rational>(lp_rational_sub, lhs, rhs);
}
Rational operator*(const Rational& lhs, const Rational& rhs) {
  return output_first<Rational>(lp_rational_mul, lhs, rhs);
}
Rational operator/(const Rational& lhs, const Rational& rhs) {
  return output_first<Rational>(lp_rational_div, lhs, rhs);
}
Rational inverse(const Rational& q) { return output_first<Rational>(lp_rational_inv, q); }
Rational pow(const Rational& base, unsigned exponent) {
  return output_first<Rational>(lp_rational_pow, base, exponent);
}
Rational mul_2exp(const Rational& q, unsigned exponent) {
  return output_first<Rational>(lp_rational_mul_2exp, q, exponent);
}
Rational div_2exp(const Rational& q, unsigned exponent) {
  return output_first<Rational>(lp_rational_div_2exp, q, exponent);
}

}  // namespace poly
