#include "check.h"

using namespace check;
using namespace poly;

TEST(dyadic_interval_ends) {
  DyadicInterval interval(-1, false, 3, true);
  CHECK_EQ(text(interval), "[ -1 ; 3 )");
  CHECK(contains(interval, -1) && !contains(interval, 3) && contains_zero(interval));
  interval.set_lower(DyadicRational(1, 1), true);
  interval.set_upper(2, false);
  interval.scale(2);
  CHECK_EQ(interval, DyadicInterval(Integer(2), true, Integer(8), false));
  CHECK(sgn(interval) == 1 && log_size(interval) > log_size(DyadicInterval(0, 1)));
  interval.collapse(get_upper(interval));
  CHECK(is_point(interval) && get_point(interval) == DyadicRational(8));
  CHECK_EQ(text(interval), "[ 8 ; 8 ]");
}

TEST(dyadic_interval_halves) {
  const auto halves = split(DyadicInterval(0, 3), false, true);
  CHECK_EQ(text(halves.first) + text(halves.second), "( 0 ; 3/2 ]( 3/2 ; 3 )");
  CHECK(disjoint(halves.first, halves.second) && halves.first != halves.second);
  CHECK(!disjoint(halves.first, DyadicInterval(1, 2)));
}

TEST(a_dyadic_interval_equals_its_members) {
  const DyadicInterval interval(0, 2);
  CHECK(sits_at<DyadicInterval, Integer>(interval, 0, 1, 2));
  CHECK(sits_at<DyadicInterval, DyadicRational>(interval, 0, DyadicRational(1, 4), 2));
  CHECK(sits_at(interval, Rational(0), Rational(5, 3), Rational(2)));
}

TEST(rational_interval_membership) {
  const RationalInterval interval(Rational(1), true, Rational(2), false);
  CHECK_EQ(text(interval), "( 1 ; 2 ]");
  CHECK(!contains(interval, Integer(1)) && contains(interval, Integer(2)));
  CHECK(contains(interval, DyadicRational(3, 1)) && !contains(interval, DyadicRational(5, 1)));
  CHECK(contains(interval, Rational(4, 3)) && !contains(interval, Rational(2, 3)));
  CHECK(contains(interval, square_root(3)) && !contains(interval, square_root(5)));
  CHECK(contains(interval, Value(2)) && !contains(interval, Value::plus_infty()));
  CHECK(sgn(interval) == 1 && !contains_zero(interval) && contains_zero(RationalInterval()));

  const RationalInterval point(Rational(1, 3));
  CHECK(is_point(point) && get_point(point) == get_upper(point) && contains(point, Rational(1, 3)));
  CHECK_EQ(text(RationalInterval(DyadicInterval(-1, 4))), "( -1 ; 4 )");
  CHECK_EQ(text(RationalInterval(DyadicRational(1, 1), DyadicRational(1))), "( 1/2 ; 1 )");
}

TEST(interval_ends) {
  Interval interval = Interval::full();
  CHECK(is_full(interval) && get_lower_open(interval) && is_plus_infinity(get_upper(interval)));
  interval.set_lower(square_root(2), true);
  interval.set_upper(4, false);
  CHECK(get_lower(interval) == Value(square_root(2)) && !get_upper_open(interval));
  CHECK(contains(interval, 4) && !contains(interval, square_root(2)) && sgn(interval) == 1);
  CHECK(contains_int(interval) && count_int(interval) == 3 && !contains_int(Interval(0, 1)));
  CHECK(contains(interval, pick_value(interval)));
  CHECK(log_size(Interval(0, 100)) > log_size(Interval(0, 1)));
  interval.collapse(get_upper(interval));
  CHECK(is_point(interval) && get_point(interval) == Value(4) && !get_lower_open(interval));
}

TEST(intervals_sort_by_lower_then_upper_end) {
  const std::vector<Interval> ascending{
      Interval::full(), Value(0), {0, false, 1, true}, {0, false, 1, false}, {0, 1}, {0, 2},
      Value(1)};
  for (std::size_t i = 0; i < ascending.size(); ++i) {
    for (std::size_t j = 0; j < ascending.size(); ++j) {
      CHECK(compares_as(ascending[i], ascending[j], (i > j) - (i < j)));
    }
  }
  CHECK(compare(Interval(0, 1), Interval(1, 2)) == LP_INTERVAL_CMP_LT_NO_INTERSECT);
}

TEST(interval_arithmetic) {
  const Interval a(-2, false, 1, false), b(3, 5);
  CHECK_EQ(a + b, Interval(1, 6));
  CHECK_EQ(a * b, Interval(-10, 5));
  CHECK_EQ(pow(a, 2), Interval(0, false, 4, false));
}
