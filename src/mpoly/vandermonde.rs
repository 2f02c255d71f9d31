//! Transposed Vandermonde systems `sum_j c_j node_j^i = value_i`, for i from 1, in quadratic time and linear
//! space (Zippel).

use crate::budget::poll;
use crate::number::Field;

pub(super) struct Vandermonde<F: Field> {
    nodes: Vec<F::Elem>,
    /// The product of `x - node`, from the constant up.
    master: Vec<F::Elem>,
    /// The inverse of `node * master'(node)`.
    weights: Vec<F::Elem>,
}

/// Replaces `values` by `f` at each node. The nodes are the inner loop, so that the products overlap.
pub(super) fn evaluate<F: Field>(
    field: &F,
    f: impl DoubleEndedIterator<Item = F::Elem>,
    nodes: &[F::Elem],
    values: &mut [F::Elem],
) {
    values.fill(field.zero());
    for c in f.rev() {
        poll(nodes.len() * field.cost());
        values
            .iter_mut()
            .zip(nodes)
            .for_each(|(value, node)| *value = field.add(&field.mul(value, node), &c));
    }
}

impl<F: Field> Vandermonde<F> {
    /// One system for each list of nonzero nodes, unless a list repeats one.
    pub(super) fn for_each(field: &F, lists: impl Iterator<Item = Vec<F::Elem>>) -> Option<Vec<Self>> {
        let mut systems: Vec<Self> = lists.map(|nodes| Vandermonde::uninverted(field, nodes)).collect();
        let mut weights: Vec<F::Elem> = systems.iter().flat_map(|system| &system.weights).cloned().collect();
        if weights.contains(&field.zero()) {
            return None;
        }
        field.invert_each(&mut weights);
        let uninverted = systems.iter_mut().flat_map(|system| &mut system.weights);
        uninverted.zip(weights).for_each(|(old, new)| *old = new);
        Some(systems)
    }

    fn uninverted(field: &F, nodes: Vec<F::Elem>) -> Self {
        let mut master = vec![field.one()];
        for node in &nodes {
            poll(master.len() * field.cost());
            master.insert(0, field.zero());
            (0..master.len() - 1)
                .for_each(|i| master[i] = field.sub(&master[i], &field.mul(node, &master[i + 1])));
        }
        let mut weights = vec![field.zero(); nodes.len()];
        let x_times_derivative =
            master.iter().enumerate().map(|(i, c)| field.mul(c, &field.reduce(&i.into())));
        evaluate(field, x_times_derivative, &nodes, &mut weights);
        Vandermonde { nodes, master, weights }
    }

    /// The solutions, one after another, where `images[i][k]` is value `i + 1` of system `k`.
    pub(super) fn solve_each(field: &F, systems: &[Self], images: &[Vec<F::Elem>]) -> Vec<F::Elem> {
        let mut solutions = vec![field.zero(); systems.iter().map(|system| system.nodes.len()).sum()];
        let (mut rest, mut values) = (&mut solutions[..], Vec::new());
        for (k, system) in systems.iter().enumerate() {
            let solution;
            (solution, rest) = rest.split_at_mut(system.nodes.len());
            values.clear();
            values.extend(images[..solution.len()].iter().map(|image| image[k].clone()));
            system.solve(field, &values, solution);
        }
        solutions
    }

    /// For as many values as there are nodes.
    #[inline]
    pub(super) fn solve(&self, field: &F, values: &[F::Elem], solution: &mut [F::Elem]) {
        // The numerator of the values' generating series, whose residues are the unknowns.
        let numerator = (1..self.master.len()).map(|i| field.dot_slices(&self.master[i..], values));
        evaluate(field, numerator, &self.nodes, solution);
        solution.iter_mut().zip(&self.weights).for_each(|(c, weight)| *c = field.mul(c, weight));
    }
}
