#pragma once

#include <cstddef>
#include <initializer_list>
#include <iosfwd>
#include <utility>
#include <vector>

#include "../integer.h"
#include "../upolynomial.h"
#include "dyadic_rational.h"
#include "integer.h"
#include "integer_ring.h"
#include "rational.h"
#include "variable.h"

namespace poly {

class AlgebraicNumber;
class RationalInterval;

/**
 * A polynomial in one unnamed variable, over the integers unless a ring is given.
 *
 * Lists of coefficients start at the constant term. After a move or release(), the object can only
 * be assigned to or destroyed.
 */
class UPolynomial {
 public:
  /** Zero. */
  explicit UPolynomial();
  explicit UPolynomial(long constant);
  explicit UPolynomial(const Integer& constant);
  explicit UPolynomial(std::initializer_list<long> coefficients);
  explicit UPolynomial(const std::vector<long>& coefficients);
  explicit UPolynomial(const std::vector<Integer>& coefficients);
  /** coefficient * x^degree */
  UPolynomial(std::size_t degree, long coefficient);

  UPolynomial(const IntegerRing& ring, std::initializer_list<long> coefficients);
  UPolynomial(const IntegerRing& ring, const std::vector<long>& coefficients);
  UPolynomial(const IntegerRing& ring, const std::vector<Integer>& coefficients);
  UPolynomial(const IntegerRing& ring, std::size_t degree, long coefficient);
  UPolynomial(const IntegerRing& ring, const UPolynomial& p);

  /** Takes ownership. */
  explicit UPolynomial(lp_upolynomial_t* owned);
  /** Copies. */
  explicit UPolynomial(const lp_upolynomial_t* borrowed);

  UPolynomial(const UPolynomial& other);
  UPolynomial(UPolynomial&& other) noexcept;
  UPolynomial& operator=(const UPolynomial& other);
  UPolynomial& operator=(UPolynomial&& other) noexcept;
  /** Takes ownership. */
  UPolynomial& operator=(lp_upolynomial_t* owned);

  POLYXX_GET_INTERNAL(lp_upolynomial_t, handle_.get())
  /** Hands the C object to the caller, who deletes it with lp_upolynomial_delete(). */
  lp_upolynomial_t* release();

 private:
  deleting_unique_ptr<lp_upolynomial_t> handle_;
};

std::ostream& operator<<(std::ostream& out, const UPolynomial& p);

/** 0 for every constant. */
std::size_t degree(const UPolynomial& p);
/** A view into `p`. */
const Integer& leading_coefficient(const UPolynomial& p);
/** A view into `p`. */
const Integer& constant_coefficient(const UPolynomial& p);
/** All degree(p) + 1 of them. */
std::vector<Integer> coefficients(const UPolynomial& p);

bool is_zero(const UPolynomial& p);
bool is_one(const UPolynomial& p);
bool is_monic(const UPolynomial& p);
/** Whether the coefficients are coprime and the leading one is positive. */
bool is_primitive(const UPolynomial& p);

Integer evaluate_at(const UPolynomial& p, const Integer& x);
DyadicRational evaluate_at(const UPolynomial& p, const DyadicRational& x);
Rational evaluate_at(const UPolynomial& p, const Rational& x);
int sign_at(const UPolynomial& p, const Integer& x);
int sign_at(const UPolynomial& p, const DyadicRational& x);
int sign_at(const UPolynomial& p, const Rational& x);

// The total order of lp_upolynomial_cmp().
POLYXX_COMPARISONS(const UPolynomial&, const UPolynomial&);

UPolynomial operator-(const UPolynomial& p);
/** Negates in place. */
void neg(UPolynomial& p);
UPolynomial operator+(const UPolynomial& lhs, const UPolynomial& rhs);
UPolynomial operator-(const UPolynomial& lhs, const UPolynomial& rhs);
UPolynomial operator*(const UPolynomial& lhs, const UPolynomial& rhs);
UPolynomial operator*(const UPolynomial& lhs, const Integer& rhs);
UPolynomial operator*(const Integer& lhs, const UPolynomial& rhs);
UPolynomial pow(const UPolynomial& base, long exponent);
UPolynomial derivative(const UPolynomial& p);
/** p(-x) */
UPolynomial subst_x_neg(const UPolynomial& p);
/** The q for which p(x) = q(x^step). It must exist. */
UPolynomial div_degrees(const UPolynomial& p, long step);

bool divides(const UPolynomial& divisor, const UPolynomial& dividend);

// Long division, each step of which must be exact in the ring. A pair is (quotient, remainder).
UPolynomial div_exact(const UPolynomial& dividend, const UPolynomial& divisor);
UPolynomial div_exact(const UPolynomial& dividend, const Integer& divisor);
UPolynomial rem_exact(const UPolynomial& dividend, const UPolynomial& divisor);
std::pair<UPolynomial, UPolynomial> div_rem_exact(const UPolynomial& dividend,
                                                  const UPolynomial& divisor);
/** Divides after scaling the dividend by lc(divisor)^(difference of the degrees + 1). */
std::pair<UPolynomial, UPolynomial> div_rem_pseudo(const UPolynomial& dividend,
                                                   const UPolynomial& divisor);

/** The gcd of the coefficients, with the sign of the leading one. */
Integer content(const UPolynomial& p);
/** p / content(p) */
UPolynomial primitive_part(const UPolynomial& p);
void make_primitive(UPolynomial& p);

UPolynomial gcd(const UPolynomial& p, const UPolynomial& q);
/** Over a prime field: returns the gcd, and sets `u` and `v` so that it is u*p + v*q. */
UPolynomial extended_gcd(const UPolynomial& p, const UPolynomial& q, UPolynomial& u,
                         UPolynomial& v);
/** Over a prime field: sets `u` and `v` so that u*p + v*q = r. gcd(p, q) must divide `r`. */
void solve_bezout(const UPolynomial& p, const UPolynomial& q, const UPolynomial& r, UPolynomial& u,
                  UPolynomial& v);

/** The factors without their multiplicities, after the constant factor if that is asked for. */
std::vector<UPolynomial> square_free_factors(const UPolynomial& p, bool with_constant = false);
std::vector<UPolynomial> sturm_sequence(const UPolynomial& p);
/** The number of distinct roots in the interval. */
std::size_t count_real_roots(const UPolynomial& p, const RationalInterval& interval);
/** The distinct real roots, ascending. A constant has none. */
std::vector<AlgebraicNumber> isolate_real_roots(const UPolynomial& p);
/** The distinct roots of a polynomial over a prime field. */
std::vector<Integer> find_roots_Zp(const UPolynomial& p);

}  // namespace poly
