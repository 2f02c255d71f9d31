#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <iosfwd>

#include "../integer.h"
#include "integer_ring.h"

namespace poly {

class Integer;
class Rational;

void swap(Integer& lhs, Integer& rhs);

/**
 * An integer of any size.
 *
 * It does not remember a ring. The overloads that take one reduce their result into it, and expect
 * the operands of arithmetic to be reduced already.
 */
class Integer {
 public:
  /** Zero. */
  Integer();
  Integer(int value);
  Integer(long value);
  Integer(const char* digits, int base);
  /** The numerator of `value`. */
  explicit Integer(const Rational& value);
  explicit Integer(const mpz_class& value);
  explicit Integer(const lp_integer_t* value);

  Integer(const IntegerRing& ring, long value);
  Integer(const IntegerRing& ring, const char* digits, int base);
  Integer(const IntegerRing& ring, const Integer& value);
  Integer(const IntegerRing& ring, const Rational& value);
  Integer(const IntegerRing& ring, const mpz_class& value);
  Integer(const IntegerRing& ring, const lp_integer_t* value);

  Integer(const Integer& other);
  Integer(Integer&& other) noexcept : Integer() { swap(*this, other); }
  ~Integer();

  Integer& operator=(const Integer& other);
  Integer& operator=(Integer&& other) noexcept;
  Integer& operator=(long value);
  Integer& assign(const IntegerRing& ring, const Integer& value);
  Integer& assign(const IntegerRing& ring, Integer&& value);
  Integer& assign(const IntegerRing& ring, long value);

  POLYXX_GET_INTERNAL(lp_integer_t, &raw_)

 private:
  lp_integer_t raw_;
};

POLYXX_SAME_LAYOUT(Integer, lp_integer_t);
POLYXX_SAME_LAYOUT_AS_GMP(Integer, mpz_class);

std::ostream& operator<<(std::ostream& out, const Integer& z);
std::size_t hash(const Integer& z);
/** The number of binary digits of |z|. */
std::size_t bit_size(const Integer& z);
/** `z` must fit in a long. */
long to_int(const Integer& z);
double to_double(const Integer& z);

int sgn(const Integer& z);
bool is_zero(const Integer& z);
/** A probabilistic test, which never rejects a prime. */
bool is_prime(const Integer& z);
bool divides(const Integer& divisor, const Integer& dividend);

POLYXX_COMPARISONS(const Integer&, const Integer&);
POLYXX_MIXED_COMPARISONS(const Integer&, long);

Integer& operator++(Integer& z);
Integer& operator--(Integer& z);
Integer operator++(Integer& z, int);
Integer operator--(Integer& z, int);

Integer operator-(const Integer& z);
Integer operator+(const Integer& lhs, const Integer& rhs);
Integer operator-(const Integer& lhs, const Integer& rhs);
Integer operator*(const Integer& lhs, const Integer& rhs);
Integer operator*(const Integer& lhs, long rhs);
Integer operator*(long lhs, const Integer& rhs);
/** Rounds toward zero. */
Integer operator/(const Integer& lhs, const Integer& rhs);
/** Has the sign of `lhs`. */
Integer operator%(const Integer& lhs, const Integer& rhs);

Integer& operator+=(Integer& lhs, const Integer& rhs);
Integer& operator-=(Integer& lhs, const Integer& rhs);
Integer& operator*=(Integer& lhs, const Integer& rhs);
Integer& operator*=(Integer& lhs, long rhs);
Integer& operator/=(Integer& lhs, const Integer& rhs);
Integer& operator%=(Integer& lhs, const Integer& rhs);
/** total += a * b */
Integer& add_mul(Integer& total, const Integer& a, const Integer& b);
Integer& add_mul(Integer& total, const Integer& a, int b);
/** total -= a * b */
Integer& sub_mul(Integer& total, const Integer& a, const Integer& b);

Integer abs(const Integer& z);
/** z * 2^exponent */
Integer mul_pow2(const Integer& z, unsigned exponent);
Integer pow(const Integer& base, unsigned exponent);
/** Rounds down. `z` must not be negative. */
Integer sqrt(const Integer& z);
/** `divisor` must divide `dividend`. */
Integer div_exact(const Integer& dividend, const Integer& divisor);
/** Returns dividend / divisor and stores dividend % divisor. */
Integer div_rem(Integer& remainder, const Integer& dividend, const Integer& divisor);
/** As div_rem(), with the divisor 2^exponent. */
Integer div_rem_pow2(Integer& remainder, const Integer& dividend, unsigned exponent);
Integer gcd(const Integer& a, const Integer& b);
Integer lcm(const Integer& a, const Integer& b);

// The same operations in a given ring.

/** Whether `z` is the residue that the ring uses for its class. */
bool is_in_ring(const IntegerRing& ring, const Integer& z);
bool is_zero(const IntegerRing& ring, const Integer& z);
int sgn(const IntegerRing& ring, const Integer& z);
/** Negative, zero or positive as the residue of `lhs` is below, at or above that of `rhs`. */
int compare(const IntegerRing& ring, const Integer& lhs, const Integer& rhs);
int compare(const IntegerRing& ring, const Integer& lhs, long rhs);
int compare(const IntegerRing& ring, long lhs, const Integer& rhs);
bool divides(const IntegerRing& ring, const Integer& divisor, const Integer& dividend);

Integer neg(const IntegerRing& ring, const Integer& z);
Integer abs(const IntegerRing& ring, const Integer& z);
/** `z` must be a unit of a modular ring. */
Integer inverse(const IntegerRing& ring, const Integer& z);
Integer add(const IntegerRing& ring, const Integer& lhs, const Integer& rhs);
Integer sub(const IntegerRing& ring, const Integer& lhs, const Integer& rhs);
Integer mul(const IntegerRing& ring, const Integer& lhs, const Integer& rhs);
Integer mul(const IntegerRing& ring, const Integer& lhs, long rhs);
Integer mul(const IntegerRing& ring, long lhs, const Integer& rhs);
Integer mul_pow2(const IntegerRing& ring, const Integer& z, unsigned exponent);
Integer pow(const IntegerRing& ring, const Integer& base, unsigned exponent);
Integer div_exact(const IntegerRing& ring, const Integer& dividend, const Integer& divisor);

Integer& increment(const IntegerRing& ring, Integer& z);
Integer& decrement(const IntegerRing& ring, Integer& z);
Integer& add_assign(const IntegerRing& ring, Integer& lhs, const Integer& rhs);
Integer& sub_assign(const IntegerRing& ring, Integer& lhs, const Integer& rhs);
Integer& mul_assign(const IntegerRing& ring, Integer& lhs, const Integer& rhs);
Integer& mul_assign(const IntegerRing& ring, Integer& lhs, long rhs);
Integer& add_mul(const IntegerRing& ring, Integer& total, const Integer& a, const Integer& b);
Integer& add_mul(const IntegerRing& ring, Integer& total, const Integer& a, int b);
Integer& sub_mul(const IntegerRing& ring, Integer& total, const Integer& a, const Integer& b);

}  // namespace poly

namespace std {

template <>
struct hash<poly::Integer> {
  size_t operator()(const poly::Integer& z) const { return poly::hash(z); }
};

}  // namespace std
