//! Adding one term in place, which is how C callers build their polynomials.

use std::cmp::Reverse;
use std::sync::Arc;

use smallvec::SmallVec;

use super::poly::{Entry, Storage, Term};
use super::{Poly, Power, Var};
use crate::budget::limits;
use crate::number::{Int, Ring};

impl Poly {
    /// The powers come in any order and may repeat a variable. Cost: linear, as the lower terms move.
    pub(super) fn insert_term(&mut self, coefficient: Int, powers: &[(Var, u32)], ring: &Ring) {
        let (coefficient, powers) = (ring.reduce(coefficient), falling(powers));
        if coefficient.is_zero() {
            return;
        }
        let storage = Arc::make_mut(self.0.get_or_insert_default());
        // The lowest first, so that no slot changes once it is known.
        let mut monomial: SmallVec<[Power; 8]> =
            powers.iter().rev().map(|&(var, exponent)| storage.admit(var, exponent)).collect();
        monomial.reverse();
        let Storage { terms, powers, .. } = storage;
        match terms.binary_search_by(|term| monomial[..].cmp(&powers[term.start as usize..term.end as usize]))
        {
            Ok(index) => {
                terms[index].coefficient = ring.reduce(coefficient + &terms[index].coefficient);
                if terms[index].coefficient.is_zero() {
                    // Degrees may fall, and variables leave.
                    *self = self.map_coefficients(Int::clone);
                }
            }
            Err(index) => {
                let (start, len) =
                    (terms.get(index).map_or(powers.len() as u32, |term| term.start), monomial.len() as u32);
                powers.insert_from_slice(start as usize, &monomial);
                for term in &mut terms[index..] {
                    (term.start, term.end) = (term.start + len, term.end + len);
                }
                terms.insert(index, Term { coefficient, start, end: start + len });
            }
        }
    }
}

impl Storage {
    /// Enters a power in the table of variables.
    fn admit(&mut self, var: Var, exponent: u32) -> Power {
        let slot = self.table.binary_search_by_key(&var, |entry| entry.var).unwrap_or_else(|slot| {
            self.table.insert(slot, Entry { var, degree: 0 });
            for power in &mut self.powers {
                *power = Power::new(power.slot() + usize::from(power.slot() >= slot), power.exponent());
            }
            slot
        });
        self.table[slot].degree = exponent.max(self.table[slot].degree);
        Power::new(slot, exponent)
    }
}

/// Each variable once, with its nonzero exponent, from the highest id down.
fn falling(powers: &[(Var, u32)]) -> SmallVec<[(Var, u32); 8]> {
    let mut sorted: SmallVec<[(Var, u32); 8]> = powers.iter().copied().filter(|power| power.1 > 0).collect();
    sorted.sort_unstable_by_key(|power| Reverse(power.0));
    let exponent = |run: &[(Var, u32)]| limits::exponent(run.iter().map(|power| u64::from(power.1)).sum());
    sorted.chunk_by(|a, b| a.0 == b.0).map(|run| (run[0].0, exponent(run))).collect()
}
