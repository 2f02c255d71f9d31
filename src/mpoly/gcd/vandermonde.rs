//! Transposed Vandermonde systems `sum_j c_j node_j^i = value_i`, for i from 1, in quadratic time and linear
//! space (Zippel).

use crate::budget::poll;
use crate::number::{Field, WordField};

pub(in crate::mpoly) struct Vandermonde {
    nodes: Vec<u64>,
    /// The product of `x - node`, from the constant up.
    master: Vec<u64>,
    /// The inverse of `node * master'(node)`.
    weights: Vec<u64>,
}

/// Replaces `values` by `f` at each node. The nodes are the inner loop, so that the products overlap.
fn evaluate(field: &WordField, f: impl DoubleEndedIterator<Item = u64>, nodes: &[u64], values: &mut [u64]) {
    values.fill(0);
    for c in f.rev() {
        poll(nodes.len());
        values
            .iter_mut()
            .zip(nodes)
            .for_each(|(value, &node)| *value = field.plus(field.times(*value, node), c));
    }
}

impl Vandermonde {
    /// One system for each list of nonzero nodes, unless a list repeats one.
    pub(in crate::mpoly) fn for_each(
        field: &WordField,
        lists: impl Iterator<Item = impl Iterator<Item = u64>>,
    ) -> Option<Vec<Vandermonde>> {
        let mut systems: Vec<Vandermonde> =
            lists.map(|nodes| Vandermonde::uninverted(field, nodes.collect())).collect();
        let mut weights: Vec<u64> = systems.iter().flat_map(|system| &system.weights).copied().collect();
        if weights.contains(&0) {
            return None;
        }
        field.invert_all(&mut weights);
        systems
            .iter_mut()
            .flat_map(|system| &mut system.weights)
            .zip(weights)
            .for_each(|(old, new)| *old = new);
        Some(systems)
    }

    fn uninverted(field: &WordField, nodes: Vec<u64>) -> Vandermonde {
        let mut master = vec![field.one()];
        for &node in &nodes {
            poll(master.len());
            master.insert(0, 0);
            (0..master.len() - 1)
                .for_each(|i| master[i] = field.minus(master[i], field.times(node, master[i + 1])));
        }
        let mut weights = vec![0; nodes.len()];
        let x_times_derivative =
            master.iter().enumerate().map(|(i, &c)| field.times(c, field.element(i as u64)));
        evaluate(field, x_times_derivative, &nodes, &mut weights);
        Vandermonde { nodes, master, weights }
    }

    /// The solutions, one after another, where `images[i][k]` is value `i + 1` of system `k`.
    pub(in crate::mpoly) fn solve_each(
        field: &WordField,
        systems: &[Vandermonde],
        images: &[Vec<u64>],
    ) -> Vec<u64> {
        let mut solutions = vec![0; systems.iter().map(|system| system.nodes.len()).sum()];
        let (mut rest, mut values) = (&mut solutions[..], Vec::new());
        for (k, system) in systems.iter().enumerate() {
            let solution;
            (solution, rest) = rest.split_at_mut(system.nodes.len());
            values.clear();
            values.extend(images[..solution.len()].iter().map(|image| image[k]));
            // The numerator of the values' generating series, whose residues are the unknowns.
            let numerator =
                (1..system.master.len()).map(|i| field.dot(system.master[i..].iter().zip(&values)));
            evaluate(field, numerator, &system.nodes, solution);
            solution.iter_mut().zip(&system.weights).for_each(|(c, &weight)| *c = field.times(*c, weight));
        }
        solutions
    }
}
