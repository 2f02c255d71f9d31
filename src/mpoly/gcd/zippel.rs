//! Zippel's sparse modular gcd. Where the result is dense, its steps are those of Brown's dense algorithm.
//!
//! The *target* is the gcd or a cofactor, whichever looks smallest, scaled so that its leading coefficient in the
//! main variable is a known polynomial. Its values then come from univariate gcds, and it is interpolated one
//! variable at a time, assuming at each step that the monomials found so far are all there are. Trial division
//! proves the result.

use super::Cofactors;
use super::evaluator::Evaluator;
use super::vandermonde::Vandermonde;
use crate::budget::poll;
use crate::mpoly::{Builder, Order, Poly, Power, Var};
use crate::number::{Crt, Field, Int, Rng, WordField, primes};
use crate::upoly::modular;

/// A term of the target, in the variables interpolated so far.
#[derive(Clone)]
struct Term {
    /// Rising by slot, and without the main variable.
    powers: Vec<Power>,
    /// The value of that monomial at the base of the geometric sequence of points.
    node: u64,
    coefficient: u64,
}

/// For each power of the main variable below the leading one, the terms of its coefficient.
type Skeleton = Vec<Vec<Term>>;

struct Problem<'a> {
    /// The two operands, and the leading coefficient of the target.
    inputs: [&'a Poly; 3],
    main: Var,
    /// The operand whose cofactor is the target; the gcd is, if there is none.
    cofactor_of: Option<usize>,
    /// The degree of the gcd in the main variable, unless the images were unlucky.
    gcd_degree: usize,
}

/// The gcd of operands that are primitive in `main` and have just the variables of `bounds`, which bounds its
/// degrees. `None` if a prime or a point was unlucky.
pub(super) fn gcd(
    a: &Poly,
    b: &Poly,
    main: Var,
    bounds: &[(Var, u32)],
    attempt: usize,
    rng: &mut Rng,
) -> Option<Cofactors> {
    let degrees_of = |cofactor_of: Option<usize>| {
        bounds
            .iter()
            .map(move |&(var, bound)| cofactor_of.map_or(bound, |side| [a, b][side].degree_in(var) - bound))
    };
    let volume =
        |&choice: &Option<usize>| degrees_of(choice).map(|degree| f64::from(degree + 1)).product::<f64>();
    let cofactor_of = [None, Some(0), Some(1)].into_iter().min_by(|x, y| volume(x).total_cmp(&volume(y)))?;
    let scale = match cofactor_of {
        None => a.leading_coefficient(main).gcd(&b.leading_coefficient(main)),
        Some(side) => [a, b][side].leading_coefficient(main),
    };
    let main_slot = a.slot_of(main)?;
    let problem =
        Problem { inputs: [a, b, &scale], main, cofactor_of, gcd_degree: bounds[main_slot].1 as usize };
    let max_degrees: Vec<u32> =
        degrees_of(cofactor_of).zip(a.vars()).map(|(d, var)| d + scale.degree_in(var)).collect();

    let mut fields = primes::large().skip(attempt);
    let mut field = fields.next()?;
    let mut skeleton = problem.discover(&field, &max_degrees, rng)?;
    let mut crt = Crt::new(skeleton.iter().map(Vec::len).sum());
    loop {
        crt.add(&field, &skeleton.iter().flatten().map(|term| term.coefficient).collect::<Vec<_>>());
        if crt.looks_settled()
            && let Some(found) = problem.verify(&skeleton, crt.values())
        {
            return Some(found);
        }
        // No right image needs more: the target is within a leading coefficient of a factor of an operand.
        let total_degree: u64 = max_degrees.iter().map(|&degree| u64::from(degree)).sum();
        if crt.modulus_bits() > 2 * (a.height_bits() + b.height_bits() + total_degree) + 256 {
            return None;
        }
        field = fields.next()?;
        problem.refill(&field, &mut skeleton, rng)?;
    }
}

impl Problem<'_> {
    fn other_variables(&self) -> impl Iterator<Item = (usize, Var)> {
        self.inputs[0].vars().enumerate().filter(|&(_, var)| var != self.main)
    }

    /// The target's coefficients below the leading one, at each of the next `count` points.
    fn images(
        &self,
        field: &WordField,
        evaluators: &mut [Evaluator; 3],
        count: usize,
    ) -> Option<Vec<Vec<u64>>> {
        let (mut gcds, mut dividends, mut scales) = (Vec::new(), Vec::new(), Vec::new());
        for _ in 0..count {
            let [f, g, scale] = evaluators.each_mut().map(|evaluator| evaluator.next_image(field));
            if f[f.len() - 1] == 0 || g[g.len() - 1] == 0 {
                return None;
            }
            dividends.extend(self.cofactor_of.map(|side| [&*f, &*g][side].to_vec()));
            scales.push(scale[0]);
            gcds.push(
                Some(modular::word_gcd(field, f, g)).filter(|gcd| gcd.len() == self.gcd_degree + 1)?.to_vec(),
            );
        }
        let mut inverses: Vec<u64> = gcds.iter().map(|gcd| gcd[self.gcd_degree]).collect();
        field.invert_all(&mut inverses);
        for (i, image) in gcds.iter_mut().enumerate() {
            let factor = if dividends.is_empty() { field.times(inverses[i], scales[i]) } else { inverses[i] };
            image.iter_mut().for_each(|c| *c = field.times(*c, factor));
            if let Some(dividend) = dividends.get(i) {
                *image = modular::quotient(field, dividend, image);
            }
            image.pop();
        }
        Some(gcds)
    }

    /// The target modulo one prime, and with it the monomials that it has.
    fn discover(&self, field: &WordField, max_degrees: &[u32], rng: &mut Rng) -> Option<Skeleton> {
        let anchor: Vec<(Var, u64)> =
            self.other_variables().map(|(_, var)| (var, field.random_unit(rng))).collect();
        let mut evaluators = self.inputs.map(|p| Evaluator::new(p, self.main, field, &anchor));
        evaluators.iter_mut().for_each(|evaluator| evaluator.start(field, field.one()));
        let constant = |&c: &u64| {
            Vec::from_iter((c != 0).then(|| Term { powers: vec![], node: field.one(), coefficient: c }))
        };
        let mut skeleton: Skeleton =
            self.images(field, &mut evaluators, 1)?[0].iter().map(constant).collect();
        for ((slot, var), &(_, anchored)) in self.other_variables().zip(&anchor) {
            let inverse = field.inverse(&anchored);
            evaluators.iter_mut().for_each(|evaluator| evaluator.release(field, var, inverse));
            let (points, newton) =
                self.interpolate(field, &mut evaluators, &skeleton, anchored, max_degrees[slot], rng)?;
            let base = field.random_unit(rng);
            evaluators.iter_mut().for_each(|evaluator| evaluator.absorb(field, base));
            skeleton = expand(field, &skeleton, &points, &newton, slot, base);
        }
        Some(skeleton)
    }

    /// Newton interpolation of every coefficient of the skeleton in the released variable, until one more point
    /// changes nothing. Returns the points, and for each the divided differences.
    fn interpolate(
        &self,
        field: &WordField,
        evaluators: &mut [Evaluator; 3],
        skeleton: &Skeleton,
        anchored: u64,
        max_degree: u32,
        rng: &mut Rng,
    ) -> Option<(Vec<u64>, Vec<Vec<u64>>)> {
        let systems =
            Vandermonde::for_each(field, skeleton.iter().map(|terms| terms.iter().map(|term| term.node)))?;
        let count = skeleton.iter().map(Vec::len).max().unwrap_or(0);
        let mut points = vec![anchored];
        let mut newton = vec![skeleton.iter().flatten().map(|term| term.coefficient).collect::<Vec<_>>()];
        while points.len() <= max_degree as usize {
            let point = Some(field.random_unit(rng)).filter(|point| !points.contains(point))?;
            evaluators.iter_mut().for_each(|evaluator| evaluator.start(field, point));
            let mut differences =
                Vandermonde::solve_each(field, &systems, &self.images(field, evaluators, count)?);
            poll(points.len() * differences.len());
            let mut product = field.one();
            for (&earlier, row) in points.iter().zip(&newton) {
                differences
                    .iter_mut()
                    .zip(row)
                    .for_each(|(d, &c)| *d = field.minus(*d, field.times(c, product)));
                product = field.times(product, field.minus(point, earlier));
            }
            if differences.iter().all(|&d| d == 0) {
                break;
            }
            newton.push(modular::scale(field, &differences, &field.inverse(&product)));
            points.push(point);
        }
        Some((points, newton))
    }

    /// The coefficients of the known monomials modulo another prime, checked at one extra point.
    fn refill(&self, field: &WordField, skeleton: &mut Skeleton, rng: &mut Rng) -> Option<()> {
        let bases: Vec<(Var, u64)> = self.inputs[0].vars().map(|var| (var, field.random_unit(rng))).collect();
        let mut evaluators = self.inputs.map(|p| Evaluator::along_powers(p, self.main, field, &bases));
        for term in skeleton.iter_mut().flatten() {
            let factors =
                term.powers.iter().map(|power| field.pow(bases[power.slot()].1, power.exponent().into()));
            term.node = factors.fold(field.one(), |node, factor| field.times(node, factor));
        }
        let systems =
            Vandermonde::for_each(field, skeleton.iter().map(|terms| terms.iter().map(|term| term.node)))?;
        let count = skeleton.iter().map(Vec::len).max().unwrap_or(0) + 1;
        let images = self.images(field, &mut evaluators, count)?;
        let solution = Vandermonde::solve_each(field, &systems, &images);
        skeleton.iter_mut().flatten().zip(solution).for_each(|(term, c)| term.coefficient = c);
        let at_last_point = skeleton.iter().map(|terms| {
            let values =
                terms.iter().map(|term| field.times(term.coefficient, field.pow(term.node, count as u64)));
            values.fold(0, |sum, value| field.plus(sum, value))
        });
        at_last_point.eq(images[count - 1].iter().copied()).then_some(())
    }

    /// A common divisor that is primitive and has the degree of an image is the gcd.
    fn verify(&self, skeleton: &Skeleton, coefficients: &[Int]) -> Option<Cofactors> {
        let [a, b, scale] = self.inputs;
        let main_slot = a.slot_of(self.main)?;
        let mut lower = Builder::new(a.vars());
        let terms =
            skeleton.iter().zip(0..).flat_map(|(terms, degree)| terms.iter().map(move |term| (term, degree)));
        for ((term, degree), coefficient) in terms.zip(coefficients) {
            let (below, above) =
                term.powers.split_at(term.powers.partition_point(|power| power.slot() < main_slot));
            let powers =
                below.iter().copied().chain([Power::new(main_slot, degree)]).chain(above.iter().copied());
            lower.push(coefficient.clone(), powers.rev());
        }
        let scaled =
            &lower.finish_unsorted() + &(scale * &Poly::monomial(Int::ONE, self.main, skeleton.len() as u32));
        let stripped = scaled.div_term(&scaled.integer_content(), &scaled.monomial_content());
        let (_, target) = stripped.split_content(self.main, Order::BY_ID);
        let found = match self.cofactor_of {
            None => [target.clone(), a.checked_div(&target)?, b.checked_div(&target)?],
            Some(0) => {
                a.checked_div(&target).and_then(|gcd| Some([gcd.clone(), target, b.checked_div(&gcd)?]))?
            }
            Some(_) => {
                b.checked_div(&target).and_then(|gcd| Some([gcd.clone(), a.checked_div(&gcd)?, target]))?
            }
        };
        (found[0].degree_in(self.main) as usize == self.gcd_degree).then_some(found)
    }
}

/// The skeleton with one more variable, from the Newton form of each of its coefficients.
fn expand(
    field: &WordField,
    skeleton: &Skeleton,
    points: &[u64],
    newton: &[Vec<u64>],
    slot: usize,
    base: u64,
) -> Skeleton {
    let mut rows = newton.to_vec();
    for (k, &point) in points.iter().enumerate().rev().skip(1) {
        poll(rows.len() * rows[0].len());
        for i in k..rows.len() - 1 {
            let (low, high) = rows.split_at_mut(i + 1);
            low[i]
                .iter_mut()
                .zip(&high[0])
                .for_each(|(c, &next)| *c = field.minus(*c, field.times(point, next)));
        }
    }
    let mut column = 0;
    let mut expand_terms = |terms: &Vec<Term>| {
        let mut expanded = Vec::new();
        for term in terms {
            let mut node = term.node;
            for (row, exponent) in rows.iter().zip(0..) {
                if row[column] != 0 {
                    let powers =
                        term.powers.iter().copied().chain((exponent > 0).then(|| Power::new(slot, exponent)));
                    expanded.push(Term { powers: powers.collect(), node, coefficient: row[column] });
                }
                node = field.times(node, base);
            }
            column += 1;
        }
        expanded
    };
    skeleton.iter().map(&mut expand_terms).collect()
}
