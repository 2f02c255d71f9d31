//! Where a number came from: a polynomial in it and in older numbers that vanishes there. Its degree in the number
//! is below that of the number's own polynomial, and so bounds the degree of a common field far better.

use std::sync::{Arc, OnceLock};

use smallvec::SmallVec;

use super::Algebraic;
use crate::budget::learn;
use crate::field::TriangularSet;
use crate::mpoly::{Poly, Var};

/// A number that would keep more numbers than this alive forgets its origin.
const MAX_ANCESTORS: usize = 40;

/// By variable, ascending.
type Parents = SmallVec<[(Var, Algebraic); 2]>;

#[derive(Debug)]
pub(crate) struct Origin {
    /// Its leading coefficient in `var` does not vanish at the parents.
    pub(crate) relation: Poly,
    /// The variable that stands for the number itself.
    pub(crate) var: Var,
    parents: Parents,
    /// The length of the longest line of ancestors.
    depth: usize,
    /// At least the number of ancestors.
    ancestor_bound: usize,
    /// The tower that ends in the number, without that last generator, which would keep itself alive.
    tower: OnceLock<Generators>,
}

/// Numbers and a triangular set that vanishes at them. Variable `i` stands for number `i`.
#[derive(Clone, Default, Debug)]
pub(in crate::real) struct Generators {
    pub(in crate::real) numbers: Vec<Algebraic>,
    pub(in crate::real) set: TriangularSet,
    /// Whether some member of the set is not known to be irreducible.
    pub(in crate::real) may_split: bool,
}

/// The distinct `numbers` and their ancestors, but for those that are `known` or only reached through such.
pub(in crate::real) fn lineage<'a>(
    numbers: impl Iterator<Item = &'a Algebraic>,
    is_known: impl Fn(&Algebraic) -> bool,
) -> Vec<&'a Algebraic> {
    let (mut found, mut pending) = (Vec::<&Algebraic>::new(), numbers.collect::<Vec<_>>());
    while let Some(number) = pending.pop() {
        if !found.iter().any(|other| other.is_same_object(number)) && !is_known(number) {
            found.push(number);
            pending.extend(number.origin().into_iter().flat_map(Origin::parent_numbers));
        }
    }
    found
}

impl Origin {
    pub(in crate::real) fn parent_numbers(&self) -> impl Iterator<Item = &Algebraic> + Clone {
        self.parents.iter().map(|parent| &parent.1)
    }

    pub(crate) fn parent(&self, var: Var) -> &Algebraic {
        &self.parents.iter().find(|parent| parent.0 == var).expect("it is a variable of the relation").1
    }

    /// The degree of the relation in the number.
    pub(crate) fn degree(&self) -> usize {
        self.relation.degree_in(self.var) as usize
    }
}

impl Algebraic {
    pub(crate) fn origin(&self) -> Option<&Origin> {
        self.0.origin.as_deref()
    }

    /// Above that of each ancestor.
    pub(in crate::real) fn depth(&self) -> usize {
        self.origin().map_or(0, |origin| origin.depth)
    }

    /// The same number, as a root in `var` of `relation`, whose other variables have the values `value_of`. It is
    /// remembered if that tells more than the number's own polynomial.
    pub(crate) fn born_of<'a>(
        mut self,
        relation: &Poly,
        var: Var,
        value_of: impl Fn(Var) -> &'a Algebraic,
    ) -> Algebraic {
        let degree = relation.degree_in(var) as usize;
        let is_informative = self.polynomial().degree() > degree.max(2) && relation.table().len() > 1;
        if !is_informative || relation.table().len() > MAX_ANCESTORS + 1 {
            return self;
        }
        let others = relation.vars().filter(|&other| other != var);
        let parents: Parents = others.map(|other| (other, value_of(other).clone())).collect();
        let numbers = parents.iter().map(|parent| &parent.1);
        let kept_alive = |parent: &Algebraic| 1 + parent.origin().map_or(0, |origin| origin.ancestor_bound);
        let mut ancestor_bound = numbers.clone().map(kept_alive).sum();
        if ancestor_bound > MAX_ANCESTORS {
            ancestor_bound = lineage(numbers.clone(), |_| false).len();
        }
        if ancestor_bound <= MAX_ANCESTORS {
            let depth = 1 + numbers.map(Algebraic::depth).max().unwrap_or(0);
            let (relation, tower) = (relation.clone(), OnceLock::new());
            // Only an object that nothing else refers to is changed, so no number becomes its own ancestor.
            Arc::make_mut(&mut self.0).origin =
                Some(Arc::new(Origin { relation, var, parents, depth, ancestor_bound, tower }));
        }
        self
    }

    /// About the words that its origin keeps alive.
    pub(crate) fn inherited_words(&self) -> usize {
        let Some(origin) = self.origin() else { return 0 };
        origin.ancestor_bound * (origin.relation.words() + self.polynomial().words())
    }

    /// The tower whose last generator it is, which `build` makes the first time.
    pub(in crate::real) fn own_tower(
        &self,
        origin: &Origin,
        build: impl FnOnce() -> Generators,
    ) -> Generators {
        let without_last = learn(&origin.tower, || {
            let mut tower = build();
            tower.numbers.pop();
            tower
        });
        let mut tower = without_last.clone();
        tower.numbers.push(self.clone());
        tower
    }
}
