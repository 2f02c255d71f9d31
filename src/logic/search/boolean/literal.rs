//! Literals and clauses.

use std::ops::Not;

/// A set of assertions, or of groups of them, as bits.
pub(crate) type Origins = u128;

/// A Boolean variable or its negation.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub(crate) struct Lit(u32);

impl Lit {
    /// Variable 0 is always true.
    pub(crate) const TRUE: Lit = Lit(0);
    pub(crate) const FALSE: Lit = Lit(1);

    pub(crate) fn positive(variable: usize) -> Lit {
        Lit(u32::try_from(2 * variable).expect("memory ends before the literals do"))
    }

    pub(crate) fn variable(self) -> usize {
        self.0 as usize / 2
    }

    pub(crate) fn is_negative(self) -> bool {
        self.0 % 2 == 1
    }

    pub(crate) fn negated_if(self, negate: bool) -> Lit {
        Lit(self.0 ^ u32::from(negate))
    }

    /// Its place in a table that has both literals of each variable.
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

impl Not for Lit {
    type Output = Lit;
    fn not(self) -> Lit {
        self.negated_if(true)
    }
}

/// A disjunction, with the assertions that it follows from.
#[derive(Clone, Default, Debug)]
pub(crate) struct Clause {
    pub(crate) lits: Vec<Lit>,
    pub(crate) origins: Origins,
}

impl Clause {
    /// Sorted, and without repeats or the false constant. None if it is always true.
    pub(crate) fn tidied(mut self) -> Option<Clause> {
        self.lits.sort_unstable();
        self.lits.dedup();
        self.lits.retain(|&lit| lit != Lit::FALSE);
        let is_true =
            self.lits.first() == Some(&Lit::TRUE) || self.lits.windows(2).any(|pair| pair[0] == !pair[1]);
        (!is_true).then_some(self)
    }
}

/// A clause that holds whatever is asserted.
impl FromIterator<Lit> for Clause {
    fn from_iter<I: IntoIterator<Item = Lit>>(lits: I) -> Clause {
        Clause { lits: lits.into_iter().collect(), origins: 0 }
    }
}
