#include "glue.h"
#include "interval_ends.h"

namespace poly {
namespace {

template <typename Number>
bool between_ends(const RationalInterval& interval, const Number& number) {
  const Rational& lower = get_lower(interval);
  const Rational& upper = get_upper(interval);
  return (raw(interval)->a_open ? lower < number : lower <= number) &&
         (raw(interval)->b_open ? number < upper : number <= upper);
}

}  // namespace

RationalInterval::RationalInterval() { lp_rational_interval_construct_zero(&raw_); }
RationalInterval::RationalInterval(const Rational& point) {
  lp_rational_interval_construct_point(&raw_, raw(point));
}
RationalInterval::RationalInterval(const Rational& lower, const Rational& upper)
    : RationalInterval(lower, true, upper, true) {}
RationalInterval::RationalInterval(const Rational& lower, bool lower_open, const Rational& upper,
                                   bool upper_open) {
  lp_rational_interval_construct(&raw_, raw(lower), lower_open, raw(upper), upper_open);
}
RationalInterval::RationalInterval(const DyadicRational& lower, const DyadicRational& upper)
    : RationalInterval(lower, true, upper, true) {}
RationalInterval::RationalInterval(const DyadicRational& lower, bool lower_open,
                                   const DyadicRational& upper, bool upper_open) {
  lp_rational_interval_construct_from_dyadic(&raw_, raw(lower), lower_open, raw(upper), upper_open);
}
RationalInterval::RationalInterval(const DyadicInterval& interval) {
  lp_rational_interval_construct_from_dyadic_interval(&raw_, raw(interval));
}
RationalInterval::RationalInterval(const lp_rational_interval_t* interval) {
  lp_rational_interval_construct_copy(&raw_, interval);
}

POLYXX_DEFINE_LIFETIME(RationalInterval, lp_rational_interval, lp_rational_interval_construct_zero)
POLYXX_DEFINE_COPY_ASSIGNMENT(RationalInterval, lp_rational_interval_assign)

std::ostream& operator<<(std::ostream& out, const RationalInterval& interval) {
  return write_ends(out, interval);
}

bool is_point(const RationalInterval& interval) { return raw(interval)->is_point; }
const Rational& get_point(const RationalInterval& interval) { return get_lower(interval); }
const Rational& get_lower(const RationalInterval& interval) { return view(&raw(interval)->a); }
const Rational& get_upper(const RationalInterval& interval) {
  return view(upper_end(raw(interval)));
}
int sgn(const RationalInterval& interval) { return lp_rational_interval_sgn(raw(interval)); }

bool contains(const RationalInterval& interval, const Integer& z) {
  return between_ends(interval, z);
}
bool contains(const RationalInterval& interval, const DyadicRational& d) {
  return between_ends(interval, d);
}
bool contains(const RationalInterval& interval, const Rational& q) {
  return between_ends(interval, q);
}
bool contains(const RationalInterval& interval, const AlgebraicNumber& a) {
  return between_ends(interval, a);
}
bool contains(const RationalInterval& interval, const Value& v) {
  return between_ends(interval, v);
}
bool contains_zero(const RationalInterval& interval) {
  return lp_rational_interval_contains_zero(raw(interval));
}

}  // namespace poly
