//! The tower of several real algebraic numbers, whose degree is that of the field they generate where finding it is
//! cheap, and not the product of their own.
//!
//! A number enters by the relation that it [came from](super::algebraic::Origin), after its parents, or else by its
//! minimal polynomial. A few primes then show that this stays irreducible over the tower so far. If they do not, it
//! is factored, unless that would cost more than the excess degree does; the tower then is no field, and still serves.

use super::Algebraic;
use super::algebraic::{Generators, Origin, lineage};
use super::evaluate::{FIRST_PRECISION, approx_at, enclosure_at, vanishing_factor};
use crate::field::TriangularSet;
use crate::mpoly::{Order, Poly, Var};
use crate::number::Int;
use crate::upoly::ZPoly;

/// An origin is used even if it makes the tower this much larger than the minimal polynomial would, since other
/// numbers tend to share its ancestors.
const ORIGIN_SLACK: usize = 2;
/// Factoring reduces a lattice whose dimension is the degree of the field. Up to this one that is always cheap.
const ALWAYS_FACTORED_DEGREE: usize = 16;
/// Above this one it never is.
const MAX_FACTORED_DEGREE: usize = 128;

#[derive(Clone, Default)]
pub(crate) struct RealTower(Generators);

/// A polynomial in the generators of a tower and in [`RealTower::FREE`].
pub(crate) struct OverTower {
    pub(crate) tower: RealTower,
    /// Reduced, so it is the original times a nonzero number.
    pub(crate) poly: Poly,
}

impl RealTower {
    /// Below this product of their degrees, numbers are cheaper to treat as independent.
    pub(crate) const MIN_DEGREE_PRODUCT: usize = 17;
    /// Above all generators.
    pub(crate) const FREE: Var = 1 << 24;

    /// `p` over the tower of the values of its variables, but for `free`.
    pub(crate) fn carry<'a>(
        p: &Poly,
        free: Option<Var>,
        value_of: impl Fn(Var) -> &'a Algebraic,
    ) -> OverTower {
        let numbers: Vec<&Algebraic> = p.vars().filter(|&var| Some(var) != free).map(&value_of).collect();
        let tower = RealTower::of(&numbers);
        let poly = tower.0.set.reduce(tower.rename(p, free, value_of));
        tower.0.set.check_norm_degree(&poly, RealTower::FREE);
        OverTower { tower, poly }
    }

    pub(crate) fn degree(&self) -> usize {
        self.0.set.degree()
    }

    /// Whether it is known to be a field, so that only zero reduces to zero.
    pub(crate) fn is_field(&self) -> bool {
        !self.0.may_split
    }

    /// Whether it has only the minimal polynomials of its generators.
    pub(crate) fn is_product(&self) -> bool {
        self.0.set.is_product()
    }

    pub(crate) fn generator(&self, var: Var) -> &Algebraic {
        &self.0.numbers[var as usize]
    }

    fn of(numbers: &[&Algebraic]) -> RealTower {
        let mut ascending = numbers.to_vec();
        ascending.sort_by_key(|number| (number.depth(), number.degree_bound()));
        let mut tower = RealTower::default();
        // When lifting, the newest coordinate's tower has all the others.
        if let Some(newest) = ascending.last()
            && let Some(origin) = tower.useful_origin(newest, numbers)
        {
            tower.0 = newest.own_tower(origin, || {
                let mut below = RealTower::of(&origin.parent_numbers().collect::<Vec<_>>());
                below.push_by_origin(newest, origin);
                below.0
            });
        }
        ascending.into_iter().for_each(|number| tower.adjoin(number, numbers));
        tower
    }

    fn position(&self, number: &Algebraic) -> Option<Var> {
        let numbers = || self.0.numbers.iter();
        let same_object = numbers().position(|generator| generator.is_same_object(number));
        let index = same_object.or_else(|| numbers().position(|generator| generator.compare(number).is_eq()));
        index.map(|index| index as Var)
    }

    fn rename<'a>(&self, p: &Poly, free: Option<Var>, value_of: impl Fn(Var) -> &'a Algebraic) -> Poly {
        let generator = |var| self.position(value_of(var)).expect("it was adjoined");
        p.renamed(|var| if Some(var) == free { RealTower::FREE } else { generator(var) })
    }

    /// The origin of a number, unless it brings in too many ancestors beside the generators and the `wanted` numbers.
    fn useful_origin<'a>(&self, number: &'a Algebraic, wanted: &[&Algebraic]) -> Option<&'a Origin> {
        let origin = number.origin()?;
        let is_there = |ancestor: &Algebraic| {
            self.position(ancestor).is_some() || wanted.iter().any(|other| other.compare(ancestor).is_eq())
        };
        let step =
            |ancestor: &Algebraic| ancestor.origin().map_or_else(|| ancestor.degree_bound(), Origin::degree);
        let missing = lineage(origin.parent_numbers(), is_there);
        let growth = missing.into_iter().map(step).fold(origin.degree(), usize::saturating_mul);
        (growth <= ORIGIN_SLACK * number.degree_bound()).then_some(origin)
    }

    /// The recursion is as deep as a line of ancestors, which is bounded.
    fn adjoin(&mut self, number: &Algebraic, wanted: &[&Algebraic]) {
        if self.position(number).is_some() {
            return;
        }
        let Some(origin) = self.useful_origin(number, wanted) else {
            let minimal = Poly::from_univariate(number.minimal_polynomial(), RealTower::FREE);
            return self.push(number, self.express_by_one_generator(number).unwrap_or(minimal));
        };
        origin.parent_numbers().for_each(|parent| self.adjoin(parent, wanted));
        // A parent may have the same value.
        if self.position(number).is_none() {
            self.push_by_origin(number, origin);
        }
    }

    /// A linear relation between a number and a single generator, which takes a smaller lattice than the whole tower.
    fn express_by_one_generator(&self, number: &Algebraic) -> Option<Poly> {
        let (minimal, degree) = (number.minimal_polynomial(), self.degree());
        let f = Poly::from_univariate(minimal, RealTower::FREE);
        let may_contain = |own_degree: usize| {
            own_degree < degree
                && own_degree.is_multiple_of(minimal.degree())
                && is_worth_factoring(own_degree, minimal.degree())
        };
        let mut generators = (0..).zip(&self.0.numbers).filter(|(_, a)| may_contain(a.degree_bound()));
        generators.find_map(|(var, generator)| {
            let mut field = TriangularSet::default();
            field.push(var, Poly::from_univariate(generator.minimal_polynomial(), var));
            (field.least_factor_degree(&f, RealTower::FREE) == 1)
                .then(|| self.factor_with_root(&field, &f, number))
                .filter(|factor| factor.degree_in(RealTower::FREE) == 1)
        })
    }

    fn push_by_origin(&mut self, number: &Algebraic, origin: &Origin) {
        self.push(number, self.rename(&origin.relation, Some(origin.var), |var| origin.parent(var)));
    }

    /// Adds a root of `relation`, in the generators and [`RealTower::FREE`], as the last generator.
    fn push(&mut self, number: &Algebraic, relation: Poly) {
        let mut reduced = self.without_known_roots(self.0.set.reduce(relation.clone()), number);
        let degree = reduced.degree_in(RealTower::FREE) as usize;
        let may_split = degree > 1
            && !self.0.numbers.is_empty()
            && (!self.is_field() || self.0.set.least_factor_degree(&reduced, RealTower::FREE) < degree);
        if may_split {
            if let Some(factor) = self.shorter_over_integers(&relation, number) {
                return self.push(number, factor);
            }
            if self.is_field() && is_worth_factoring(self.degree(), degree) {
                reduced = self.factor_with_root(&self.0.set, &reduced, number);
            } else {
                self.0.may_split = true;
            }
        }
        let last = self.0.numbers.len() as Var;
        self.0.set.push(last, substitute_free(&reduced, last));
        self.0.numbers.push(number.clone());
    }

    /// The product of those integer factors of `relation` that may vanish, if it has a lower degree. They are cheap to
    /// find in a tower of any degree.
    fn shorter_over_integers(&self, relation: &Poly, root: &Algebraic) -> Option<Poly> {
        // A minimal polynomial has none.
        if relation.table().len() == 1 {
            return None;
        }
        let may_vanish = |f: &Poly| {
            let values: Vec<&Algebraic> = f.vars().map(|var| self.value_of(var, root)).collect();
            enclosure_at(f, &values, FIRST_PRECISION).sign().is_none()
        };
        let factors = relation.irreducible_factors(Order::BY_ID).into_iter().map(|(factor, _)| factor);
        let product = factors.filter(may_vanish).fold(Poly::one(), |product, factor| &product * &factor);
        (product.degree_in(RealTower::FREE) < relation.degree_in(RealTower::FREE)).then_some(product)
    }

    fn value_of<'a>(&'a self, var: Var, free: &'a Algebraic) -> &'a Algebraic {
        if var == RealTower::FREE { free } else { self.generator(var) }
    }

    /// Divides out the generators that are other roots of the reduced `relation` (Cauchy's modules).
    fn without_known_roots(&self, mut relation: Poly, number: &Algebraic) -> Poly {
        for (var, generator) in (0..).zip(&self.0.numbers) {
            if relation.degree_in(RealTower::FREE) == 1 {
                break;
            }
            let value = substitute_free(&relation, var);
            let values: Vec<&Algebraic> = value.vars().map(|var| self.generator(var)).collect();
            if approx_at(&value, &values).sign().is_none()
                && self.0.set.reduce(value.clone()).is_zero()
                && generator.compare(number).is_ne()
            {
                let [free, root] = [RealTower::FREE, var].map(|var| Poly::monomial(Int::ONE, var, 1));
                relation = self.0.set.reduce((&relation - &value).div_exact(&(&free - &root)));
            }
        }
        relation
    }

    fn factor_with_root(&self, field: &TriangularSet, f: &Poly, root: &Algebraic) -> Poly {
        vanishing_factor(field.irreducible_factors(f, RealTower::FREE), |var| self.value_of(var, root))
    }
}

fn substitute_free(p: &Poly, generator: Var) -> Poly {
    p.renamed(|var| if var == RealTower::FREE { generator } else { var })
}

/// The lattice costs about the fourth power of the field's degree. Leaving a polynomial whole costs about the third
/// power of the product of the two degrees, in each norm and in factoring that.
fn is_worth_factoring(field_degree: usize, degree: usize) -> bool {
    field_degree <= degree.saturating_mul(degree).clamp(ALWAYS_FACTORED_DEGREE, MAX_FACTORED_DEGREE)
}

impl OverTower {
    /// A nonzero integer polynomial that it divides, unless a leading coefficient of a tower that is no field
    /// vanishes at one of its zeros. It must not vanish identically.
    pub(crate) fn norm(&self) -> Option<ZPoly> {
        let eliminate = |p: Poly| self.tower.0.set.norm(p, RealTower::FREE);
        nonzero_norm(&self.poly, RealTower::FREE + 1, eliminate)
    }

    /// True only if it is irreducible, which makes its norm a power of an irreducible polynomial.
    pub(crate) fn is_plainly_irreducible(&self) -> bool {
        let (set, degree) = (&self.tower.0.set, self.poly.degree_in(RealTower::FREE) as usize);
        self.tower.is_field()
            && (degree == 1 || set.least_factor_degree(&self.poly, RealTower::FREE) == degree)
    }
}

/// The norm of `p`, which `eliminate` takes. If `p` vanishes identically at some conjugate of the point, the norm of
/// `p + epsilon` has the product over the other conjugates as its lowest coefficient in `epsilon` (Canny's generalized
/// characteristic polynomial).
pub(crate) fn nonzero_norm(p: &Poly, epsilon: Var, eliminate: impl Fn(Poly) -> Poly) -> Option<ZPoly> {
    let mut product = eliminate(p.clone());
    if product.is_zero() {
        let perturbed =
            Some(eliminate(p + &Poly::monomial(Int::ONE, epsilon, 1))).filter(|q| !q.is_zero())?;
        product = perturbed.sparse_coefficients(epsilon).pop()?.1;
    }
    Some(product.to_univariate().expect("only the free variable is left"))
}
