// Calls whose result is a polynomial in the context of the operands.
#pragma once

#include "glue.h"

namespace poly {
namespace detail {

// Not in a public header, but libpoly exports them.
const lp_polynomial_context_t* context(const Polynomial& p);
const lp_polynomial_context_t* context(const Polynomial& p, const Polynomial& q);

}  // namespace detail

namespace {

inline Polynomial zero_like(const Polynomial& p) {
  return Polynomial(lp_polynomial_get_context(raw(p)));
}

inline Polynomial constant_like(const Polynomial& p, const Integer& constant) {
  return Polynomial(lp_polynomial_get_context(raw(p)), constant);
}

// Calls function(result, p, arguments...).
template <typename Function, typename... Arguments>
inline Polynomial derived(Function function, const Polynomial& p, const Arguments&... arguments) {
  Polynomial result = zero_like(p);
  function(raw(result), raw(p), raw(arguments)...);
  return result;
}

}  // namespace
}  // namespace poly
