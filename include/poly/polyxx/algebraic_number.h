#pragma once

#include <iosfwd>

#include "../algebraic_number.h"
#include "dyadic_interval.h"
#include "dyadic_rational.h"
#include "integer.h"
#include "upolynomial.h"

namespace poly {

/** A real algebraic number: a dyadic point, or the only root of a polynomial in an interval. */
class AlgebraicNumber {
 public:
  /** Zero. */
  AlgebraicNumber();
  AlgebraicNumber(const DyadicRational& value);
  /** The root of the primitive, square-free `p` in an open interval that holds exactly one. */
  AlgebraicNumber(const UPolynomial& p, const DyadicInterval& isolating);
  AlgebraicNumber(UPolynomial&& p, const DyadicInterval& isolating);
  explicit AlgebraicNumber(const lp_algebraic_number_t* value);

  AlgebraicNumber(const AlgebraicNumber& other);
  AlgebraicNumber(AlgebraicNumber&& other) noexcept;
  ~AlgebraicNumber();
  AlgebraicNumber& operator=(const AlgebraicNumber& other);
  AlgebraicNumber& operator=(AlgebraicNumber&& other) noexcept;

  POLYXX_GET_INTERNAL(lp_algebraic_number_t, &raw_)

 private:
  lp_algebraic_number_t raw_;
};

POLYXX_SAME_LAYOUT(AlgebraicNumber, lp_algebraic_number_t);

void swap(AlgebraicNumber& lhs, AlgebraicNumber& rhs);
std::ostream& operator<<(std::ostream& out, const AlgebraicNumber& a);
double to_double(const AlgebraicNumber& a);
/** Exact if is_rational(a). */
Rational to_rational_approximation(const AlgebraicNumber& a);

/** A polynomial that vanishes at `a`. For a point it is linear. */
UPolynomial get_defining_polynomial(const AlgebraicNumber& a);
/** A view into `a`, as are its two bounds. */
const DyadicInterval& get_isolating_interval(const AlgebraicNumber& a);
const DyadicRational& get_lower_bound(const AlgebraicNumber& a);
const DyadicRational& get_upper_bound(const AlgebraicNumber& a);
/** The middle of the isolating interval. */
DyadicRational midpoint_dyadic(const AlgebraicNumber& a);
Rational midpoint_rational(const AlgebraicNumber& a);
/** Narrows the isolating interval. */
void refine(AlgebraicNumber& a);
/** As refine(). It writes to `a`, so no other thread may be using it. */
void refine_const(const AlgebraicNumber& a);

int sgn(const AlgebraicNumber& a);
bool is_zero(const AlgebraicNumber& a);
bool is_one(const AlgebraicNumber& a);
bool is_integer(const AlgebraicNumber& a);
bool is_rational(const AlgebraicNumber& a);
Integer floor(const AlgebraicNumber& a);
Integer ceil(const AlgebraicNumber& a);

POLYXX_COMPARISONS(const AlgebraicNumber&, const AlgebraicNumber&);
POLYXX_MIXED_COMPARISONS(const AlgebraicNumber&, const Integer&);
POLYXX_MIXED_COMPARISONS(const AlgebraicNumber&, const DyadicRational&);
POLYXX_MIXED_COMPARISONS(const AlgebraicNumber&, const Rational&);

AlgebraicNumber operator-(const AlgebraicNumber& a);
AlgebraicNumber operator+(const AlgebraicNumber& lhs, const AlgebraicNumber& rhs);
AlgebraicNumber operator-(const AlgebraicNumber& lhs, const AlgebraicNumber& rhs);
AlgebraicNumber operator*(const AlgebraicNumber& lhs, const AlgebraicNumber& rhs);
AlgebraicNumber operator/(const AlgebraicNumber& lhs, const AlgebraicNumber& rhs);
AlgebraicNumber inverse(const AlgebraicNumber& a);
AlgebraicNumber pow(const AlgebraicNumber& base, unsigned exponent);

}  // namespace poly
