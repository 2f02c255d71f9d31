//! Deciding formulas, with constraints that are pushed and popped.
