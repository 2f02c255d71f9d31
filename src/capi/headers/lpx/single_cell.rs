//! Single cells and the explanation of conflicts, for authors of solvers.
//!
//! Cells follow the variable order of their context as it is at the call. They never fail, whatever vanishes at the
//! sample.

use crate::capi::raw::*;
use crate::{Assignment, CellBuilder, CellLevel, Constraint, Explanation, Polynomial, Variable};

/// Builds cells, and remembers their projections in at most 32 MiB. It keeps its context alive.
pub struct lpx_cell_builder_t {
    context: Attached<lp_polynomial_context_t>,
    builder: CellBuilder,
}

/// The `root` of a constraint on the sign of its polynomial.
pub const LPX_NO_ROOT: c_int = -1;

/// A condition on the sign of a polynomial, or on where its top variable lies beside one of its roots.
#[repr(C)]
pub struct lpx_constraint_t {
    pub polynomial: *mut lp_polynomial_t,
    pub condition: lp_sign_condition_t,
    /// `LPX_NO_ROOT`, or the index of a root from 0, as for `lp_polynomial_root_constraint_evaluate`.
    pub root: c_int,
    pub is_negated: c_int,
}

/// The range of one variable in a cell, over the ranges of the lower ones.
#[repr(C)]
pub struct lpx_level_t {
    pub variable: lp_variable_t,
    /// The number of bounds: 1 for a section, and from 0 to 2 for a sector.
    pub size: usize,
    /// Root constraints on irreducible polynomials: `LP_SGN_EQ_0` for a section; `LP_SGN_GT_0` for a lower bound, and
    /// after it `LP_SGN_LT_0` for an upper one.
    pub bounds: [lpx_constraint_t; 2],
}

impl lpx_constraint_t {
    const NONE: lpx_constraint_t =
        lpx_constraint_t { polynomial: std::ptr::null_mut(), condition: 0, root: LPX_NO_ROOT, is_negated: 0 };

    fn exported(constraint: Constraint, context: &Context) -> lpx_constraint_t {
        lpx_constraint_t {
            polynomial: boxed(context.export(&constraint.polynomial)),
            condition: condition_code(constraint.condition.into()),
            root: constraint.root.map_or(LPX_NO_ROOT, |index| index as c_int),
            is_negated: constraint.is_negated.into(),
        }
    }

    unsafe fn imported(&self, context: &Context) -> Constraint {
        require(self.root >= LPX_NO_ROOT, "the index of a root is negative");
        // SAFETY: it points to a polynomial.
        let polynomial = context.polynomial(unsafe { self.polynomial.view() });
        let sign = Constraint::sign(polynomial, sign_condition_of(self.condition));
        Constraint { root: usize::try_from(self.root).ok(), is_negated: self.is_negated != 0, ..sign }
    }
}

impl lpx_level_t {
    fn exported(level: CellLevel, context: &Context) -> lpx_level_t {
        let mut bounds = level.constraints().into_iter();
        lpx_level_t {
            variable: level.variable.index(),
            size: bounds.len(),
            bounds: [(); 2].map(|()| {
                bounds
                    .next()
                    .map_or(lpx_constraint_t::NONE, |bound| lpx_constraint_t::exported(bound, context))
            }),
        }
    }
}

impl lpx_cell_builder_t {
    fn parts(&mut self) -> (&Context, &mut CellBuilder) {
        // SAFETY: it keeps its context alive.
        let context = unsafe { Context::of(self.context.pointer()) };
        // This brings the order up to date.
        context.api();
        (context, &mut self.builder)
    }
}

fn sample<'a>(
    context: &Context,
    values: &lp_assignment_t,
    polynomials: impl Iterator<Item = &'a Polynomial>,
) -> Assignment {
    context.assignment(
        values,
        polynomials.flat_map(|p| p.poly.vars()).map(|var| context.api().wrap_variable(var)),
    )
}

/// The arguments of an explanation.
unsafe fn conflict(
    context: &Context,
    constraints: &[lpx_constraint_t],
    x: lp_variable_t,
    values: &lp_assignment_t,
) -> (Vec<Constraint>, Variable, Assignment) {
    // SAFETY: each has a polynomial.
    let constraints: Vec<_> =
        constraints.iter().map(|constraint| unsafe { constraint.imported(context) }).collect();
    let point = sample(context, values, constraints.iter().map(|constraint| &constraint.polynomial));
    (constraints, context.variable(x), point)
}

fn parts<Part>(explanation: Option<Explanation<Part>>) -> (Vec<usize>, Vec<Part>) {
    explanation.map(|found| (found.core, found.region)).unwrap_or_default()
}

/// A builder that makes its cells as large as it can, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_cell_builder_new(
    ctx: *const lp_polynomial_context_t,
) -> *mut lpx_cell_builder_t {
    entry!(boxed(lpx_cell_builder_t {
        context: Attached::new(ctx),
        builder: CellBuilder::new(Context::of(ctx).api())
    }))
}

/// Frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_cell_builder_delete(builder: *mut lpx_cell_builder_t) {
    entry!(builder.delete())
}

/// Lets the next `count` costly bounds give way to rational ones inside them, which makes cells smaller and
/// projections cheaper. Each is a new polynomial, so a search is sure to end only if it stops renewing the count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_cell_builder_allow_simple_bounds(builder: *mut lpx_cell_builder_t, count: u64) {
    entry!(builder.edit().builder.allow_simple_bounds(count))
}

/// A connected set around the sample on which each polynomial has one sign: a level for each of their variables,
/// from the lowest up, for `lpx_levels_delete`. All those variables must have values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_cell_builder_cell(
    budget: *const lpx_budget_t,
    levels: *mut *mut lpx_level_t,
    size: *mut usize,
    builder: *mut lpx_cell_builder_t,
    polynomials: *const *const lp_polynomial_t,
    count: usize,
    assignment: *const lp_assignment_t,
) -> lpx_status_t {
    attempt!(budget, [levels, size, builder], {
        let (context, builder) = builder.edit().parts();
        let polynomials = context.polynomials(polynomials, count);
        let cell =
            builder.cell(&polynomials, &sample(context, assignment.view(), polynomials.iter())).or_raise();
        levels.put_array(size, cell.into_iter().map(|level| lpx_level_t::exported(level, context)));
    })
}

/// If the constraints leave no value for `x` over the sample: the ascending indices of a few that leave none, and a
/// cell over which that stays so, for `lpx_levels_delete`. If they leave one, both sizes are 0. Their other variables
/// must be lower than `x`, and must have values. `core` has room for `count` indices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_cell_builder_explain(
    budget: *const lpx_budget_t,
    core: *mut usize,
    core_size: *mut usize,
    levels: *mut *mut lpx_level_t,
    size: *mut usize,
    builder: *mut lpx_cell_builder_t,
    constraints: *const lpx_constraint_t,
    count: usize,
    x: lp_variable_t,
    assignment: *const lp_assignment_t,
) -> lpx_status_t {
    attempt!(budget, [core, core_size, levels, size, builder], {
        let (context, builder) = builder.edit().parts();
        let (constraints, variable, point) =
            conflict(context, constraints.items(count), x, assignment.view());
        let (indices, cell) = parts(builder.explain(&constraints, &variable, &point).or_raise());
        core.put_all(core_size, indices.into_iter());
        levels.put_array(size, cell.into_iter().map(|level| lpx_level_t::exported(level, context)));
    })
}

/// Like `lpx_cell_builder_explain`, with the region as constraints for `lpx_constraints_delete`, which need not make
/// a cell. Up to degree 2 in `x` they are sign conditions after one step of projection, which costs less and covers
/// more.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_cell_builder_explain_by_signs(
    budget: *const lpx_budget_t,
    core: *mut usize,
    core_size: *mut usize,
    region: *mut *mut lpx_constraint_t,
    size: *mut usize,
    builder: *mut lpx_cell_builder_t,
    constraints: *const lpx_constraint_t,
    count: usize,
    x: lp_variable_t,
    assignment: *const lp_assignment_t,
) -> lpx_status_t {
    attempt!(budget, [core, core_size, region, size, builder], {
        let (context, builder) = builder.edit().parts();
        let (constraints, variable, point) =
            conflict(context, constraints.items(count), x, assignment.view());
        let (indices, found) = parts(builder.explain_by_signs(&constraints, &variable, &point).or_raise());
        core.put_all(core_size, indices.into_iter());
        region.put_array(
            size,
            found.into_iter().map(|constraint| lpx_constraint_t::exported(constraint, context)),
        );
    })
}

/// Frees levels with their polynomials.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_levels_delete(levels: *mut lpx_level_t, size: usize) {
    entry!({
        for level in levels.items(size) {
            level.bounds[..level.size].iter().for_each(|bound| bound.polynomial.delete());
        }
        free_array(levels, 0);
    })
}

/// Frees constraints that the library made, with their polynomials.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_constraints_delete(constraints: *mut lpx_constraint_t, size: usize) {
    entry!({
        constraints.items(size).iter().for_each(|constraint| constraint.polynomial.delete());
        free_array(constraints, 0);
    })
}
