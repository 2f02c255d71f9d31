//! Lattice reduction in exact integers (Lenstra, Lenstra and Lovász, in de Weger's fraction-free form).

use crate::budget::poll;
use crate::number::Int;

struct Reduction<'a> {
    basis: &'a mut [Vec<Int>],
    measured: usize,
    /// `gram[i]`: the Gram determinant of the first i vectors.
    gram: Vec<Int>,
    /// `lambda[i][j]`: the Gram-Schmidt coefficient of vector i on vector j, times `gram[j + 1]`.
    lambda: Vec<Vec<Int>>,
}

/// Reduces by the lengths of the first `measured` columns. Returns the Gram determinants of the first rows, from none
/// to all.
pub(super) fn reduce(basis: &mut [Vec<Int>], measured: usize) -> Vec<Int> {
    let mut state = Reduction { basis, measured, gram: vec![Int::ONE], lambda: Vec::new() };
    state.orthogonalize_next();
    let mut k = 1;
    while k < state.basis.len() {
        poll(20 * state.basis.len() * state.gram[k].words().pow(2));
        if k == state.lambda.len() {
            state.orthogonalize_next();
        }
        state.size_reduce(k, k - 1);
        // The determinant that an exchange would give; Lovász's condition with the constant 3/4.
        let mut exchanged = &state.gram[k + 1] * &state.gram[k - 1];
        exchanged.add_mul(&state.lambda[k][k - 1], &state.lambda[k][k - 1]);
        if &exchanged << 2 < &state.gram[k] * &state.gram[k] * &3.into() {
            state.exchange(k, exchanged.div_exact(&state.gram[k]));
            k = (k - 1).max(1);
        } else {
            (0..k - 1).rev().for_each(|j| state.size_reduce(k, j));
            k += 1;
        }
    }
    state.gram
}

impl Reduction<'_> {
    fn orthogonalize_next(&mut self) {
        let k = self.lambda.len();
        self.lambda.push(Vec::with_capacity(k));
        for j in 0..=k {
            let mut value = Int::ZERO;
            self.basis[k][..self.measured].iter().zip(&self.basis[j]).for_each(|(a, b)| value.add_mul(a, b));
            for i in 0..j {
                value *= &self.gram[i + 1];
                value.sub_mul(&self.lambda[k][i], &self.lambda[j][i]);
                value = value.div_exact(&self.gram[i]);
            }
            if j < k { self.lambda[k].push(value) } else { self.gram.push(value) }
        }
    }

    fn size_reduce(&mut self, k: usize, j: usize) {
        let (coefficient, gram) = (&self.lambda[k][j], &self.gram[j + 1]);
        if coefficient.bits() + 1 < gram.bits() {
            return;
        }
        let multiple = ((coefficient << 1) + gram).div_floor(&(gram << 1));
        self.lambda[k][j].sub_mul(&multiple, gram);
        for rows in [&mut *self.basis, &mut self.lambda] {
            let (earlier, later) = rows.split_at_mut(k);
            later[0].iter_mut().zip(&earlier[j]).for_each(|(a, b)| a.sub_mul(&multiple, b));
        }
    }

    fn exchange(&mut self, k: usize, new_gram: Int) {
        self.basis.swap(k - 1, k);
        let coefficient = self.lambda[k].pop().expect("row k has k entries");
        self.lambda.swap(k - 1, k);
        for row in &mut self.lambda[k + 1..] {
            let mut upper = &self.gram[k + 1] * &row[k - 1];
            upper.sub_mul(&coefficient, &row[k]);
            let mut lower = &self.gram[k - 1] * &row[k];
            lower.add_mul(&coefficient, &row[k - 1]);
            (row[k - 1], row[k]) = (lower.div_exact(&self.gram[k]), upper.div_exact(&self.gram[k]));
        }
        self.lambda[k].push(coefficient);
        self.gram[k] = new_gram;
    }
}
