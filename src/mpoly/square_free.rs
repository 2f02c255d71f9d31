//! Square-free factors, in the grouping and order that solvers are tuned to: the constant, and
//! then for each variable from the lowest up, the factors with that top variable by rising multiplicity.

use smallvec::{SmallVec, smallvec};

use super::image::{Image, Rows, image_in};
use super::{Order, Poly, Var};
use crate::number::{Field, Int, Rng, primes};
use crate::upoly::modular::word_gcd;

/// Factors with their multiplicities. A constant factor 1 is left out.
pub(crate) type Factorization = SmallVec<[(Poly, u32); 4]>;

impl Poly {
    /// Coprime, square-free factors of a non-constant polynomial. Each is primitive in its top variable and has a positive leading term.
    pub(crate) fn square_free_factors(&self, order: Order) -> Factorization {
        let integer = self.integer_content() * &self.leading_sign(order).into();
        if self.is_linear() {
            let mut factors = Factorization::new();
            if integer.is_one() {
                factors.push((self.clone(), 1));
            } else {
                factors.extend([(Poly::constant(integer.clone()), 1), (self.div_int(&integer), 1)]);
            }
            return factors;
        }
        let monomial = self.monomial_content();
        let mut factors = Factorization::new();
        let mut rest = (self.len() > 1).then(|| self.div_term(&integer, &monomial));
        while let Some(current) = rest {
            let var = current.top_variable(order).expect("a sum with no monomial factor has a variable");
            let primitive;
            (rest, primitive) = current.split_content(var, order);
            if primitive.is_plainly_square_free(var) {
                factors.push((primitive, 1));
            } else {
                factors.extend(
                    primitive.yun(var).into_iter().map(|(factor, k)| (factor.with_positive_lead(order), k)),
                );
            }
        }
        let sums = factors.len();
        for (var, multiplicity) in monomial {
            let single = Poly::monomial(Int::ONE, var, 1);
            match factors[..sums]
                .iter_mut()
                .find(|(f, k)| *k == multiplicity && f.top_variable(order) == Some(var))
            {
                Some((factor, _)) => *factor = &*factor * &single,
                None => factors.push((single, multiplicity)),
            }
        }
        factors.sort_unstable_by(|(f, j), (g, k)| f.compare_level(g, order).then(j.cmp(k)));
        if !integer.is_one() {
            factors.insert(0, (Poly::constant(integer), 1));
        }
        factors
    }

    /// True only if this polynomial, which is primitive in `var` and has no monomial factor, is square-free.
    fn is_plainly_square_free(&self, var: Var) -> bool {
        let slot = self.slot_of(var).expect("its own variable");
        // A binomial's derivative is a monomial.
        if self.table()[slot].degree == 1 || self.len() == 2 {
            return true;
        }
        let (field, mut rng) = (primes::first_large(), Rng::new());
        let mut image =
            image_in(self, field, &Rows::powers(self, field, |_| field.random_unit(&mut rng)), slot);
        let mut factor = 0;
        let mut derivative: Image = smallvec![];
        for &c in &image[1..] {
            factor = field.plus(factor, field.one());
            derivative.push(field.times(c, factor));
        }
        image[image.len() - 1] != 0 && word_gcd(field, &mut image, &mut derivative).len() == 1
    }

    /// Yun's algorithm, for a polynomial that is primitive in `var` and has no monomial factor.
    fn yun(&self, var: Var) -> Factorization {
        let strides = self.strides();
        let deflated = self.deflated(&strides);
        let [_, mut rest, mut partner] = deflated.gcd_with_cofactors(&deflated.derivative(var));
        let mut factors = Factorization::new();
        let mut multiplicity = 1;
        let mut degree_left = deflated.degree_in(var);
        while !rest.is_constant() {
            // All that is left has one multiplicity, if it is the least or if the rest is irreducible.
            let degree = rest.degree_in(var);
            if degree == 1 || degree_left == degree * multiplicity {
                factors.push((rest.inflated(&strides), degree_left / degree));
                break;
            }
            let factor;
            [factor, rest, partner] = rest.gcd_with_cofactors(&(&partner - &rest.derivative(var)));
            if !factor.is_constant() {
                degree_left -= factor.degree_in(var) * multiplicity;
                factors.push((factor.inflated(&strides), multiplicity));
            }
            multiplicity += 1;
        }
        factors
    }
}
