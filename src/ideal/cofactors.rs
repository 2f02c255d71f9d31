//! A member as a combination of the generators.
//!
//! Each generator g becomes g - e for a marker e of its own, which the order puts below every true monomial. What is
//! left of a member after reduction is then the combination of markers that equals it.

use super::elimination::with_arithmetic;
use super::f4;
use super::monomial::Powers;
use super::origins::Origins;
use super::space::Space;
use super::system::System;
use crate::mpoly::Poly;
use crate::number::Int;

/// One cofactor for each generator, and their positive common denominator.
pub(super) fn cofactors(space: &Space, generators: &[Poly], member: &Poly) -> (Vec<Poly>, Int) {
    let first_marker = space.vars.len();
    let mut input = System::new(space.layout.marked(generators.len()));
    for (generator, marker) in generators.iter().zip(first_marker..) {
        let mut p = space.import(&mut input.table, generator, Origins::default());
        p.monomials.push(input.table.intern(&[(marker, 1)]));
        p.coefficients.push(-Int::ONE);
        input.polys.push(p);
    }
    let (table, form) = with_arithmetic!(&space.ring, |arithmetic| {
        let basis = f4::basis(arithmetic, &input, 0);
        let mut table = basis.table.clone();
        let fraction = space.import(&mut table, member, Origins::default()).into_fraction();
        let form = f4::normal_form(arithmetic, &basis, &mut table, &fraction);
        (table, form)
    });
    let mut terms: Vec<Vec<(Powers, Int)>> = vec![Vec::new(); generators.len()];
    for (m, coefficient) in form.terms().skip(1) {
        let mut powers = table.powers(m);
        let marker = powers.pop().and_then(|power| power.0.checked_sub(first_marker));
        terms[marker.expect("a member leaves only markers")].push((powers, coefficient.clone()));
    }
    (terms.into_iter().map(|terms| space.polynomial(terms)).collect(), form.coefficients[0].clone())
}
