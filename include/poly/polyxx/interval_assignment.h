#pragma once

#include <iosfwd>

#include "../assignment.h"
#include "context.h"
#include "interval.h"
#include "variable.h"

namespace poly {

/** An interval for each variable of a context, at first the whole line. */
class IntervalAssignment {
 public:
  IntervalAssignment();
  IntervalAssignment(const Context& context);

  IntervalAssignment(const IntervalAssignment&) = delete;
  IntervalAssignment(IntervalAssignment&& other) noexcept;
  ~IntervalAssignment();
  IntervalAssignment& operator=(const IntervalAssignment&) = delete;
  IntervalAssignment& operator=(IntervalAssignment&& other) noexcept;

  /** Whether the interval of `x` is less than the whole line. */
  bool has(const Variable& x) const;
  Interval get(const Variable& x) const;
  void set(const Variable& x, const Interval& interval);
  void unset(const Variable& x);
  void clear();

  POLYXX_GET_INTERNAL(lp_interval_assignment_t, &raw_)

 private:
  lp_interval_assignment_t raw_;
};

std::ostream& operator<<(std::ostream& out, const IntervalAssignment& assignment);

}  // namespace poly
