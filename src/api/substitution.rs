//! Substitution, and operations in a named variable.
