/* Every header of the C API. */
#pragma once

#include <stdio.h>

#include <poly/algebraic_number.h>
#include <poly/assignment.h>
#include <poly/dyadic_interval.h>
#include <poly/dyadic_rational.h>
#include <poly/feasibility_set.h>
#include <poly/feasibility_set_int.h>
#include <poly/integer.h>
#include <poly/interval.h>
#include <poly/lpx.h>
#include <poly/monomial.h>
#include <poly/output_language.h>
#include <poly/poly.h>
#include <poly/polynomial.h>
#include <poly/polynomial_context.h>
#include <poly/polynomial_hash_set.h>
#include <poly/polynomial_heap.h>
#include <poly/polynomial_vector.h>
#include <poly/rational.h>
#include <poly/rational_interval.h>
#include <poly/sign_condition.h>
#include <poly/upolynomial.h>
#include <poly/upolynomial_factors.h>
#include <poly/value.h>
#include <poly/variable_db.h>
#include <poly/variable_list.h>
#include <poly/variable_order.h>
#include <poly/version.h>
