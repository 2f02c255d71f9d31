//! Distinct-degree factoring by baby steps and giant steps (Kaltofen and Shoup).
//!
//! An irreducible polynomial divides `x^(q^i) - x^(q^j)` just if its degree divides `i - j`. So one giant step and all
//! the baby steps find the factors in a whole interval of degrees. Cost: about n/2 modular products, and 2 sqrt(n/2)
//! compositions.

use super::arithmetic::{FieldPoly, monic, sub};
use super::conjugation::frobenius_of_x;
use super::division::{quotient, rem};
use super::euclid::gcd;
use super::frobenius::Frobenius;
use super::modulus::Modulus;
use crate::budget::limits;
use crate::number::Field;

/// Up to this degree there is one baby step, so that the search ends as early as it can.
const SINGLE_STEP_MAX_DEGREE: usize = 16;

struct Search<'a, F: Field> {
    field: &'a F,
    /// What has no factor of a degree up to `searched`.
    rest: FieldPoly<F>,
    searched: usize,
    /// A multiple of `rest`.
    modulus: Modulus<F>,
    /// `x^(q^j)` for j below the length of an interval, and for that length.
    babies: Vec<FieldPoly<F>>,
    first_giant: FieldPoly<F>,
    /// `x^(q^searched)`, once the search has begun.
    giant: FieldPoly<F>,
    giant_step: Option<Frobenius<F>>,
}

impl<'a, F: Field> Search<'a, F> {
    fn new(field: &'a F, f: FieldPoly<F>) -> Search<'a, F> {
        let n = limits::check("degree to factor", f.len() as u64 - 1, limits::MAX_FACTORED_DEGREE) as usize;
        let (modulus, len) =
            (Modulus::new(field, &f), if n <= SINGLE_STEP_MAX_DEGREE { 1 } else { (n / 2).isqrt() });
        let (mut babies, mut power) =
            (vec![vec![field.zero(), field.one()]], frobenius_of_x(field, &modulus));
        if len > 1 {
            let baby_step = Frobenius::new(field, &modulus, 1, &power, len - 1);
            while babies.len() < len {
                let next = baby_step.apply(field, &modulus, &power);
                babies.push(std::mem::replace(&mut power, next));
            }
        }
        Search {
            field,
            rest: f,
            searched: 0,
            modulus,
            babies,
            giant: power.clone(),
            first_giant: power,
            giant_step: None,
        }
    }

    fn is_finished(&self) -> bool {
        2 * (self.searched + 1) >= self.rest.len()
    }

    /// Goes on modulo `rest` alone, once that is shorter by enough to pay for new tables.
    fn shrink(&mut self) {
        if 4 * self.rest.len() > 3 * self.modulus.poly().len() {
            return;
        }
        (self.modulus, self.giant_step) = (Modulus::new(self.field, &self.rest), None);
        for power in self.babies.iter_mut().chain([&mut self.first_giant, &mut self.giant]) {
            *power = self.modulus.reduce(self.field, std::mem::take(power));
        }
    }

    /// The product of the distinct factors of `rest` in the next interval of degrees, which ends at half its degree at
    /// the latest.
    fn next_interval(&mut self) -> FieldPoly<F> {
        self.shrink();
        let (field, modulus, len) = (self.field, &self.modulus, self.babies.len());
        let open_degrees = (self.rest.len() - 1) / 2 - self.searched;
        if self.searched > 0 {
            let new_step =
                || Frobenius::new(field, modulus, len, &self.first_giant, open_degrees.div_ceil(len));
            self.giant = self.giant_step.get_or_insert_with(new_step).apply(field, modulus, &self.giant);
        }
        self.searched += len;
        let differences =
            self.babies.iter().rev().take(open_degrees).map(|baby| sub(field, &self.giant, baby));
        let product = differences.reduce(|product, next| modulus.mul(field, &product, &next));
        gcd(field, product.expect("the search is not finished"), self.rest.clone())
    }

    /// Splits the product from the last interval by degree.
    fn split(&self, mut product: FieldPoly<F>, classes: &mut Vec<(FieldPoly<F>, usize)>) {
        let field = self.field;
        for (j, baby) in self.babies.iter().enumerate().rev() {
            let (degree, n) = (self.searched - j, product.len() - 1);
            if n < 2 * degree || j == 0 {
                return classes.extend((n > 0).then_some((product, if n < 2 * degree { n } else { degree })));
            }
            let class = gcd(field, product.clone(), rem(field, &sub(field, &self.giant, baby), &product));
            if class.len() > 1 {
                product = quotient(field, &product, &class);
                classes.push((class, degree));
            }
        }
    }
}

/// For each degree that occurs, from the lowest, the product of the irreducible factors of that degree in a monic,
/// square-free polynomial.
pub(crate) fn distinct_degree_factors<F: Field>(
    field: &F,
    mut f: FieldPoly<F>,
) -> Vec<(FieldPoly<F>, usize)> {
    let mut classes = Vec::new();
    if f.len() > 2 {
        let mut search = Search::new(field, f);
        while !search.is_finished() {
            let product = search.next_interval();
            if product.len() > 1 {
                search.rest = quotient(field, &search.rest, &product);
                search.split(product, &mut classes);
            }
        }
        f = search.rest;
    }
    if f.len() > 1 {
        let degree = f.len() - 1;
        classes.push((f, degree));
    }
    classes
}

/// For a non-constant polynomial. A repeated factor has at most half the degree, so it is found too.
pub(crate) fn is_irreducible<F: Field>(field: &F, f: &[F::Elem]) -> bool {
    if f.len() == 2 {
        return true;
    }
    let mut search = Search::new(field, monic(field, f));
    while !search.is_finished() {
        if search.next_interval().len() > 1 {
            return false;
        }
    }
    true
}
