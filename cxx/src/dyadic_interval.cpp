#include "comparisons.h"
#include "interval_ends.h"

namespace poly {

DyadicInterval::DyadicInterval() { lp_dyadic_interval_construct_zero(&raw_); }
DyadicInterval::DyadicInterval(const lp_dyadic_interval_t* interval) {
  lp_dyadic_interval_construct_copy(&raw_, interval);
}

DyadicInterval::DyadicInterval(const DyadicRational& point) {
  lp_dyadic_interval_construct_point(&raw_, raw(point));
}
DyadicInterval::DyadicInterval(const Integer& point) : DyadicInterval(DyadicRational(point)) {}
DyadicInterval::DyadicInterval(long point) : DyadicInterval(DyadicRational(point)) {}

DyadicInterval::DyadicInterval(const DyadicRational& lower, const DyadicRational& upper)
    : DyadicInterval(lower, true, upper, true) {}
DyadicInterval::DyadicInterval(const Integer& lower, const Integer& upper)
    : DyadicInterval(lower, true, upper, true) {}
DyadicInterval::DyadicInterval(long lower, long upper) : DyadicInterval(lower, true, upper, true) {}

DyadicInterval::DyadicInterval(const DyadicRational& lower, bool lower_open,
                               const DyadicRational& upper, bool upper_open) {
  lp_dyadic_interval_construct(&raw_, raw(lower), lower_open, raw(upper), upper_open);
}
DyadicInterval::DyadicInterval(const Integer& lower, bool lower_open, const Integer& upper,
                               bool upper_open) {
  lp_dyadic_interval_construct_from_integer(&raw_, raw(lower), lower_open, raw(upper), upper_open);
}
DyadicInterval::DyadicInterval(long lower, bool lower_open, long upper, bool upper_open) {
  lp_dyadic_interval_construct_from_int(&raw_, lower, lower_open, upper, upper_open);
}

POLYXX_DEFINE_LIFETIME(DyadicInterval, lp_dyadic_interval, lp_dyadic_interval_construct_zero)
POLYXX_DEFINE_COPY_ASSIGNMENT(DyadicInterval, lp_dyadic_interval_assign)

void DyadicInterval::collapse(const DyadicRational& point) { *this = DyadicInterval(point); }
void DyadicInterval::set_lower(const DyadicRational& lower, bool open) {
  lp_dyadic_interval_set_a(&raw_, raw(lower), open);
}
void DyadicInterval::set_upper(const DyadicRational& upper, bool open) {
  lp_dyadic_interval_set_b(&raw_, raw(upper), open);
}
void DyadicInterval::scale(int exponent) { lp_dyadic_interval_scale(&raw_, exponent); }

std::ostream& operator<<(std::ostream& out, const DyadicInterval& interval) {
  return write_ends(out, interval);
}

bool is_point(const DyadicInterval& interval) { return raw(interval)->is_point; }
DyadicRational get_point(const DyadicInterval& interval) { return get_lower(interval); }
const DyadicRational& get_lower(const DyadicInterval& interval) { return view(&raw(interval)->a); }
const DyadicRational& get_upper(const DyadicInterval& interval) {
  return view(upper_end(raw(interval)));
}
int log_size(const DyadicInterval& interval) { return lp_dyadic_interval_size(raw(interval)); }
int sgn(const DyadicInterval& interval) { return lp_dyadic_interval_sgn(raw(interval)); }

bool contains(const DyadicInterval& interval, const DyadicRational& d) {
  return lp_dyadic_interval_contains_dyadic_rational(raw(interval), raw(d));
}
bool contains_zero(const DyadicInterval& interval) {
  return lp_dyadic_interval_contains_zero(raw(interval));
}
bool disjoint(const DyadicInterval& lhs, const DyadicInterval& rhs) {
  return lp_dyadic_interval_disjoint(raw(lhs), raw(rhs));
}

std::pair<DyadicInterval, DyadicInterval> split(const DyadicInterval& interval, bool left_open,
                                                bool right_open) {
  lp_dyadic_interval_t left, right;
  lp_dyadic_interval_construct_from_split(&left, &right, raw(interval), left_open, right_open);
  return {adopt<DyadicInterval>(left), adopt<DyadicInterval>(right)};
}

POLYXX_DEFINE_EQUALITY(const DyadicInterval&, const DyadicInterval&,
                       lp_dyadic_interval_equals(raw(lhs), raw(rhs)) != 0, true)
POLYXX_DEFINE_MIXED_COMPARISONS(const DyadicInterval&, const Integer&,
                                lp_dyadic_interval_cmp_integer)
POLYXX_DEFINE_MIXED_COMPARISONS(const DyadicInterval&, const DyadicRational&,
                                lp_dyadic_interval_cmp_dyadic_rational)
POLYXX_DEFINE_MIXED_COMPARISONS(const DyadicInterval&, const Rational&,
                                lp_dyadic_interval_cmp_rational)

}  // namespace poly
