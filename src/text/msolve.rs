//! Systems in msolve's format.
