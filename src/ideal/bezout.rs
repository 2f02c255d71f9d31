//! Square systems with no solution at infinity. Bézout's theorem gives their degree, so one prime proves it.

use super::elimination::HalfWord;
use super::system::{Sparse, System};
use super::{dimension, f4};
use crate::number::WordField;

/// Whether there is one generator for each variable, and their forms of top degree have no common zero but the origin,
/// modulo a prime that divides no coefficient. Then they have none over Q either, and over both fields the degree
/// of the ideal is the product of those of the generators.
pub(super) fn is_attained(graded: &System, field: WordField) -> bool {
    let table = &graded.table;
    let top_form = |p: &Sparse| {
        let terms = p.terms().take_while(|term| table.degree(term.0) == table.degree(p.lead()));
        Sparse::sorted(table, terms.map(|(m, c)| (m, c.clone())).collect(), p.origins.clone())
    };
    if graded.polys.len() != graded.variables() {
        return false;
    }
    let forms = System { table: table.clone(), polys: graded.polys.iter().map(top_form).collect() };
    // Unless a power of each variable occurs, its axis is a common zero.
    let has_power = |place| {
        let mut monomials = forms.polys.iter().flat_map(|p| &p.monomials);
        monomials.any(|&m| matches!(table.powers(m)[..], [(only, _)] if only == place))
    };
    (0..graded.variables()).all(has_power)
        && dimension::is_zero(&f4::basis(&HalfWord::of_field(field), &forms, 0))
}
