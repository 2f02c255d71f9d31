/** Declarations that the classes have in common. Not for use outside these headers. */
#pragma once

/** Marks an inline member that the library also exports, for programs built against libpoly. */
#ifndef POLYXX_EXPORTED_INLINE
#define POLYXX_EXPORTED_INLINE
#endif

/** Defines get_internal(), which lends the wrapped object to the C API. */
#define POLYXX_GET_INTERNAL(CType, pointer)                        \
  POLYXX_EXPORTED_INLINE CType* get_internal() { return pointer; } \
  POLYXX_EXPORTED_INLINE const CType* get_internal() const { return pointer; }

/** Defines detail::name(), which views a From as a To of the same layout. */
#define POLYXX_CAST(name, From, To)                                                     \
  namespace detail {                                                                    \
  inline To* name(From* from) { return reinterpret_cast<To*>(from); }                   \
  inline const To* name(const From* from) { return reinterpret_cast<const To*>(from); } \
  }                                                                                     \
  static_assert(sizeof(From) == sizeof(To), #From " must have the layout of " #To)

/** Defines detail::cast_to() and detail::cast_from() between a class and the struct it wraps. */
#define POLYXX_SAME_LAYOUT(Class, CType) \
  POLYXX_CAST(cast_to, Class, CType);    \
  POLYXX_CAST(cast_from, CType, Class)

/** Defines detail::cast_to_gmp() and detail::cast_from() between a class and that of gmpxx. */
#define POLYXX_SAME_LAYOUT_AS_GMP(Class, GmpClass) \
  POLYXX_CAST(cast_to_gmp, Class, GmpClass);       \
  POLYXX_CAST(cast_from, GmpClass, Class)

/** Declares ==, !=, <, <=, > and >=. */
#define POLYXX_COMPARISONS(Left, Right) \
  bool operator==(Left lhs, Right rhs); \
  bool operator!=(Left lhs, Right rhs); \
  bool operator<(Left lhs, Right rhs);  \
  bool operator<=(Left lhs, Right rhs); \
  bool operator>(Left lhs, Right rhs);  \
  bool operator>=(Left lhs, Right rhs)

/** Declares the six comparisons with the operands in either order. */
#define POLYXX_MIXED_COMPARISONS(One, Other) \
  POLYXX_COMPARISONS(One, Other);            \
  POLYXX_COMPARISONS(Other, One)
