//! Polynomials with rational coefficients.
