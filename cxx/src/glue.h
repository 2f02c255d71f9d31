// The few shapes that a call into the C API takes.
#pragma once

#include <cstddef>
#include <cstdlib>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

#include "poly/polyxx.h"

namespace poly {
// Internal linkage keeps these out of the library's exported names.
namespace {

// An argument as the C API takes it.
template <typename Wrapper>
auto raw(Wrapper& object) -> decltype(object.get_internal()) {
  return object.get_internal();
}

template <typename Scalar>
typename std::enable_if<std::is_scalar<Scalar>::value, Scalar>::type raw(Scalar scalar) {
  return scalar;
}

// Calls function(result, arguments...).
template <typename Result, typename Function, typename... Arguments>
inline Result output_first(Function function, const Arguments&... arguments) {
  Result result;
  function(raw(result), raw(arguments)...);
  return result;
}

// Calls function(arguments..., result).
template <typename Result, typename Function, typename... Arguments>
inline Result output_last(Function function, const Arguments&... arguments) {
  Result result;
  function(raw(arguments)..., raw(result));
  return result;
}

// The wrapper that shares the layout of a C struct, in place.
template <typename CType>
auto view(const CType* object) -> decltype(*detail::cast_from(object)) {
  return *detail::cast_from(object);
}

// Takes over a constructed C struct, which the caller must not destruct afterwards.
template <typename Wrapper, typename CType>
Wrapper adopt(CType& object) {
  Wrapper* source = detail::cast_from(&object);
  Wrapper result(std::move(*source));
  source->~Wrapper();
  return result;
}

template <typename Wrapper, typename CType>
std::vector<Wrapper> adopt_all(CType* objects, std::size_t count) {
  std::vector<Wrapper> result;
  result.reserve(count);
  for (std::size_t i = 0; i < count; ++i) result.push_back(adopt<Wrapper>(objects[i]));
  return result;
}

struct Free {
  void operator()(void* memory) const { std::free(memory); }
};

// Owns memory that the C API took from malloc.
template <typename T>
using Malloced = std::unique_ptr<T, Free>;

// These two are never destroyed, so that the destructors of static objects may use them.
inline const Integer& integer_zero() {
  static const Integer* const zero = new Integer();
  return *zero;
}

inline const Integer& integer_one() {
  static const Integer* const one = new Integer(1);
  return *one;
}

}  // namespace
}  // namespace poly

// Defines the copy constructor, moves, destructor and swap of a class that holds its C struct as
// `raw_`. `prefix` starts the names of the struct's C functions, and `construct_cheaply` makes what
// a move leaves behind. The C API lets its public structs be moved bytewise.
#define POLYXX_DEFINE_LIFETIME(Class, prefix, construct_cheaply)                    \
  Class::Class(const Class& other) { prefix##_construct_copy(&raw_, &other.raw_); } \
  Class::Class(Class&& other) noexcept : raw_(other.raw_) {                         \
    construct_cheaply(&other.raw_);                                                 \
  }                                                                                 \
  Class::~Class() { prefix##_destruct(&raw_); }                                     \
  Class& Class::operator=(Class&& other) noexcept {                                 \
    swap(*this, other);                                                             \
    return *this;                                                                   \
  }                                                                                 \
  void swap(Class& lhs, Class& rhs) { std::swap(*raw(lhs), *raw(rhs)); }

// Defines copy assignment through a C function, which reuses the target's memory.
#define POLYXX_DEFINE_COPY_ASSIGNMENT(Class, assign) \
  Class& Class::operator=(const Class& other) {      \
    if (this != &other) assign(&raw_, &other.raw_);  \
    return *this;                                    \
  }
