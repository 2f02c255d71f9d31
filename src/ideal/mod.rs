//! Gröbner bases and polynomial systems.
