//! Pictures of formulas in the plane.
