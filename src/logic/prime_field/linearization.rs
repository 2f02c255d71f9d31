//! Gaussian elimination with each monomial as an unknown. It finds that gates with equal inputs have equal outputs,
//! and what two sums for one number say about their bits.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::bit_sums::is_bit_sum;
use super::constraint::{Bits, Constraint, occurrences};
use super::substitution::SHORT;
use super::workspace::Workspace;
use crate::mpoly::{Poly, Power, Var};

type Monomial = SmallVec<[(Var, u32); 3]>;

/// A row is given up when it is this many times as long as the longest constraint.
const MAX_FILL: usize = 4;

/// From the simplest on.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Shape {
    Short,
    OfBits,
    Linear,
    NonLinear,
}

/// Replaces constraints by simpler ones that are equivalent given the equations, and tells whether it found any.
pub(super) fn combine(system: &mut [Constraint], bits: &Bits, work: &mut Workspace) -> bool {
    let candidates = without_unique_products(system);
    Columns::new(system, &candidates, bits).eliminate(system, &candidates, work)
        || shorten(system, bits, work)
}

/// Subtracts from each linear equation a multiple of another where that leaves fewer variables. A sum of bits
/// stays one, or the elimination would undo this for ever.
fn shorten(system: &mut [Constraint], bits: &Bits, work: &mut Workspace) -> bool {
    let (places, mut found) = (occurrences(system), false);
    let length = |constraint: &Constraint| constraint.poly.table().len();
    for place in 0..system.len() {
        if !system[place].is_linear_equation() {
            continue;
        }
        let mut shared: Vec<usize> =
            system[place].poly.vars().flat_map(|var| &places[&var]).copied().collect();
        work.spend(10 * shared.len());
        shared.sort_unstable();
        for run in shared.chunk_by(|a, b| a == b).filter(|run| run[0] != place) {
            let (own, other) = (&system[place], &system[run[0]]);
            if 2 * run.len() <= length(other) || !other.is_linear_equation() {
                continue;
            }
            if is_bit_sum(own, bits) && !is_bit_sum(other, bits) {
                continue;
            }
            let Some(var) = other.poly.vars().find(|&var| own.poly.degree_in(var) > 0) else { continue };
            let value = work.functions.solved_for(&other.poly, var);
            let difference = work.functions.substituted(&own.poly, var, &value);
            if difference.table().len() < length(own) {
                let origin = work.origins.join(own.origin, other.origin);
                (system[place], found) = (Constraint::new(difference, true, origin), true);
                break;
            }
        }
    }
    found
}

fn monomial(p: &Poly, powers: &[Power]) -> Monomial {
    powers.iter().map(|power| (p.table()[power.slot()].var, power.exponent())).collect()
}

fn is_product(monomial: &Monomial) -> bool {
    !matches!(monomial[..], [] | [(_, 1)])
}

/// The places of the constraints whose products all occur in others too: equations that have factors, other
/// equations, disequations.
fn without_unique_products(system: &[Constraint]) -> Vec<usize> {
    let products = |p: &Poly| -> Vec<Monomial> {
        p.terms().map(|(_, powers)| monomial(p, powers)).filter(is_product).collect()
    };
    let products: Vec<_> = system.iter().map(|constraint| products(&constraint.poly)).collect();
    let mut counts: FxHashMap<&Monomial, u32> = FxHashMap::default();
    products.iter().flatten().for_each(|product| *counts.entry(product).or_default() += 1);
    let mut places: Vec<usize> = (0..system.len())
        .filter(|&place| products[place].iter().all(|product| counts[product] > 1))
        .collect();
    places.sort_by_key(|&place| (!system[place].is_equation, !system[place].has_cases()));
    places
}

/// The monomials, from the last to be eliminated on. A row is a linear polynomial whose variables are places here.
struct Columns {
    monomials: Vec<(Shape, Monomial)>,
    numbers: FxHashMap<Monomial, Var>,
}

impl Columns {
    fn new(system: &[Constraint], places: &[usize], bits: &Bits) -> Columns {
        let shape = |monomial: &Monomial| match monomial[..] {
            [(var, 1)] if bits.contains_key(&var) => Shape::OfBits,
            [(_, 1)] => Shape::Linear,
            _ => Shape::NonLinear,
        };
        let polys = places.iter().map(|&place| &system[place].poly);
        let monomials = polys.flat_map(|p| p.terms().map(|(_, powers)| monomial(p, powers)));
        let mut columns: Vec<_> = monomials.filter(|m| !m.is_empty()).map(|m| (shape(&m), m)).collect();
        columns.sort_unstable();
        columns.dedup();
        let numbers = columns.iter().map(|column| column.1.clone()).zip(0..).collect();
        Columns { monomials: columns, numbers }
    }

    fn row(&self, p: &Poly) -> Poly {
        let column = |powers| self.numbers.get(&monomial(p, powers)).map(|&column| [(column, 1)]);
        let columns: Vec<_> = p.terms().map(|(_, powers)| column(powers)).collect();
        let terms = p.terms().zip(&columns);
        Poly::from_terms(terms.map(|((c, _), column)| (c.clone(), column.as_ref().map_or(&[][..], |c| c))))
    }

    fn shape(&self, row: &Poly) -> Shape {
        let highest =
            row.vars().map(|column| self.monomials[column as usize].0).max().unwrap_or(Shape::Short);
        if highest < Shape::NonLinear && row.table().len() <= SHORT { Shape::Short } else { highest }
    }

    fn eliminate(&self, system: &mut [Constraint], places: &[usize], work: &mut Workspace) -> bool {
        let longest = MAX_FILL * places.iter().map(|&place| system[place].poly.len()).max().unwrap_or(0);
        let (mut pivots, mut found) = (FxHashMap::<Var, Constraint>::default(), false);
        let lead = |row: &Poly| row.table().last().map(|entry| entry.var);
        for &place in places {
            let Constraint { is_equation, mut origin, .. } = system[place];
            let mut row = self.row(&system[place].poly);
            // Factors are worth more than any but a short equation.
            let shape = if system[place].has_cases() { Shape::OfBits } else { self.shape(&row) };
            work.spend(40 * row.len());
            while let Some(pivot) = lead(&row).and_then(|column| pivots.get(&column))
                && self.shape(&row) >= shape
                && row.len() <= longest
            {
                let ring = &work.functions.ring;
                let ratio = ring.divide_exactly(row.term(0).0, pivot.poly.term(0).0);
                row = (&row - &pivot.poly.scaled(&ratio)).reduced(ring);
                origin = work.origins.join(origin, pivot.origin);
                work.spend(20 * (row.len() + pivot.poly.len()));
            }
            if self.shape(&row) < shape || row.is_constant() {
                let linear = row.renamed(|column| self.monomials[column as usize].1[0].0);
                (system[place], found) = (Constraint::new(linear, is_equation, origin), true);
            } else if let Some(column) = lead(&row).filter(|_| is_equation) {
                pivots.entry(column).or_insert(Constraint::new(row, true, origin));
            }
        }
        found
    }
}
