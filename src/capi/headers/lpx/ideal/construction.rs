use super::handle::lpx_ideal_t;
use crate::capi::raw::*;
use crate::{Ideal, MonomialOrder};

/// The ideal over the rationals if the ring of the context is the integers, and otherwise over that ring, which must be
/// a prime field. Its variables are those of the generators, with the top one largest, and its order is degrevlex.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_new(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_ideal_t,
    ctx: *const lp_polynomial_context_t,
    generators: *const *const lp_polynomial_t,
    size: usize,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let context = Context::of(ctx);
        let ideal = Ideal::new(context.api(), &context.polynomials(generators, size)).or_raise();
        out.put(boxed(lpx_ideal_t { context: Attached::new(ctx), ideal }));
    })
}

/// Frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_delete(ideal: *mut lpx_ideal_t) {
    entry!(ideal.delete())
}

/// The same generators in these variables, the largest first. They must include those of the generators.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_with_variables(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_ideal_t,
    ideal: *const lpx_ideal_t,
    variables: *const lp_variable_t,
    size: usize,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let view = ideal.view();
        out.put(view.sibling(view.ideal.with_variables(&view.variables(variables.items(size)))));
    })
}

/// The same ideal in the lexicographic order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_with_lex(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_ideal_t,
    ideal: *const lpx_ideal_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let view = ideal.view();
        out.put(view.sibling(view.ideal.with_order(MonomialOrder::Lex)));
    })
}

/// The same ideal in degrevlex on blocks of these sizes, one after the other. The variables that are left make a last
/// block, so no sizes at all mean degrevlex.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_with_blocks(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_ideal_t,
    ideal: *const lpx_ideal_t,
    sizes: *const usize,
    count: usize,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let view = ideal.view();
        let sizes = sizes.items(count).to_vec();
        let order = if count == 0 { MonomialOrder::DegRevLex } else { MonomialOrder::Blocks(sizes) };
        out.put(view.sibling(view.ideal.with_order(order)));
    })
}

/// The same ideal in the order by the weighted degree for each row in turn, and then degrevlex. The rows follow each
/// other in `weights`, each with one entry for each variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_with_weights(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_ideal_t,
    ideal: *const lpx_ideal_t,
    weights: *const c_uint,
    rows: usize,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let view = ideal.view();
        let width = view.ideal.variables().len();
        let weights =
            weights.items(rows.checked_mul(width).unwrap_or_else(|| invalid("there are too many rows")));
        let rows = weights.chunks(width.max(1)).map(<[_]>::to_vec).collect();
        out.put(view.sibling(view.ideal.with_order(MonomialOrder::Weights(rows))));
    })
}

/// The same ideal, but results over the rationals are taken from several primes without a proof, which can be far
/// faster. They are wrong if a prime of 31 bits is unlucky. All that is derived from it is unverified too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_unverified(ideal: *const lpx_ideal_t) -> *mut lpx_ideal_t {
    entry!(ideal.view().sibling(Ok(ideal.view().ideal.unverified())))
}

/// With more generators after its own. A basis that is known already is built upon. New variables become the
/// smallest.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_extended(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_ideal_t,
    ideal: *const lpx_ideal_t,
    generators: *const *const lp_polynomial_t,
    size: usize,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let view = ideal.view();
        out.put(view.sibling(view.ideal.extended(&view.context().polynomials(generators, size))));
    })
}

/// Its members that are free of these variables, as an ideal in the others, in degrevlex.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_eliminate(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_ideal_t,
    ideal: *const lpx_ideal_t,
    variables: *const lp_variable_t,
    size: usize,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let view = ideal.view();
        out.put(view.sibling(view.ideal.eliminate(&view.variables(variables.items(size)))));
    })
}

/// A larger ideal with the same real solutions, over the rationals and in any dimension. While the basis is built,
/// repeated factors are dropped, and so are those that surely have no real zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_real_core(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_ideal_t,
    ideal: *const lpx_ideal_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let view = ideal.view();
        out.put(view.sibling(view.ideal.real_core()));
    })
}
