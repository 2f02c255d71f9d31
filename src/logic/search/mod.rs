//! The conflict-driven search over the reals.
