//! Real algebraic numbers. Only the functions named `refine`, `restore_interval` and `hash_approx` change a
//! number's interval.

use crate::capi::raw::*;
use crate::real::real_roots;
use crate::upoly::ZPoly;

/// The precision of `lp_algebraic_number_to_rational`, in bits.
const APPROXIMATION_BITS: u64 = 100;

/// The only root of `f` in the open interval `I`, which holds no integer; or if `f` is NULL, the point `I`. The
/// number owns `f`. Its fields are for reading.
#[repr(C)]
pub struct lp_algebraic_number_struct {
    pub f: *mut lp_upolynomial_t,
    pub I: lp_dyadic_interval_t,
    /// The signs of `f` at the two ends.
    pub sgn_at_a: c_int,
    pub sgn_at_b: c_int,
}

/// The root that libpoly takes, with a range that holds no other: one at a closed end, or what bisection finds.
fn chosen_root(f: &ZPoly, mut range: Interval<Dyadic>) -> (Number, Interval<Dyadic>) {
    let (sign_at_lo, sign_at_hi) = (f.sign_at_dyadic(&range.lo), f.sign_at_dyadic(range.hi()));
    if sign_at_lo == 0 && !range.lo_open {
        return (range.lo.clone().into(), range);
    }
    if sign_at_hi == 0 && !range.hi_open {
        return (range.hi().clone().into(), range);
    }
    require(sign_at_lo * sign_at_hi < 0, "the polynomial does not change its sign over the interval");
    let mut roots = real_roots(f.clone());
    loop {
        let numbers = range.clone().map(Number::from);
        roots.retain(|(root, _)| numbers.contains(root));
        if roots.len() == 1 {
            return (roots.swap_remove(0).0, range);
        }
        let middle = range.lo.midpoint(range.hi());
        range = match f.sign_at_dyadic(&middle) {
            0 => Interval::point(middle),
            sign if sign == sign_at_lo => range.with_lo(middle, true),
            _ => range.with_hi(middle, true),
        };
    }
}

/// The root of `f` in an interval. An irrational one keeps `f`, as callers may still hold its address.
unsafe fn adopt(f: *mut lp_upolynomial_t, range: Interval<Dyadic>) -> lp_algebraic_number_t {
    // SAFETY: the caller hands over the polynomial.
    unsafe {
        let poly = f.view().over_integers();
        let (number, range) = chosen_root(poly, non_empty(range));
        let sign_at_lo = poly.sign_at_dyadic(&range.lo);
        let Number::Irrational(root) = &number else {
            f.delete();
            return Mirror::from_core(number);
        };
        f.edit().define(root.clone());
        let (lo, hi) = number.coarse_cell();
        lp_algebraic_number_t::between(f, (lo.max(range.lo.clone()), hi.min(range.hi().clone())), sign_at_lo)
    }
}

impl lp_algebraic_number_t {
    fn midpoint(&self) -> Dyadic {
        let interval = self.I.load();
        interval.lo.midpoint(interval.hi())
    }

    fn bisect(&mut self) {
        let (interval, middle) = (self.I.load(), self.midpoint());
        match self.polynomial().map(|f| f.poly().sign_at_dyadic(&middle)) {
            None => {}
            Some(0) => self.store(Number::Rational(middle.into())),
            Some(sign) if sign == self.sgn_at_a => self.I.store(interval.with_lo(middle, true)),
            Some(_) => self.I.store(interval.with_hi(middle, true)),
        }
    }

    fn restored(&self, interval: &lp_dyadic_interval_t) -> lp_dyadic_interval_t {
        require(
            interval.load().map(Number::from).contains(&self.load()),
            "the interval does not hold the number",
        );
        if self.f.is_null() { self.I.clone() } else { interval.clone() }
    }
}

/// Constructs the root of `f` in an interval over which `f` changes its sign; of several, the one that bisection
/// finds. Takes over `f`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_construct(
    out: *mut lp_algebraic_number_t,
    f: *mut lp_upolynomial_t,
    interval: *const lp_dyadic_interval_t,
) {
    entry!(out.put(adopt(f, interval.get())))
}

/// Constructs 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_construct_zero(out: *mut lp_algebraic_number_t) {
    entry!(out.init(Number::ZERO))
}

/// Constructs 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_construct_one(out: *mut lp_algebraic_number_t) {
    entry!(out.init(Int::ONE.into()))
}

/// Constructs a copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_construct_copy(
    out: *mut lp_algebraic_number_t,
    from: *const lp_algebraic_number_t,
) {
    entry!(out.put(from.view().clone()))
}

/// Constructs from an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_construct_from_integer(
    out: *mut lp_algebraic_number_t,
    a: *const lp_integer_t,
) {
    entry!(out.init(a.get().into()))
}

/// Constructs from a dyadic.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_construct_from_dyadic_rational(
    out: *mut lp_algebraic_number_t,
    d: *const lp_dyadic_rational_t,
) {
    entry!(out.init(Number::Rational(d.get().into())))
}

/// Constructs from a rational.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_construct_from_rational(
    out: *mut lp_algebraic_number_t,
    q: *const lp_rational_t,
) {
    entry!(out.init(Number::Rational(q.get())))
}

/// Frees its polynomial and its interval.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_destruct(a: *mut lp_algebraic_number_t) {
    entry!(a.destruct())
}

/// Exchanges them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_swap(
    a: *mut lp_algebraic_number_t,
    b: *mut lp_algebraic_number_t,
) {
    entry!(a.exchange(b))
}

/// -1, 0 or 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_sgn(a: *const lp_algebraic_number_t) -> c_int {
    entry!(a.get().sign())
}

/// The sign of `a - b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_cmp(
    a: *const lp_algebraic_number_t,
    b: *const lp_algebraic_number_t,
) -> c_int {
    entry!(a.get().cmp(&b.get()))
}

/// The sign of `a - b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_cmp_integer(
    a: *const lp_algebraic_number_t,
    b: *const lp_integer_t,
) -> c_int {
    entry!(a.get().cmp(&b.get().into()))
}

/// The sign of `a - b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_cmp_dyadic_rational(
    a: *const lp_algebraic_number_t,
    b: *const lp_dyadic_rational_t,
) -> c_int {
    entry!(a.get().cmp(&Number::Rational(b.get().into())))
}

/// The sign of `a - b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_cmp_rational(
    a: *const lp_algebraic_number_t,
    b: *const lp_rational_t,
) -> c_int {
    entry!(a.get().cmp(&Number::Rational(b.get())))
}

/// `lp_algebraic_number_cmp` for `qsort`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_cmp_void(a: *const c_void, b: *const c_void) -> c_int {
    entry!(a.cast::<lp_algebraic_number_t>().get().cmp(&b.cast::<lp_algebraic_number_t>().get()))
}

/// Prints it, such as `<1*x^2 + (-2), (5/4, 3/2)>`, or `3/2` for a point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_print(
    a: *const lp_algebraic_number_t,
    stream: *mut FILE,
) -> c_int {
    entry!(emit(stream, a.view().show()))
}

/// What `lp_algebraic_number_print` prints, for the caller to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_to_string(a: *const lp_algebraic_number_t) -> *mut c_char {
    entry!(a.view().show())
}

/// The nearest double.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_to_double(a: *const lp_algebraic_number_t) -> f64 {
    entry!(a.get().to_f64())
}

/// The number if it is rational, and otherwise a dyadic just below, within an absolute and a relative
/// `2^-100`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_to_rational(
    a: *const lp_algebraic_number_t,
    out: *mut lp_rational_t,
) {
    entry!(out.set(a.get().rational_approximation(APPROXIMATION_BITS)))
}

/// The middle of its interval.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_get_dyadic_midpoint(
    a: *const lp_algebraic_number_t,
    out: *mut lp_dyadic_rational_t,
) {
    entry!(out.set(a.view().midpoint()))
}

/// The middle of its interval.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_get_rational_midpoint(
    a: *const lp_algebraic_number_t,
    out: *mut lp_rational_t,
) {
    entry!(out.set(a.view().midpoint().into()))
}

/// Halves its interval.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_refine(a: *mut lp_algebraic_number_t) {
    entry!(a.edit().bisect())
}

/// Halves its interval, and so writes to it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_refine_const(a: *const lp_algebraic_number_t) {
    entry!(a.cast_mut().edit().bisect())
}

/// Gives it back an interval that it had before.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_restore_interval(
    a: *mut lp_algebraic_number_t,
    interval: *const lp_dyadic_interval_t,
) {
    entry!(a.edit().I = a.view().restored(interval.view()))
}

/// Gives it back an interval that it had before, and so writes to it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_restore_interval_const(
    a: *const lp_algebraic_number_t,
    interval: *const lp_dyadic_interval_t,
) {
    entry!(a.cast_mut().edit().I = a.view().restored(interval.view()))
}

/// `out = a + b`. Like all arithmetic, it gives the result its minimal polynomial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_add(
    out: *mut lp_algebraic_number_t,
    a: *const lp_algebraic_number_t,
    b: *const lp_algebraic_number_t,
) {
    entry!(out.set(&a.get() + &b.get()))
}

/// `out = a - b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_sub(
    out: *mut lp_algebraic_number_t,
    a: *const lp_algebraic_number_t,
    b: *const lp_algebraic_number_t,
) {
    entry!(out.set(&a.get() - &b.get()))
}

/// `out = -a`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_neg(
    out: *mut lp_algebraic_number_t,
    a: *const lp_algebraic_number_t,
) {
    entry!(out.set(-&a.get()))
}

/// `out = a * b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_mul(
    out: *mut lp_algebraic_number_t,
    a: *const lp_algebraic_number_t,
    b: *const lp_algebraic_number_t,
) {
    entry!(out.set(&a.get() * &b.get()))
}

/// `out = 1 / a`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_inv(
    out: *mut lp_algebraic_number_t,
    a: *const lp_algebraic_number_t,
) {
    entry!(out.set(a.get().inverse()))
}

/// `out = a / b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_div(
    out: *mut lp_algebraic_number_t,
    a: *const lp_algebraic_number_t,
    b: *const lp_algebraic_number_t,
) {
    entry!(out.set(&a.get() / &b.get()))
}

/// `out = a^n`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_pow(
    out: *mut lp_algebraic_number_t,
    a: *const lp_algebraic_number_t,
    n: c_uint,
) {
    entry!(out.set(a.get().pow(n)))
}

pub(crate) fn real_root(a: &Number, n: u32) -> Number {
    if n % 2 == 1 && a.sign() < 0 { -&(-a).positive_root(n) } else { a.positive_root(n) }
}

/// The non-negative `n`-th root of a non-negative number, or the odd root of a negative one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_positive_root(
    out: *mut lp_algebraic_number_t,
    a: *const lp_algebraic_number_t,
    n: c_uint,
) {
    entry!(out.set(real_root(&a.get(), n)))
}

/// Whether it is rational. The answer is exact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_is_rational(a: *const lp_algebraic_number_t) -> c_int {
    entry!(a.get().as_ratio().is_some())
}

/// Whether it is an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_is_integer(a: *const lp_algebraic_number_t) -> c_int {
    entry!(a.get().is_integer())
}

/// Rounds up.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_ceiling(
    a: *const lp_algebraic_number_t,
    out: *mut lp_integer_t,
) {
    entry!(out.set(a.get().ceil()))
}

/// Rounds down.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_floor(a: *const lp_algebraic_number_t, out: *mut lp_integer_t) {
    entry!(out.set(a.get().floor()))
}

/// As `lp_value_hash_approx`. It also narrows an irrational number's interval to `precision` bits, and so writes
/// to it. The models that Yices prints show that interval.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_algebraic_number_hash_approx(
    a: *const lp_algebraic_number_t,
    precision: c_uint,
) -> usize {
    entry!({
        let number = a.get();
        if number.as_irrational().is_some() {
            let (shown, (lo, hi)) = (a.view().I.load(), number.cell(precision.into()));
            let narrowed = Interval::open(lo.max(shown.lo.clone()), hi.min(shown.hi().clone()));
            if narrowed != shown {
                a.cast_mut().edit().I.store(narrowed);
            }
        }
        number.hash_approx(precision.into()) as usize
    })
}
