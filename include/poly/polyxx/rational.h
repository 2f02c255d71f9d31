#pragma once

#include <iosfwd>

#include "../rational.h"
#include "integer.h"

namespace poly {

/** A fraction in lowest terms, with a positive denominator. */
class Rational {
 public:
  /** Zero. */
  Rational();
  explicit Rational(int value);
  explicit Rational(const Integer& value);
  /** The exact value of a finite double. */
  explicit Rational(double value);
  explicit Rational(const mpq_class& value);
  explicit Rational(const lp_rational_t* value);
  Rational(long numerator, unsigned long denominator);
  Rational(const Integer& numerator, const Integer& denominator);

  Rational(const Rational& other);
  Rational(Rational&& other) noexcept;
  ~Rational();
  Rational& operator=(const Rational& other);
  Rational& operator=(Rational&& other) noexcept;

  POLYXX_GET_INTERNAL(lp_rational_t, &raw_)

 private:
  lp_rational_t raw_;
};

POLYXX_SAME_LAYOUT(Rational, lp_rational_t);
POLYXX_SAME_LAYOUT_AS_GMP(Rational, mpq_class);

void swap(Rational& lhs, Rational& rhs);
std::ostream& operator<<(std::ostream& out, const Rational& q);
double to_double(const Rational& q);

/** A view into `q`. */
const Integer& numerator(const Rational& q);
/** A view into `q`. */
const Integer& denominator(const Rational& q);
int sgn(const Rational& q);
bool is_integer(const Rational& q);
Integer floor(const Rational& q);
Integer ceil(const Rational& q);

POLYXX_COMPARISONS(const Rational&, const Rational&);
POLYXX_MIXED_COMPARISONS(const Rational&, const Integer&);

Rational operator-(const Rational& q);
Rational operator+(const Rational& lhs, const Rational& rhs);
Rational operator+(const Rational& lhs, const Integer& rhs);
Rational operator+(const Integer& lhs, const Rational& rhs);
Rational operator-(const Rational& lhs, const Rational& rhs);
Rational operator*(const Rational& lhs, const Rational& rhs);
Rational operator/(const Rational& lhs, const Rational& rhs);
Rational inverse(const Rational& q);
Rational pow(const Rational& base, unsigned exponent);
/** q * 2^exponent */
Rational mul_2exp(const Rational& q, unsigned exponent);
/** q / 2^exponent */
Rational div_2exp(const Rational& q, unsigned exponent);

}  // namespace poly
