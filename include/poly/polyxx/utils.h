/** Ownership of what the C API allocates. */
#pragma once

#include <functional>
#include <iosfwd>
#include <memory>

#include "macros.h"

namespace poly {

/** The owner of a C object. Its size is part of the binary interface. */
template <typename T>
using deleting_unique_ptr = std::unique_ptr<T, std::function<void(T*)>>;

/** Writes a string that came from malloc, and frees it. */
std::ostream& stream_ptr(std::ostream& out, char* text);

}  // namespace poly
