/*
 * What ferropoly has beyond libpoly.
 *
 * A function that returns `lpx_status_t` never aborts on bad input, and stops when its budget is spent. The
 * budget may be NULL, for none. With any status but `LPX_DONE` the inputs are intact, the outputs are untouched
 * unless the function says otherwise, nothing has leaked, and `lpx_last_message` tells the cause. One that is
 * named after an `lp_` function gives the same results with the same ownership; what that one returns, this one
 * stores through `out`.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

#include "lpx/bounds.h"
#include "lpx/budget.h"
#include "lpx/cad.h"
#include "lpx/factor.h"
#include "lpx/formula.h"
#include "lpx/ideal.h"
#include "lpx/lazard.h"
#include "lpx/linear.h"
#include "lpx/polynomial.h"
#include "lpx/rcf.h"
#include "lpx/rcf_inspection.h"
#include "lpx/single_cell.h"
#include "lpx/smtlib.h"
#include "lpx/solver.h"
#include "lpx/text.h"
#include "lpx/tower.h"
#include "lpx/upolynomial.h"
#include "lpx/value.h"
