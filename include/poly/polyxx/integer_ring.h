#pragma once

#include <iosfwd>

#include "../integer.h"
#include "utils.h"

namespace poly {

class Integer;

/** The integers, or the integers modulo m with the residues nearest to zero. */
class IntegerRing {
 public:
  /** The integers. Usable during static initialisation and destruction. */
  static IntegerRing Z;

  /** The integers modulo `modulus`. The caller vouches for `is_prime`. */
  IntegerRing(const Integer& modulus, bool is_prime);
  IntegerRing(IntegerRing&&) = default;
  IntegerRing& operator=(IntegerRing&&) = default;
  ~IntegerRing();

  POLYXX_GET_INTERNAL(lp_int_ring_t, ring_.get())

 private:
  IntegerRing();

  deleting_unique_ptr<lp_int_ring_t> ring_;
};

bool operator==(const IntegerRing& lhs, const IntegerRing& rhs);
bool operator!=(const IntegerRing& lhs, const IntegerRing& rhs);
std::ostream& operator<<(std::ostream& out, const IntegerRing& ring);

}  // namespace poly
