//! Integers, rings, rationals, dyadics and sign conditions.

use std::sync::atomic::AtomicUsize;

use rug::Assign;

use super::*;
use crate::real::Condition;

/// rug's types are transparent wrappers of GMP's.
pub type lp_integer_t = rug::Integer;
pub type lp_rational_t = rug::Rational;

/// C enums arrive as plain integers, since a caller can pass any.
pub type lp_sign_condition_t = c_uint;
pub type lp_output_language_t = c_uint;
pub type lp_value_type_t = c_uint;

/// rug's own zero points into this library's data, and would dangle once the library is unloaded.
#[inline]
pub(crate) fn zero_integer() -> lp_integer_t {
    let mut raw = std::mem::MaybeUninit::uninit();
    // SAFETY: `mpz_init` constructs it.
    unsafe {
        gmp_mpfr_sys::gmp::mpz_init(raw.as_mut_ptr());
        rug::Integer::from_raw(raw.assume_init())
    }
}

impl Mirror for lp_integer_t {
    type Core = Int;

    #[inline]
    fn load(&self) -> Int {
        self.into()
    }

    #[inline]
    fn from_core(core: Int) -> Self {
        if core.is_zero() { zero_integer() } else { core.into_big() }
    }

    #[inline]
    fn store(&mut self, core: Int) {
        match core {
            Int::Small(word) => self.assign(word),
            Int::Big(big) => *self = big,
        }
    }
}

impl Mirror for lp_rational_t {
    type Core = Ratio;

    #[inline]
    fn load(&self) -> Ratio {
        self.into()
    }

    #[inline]
    fn from_core(core: Ratio) -> Self {
        let (numerator, denominator) = core.into_parts();
        // SAFETY: a `Ratio` is in lowest terms with a positive denominator.
        unsafe { rug::Rational::from_canonical(lp_integer_t::from_core(numerator), denominator.into_big()) }
    }
}

impl Mirror for lp_dyadic_rational_t {
    type Core = Dyadic;

    #[inline]
    fn load(&self) -> Dyadic {
        Dyadic::new(self.a.load(), -shift(self.n))
    }

    #[inline]
    fn from_core(core: Dyadic) -> Self {
        let (numerator, n) = core.into_parts();
        let n =
            c_ulong::try_from(n).unwrap_or_else(|_| invalid("the exponent does not fit an unsigned long"));
        lp_dyadic_rational_t { a: Mirror::from_core(numerator), n }
    }
}

/// A caller's number of bits, as an exponent.
#[inline]
pub(crate) fn shift(bits: impl Into<u64>) -> i64 {
    limits::bits(bits.into()) as i64
}

macro_rules! show_as_loaded {
    ($($type:ty),*) => {$(
        impl Show for $type {
            fn show(&self) -> String {
                self.load().to_string()
            }
        }
    )*};
}
show_as_loaded!(lp_integer_t, lp_rational_t, lp_dyadic_rational_t);

#[repr(C)]
pub(crate) struct WholeRing {
    public: lp_int_ring_t,
    core: Ring,
}

impl Counted for lp_int_ring_t {
    type Whole = WholeRing;

    fn count(&self) -> &AtomicUsize {
        &self.ref_count
    }
}

pub(crate) fn new_ring(modulus: Int, is_prime: c_int) -> *mut lp_int_ring_t {
    let core = Ring::modular(modulus.clone());
    let (lb, ub) = (-(&(&modulus - &Int::ONE) >> 1), &modulus >> 1);
    let public = lp_int_ring_t {
        ref_count: 1.into(),
        is_prime,
        M: modulus.into_big(),
        lb: lb.into_big(),
        ub: ub.into_big(),
    };
    boxed(WholeRing { public, core }).cast()
}

static INTEGERS: Ring = Ring::Integers;

/// Null stands for the integers.
#[inline]
pub(crate) unsafe fn ring_of<'a>(ring: *const lp_int_ring_t) -> &'a Ring {
    // SAFETY: every ring comes from `new_ring`.
    unsafe { ring.cast::<WholeRing>().as_ref() }.map_or(&INTEGERS, |whole| &whole.core)
}

impl RingPointer {
    #[inline]
    pub(crate) fn core(&self) -> &Ring {
        // SAFETY: this reference keeps it alive.
        unsafe { ring_of(self.pointer()) }
    }
}

/// The representative of `value` in a ring.
#[inline]
pub(crate) unsafe fn residue(ring: *const lp_int_ring_t, value: Int) -> Int {
    // SAFETY: as for `ring_of`.
    unsafe { ring_of(ring) }.reduce(value)
}

/// In the order of `lp_sign_condition_enum`.
const CONDITIONS: [Condition; 6] = [
    Condition::Less,
    Condition::LessOrEqual,
    Condition::Equal,
    Condition::NotEqual,
    Condition::Greater,
    Condition::GreaterOrEqual,
];

#[inline]
pub(crate) fn condition_of(code: lp_sign_condition_t, negated: c_int) -> Condition {
    CONDITIONS
        .get(code as usize)
        .unwrap_or_else(|| invalid("the sign condition is unknown"))
        .negated_if(negated != 0)
}

pub(crate) fn condition_code(condition: Condition) -> lp_sign_condition_t {
    CONDITIONS.iter().position(|&other| other == condition).expect("all are listed") as c_uint
}
