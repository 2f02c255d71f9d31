//! Formulas and constraints from text.
