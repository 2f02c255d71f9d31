#pragma once

#include "../polynomial_context.h"
#include "../variable_db.h"
#include "../variable_order.h"
#include "utils.h"

namespace poly {

/**
 * The variables of a family of polynomials, and their order.
 *
 * Copies share both. Keep one alive for as long as a polynomial uses it.
 */
class Context {
 public:
  /** The context of whatever is made without one. Thread-safe, and never destroyed. */
  static const Context& get_context();

  /** A new context over the integers. */
  Context();
  /** Takes a reference of its own to `context`. */
  explicit Context(lp_polynomial_context_t* context);
  Context(const Context& other);
  Context& operator=(const Context&) = delete;
  ~Context();

  POLYXX_EXPORTED_INLINE lp_variable_db_t* get_variable_db() const { return variables_.get(); }
  /** Change the order only while no other thread uses the context. */
  POLYXX_EXPORTED_INLINE lp_variable_order_t* get_variable_order() const { return order_.get(); }
  POLYXX_EXPORTED_INLINE lp_polynomial_context_t* get_polynomial_context() const {
    return context_.get();
  }

 private:
  deleting_unique_ptr<lp_variable_db_t> variables_;
  deleting_unique_ptr<lp_variable_order_t> order_;
  deleting_unique_ptr<lp_polynomial_context_t> context_;
};

}  // namespace poly
