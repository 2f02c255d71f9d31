#include <functional>

#include "glue.h"

namespace poly {
namespace {

bool is_stored_in(const lp_assignment_t& assignment, const lp_value_t* value) {
  const std::less<const lp_value_t*> before;
  return !before(value, assignment.values) && before(value, assignment.values + assignment.size);
}

}  // namespace

Assignment::Assignment(const lp_variable_db_t& variables) {
  lp_assignment_construct(&raw_, &variables);
}
Assignment::Assignment(const Context& context) : Assignment(*context.get_variable_db()) {}

Assignment::Assignment(const Assignment& other) : Assignment(*other.raw_.var_db) {
  for (lp_variable_t id = 0; id < other.raw_.size; ++id) {
    const Variable x(id);
    if (other.has(x)) set(x, other.get(x));
  }
}

Assignment::Assignment(Assignment&& other) noexcept : Assignment(*other.raw_.var_db) {
  std::swap(raw_, other.raw_);
}

Assignment::~Assignment() { lp_assignment_destruct(&raw_); }

Assignment& Assignment::operator=(Assignment other) noexcept {
  std::swap(raw_, other.raw_);
  return *this;
}

bool Assignment::has(const Variable& x) const { return lp_assignment_is_set(&raw_, raw(x)); }

const Value& Assignment::get(const Variable& x) const {
  return view(lp_assignment_get_value(&raw_, raw(x)));
}

void Assignment::set(const Variable& x, const Value& value) {
  // In set(y, get(x)), making room for y may move the value of x.
  if (is_stored_in(raw_, raw(value))) return set(x, Value(value));
  lp_assignment_set_value(&raw_, raw(x), raw(value));
}

void Assignment::unset(const Variable& x) { lp_assignment_set_value(&raw_, raw(x), nullptr); }
void Assignment::clear() { *this = Assignment(*raw_.var_db); }

std::ostream& operator<<(std::ostream& out, const Assignment& assignment) {
  return stream_ptr(out, lp_assignment_to_string(raw(assignment)));
}

}  // namespace poly
