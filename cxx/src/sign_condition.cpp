#include <ostream>

#include "glue.h"

namespace poly {

std::ostream& operator<<(std::ostream& out, const SignCondition& condition) {
  // In the order of lp_sign_condition_t.
  static const char* const symbols[] = {"<", "<=", "=", "!=", ">", ">="};
  return out << symbols[to_sign_condition(condition)];
}

bool evaluate_sign_condition(SignCondition condition, int sign) {
  return lp_sign_condition_consistent(to_sign_condition(condition), sign);
}

}  // namespace poly
