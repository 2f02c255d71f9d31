//! Algebraic numbers and tagged values.
//!
//! The core's number hangs on the opaque polynomial `f`, and is shared among copies. The struct's own interval is
//! for the caller alone, so that no call through a `const` pointer has to write to it.

use std::cmp::Ordering;
use std::mem::ManuallyDrop;

use super::*;
use crate::upoly::ZPoly;

pub(crate) const NONE: lp_value_type_t = ValueType::LP_VALUE_NONE as c_uint;
pub(crate) const INTEGER: lp_value_type_t = ValueType::LP_VALUE_INTEGER as c_uint;
pub(crate) const DYADIC: lp_value_type_t = ValueType::LP_VALUE_DYADIC_RATIONAL as c_uint;
pub(crate) const RATIONAL: lp_value_type_t = ValueType::LP_VALUE_RATIONAL as c_uint;
pub(crate) const ALGEBRAIC: lp_value_type_t = ValueType::LP_VALUE_ALGEBRAIC as c_uint;
const PLUS_INFINITY: lp_value_type_t = ValueType::LP_VALUE_PLUS_INFINITY as c_uint;
const MINUS_INFINITY: lp_value_type_t = ValueType::LP_VALUE_MINUS_INFINITY as c_uint;

impl lp_algebraic_number_t {
    #[inline]
    pub(crate) fn polynomial(&self) -> Option<&lp_upolynomial_t> {
        // SAFETY: `f` is null or the number's own polynomial.
        unsafe { self.f.as_ref() }
    }

    /// Takes over `f`, which has this sign at `lo`.
    #[inline]
    pub(crate) fn between(f: *mut lp_upolynomial_t, (lo, hi): (Dyadic, Dyadic), sign_at_lo: c_int) -> Self {
        lp_algebraic_number_t {
            f,
            I: Mirror::from_core(Interval::open(lo, hi)),
            sgn_at_a: sign_at_lo,
            sgn_at_b: -sign_at_lo,
        }
    }
}

impl Mirror for lp_algebraic_number_t {
    type Core = Number;

    #[inline]
    fn load(&self) -> Number {
        let Some(f) = self.polynomial() else { return Number::Rational(self.I.a.load().into()) };
        f.root
            .clone()
            .map(Number::Irrational)
            .unwrap_or_else(|| crate::real::root_in(f.poly().clone(), &self.I.load().map(Number::from)))
    }

    #[inline]
    fn from_core(number: Number) -> Self {
        if let Some(point) = number.as_ratio().and_then(Ratio::to_dyadic) {
            let I = Mirror::from_core(Interval::point(point));
            return lp_algebraic_number_t { f: std::ptr::null_mut(), I, sgn_at_a: 0, sgn_at_b: 0 };
        }
        let interval = number.isolating_interval();
        let (f, sign_at_lo) = match number {
            Number::Rational(q) => (lp_upolynomial_t::new(Attached::NULL, ZPoly::with_root(&q)), -1),
            Number::Irrational(a) => {
                let sign = a.bracket().sign_at_lo;
                (lp_upolynomial_t::defining(a), sign)
            }
        };
        Self::between(boxed(f), interval, sign_at_lo)
    }
}

impl Clone for lp_algebraic_number_t {
    #[inline]
    fn clone(&self) -> Self {
        let f = self.polynomial().map(|f| boxed(f.clone())).unwrap_or_default();
        lp_algebraic_number_t { f, I: self.I.clone(), sgn_at_a: self.sgn_at_a, sgn_at_b: self.sgn_at_b }
    }
}

impl Drop for lp_algebraic_number_t {
    #[inline]
    fn drop(&mut self) {
        if !self.f.is_null() {
            // SAFETY: the number owns its polynomial.
            unsafe { self.f.delete() };
        }
    }
}

impl Show for lp_algebraic_number_t {
    fn show(&self) -> String {
        self.polynomial().map_or_else(|| self.I.a.show(), |f| print::root(f.poly(), &self.I.load(), style()))
    }
}

/// What a value holds.
#[derive(Clone, Copy)]
pub(crate) enum Payload<'a> {
    Integer(&'a lp_integer_t),
    Dyadic(&'a lp_dyadic_rational_t),
    Rational(&'a lp_rational_t),
    Algebraic(&'a lp_algebraic_number_t),
    /// None or an infinity.
    Bare(lp_value_type_t),
}

impl Payload<'_> {
    /// Reads `data` as the type that the tag names.
    #[inline]
    pub(crate) unsafe fn new(tag: lp_value_type_t, data: *const c_void) -> Self {
        // SAFETY: the tag tells the type of the data.
        unsafe {
            match tag {
                INTEGER => Payload::Integer(data.cast::<lp_integer_t>().view()),
                DYADIC => Payload::Dyadic(data.cast::<lp_dyadic_rational_t>().view()),
                RATIONAL => Payload::Rational(data.cast::<lp_rational_t>().view()),
                ALGEBRAIC => Payload::Algebraic(data.cast::<lp_algebraic_number_t>().view()),
                NONE | PLUS_INFINITY | MINUS_INFINITY => Payload::Bare(tag),
                _ => invalid("the type of a value is unknown"),
            }
        }
    }

    #[inline]
    pub(crate) fn copied(self) -> lp_value_t {
        match self {
            Payload::Integer(z) => z.clone().into(),
            Payload::Dyadic(d) => d.clone().into(),
            Payload::Rational(q) => q.clone().into(),
            Payload::Algebraic(a) => a.clone().into(),
            Payload::Bare(tag) => lp_value_t::bare(tag),
        }
    }
}

macro_rules! value_from {
    ($($type:ty => $tag:ident $field:ident),*) => {$(
        impl From<$type> for lp_value_t {
            #[inline]
            fn from(payload: $type) -> lp_value_t {
                lp_value_t { r#type: $tag, value: lp_value_union_t { $field: ManuallyDrop::new(payload) } }
            }
        }
    )*};
}
value_from!(lp_integer_t => INTEGER z, lp_dyadic_rational_t => DYADIC dy_q, lp_rational_t => RATIONAL q, lp_algebraic_number_t => ALGEBRAIC a);

impl lp_value_t {
    pub(crate) const NONE: lp_value_t = lp_value_t::bare(NONE);
    pub(crate) const PLUS_INFINITY: lp_value_t = lp_value_t::bare(PLUS_INFINITY);
    pub(crate) const MINUS_INFINITY: lp_value_t = lp_value_t::bare(MINUS_INFINITY);

    #[inline]
    const fn bare(tag: lp_value_type_t) -> lp_value_t {
        // SAFETY: a union needs none of its fields to be initialized.
        #[allow(invalid_value, clippy::uninit_assumed_init)]
        lp_value_t { r#type: tag, value: unsafe { std::mem::MaybeUninit::uninit().assume_init() } }
    }

    #[inline]
    pub(crate) fn payload(&self) -> Payload<'_> {
        // SAFETY: the tag tells which field of the union is constructed, and all of them start where it does.
        unsafe { Payload::new(self.r#type, (&raw const self.value).cast()) }
    }

    #[inline]
    pub(crate) fn is_none(&self) -> bool {
        self.r#type == NONE
    }

    #[inline]
    pub(crate) fn is_infinite(&self) -> bool {
        matches!(self.r#type, PLUS_INFINITY | MINUS_INFINITY)
    }

    /// Its number, unless it is none or infinite.
    #[inline]
    pub(crate) fn number(&self) -> Option<Number> {
        Some(match self.payload() {
            Payload::Integer(z) => z.load().into(),
            Payload::Dyadic(d) => Number::Rational(d.load().into()),
            Payload::Rational(q) => Number::Rational(q.load()),
            Payload::Algebraic(a) => a.load(),
            Payload::Bare(_) => return None,
        })
    }

    pub(crate) fn ratio(&self) -> Ratio {
        self.number()
            .and_then(|number| number.as_ratio().cloned())
            .unwrap_or_else(|| invalid("the value is not rational"))
    }

    /// In the representation that `tag` names, or the first after it that can hold the value.
    #[inline]
    pub(crate) fn typed(tag: lp_value_type_t, value: Value) -> lp_value_t {
        match value {
            Value::MinusInfinity => lp_value_t::MINUS_INFINITY,
            Value::PlusInfinity => lp_value_t::PLUS_INFINITY,
            Value::Finite(Number::Rational(q)) if tag != ALGEBRAIC => {
                if tag == INTEGER && q.is_integer() {
                    lp_integer_t::from_core(q.into_parts().0).into()
                } else if let Some(d) = (tag <= DYADIC).then(|| q.to_dyadic()).flatten() {
                    lp_dyadic_rational_t::from_core(d).into()
                } else {
                    lp_rational_t::from_core(q).into()
                }
            }
            Value::Finite(number) => lp_algebraic_number_t::from_core(number).into(),
        }
    }

    /// The tag that a result computed from this value has at least.
    pub(crate) fn finite_tag(&self) -> lp_value_type_t {
        if self.is_infinite() { INTEGER } else { self.r#type }
    }
}

impl Mirror for lp_value_t {
    type Core = Value;

    #[inline]
    fn load(&self) -> Value {
        match self.r#type {
            PLUS_INFINITY => Value::PlusInfinity,
            MINUS_INFINITY => Value::MinusInfinity,
            _ => Value::Finite(self.number().unwrap_or_else(|| invalid("the value is none"))),
        }
    }

    #[inline]
    fn from_core(value: Value) -> lp_value_t {
        lp_value_t::typed(RATIONAL, value)
    }
}

impl Clone for lp_value_t {
    #[inline]
    fn clone(&self) -> lp_value_t {
        self.payload().copied()
    }
}

impl Drop for lp_value_t {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: the tag tells which field of the union is constructed.
        unsafe {
            match self.r#type {
                INTEGER => ManuallyDrop::drop(&mut self.value.z),
                DYADIC => ManuallyDrop::drop(&mut self.value.dy_q),
                RATIONAL => ManuallyDrop::drop(&mut self.value.q),
                ALGEBRAIC => ManuallyDrop::drop(&mut self.value.a),
                _ => {}
            }
        }
    }
}

/// By value. The common pairs are compared where they lie, without a copy.
impl Ord for lp_value_t {
    #[inline]
    fn cmp(&self, other: &lp_value_t) -> Ordering {
        let level = |tag: lp_value_type_t| i32::from(tag == PLUS_INFINITY) - i32::from(tag == MINUS_INFINITY);
        match (self.payload(), other.payload()) {
            (Payload::Integer(a), Payload::Integer(b)) => a.cmp(b),
            (Payload::Rational(a), Payload::Rational(b)) => a.cmp(b),
            (Payload::Bare(_), _) | (_, Payload::Bare(_)) => {
                require(self.is_none() == other.is_none(), "the value is none");
                level(self.r#type).cmp(&level(other.r#type))
            }
            _ => self.number().cmp(&other.number()),
        }
    }
}

impl PartialOrd for lp_value_t {
    fn partial_cmp(&self, other: &lp_value_t) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for lp_value_t {
    fn eq(&self, other: &lp_value_t) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for lp_value_t {}

impl Show for lp_value_t {
    fn show(&self) -> String {
        match self.payload() {
            Payload::Integer(z) => z.show(),
            Payload::Dyadic(d) => d.show(),
            Payload::Rational(q) => q.show(),
            Payload::Algebraic(a) => a.show(),
            Payload::Bare(PLUS_INFINITY) => "+inf".to_owned(),
            Payload::Bare(MINUS_INFINITY) => "-inf".to_owned(),
            Payload::Bare(_) => "<null>".to_owned(),
        }
    }
}

/// A static whose pointers are never read.
pub(crate) struct Constant<T>(pub(crate) T);

// SAFETY: it is used only for values without a payload, which nothing changes.
unsafe impl<T> Sync for Constant<T> {}

pub(crate) static NONE_VALUE: Constant<lp_value_t> = Constant(lp_value_t::NONE);
