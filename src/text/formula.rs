//! Formulas and constraints as people write them.
