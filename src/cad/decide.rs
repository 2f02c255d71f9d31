//! Satisfiability by partial decomposition (Collins and Hong): no stack is built over a cell on which the formula
//! is already false.

use super::{Cell, Decomposition, Formula, Observer, Walk};

pub(crate) enum Decision {
    /// A cell of the whole space on which the formula is true.
    Model(Cell),
    /// Cells whose cylinders partition the space. The signs on each make the formula false.
    Refutation(Vec<Cell>),
}

/// `cad` must be that of the formula's polynomials.
pub(crate) fn decide<P>(formula: &Formula<P>, cad: &Decomposition, observer: Observer) -> Decision {
    let (mut walk, mut refuted) = (Walk::default(), Vec::new());
    while let Some(cell) = walk.next_settled(cad, observer, |signs| formula.truth(signs) == Some(false)) {
        if formula.truth(&cell.signs) == Some(true) {
            return Decision::Model(cell);
        }
        refuted.push(cell);
    }
    Decision::Refutation(refuted)
}
