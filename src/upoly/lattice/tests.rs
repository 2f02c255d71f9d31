use super::reduce::{prune_exactly, reduce_and_prune};
use super::rows::Row;
use super::{Knapsack, certificate, exact, float, reduce};
use crate::number::Int;
use crate::testing::{Gen, for_all};

/// The unit vectors, each with a random last entry.
fn knapsack_basis(g: &mut Gen, dimension: usize, bits: u64) -> Vec<Row> {
    let mut row = |i| (0..dimension).map(|j| f64::from(i == j)).chain([g.int(bits).scaled_f64(0)]).collect();
    (0..dimension).map(&mut row).collect()
}

fn integers(basis: &[Row]) -> Vec<Vec<Int>> {
    basis.iter().map(|row| row.iter().map(|&c| Int::from(c as i64)).collect()).collect()
}

#[test]
fn reduction_keeps_the_lattice_and_proven_lengths_are_below_the_exact_ones() {
    for_all(100, |g| {
        let (dimension, bits) = (g.count(2..=14), g.pick(&[3, 20, 45, 51]));
        let mut basis = knapsack_basis(g, dimension, bits);
        let determinant = exact::reduce(&mut integers(&basis), dimension + 1).pop();
        reduce(&mut basis, dimension + 1);
        let triangle = float::reduce(&mut basis, dimension + 1).unwrap();
        // The basis is reduced, so the exact method makes no exchange, and gives its own Gram determinants.
        let gram = exact::reduce(&mut integers(&basis), dimension + 1);
        assert_eq!(gram.last(), determinant.as_ref());
        let Some(squares) = certificate::squared_lengths(&basis, &triangle) else { panic!("no proof") };
        for (square, pair) in squares.iter().zip(gram.windows(2)) {
            let share = square * pair[0].scaled_f64(0) / pair[1].scaled_f64(0);
            assert!(0.6 < share && share < 1.0);
        }
    });
}

#[test]
fn a_wrong_factor_proves_nothing() {
    let (basis, as_if_orthogonal) = ([vec![100.0, 0.0], vec![100.0, 1.0]], [vec![100.0], vec![0.0, 100.0]]);
    assert_eq!(certificate::squared_lengths(&basis, &as_if_orthogonal), None);
}

#[test]
fn pruning_keeps_a_planted_relation_in_doubles_and_in_integers() {
    for_all(40, |g| {
        let mut basis = knapsack_basis(g, 5, 48);
        (1..5).for_each(|i| basis[i][5] = (g.word() >> 16) as f64);
        basis[0][5] = -basis[1][5] - basis[3][5];
        for prune in [|basis: &mut Vec<Row>, bound| reduce_and_prune(basis, bound).unwrap(), prune_exactly] {
            let mut basis = basis.clone();
            prune(&mut basis, 3);
            let lengths: Vec<Row> = basis.iter().map(|row| row.iter().map(|c| c.abs()).collect()).collect();
            assert_eq!(lengths, [[1.0, 1.0, 0.0, 1.0, 0.0, 0.0]]);
        }
    });
}

#[test]
fn a_knapsack_finds_a_planted_partition() {
    for_all(30, |g| {
        let (parts, size, modulus) =
            (g.count(1..=5), g.count(1..=8), Int::from(3).pow(g.count(100..=200) as u32));
        let mut knapsack = Knapsack::new(parts * size);
        for _ in 0..8 {
            let random = |_| (0..6).fold(Int::ZERO, |high, _| (&high << 64) + &g.word().into());
            let mut column: Vec<Int> = (0..parts * size).map(random).collect();
            for part in column.chunks_mut(size) {
                part[0] = part[1..].iter().fold(g.int(40), |rest, c| rest - c);
            }
            knapsack.feed(&column, &modulus, 40);
        }
        let mut classes = knapsack.classes().unwrap();
        classes.sort();
        assert_eq!(
            classes,
            (0..parts).map(|k| (k * size..(k + 1) * size).collect()).collect::<Vec<Vec<_>>>()
        );
    });
}
