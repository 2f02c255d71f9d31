#include <algorithm>

#include "check.h"

using namespace check;
using namespace poly;

namespace {

const SignCondition all_conditions[] = {SignCondition::LT, SignCondition::LE, SignCondition::EQ,
                                        SignCondition::NE, SignCondition::GT, SignCondition::GE};

}  // namespace

TEST(sign_conditions) {
  std::string table;
  for (SignCondition condition : all_conditions) {
    table += text(condition);
    for (int sign : {-1, 0, 1}) table += evaluate_sign_condition(condition, sign) ? 'T' : '.';
  }
  CHECK_EQ(table, "<T..<=TT.=.T.!=T.T>..T>=.TT");
}

TEST(assignments) {
  const Space s;
  Assignment point(s.context);
  point.set(s.x_id, 3);
  point.set(s.y_id, square_root(2));
  CHECK(point.has(s.x_id) && !point.has(s.z_id) && is_none(point.get(s.z_id)));
  Assignment copy = point;
  point.unset(s.y_id);
  CHECK_EQ(text(point), "[x -> 3]");
  point.clear();
  CHECK(!point.has(s.x_id) && copy.get(s.y_id) == Value(square_root(2)));
  point = std::move(copy);
  CHECK_EQ(point.get(s.x_id), Value(3));
}

TEST(an_assignment_takes_its_own_values) {
  const Space s;
  Assignment point(s.context);
  point.set(s.x_id, square_root(2));
  point.set(s.x_id, point.get(s.x_id));
  Variable distant;
  for (int i = 0; i < 1000; ++i) distant = Variable(s.context, "w");
  point.set(distant, point.get(s.x_id));
  CHECK_EQ(point.get(distant), Value(square_root(2)));
}

TEST(interval_assignments) {
  const Space s;
  IntervalAssignment box(s.context);
  box.set(s.x_id, Interval(1, 2));
  box.set(s.y_id, Interval(10, 20));
  CHECK_EQ(evaluate(s.x + s.y, box), Interval(11, 22));
  box.unset(s.y_id);
  CHECK(box.has(s.x_id) && !box.has(s.y_id) && is_full(box.get(s.y_id)));

  IntervalAssignment other;
  other = std::move(box);
  CHECK(other.get(s.x_id) == Interval(1, 2) && !box.has(s.x_id));
  CHECK(text(other).find("x -> (1, 2)") != std::string::npos);
  other.clear();
  CHECK(!other.has(s.x_id));
}

TEST(evaluation_at_a_point) {
  const Space s;
  const Polynomial p = s.x * s.y * s.y - 6;
  Assignment point(s.context);
  point.set(s.x_id, 3);
  CHECK(is_univariate_over_assignment(p, point) && !is_assigned_over_assignment(p, point));
  CHECK_EQ(to_univariate(p, point), UPolynomial({-6, 0, 3}));
  CHECK_EQ(evaluate_constraint_subs(p, point, SignCondition::EQ), -1);

  point.set(s.y_id, square_root(2));
  CHECK(is_assigned_over_assignment(p, point) && sgn(p, point) == 0 && sgn(p - 1, point) == -1);
  CHECK_EQ(evaluate(s.x * s.y, point), Value(square_root(18)));
  CHECK(evaluate_constraint(p, point, SignCondition::GE));
  CHECK(!evaluate_constraint(p, point, SignCondition::GT));
  CHECK_EQ(evaluate_constraint_subs(s.x - 3, point, SignCondition::EQ), 1);
}

TEST(roots_over_a_point) {
  const Space s;
  Assignment point(s.context);
  point.set(s.x_id, square_root(2));
  CHECK_EQ(isolate_real_roots((s.y * s.y + 1) * (s.y - s.x) * (s.y - 1), point),
           std::vector<Value>{1, square_root(2)});
  CHECK(isolate_real_roots((s.x * s.x - 2) * s.y, point).empty());
  CHECK(isolate_real_roots(Polynomial(s.context, 5), point).empty());
}

TEST(infeasible_regions_are_maximal_and_ascending) {
  const Space s;
  const Assignment origin(s.context);
  const Polynomial p = s.x * s.x * (s.x - 2);
  const Value low = Value::minus_infty(), high = Value::plus_infty();
  using Regions = std::vector<Interval>;
  CHECK_EQ(infeasible_regions(p, origin, SignCondition::LT),
           Regions{Interval(Value(0)), Interval(2, false, high, true)});
  CHECK_EQ(infeasible_regions(p, origin, SignCondition::GT),
           Regions{Interval(low, true, 2, false)});
  CHECK_EQ(infeasible_regions(p, origin, SignCondition::EQ),
           Regions{Interval(low, 0), Interval(0, 2), Interval(2, high)});
  CHECK(infeasible_regions(s.x * s.x, origin, SignCondition::GE).empty());

  const Polynomial negative(s.context, -4), zero(s.context);
  CHECK_EQ(infeasible_regions(negative, origin, SignCondition::GE), Regions{Interval::full()});
  CHECK(infeasible_regions(zero, origin, SignCondition::EQ).empty());
}

TEST(infeasible_regions_hold_exactly_the_failing_points) {
  const Space s;
  for (const Polynomial& p : {(s.y * s.y - s.x) * pow(s.y - 1, 2), (s.x - 4) * s.y, s.y + s.x}) {
    for (SignCondition condition : all_conditions) {
      Assignment point(s.context);
      point.set(s.x_id, 4);
      const std::vector<Interval> regions = infeasible_regions(p, point, condition);
      for (long halves = -10; halves <= 10; ++halves) {
        const Value y = Rational(halves, 2);
        point.set(s.y_id, y);
        const auto covering = std::count_if(regions.begin(), regions.end(),
                                            [&](const Interval& r) { return contains(r, y); });
        CHECK_EQ(covering, evaluate_constraint(p, point, condition) ? 0 : 1);
      }
    }
  }
}
