#include "glue.h"

namespace poly {

VariableCollector::VariableCollector() { lp_variable_list_construct(&seen_); }
VariableCollector::VariableCollector(const VariableCollector& other) : VariableCollector() {
  for (const Variable& x : other.get_variables()) lp_variable_list_push(&seen_, raw(x));
}
VariableCollector::~VariableCollector() { lp_variable_list_destruct(&seen_); }

VariableCollector& VariableCollector::operator=(VariableCollector other) noexcept {
  std::swap(seen_, other.seen_);
  return *this;
}

void VariableCollector::operator()(const Polynomial& p) {
  lp_polynomial_get_variables(raw(p), &seen_);
}

std::vector<Variable> VariableCollector::get_variables() const {
  return std::vector<Variable>(seen_.list, seen_.list + seen_.list_size);
}

}  // namespace poly
