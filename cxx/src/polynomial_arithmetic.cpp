// Ring operations and division of polynomials.
#include "polynomial_glue.h"

namespace poly {
namespace {

// Calls function(target, a, b).
template <typename Function, typename Operand>
inline Polynomial& update(Function function, Polynomial& target, const Polynomial& a,
                          const Operand& b) {
  function(raw(target), raw(a), raw(b));
  return target;
}

template <typename Function>
std::pair<Polynomial, Polynomial> divide(Function function, const Polynomial& dividend,
                                         const Polynomial& divisor) {
  std::pair<Polynomial, Polynomial> result(zero_like(dividend), zero_like(dividend));
  function(raw(result.first), raw(result.second), raw(dividend), raw(divisor));
  return result;
}

}  // namespace

Polynomial operator-(const Polynomial& p) { return derived(lp_polynomial_neg, p); }
Polynomial operator+(const Polynomial& lhs, const Polynomial& rhs) {
  return derived(lp_polynomial_add, lhs, rhs);
}
Polynomial operator-(const Polynomial& lhs, const Polynomial& rhs) {
  return derived(lp_polynomial_sub, lhs, rhs);
}
Polynomial operator*(const Polynomial& lhs, const Polynomial& rhs) {
  return derived(lp_polynomial_mul, lhs, rhs);
}

Polynomial operator+(const Polynomial& lhs, const Integer& rhs) {
  return lhs + constant_like(lhs, rhs);
}
Polynomial operator-(const Polynomial& lhs, const Integer& rhs) {
  return lhs - constant_like(lhs, rhs);
}
Polynomial operator*(const Polynomial& lhs, const Integer& rhs) {
  return derived(lp_polynomial_mul_integer, lhs, rhs);
}
Polynomial operator+(const Integer& lhs, const Polynomial& rhs) { return rhs + lhs; }
Polynomial operator-(const Integer& lhs, const Polynomial& rhs) {
  return constant_like(rhs, lhs) - rhs;
}
Polynomial operator*(const Integer& lhs, const Polynomial& rhs) { return rhs * lhs; }

Polynomial& operator+=(Polynomial& lhs, const Polynomial& rhs) {
  return update(lp_polynomial_add, lhs, lhs, rhs);
}
Polynomial& operator-=(Polynomial& lhs, const Polynomial& rhs) {
  return update(lp_polynomial_sub, lhs, lhs, rhs);
}
Polynomial& operator*=(Polynomial& lhs, const Polynomial& rhs) {
  return update(lp_polynomial_mul, lhs, lhs, rhs);
}
Polynomial& operator+=(Polynomial& lhs, const Integer& rhs) {
  return lhs += constant_like(lhs, rhs);
}
Polynomial& operator-=(Polynomial& lhs, const Integer& rhs) {
  return lhs -= constant_like(lhs, rhs);
}
Polynomial& operator*=(Polynomial& lhs, const Integer& rhs) {
  return update(lp_polynomial_mul_integer, lhs, lhs, rhs);
}
Polynomial& add_mul(Polynomial& total, const Polynomial& a, const Polynomial& b) {
  return update(lp_polynomial_add_mul, total, a, b);
}
Polynomial& sub_mul(Polynomial& total, const Polynomial& a, const Polynomial& b) {
  return update(lp_polynomial_sub_mul, total, a, b);
}

Polynomial shl(const Polynomial& p, unsigned exponent) {
  return derived(lp_polynomial_shl, p, exponent);
}
Polynomial pow(const Polynomial& base, unsigned exponent) {
  return derived(lp_polynomial_pow, base, exponent);
}
Polynomial derivative(const Polynomial& p) { return derived(lp_polynomial_derivative, p); }

bool divides(const Polynomial& divisor, const Polynomial& dividend) {
  return lp_polynomial_divides(raw(divisor), raw(dividend));
}
Polynomial div(const Polynomial& dividend, const Polynomial& divisor) {
  return derived(lp_polynomial_div, dividend, divisor);
}
Polynomial rem(const Polynomial& dividend, const Polynomial& divisor) {
  return derived(lp_polynomial_rem, dividend, divisor);
}
Polynomial prem(const Polynomial& dividend, const Polynomial& divisor) {
  return derived(lp_polynomial_prem, dividend, divisor);
}
Polynomial sprem(const Polynomial& dividend, const Polynomial& divisor) {
  return derived(lp_polynomial_sprem, dividend, divisor);
}
std::pair<Polynomial, Polynomial> div_rem(const Polynomial& dividend, const Polynomial& divisor) {
  return divide(lp_polynomial_divrem, dividend, divisor);
}
std::pair<Polynomial, Polynomial> p_div_rem(const Polynomial& dividend, const Polynomial& divisor) {
  return divide(lp_polynomial_pdivrem, dividend, divisor);
}
std::pair<Polynomial, Polynomial> sp_div_rem(const Polynomial& dividend,
                                             const Polynomial& divisor) {
  return divide(lp_polynomial_spdivrem, dividend, divisor);
}

}  // namespace poly
