//! Deciding formulas over a prime field.
