//! The languages of printing. They differ only in how a power is written.

#[repr(C)]
#[allow(dead_code)]
pub enum lp_output_language_enum {
    /// `x^2`. This is the default.
    LP_OUTPUT_LATEX,
    /// `x^2`, in infix form as libpoly prints it.
    LP_OUTPUT_SMT2,
    /// `x**2`.
    LP_OUTPUT_PYTHON,
    /// `x^2`.
    LP_OUTPUT_MATHEMATICA,
}
