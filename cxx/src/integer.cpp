#include "comparisons.h"

namespace poly {
namespace {

// Calls function(ring, result, arguments...).
template <typename Function, typename... Arguments>
inline Integer in_ring(Function function, const IntegerRing& ring, const Arguments&... arguments) {
  Integer result;
  function(raw(ring), raw(result), raw(arguments)...);
  return result;
}

// Calls function(ring, target, arguments...).
template <typename Function, typename... Arguments>
inline Integer& update(Function function, const IntegerRing& ring, Integer& target,
                       const Arguments&... arguments) {
  function(raw(ring), raw(target), raw(arguments)...);
  return target;
}

}  // namespace

Integer::Integer() { lp_integer_construct(&raw_); }
Integer::Integer(int value) : Integer(IntegerRing::Z, value) {}
Integer::Integer(long value) : Integer(IntegerRing::Z, value) {}
Integer::Integer(const char* digits, int base) : Integer(IntegerRing::Z, digits, base) {}
Integer::Integer(const Rational& value) : Integer(numerator(value)) {}
Integer::Integer(const mpz_class& value) : Integer(value.get_mpz_t()) {}
Integer::Integer(const lp_integer_t* value) : Integer(IntegerRing::Z, value) {}
Integer::Integer(const Integer& other) : Integer(raw(other)) {}

Integer::Integer(const IntegerRing& ring, long value) {
  lp_integer_construct_from_int(raw(ring), &raw_, value);
}
Integer::Integer(const IntegerRing& ring, const char* digits, int base) {
  lp_integer_construct_from_string(raw(ring), &raw_, digits, base);
}
Integer::Integer(const IntegerRing& ring, const lp_integer_t* value) {
  lp_integer_construct_copy(raw(ring), &raw_, value);
}
Integer::Integer(const IntegerRing& ring, const Integer& value) : Integer(ring, raw(value)) {}
Integer::Integer(const IntegerRing& ring, const Rational& value)
    : Integer(ring, numerator(value)) {}
Integer::Integer(const IntegerRing& ring, const mpz_class& value)
    : Integer(ring, value.get_mpz_t()) {}

Integer::~Integer() { lp_integer_destruct(&raw_); }

Integer& Integer::operator=(const Integer& other) { return assign(IntegerRing::Z, other); }
Integer& Integer::operator=(long value) { return assign(IntegerRing::Z, value); }
Integer& Integer::operator=(Integer&& other) noexcept {
  swap(*this, other);
  return *this;
}
Integer& Integer::assign(const IntegerRing& ring, const Integer& value) {
  return update(lp_integer_assign, ring, *this, value);
}
Integer& Integer::assign(const IntegerRing& ring, Integer&& value) { return assign(ring, value); }
Integer& Integer::assign(const IntegerRing& ring, long value) {
  return update(lp_integer_assign_int, ring, *this, value);
}

void swap(Integer& lhs, Integer& rhs) { std::swap(*raw(lhs), *raw(rhs)); }

std::ostream& operator<<(std::ostream& out, const Integer& z) {
  return stream_ptr(out, lp_integer_to_string(raw(z)));
}
std::size_t hash(const Integer& z) { return lp_integer_hash(raw(z)); }
std::size_t bit_size(const Integer& z) { return lp_integer_bits(raw(z)); }
long to_int(const Integer& z) { return lp_integer_to_int(raw(z)); }
double to_double(const Integer& z) { return lp_integer_to_double(raw(z)); }

int sgn(const Integer& z) { return mpz_sgn(raw(z)); }
bool is_zero(const Integer& z) { return sgn(z) == 0; }
bool is_prime(const Integer& z) { return lp_integer_is_prime(raw(z)); }
bool divides(const Integer& divisor, const Integer& dividend) {
  return divides(IntegerRing::Z, divisor, dividend);
}

POLYXX_DEFINE_COMPARISONS(const Integer&, const Integer&, mpz_cmp)
POLYXX_DEFINE_MIXED_COMPARISONS(const Integer&, long, mpz_cmp_si)

Integer& operator++(Integer& z) { return increment(IntegerRing::Z, z); }
Integer& operator--(Integer& z) { return decrement(IntegerRing::Z, z); }
Integer operator++(Integer& z, int) {
  Integer before(z);
  ++z;
  return before;
}
Integer operator--(Integer& z, int) {
  Integer before(z);
  --z;
  return before;
}

Integer operator-(const Integer& z) { return neg(IntegerRing::Z, z); }
Integer operator+(const Integer& lhs, const Integer& rhs) { return add(IntegerRing::Z, lhs, rhs); }
Integer operator-(const Integer& lhs, const Integer& rhs) { return sub(IntegerRing::Z, lhs, rhs); }
Integer operator*(const Integer& lhs, const Integer& rhs) { return mul(IntegerRing::Z, lhs, rhs); }
Integer operator*(const Integer& lhs, long rhs) { return mul(IntegerRing::Z, lhs, rhs); }
Integer operator*(long lhs, const Integer& rhs) { return rhs * lhs; }
Integer operator/(const Integer& lhs, const Integer& rhs) {
  return output_first<Integer>(lp_integer_div_Z, lhs, rhs);
}
Integer operator%(const Integer& lhs, const Integer& rhs) {
  return output_first<Integer>(lp_integer_rem_Z, lhs, rhs);
}

Integer& operator+=(Integer& lhs, const Integer& rhs) {
  return add_assign(IntegerRing::Z, lhs, rhs);
}
Integer& operator-=(Integer& lhs, const Integer& rhs) {
  return sub_assign(IntegerRing::Z, lhs, rhs);
}
Integer& operator*=(Integer& lhs, const Integer& rhs) {
  return mul_assign(IntegerRing::Z, lhs, rhs);
}
Integer& operator*=(Integer& lhs, long rhs) { return mul_assign(IntegerRing::Z, lhs, rhs); }
Integer& operator/=(Integer& lhs, const Integer& rhs) { return lhs = lhs / rhs; }
Integer& operator%=(Integer& lhs, const Integer& rhs) { return lhs = lhs % rhs; }
Integer& add_mul(Integer& total, const Integer& a, const Integer& b) {
  return add_mul(IntegerRing::Z, total, a, b);
}
Integer& add_mul(Integer& total, const Integer& a, int b) {
  return add_mul(IntegerRing::Z, total, a, b);
}
Integer& sub_mul(Integer& total, const Integer& a, const Integer& b) {
  return sub_mul(IntegerRing::Z, total, a, b);
}

Integer abs(const Integer& z) { return abs(IntegerRing::Z, z); }
Integer mul_pow2(const Integer& z, unsigned exponent) {
  return mul_pow2(IntegerRing::Z, z, exponent);
}
Integer pow(const Integer& base, unsigned exponent) { return pow(IntegerRing::Z, base, exponent); }
Integer sqrt(const Integer& z) { return output_first<Integer>(lp_integer_sqrt_Z, z); }
Integer div_exact(const Integer& dividend, const Integer& divisor) {
  return div_exact(IntegerRing::Z, dividend, divisor);
}
Integer div_rem(Integer& remainder, const Integer& dividend, const Integer& divisor) {
  return output_first<Integer>(lp_integer_div_rem_Z, raw(remainder), dividend, divisor);
}
Integer div_rem_pow2(Integer& remainder, const Integer& dividend, unsigned exponent) {
  return output_first<Integer>(lp_integer_div_rem_pow2_Z, raw(remainder), dividend, exponent);
}
Integer gcd(const Integer& a, const Integer& b) {
  return output_first<Integer>(lp_integer_gcd_Z, a, b);
}
Integer lcm(const Integer& a, const Integer& b) {
  return output_first<Integer>(lp_integer_lcm_Z, a, b);
}

bool is_in_ring(const IntegerRing& ring, const Integer& z) {
  return lp_integer_in_ring(raw(ring), raw(z));
}
bool is_zero(const IntegerRing& ring, const Integer& z) {
  return lp_integer_is_zero(raw(ring), raw(z));
}
int sgn(const IntegerRing& ring, const Integer& z) { return lp_integer_sgn(raw(ring), raw(z)); }
int compare(const IntegerRing& ring, const Integer& lhs, const Integer& rhs) {
  return lp_integer_cmp(raw(ring), raw(lhs), raw(rhs));
}
int compare(const IntegerRing& ring, const Integer& lhs, long rhs) {
  return lp_integer_cmp_int(raw(ring), raw(lhs), rhs);
}
int compare(const IntegerRing& ring, long lhs, const Integer& rhs) {
  return -compare(ring, rhs, lhs);
}
bool divides(const IntegerRing& ring, const Integer& divisor, const Integer& dividend) {
  return lp_integer_divides(raw(ring), raw(divisor), raw(dividend));
}

Integer neg(const IntegerRing& ring, const Integer& z) { return in_ring(lp_integer_neg, ring, z); }
Integer abs(const IntegerRing& ring, const Integer& z) { return in_ring(lp_integer_abs, ring, z); }
Integer inverse(const IntegerRing& ring, const Integer& z) {
  return in_ring(lp_integer_inv, ring, z);
}
Integer add(const IntegerRing& ring, const Integer& lhs, const Integer& rhs) {
  return in_ring(lp_integer_add, ring, lhs, rhs);
}
Integer sub(const IntegerRing& ring, const Integer& lhs, const Integer& rhs) {
  return in_ring(lp_integer_sub, ring, lhs, rhs);
}
Integer mul(const IntegerRing& ring, const Integer& lhs, const Integer& rhs) {
  return in_ring(lp_integer_mul, ring, lhs, rhs);
}
Integer mul(const IntegerRing& ring, const Integer& lhs, long rhs) {
  return in_ring(lp_integer_mul_int, ring, lhs, rhs);
}
Integer mul(const IntegerRing& ring, long lhs, const Integer& rhs) { return mul(ring, rhs, lhs); }
Integer mul_pow2(const IntegerRing& ring, const Integer& z, unsigned exponent) {
  return in_ring(lp_integer_mul_pow2, ring, z, exponent);
}
Integer pow(const IntegerRing& ring, const Integer& base, unsigned exponent) {
  return in_ring(lp_integer_pow, ring, base, exponent);
}
Integer div_exact(const IntegerRing& ring, const Integer& dividend, const Integer& divisor) {
  return in_ring(lp_integer_div_exact, ring, dividend, divisor);
}

Integer& increment(const IntegerRing& ring, Integer& z) { return update(lp_integer_inc, ring, z); }
Integer& decrement(const IntegerRing& ring, Integer& z) { return update(lp_integer_dec, ring, z); }
Integer& add_assign(const IntegerRing& ring, Integer& lhs, const Integer& rhs) {
  return update(lp_integer_add, ring, lhs, lhs, rhs);
}
Integer& sub_assign(const IntegerRing& ring, Integer& lhs, const Integer& rhs) {
  return update(lp_integer_sub, ring, lhs, lhs, rhs);
}
Integer& mul_assign(const IntegerRing& ring, Integer& lhs, const Integer& rhs) {
  return update(lp_integer_mul, ring, lhs, lhs, rhs);
}
Integer& mul_assign(const IntegerRing& ring, Integer& lhs, long rhs) {
  return update(lp_integer_mul_int, ring, lhs, lhs, rhs);
}
Integer& add_mul(const IntegerRing& ring, Integer& total, const Integer& a, const Integer& b) {
  return update(lp_integer_add_mul, ring, total, a, b);
}
Integer& add_mul(const IntegerRing& ring, Integer& total, const Integer& a, int b) {
  return update(lp_integer_add_mul_int, ring, total, a, b);
}
Integer& sub_mul(const IntegerRing& ring, Integer& total, const Integer& a, const Integer& b) {
  return update(lp_integer_sub_mul, ring, total, a, b);
}

}  // namespace poly
