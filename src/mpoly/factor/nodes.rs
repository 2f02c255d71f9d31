//! Evaluation and Lagrange's interpolation at fixed points, as products with matrices that many polynomials share.

use crate::budget::{claim_words, poll};
use crate::number::{Field, Rng};
use crate::upoly::modular;

pub(super) struct Nodes<'a, F: Field> {
    field: &'a F,
    /// For each point, its powers.
    powers: Vec<Vec<F::Elem>>,
    /// For each coefficient, what each value adds to it.
    weights: Vec<Vec<F::Elem>>,
}

impl<'a, F: Field> Nodes<'a, F> {
    /// For polynomials of up to `count` terms, unless the field is short of points.
    pub(super) fn new(field: &'a F, count: usize) -> Option<Self> {
        if field.order() < (2 * count).into() {
            return None;
        }
        claim_words(2 * count * count, size_of::<F::Elem>().div_ceil(8));
        let points = distinct_points(field, count);
        let linear: Vec<_> = points.iter().map(|a| vec![field.neg(a), field.one()]).collect();
        let master = modular::product(field, &linear);
        let mut nodes = Nodes { field, powers: Vec::new(), weights: vec![Vec::new(); count] };
        for (a, factor) in points.iter().zip(&linear) {
            poll(4 * count * field.cost());
            let powers = field.powers_up_to(a, count as u32 - 1);
            let others = modular::quotient(field, &master, factor);
            let scale = field.inverse(&field.dot_slices(&others, &powers));
            nodes.weights.iter_mut().zip(&others).for_each(|(row, c)| row.push(field.mul(c, &scale)));
            nodes.powers.push(powers);
        }
        Some(nodes)
    }

    pub(super) fn evaluate(&self, f: &[F::Elem]) -> Vec<F::Elem> {
        self.times(&self.powers, f)
    }

    /// The coefficients, with any leading zeros.
    pub(super) fn interpolate(&self, values: &[F::Elem]) -> Vec<F::Elem> {
        self.times(&self.weights, values)
    }

    fn times(&self, matrix: &[Vec<F::Elem>], vector: &[F::Elem]) -> Vec<F::Elem> {
        poll(matrix.len() * vector.len() * self.field.cost());
        matrix.iter().map(|row| self.field.dot_slices(vector, row)).collect()
    }
}

fn distinct_points<F: Field>(field: &F, count: usize) -> Vec<F::Elem> {
    let (mut points, mut rng) = (Vec::new(), Rng::new());
    while points.len() < count {
        poll(points.len());
        let point = field.random(&mut rng);
        if !points.contains(&point) {
            points.push(point);
        }
    }
    points
}
