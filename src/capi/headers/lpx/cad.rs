//! Sign tables, cylindrical algebraic decomposition, and the decision procedure.

use std::cmp::Ordering;
use std::sync::atomic::{self, AtomicPtr};

use super::formula::lpx_formula_t;
use crate::cad::{Cell, Decomposition, Progress, Projection, SignTable, Walk};
use crate::capi::raw::*;
use crate::mpoly::Poly;
use crate::{CadOptions, Decision};

/// A projection operator, with the way of lifting that it needs.
#[repr(C)]
#[allow(dead_code, reason = "only C constructs them")]
pub enum lpx_projection_t {
    /// It is complete, and the smallest.
    LPX_PROJECTION_LAZARD,
    /// Lifting gives `LPX_INVALID_ARGUMENT` if the polynomials are not well oriented.
    LPX_PROJECTION_MCCALLUM,
    /// It is complete, and large.
    LPX_PROJECTION_COLLINS,
}

/// Receives the phase (0 for projection, 1 for lifting), the numbers of projection factors and of cells so far, the
/// part of the phase that is done, and the caller's data. It may call the library, but not on the decomposition.
pub type lpx_progress_f = Option<
    unsafe extern "C" fn(is_lifting: c_int, factors: usize, cells: usize, fraction: f64, data: *mut c_void),
>;

/// How to decompose. NULL, or all zeros, means Lazard's projection and no reports.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct lpx_cad_options_t {
    /// An `lpx_projection_t`.
    pub projection: c_uint,
    pub progress: lpx_progress_f,
    pub data: *mut c_void,
}

/// The sign of a polynomial that a cell of a refutation does not settle.
pub const LPX_SIGN_UNKNOWN: c_int = 2;

/// A cell. It owns its arrays, and the caller only reads them.
#[repr(C)]
pub struct lpx_cell_t {
    /// The length of `index` and of `sample`. In a refutation it may be below the number of variables.
    pub size: usize,
    pub dimension: usize,
    /// Its place in each stack, from 1. Even places are sections.
    pub index: *mut usize,
    pub sample: *mut lp_value_t,
    /// The sign of each polynomial: -1, 0, 1, or in a refutation `LPX_SIGN_UNKNOWN`.
    pub signs: *mut c_int,
}

/// A decomposition, with a place in the sequence of its cells. It keeps its context alive.
pub struct lpx_cad_t {
    context: Attached<lp_polynomial_context_t>,
    cad: Decomposition,
    walk: Walk,
    options: lpx_cad_options_t,
}

impl Drop for lpx_cell_t {
    fn drop(&mut self) {
        // SAFETY: the arrays came from `array`. Integers need no destructing.
        unsafe {
            free_array(self.index, 0);
            free_array(self.sample, self.size);
            free_array(self.signs, 0);
        }
    }
}

/// Does all that can be stopped before it allocates for C.
fn exported(cells: Vec<Cell>) -> Vec<lpx_cell_t> {
    let export = |cell: Cell| {
        let dimension = cell.dimension();
        let sample: Vec<lp_value_t> =
            cell.sample.into_iter().map(|x| Mirror::from_core(Value::Finite(x))).collect();
        lpx_cell_t {
            size: sample.len(),
            dimension,
            index: array(cell.index),
            sample: array(sample),
            signs: array(cell.signs.into_iter().map(|sign| sign.unwrap_or(LPX_SIGN_UNKNOWN))),
        }
    };
    cells.into_iter().map(export).collect()
}

fn core_cell<Sign>(cell: crate::Cell<Sign>, settled: impl Fn(Sign) -> Option<Ordering>) -> Cell {
    let signs = cell.signs.into_iter().map(|sign| settled(sign).map(|sign| sign as c_int)).collect();
    Cell { index: cell.index, sample: cell.sample.into_iter().map(|x| x.0).collect(), signs }
}

/// The polynomials of an array, whose contexts must be compatible with `ctx`.
pub(super) unsafe fn polys_in(
    ctx: *const lp_polynomial_context_t,
    polys: *const *const lp_polynomial_t,
    size: usize,
) -> Vec<Poly> {
    let model = lp_polynomial_t::new(ctx, Poly::ZERO);
    // SAFETY: it is an array of that many pointers to polynomials.
    unsafe { polys.items(size).iter().map(|p| model.partner(p.view()).clone()).collect() }
}

impl lpx_cad_options_t {
    const DEFAULT: Self = lpx_cad_options_t { projection: 0, progress: None, data: std::ptr::null_mut() };

    fn observer(self) -> impl Fn(Progress) {
        move |now| {
            if let Some(function) = self.progress {
                // SAFETY: whoever gave the function vouched for it and for its data.
                unsafe { function(now.is_lifting.into(), now.factors, now.cells, now.fraction, self.data) }
            }
        }
    }

    fn projection(self) -> Projection {
        let projections = [Projection::Lazard, Projection::McCallum, Projection::Collins];
        *projections.get(self.projection as usize).unwrap_or_else(|| invalid("there is no such projection"))
    }

    fn to_api(self) -> CadOptions {
        // The options must be `Send`, but the function is called only on this thread.
        let (progress, data) = (self.progress, AtomicPtr::new(self.data));
        CadOptions::new().projection(self.projection()).progress(move |now| {
            Self { progress, data: data.load(atomic::Ordering::Relaxed), ..Self::DEFAULT }.observer()(now)
        })
    }

    fn project(self, polys: &[Poly], variables: &[lp_variable_t]) -> Decomposition {
        Decomposition::new(
            polys,
            variables.iter().map(|&x| var_of(x)).collect(),
            self.projection(),
            &self.observer(),
        )
    }
}

/// Destructs and frees an array of cells, or with size 1 a single cell. NULL will do for size 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_cells_delete(cells: *mut lpx_cell_t, size: usize) {
    entry!(free_array(cells, size))
}

/// The cells of the line of `x` on which the polynomials have constant signs, ascending, for the caller to delete.
/// All other variables must have values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_sign_table(
    budget: *const lpx_budget_t,
    cells: *mut *mut lpx_cell_t,
    size: *mut usize,
    ctx: *const lp_polynomial_context_t,
    polynomials: *const *const lp_polynomial_t,
    polynomial_count: usize,
    x: lp_variable_t,
    assignment: *const lp_assignment_t,
) -> lpx_status_t {
    attempt!(budget, [cells, size], {
        let (cache, polys) =
            (&Context::of(ctx).require_integers().cache, polys_in(ctx, polynomials, polynomial_count));
        cells.put_array(
            size,
            exported(SignTable::along(&polys, var_of(x), assignment.view(), cache).cells()).into_iter(),
        );
    })
}

/// Projects, and stores a decomposition on whose cells the polynomials have constant signs, for the caller to delete.
/// The variables go from the lowest, which is lifted first, up; the variable order plays no part. The options are
/// copied, and their function is called by the later calls too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_cad_new(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_cad_t,
    ctx: *const lp_polynomial_context_t,
    polynomials: *const *const lp_polynomial_t,
    polynomial_count: usize,
    variables: *const lp_variable_t,
    variable_count: usize,
    options: *const lpx_cad_options_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        Context::of(ctx).require_integers();
        let options = *options.as_ref().unwrap_or(&lpx_cad_options_t::DEFAULT);
        let cad =
            options.project(&polys_in(ctx, polynomials, polynomial_count), variables.items(variable_count));
        out.put(boxed(lpx_cad_t { context: Attached::new(ctx), cad, walk: Walk::default(), options }));
    })
}

/// Frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_cad_delete(cad: *mut lpx_cad_t) {
    entry!(cad.delete())
}

/// The irreducible projection factors by rising level, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_cad_factors(cad: *const lpx_cad_t) -> *mut lp_polynomial_vector_t {
    entry!(boxed(lp_polynomial_vector_t {
        context: cad.view().context.clone(),
        polys: cad.view().cad.factors()
    }))
}

/// Lifts as far as the next cell in the order of the indices, and stores it for the caller to delete, or NULL after
/// the last. A call that was stopped may be repeated, and no cell is lost.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_cad_next_cell(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_cell_t,
    cad: *mut lpx_cad_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let lpx_cad_t { cad, walk, options, .. } = cad.edit();
        let cell = walk.next(cad, &options.observer());
        // The walk has moved on, so nothing may stop the rest.
        out.put(array(crate::budget::suspended(|| exported(Vec::from_iter(cell)))));
    })
}

/// The first cell with each vector of signs that occurs, in the order of the vectors, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_cad_sign_vectors(
    budget: *const lpx_budget_t,
    cells: *mut *mut lpx_cell_t,
    size: *mut usize,
    cad: *const lpx_cad_t,
) -> lpx_status_t {
    attempt!(budget, [cells, size], {
        let lpx_cad_t { cad, options, .. } = cad.view();
        cells.put_array(size, exported(cad.sign_vectors(&options.observer())).into_iter());
    })
}

/// An SVG picture of a decomposition in two variables, for the caller to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_cad_to_svg(
    budget: *const lpx_budget_t,
    out: *mut *mut c_char,
    cad: *const lpx_cad_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(cad.view().cad.svg(&cad.view().options.observer()).into_c()))
}

/// Decides whether some real values of the variables satisfy the formula, and stores cells for the caller to delete.
/// If so, there is one, and its sample is a model. If not, the cylinders over the cells partition the space, and the
/// signs on each make the formula false. The signs are those of the constraints from left to right.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_formula_decide(
    budget: *const lpx_budget_t,
    is_satisfiable: *mut c_int,
    cells: *mut *mut lpx_cell_t,
    size: *mut usize,
    f: *const lpx_formula_t,
    variables: *const lp_variable_t,
    variable_count: usize,
    options: *const lpx_cad_options_t,
) -> lpx_status_t {
    attempt!(budget, [is_satisfiable, cells, size], {
        let options = options.as_ref().unwrap_or(&lpx_cad_options_t::DEFAULT).to_api();
        let variables =
            Vec::from_iter(variables.items(variable_count).iter().map(|&x| f.view().context().variable(x)));
        let (answer, found) = match f.view().formula().decide(&variables, &options).or_raise() {
            Decision::Model(cell) => (1, vec![core_cell(cell, Some)]),
            Decision::Refutation(cover) => {
                (0, cover.into_iter().map(|cell| core_cell(cell, |sign| sign)).collect())
            }
        };
        cells.put_array(size, exported(found).into_iter());
        is_satisfiable.put(answer);
    })
}
