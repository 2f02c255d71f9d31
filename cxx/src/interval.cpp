#include "comparisons.h"
#include "interval_ends.h"

namespace poly {
namespace {

int compare_ends(const Interval& lhs, const Interval& rhs) {
  const int by_lower = compare_lower(lhs, rhs);
  return by_lower != 0 ? by_lower : compare_upper(lhs, rhs);
}

}  // namespace

Interval Interval::full() { return Interval(lp_interval_full()); }

Interval::Interval() { lp_interval_construct_zero(&raw_); }
Interval::Interval(const Value& point) { lp_interval_construct_point(&raw_, raw(point)); }
Interval::Interval(const Value& lower, const Value& upper) : Interval(lower, true, upper, true) {}
Interval::Interval(const Value& lower, bool lower_open, const Value& upper, bool upper_open) {
  lp_interval_construct(&raw_, raw(lower), lower_open, raw(upper), upper_open);
}
Interval::Interval(const lp_interval_t* interval) { lp_interval_construct_copy(&raw_, interval); }

POLYXX_DEFINE_LIFETIME(Interval, lp_interval, lp_interval_construct_full)
POLYXX_DEFINE_COPY_ASSIGNMENT(Interval, lp_interval_assign)

void Interval::collapse(const Value& point) { *this = Interval(point); }
void Interval::set_lower(const Value& lower, bool open) {
  lp_interval_set_a(&raw_, raw(lower), open);
}
void Interval::set_upper(const Value& upper, bool open) {
  lp_interval_set_b(&raw_, raw(upper), open);
}

std::ostream& operator<<(std::ostream& out, const Interval& interval) {
  return stream_ptr(out, lp_interval_to_string(raw(interval)));
}

bool is_point(const Interval& interval) { return raw(interval)->is_point; }
bool is_full(const Interval& interval) { return lp_interval_is_full(raw(interval)); }
const Value& get_point(const Interval& interval) { return get_lower(interval); }
const Value& get_lower(const Interval& interval) { return view(&raw(interval)->a); }
const Value& get_upper(const Interval& interval) { return view(upper_end(raw(interval))); }
bool get_lower_open(const Interval& interval) {
  return raw(interval)->a_open && !is_point(interval);
}
bool get_upper_open(const Interval& interval) {
  return raw(interval)->b_open && !is_point(interval);
}
int log_size(const Interval& interval) { return lp_interval_size_approx(raw(interval)); }
int sgn(const Interval& interval) { return lp_interval_sgn(raw(interval)); }

bool contains(const Interval& interval, const Value& v) {
  return lp_interval_contains(raw(interval), raw(v));
}
bool contains_int(const Interval& interval) { return lp_interval_contains_int(raw(interval)); }
long count_int(const Interval& interval) { return lp_interval_count_int(raw(interval)); }
Value pick_value(const Interval& interval) {
  return output_last<Value>(lp_interval_pick_value, interval);
}

int compare_lower(const Interval& lhs, const Interval& rhs) {
  return lp_interval_cmp_lower_bounds(raw(lhs), raw(rhs));
}
int compare_upper(const Interval& lhs, const Interval& rhs) {
  return lp_interval_cmp_upper_bounds(raw(lhs), raw(rhs));
}
lp_interval_cmp_t compare(const Interval& lhs, const Interval& rhs) {
  return lp_interval_cmp(raw(lhs), raw(rhs));
}

POLYXX_DEFINE_ALL_SIX(const Interval&, const Interval&, compare_ends(lhs, rhs), 0)

Interval operator+(const Interval& lhs, const Interval& rhs) {
  return output_first<Interval>(lp_interval_add, lhs, rhs);
}
Interval operator*(const Interval& lhs, const Interval& rhs) {
  return output_first<Interval>(lp_interval_mul, lhs, rhs);
}
Interval pow(const Interval& base, unsigned exponent) {
  return output_first<Interval>(lp_interval_pow, base, exponent);
}

}  // namespace poly
