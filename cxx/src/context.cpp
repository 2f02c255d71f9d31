#include "glue.h"

namespace poly {

const Context& Context::get_context() {
  // Made once, by whichever thread comes first. It is never destroyed, because static objects and
  // detached threads may still use it while the process exits.
  static const Context* const shared = new Context();
  return *shared;
}

Context::Context()
    : variables_(lp_variable_db_new(), lp_variable_db_detach),
      order_(lp_variable_order_new(), lp_variable_order_detach),
      context_(lp_polynomial_context_new(lp_Z, variables_.get(), order_.get()),
               lp_polynomial_context_detach) {}

Context::Context(lp_polynomial_context_t* context)
    : variables_(context->var_db, lp_variable_db_detach),
      order_(context->var_order, lp_variable_order_detach),
      context_(context, lp_polynomial_context_detach) {
  lp_variable_db_attach(variables_.get());
  lp_variable_order_attach(order_.get());
  lp_polynomial_context_attach(context_.get());
}

Context::Context(const Context& other) : Context(other.context_.get()) {}
Context::~Context() = default;

}  // namespace poly
