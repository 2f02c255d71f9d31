#pragma once

#include <iosfwd>

#include "../interval.h"
#include "value.h"

namespace poly {

/** A non-empty interval of the real line. One value makes a point, two an open interval. */
class Interval {
 public:
  /** The whole line. */
  static Interval full();

  /** The point zero. */
  Interval();
  Interval(const Value& point);
  Interval(const Value& lower, const Value& upper);
  Interval(const Value& lower, bool lower_open, const Value& upper, bool upper_open);
  /** Copies. A literal 0 is taken for this pointer: write Interval(Value(0)) for the point. */
  explicit Interval(const lp_interval_t* interval);

  Interval(const Interval& other);
  Interval(Interval&& other) noexcept;
  ~Interval();
  Interval& operator=(const Interval& other);
  Interval& operator=(Interval&& other) noexcept;

  /** Becomes the given point. */
  void collapse(const Value& point);
  /** Moves one end. The interval must stay non-empty. */
  void set_lower(const Value& lower, bool open);
  void set_upper(const Value& upper, bool open);

  POLYXX_GET_INTERNAL(lp_interval_t, &raw_)

 private:
  lp_interval_t raw_;
};

POLYXX_SAME_LAYOUT(Interval, lp_interval_t);

void swap(Interval& lhs, Interval& rhs);
std::ostream& operator<<(std::ostream& out, const Interval& interval);

bool is_point(const Interval& interval);
bool is_full(const Interval& interval);
/** A view into `interval`, which must be a point. */
const Value& get_point(const Interval& interval);
/** A view into `interval`. */
const Value& get_lower(const Interval& interval);
/** A view into `interval`. */
const Value& get_upper(const Interval& interval);
bool get_lower_open(const Interval& interval);
bool get_upper_open(const Interval& interval);
/** Roughly the binary logarithm of the width. */
int log_size(const Interval& interval);
/** The sign that all members share, or 0 if zero is one of them. */
int sgn(const Interval& interval);

bool contains(const Interval& interval, const Value& v);
bool contains_int(const Interval& interval);
/** The number of integers inside, up to LONG_MAX. */
long count_int(const Interval& interval);
/** A simple member. */
Value pick_value(const Interval& interval);

/** Negative, zero or positive as `lhs` starts before, with or after `rhs`. */
int compare_lower(const Interval& lhs, const Interval& rhs);
/** Negative, zero or positive as `lhs` ends before, with or after `rhs`. */
int compare_upper(const Interval& lhs, const Interval& rhs);
/** How the two are ordered and how they overlap. */
lp_interval_cmp_t compare(const Interval& lhs, const Interval& rhs);

// By lower end, then by upper end.
POLYXX_COMPARISONS(const Interval&, const Interval&);

// Each result encloses the results of the operation on all members.
Interval operator+(const Interval& lhs, const Interval& rhs);
Interval operator*(const Interval& lhs, const Interval& rhs);
Interval pow(const Interval& base, unsigned exponent);

}  // namespace poly
