//! Single cells and explanations of conflicts.
