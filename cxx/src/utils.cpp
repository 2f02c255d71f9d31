#include <ostream>

#include "glue.h"

namespace poly {

std::ostream& stream_ptr(std::ostream& out, char* text) {
  const Malloced<char> owner(text);
  return out << text;
}

}  // namespace poly
