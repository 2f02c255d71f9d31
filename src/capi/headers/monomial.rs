//! Single terms, for building and traversing polynomials.

use std::cmp::Reverse;

use rug::Assign;
use smallvec::SmallVec;

use crate::capi::raw::*;
use crate::mpoly::{BLOCK_POWERS, ListedTerm, Order, Poly, PowerBlock, Var};

/// `x^d`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct power_t {
    pub x: lp_variable_t,
    pub d: usize,
}

/// `a` times the first `n` powers of `p`. The monomial owns the array.
#[repr(C)]
pub struct lp_monomial_t {
    pub a: lp_integer_t,
    pub n: usize,
    pub capacity: usize,
    pub p: *mut power_t,
}

impl lp_monomial_t {
    /// Its integer points into this library until it is set, so callers must not get to keep it.
    /// cbindgen:ignore
    pub(crate) const ZERO: Self =
        lp_monomial_t { a: lp_integer_t::ZERO, n: 0, capacity: 0, p: std::ptr::null_mut() };

    pub(crate) fn new(coefficient: Int, powers: &[power_t]) -> Self {
        lp_monomial_t {
            a: Mirror::from_core(coefficient),
            n: powers.len(),
            capacity: powers.len(),
            p: array(powers.iter().copied()),
        }
    }

    fn powers(&self) -> &[power_t] {
        // SAFETY: the fields describe the monomial's own array.
        unsafe { self.p.items(self.n) }
    }

    pub(crate) fn core_powers(&self) -> SmallVec<[(Var, u32); 8]> {
        self.powers()
            .iter()
            .filter(|power| power.d > 0)
            .map(|power| (var_of(power.x), limits::exponent(power.d as u64)))
            .collect()
    }

    pub(crate) fn push(&mut self, x: lp_variable_t, d: usize) {
        // SAFETY: the fields describe the monomial's own array.
        unsafe { push(&mut self.p, &mut self.n, &mut self.capacity, power_t { x, d }) }
    }

    /// Becomes the term with the first `power_count` of these powers.
    pub(crate) fn become_term(&mut self, coefficient: &Int, power_count: u32, blocks: &[PowerBlock]) {
        coefficient.with_big(|coefficient| self.a.assign(coefficient));
        let needed = BLOCK_POWERS * blocks.len();
        // SAFETY: the fields describe the monomial's own array, which has room once it has grown.
        unsafe {
            if self.capacity < needed {
                (self.p, self.capacity) = (reallocate(self.p, needed), needed);
            }
            self.write_powers(power_count, blocks);
        }
    }

    /// Likewise, if that takes no allocation and no call. It cannot panic.
    #[inline(always)]
    pub(crate) fn become_term_in_place(&mut self, term: &ListedTerm, blocks: &[PowerBlock]) -> bool {
        // SAFETY: the integer has a limb of its own, which takes a nonzero word, and the array has room.
        unsafe {
            let integer = &mut *self.a.as_raw_mut();
            if term.word == 0 || integer.alloc == 0 || self.capacity < BLOCK_POWERS * blocks.len() {
                return false;
            }
            integer.d.write(term.word.unsigned_abs());
            integer.size = if term.word < 0 { -1 } else { 1 };
            self.write_powers(term.power_count, blocks);
        }
        true
    }

    /// The array must have room for all the blocks.
    #[inline(always)]
    unsafe fn write_powers(&mut self, power_count: u32, blocks: &[PowerBlock]) {
        for (i, block) in blocks.iter().enumerate() {
            let powers = block.map(|(var, exponent)| power_t { x: var as usize, d: exponent as usize });
            // SAFETY: the caller saw to the room.
            unsafe { self.p.cast::<[power_t; BLOCK_POWERS]>().add(i).write(powers) };
        }
        self.n = power_count as usize;
    }

    /// Takes the coefficient of a term, and appends its powers from the top variable down.
    pub(crate) fn append_term(&mut self, p: &Poly, index: usize, order: Order) {
        let ((coefficient, powers), table) = (p.term(index), p.table());
        coefficient.with_big(|coefficient| self.a.assign(coefficient));
        let start = self.n;
        powers
            .iter()
            .for_each(|power| self.push(table[power.slot()].var as usize, power.exponent() as usize));
        // SAFETY: the fields describe the monomial's own array.
        let own = unsafe { self.p.edit_items(self.n) };
        own[start..].sort_unstable_by_key(|power| Reverse(order.rank(power.x as Var)));
    }

    fn copy(&self, context: &Context, sort: c_int) -> Self {
        let mut powers = self.powers().to_vec();
        if sort != 0 {
            powers.sort_by_key(|power| Reverse(context.public.var_order.target().rank(power.x)));
        }
        Self::new(context.ring().reduce(self.a.load()), &powers)
    }

    fn gcd(&self, other: &Self, context: &Context) -> Self {
        let [first, second] =
            [self, other].map(|m| Poly::from_terms([(Int::ONE, &m.core_powers()[..])].into_iter()));
        let mut gcd = Self::new(Int::ZERO, &[]);
        gcd.append_term(&first.gcd(&second), 0, context.order());
        gcd.a.store(self.a.load().gcd(&other.a.load()));
        gcd
    }
}

impl Drop for lp_monomial_t {
    fn drop(&mut self) {
        // SAFETY: the array is the monomial's own.
        unsafe { free_array(self.p, 0) }
    }
}

/// Constructs 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_monomial_construct(
    _context: *const lp_polynomial_context_t,
    out: *mut lp_monomial_t,
) {
    plain_entry!(out.put(lp_monomial_t::new(Int::ZERO, &[])))
}

/// Constructs a copy; if `sort`, with the powers from the top variable down.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_monomial_construct_copy(
    context: *const lp_polynomial_context_t,
    out: *mut lp_monomial_t,
    from: *const lp_monomial_t,
    sort: c_int,
) {
    plain_entry!(out.put(from.view().copy(Context::of(context), sort)))
}

/// Sets its coefficient.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_monomial_set_coefficient(
    context: *const lp_polynomial_context_t,
    monomial: *mut lp_monomial_t,
    a: *const lp_integer_t,
) {
    plain_entry!({
        let coefficient = Context::of(context).ring().reduce(a.get());
        monomial.edit().a.store(coefficient);
    })
}

/// Frees its coefficient and its powers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_monomial_destruct(monomial: *mut lp_monomial_t) {
    plain_entry!(monomial.assign(lp_monomial_t::new(Int::ZERO, &[])))
}

/// Makes it 0, with no powers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_monomial_clear(
    _context: *const lp_polynomial_context_t,
    monomial: *mut lp_monomial_t,
) {
    plain_entry!({
        monomial.edit().a.store(Int::ZERO);
        monomial.edit().n = 0;
    })
}

/// Like `lp_monomial_construct_copy`, for a constructed monomial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_monomial_assign(
    context: *const lp_polynomial_context_t,
    out: *mut lp_monomial_t,
    from: *const lp_monomial_t,
    sort: c_int,
) {
    plain_entry!(out.assign(from.view().copy(Context::of(context), sort)))
}

/// Appends `x^d`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_monomial_push(monomial: *mut lp_monomial_t, x: lp_variable_t, d: usize) {
    plain_entry!(monomial.edit().push(x, d))
}

/// Removes the last power.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_monomial_pop(monomial: *mut lp_monomial_t) {
    plain_entry!(
        monomial.edit().n =
            monomial.view().n.checked_sub(1).unwrap_or_else(|| invalid("the monomial has no power"))
    )
}

/// The greatest common divisor, with its powers from the top variable down.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_monomial_gcd(
    context: *const lp_polynomial_context_t,
    out: *mut lp_monomial_t,
    first: *const lp_monomial_t,
    second: *const lp_monomial_t,
) {
    entry!(out.assign(first.view().gcd(second.view(), Context::of(context))))
}

/// Prints it, such as `3*x^2y^1`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_monomial_print(
    context: *const lp_polynomial_context_t,
    monomial: *const lp_monomial_t,
    stream: *mut FILE,
) -> c_int {
    entry!({
        let power =
            |power: &power_t| format!("{}^{}", Context::of(context).database().name(power.x), power.d);
        emit(
            stream,
            format!(
                "{}*{}",
                monomial.view().a.show(),
                print::joined(monomial.view().powers().iter().map(power), "")
            ),
        )
    })
}
