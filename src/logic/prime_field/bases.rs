//! What Gröbner bases tell about a system (Ozdemir, Kremer, Tinelli and Barrett, 2023). Bases of its parts often
//! suffice, and are far cheaper (Ozdemir and others, split Gröbner bases, 2024).

use rustc_hash::FxHashSet;

use super::bit_sums::without_bit_sums;
use super::constraint::{Constraint, Derived, bits, occurrences, variables};
use super::norm_forms;
use super::origins::Origin;
use super::simplify::simplify;
use super::substitution::SHORT;
use super::workspace::Workspace;
use crate::budget::limits;
use crate::ideal::{Basis, MonomialOrder};
use crate::mpoly::{Poly, Var};
use crate::number::Int;

/// Up to this prime, `x^p = x` is among the generators.
const MAX_FIELD_EQUATION: i64 = 7;
/// The most equations in a neighbourhood.
const MAX_NEIGHBOURS: usize = 12;
/// The shares of the effort for the basis of a neighbourhood, and for that of a whole system.
const LOCAL_SHARE: u64 = 32;
const GLOBAL_SHARE: u64 = 2;

pub(super) enum Finding {
    /// Equations with which the system loses a variable, has cases, or generates a larger ideal.
    Consequences(Vec<Constraint>),
    /// A variable that the ideal does not confine to a few values, and its definition if it is new.
    Free(Var, Option<Constraint>),
    TooHard,
}

/// The ideal of a system. A disequation `f != 0` enters as `f w = 1` with a variable of its own (Rabinowitsch).
struct Ideal {
    generators: Vec<Constraint>,
    /// Ascending, so those of the disequations are last.
    vars: Vec<Var>,
    first_inverse: Var,
    basis: Basis,
}

impl Ideal {
    /// `None` if the share of the effort does not suffice.
    fn new(system: &[Constraint], share: u64, work: &mut Workspace) -> Derived<Option<Ideal>> {
        let (mut generators, first_inverse) = (system.to_vec(), work.unused);
        for (disequation, offset) in generators.iter_mut().filter(|c| !c.is_equation).zip(0..) {
            let inverse = Poly::monomial(Int::ONE, limits::variable(u64::from(first_inverse) + offset), 1);
            let equation = work.functions.reduced(&(&disequation.poly * &inverse) - &Poly::one());
            *disequation = Constraint::new(equation, true, disequation.origin);
        }
        let vars = variables(&generators);
        if let Some(prime) = work.functions.prime.small().filter(|&prime| prime <= MAX_FIELD_EQUATION) {
            let power = |var, exponent| Poly::monomial(Int::ONE, var, exponent);
            let equation = |&var| (&power(var, prime as u32) - &power(var, 1)).reduced(&work.functions.ring);
            generators.extend(vars.iter().map(equation).map(|p| Constraint::new(p, true, Origin::NONE)));
        }
        let polys: Vec<Poly> = generators.iter().map(|generator| generator.poly.clone()).collect();
        let descending: Vec<Var> = vars.iter().rev().copied().collect();
        let zero = Basis::zero(&work.functions.ring, &descending, MonomialOrder::DegRevLex);
        let Some(basis) = work.lend(share, |_, effort| zero.extended_within(&polys, effort)) else {
            return Ok(None);
        };
        let ideal = Ideal { generators, vars, first_inverse, basis };
        if ideal.basis.is_one() { Err(ideal.origin(0, work)) } else { Ok(Some(ideal)) }
    }

    fn origin(&self, element: usize, work: &mut Workspace) -> Origin {
        work.origins.join_all(self.basis.origins(element).into_iter().map(|i| self.generators[i].origin))
    }

    /// What `derive` makes of each element that has only the system's variables and reduced exponents.
    fn harvest(
        &self,
        work: &mut Workspace,
        derive: impl Fn(&Poly, &mut Workspace) -> Vec<Poly>,
    ) -> Vec<Constraint> {
        let mut found = Vec::new();
        for (element, p) in self.basis.polys().iter().enumerate() {
            let prime = &work.functions.prime;
            if p.table()
                .iter()
                .all(|entry| entry.var < self.first_inverse && Int::from(entry.degree) < *prime)
            {
                for consequence in derive(p, work) {
                    found.push(Constraint::new(consequence, true, self.origin(element, work)));
                }
            }
        }
        found
    }

    /// The elements that remove a variable, or leave it few values.
    fn simple_elements(&self, work: &mut Workspace) -> Vec<Constraint> {
        let is_simple = |p: &Poly| p.table().len() <= if p.is_linear() { SHORT } else { 1 };
        self.harvest(work, |p, _| Vec::from_iter(is_simple(p).then(|| p.clone())))
    }

    /// The elements that have factors.
    fn products(&self, work: &mut Workspace) -> Vec<Constraint> {
        self.harvest(work, |p, work| {
            work.spend(200 * p.len());
            Vec::from_iter((work.functions.factors(p)[..] != [work.functions.monic(p)]).then(|| p.clone()))
        })
    }

    /// What norm forms among the equations of its system, or among its elements, add to it. None may have factors.
    fn beyond_norm_forms(&self, system: &[Constraint], work: &mut Workspace) -> Vec<Constraint> {
        let mut found = self.harvest(work, |p, work| norm_forms::vanishing_with(p, work.functions));
        for equation in system.iter().filter(|constraint| constraint.is_equation) {
            let vanishing = norm_forms::vanishing_with(&equation.poly, work.functions);
            found.extend(vanishing.into_iter().map(|p| Constraint::new(p, true, equation.origin)));
        }
        found.retain(|consequence| !self.basis.normal_form(&consequence.poly).is_zero());
        found
    }

    /// For dimension zero: the equation whose roots are those of the minimal polynomial of a variable.
    fn confine_variable(&self, work: &mut Workspace) -> Finding {
        let var = self.vars[0];
        let minimal = self.basis.minimal_polynomial(&Poly::monomial(Int::ONE, var, 1));
        work.spend(minimal.degree() * minimal.degree());
        let equation = work.functions.reduced(Poly::from_univariate(&minimal, var));
        if equation.is_zero() {
            return Finding::Free(var, None);
        }
        let origin = work.origins.join_all(self.generators.iter().map(|generator| generator.origin));
        Finding::Consequences(vec![Constraint::new(equation, true, origin)])
    }

    /// A variable of which no power is a leading monomial. There is none just in dimension zero.
    fn free_variable(&self) -> Option<Var> {
        let leads = (0..self.basis.polys().len()).map(|element| self.basis.leading_monomial(element));
        let bounded: FxHashSet<Var> = leads.filter(|lead| lead.len() == 1).map(|lead| lead[0].0).collect();
        self.vars.iter().copied().find(|var| !bounded.contains(var))
    }
}

/// Finds how to go on with a system that has no cases.
pub(super) fn examine(system: &[Constraint], work: &mut Workspace) -> Derived<Finding> {
    let Some(ideal) = Ideal::new(system, GLOBAL_SHARE, work)? else { return Ok(Finding::TooHard) };
    let simple = ideal.simple_elements(work);
    if !simple.is_empty() {
        return Ok(Finding::Consequences(simple));
    }
    let Some(var) = ideal.free_variable() else { return Ok(ideal.confine_variable(work)) };
    let mut more = ideal.products(work);
    if more.is_empty() {
        more = ideal.beyond_norm_forms(system, work);
    }
    if !more.is_empty() {
        return Ok(Finding::Consequences(more));
    }
    if var < ideal.first_inverse {
        return Ok(Finding::Free(var, None));
    }
    work.unused = var + 1;
    Ok(Finding::Free(var, ideal.generators.into_iter().find(|generator| generator.poly.degree_in(var) > 0)))
}

/// Adds what the bases of parts of a simplified system show, for as long as that removes variables. Cases would find
/// the same once in each branch.
pub(super) fn strengthen(system: &mut Vec<Constraint>, work: &mut Workspace) -> Derived<()> {
    let (effort, mut tried) = (work.effort, FxHashSet::default());
    while system.iter().any(Constraint::has_cases) {
        let mut parts = neighbourhoods(system);
        parts.retain(|part| tried.insert(part.iter().map(|c| c.poly.clone()).collect::<Vec<_>>()));
        work.effort = effort;
        if !learn_from(&parts, LOCAL_SHARE, system, work)? {
            let whole = without_bit_sums(system, &bits(system));
            work.effort = effort;
            if !learn_from(&[whole], GLOBAL_SHARE, system, work)? {
                break;
            }
        }
    }
    Ok(())
}

/// Tells whether the system has lost a variable.
fn learn_from(
    parts: &[Vec<Constraint>],
    share: u64,
    system: &mut Vec<Constraint>,
    work: &mut Workspace,
) -> Derived<bool> {
    let count = variables(system).len();
    for part in parts {
        if let Some(ideal) = Ideal::new(part, share, work)? {
            system.extend(ideal.simple_elements(work));
        }
    }
    simplify(system, work)?;
    Ok(variables(system).len() < count)
}

/// For each variable, and each factor of an equation, the equations that have all its variables, if they are few.
fn neighbourhoods(system: &[Constraint]) -> Vec<Vec<Constraint>> {
    let places = occurrences(system);
    let factors =
        system.iter().filter(|c| c.has_cases()).flat_map(|c| c.factors.iter().flat_map(|f| f.iter()));
    let mut seeds: Vec<Vec<Var>> = factors.map(|factor| factor.vars().collect()).collect();
    seeds.extend(places.keys().map(|&var| vec![var]));
    seeds.sort_unstable();
    seeds.dedup();
    let neighbours = |seed: &Vec<Var>| {
        let rarest = seed.iter().map(|var| &places[var]).min_by_key(|places| places.len())?;
        let has_seed = |c: &&Constraint| c.is_equation && seed.iter().all(|&var| c.poly.degree_in(var) > 0);
        let part = rarest.iter().map(|&place| &system[place]).filter(has_seed).take(MAX_NEIGHBOURS + 1);
        let part: Vec<Constraint> = part.cloned().collect();
        let non_linear = part.iter().filter(|c| !c.poly.is_linear()).count();
        (non_linear > 1 && part.len() <= MAX_NEIGHBOURS).then_some(part)
    };
    seeds.iter().filter_map(neighbours).collect()
}
