// What the three kinds of interval have in common.
#pragma once

#include <ostream>

#include "glue.h"

namespace poly {
namespace {

// A point keeps its number in `a`, and leaves `b` unconstructed.
template <typename CInterval>
auto upper_end(const CInterval* interval) -> decltype(&interval->b) {
  return interval->is_point ? &interval->a : &interval->b;
}

template <typename Wrapper>
std::ostream& write_ends(std::ostream& out, const Wrapper& interval) {
  return out << (raw(interval)->a_open ? "( " : "[ ") << get_lower(interval) << " ; "
             << get_upper(interval) << (raw(interval)->b_open ? " )" : " ]");
}

}  // namespace
}  // namespace poly
