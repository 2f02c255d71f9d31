// Polynomials at a sample point.
#include <iterator>

#include "glue.h"
#include "poly/feasibility_set.h"

namespace poly {

bool is_assigned_over_assignment(const Polynomial& p, const Assignment& point) {
  return lp_polynomial_is_assigned(raw(p), raw(point));
}
bool is_univariate_over_assignment(const Polynomial& p, const Assignment& point) {
  return lp_polynomial_is_univariate_m(raw(p), raw(point));
}
UPolynomial to_univariate(const Polynomial& p, const Assignment& point) {
  return UPolynomial(lp_polynomial_to_univariate_m(raw(p), raw(point)));
}

int sgn(const Polynomial& p, const Assignment& point) {
  return lp_polynomial_sgn(raw(p), raw(point));
}
bool evaluate_constraint(const Polynomial& p, const Assignment& point, SignCondition condition) {
  return lp_polynomial_constraint_evaluate(raw(p), to_sign_condition(condition), raw(point));
}
int evaluate_constraint_subs(const Polynomial& p, const Assignment& point,
                             SignCondition condition) {
  return lp_polynomial_constraint_evaluate_subs(raw(p), to_sign_condition(condition), raw(point));
}

Value evaluate(const Polynomial& p, const Assignment& point) {
  lp_value_t* boxed = lp_polynomial_evaluate(raw(p), raw(point));
  Value result(std::move(*detail::cast_from(boxed)));
  lp_value_delete(boxed);
  return result;
}

Interval evaluate(const Polynomial& p, const IntervalAssignment& box) {
  return output_last<Interval>(lp_polynomial_interval_value, p, box);
}

std::vector<Value> isolate_real_roots(const Polynomial& p, const Assignment& point) {
  // A value that is none owns nothing, so the C call may construct the roots over these.
  std::vector<Value> roots(degree(p));
  if (roots.empty()) return roots;
  std::size_t count = 0;
  lp_polynomial_roots_isolate(raw(p), raw(point), detail::cast_to(roots.data()), &count);
  // The C API promises nothing about the places that it did not need.
  for (std::size_t i = count; i < roots.size(); ++i) lp_value_construct_none(raw(roots[i]));
  roots.resize(count);
  return roots;
}

std::vector<Interval> infeasible_regions(const Polynomial& p, const Assignment& point,
                                         SignCondition condition) {
  if (is_constant(p)) {
    if (evaluate_sign_condition(condition, lc_sgn(p))) return {};
    return {Interval::full()};
  }
  const std::unique_ptr<lp_feasibility_set_t, void (*)(lp_feasibility_set_t*)> failing(
      lp_polynomial_constraint_get_feasible_set(raw(p), to_sign_condition(condition),
                                                /*negated=*/1, raw(point)),
      lp_feasibility_set_delete);
  const auto first = std::make_move_iterator(detail::cast_from(failing->intervals));
  return std::vector<Interval>(first, first + static_cast<std::ptrdiff_t>(failing->size));
}

}  // namespace poly
