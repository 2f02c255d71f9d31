//! The rational univariate representation over Q: lifted from images, and then proved.

use super::evaluation::Evaluator;

use super::separating_form::{self, Form};

use crate::ideal::elimination::Batch;
use crate::ideal::f4::Trace;
use crate::ideal::give_up::{give_up, unless_given_up};
use crate::ideal::lifting::{Supply, lift};

use crate::ideal::quotient::Projections;
use crate::ideal::{Basis, MonomialOrder, Space};
use crate::mpoly::Poly;
use crate::number::lanes::Lanes;
use crate::number::{Field, Int, Ring, Rng};
use crate::upoly::modular::berlekamp_massey;
use crate::upoly::{ZPoly, modular};

/// The distinct solutions are the points `numerators(t) / denominator(t)` at the roots t of the polynomial.
pub(in crate::ideal) struct Parametrization {
    /// Square-free.
    pub(super) polynomial: ZPoly,
    /// Its derivative, which keeps the coefficients of the numerators as short as its own.
    pub(super) denominator: ZPoly,
    pub(super) numerators: Vec<ZPoly>,
    /// The linear form whose value is t.
    form: Vec<(usize, i64)>,
}

impl Form {
    /// The falling coefficients of the monic polynomial, and then those of each numerator.
    fn image(&self, batch: &Batch, basis: &[Vec<Lanes>], rng: &mut Rng) -> Vec<Lanes> {
        let factor = self.terms.iter().map(|term| batch.reduce(&term.1.into())).collect();
        let projections =
            Projections::new(&self.multiplication.by(batch, basis, 0, factor), self.degrees.whole, rng);
        let minimal = berlekamp_massey(batch, &projections.powers);
        let mut polynomial = minimal.clone();
        if self.degrees.square_free < self.degrees.whole {
            let repeated = modular::gcd(batch, modular::derivative(batch, &minimal), minimal.clone());
            polynomial = modular::quotient(batch, &minimal, &repeated);
        }
        if (minimal.len() - 1, polynomial.len() - 1) != (self.degrees.whole, self.degrees.square_free) {
            give_up();
        }
        let numerators =
            projections.parametrize(batch, &minimal, &polynomial, &modular::derivative(batch, &polynomial));
        [polynomial].into_iter().chain(numerators).flat_map(|f| f.into_iter().rev()).collect()
    }
}

impl Parametrization {
    pub(super) fn of_no_points() -> Parametrization {
        Parametrization::new(ZPoly::constant(Int::ONE), Vec::new(), Vec::new())
    }

    fn new(polynomial: ZPoly, numerators: Vec<ZPoly>, form: Vec<(usize, i64)>) -> Parametrization {
        Parametrization { denominator: polynomial.derivative(), polynomial, numerators, form }
    }

    /// Not proved. There is none if the primes do not agree with the trace.
    pub(in crate::ideal) fn likely(trace: &Trace, supply: &mut Supply) -> Option<Parametrization> {
        if trace.shape.variables() == 0 {
            return Some(Parametrization::new(ZPoly::monomial(Int::ONE, 1), Vec::new(), Vec::new()));
        }
        let (mut chosen, rng) = (None, &mut Rng::seeded(supply.batch().ring.fields[0].prime()));
        let lifted = lift(supply, |batch| {
            let basis = trace.replay(batch);
            let form = chosen.get_or_insert_with(|| {
                let form = separating_form::choose(&trace.shape, batch, &basis, rng);
                // Under a form that is not good, the image would depend on the random projection.
                let is_sure = form.degrees.square_free == form.multiplication.degree();
                if !is_sure
                    && unless_given_up(|| form.image(batch, &basis, rng) == form.image(batch, &basis, rng))
                        != Some(true)
                {
                    give_up();
                }
                form
            });
            vec![form.image(batch, &basis, rng)]
        });
        let (falling, form) = (lifted?.pop()?, chosen?);
        let rising = |part: &[Int]| ZPoly::new(part.iter().rev().cloned().collect());
        let (polynomial, numerators) = falling.split_at(form.degrees.square_free + 1);
        let numerators = numerators.chunks(form.degrees.square_free).map(rising).collect();
        Some(Parametrization::new(rising(polynomial), numerators, form.terms))
    }

    /// For the zero-dimensional graded basis of the generators. It is proved if the basis is.
    pub(in crate::ideal) fn of_basis(basis: &Basis, generators: &[Poly]) -> Parametrization {
        let (trace, supply) = (Trace::of_basis(basis.system()), &mut Supply::new(basis.system()));
        loop {
            let Some(candidate) = Parametrization::likely(&trace, supply) else { continue };
            if !basis.space().is_proved()
                || candidate.has_only_solutions(basis.space(), generators)
                    && candidate.has_all_solutions(basis, supply)
            {
                return candidate;
            }
        }
    }

    /// The number of distinct complex points.
    pub(in crate::ideal) fn degree(&self) -> Int {
        self.polynomial.degree().into()
    }

    /// Whether the roots give distinct points, at which the generators vanish.
    pub(in crate::ideal) fn has_only_solutions(&self, space: &Space, generators: &[Poly]) -> bool {
        let (mut evaluator, t) = (Evaluator::new(self), &self.denominator * &ZPoly::monomial(Int::ONE, 1));
        let gap =
            self.form.iter().fold(t, |gap, &(place, c)| &gap - &self.numerators[place].scaled(&c.into()));
        self.polynomial.gcd(&self.denominator).degree() == 0
            && evaluator.vanishes(&gap)
            && generators.iter().all(|p| {
                let value = evaluator.evaluate(space.terms(p));
                evaluator.vanishes(&value)
            })
    }

    /// Whether there are no more solutions than roots. Modulo a prime that keeps the basis, the quotient by nilpotent
    /// elements is at least as large as over Q.
    fn has_all_solutions(&self, basis: &Basis, supply: &mut Supply) -> bool {
        let count = self.degree();
        if count == basis.degree() {
            return true;
        }
        let ring = Ring::modular(supply.keeping_terms(basis.system()).prime().into());
        let mut image =
            Basis::zero(&ring, &basis.space().vars, MonomialOrder::DegRevLex).extended(basis.polys());
        basis.nilpotents().any(|nilpotent| {
            image = image.extended(&[nilpotent]);
            image.degree() == count
        })
    }

    pub(super) fn is_in_terms_of(&self, place: usize) -> bool {
        self.form == [(place, 1)]
    }
}
