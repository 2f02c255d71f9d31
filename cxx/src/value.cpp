#include "comparisons.h"

namespace poly {

Value Value::minus_infty() { return Value(LP_VALUE_MINUS_INFINITY, nullptr); }
Value Value::plus_infty() { return Value(LP_VALUE_PLUS_INFINITY, nullptr); }

Value::Value() { lp_value_construct_none(&raw_); }
Value::Value(int value) : Value(long{value}) {}
Value::Value(long value) { lp_value_construct_int(&raw_, value); }
Value::Value(const Integer& value) : Value(LP_VALUE_INTEGER, raw(value)) {}
Value::Value(const DyadicRational& value) : Value(LP_VALUE_DYADIC_RATIONAL, raw(value)) {}
Value::Value(const Rational& value) : Value(LP_VALUE_RATIONAL, raw(value)) {}
Value::Value(const AlgebraicNumber& value) : Value(LP_VALUE_ALGEBRAIC, raw(value)) {}
Value::Value(const lp_value_t* value) { lp_value_construct_copy(&raw_, value); }
Value::Value(lp_value_type_t type, const void* number) { lp_value_construct(&raw_, type, number); }

POLYXX_DEFINE_LIFETIME(Value, lp_value, lp_value_construct_none)
POLYXX_DEFINE_COPY_ASSIGNMENT(Value, lp_value_assign)

std::ostream& operator<<(std::ostream& out, const Value& v) {
  return stream_ptr(out, lp_value_to_string(raw(v)));
}
std::size_t hash(const Value& v) { return lp_value_hash(raw(v)); }
double to_double(const Value& v) { return lp_value_to_double(raw(v)); }

bool is_none(const Value& v) { return raw(v)->type == LP_VALUE_NONE; }
bool is_integer(const Value& v) { return raw(v)->type == LP_VALUE_INTEGER; }
bool is_dyadic_rational(const Value& v) { return raw(v)->type == LP_VALUE_DYADIC_RATIONAL; }
bool is_rational(const Value& v) { return raw(v)->type == LP_VALUE_RATIONAL; }
bool is_algebraic_number(const Value& v) { return raw(v)->type == LP_VALUE_ALGEBRAIC; }
bool is_minus_infinity(const Value& v) { return raw(v)->type == LP_VALUE_MINUS_INFINITY; }
bool is_plus_infinity(const Value& v) { return raw(v)->type == LP_VALUE_PLUS_INFINITY; }

const Integer& as_integer(const Value& v) { return view(&raw(v)->value.z); }
const DyadicRational& as_dyadic_rational(const Value& v) { return view(&raw(v)->value.dy_q); }
const Rational& as_rational(const Value& v) { return view(&raw(v)->value.q); }
const AlgebraicNumber& as_algebraic_number(const Value& v) { return view(&raw(v)->value.a); }

bool represents_integer(const Value& v) { return lp_value_is_integer(raw(v)); }
bool represents_rational(const Value& v) { return lp_value_is_rational(raw(v)); }

Integer get_integer(const Value& v) { return numerator(v); }
Rational get_rational(const Value& v) { return output_last<Rational>(lp_value_get_rational, v); }
Integer numerator(const Value& v) { return output_last<Integer>(lp_value_get_num, v); }
Integer denominator(const Value& v) { return output_last<Integer>(lp_value_get_den, v); }

int sgn(const Value& v) { return lp_value_sgn(raw(v)); }
Integer floor(const Value& v) { return output_last<Integer>(lp_value_floor, v); }
Integer ceil(const Value& v) { return output_last<Integer>(lp_value_ceiling, v); }

POLYXX_DEFINE_COMPARISONS(const Value&, const Value&, lp_value_cmp)
POLYXX_DEFINE_MIXED_COMPARISONS(const Value&, const Rational&, lp_value_cmp_rational)

Value value_between(const Value& lower, bool lower_strict, const Value& upper, bool upper_strict) {
  return value_between(raw(lower), lower_strict, raw(upper), upper_strict);
}
Value value_between(const lp_value_t* lower, bool lower_strict, const lp_value_t* upper,
                    bool upper_strict) {
  return output_last<Value>(lp_value_get_value_between, lower, lower_strict, upper, upper_strict);
}
int approximate_size(const Value& lower, const Value& upper) {
  return lp_value_get_distance_size_approx(raw(lower), raw(upper));
}

}  // namespace poly
