#include "comparisons.h"
#include "poly/upolynomial_factors.h"

namespace poly {
namespace {

// Calls function(arguments...), which returns a new polynomial.
template <typename Function, typename... Arguments>
inline UPolynomial returned_by(Function function, const Arguments&... arguments) {
  return UPolynomial(function(raw(arguments)...));
}

// The C constructors take a degree, so they cannot be given an empty list.
template <typename Function, typename Coefficient>
lp_upolynomial_t* from_list(Function construct, const IntegerRing& ring,
                            const Coefficient* coefficients, std::size_t count) {
  return count == 0 ? lp_upolynomial_construct_power(raw(ring), 0, 0)
                    : construct(raw(ring), count - 1, coefficients);
}

}  // namespace

// Not in a header, but libpoly exports it.
void upolynomial_deleter(lp_upolynomial_t* p) { lp_upolynomial_delete(p); }

UPolynomial::UPolynomial(lp_upolynomial_t* owned) : handle_(owned, upolynomial_deleter) {}
UPolynomial::UPolynomial(const lp_upolynomial_t* borrowed)
    : UPolynomial(lp_upolynomial_construct_copy(borrowed)) {}

UPolynomial::UPolynomial() : UPolynomial(0L) {}
UPolynomial::UPolynomial(long constant) : UPolynomial(std::size_t{0}, constant) {}
UPolynomial::UPolynomial(const Integer& constant)
    : UPolynomial(lp_upolynomial_construct(lp_Z, 0, raw(constant))) {}
UPolynomial::UPolynomial(std::initializer_list<long> coefficients)
    : UPolynomial(IntegerRing::Z, coefficients) {}
UPolynomial::UPolynomial(const std::vector<long>& coefficients)
    : UPolynomial(IntegerRing::Z, coefficients) {}
UPolynomial::UPolynomial(const std::vector<Integer>& coefficients)
    : UPolynomial(IntegerRing::Z, coefficients) {}
UPolynomial::UPolynomial(std::size_t degree, long coefficient)
    : UPolynomial(IntegerRing::Z, degree, coefficient) {}

UPolynomial::UPolynomial(const IntegerRing& ring, std::initializer_list<long> coefficients)
    : UPolynomial(from_list(lp_upolynomial_construct_from_long, ring, coefficients.begin(),
                            coefficients.size())) {}
UPolynomial::UPolynomial(const IntegerRing& ring, const std::vector<long>& coefficients)
    : UPolynomial(from_list(lp_upolynomial_construct_from_long, ring, coefficients.data(),
                            coefficients.size())) {}
UPolynomial::UPolynomial(const IntegerRing& ring, const std::vector<Integer>& coefficients)
    : UPolynomial(from_list(lp_upolynomial_construct, ring, detail::cast_to(coefficients.data()),
                            coefficients.size())) {}
UPolynomial::UPolynomial(const IntegerRing& ring, std::size_t degree, long coefficient)
    : UPolynomial(lp_upolynomial_construct_power(raw(ring), degree, coefficient)) {}
UPolynomial::UPolynomial(const IntegerRing& ring, const UPolynomial& p)
    : UPolynomial(lp_upolynomial_construct_copy_K(raw(ring), raw(p))) {}

// Moves pass the pointer alone, so every handle keeps its deleter and can be filled again.
UPolynomial::UPolynomial(const UPolynomial& other) : UPolynomial(raw(other)) {}
UPolynomial::UPolynomial(UPolynomial&& other) noexcept : UPolynomial(other.release()) {}
UPolynomial& UPolynomial::operator=(const UPolynomial& other) { return *this = UPolynomial(other); }
UPolynomial& UPolynomial::operator=(UPolynomial&& other) noexcept {
  return *this = other.release();
}
UPolynomial& UPolynomial::operator=(lp_upolynomial_t* owned) {
  handle_.reset(owned);
  return *this;
}
lp_upolynomial_t* UPolynomial::release() { return handle_.release(); }

std::ostream& operator<<(std::ostream& out, const UPolynomial& p) {
  return stream_ptr(out, lp_upolynomial_to_string(raw(p)));
}

std::size_t degree(const UPolynomial& p) { return lp_upolynomial_degree(raw(p)); }
const Integer& leading_coefficient(const UPolynomial& p) {
  return view(lp_upolynomial_lead_coeff(raw(p)));
}
const Integer& constant_coefficient(const UPolynomial& p) {
  const lp_integer_t* stored = lp_upolynomial_const_term(raw(p));
  return stored ? view(stored) : integer_zero();
}
std::vector<Integer> coefficients(const UPolynomial& p) {
  std::vector<Integer> result(degree(p) + 1);
  lp_upolynomial_unpack(raw(p), detail::cast_to(result.data()));
  return result;
}

bool is_zero(const UPolynomial& p) { return lp_upolynomial_is_zero(raw(p)); }
bool is_one(const UPolynomial& p) { return lp_upolynomial_is_one(raw(p)); }
bool is_monic(const UPolynomial& p) { return lp_upolynomial_is_monic(raw(p)); }
bool is_primitive(const UPolynomial& p) { return lp_upolynomial_is_primitive(raw(p)); }

Integer evaluate_at(const UPolynomial& p, const Integer& x) {
  return output_last<Integer>(lp_upolynomial_evaluate_at_integer, p, x);
}
DyadicRational evaluate_at(const UPolynomial& p, const DyadicRational& x) {
  return output_last<DyadicRational>(lp_upolynomial_evaluate_at_dyadic_rational, p, x);
}
Rational evaluate_at(const UPolynomial& p, const Rational& x) {
  return output_last<Rational>(lp_upolynomial_evaluate_at_rational, p, x);
}
int sign_at(const UPolynomial& p, const Integer& x) {
  return lp_upolynomial_sgn_at_integer(raw(p), raw(x));
}
int sign_at(const UPolynomial& p, const DyadicRational& x) {
  return lp_upolynomial_sgn_at_dyadic_rational(raw(p), raw(x));
}
int sign_at(const UPolynomial& p, const Rational& x) {
  return lp_upolynomial_sgn_at_rational(raw(p), raw(x));
}

POLYXX_DEFINE_COMPARISONS(const UPolynomial&, const UPolynomial&, lp_upolynomial_cmp)

UPolynomial operator-(const UPolynomial& p) { return returned_by(lp_upolynomial_neg, p); }
void neg(UPolynomial& p) { lp_upolynomial_neg_in_place(raw(p)); }
UPolynomial operator+(const UPolynomial& lhs, const UPolynomial& rhs) {
  return returned_by(lp_upolynomial_add, lhs, rhs);
}
UPolynomial operator-(const UPolynomial& lhs, const UPolynomial& rhs) {
  return returned_by(lp_upolynomial_sub, lhs, rhs);
}
UPolynomial operator*(const UPolynomial& lhs, const UPolynomial& rhs) {
  return returned_by(lp_upolynomial_mul, lhs, rhs);
}
UPolynomial operator*(const UPolynomial& lhs, const Integer& rhs) {
  return returned_by(lp_upolynomial_mul_c, lhs, rhs);
}
UPolynomial operator*(const Integer& lhs, const UPolynomial& rhs) { return rhs * lhs; }
UPolynomial pow(const UPolynomial& base, long exponent) {
  return returned_by(lp_upolynomial_pow, base, exponent);
}
UPolynomial derivative(const UPolynomial& p) { return returned_by(lp_upolynomial_derivative, p); }
UPolynomial subst_x_neg(const UPolynomial& p) { return returned_by(lp_upolynomial_subst_x_neg, p); }
UPolynomial div_degrees(const UPolynomial& p, long step) {
  return returned_by(lp_upolynomial_div_degrees, p, static_cast<std::size_t>(step));
}

bool divides(const UPolynomial& divisor, const UPolynomial& dividend) {
  return lp_upolynomial_divides(raw(divisor), raw(dividend));
}
UPolynomial div_exact(const UPolynomial& dividend, const UPolynomial& divisor) {
  return returned_by(lp_upolynomial_div_exact, dividend, divisor);
}
UPolynomial div_exact(const UPolynomial& dividend, const Integer& divisor) {
  return returned_by(lp_upolynomial_div_exact_c, dividend, divisor);
}
UPolynomial rem_exact(const UPolynomial& dividend, const UPolynomial& divisor) {
  return returned_by(lp_upolynomial_rem_exact, dividend, divisor);
}

std::pair<UPolynomial, UPolynomial> div_rem_exact(const UPolynomial& dividend,
                                                  const UPolynomial& divisor) {
  lp_upolynomial_t *quotient = nullptr, *remainder = nullptr;
  lp_upolynomial_div_rem_exact(raw(dividend), raw(divisor), &quotient, &remainder);
  return {UPolynomial(quotient), UPolynomial(remainder)};
}

std::pair<UPolynomial, UPolynomial> div_rem_pseudo(const UPolynomial& dividend,
                                                   const UPolynomial& divisor) {
  lp_upolynomial_t *quotient = nullptr, *remainder = nullptr;
  lp_upolynomial_div_pseudo(&quotient, &remainder, raw(dividend), raw(divisor));
  return {UPolynomial(quotient), UPolynomial(remainder)};
}

Integer content(const UPolynomial& p) { return output_last<Integer>(lp_upolynomial_content_Z, p); }
UPolynomial primitive_part(const UPolynomial& p) {
  return returned_by(lp_upolynomial_primitive_part_Z, p);
}
void make_primitive(UPolynomial& p) { lp_upolynomial_make_primitive_Z(raw(p)); }

UPolynomial gcd(const UPolynomial& p, const UPolynomial& q) {
  return returned_by(lp_upolynomial_gcd, p, q);
}

UPolynomial extended_gcd(const UPolynomial& p, const UPolynomial& q, UPolynomial& u,
                         UPolynomial& v) {
  lp_upolynomial_t *new_u = nullptr, *new_v = nullptr;
  UPolynomial divisor = returned_by(lp_upolynomial_extended_gcd, p, q, &new_u, &new_v);
  u = new_u;
  v = new_v;
  return divisor;
}

void solve_bezout(const UPolynomial& p, const UPolynomial& q, const UPolynomial& r,
                  UPolynomial& u, UPolynomial& v) {
  lp_upolynomial_t *new_u = nullptr, *new_v = nullptr;
  lp_upolynomial_solve_bezout(raw(p), raw(q), raw(r), &new_u, &new_v);
  u = new_u;
  v = new_v;
}

std::vector<UPolynomial> square_free_factors(const UPolynomial& p, bool with_constant) {
  lp_upolynomial_factors_t* factors = lp_upolynomial_factor_square_free(raw(p));
  const std::size_t count = lp_upolynomial_factors_size(factors);
  std::vector<UPolynomial> result;
  result.reserve(count + 1);
  if (with_constant) {
    const lp_integer_t* constant = lp_upolynomial_factors_get_constant(factors);
    result.emplace_back(lp_upolynomial_construct(lp_upolynomial_ring(raw(p)), 0, constant));
  }
  for (std::size_t i = 0, multiplicity = 0; i < count; ++i) {
    result.emplace_back(lp_upolynomial_factors_get_factor(factors, i, &multiplicity));
  }
  lp_upolynomial_factors_destruct(factors, /*destruct_factors=*/0);
  return result;
}

std::vector<UPolynomial> sturm_sequence(const UPolynomial& p) {
  lp_upolynomial_t** sequence = nullptr;
  std::size_t count = 0;
  lp_upolynomial_sturm_sequence(raw(p), &sequence, &count);
  const Malloced<lp_upolynomial_t*> array(sequence);
  return std::vector<UPolynomial>(sequence, sequence + count);
}

std::size_t count_real_roots(const UPolynomial& p, const RationalInterval& interval) {
  return static_cast<std::size_t>(lp_upolynomial_roots_count(raw(p), raw(interval)));
}

std::vector<AlgebraicNumber> isolate_real_roots(const UPolynomial& p) {
  std::size_t count = degree(p);
  if (count == 0) return {};
  const std::unique_ptr<lp_algebraic_number_t[]> roots(new lp_algebraic_number_t[count]);
  lp_upolynomial_roots_isolate(raw(p), roots.get(), &count);
  return adopt_all<AlgebraicNumber>(roots.get(), count);
}

std::vector<Integer> find_roots_Zp(const UPolynomial& p) {
  lp_integer_t* roots = nullptr;
  std::size_t count = 0;
  lp_upolynomial_roots_find_Zp(raw(p), &roots, &count);
  const Malloced<lp_integer_t> array(roots);
  return adopt_all<Integer>(roots, count);
}

}  // namespace poly
