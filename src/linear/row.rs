//! A row of the tableau, in integers without a common factor.

use crate::number::{Int, Ratio};

/// A variable of the tableau.
pub(crate) type Column = usize;

/// The sum of the terms over a positive denominator. The columns ascend.
#[derive(Clone, Debug)]
pub(super) struct Row {
    pub(super) terms: Vec<(Column, Int)>,
    denominator: Int,
}

impl Row {
    pub(super) fn new(mut terms: Vec<(Column, Int)>) -> Row {
        terms.sort_unstable_by_key(|term| term.0);
        Row { terms, denominator: Int::ONE }
    }

    fn place(&self, column: Column) -> Result<usize, usize> {
        self.terms.binary_search_by_key(&column, |term| term.0)
    }

    pub(super) fn has(&self, column: Column) -> bool {
        self.place(column).is_ok()
    }

    pub(super) fn coefficient(&self, column: Column) -> Ratio {
        let place = self.place(column).expect("the row has the column");
        Ratio::new(self.terms[place].1.clone(), self.denominator.clone())
    }

    /// The work of one pass over it.
    pub(super) fn work(&self) -> usize {
        let words = self.terms.first().map_or(0, |term| term.1.words()).max(self.denominator.words());
        self.terms.len() * if words > 1 { 100 + 20 * words } else { 15 }
    }

    /// Turns the row of `basic` into that of `entering`.
    pub(super) fn solved_for(mut self, entering: Column, basic: Column) -> Row {
        let (_, pivot) = self.terms.remove(self.place(entering).expect("the row has the column"));
        let place = self.place(basic).expect_err("a row does not have its own column");
        self.terms.insert(place, (basic, -self.denominator));
        if !pivot.is_negative() {
            self.terms.iter_mut().for_each(|term| term.1.negate());
        }
        Row { terms: self.terms, denominator: pivot.abs() }
    }

    /// With `column` replaced by its own row. Tells of each column that thereby comes in.
    pub(super) fn substituted(&self, column: Column, by: &Row, mut comes_in: impl FnMut(Column)) -> Row {
        let coefficient = &self.terms[self.place(column).expect("the row has the column")].1;
        let (factor, scale) = Ratio::new(coefficient.clone(), by.denominator.clone()).into_parts();
        let mut terms = Vec::with_capacity(self.terms.len() + by.terms.len());
        let mut others = by.terms.iter().peekable();
        let mut add_new = |(other, c): &(Column, Int), terms: &mut Vec<_>| {
            comes_in(*other);
            terms.push((*other, c * &factor));
        };
        for (own, c) in self.terms.iter().filter(|term| term.0 != column) {
            while let Some(term) = others.next_if(|term| term.0 < *own) {
                add_new(term, &mut terms);
            }
            let mut sum = c * &scale;
            if let Some((_, d)) = others.next_if(|term| term.0 == *own) {
                sum.add_mul(d, &factor);
            }
            if !sum.is_zero() {
                terms.push((*own, sum));
            }
        }
        others.for_each(|term| add_new(term, &mut terms));
        Row { terms, denominator: &self.denominator * &scale }.reduced()
    }

    fn reduced(mut self) -> Row {
        let mut common = self.denominator.clone();
        for (_, c) in &self.terms {
            if common.is_one() {
                return self;
            }
            common = common.gcd(c);
        }
        self.terms.iter_mut().for_each(|term| term.1 = term.1.div_exact(&common));
        self.denominator = self.denominator.div_exact(&common);
        self
    }
}
