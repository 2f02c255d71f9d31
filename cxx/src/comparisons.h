// Defines the operators that POLYXX_COMPARISONS and POLYXX_MIXED_COMPARISONS declare.
#pragma once

#include "glue.h"

// In these, `left` and `right` are expressions in `lhs` and `rhs` that compare as those do.
#define POLYXX_DEFINE_EQUALITY(Left, Right, left, right)             \
  bool operator==(Left lhs, Right rhs) { return (left) == (right); } \
  bool operator!=(Left lhs, Right rhs) { return (left) != (right); }

#define POLYXX_DEFINE_ORDER(Left, Right, left, right)                \
  bool operator<(Left lhs, Right rhs) { return (left) < (right); }   \
  bool operator<=(Left lhs, Right rhs) { return (left) <= (right); } \
  bool operator>(Left lhs, Right rhs) { return (left) > (right); }   \
  bool operator>=(Left lhs, Right rhs) { return (left) >= (right); }

#define POLYXX_DEFINE_ALL_SIX(Left, Right, left, right) \
  POLYXX_DEFINE_EQUALITY(Left, Right, left, right)      \
  POLYXX_DEFINE_ORDER(Left, Right, left, right)

// In these, `cmp` is a three-way comparison of the C objects.
#define POLYXX_DEFINE_COMPARISONS(Left, Right, cmp) \
  POLYXX_DEFINE_ALL_SIX(Left, Right, cmp(raw(lhs), raw(rhs)), 0)

#define POLYXX_DEFINE_MIXED_COMPARISONS(One, Other, cmp) \
  POLYXX_DEFINE_COMPARISONS(One, Other, cmp)             \
  POLYXX_DEFINE_ALL_SIX(Other, One, 0, cmp(raw(rhs), raw(lhs)))
