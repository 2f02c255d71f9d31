//! C's objects as those of the Rust API and back, for the `lpx_` families that wrap it.

use super::*;
use crate::{Assignment, Polynomial, Real, SignCondition, Variable};

impl Context {
    pub(crate) fn variable(&self, x: lp_variable_t) -> Variable {
        self.api().wrap_variable(var_of(x))
    }

    /// An operand, whose context must be compatible with this one.
    pub(crate) fn polynomial(&self, p: &lp_polynomial_t) -> Polynomial {
        self.require_operand(p.context());
        self.api().wrap(p.poly().clone())
    }

    /// A caller's array of operands.
    pub(crate) unsafe fn polynomials(
        &self,
        array: *const *const lp_polynomial_t,
        size: usize,
    ) -> Vec<Polynomial> {
        // SAFETY: the array holds that many polynomials.
        unsafe { array.items(size).iter().map(|p| self.polynomial(p.view())).collect() }
    }

    /// A result, which is not external.
    pub(crate) fn export(&self, p: &Polynomial) -> lp_polynomial_t {
        lp_polynomial_t::new(std::ptr::from_ref(self).cast(), self.api().import(p))
    }

    /// The values that these variables have. The others are left out, so that no time goes into the rest of the
    /// database.
    pub(crate) fn assignment(
        &self,
        values: &lp_assignment_t,
        variables: impl IntoIterator<Item = Variable>,
    ) -> Assignment {
        let mut assignment = Assignment::new(self.api());
        for variable in variables {
            if let Some(number) = crate::sample::Assignment::value(values, variable.var) {
                assignment.set(&variable, Real(number));
            }
        }
        assignment
    }
}

impl lp_polynomial_t {
    pub(crate) fn to_api(&self) -> Polynomial {
        self.context().polynomial(self)
    }
}

impl From<Real> for lp_value_t {
    fn from(real: Real) -> lp_value_t {
        lp_value_t::typed(INTEGER, Value::Finite(real.0))
    }
}

pub(crate) fn sign_condition_of(code: lp_sign_condition_t) -> SignCondition {
    condition_of(code, 0).into()
}

/// Passes the error of a call of the Rust API on to the guard.
pub(crate) trait OrRaise<T> {
    fn or_raise(self) -> T;
}

impl<T> OrRaise<T> for Result<T, crate::Error> {
    fn or_raise(self) -> T {
        self.unwrap_or_else(|error| crate::budget::raise(error))
    }
}
