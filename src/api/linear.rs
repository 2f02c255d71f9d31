//! Exact linear equations and inequalities.
