// Factors and elimination: what a projection operator needs.
#include <algorithm>

#include "polynomial_glue.h"

namespace poly {
namespace {

template <typename Function>
std::vector<Polynomial> factors_by(Function factor, const Polynomial& p) {
  lp_polynomial_t** factors = nullptr;
  std::size_t* multiplicities = nullptr;
  std::size_t count = 0;
  factor(raw(p), &factors, &multiplicities, &count);
  std::free(multiplicities);
  const Malloced<lp_polynomial_t*> array(factors);
  return std::vector<Polynomial>(factors, factors + count);
}

template <typename Function>
std::vector<Polynomial> chain_by(Function fill, const Polynomial& p, const Polynomial& q) {
  std::vector<lp_polynomial_t*> links(std::min(degree(p), degree(q)) + 1);
  for (lp_polynomial_t*& link : links) link = lp_polynomial_new(detail::context(p, q));
  fill(links.data(), raw(p), raw(q));
  return std::vector<Polynomial>(links.begin(), links.end());
}

// 4ac - b^2, which spares the resultant's factor a and the division by it.
Polynomial quadratic_discriminant(const Polynomial& p) {
  const Polynomial b = coefficient(p, 1);
  Polynomial result = coefficient(p, 2) * coefficient(p, 0);
  result *= Integer(4);
  sub_mul(result, b, b);
  return result;
}

}  // namespace

Polynomial gcd(const Polynomial& p, const Polynomial& q) {
  return derived(lp_polynomial_gcd, p, q);
}
Polynomial lcm(const Polynomial& p, const Polynomial& q) {
  return derived(lp_polynomial_lcm, p, q);
}
Polynomial content(const Polynomial& p) { return derived(lp_polynomial_cont, p); }
Polynomial primitive_part(const Polynomial& p) { return derived(lp_polynomial_pp, p); }

std::pair<Polynomial, Polynomial> content_primitive_part(const Polynomial& p) {
  std::pair<Polynomial, Polynomial> result(zero_like(p), zero_like(p));
  lp_polynomial_pp_cont(raw(result.second), raw(result.first), raw(p));
  return result;
}

std::vector<Polynomial> square_free_factors(const Polynomial& p) {
  return factors_by(lp_polynomial_factor_square_free, p);
}
std::vector<Polynomial> content_free_factors(const Polynomial& p) {
  return factors_by(lp_polynomial_factor_content_free, p);
}

Polynomial resultant(const Polynomial& p, const Polynomial& q) {
  return derived(lp_polynomial_resultant, p, q);
}

Polynomial discriminant(const Polynomial& p) {
  switch (degree(p)) {
    case 0:
      return zero_like(p);
    case 1:
      return constant_like(p, integer_one());
    case 2:
      return quadratic_discriminant(p);
    default:
      return div(resultant(p, derivative(p)), leading_coefficient(p));
  }
}

std::vector<Polynomial> psc(const Polynomial& p, const Polynomial& q) {
  return chain_by(lp_polynomial_psc, p, q);
}
std::vector<Polynomial> subres(const Polynomial& p, const Polynomial& q) {
  return chain_by(lp_polynomial_subres, p, q);
}

}  // namespace poly
