#include <ostream>

#include "comparisons.h"

namespace poly {

Variable::Variable() : id_(lp_variable_null) {}
Variable::Variable(lp_variable_t id) : id_(id) {}
Variable::Variable(const Context& context, const char* name)
    : id_(lp_variable_db_new_variable(context.get_variable_db(), name)) {}
Variable::Variable(const char* name) : Variable(Context::get_context(), name) {}

std::ostream& detail::operator<<(std::ostream& out, const variable_printer& printer) {
  if (printer.var == lp_variable_null) return out << "<null>";
  const bool is_known = lp_variable_db_is_valid(printer.var_db, printer.var);
  const char* name = is_known ? lp_variable_db_get_name(printer.var_db, printer.var) : nullptr;
  return name ? out << name : out << "<variable " << printer.var << '>';
}

detail::variable_printer stream_variable(const Context& context, const Variable& x) {
  return {context.get_variable_db(), raw(x)};
}

std::ostream& operator<<(std::ostream& out, const Variable& x) {
  return out << stream_variable(Context::get_context(), x);
}

POLYXX_DEFINE_ALL_SIX(const Variable&, const Variable&, raw(lhs), raw(rhs))

}  // namespace poly
