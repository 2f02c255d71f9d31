#pragma once

#include <cstddef>
#include <iosfwd>

#include "../value.h"
#include "algebraic_number.h"
#include "dyadic_rational.h"
#include "integer.h"
#include "rational.h"

namespace poly {

/** A number in any of the four representations, an infinity, or none. */
class Value {
 public:
  static Value minus_infty();
  static Value plus_infty();

  /** None. */
  Value();
  Value(int value);
  Value(long value);
  Value(const Integer& value);
  Value(const DyadicRational& value);
  Value(const Rational& value);
  Value(const AlgebraicNumber& value);
  explicit Value(const lp_value_t* value);

  Value(const Value& other);
  Value(Value&& other) noexcept;
  ~Value();
  Value& operator=(const Value& other);
  Value& operator=(Value&& other) noexcept;

  POLYXX_GET_INTERNAL(lp_value_t, &raw_)

 private:
  Value(lp_value_type_t type, const void* number);

  lp_value_t raw_;
};

POLYXX_SAME_LAYOUT(Value, lp_value_t);

void swap(Value& lhs, Value& rhs);
std::ostream& operator<<(std::ostream& out, const Value& v);
std::size_t hash(const Value& v);
double to_double(const Value& v);

// How the value is stored: Value(Rational(2)) is a rational and not an integer.
bool is_none(const Value& v);
bool is_integer(const Value& v);
bool is_dyadic_rational(const Value& v);
bool is_rational(const Value& v);
bool is_algebraic_number(const Value& v);
bool is_minus_infinity(const Value& v);
bool is_plus_infinity(const Value& v);

// Views into a value that is stored that way.
const Integer& as_integer(const Value& v);
const DyadicRational& as_dyadic_rational(const Value& v);
const Rational& as_rational(const Value& v);
const AlgebraicNumber& as_algebraic_number(const Value& v);

// What the number is, however it is stored.
bool represents_integer(const Value& v);
bool represents_rational(const Value& v);

/** Needs represents_integer(v). */
Integer get_integer(const Value& v);
/** Needs represents_rational(v), as do numerator() and denominator(). */
Rational get_rational(const Value& v);
Integer numerator(const Value& v);
Integer denominator(const Value& v);

int sgn(const Value& v);
Integer floor(const Value& v);
Integer ceil(const Value& v);

POLYXX_COMPARISONS(const Value&, const Value&);
POLYXX_MIXED_COMPARISONS(const Value&, const Rational&);

/** A simple number between two bounds. A strict bound is never the answer. */
Value value_between(const Value& lower, bool lower_strict, const Value& upper, bool upper_strict);
Value value_between(const lp_value_t* lower, bool lower_strict, const lp_value_t* upper,
                    bool upper_strict);
/** Roughly the binary logarithm of upper - lower. */
int approximate_size(const Value& lower, const Value& upper);

}  // namespace poly
