//! The modular gcd as a problem of interpolation.
//!
//! The *target* is the gcd or a cofactor, whichever looks smallest, scaled so that its leading coefficient in the
//! main variable is a known polynomial. Its values then come from univariate gcds. The first field shows its monomials,
//! and over the integers further ones give only coefficients. Trial division proves the result.

use super::evaluator::Evaluator;
use crate::mpoly::image_field::{ImageField, bits_for, with_image_field};
use crate::mpoly::quotient::checked_div;
use crate::mpoly::skeleton::Skeleton;
use crate::mpoly::vandermonde::Vandermonde;
use crate::mpoly::{Builder, Order, Poly, Var};
use crate::number::{Crt, Field, Int, Ring, Rng, WordField, primes};
use crate::upoly::modular;

/// In a small field some draws repeat a point or are unlucky, which need not end the attempt.
pub(super) const MAX_DRAWS: usize = 8;
/// What an image costs beside its arithmetic, in products.
const IMAGE_OVERHEAD: usize = 200;

pub(super) struct Problem<'a> {
    /// The two operands, and the leading coefficient of the target.
    pub(super) inputs: [&'a Poly; 3],
    ring: &'a Ring,
    pub(super) main: Var,
    main_slot: usize,
    /// The operand whose cofactor is the target; the gcd is, if there is none.
    cofactor_of: Option<usize>,
    /// The degree of the gcd in the main variable, unless the images were unlucky.
    gcd_degree: usize,
    /// For each slot, the degree that the target has at most.
    pub(super) max_degrees: Vec<u32>,
    pub(super) has_better_way: &'a dyn Fn() -> bool,
}

/// The gcd and cofactors of operands that are primitive in `main` and have just the variables of `bounds`, which
/// bounds its degrees. `None` if a prime or a point was unlucky, or if the primes ran out. Where the target
/// turns out long, `has_better_way` is asked, and may end the work too.
pub(super) fn gcd(
    [a, b]: [&Poly; 2],
    main: Var,
    bounds: &[(Var, u32)],
    ring: &Ring,
    attempt: usize,
    rng: &mut Rng,
    has_better_way: &dyn Fn() -> bool,
) -> Option<[Poly; 3]> {
    let degrees_of = |cofactor_of: Option<usize>| {
        bounds.iter().enumerate().map(move |(slot, &(_, bound))| {
            cofactor_of.map_or(bound, |side| [a, b][side].table()[slot].degree - bound)
        })
    };
    // Where the volumes overflow, the sums of the degrees decide.
    let size = |choice: Option<usize>| {
        let volume: f64 =
            degrees_of(choice).map(|degree| f64::from(degree + 1)).fold(1.0, |v, d| (v * d).min(1e200));
        (volume, degrees_of(choice).map(u64::from).sum::<u64>())
    };
    let choices = [None, Some(0), Some(1)].map(|choice| (size(choice), choice));
    let (_, cofactor_of) =
        choices.into_iter().reduce(|best, next| if next.0 < best.0 { next } else { best })?;
    let scale = match cofactor_of {
        None => a.leading_coefficient(main).gcd_in(&b.leading_coefficient(main), ring),
        Some(side) => [a, b][side].leading_coefficient(main),
    };
    let main_slot = a.slot_of(main)?;
    let problem = Problem {
        inputs: [a, b, &scale],
        ring,
        main,
        main_slot,
        cofactor_of,
        gcd_degree: bounds[main_slot].1 as usize,
        max_degrees: degrees_of(cofactor_of).zip(a.vars()).map(|(d, var)| d + scale.degree_in(var)).collect(),
        has_better_way,
    };
    match ring {
        Ring::Integers => problem.solve_over_integers(attempt, rng),
        _ => with_image_field!(ring, bits_for(&[a, b], attempt), |field| problem.solve_in(field, rng)),
    }
}

impl Problem<'_> {
    /// Not inlined: the copies for all fields would share one huge stack frame with the integers.
    #[inline(never)]
    fn solve_in<F: ImageField>(&self, field: &F, rng: &mut Rng) -> Option<[Poly; 3]> {
        let skeleton = self.discover(field, rng)?;
        let residues = skeleton.0.iter().flatten().map(|term| field.to_residue(&term.coefficient));
        self.verify(self.target(&skeleton, &residues.collect::<Option<Vec<Int>>>()?))
    }

    fn solve_over_integers(&self, attempt: usize, rng: &mut Rng) -> Option<[Poly; 3]> {
        // No right image needs more: the target is within a leading coefficient of a factor of an operand.
        let total_degree: u64 = self.max_degrees.iter().map(|&degree| u64::from(degree)).sum();
        let max_bits = 2 * (self.inputs[0].height_bits() + self.inputs[1].height_bits() + total_degree) + 256;
        let mut fields = primes::large().skip(attempt);
        let mut field = fields.next()?;
        let mut skeleton = self.discover(&field, rng)?;
        let mut crt = Crt::new(skeleton.0.iter().map(Vec::len).sum());
        loop {
            crt.add(&field, &skeleton.coefficients());
            if crt.looks_settled()
                && let Some(found) = self.verify(self.target(&skeleton, crt.values()))
            {
                return Some(found);
            }
            field = fields.next().filter(|_| crt.modulus_bits() <= max_bits)?;
            self.refill(&field, &mut skeleton, rng)?;
        }
    }

    /// Those of the variables to interpolate.
    pub(super) fn slots(&self) -> impl Iterator<Item = usize> {
        (0..self.max_degrees.len()).filter(|&slot| slot != self.main_slot && self.max_degrees[slot] > 0)
    }

    pub(super) fn terms(&self) -> usize {
        self.inputs.iter().map(|p| p.len()).sum()
    }

    /// In products, where the evaluators have so many groups of terms.
    pub(super) fn image_cost(&self, groups: usize) -> usize {
        let [m, n] = [0, 1].map(|side| self.inputs[side].table()[self.main_slot].degree as usize);
        groups + m * n + IMAGE_OVERHEAD
    }

    /// A coordinate for each slot.
    pub(super) fn random_point<F: ImageField>(&self, field: &F, rng: &mut Rng) -> Vec<(Var, F::Elem)> {
        self.inputs[0].vars().map(|var| (var, field.random_nonzero(rng))).collect()
    }

    /// The target's coefficients below the leading one, at each of the next `count` points.
    pub(super) fn images<F: ImageField>(
        &self,
        field: &F,
        evaluators: &mut [Evaluator<F>; 3],
        count: usize,
    ) -> Option<Vec<Vec<F::Elem>>> {
        let (mut gcds, mut dividends, mut scales) = (Vec::new(), Vec::new(), Vec::new());
        for _ in 0..count {
            let [f, g, scale] = evaluators.each_mut().map(Evaluator::next_image);
            if field.is_zero(&f[f.len() - 1]) || field.is_zero(&g[g.len() - 1]) {
                return None;
            }
            dividends.extend(self.cofactor_of.map(|side| [&*f, &*g][side].to_vec()));
            scales.push(scale[0].clone());
            let gcd = modular::gcd_in_place(field, f, g);
            gcds.push((gcd.len() == self.gcd_degree + 1).then(|| gcd.to_vec())?);
        }
        let mut inverses: Vec<F::Elem> = gcds.iter().map(|gcd| gcd[self.gcd_degree].clone()).collect();
        field.invert_each(&mut inverses);
        for (i, (image, inverse)) in gcds.iter_mut().zip(inverses).enumerate() {
            let factor = if dividends.is_empty() { field.mul(&inverse, &scales[i]) } else { inverse };
            image.iter_mut().for_each(|c| *c = field.mul(c, &factor));
            if let Some(dividend) = dividends.get(i) {
                *image = modular::quotient(field, dividend, image);
            }
            image.pop();
        }
        Some(gcds)
    }

    /// The coefficients of the known monomials modulo another prime, checked at one extra point.
    fn refill(&self, field: &WordField, skeleton: &mut Skeleton<WordField>, rng: &mut Rng) -> Option<()> {
        let bases = self.random_point(field, rng);
        let mut evaluators = self.inputs.map(|p| Evaluator::along_powers(p, self.main, field, &bases));
        for term in skeleton.0.iter_mut().flatten() {
            let factors =
                term.powers.iter().map(|power| field.pow(bases[power.slot()].1, power.exponent().into()));
            term.node = factors.fold(field.one(), |node, factor| field.times(node, factor));
        }
        let count = skeleton.points() + 1;
        let images = self.images(field, &mut evaluators, count)?;
        let solution = Vandermonde::solve_each(field, &skeleton.systems(field)?, &images);
        skeleton.0.iter_mut().flatten().zip(solution).for_each(|(term, c)| term.coefficient = c);
        let at_last_point = skeleton.0.iter().map(|terms| {
            let values =
                terms.iter().map(|term| field.times(term.coefficient, field.pow(term.node, count as u64)));
            values.fold(0, |sum, value| field.plus(sum, value))
        });
        at_last_point.eq(images[count - 1].iter().copied()).then_some(())
    }

    /// The scaled target, from the coefficients of the skeleton's terms.
    fn target<F: Field>(&self, skeleton: &Skeleton<F>, coefficients: &[Int]) -> Poly {
        let mut lower = Builder::new(self.inputs[0].vars());
        skeleton
            .monomials(self.main_slot)
            .zip(coefficients)
            .for_each(|(powers, c)| lower.push(c.clone(), powers));
        &lower.finish_unsorted()
            + &(self.inputs[2] * &Poly::monomial(Int::ONE, self.main, skeleton.0.len() as u32))
    }

    /// A common divisor that is primitive and has the degree of an image is the gcd.
    fn verify(&self, scaled: Poly) -> Option<[Poly; 3]> {
        let ([a, b, _], divide) =
            (self.inputs, |p: &Poly, divisor: &Poly| checked_div(p, divisor, self.ring));
        let stripped = scaled.div_term(&scaled.scalar_content(self.ring), &scaled.monomial_content());
        let (_, target) = stripped.split_content(self.main, Order::BY_ID, self.ring);
        let found = match self.cofactor_of {
            None => [target.clone(), divide(a, &target)?, divide(b, &target)?],
            Some(0) => divide(a, &target).and_then(|gcd| Some([gcd.clone(), target, divide(b, &gcd)?]))?,
            Some(_) => divide(b, &target).and_then(|gcd| Some([gcd.clone(), divide(a, &gcd)?, target]))?,
        };
        (found[0].degree_in(self.main) as usize == self.gcd_degree).then_some(found)
    }
}
