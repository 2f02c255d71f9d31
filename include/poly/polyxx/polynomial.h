#pragma once

#include <cstddef>
#include <iosfwd>
#include <utility>
#include <vector>

#include "../polynomial.h"
#include "assignment.h"
#include "integer.h"
#include "interval.h"
#include "interval_assignment.h"
#include "sign_condition.h"
#include "value.h"
#include "variable.h"

namespace poly {

/**
 * A polynomial in the variables of a context: the default one, unless another is given.
 *
 * The operands of a call must share a context, and the result belongs to it. Degrees and
 * coefficients refer to the main variable, the highest in the context's order. After a move or
 * release(), the object can only be assigned to, swapped or destroyed.
 */
class Polynomial {
 public:
  /** Zero. */
  Polynomial();
  Polynomial(const Context& context);
  Polynomial(const lp_polynomial_context_t* context);

  Polynomial(const Integer& constant);
  Polynomial(const Context& context, const Integer& constant);
  Polynomial(const lp_polynomial_context_t* context, const Integer& constant);

  Polynomial(const Variable& x);
  Polynomial(const Context& context, const Variable& x);
  Polynomial(const lp_polynomial_context_t* context, const Variable& x);

  /** coefficient * x^degree */
  Polynomial(const Integer& coefficient, const Variable& x, unsigned degree);
  Polynomial(const Context& context, const Integer& coefficient, const Variable& x,
             unsigned degree);
  Polynomial(const lp_polynomial_context_t* context, const Integer& coefficient, const Variable& x,
             unsigned degree);

  /** Takes ownership. */
  Polynomial(lp_polynomial_t* owned);
  /** Copies. */
  Polynomial(const lp_polynomial_t* borrowed);

  Polynomial(const Polynomial& other);
  Polynomial(Polynomial&& other) noexcept;
  Polynomial& operator=(const Polynomial& other);
  Polynomial& operator=(Polynomial&& other) noexcept;

  POLYXX_GET_INTERNAL(lp_polynomial_t, handle_.get())
  /** Hands the C object to the caller, who deletes it with lp_polynomial_delete(). */
  lp_polynomial_t* release();

 private:
  deleting_unique_ptr<lp_polynomial_t> handle_;
};

void swap(Polynomial& lhs, Polynomial& rhs);
std::ostream& operator<<(std::ostream& out, const Polynomial& p);
std::size_t hash(const Polynomial& p);

// Structure.

bool is_zero(const Polynomial& p);
bool is_constant(const Polynomial& p);
bool is_linear(const Polynomial& p);
bool is_univariate(const Polynomial& p);
/** Whether the leading coefficient is a number. */
bool is_lc_constant(const Polynomial& p);
/** The sign of the number in the leading term. */
int lc_sgn(const Polynomial& p);
/** The null variable for a constant. */
Variable main_variable(const Polynomial& p);
std::size_t degree(const Polynomial& p);
Polynomial coefficient(const Polynomial& p, std::size_t power);
Polynomial leading_coefficient(const Polynomial& p);
/** Only the coefficients that are not constant, by rising power. */
std::vector<Polynomial> coefficients(const Polynomial& p);
/** Throws std::invalid_argument if `p` has several variables. */
UPolynomial to_univariate(const Polynomial& p);

// The total order of lp_polynomial_cmp().
POLYXX_COMPARISONS(const Polynomial&, const Polynomial&);
POLYXX_MIXED_COMPARISONS(const Polynomial&, const Integer&);

// Arithmetic.

Polynomial operator-(const Polynomial& p);
Polynomial operator+(const Polynomial& lhs, const Polynomial& rhs);
Polynomial operator+(const Polynomial& lhs, const Integer& rhs);
Polynomial operator+(const Integer& lhs, const Polynomial& rhs);
Polynomial operator-(const Polynomial& lhs, const Polynomial& rhs);
Polynomial operator-(const Polynomial& lhs, const Integer& rhs);
Polynomial operator-(const Integer& lhs, const Polynomial& rhs);
Polynomial operator*(const Polynomial& lhs, const Polynomial& rhs);
Polynomial operator*(const Polynomial& lhs, const Integer& rhs);
Polynomial operator*(const Integer& lhs, const Polynomial& rhs);

Polynomial& operator+=(Polynomial& lhs, const Polynomial& rhs);
Polynomial& operator+=(Polynomial& lhs, const Integer& rhs);
Polynomial& operator-=(Polynomial& lhs, const Polynomial& rhs);
Polynomial& operator-=(Polynomial& lhs, const Integer& rhs);
Polynomial& operator*=(Polynomial& lhs, const Polynomial& rhs);
Polynomial& operator*=(Polynomial& lhs, const Integer& rhs);
/** total += a * b */
Polynomial& add_mul(Polynomial& total, const Polynomial& a, const Polynomial& b);
/** total -= a * b */
Polynomial& sub_mul(Polynomial& total, const Polynomial& a, const Polynomial& b);

/** p * main_variable(p)^exponent */
Polynomial shl(const Polynomial& p, unsigned exponent);
Polynomial pow(const Polynomial& base, unsigned exponent);
Polynomial derivative(const Polynomial& p);

// Division. A pair is (quotient, remainder).

bool divides(const Polynomial& divisor, const Polynomial& dividend);
/** `divisor` must divide `dividend`. */
Polynomial div(const Polynomial& dividend, const Polynomial& divisor);
/** Long division, each step of which must be exact. */
Polynomial rem(const Polynomial& dividend, const Polynomial& divisor);
std::pair<Polynomial, Polynomial> div_rem(const Polynomial& dividend, const Polynomial& divisor);
/** Pseudo-division: the dividend is scaled by lc(divisor)^(difference of the degrees + 1). */
Polynomial prem(const Polynomial& dividend, const Polynomial& divisor);
std::pair<Polynomial, Polynomial> p_div_rem(const Polynomial& dividend, const Polynomial& divisor);
/** Sparse pseudo-division: the dividend is scaled only in the steps that cancel a term. */
Polynomial sprem(const Polynomial& dividend, const Polynomial& divisor);
std::pair<Polynomial, Polynomial> sp_div_rem(const Polynomial& dividend, const Polynomial& divisor);

// Factors.

Polynomial gcd(const Polynomial& p, const Polynomial& q);
Polynomial lcm(const Polynomial& p, const Polynomial& q);
/** The gcd of the coefficients. */
Polynomial content(const Polynomial& p);
/** p / content(p) */
Polynomial primitive_part(const Polynomial& p);
/** (content, primitive part) */
std::pair<Polynomial, Polynomial> content_primitive_part(const Polynomial& p);
/** The factors without their multiplicities. One of them may be a constant. */
std::vector<Polynomial> square_free_factors(const Polynomial& p);
/** Splits off the content, then the content of that, and so on. */
std::vector<Polynomial> content_free_factors(const Polynomial& p);

// Elimination of the main variable, which `p` and `q` must share.

Polynomial resultant(const Polynomial& p, const Polynomial& q);
/**
 * resultant(p, p') / lc(p), without the usual factor (-1)^(n(n-1)/2): -8 for x^2 - 2.
 * It is 1 for degree 1 and 0 for a constant.
 */
Polynomial discriminant(const Polynomial& p);
/** The principal subresultant coefficients, from index 0 to the lower of the degrees. */
std::vector<Polynomial> psc(const Polynomial& p, const Polynomial& q);
/** The subresultants, indexed as in psc(). */
std::vector<Polynomial> subres(const Polynomial& p, const Polynomial& q);

// At a point that gives a value to every variable of `p`.

bool is_assigned_over_assignment(const Polynomial& p, const Assignment& point);
int sgn(const Polynomial& p, const Assignment& point);
Value evaluate(const Polynomial& p, const Assignment& point);
bool evaluate_constraint(const Polynomial& p, const Assignment& point, SignCondition condition);
/** 1 or 0 as the constraint holds or not, and -1 if a partial `point` leaves `p` undetermined. */
int evaluate_constraint_subs(const Polynomial& p, const Assignment& point, SignCondition condition);
/** An enclosure of the values of `p` on a box. */
Interval evaluate(const Polynomial& p, const IntervalAssignment& box);

// Over a point that gives a value to every variable of `p` but the main one.

bool is_univariate_over_assignment(const Polynomial& p, const Assignment& point);
/** Substitutes the values, which must be integers. */
UPolynomial to_univariate(const Polynomial& p, const Assignment& point);
/** The distinct real roots, ascending. There are none if `p` becomes a constant, even zero. */
std::vector<Value> isolate_real_roots(const Polynomial& p, const Assignment& point);
/** The maximal intervals on which `p` fails the condition, ascending. */
std::vector<Interval> infeasible_regions(const Polynomial& p, const Assignment& point,
                                         SignCondition condition);

}  // namespace poly
