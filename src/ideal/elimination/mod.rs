//! Sparse Gaussian elimination, over each kind of coefficient.

mod batch;
mod block;
mod echelon;
mod integers;
mod prime;
mod single;
mod sums;

use std::borrow::Cow;

pub(super) use batch::Batch;
pub(super) use block::HalfWord;
pub(super) use echelon::{Echelon, Eliminator};
pub(super) use integers::Integers;
pub(super) use prime::Prime;

use crate::number::Int;

/// The first entry leads. In a pivot the others lie in later columns, in any order.
#[derive(Clone)]
pub(super) struct Row<'a, C: Clone> {
    pub(super) columns: Cow<'a, [u32]>,
    pub(super) coefficients: Cow<'a, [C]>,
}

impl<'a, C: Clone> Row<'a, C> {
    pub(super) fn new(columns: &'a [u32], coefficients: &'a [C]) -> Row<'a, C> {
        Row { columns: columns.into(), coefficients: coefficients.into() }
    }

    /// The entries from the one at `start` on.
    #[inline(always)]
    fn entries(&self, start: usize) -> impl Iterator<Item = (usize, &C)> {
        self.columns[start..].iter().map(|&column| column as usize).zip(&self.coefficients[start..])
    }
}

/// What is left of a row, by ascending column.
pub(super) struct Remainder<C> {
    pub(super) columns: Vec<u32>,
    pub(super) coefficients: Vec<C>,
    /// The columns of the pivots that it took multiples of.
    pub(super) used: Vec<u32>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Goal {
    /// Each remainder is empty or normalized, and those of one call lead in distinct columns.
    Pivots,
    /// The first entry of each row is kept aside, whatever its column, and scaled as the rest is.
    Tails,
}

/// Coefficients that rows can be reduced over. A row matters only up to a nonzero factor.
pub(super) trait Arithmetic {
    type Coefficient: Clone;
    /// An entry of a dense row.
    type Sum: Clone;
    /// The number of rows that are reduced together.
    const BLOCK: usize;

    fn empty_sum(&self) -> Self::Sum;

    /// The remainders of at most a block of rows by the normalized pivots, which are listed by column. The sums are
    /// empty before and after.
    fn reduce(
        &self,
        rows: &[Row<Self::Coefficient>],
        pivots: &[Option<Row<Self::Coefficient>>],
        goal: Goal,
        sums: &mut [Self::Sum],
    ) -> Vec<Remainder<Self::Coefficient>>;
}

/// Coefficients that stand for integers. Monic and primitive rows stay normalized either way.
pub(super) trait Exact: Arithmetic {
    fn import(&self, value: &Int) -> Self::Coefficient;
    fn export(&self, value: Self::Coefficient) -> Int;
}

/// Evaluates the body with the fastest [`Exact`] arithmetic for a ring, in which the integers stand for Q.
macro_rules! with_arithmetic {
    ($ring:expr, |$arithmetic:ident| $body:expr) => {{
        use $crate::ideal::elimination::{HalfWord, Integers, Prime};
        let ring: &$crate::number::Ring = $ring;
        if ring.is_integers() {
            let $arithmetic = &Integers::UNBOUNDED;
            $body
        } else if let Some($arithmetic) = &ring.modulus().and_then(HalfWord::new) {
            $body
        } else {
            $crate::number::with_field!(ring.prime_field(), |field| {
                let $arithmetic = &Prime(field);
                $body
            })
        }
    }};
}
pub(super) use with_arithmetic;
