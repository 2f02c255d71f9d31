//! Towers of algebraic extensions, and their elements.

use std::sync::Arc;

use crate::capi::raw::*;
use crate::field::{Element, Tower};
use crate::number::Field;
use crate::sample::Assignment;

/// A field that is made from the rationals or a prime field by adjoining roots. Its generators are variables. It
/// never changes, and it keeps its context alive.
#[derive(Clone)]
pub struct lpx_tower_t {
    context: Attached<lp_polynomial_context_t>,
    field: Arc<Tower>,
}

/// An element of a tower, or a polynomial over it, in normal form. It never changes, and it may outlive the tower.
/// The caller deletes each one that a function stores.
pub struct lpx_tower_element_t {
    tower: lpx_tower_t,
    element: Element,
}

impl lpx_tower_t {
    /// The context must be alive.
    unsafe fn create(context: *const lp_polynomial_context_t, field: Tower) -> *mut Self {
        // SAFETY: the caller says so.
        boxed(lpx_tower_t { context: unsafe { Attached::new(context) }, field: Arc::new(field) })
    }

    fn wrap(&self, element: Element) -> *mut lpx_tower_element_t {
        boxed(lpx_tower_element_t { tower: self.clone(), element })
    }

    fn polynomial(&self, p: crate::mpoly::Poly) -> lp_polynomial_t {
        lp_polynomial_t::new(self.context.pointer(), p)
    }
}

impl lpx_tower_element_t {
    fn combine(&self, other: &Self, operation: fn(&Tower, &Element, &Element) -> Element) -> *mut Self {
        let (field, other_field) = (&self.tower.field, &other.tower.field);
        require(
            Arc::ptr_eq(field, other_field) || field == other_field,
            "the elements have different towers",
        );
        self.tower.wrap(operation(field, &self.element, &other.element))
    }
}

/// The tower in which each polynomial defines its top variable, for the caller to delete. It is over the rationals
/// if the ring of the context is the integers, and otherwise over that ring, which must be a prime field. Each
/// polynomial must be irreducible over the field of the lower ones, which is checked.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_tower_new(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_tower_t,
    ctx: *const lp_polynomial_context_t,
    triangular_set: *const *const lp_polynomial_t,
    size: usize,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let (context, set) = (Context::of(ctx), super::cad::polys_in(ctx, triangular_set, size));
        let field = Tower::of_triangular_set(context.ring().clone(), set, context.order());
        out.put(lpx_tower_t::create(ctx, field));
    })
}

/// The real field that the values of these variables generate, adjoined in this order, for the caller to delete. A
/// value that is already in the field gets a linear polynomial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_tower_new_from_assignment(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_tower_t,
    ctx: *const lp_polynomial_context_t,
    assignment: *const lp_assignment_t,
    variables: *const lp_variable_t,
    size: usize,
) -> lpx_status_t {
    attempt!(budget, [out], {
        Context::of(ctx).require_integers();
        let coordinate =
            |var| (var, assignment.view().value(var).unwrap_or_else(|| invalid("a variable has no value")));
        let point: Vec<_> = variables.items(size).iter().map(|&x| coordinate(var_of(x))).collect();
        out.put(lpx_tower_t::create(ctx, Tower::of_point(&point)));
    })
}

/// Frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_tower_delete(tower: *mut lpx_tower_t) {
    entry!(tower.delete())
}

/// Its dimension over the prime field.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_tower_degree(tower: *const lpx_tower_t) -> usize {
    entry!(tower.view().field.degree())
}

/// The minimal polynomial of each generator over those before it, cleared of denominators, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_tower_triangular_set(tower: *const lpx_tower_t) -> *mut lp_polynomial_vector_t {
    entry!({
        let tower = tower.view();
        boxed(lp_polynomial_vector_t { context: tower.context.clone(), polys: tower.field.triangular_set() })
    })
}

/// The image of a polynomial. Variables that are no generators stay as they are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_tower_element_new(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_tower_element_t,
    tower: *const lpx_tower_t,
    p: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let tower = tower.view();
        out.put(tower.wrap(tower.field.element(tower.polynomial(Default::default()).partner(p.view()))));
    })
}

/// Frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_tower_element_delete(a: *mut lpx_tower_element_t) {
    entry!(a.delete())
}

/// Stores it in lowest terms, in a constructed polynomial and a constructed integer. The denominator is positive,
/// and 1 over a prime field.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_tower_element_get(
    a: *const lpx_tower_element_t,
    numerator: *mut lp_polynomial_t,
    denominator: *mut lp_integer_t,
) {
    entry!({
        let lpx_tower_element_t { tower, element } = a.view();
        store(numerator, tower.polynomial(element.numerator.clone()));
        denominator.set(element.denominator.clone());
    })
}

/// The sum of two elements of the same tower.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_tower_element_add(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_tower_element_t,
    a: *const lpx_tower_element_t,
    b: *const lpx_tower_element_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(a.view().combine(b.view(), Tower::add)))
}

/// Their difference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_tower_element_sub(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_tower_element_t,
    a: *const lpx_tower_element_t,
    b: *const lpx_tower_element_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(a.view().combine(b.view(), Tower::sub)))
}

/// Their product.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_tower_element_mul(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_tower_element_t,
    a: *const lpx_tower_element_t,
    b: *const lpx_tower_element_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(a.view().combine(b.view(), Tower::mul)))
}

/// Its power.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_tower_element_pow(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_tower_element_t,
    a: *const lpx_tower_element_t,
    n: c_uint,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let lpx_tower_element_t { tower, element } = a.view();
        out.put(tower.wrap(tower.field.pow(element, &i64::from(n).into())));
    })
}

/// One over a nonzero element of the field.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_tower_element_inverse(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_tower_element_t,
    a: *const lpx_tower_element_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let lpx_tower_element_t { tower, element } = a.view();
        out.put(tower.wrap(tower.field.inverse(element)));
    })
}

/// The minimal polynomial of an element over the prime field, for the caller to delete. It is primitive over the
/// rationals, and otherwise monic.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_tower_element_minimal_polynomial(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_upolynomial_t,
    a: *const lpx_tower_element_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let lpx_tower_element_t { tower, element } = a.view();
        let minimal = tower.field.minimal_polynomial(element);
        out.put(boxed(lp_upolynomial_t::new(tower.context.target().K.clone(), minimal)));
    })
}

/// The factors of a nonzero polynomial over the tower: the leading coefficient unless it is 1, then the monic
/// irreducible ones by rising degree. In several variables, both go by the lexicographic order of the context; over a
/// proper extension of a prime field, only one variable is taken. The caller deletes the factors and frees both
/// arrays, which are NULL if there are none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_tower_element_factor(
    budget: *const lpx_budget_t,
    f: *const lpx_tower_element_t,
    factors: *mut *mut *mut lpx_tower_element_t,
    multiplicities: *mut *mut usize,
    size: *mut usize,
) -> lpx_status_t {
    attempt!(budget, [factors, multiplicities, size], {
        let lpx_tower_element_t { tower, element } = f.view();
        let found = tower.field.factor_in_order(element, Context::of(tower.context.pointer()).order());
        multiplicities.put(array(found.iter().map(|factor| factor.1 as usize)));
        factors.put_array(size, found.into_iter().map(|factor| tower.wrap(factor.0)));
    })
}
