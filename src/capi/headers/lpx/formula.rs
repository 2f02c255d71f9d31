//! Formulas and quantifier elimination.
