#include "comparisons.h"

namespace poly {

DyadicRational::DyadicRational() { lp_dyadic_rational_construct(&raw_); }
DyadicRational::DyadicRational(int value) : DyadicRational(value, 0) {}
DyadicRational::DyadicRational(long value) : DyadicRational(value, 0) {}
DyadicRational::DyadicRational(const Integer& value) {
  lp_dyadic_rational_construct_from_integer(&raw_, raw(value));
}
DyadicRational::DyadicRational(double value) {
  lp_dyadic_rational_construct_from_double(&raw_, value);
}
DyadicRational::DyadicRational(const lp_dyadic_rational_t* value) {
  lp_dyadic_rational_construct_copy(&raw_, value);
}
DyadicRational::DyadicRational(long numerator, unsigned long exponent) {
  lp_dyadic_rational_construct_from_int(&raw_, numerator, exponent);
}

POLYXX_DEFINE_LIFETIME(DyadicRational, lp_dyadic_rational, lp_dyadic_rational_construct)
POLYXX_DEFINE_COPY_ASSIGNMENT(DyadicRational, lp_dyadic_rational_assign)

DyadicRational::operator Rational() const {
  lp_rational_t converted;
  lp_rational_construct_from_dyadic(&converted, &raw_);
  return adopt<Rational>(converted);
}

std::ostream& operator<<(std::ostream& out, const DyadicRational& d) {
  return stream_ptr(out, lp_dyadic_rational_to_string(raw(d)));
}
double to_double(const DyadicRational& d) { return lp_dyadic_rational_to_double(raw(d)); }

Integer numerator(const DyadicRational& d) {
  return output_last<Integer>(lp_dyadic_rational_get_num, d);
}
Integer denominator(const DyadicRational& d) {
  return output_last<Integer>(lp_dyadic_rational_get_den, d);
}
int sgn(const DyadicRational& d) { return lp_dyadic_rational_sgn(raw(d)); }
bool is_integer(const DyadicRational& d) { return lp_dyadic_rational_is_integer(raw(d)); }
Integer floor(const DyadicRational& d) { return output_last<Integer>(lp_dyadic_rational_floor, d); }
Integer ceil(const DyadicRational& d) {
  return output_last<Integer>(lp_dyadic_rational_ceiling, d);
}

POLYXX_DEFINE_COMPARISONS(const DyadicRational&, const DyadicRational&, lp_dyadic_rational_cmp)
POLYXX_DEFINE_MIXED_COMPARISONS(const DyadicRational&, const Integer&,
                                lp_dyadic_rational_cmp_integer)
POLYXX_DEFINE_MIXED_COMPARISONS(const DyadicRational&, const Rational&,
                                lp_dyadic_rational_cmp_rational)

DyadicRational operator-(const DyadicRational& d) {
  return output_first<DyadicRational>(lp_dyadic_rational_neg, d);
}
DyadicRational operator+(const DyadicRational& lhs, const DyadicRational& rhs) {
  return output_first<DyadicRational>(lp_dyadic_rational_add, lhs, rhs);
}
DyadicRational operator+(const DyadicRational& lhs, const Integer& rhs) {
  return output_first<DyadicRational>(lp_dyadic_rational_add_integer, lhs, rhs);
}
DyadicRational operator+(const Integer& lhs, const DyadicRational& rhs) { return rhs + lhs; }
DyadicRational operator-(const DyadicRational& lhs, const DyadicRational& rhs) {
  return output_first<DyadicRational>(lp_dyadic_rational_sub, lhs, rhs);
}
DyadicRational operator*(const DyadicRational& lhs, const DyadicRational& rhs) {
  return output_first<DyadicRational>(lp_dyadic_rational_mul, lhs, rhs);
}
DyadicRational pow(const DyadicRational& base, unsigned long exponent) {
  return output_first<DyadicRational>(lp_dyadic_rational_pow, base, exponent);
}
DyadicRational mul_2exp(const DyadicRational& d, unsigned long exponent) {
  return output_first<DyadicRational>(lp_dyadic_rational_mul_2exp, d, exponent);
}
DyadicRational div_2exp(const DyadicRational& d, unsigned long exponent) {
  return output_first<DyadicRational>(lp_dyadic_rational_div_2exp, d, exponent);
}

}  // namespace poly
