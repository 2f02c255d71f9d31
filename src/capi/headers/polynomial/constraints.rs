//! Signs, values, roots and constraints at an assignment.

use crate::capi::raw::*;
use crate::real::Condition;
use crate::sample::bound_inference::Ellipsoid;
use crate::sample::{self, Point, fourier_motzkin, residues};

/// The sign that stands for "a variable has no value".
const UNASSIGNED: c_int = -2;

impl lp_polynomial_t {
    #[inline]
    pub(crate) fn sign_if_assigned(&self, assignment: &lp_assignment_t) -> c_int {
        if let Some(sign) = self.algebra().quick_sign(self.poly(), assignment) {
            return sign;
        }
        let point = Point::new(self.poly(), None, assignment);
        if point.unassigned_count() > 0 {
            UNASSIGNED
        } else {
            self.algebra().sign(self.poly(), &point, assignment)
        }
    }

    #[inline]
    pub(crate) fn holds(&self, condition: Condition, assignment: &lp_assignment_t) -> bool {
        let (algebra, p) = (self.algebra(), self.poly());
        let in_full = || algebra.sign(p, &Point::new(p, None, assignment), assignment);
        condition.holds(algebra.quick_sign(p, assignment).unwrap_or_else(in_full))
    }

    pub(crate) fn value_at(&self, assignment: &lp_assignment_t) -> lp_value_t {
        lp_value_t::from_core(Value::Finite(self.algebra().value(self.poly(), assignment)))
    }

    #[inline]
    pub(crate) fn roots(&self, assignment: &lp_assignment_t) -> smallvec::SmallVec<[lp_value_t; 2]> {
        self.section(assignment)
            .roots
            .into_iter()
            .map(|root| lp_value_t::from_core(Value::Finite(root)))
            .collect()
    }

    #[inline]
    pub(crate) fn feasible_set(
        &self,
        condition: Condition,
        assignment: &lp_assignment_t,
    ) -> lp_feasibility_set_t {
        let mut set = lp_feasibility_set_t::EMPTY;
        self.section(assignment)
            .feasible_intervals(condition, |interval| set.push(Mirror::from_core(interval)));
        set
    }

    #[inline]
    pub(crate) fn root_feasible_set(
        &self,
        index: usize,
        condition: Condition,
        negated: bool,
        assignment: &lp_assignment_t,
    ) -> lp_feasibility_set_t {
        let mut set = lp_feasibility_set_t::EMPTY;
        self.section(assignment).root_feasible_intervals(index, condition, negated, |interval| {
            set.push(Mirror::from_core(interval))
        });
        set
    }

    #[inline]
    pub(crate) fn root_holds(
        &self,
        index: usize,
        condition: Condition,
        assignment: &lp_assignment_t,
    ) -> bool {
        let section = self.section(assignment);
        index < section.roots.len() && {
            let value = self.top().and_then(|top| sample::Assignment::value(assignment, top));
            let value = value.unwrap_or_else(|| invalid("the top variable has no value"));
            section.root_constraint_holds(index, condition, &value)
        }
    }

    #[inline(always)]
    pub(crate) fn residue_set(
        &self,
        condition: Condition,
        assignment: &lp_assignment_t,
    ) -> lp_feasibility_set_int_t {
        let set = self.algebra().residue_set(self.poly(), condition, assignment);
        lp_feasibility_set_int_t::new(self.context().public.K.clone(), set)
    }

    pub(crate) fn range(&self, intervals: &lp_interval_assignment_t) -> lp_interval_t {
        lp_interval_t::simplest(sample::range(self.poly(), self.context().order(), |var| {
            intervals.at(var as usize).load()
        }))
    }

    fn ellipsoid(&self, condition: Condition) -> Option<Ellipsoid> {
        Ellipsoid::implied_by(self.poly(), condition, self.context().require_integers().order())
    }
}

/// Its sign, -1, 0 or 1; or -2 if one of its variables has no value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_sgn(
    p: *const lp_polynomial_t,
    assignment: *const lp_assignment_t,
) -> c_int {
    entry!(p.view().sign_if_assigned(assignment.view()))
}

/// Its value, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_evaluate(
    p: *const lp_polynomial_t,
    assignment: *const lp_assignment_t,
) -> *mut lp_value_t {
    entry!(boxed(p.view().value_at(assignment.view())))
}

/// Its value in its ring, where all its variables have integer values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_evaluate_integer(
    p: *const lp_polynomial_t,
    assignment: *const lp_assignment_t,
    out: *mut lp_integer_t,
) {
    entry!(out.set(residues::value(p.view().poly(), p.view().context().ring(), assignment.view())))
}

/// An interval that holds all its values while the variables are in their intervals.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_interval_value(
    p: *const lp_polynomial_t,
    intervals: *const lp_interval_assignment_t,
    out: *mut lp_interval_t,
) {
    entry!(out.assign(p.view().range(intervals.view())))
}

/// Constructs its distinct real roots in its top variable, ascending, in an array with room for `deg p`
/// values. The caller destructs them. The other variables must have values; that of the top one is ignored.
/// If it vanishes identically there are no roots.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_roots_isolate(
    p: *const lp_polynomial_t,
    assignment: *const lp_assignment_t,
    roots: *mut lp_value_t,
    size: *mut usize,
) {
    entry!(roots.put_all(size, p.view().roots(assignment.view()).into_iter()))
}

/// Whether its sign meets the condition.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_constraint_evaluate(
    p: *const lp_polynomial_t,
    condition: lp_sign_condition_t,
    assignment: *const lp_assignment_t,
) -> c_int {
    entry!(p.view().holds(condition_of(condition, 0), assignment.view()))
}

/// Whether its sign meets the condition, or -1 unless the rational values alone make it a constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_constraint_evaluate_subs(
    p: *const lp_polynomial_t,
    condition: lp_sign_condition_t,
    assignment: *const lp_assignment_t,
) -> c_int {
    entry!({
        let point = Point::new(p.view().poly(), None, assignment.view());
        let sign = match p.view().context().ring() {
            Ring::Integers => sample::sign_by_rationals(p.view().poly(), &point),
            _ => Some(p.view().sign_if_assigned(assignment.view())).filter(|&sign| sign != UNASSIGNED),
        };
        sign.map_or(-1, |sign| c_int::from(condition_of(condition, 0).holds(sign)))
    })
}

/// Whether its value in its finite ring meets `== 0` or `!= 0`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_constraint_evaluate_Zp(
    p: *const lp_polynomial_t,
    condition: lp_sign_condition_t,
    assignment: *const lp_assignment_t,
) -> c_int {
    entry!(residues::holds(
        p.view().poly(),
        condition_of(condition, 0),
        p.view().context().ring(),
        assignment.view()
    ))
}

/// The values of its top variable at which its sign meets the condition, or if `negated` does not, for the
/// caller to delete. The other variables must have values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_constraint_get_feasible_set(
    p: *const lp_polynomial_t,
    condition: lp_sign_condition_t,
    negated: c_int,
    assignment: *const lp_assignment_t,
) -> *mut lp_feasibility_set_t {
    entry!(boxed(p.view().feasible_set(condition_of(condition, negated), assignment.view())))
}

/// Like `lp_polynomial_constraint_get_feasible_set`, over a prime field, for `== 0` or `!= 0`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_constraint_get_feasible_set_Zp(
    p: *const lp_polynomial_t,
    condition: lp_sign_condition_t,
    negated: c_int,
    assignment: *const lp_assignment_t,
) -> *mut lp_feasibility_set_int_t {
    entry!(boxed(p.view().residue_set(condition_of(condition, negated), assignment.view())))
}

/// Whether it has a root with this index, counted from 0, and its top variable less that root meets the
/// condition.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_root_constraint_evaluate(
    p: *const lp_polynomial_t,
    index: usize,
    condition: lp_sign_condition_t,
    assignment: *const lp_assignment_t,
) -> c_int {
    entry!(p.view().root_holds(index, condition_of(condition, 0), assignment.view()))
}

/// The values of its top variable at which `lp_polynomial_root_constraint_evaluate` is true, or if
/// `negated` false, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_root_constraint_get_feasible_set(
    p: *const lp_polynomial_t,
    index: usize,
    condition: lp_sign_condition_t,
    negated: c_int,
    assignment: *const lp_assignment_t,
) -> *mut lp_feasibility_set_t {
    entry!(boxed(p.view().root_feasible_set(
        index,
        condition_of(condition, 0),
        negated != 0,
        assignment.view()
    )))
}

/// If the constraint confines its variables to an ellipsoid with axes along them, sets their intervals and
/// returns 1, or returns -1 if it is empty. Otherwise returns 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_constraint_infer_bounds(
    p: *const lp_polynomial_t,
    condition: lp_sign_condition_t,
    negated: c_int,
    intervals: *mut lp_interval_assignment_t,
) -> c_int {
    entry!(match p.view().ellipsoid(condition_of(condition, negated)).map(|ellipsoid| ellipsoid.bounds()) {
        None => 0,
        Some(None) => -1,
        Some(Some(bounds)) => {
            bounds.into_iter().for_each(|(var, range)| {
                intervals.edit().insert(var, Mirror::from_core(range.map(Value::Finite)))
            });
            1
        }
    })
}

/// The quadratic whose roots are the bounds that `lp_polynomial_constraint_infer_bounds` finds for `x`, for
/// the caller to delete; NULL if it finds none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_constraint_explain_infer_bounds(
    p: *const lp_polynomial_t,
    condition: lp_sign_condition_t,
    negated: c_int,
    x: lp_variable_t,
) -> *mut lp_polynomial_t {
    entry!({
        let quadratic = p
            .view()
            .ellipsoid(condition_of(condition, negated))
            .and_then(|ellipsoid| ellipsoid.explain(var_of(x)));
        quadratic.map(|quadratic| boxed(p.view().sibling(quadratic)))
    })
}

/// One step of Fourier-Motzkin elimination. If both constraints are linear in their common top variable at
/// the assignment and bound it from opposite sides, stores a consequence that is free of it, appends the
/// polynomials whose signs that depends on, and returns 1. Otherwise changes nothing and returns 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_constraint_resolve_fm(
    p: *const lp_polynomial_t,
    p_condition: lp_sign_condition_t,
    q: *const lp_polynomial_t,
    q_condition: lp_sign_condition_t,
    assignment: *const lp_assignment_t,
    out: *mut lp_polynomial_t,
    out_condition: *mut lp_sign_condition_t,
    assumptions: *mut lp_polynomial_vector_t,
) -> c_int {
    entry!({
        let (p, mut assumed) = (p.view().copy(), Vec::new());
        let constraints =
            [(p.poly(), condition_of(p_condition, 0)), (p.partner(q.view()), condition_of(q_condition, 0))];
        let resolved = fourier_motzkin::resolve(
            constraints,
            p.context().require_integers().order(),
            assignment.view(),
            &mut assumed,
        );
        let succeeded = resolved.is_some();
        if let Some((resolvent, condition)) = resolved {
            store(out, p.sibling(resolvent));
            out_condition.put(condition_code(condition));
            if let Some(vector) = assumptions.as_mut() {
                vector.polys.append(&mut assumed);
            }
        }
        succeeded
    })
}
