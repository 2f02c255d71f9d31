// Construction, structure and comparison of polynomials.
#include <stdexcept>

#include "comparisons.h"
#include "polynomial_glue.h"

namespace poly {

const lp_polynomial_context_t* detail::context(const Polynomial& p) {
  return lp_polynomial_get_context(raw(p));
}
const lp_polynomial_context_t* detail::context(const Polynomial& p, const Polynomial&) {
  return context(p);
}

// Not in a header, but libpoly exports it.
void polynomial_deleter(lp_polynomial_t* p) { lp_polynomial_delete(p); }

Polynomial::Polynomial(lp_polynomial_t* owned) : handle_(owned, polynomial_deleter) {}
Polynomial::Polynomial(const lp_polynomial_t* borrowed)
    : Polynomial(lp_polynomial_new_copy(borrowed)) {}

Polynomial::Polynomial() : Polynomial(Context::get_context()) {}
Polynomial::Polynomial(const Context& context) : Polynomial(context.get_polynomial_context()) {}
Polynomial::Polynomial(const lp_polynomial_context_t* context)
    : Polynomial(lp_polynomial_new(context)) {}

Polynomial::Polynomial(const Integer& constant) : Polynomial(Context::get_context(), constant) {}
Polynomial::Polynomial(const Context& context, const Integer& constant)
    : Polynomial(context.get_polynomial_context(), constant) {}
Polynomial::Polynomial(const lp_polynomial_context_t* context, const Integer& constant)
    : Polynomial(context, constant, Variable(), 0) {}

Polynomial::Polynomial(const Variable& x) : Polynomial(Context::get_context(), x) {}
Polynomial::Polynomial(const Context& context, const Variable& x)
    : Polynomial(context.get_polynomial_context(), x) {}
Polynomial::Polynomial(const lp_polynomial_context_t* context, const Variable& x)
    : Polynomial(context, integer_one(), x, 1) {}

Polynomial::Polynomial(const Integer& coefficient, const Variable& x, unsigned degree)
    : Polynomial(Context::get_context(), coefficient, x, degree) {}
Polynomial::Polynomial(const Context& context, const Integer& coefficient, const Variable& x,
                       unsigned degree)
    : Polynomial(context.get_polynomial_context(), coefficient, x, degree) {}
Polynomial::Polynomial(const lp_polynomial_context_t* context, const Integer& coefficient,
                       const Variable& x, unsigned degree)
    : Polynomial(lp_polynomial_alloc()) {
  lp_polynomial_construct_simple(handle_.get(), context, raw(coefficient), raw(x), degree);
}

// Moves pass the pointer alone, so every handle keeps its deleter and can be filled again.
Polynomial::Polynomial(const Polynomial& other) : Polynomial(raw(other)) {}
Polynomial::Polynomial(Polynomial&& other) noexcept : Polynomial(other.release()) {}
Polynomial& Polynomial::operator=(const Polynomial& other) { return *this = Polynomial(other); }
Polynomial& Polynomial::operator=(Polynomial&& other) noexcept {
  handle_.reset(other.release());
  return *this;
}
lp_polynomial_t* Polynomial::release() { return handle_.release(); }

void swap(Polynomial& lhs, Polynomial& rhs) {
  // The C swap leaves each side its address and its external flag, but needs two objects.
  if (raw(lhs) && raw(rhs)) {
    lp_polynomial_swap(raw(lhs), raw(rhs));
  } else {
    std::swap(lhs, rhs);
  }
}

std::ostream& operator<<(std::ostream& out, const Polynomial& p) {
  return stream_ptr(out, lp_polynomial_to_string(raw(p)));
}
std::size_t hash(const Polynomial& p) { return lp_polynomial_hash(raw(p)); }

bool is_zero(const Polynomial& p) { return lp_polynomial_is_zero(raw(p)); }
bool is_constant(const Polynomial& p) { return lp_polynomial_is_constant(raw(p)); }
bool is_linear(const Polynomial& p) { return lp_polynomial_is_linear(raw(p)); }
bool is_univariate(const Polynomial& p) { return lp_polynomial_is_univariate(raw(p)); }
bool is_lc_constant(const Polynomial& p) { return lp_polynomial_lc_is_constant(raw(p)); }
int lc_sgn(const Polynomial& p) { return lp_polynomial_lc_sgn(raw(p)); }
Variable main_variable(const Polynomial& p) { return Variable(lp_polynomial_top_variable(raw(p))); }
std::size_t degree(const Polynomial& p) { return lp_polynomial_degree(raw(p)); }

Polynomial coefficient(const Polynomial& p, std::size_t power) {
  return derived(lp_polynomial_get_coefficient, p, power);
}
Polynomial leading_coefficient(const Polynomial& p) { return coefficient(p, degree(p)); }

std::vector<Polynomial> coefficients(const Polynomial& p) {
  std::vector<Polynomial> result;
  for (std::size_t power = 0, highest = degree(p); power <= highest; ++power) {
    Polynomial candidate = coefficient(p, power);
    if (!is_constant(candidate)) result.push_back(std::move(candidate));
  }
  return result;
}

UPolynomial to_univariate(const Polynomial& p) {
  lp_upolynomial_t* converted = lp_polynomial_to_univariate(raw(p));
  if (!converted) throw std::invalid_argument("poly::to_univariate: more than one variable");
  return UPolynomial(converted);
}

POLYXX_DEFINE_EQUALITY(const Polynomial&, const Polynomial&,
                       lp_polynomial_eq(raw(lhs), raw(rhs)) != 0, true)
POLYXX_DEFINE_ORDER(const Polynomial&, const Polynomial&, lp_polynomial_cmp(raw(lhs), raw(rhs)), 0)
POLYXX_DEFINE_ALL_SIX(const Polynomial&, const Integer&, lhs, constant_like(lhs, rhs))
POLYXX_DEFINE_ALL_SIX(const Integer&, const Polynomial&, constant_like(rhs, lhs), rhs)

}  // namespace poly
