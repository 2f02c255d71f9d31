//! The lattice that the differences of exponents within each operand generate, as a triangular basis.
//!
//! The terms of each subresultant lie in one of its cosets. So in coordinates of the lattice, strides, parities and
//! homogeneity take no room.

/// Entries stay below this, so that no product overflows.
const MAX_ENTRY: i64 = 1 << 30;

/// Hermite's normal form: row i is absent, or begins with a positive entry in column i.
pub(super) struct Lattice(pub(super) Vec<Option<Vec<i64>>>);

/// `row -= factor * other`, unless an entry grows too large.
pub(super) fn subtract(row: &mut [i64], factor: i64, other: &[i64]) -> Option<()> {
    row.iter_mut().zip(other).for_each(|(a, b)| *a -= factor * b);
    row.iter().all(|a| a.abs() < MAX_ENTRY).then_some(())
}

impl Lattice {
    pub(super) fn new(dimension: usize) -> Lattice {
        Lattice(vec![None; dimension])
    }

    /// Adds a generator, which is overwritten. `None` if the entries grow too large.
    pub(super) fn insert(&mut self, vector: &mut Vec<i64>) -> Option<()> {
        let mut has_changed = false;
        for (column, slot) in self.0.iter_mut().enumerate() {
            while vector[column] != 0 {
                let row = slot.get_or_insert_with(|| vec![0; vector.len()]);
                if row[column] != 0 {
                    let quotient = vector[column].div_euclid(row[column]);
                    subtract(vector, quotient, row)?;
                } else if vector[column] < 0 {
                    vector.iter_mut().for_each(|a| *a = -*a);
                }
                if vector[column] != 0 {
                    std::mem::swap(row, vector);
                    has_changed = true;
                }
            }
        }
        for column in (1..self.0.len()).filter(|_| has_changed) {
            let (above, rest) = self.0.split_at_mut(column);
            let Some(pivot) = &rest[0] else { continue };
            for row in above.iter_mut().flatten() {
                let quotient = row[column].div_euclid(pivot[column]);
                subtract(row, quotient, pivot)?;
            }
        }
        Some(())
    }

    /// For a vector of the lattice, which is overwritten, the factor of each row that is present.
    pub(super) fn coordinates(&self, vector: &mut [i64], coordinates: &mut Vec<i64>) -> Option<()> {
        coordinates.clear();
        for (column, row) in self.0.iter().enumerate() {
            let Some(row) = row else { continue };
            let factor = if vector[column] == 0 { 0 } else { vector[column] / row[column] };
            subtract(vector, factor, row)?;
            coordinates.push(factor);
        }
        Some(())
    }
}
