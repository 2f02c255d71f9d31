//! Reading, running and writing SMT-LIB.
