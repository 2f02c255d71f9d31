//! The projection phase: the irreducible factors of every level, and the inputs in terms of them.

use rustc_hash::FxHashMap;

use super::{Observer, Progress, Projection, report};
use crate::budget::{invalid, poll, require};
use crate::mpoly::{Order, Poly, Var};
use crate::number::Sign;
use crate::sample::Cache;
use crate::sample::lazard::Norms;

/// A factor by its level and its position there.
pub(super) type Place = (usize, usize);

/// An input as the sign of its constant, and its factors with their multiplicities.
pub(super) struct Input {
    pub(super) unit: Sign,
    pub(super) factors: Vec<(Place, u32)>,
}

pub(crate) struct Decomposition {
    /// The caller's variable of each level.
    variables: Vec<Var>,
    pub(super) projection: Projection,
    /// The irreducible polynomials that have each level's variable on top.
    pub(super) levels: Vec<Vec<Poly>>,
    pub(super) inputs: Vec<Input>,
    pub(super) cache: Cache,
    pub(super) norms: Norms,
}

/// The factors found so far.
struct Basis {
    levels: Vec<Vec<Poly>>,
    /// The factors of each primitive polynomial with a positive leading term that has been met.
    known: FxHashMap<Poly, Vec<(Place, u32)>>,
}

impl Basis {
    fn insert(&mut self, p: &Poly) -> Vec<(Place, u32)> {
        if p.is_constant() {
            return Vec::new();
        }
        poll(p.words());
        let p = p.div_int(&p.integer_content()).with_positive_lead(Order::BY_ID);
        if let Some(factors) = self.known.get(&p) {
            return factors.clone();
        }
        let factors = p.irreducible_factors(Order::BY_ID).into_iter().filter(|(f, _)| !f.is_constant());
        let factors: Vec<_> = factors.map(|(f, multiplicity)| (self.place(f), multiplicity)).collect();
        self.known.insert(p, factors.clone());
        factors
    }

    fn place(&mut self, irreducible: Poly) -> Place {
        let level = irreducible.top_variable(Order::BY_ID).expect("it is not constant") as usize;
        let add = |f: &Poly| {
            self.levels[level].push(f.clone());
            vec![((level, self.levels[level].len() - 1), 1)]
        };
        self.known.entry(irreducible).or_insert_with_key(add)[0].0
    }
}

impl Decomposition {
    /// Projects. The variables go from the lowest, which is lifted first, up.
    pub(crate) fn new(
        polys: &[Poly],
        variables: Vec<Var>,
        projection: Projection,
        observer: Observer,
    ) -> Self {
        let level_of: FxHashMap<Var, Var> = variables.iter().copied().zip(0..).collect();
        require(level_of.len() == variables.len(), "a variable is listed twice");
        let rename = |var| *level_of.get(&var).unwrap_or_else(|| invalid("a variable is not listed"));
        let count = variables.len();
        let mut basis = Basis { levels: vec![Vec::new(); count], known: FxHashMap::default() };
        let input = |p: Poly| Input { unit: p.leading_sign(Order::BY_ID), factors: basis.insert(&p) };
        let inputs = polys.iter().map(|p| p.renamed(rename)).map(input).collect();
        for level in (1..count).rev() {
            let (factors, var) = (basis.levels[level].clone(), level as Var);
            for (i, f) in factors.iter().enumerate() {
                let of_pairs = factors[..i].iter().flat_map(|g| projection.of_pair(f, g, var));
                projection.of_one(f, var).into_iter().chain(of_pairs).for_each(|p| _ = basis.insert(&p));
                let share = (i + 1) as f64 / factors.len() as f64;
                let fraction = ((count - 1 - level) as f64 + share * share) / (count - 1) as f64;
                report(
                    observer,
                    Progress { is_lifting: false, factors: total(&basis.levels), cells: 0, fraction },
                );
            }
        }
        Decomposition {
            variables,
            projection,
            levels: basis.levels,
            inputs,
            cache: Cache::default(),
            norms: Norms::default(),
        }
    }

    /// The projection factors in the caller's variables, by rising level.
    pub(crate) fn factors(&self) -> Vec<Poly> {
        self.levels.iter().flatten().map(|f| f.renamed(|level| self.variables[level as usize])).collect()
    }
}

pub(super) fn total(levels: &[Vec<Poly>]) -> usize {
    levels.iter().map(Vec::len).sum()
}
