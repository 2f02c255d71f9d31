//! A tower as a triangular set: each generator with its minimal polynomial over the field of those before it.

use super::Element;
use super::level::{Level, dimension};
use crate::budget::{invalid, limits, require};
use crate::mpoly::{Order, Poly, Var};
use crate::number::{Int, Ring};
use crate::upoly::modular;

#[derive(Clone, PartialEq, Debug)]
pub(crate) struct Tower {
    /// The integers stand for the rationals.
    pub(super) ring: Ring,
    /// Each has a minimal polynomial, times the positive integer that makes it primitive.
    pub(super) levels: Vec<Level>,
}

fn check_degree(degree: usize) {
    limits::check("degree of the tower", degree as u64, limits::MAX_FACTORED_DEGREE);
}

impl Tower {
    /// The rationals, or a prime field.
    pub(crate) fn new(ring: Ring) -> Tower {
        require(!matches!(ring, Ring::Modular { is_prime: false, .. }), "the modulus is not prime");
        Tower { ring, levels: Vec::new() }
    }

    /// The tower in which each polynomial defines its top variable. They may come in any order.
    pub(crate) fn of_triangular_set(ring: Ring, mut set: Vec<Poly>, order: Order) -> Tower {
        set.sort_by(|p, q| p.compare_level(q, order));
        let mut tower = Tower::new(ring);
        // Proofs of irreducibility take long, so the degrees that reduction cannot lower are checked first.
        let lasting_degree = |p: &Poly| {
            let var = p.top_variable(order)?;
            let leading = p.leading_coefficient(var).reduced(&tower.ring);
            (leading.is_constant() && !leading.is_zero()).then(|| p.degree_in(var) as usize)
        };
        check_degree(set.iter().filter_map(lasting_degree).fold(1, usize::saturating_mul));
        for p in set {
            let var = p.top_variable(order).unwrap_or_else(|| invalid("a defining polynomial is constant"));
            require(!tower.has_generator(var), "two defining polynomials have the same top variable");
            require(
                p.vars().all(|other| other == var || tower.has_generator(other)),
                "a variable has no defining polynomial",
            );
            let image = tower.element(&p).numerator;
            require(image.degree_in(var) > 0, "a defining polynomial is constant over the field below it");
            check_degree(tower.degree() * image.degree_in(var) as usize);
            let f = tower.monic_image(&image, var);
            require(
                matches!(tower.monic_factors(f.clone())[..], [(_, 1)]),
                "a defining polynomial is reducible over the field below it",
            );
            tower.adjoin(var, &f);
        }
        tower
    }

    /// Adds a root of a monic, irreducible polynomial.
    fn adjoin(&mut self, var: Var, minimal: &[Element]) {
        check_degree(self.degree() * (minimal.len() - 1));
        self.levels.push(Level::new(var, self.polynomial(minimal, var).numerator));
    }

    /// Adds a root in `var` of a polynomial that is irreducible over the tower.
    pub(crate) fn adjoin_root_of(&mut self, f: &Poly, var: Var) {
        self.adjoin(var, &self.monic_image(f, var));
    }

    /// The coefficients in `var` of the monic multiple of `f`, which has no other free variable.
    pub(super) fn monic_image(&self, f: &Poly, var: Var) -> Vec<Element> {
        modular::monic(self, &self.coefficients(&self.element(f), var))
    }

    /// Its dimension over the prime field.
    pub(crate) fn degree(&self) -> usize {
        dimension(&self.levels)
    }

    pub(crate) fn characteristic(&self) -> Int {
        self.ring.modulus().cloned().unwrap_or(Int::ZERO)
    }

    /// The minimal polynomial of each generator over those before it, without denominators.
    pub(crate) fn triangular_set(&self) -> Vec<Poly> {
        self.levels.iter().map(|level| level.poly.clone()).collect()
    }

    pub(crate) fn has_generator(&self, var: Var) -> bool {
        self.levels.iter().any(|level| level.var == var)
    }

    /// The variables of `f` that are no generators.
    pub(super) fn free_variables(&self, f: &Element) -> impl Iterator<Item = Var> {
        f.numerator.vars().filter(|&var| !self.has_generator(var))
    }

    pub(super) fn require_scalar(&self, a: &Element) {
        require(self.free_variables(a).next().is_none(), "a variable is not a generator of the tower");
    }

    pub(super) fn fresh_variable(&self) -> Var {
        self.levels.iter().map(|level| level.var + 1).max().unwrap_or(0)
    }
}
