#pragma once

#include <iosfwd>

#include "../sign_condition.h"

namespace poly {

/** A relation to zero. */
enum class SignCondition {
  LT = LP_SGN_LT_0,
  LE = LP_SGN_LE_0,
  EQ = LP_SGN_EQ_0,
  NE = LP_SGN_NE_0,
  GT = LP_SGN_GT_0,
  GE = LP_SGN_GE_0
};

/** Converts to the C enum. */
inline lp_sign_condition_t to_sign_condition(SignCondition condition) {
  return lp_sign_condition_t(condition);
}

/** Converts from the C enum. */
inline SignCondition to_sign_condition(lp_sign_condition_t condition) {
  return SignCondition(condition);
}

/** Writes one of `<`, `<=`, `=`, `!=`, `>` and `>=`. */
std::ostream& operator<<(std::ostream& out, const SignCondition& condition);

/** Whether a number of the given sign (-1, 0 or 1) meets the condition. */
bool evaluate_sign_condition(SignCondition condition, int sign);

}  // namespace poly
