//! How far a point is from satisfying the clauses, in doubles. Nothing here is trusted.

use crate::budget::poll;
use crate::logic::search::problem::Problem;
use crate::mpoly::Poly;
use crate::real::Condition;

/// The work of one factor of one term.
const FACTOR_WORK: usize = 3;
/// Higher powers soon leave the range of doubles.
const MAX_DEGREE: u32 = 64;

/// A constraint whose greatest coefficient is about 1.
struct Soft {
    /// Each coefficient, and where its factors end.
    terms: Vec<(f64, usize)>,
    /// Variables, each as often as its exponent says.
    factors: Vec<u32>,
    condition: Condition,
}

impl Soft {
    fn new(p: &Poly, condition: Condition) -> Soft {
        poll(20 * p.power_count());
        let (mut soft, scale) =
            (Soft { terms: Vec::new(), factors: Vec::new(), condition }, p.height_bits() as i64);
        for (c, monomial) in p.terms() {
            for power in monomial {
                soft.factors
                    .extend(std::iter::repeat_n(p.table()[power.slot()].var, power.exponent() as usize));
            }
            soft.terms.push((c.scaled_f64(1 - scale), soft.factors.len()));
        }
        soft
    }

    fn terms(&self) -> impl Iterator<Item = (f64, &[u32])> {
        self.terms
            .iter()
            .scan(0, |start, &(c, end)| Some((c, &self.factors[std::mem::replace(start, end)..end])))
    }

    /// By how much the value is too high, or if negative, too low.
    fn excess(&self, point: &[f64], margins: Margins) -> f64 {
        let term = |(c, factors): (f64, &[u32])| {
            factors.iter().fold(c, |product, &var| product * point[var as usize])
        };
        let value: f64 = self.terms().map(term).sum();
        let margin = if self.condition.holds(0) { margins.weak } else { margins.strict };
        match self.condition {
            Condition::Equal => value,
            Condition::NotEqual => 0.0,
            Condition::Less | Condition::LessOrEqual => (value + margin).max(0.0),
            Condition::Greater | Condition::GreaterOrEqual => (value - margin).min(0.0),
        }
    }

    fn add_gradient(&self, point: &[f64], weight: f64, gradient: &mut [f64], prefixes: &mut Vec<f64>) {
        for (c, factors) in self.terms() {
            prefixes.clear();
            prefixes.extend(factors.iter().scan(c * weight, |product, &var| {
                Some(std::mem::replace(product, *product * point[var as usize]))
            }));
            let mut suffix = 1.0;
            for (&var, prefix) in factors.iter().zip(&*prefixes).rev() {
                gradient[var as usize] += prefix * suffix;
                suffix *= point[var as usize];
            }
        }
    }
}

/// By how much inequalities are asked to hold, so that they outlast rounding.
#[derive(Clone, Copy)]
pub(super) struct Margins {
    pub(super) strict: f64,
    pub(super) weak: f64,
}

/// The clauses that have only constraints.
pub(super) struct Penalty {
    clauses: Vec<Vec<Soft>>,
    work: usize,
}

impl Penalty {
    pub(super) fn new(problem: &Problem) -> Penalty {
        let soft = |&lit| {
            let constraint = problem.atoms.constraint(lit)?;
            let is_tame = constraint.poly.table().iter().all(|entry| entry.degree <= MAX_DEGREE);
            is_tame.then(|| Soft::new(&constraint.poly, constraint.condition))
        };
        let clauses: Vec<Vec<Soft>> =
            problem.clauses.iter().filter_map(|clause| clause.lits.iter().map(soft).collect()).collect();
        let work = clauses
            .iter()
            .flatten()
            .map(|soft| 10 + FACTOR_WORK * (soft.terms.len() + soft.factors.len()))
            .sum();
        Penalty { clauses, work }
    }

    /// The sum of the squares of each clause's least excess, and the gradient of that.
    pub(super) fn at(&self, point: &[f64], margins: Margins) -> (f64, Vec<f64>) {
        poll(self.work + point.len());
        let (mut sum, mut gradient, mut prefixes) = (0.0, vec![0.0; point.len()], Vec::new());
        for clause in &self.clauses {
            let excesses = clause.iter().map(|soft| (soft, soft.excess(point, margins)));
            if let Some((soft, excess)) =
                excesses.min_by(|a, b| a.1.abs().total_cmp(&b.1.abs())).filter(|least| least.1 != 0.0)
            {
                sum += excess * excess;
                soft.add_gradient(point, 2.0 * excess, &mut gradient, &mut prefixes);
            }
        }
        (sum, gradient)
    }
}
