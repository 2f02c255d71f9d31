#pragma once

#include <iosfwd>

#include "../variable_db.h"
#include "context.h"

namespace poly {

/** The id of a variable. It does not remember its context. */
class Variable {
 public:
  /** The null variable. */
  Variable();
  explicit Variable(lp_variable_t id);
  /** A new variable, even if the name is in use. */
  explicit Variable(const Context& context, const char* name);
  /** A new variable of the default context. */
  explicit Variable(const char* name);

  POLYXX_EXPORTED_INLINE lp_variable_t get_internal() const { return id_; }

 private:
  lp_variable_t id_;
};

namespace detail {

/** What stream_variable() returns. */
struct variable_printer {
  const lp_variable_db_t* var_db;
  lp_variable_t var;
};

std::ostream& operator<<(std::ostream& out, const variable_printer& printer);

}  // namespace detail

/** `out << stream_variable(context, x)` writes the name, or `<null>`, or `<variable ID>`. */
detail::variable_printer stream_variable(const Context& context, const Variable& x);
/** As stream_variable() in the default context. */
std::ostream& operator<<(std::ostream& out, const Variable& x);

// By id, whatever the order of the context.
POLYXX_COMPARISONS(const Variable&, const Variable&);

}  // namespace poly
