//! Ideals and polynomial systems.
