#pragma once

#include <vector>

#include "../variable_list.h"
#include "polynomial.h"

namespace poly {

/** Gathers the variables of the polynomials that it is called on. */
class VariableCollector {
 public:
  VariableCollector();
  VariableCollector(const VariableCollector& other);
  ~VariableCollector();
  VariableCollector& operator=(VariableCollector other) noexcept;

  void operator()(const Polynomial& p);
  /** Each variable once, in the order they were met. */
  std::vector<Variable> get_variables() const;

 private:
  lp_variable_list_t seen_;
};

}  // namespace poly
