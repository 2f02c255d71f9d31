#pragma once

#include <iosfwd>

#include "../rational_interval.h"
#include "algebraic_number.h"
#include "dyadic_interval.h"
#include "integer.h"
#include "rational.h"
#include "value.h"

namespace poly {

/** A non-empty interval with rational ends. One number makes a point, two an open interval. */
class RationalInterval {
 public:
  /** The point zero. */
  RationalInterval();
  RationalInterval(const Rational& point);
  RationalInterval(const Rational& lower, const Rational& upper);
  RationalInterval(const Rational& lower, bool lower_open, const Rational& upper, bool upper_open);
  RationalInterval(const DyadicRational& lower, const DyadicRational& upper);
  RationalInterval(const DyadicRational& lower, bool lower_open, const DyadicRational& upper,
                   bool upper_open);
  RationalInterval(const DyadicInterval& interval);
  explicit RationalInterval(const lp_rational_interval_t* interval);

  RationalInterval(const RationalInterval& other);
  RationalInterval(RationalInterval&& other) noexcept;
  ~RationalInterval();
  RationalInterval& operator=(const RationalInterval& other);
  RationalInterval& operator=(RationalInterval&& other) noexcept;

  POLYXX_GET_INTERNAL(lp_rational_interval_t, &raw_)

 private:
  lp_rational_interval_t raw_;
};

void swap(RationalInterval& lhs, RationalInterval& rhs);
/** Writes, for example, `( 1/3 ; 2 ]`. */
std::ostream& operator<<(std::ostream& out, const RationalInterval& interval);

bool is_point(const RationalInterval& interval);
/** A view into `interval`, which must be a point. */
const Rational& get_point(const RationalInterval& interval);
/** A view into `interval`. */
const Rational& get_lower(const RationalInterval& interval);
/** A view into `interval`. */
const Rational& get_upper(const RationalInterval& interval);
/** The sign that all members share, or 0 if zero is one of them. */
int sgn(const RationalInterval& interval);

bool contains(const RationalInterval& interval, const Integer& z);
bool contains(const RationalInterval& interval, const DyadicRational& d);
bool contains(const RationalInterval& interval, const Rational& q);
bool contains(const RationalInterval& interval, const AlgebraicNumber& a);
bool contains(const RationalInterval& interval, const Value& v);
bool contains_zero(const RationalInterval& interval);

}  // namespace poly
