use super::handle::lpx_ideal_t;
use crate::capi::raw::*;

const NO_MEMBER: &str = "the polynomial is not a member of the ideal";

/// Whether its results are proved: always, but for an unverified ideal over the rationals.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_is_proved(ideal: *const lpx_ideal_t) -> c_int {
    entry!(ideal.view().ideal.is_proved())
}

/// The number of its variables. Unless `out` is NULL, it stores them there, the largest first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_variables(ideal: *const lpx_ideal_t, out: *mut lp_variable_t) -> usize {
    entry!({
        let variables = ideal.view().ideal.variables();
        if !out.is_null() {
            variables.iter().enumerate().for_each(|(i, variable)| out.add(i).put(variable.index()));
        }
        variables.len()
    })
}

/// Its generators, in the order in which they were given.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_generators(ideal: *const lpx_ideal_t) -> *mut lp_polynomial_vector_t {
    entry!(ideal.view().vector(ideal.view().ideal.generators()))
}

/// The reduced Gröbner basis, by ascending leading monomial. Its elements are monic, or over the rationals primitive
/// with a positive leading coefficient.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_basis(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_polynomial_vector_t,
    ideal: *const lpx_ideal_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let view = ideal.view();
        out.put(view.vector(view.ideal.basis().or_raise().polynomials()));
    })
}

/// The leading monomial of each element of the basis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_leading_monomials(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_polynomial_vector_t,
    ideal: *const lpx_ideal_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let view = ideal.view();
        out.put(view.vector(view.ideal.basis().or_raise().leading_monomials()));
    })
}

/// The dimension of its solutions in the algebraic closure, or -1 if there are none, as then 1 is a member.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_dimension(
    budget: *const lpx_budget_t,
    out: *mut c_long,
    ideal: *const lpx_ideal_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        out.put(ideal.view().ideal.dimension().or_raise().map_or(-1, |dimension| dimension as c_long));
    })
}

/// Assigns the degree of its variety. In dimension 0 that is the number of solutions in the algebraic closure, with
/// their multiplicities.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_degree(
    budget: *const lpx_budget_t,
    out: *mut lp_integer_t,
    ideal: *const lpx_ideal_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.set(ideal.view().ideal.degree().or_raise().into()))
}

/// The remainder of `p` by the basis: it stores a new numerator, and assigns the positive denominator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_normal_form(
    budget: *const lpx_budget_t,
    numerator: *mut *mut lp_polynomial_t,
    denominator: *mut lp_integer_t,
    ideal: *const lpx_ideal_t,
    p: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(budget, [numerator, denominator], {
        let view = ideal.view();
        let form = view.ideal.normal_form(&view.context().polynomial(p.view())).or_raise();
        numerator.put(boxed(view.context().export(&form.0)));
        denominator.set(form.1.into());
    })
}

/// Whether `p` is a member.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_contains(
    budget: *const lpx_budget_t,
    out: *mut c_int,
    ideal: *const lpx_ideal_t,
    p: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let view = ideal.view();
        out.put(view.ideal.contains(&view.context().polynomial(p.view())).or_raise().into());
    })
}

/// The ascending indices of generators that suffice for a member; any other `p` is an invalid argument. For 1 they are
/// an unsatisfiable core. `indices` has room for one index for each generator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_core(
    budget: *const lpx_budget_t,
    indices: *mut usize,
    size: *mut usize,
    ideal: *const lpx_ideal_t,
    p: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(budget, [size], {
        let view = ideal.view();
        let core = view.ideal.core(&view.context().polynomial(p.view())).or_raise();
        indices.put_all(size, core.unwrap_or_else(|| invalid(NO_MEMBER)).into_iter());
    })
}

/// For a member, one cofactor for each generator; any other `p` is an invalid argument. It assigns `denominator`, which
/// times `p` is the sum of each cofactor times its generator. This can cost far more than the basis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_cofactors(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_polynomial_vector_t,
    denominator: *mut lp_integer_t,
    ideal: *const lpx_ideal_t,
    p: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out, denominator], {
        let view = ideal.view();
        let found = view.ideal.cofactors(&view.context().polynomial(p.view())).or_raise();
        let combination = found.unwrap_or_else(|| invalid(NO_MEMBER));
        out.put(view.vector(combination.cofactors));
        denominator.set(combination.denominator.into());
    })
}
