//! What the constraints that must hold say of the signs of polynomials, and the literals that this makes simpler.

use rustc_hash::FxHashMap;

use super::Bounds;
use crate::cad::single_cell::Projections;
use crate::logic::search::boolean::{Clause, Lit, Origins};
use crate::logic::search::problem::{Atoms, Problem};
use crate::mpoly::Poly;
use crate::number::Sign;
use crate::real::Condition::{self, Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};

/// Longer polynomials are not factored in advance.
const MAX_FACTORED_TERMS: usize = 200;

/// Whether each of the signs -1, 0 and 1 is in it.
#[derive(Clone, Copy, PartialEq)]
struct SignSet([bool; 3]);

impl SignSet {
    fn new(has: impl Fn(Sign) -> bool) -> SignSet {
        SignSet([-1, 0, 1].map(has))
    }

    fn has(self, sign: Sign) -> bool {
        self.0[(sign + 1) as usize]
    }

    fn literal(self, p: &Poly, atoms: &mut Atoms) -> Lit {
        let conditions = [Less, LessOrEqual, Equal, NotEqual, Greater, GreaterOrEqual];
        match conditions.into_iter().find(|condition| SignSet::from(*condition) == self) {
            Some(condition) => atoms.sign(p, condition),
            None => Lit::FALSE.negated_if(self.has(0)),
        }
    }
}

impl From<Condition> for SignSet {
    fn from(condition: Condition) -> SignSet {
        SignSet::new(|sign| condition.holds(sign))
    }
}

pub(super) struct Signs {
    pub(super) bounds: Bounds,
    asserted: FxHashMap<Poly, (SignSet, Origins)>,
}

impl Signs {
    pub(super) fn new(problem: &Problem) -> Result<Signs, Origins> {
        let mut asserted = FxHashMap::default();
        for (constraint, origins) in problem.units() {
            let (signs, known) = asserted.entry(constraint.poly).or_insert((SignSet([true; 3]), 0));
            (*signs, *known) =
                (SignSet::new(|sign| signs.has(sign) && constraint.condition.holds(sign)), *known | origins);
        }
        Ok(Signs { bounds: Bounds::new(problem)?, asserted })
    }

    fn possible(&self, p: &Poly) -> (SignSet, Origins) {
        let (asserted, origins) = self.asserted.get(p).copied().unwrap_or((SignSet([true; 3]), 0));
        let range = self.bounds.range(p);
        let signs = SignSet::new(|sign| asserted.has(sign) && range.has_sign(sign));
        (signs, if signs == asserted { origins } else { origins | self.bounds.origins(p) })
    }

    /// The sign of a primitive polynomial with a positive leading term, if it is known and is not zero; and a clause
    /// that says so. Whoever uses the sign adds the clause, since the sign may follow from what is being rewritten.
    pub(super) fn strict(&self, p: &Poly, atoms: &mut Atoms) -> Option<(Sign, Clause)> {
        let (signs, origins) = self.possible(p);
        let sign = [-1, 1].into_iter().find(|&sign| signs == SignSet::new(|other| other == sign))?;
        Some((sign, Clause { lits: vec![signs.literal(p, atoms)], origins }))
    }

    /// A disjunction that says the same as the literal, where the problem's constraints hold. A literal that is a
    /// clause by itself must not be found true on those grounds.
    pub(super) fn rewritten(
        &self,
        lit: Lit,
        is_unit: bool,
        problem: &mut Problem,
        known: &Projections,
    ) -> Option<Clause> {
        let constraint = problem.atoms.constraint(lit)?;
        let (p, condition) = (&constraint.poly, constraint.condition);
        let (possible, origins) = self.possible(p);
        let wanted = SignSet::new(|sign| possible.has(sign) && condition.holds(sign));
        if wanted == SignSet([false; 3]) || !is_unit && wanted == possible {
            return Some(Clause {
                lits: vec![Lit::FALSE.negated_if(wanted != SignSet([false; 3]))],
                origins,
            });
        }
        if wanted != condition.into() && (is_unit || wanted == Equal.into()) {
            return Some(Clause { lits: vec![wanted.literal(p, &mut problem.atoms)], origins });
        }
        (p.len() <= MAX_FACTORED_TERMS).then(|| self.by_factors(p, condition, problem, known)).flatten()
    }

    /// Drops the factors whose signs are known, and splits an equation.
    fn by_factors(
        &self,
        p: &Poly,
        condition: Condition,
        problem: &mut Problem,
        known: &Projections,
    ) -> Option<Clause> {
        let factors = known.factors(p);
        if let [(_, 1)] = factors[..] {
            return None;
        }
        let (mut rest, mut unit, mut origins) = (Vec::new(), 1, 0);
        for (f, multiplicity) in factors.iter() {
            match self.strict(f, &mut problem.atoms) {
                Some((sign, fact)) => {
                    (unit, origins) = (unit * sign.pow(multiplicity % 2), origins | fact.origins);
                    problem.add(fact);
                }
                None => rest.push((f, 2 - multiplicity % 2)),
            }
        }
        let lits = match condition {
            Equal => rest.iter().map(|(f, _)| problem.atoms.sign(f, Equal)).collect(),
            _ => {
                let powers = rest.iter().flat_map(|&(f, k)| std::iter::repeat_n(f, k as usize));
                let product = powers.fold(Poly::constant(unit.into()), |product, f| &product * f);
                vec![problem.atoms.sign(&product, condition)]
            }
        };
        Some(Clause { lits, origins })
    }
}
