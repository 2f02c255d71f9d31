use super::handle::lpx_ideal_t;
use crate::capi::raw::*;

/// The distinct real solutions of an ideal, in a fixed order. Counting, filtering and boxes are cheap; exact points
/// need the minimal polynomial of each variable. It never changes, and it may outlive the ideal.
pub struct lpx_real_solutions_t {
    owner: lpx_ideal_t,
    solutions: crate::RealSolutions,
}

impl lpx_ideal_t {
    fn holding(&self, solutions: crate::RealSolutions) -> *mut lpx_real_solutions_t {
        boxed(lpx_real_solutions_t { owner: self.clone(), solutions })
    }
}

/// The real solutions of an ideal over the rationals that has finitely many complex ones, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_real_solutions(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_real_solutions_t,
    ideal: *const lpx_ideal_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(ideal.view().holding(ideal.view().ideal.real_solutions().or_raise())))
}

/// Frees them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_real_solutions_delete(solutions: *mut lpx_real_solutions_t) {
    entry!(solutions.delete())
}

/// How many there are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_real_solutions_size(solutions: *const lpx_real_solutions_t) -> usize {
    entry!(solutions.view().solutions.len())
}

/// False if they come from an unverified ideal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_real_solutions_are_proved(solutions: *const lpx_real_solutions_t) -> c_int {
    entry!(solutions.view().solutions.is_proved())
}

/// Those at which a polynomial in the ideal's variables meets a condition, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_real_solutions_filter(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_real_solutions_t,
    solutions: *const lpx_real_solutions_t,
    p: *const lp_polynomial_t,
    condition: lp_sign_condition_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let lpx_real_solutions_t { owner, solutions } = solutions.view();
        let kept = solutions.filter(&owner.context().polynomial(p.view()), sign_condition_of(condition));
        out.put(owner.holding(kept.or_raise()));
    })
}

/// Constructs the exact coordinates in `values`, for the caller to destruct: for each solution in turn, one for each
/// of the ideal's variables. `size` gets their number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_real_solutions_points(
    budget: *const lpx_budget_t,
    values: *mut lp_value_t,
    size: *mut usize,
    solutions: *const lpx_real_solutions_t,
) -> lpx_status_t {
    attempt!(budget, [size], {
        let lpx_real_solutions_t { owner, solutions } = solutions.view();
        let (points, variables) = (solutions.points().or_raise(), owner.ideal.variables());
        let reals = points.iter().flat_map(|point| variables.iter().filter_map(|x| point.get(x)));
        let coordinates: Vec<lp_value_t> = reals.cloned().map(Into::into).collect();
        values.put_all(size, coordinates.into_iter());
    })
}

/// Like `lpx_real_solutions_points`, but constructs closed intervals of width at most 2^-bits around the coordinates.
/// If the time runs out after the first boxes, which have up to 64 bits, the result is the best so far.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_real_solutions_boxes(
    budget: *const lpx_budget_t,
    sides: *mut lp_rational_interval_t,
    size: *mut usize,
    solutions: *const lpx_real_solutions_t,
    bits: c_uint,
) -> lpx_status_t {
    attempt!(budget, [size], {
        let boxes = solutions.view().solutions.boxes(bits).or_raise();
        let ratio = |q: rug::Rational| Ratio::new(q.numer().into(), q.denom().into());
        let side = |(lo, hi)| lp_rational_interval_t::from_core(span(ratio(lo), 0, ratio(hi), 0));
        sides.put_all(size, boxes.into_iter().flatten().map(side));
    })
}
