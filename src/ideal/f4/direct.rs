//! F4 and normal forms in the coefficients' own arithmetic.

use super::matrix::Preprocessor;
use super::run::Run;
use crate::ideal::elimination::{Exact, Integers};
use crate::ideal::monomial::Monomials;
use crate::ideal::system::{Sparse, System};

pub(super) fn import<A: Exact>(arithmetic: &A, system: &System) -> System<A::Coefficient> {
    let polys = system.polys.iter().map(|p| p.map(|c| arithmetic.import(c)));
    System { table: system.table.clone(), polys: polys.collect() }
}

fn export<A: Exact>(arithmetic: &A, System { table, polys }: System<A::Coefficient>) -> System {
    System { table, polys: polys.into_iter().map(|p| p.into_map(|c| arithmetic.export(c))).collect() }
}

/// The reduced basis, given that the first `known` polynomials are a normalized Gröbner basis.
pub(in crate::ideal) fn basis<A: Exact>(arithmetic: &A, input: &System, known: usize) -> System {
    export(arithmetic, Run::new(arithmetic, import(arithmetic, input), known).complete())
}

/// The basis over Q of the generators and of all that `derive` makes of the polynomials that turn up.
pub(in crate::ideal) fn enriched_basis(
    integers: &Integers,
    input: &System,
    mut derive: impl FnMut(&mut Monomials, &Sparse) -> Option<Sparse>,
) -> System {
    let mut run = Run::new(integers, input.clone(), 0);
    while let Some(found) = run.step() {
        run.derive(found, &mut derive);
    }
    run.complete()
}

/// Whether, over Q, a reduced candidate is a Gröbner basis of an ideal that holds the generators.
pub(in crate::ideal) fn is_basis_of(candidate: &System, generators: &System) -> bool {
    let mut joint = candidate.clone();
    for p in &generators.polys {
        let monomials =
            p.monomials.iter().map(|&m| joint.table.intern(&generators.table.powers(m))).collect();
        joint.polys.push(Sparse { monomials, ..p.clone() });
    }
    let mut run = Run::new(&Integers::UNBOUNDED, joint, candidate.polys.len());
    run.doubt();
    std::iter::from_fn(|| run.step()).all(|found| found == 0)
}

/// The normal form of a fraction (see [`Sparse::into_fraction`]) by a reduced basis, whose table `table` extends.
pub(in crate::ideal) fn normal_form<A: Exact>(
    arithmetic: &A,
    basis: &System,
    table: &mut Monomials,
    fraction: &Sparse,
) -> Sparse {
    let mut preprocessor = Preprocessor::default();
    preprocessor.add_tail(table, &fraction.monomials, 0);
    let matrix = preprocessor.finish(table, &basis.leads(), &basis.polys);
    let import = |p: &Sparse| p.map(|c| arithmetic.import(c));
    // Only the elements that it needs are converted.
    let mut sources =
        vec![
            Sparse { monomials: Vec::new(), coefficients: Vec::new(), origins: Default::default() };
            basis.polys.len()
        ];
    for reducer in &matrix.reducers {
        if sources[reducer.source].monomials.is_empty() {
            sources[reducer.source] = import(&basis.polys[reducer.source]);
        }
    }
    let fraction = import(fraction);
    let tail = matrix
        .eliminator(arithmetic, &sources)
        .tails(&[matrix.rows[0].row(&fraction.coefficients)])
        .remove(0);
    matrix.with_tail(&fraction, tail, &sources).into_map(|c| arithmetic.export(c))
}
