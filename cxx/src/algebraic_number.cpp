#include "comparisons.h"

namespace poly {

AlgebraicNumber::AlgebraicNumber() { lp_algebraic_number_construct_zero(&raw_); }
AlgebraicNumber::AlgebraicNumber(const DyadicRational& value) {
  lp_algebraic_number_construct_from_dyadic_rational(&raw_, raw(value));
}
AlgebraicNumber::AlgebraicNumber(const UPolynomial& p, const DyadicInterval& isolating)
    : AlgebraicNumber(UPolynomial(p), isolating) {}
AlgebraicNumber::AlgebraicNumber(UPolynomial&& p, const DyadicInterval& isolating) {
  lp_algebraic_number_construct(&raw_, p.release(), raw(isolating));
}
AlgebraicNumber::AlgebraicNumber(const lp_algebraic_number_t* value) {
  lp_algebraic_number_construct_copy(&raw_, value);
}

POLYXX_DEFINE_LIFETIME(AlgebraicNumber, lp_algebraic_number, lp_algebraic_number_construct_zero)

AlgebraicNumber& AlgebraicNumber::operator=(const AlgebraicNumber& other) {
  return *this = AlgebraicNumber(other);
}

std::ostream& operator<<(std::ostream& out, const AlgebraicNumber& a) {
  return stream_ptr(out, lp_algebraic_number_to_string(raw(a)));
}
double to_double(const AlgebraicNumber& a) { return lp_algebraic_number_to_double(raw(a)); }
Rational to_rational_approximation(const AlgebraicNumber& a) {
  return output_last<Rational>(lp_algebraic_number_to_rational, a);
}

UPolynomial get_defining_polynomial(const AlgebraicNumber& a) {
  const lp_upolynomial_t* stored = raw(a)->f;
  if (stored) return UPolynomial(stored);
  const DyadicRational& point = get_lower_bound(a);
  return UPolynomial(std::vector<Integer>{-numerator(point), denominator(point)});
}

const DyadicInterval& get_isolating_interval(const AlgebraicNumber& a) { return view(&raw(a)->I); }
const DyadicRational& get_lower_bound(const AlgebraicNumber& a) {
  return get_lower(get_isolating_interval(a));
}
const DyadicRational& get_upper_bound(const AlgebraicNumber& a) {
  return get_upper(get_isolating_interval(a));
}
DyadicRational midpoint_dyadic(const AlgebraicNumber& a) {
  return output_last<DyadicRational>(lp_algebraic_number_get_dyadic_midpoint, a);
}
Rational midpoint_rational(const AlgebraicNumber& a) {
  return output_last<Rational>(lp_algebraic_number_get_rational_midpoint, a);
}
void refine(AlgebraicNumber& a) { lp_algebraic_number_refine(raw(a)); }
void refine_const(const AlgebraicNumber& a) { lp_algebraic_number_refine_const(raw(a)); }

int sgn(const AlgebraicNumber& a) { return lp_algebraic_number_sgn(raw(a)); }
bool is_zero(const AlgebraicNumber& a) { return sgn(a) == 0; }
bool is_one(const AlgebraicNumber& a) { return a == integer_one(); }
bool is_integer(const AlgebraicNumber& a) { return lp_algebraic_number_is_integer(raw(a)); }
bool is_rational(const AlgebraicNumber& a) { return lp_algebraic_number_is_rational(raw(a)); }
Integer floor(const AlgebraicNumber& a) {
  return output_last<Integer>(lp_algebraic_number_floor, a);
}
Integer ceil(const AlgebraicNumber& a) {
  return output_last<Integer>(lp_algebraic_number_ceiling, a);
}

POLYXX_DEFINE_COMPARISONS(const AlgebraicNumber&, const AlgebraicNumber&, lp_algebraic_number_cmp)
POLYXX_DEFINE_MIXED_COMPARISONS(const AlgebraicNumber&, const Integer&,
                                lp_algebraic_number_cmp_integer)
POLYXX_DEFINE_MIXED_COMPARISONS(const AlgebraicNumber&, const DyadicRational&,
                                lp_algebraic_number_cmp_dyadic_rational)
POLYXX_DEFINE_MIXED_COMPARISONS(const AlgebraicNumber&, const Rational&,
                                lp_algebraic_number_cmp_rational)

AlgebraicNumber operator-(const AlgebraicNumber& a) {
  return output_first<AlgebraicNumber>(lp_algebraic_number_neg, a);
}
AlgebraicNumber operator+(const AlgebraicNumber& lhs, const AlgebraicNumber& rhs) {
  return output_first<AlgebraicNumber>(lp_algebraic_number_add, lhs, rhs);
}
AlgebraicNumber operator-(const AlgebraicNumber& lhs, const AlgebraicNumber& rhs) {
  return output_first<AlgebraicNumber>(lp_algebraic_number_sub, lhs, rhs);
}
AlgebraicNumber operator*(const AlgebraicNumber& lhs, const AlgebraicNumber& rhs) {
  return output_first<AlgebraicNumber>(lp_algebraic_number_mul, lhs, rhs);
}
AlgebraicNumber operator/(const AlgebraicNumber& lhs, const AlgebraicNumber& rhs) {
  return output_first<AlgebraicNumber>(lp_algebraic_number_div, lhs, rhs);
}
AlgebraicNumber inverse(const AlgebraicNumber& a) {
  return output_first<AlgebraicNumber>(lp_algebraic_number_inv, a);
}
AlgebraicNumber pow(const AlgebraicNumber& base, unsigned exponent) {
  return output_first<AlgebraicNumber>(lp_algebraic_number_pow, base, exponent);
}

}  // namespace poly
