#pragma once

#include <iosfwd>

#include "../dyadic_rational.h"
#include "integer.h"
#include "rational.h"

namespace poly {

/** A fraction in lowest terms whose denominator is a power of two. */
class DyadicRational {
 public:
  /** Zero. */
  DyadicRational();
  DyadicRational(int value);
  DyadicRational(long value);
  explicit DyadicRational(const Integer& value);
  /** The exact value of a finite double. */
  explicit DyadicRational(double value);
  explicit DyadicRational(const lp_dyadic_rational_t* value);
  /** numerator / 2^exponent */
  DyadicRational(long numerator, unsigned long exponent);

  DyadicRational(const DyadicRational& other);
  DyadicRational(DyadicRational&& other) noexcept;
  ~DyadicRational();
  DyadicRational& operator=(const DyadicRational& other);
  DyadicRational& operator=(DyadicRational&& other) noexcept;

  operator Rational() const;

  POLYXX_GET_INTERNAL(lp_dyadic_rational_t, &raw_)

 private:
  lp_dyadic_rational_t raw_;
};

POLYXX_SAME_LAYOUT(DyadicRational, lp_dyadic_rational_t);

void swap(DyadicRational& lhs, DyadicRational& rhs);
std::ostream& operator<<(std::ostream& out, const DyadicRational& d);
double to_double(const DyadicRational& d);

Integer numerator(const DyadicRational& d);
Integer denominator(const DyadicRational& d);
int sgn(const DyadicRational& d);
bool is_integer(const DyadicRational& d);
Integer floor(const DyadicRational& d);
Integer ceil(const DyadicRational& d);

POLYXX_COMPARISONS(const DyadicRational&, const DyadicRational&);
POLYXX_MIXED_COMPARISONS(const DyadicRational&, const Integer&);
POLYXX_MIXED_COMPARISONS(const DyadicRational&, const Rational&);

DyadicRational operator-(const DyadicRational& d);
DyadicRational operator+(const DyadicRational& lhs, const DyadicRational& rhs);
DyadicRational operator+(const DyadicRational& lhs, const Integer& rhs);
DyadicRational operator+(const Integer& lhs, const DyadicRational& rhs);
DyadicRational operator-(const DyadicRational& lhs, const DyadicRational& rhs);
DyadicRational operator*(const DyadicRational& lhs, const DyadicRational& rhs);
DyadicRational pow(const DyadicRational& base, unsigned long exponent);
/** d * 2^exponent */
DyadicRational mul_2exp(const DyadicRational& d, unsigned long exponent);
/** d / 2^exponent */
DyadicRational div_2exp(const DyadicRational& d, unsigned long exponent);

}  // namespace poly
