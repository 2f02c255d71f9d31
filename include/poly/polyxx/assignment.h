#pragma once

#include <iosfwd>

#include "../assignment.h"
#include "context.h"
#include "value.h"
#include "variable.h"

namespace poly {

/** Values for some of the variables of a context. */
class Assignment {
 public:
  Assignment() : Assignment(Context::get_context()) {}
  Assignment(const Context& context);

  Assignment(const Assignment& other);
  Assignment(Assignment&& other) noexcept;
  ~Assignment();
  Assignment& operator=(Assignment other) noexcept;

  bool has(const Variable& x) const;
  /** A view that lasts until the next change. It is none if `x` has no value. */
  const Value& get(const Variable& x) const;
  void set(const Variable& x, const Value& value);
  void unset(const Variable& x);
  void clear();

  POLYXX_GET_INTERNAL(lp_assignment_t, &raw_)

 private:
  explicit Assignment(const lp_variable_db_t& variables);

  lp_assignment_t raw_;
};

std::ostream& operator<<(std::ostream& out, const Assignment& assignment);

}  // namespace poly
