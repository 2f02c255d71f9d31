#include "comparisons.h"

namespace poly {

// Not in a header, but libpoly exports it.
void int_ring_deleter(lp_int_ring_t* ring) { lp_int_ring_detach(ring); }

// lp_Z is the null pointer, so Z reads the same before its constructor and after its destructor.
IntegerRing IntegerRing::Z;

IntegerRing::IntegerRing() = default;
IntegerRing::IntegerRing(const Integer& modulus, bool is_prime)
    : ring_(lp_int_ring_create(raw(modulus), is_prime), int_ring_deleter) {}
IntegerRing::~IntegerRing() = default;

POLYXX_DEFINE_EQUALITY(const IntegerRing&, const IntegerRing&,
                       lp_int_ring_equal(raw(lhs), raw(rhs)) != 0, true)

std::ostream& operator<<(std::ostream& out, const IntegerRing& ring) {
  return stream_ptr(out, lp_int_ring_to_string(raw(ring)));
}

}  // namespace poly
