#pragma once

#include <iosfwd>
#include <utility>

#include "../dyadic_interval.h"
#include "dyadic_rational.h"
#include "integer.h"

namespace poly {

/** A non-empty interval with dyadic ends. One argument makes a point, two an open interval. */
class DyadicInterval {
 public:
  /** The point zero. */
  DyadicInterval();
  DyadicInterval(const DyadicRational& point);
  DyadicInterval(const DyadicRational& lower, const DyadicRational& upper);
  DyadicInterval(const DyadicRational& lower, bool lower_open, const DyadicRational& upper,
                 bool upper_open);
  DyadicInterval(const Integer& point);
  DyadicInterval(const Integer& lower, const Integer& upper);
  DyadicInterval(const Integer& lower, bool lower_open, const Integer& upper, bool upper_open);
  explicit DyadicInterval(long point);
  explicit DyadicInterval(long lower, long upper);
  explicit DyadicInterval(long lower, bool lower_open, long upper, bool upper_open);
  explicit DyadicInterval(const lp_dyadic_interval_t* interval);

  DyadicInterval(const DyadicInterval& other);
  DyadicInterval(DyadicInterval&& other) noexcept;
  ~DyadicInterval();
  DyadicInterval& operator=(const DyadicInterval& other);
  DyadicInterval& operator=(DyadicInterval&& other) noexcept;

  /** Becomes the given point. */
  void collapse(const DyadicRational& point);
  /** Moves one end. The interval must stay non-empty. */
  void set_lower(const DyadicRational& lower, bool open);
  void set_upper(const DyadicRational& upper, bool open);
  /** Multiplies both ends of a proper interval by 2^exponent. */
  void scale(int exponent);

  POLYXX_GET_INTERNAL(lp_dyadic_interval_t, &raw_)

 private:
  lp_dyadic_interval_t raw_;
};

POLYXX_SAME_LAYOUT(DyadicInterval, lp_dyadic_interval_t);

void swap(DyadicInterval& lhs, DyadicInterval& rhs);
/** Writes, for example, `( 1 ; 2 ]`. */
std::ostream& operator<<(std::ostream& out, const DyadicInterval& interval);

bool is_point(const DyadicInterval& interval);
/** `interval` must be a point. */
DyadicRational get_point(const DyadicInterval& interval);
/** A view into `interval`. */
const DyadicRational& get_lower(const DyadicInterval& interval);
/** A view into `interval`. */
const DyadicRational& get_upper(const DyadicInterval& interval);
/** Roughly the binary logarithm of the width. */
int log_size(const DyadicInterval& interval);
/** The sign that all members share, or 0 if zero is one of them. */
int sgn(const DyadicInterval& interval);

bool contains(const DyadicInterval& interval, const DyadicRational& d);
bool contains_zero(const DyadicInterval& interval);
bool disjoint(const DyadicInterval& lhs, const DyadicInterval& rhs);
/** The halves of a proper interval. The flags say which of them leave out the midpoint. */
std::pair<DyadicInterval, DyadicInterval> split(const DyadicInterval& interval, bool left_open,
                                                bool right_open);

bool operator==(const DyadicInterval& lhs, const DyadicInterval& rhs);
bool operator!=(const DyadicInterval& lhs, const DyadicInterval& rhs);

// An interval compares equal to each number that it contains.
POLYXX_MIXED_COMPARISONS(const DyadicInterval&, const Integer&);
POLYXX_MIXED_COMPARISONS(const DyadicInterval&, const DyadicRational&);
POLYXX_MIXED_COMPARISONS(const DyadicInterval&, const Rational&);

}  // namespace poly
