#include "glue.h"

namespace poly {

IntervalAssignment::IntervalAssignment() : IntervalAssignment(Context::get_context()) {}
IntervalAssignment::IntervalAssignment(const Context& context) {
  lp_interval_assignment_construct(&raw_, context.get_variable_db());
}
IntervalAssignment::IntervalAssignment(IntervalAssignment&& other) noexcept {
  lp_interval_assignment_construct(&raw_, other.raw_.var_db);
  std::swap(raw_, other.raw_);
}
IntervalAssignment::~IntervalAssignment() { lp_interval_assignment_destruct(&raw_); }

IntervalAssignment& IntervalAssignment::operator=(IntervalAssignment&& other) noexcept {
  IntervalAssignment taken(std::move(other));
  std::swap(raw_, taken.raw_);
  return *this;
}

bool IntervalAssignment::has(const Variable& x) const {
  return !lp_interval_is_full(lp_interval_assignment_get_interval(&raw_, raw(x)));
}
Interval IntervalAssignment::get(const Variable& x) const {
  return Interval(lp_interval_assignment_get_interval(&raw_, raw(x)));
}
void IntervalAssignment::set(const Variable& x, const Interval& interval) {
  lp_interval_assignment_set_interval(&raw_, raw(x), raw(interval));
}
void IntervalAssignment::unset(const Variable& x) {
  lp_interval_assignment_set_interval(&raw_, raw(x), nullptr);
}
void IntervalAssignment::clear() { const IntervalAssignment discarded(std::move(*this)); }

std::ostream& operator<<(std::ostream& out, const IntervalAssignment& assignment) {
  return stream_ptr(out, lp_interval_assignment_to_string(raw(assignment)));
}

}  // namespace poly
