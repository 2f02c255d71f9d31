//! Factoring in several variables over a number field.
//!
//! A linear change of variables makes the polynomial monic in one of them, x. Each irreducible factor on a line
//! parallel to the x-axis is then lifted by total degree in the others, and tried as a divisor. A factor that passes is
//! irreducible, as its image is. Almost all lines split the polynomial no further than it really splits (Hilbert), and
//! what is left over goes to the next line.

use super::level::Level;
use super::{Element, Tower};
use crate::budget::{limits, poll};
use crate::mpoly::{Builder, Order, Poly, Var};
use crate::number::{Field, Int, Ring, Rng};
use crate::upoly::modular::{add, derivative, monic, mul, quotient, sub, trim};

/// The coefficients in x, from the constant up, which are polynomials in the other variables.
type InX = Vec<Element>;

/// The variables beside x, each with what is added to it.
type Change = Vec<(Var, Poly)>;

impl Tower {
    /// The irreducible factors of a polynomial over an extension of the rationals, up to units.
    pub(super) fn multivariate_factors(&self, f: &Element) -> Vec<(Poly, u32)> {
        // Factoring over the integers is far quicker, and splits off monomials and much else.
        let parts = f.numerator.irreducible_factors(Order::BY_ID);
        let mut factors = Vec::new();
        for (part, count) in parts {
            let found = self.factors_of_part(&self.element(&part));
            factors.extend(found.into_iter().map(|(factor, own)| (factor, own * count)));
        }
        factors
    }

    fn factors_of_part(&self, f: &Element) -> Vec<(Poly, u32)> {
        let (mut rest, mut factors, mut rng) = (f.clone(), Vec::new(), Rng::new());
        // The first line goes through the origin, which keeps the polynomial sparse.
        for range in 0.. {
            let Some((x, change)) = self.change_of_variables(&rest, range, &mut rng) else { break };
            let changed = self.element(&changed(&rest.numerator, &change, false));
            let coefficients = self.coefficients(&changed, x);
            if self.free_variables(&coefficients[coefficients.len() - 1]).next().is_some() {
                continue;
            }
            let restore =
                |g: &[Element]| self.element(&self::changed(&self.polynomial(g, x).numerator, &change, true));
            let (found, left) = self.lift_factors(monic(self, &coefficients), x);
            factors.extend(found.iter().map(|(factor, count)| (restore(factor).numerator, *count)));
            if !found.is_empty() {
                rest = restore(&left);
            }
        }
        factors
    }

    /// The main variable, and a change with random numbers up to `range`. `None` if there is no variable.
    fn change_of_variables(&self, f: &Element, range: u64, rng: &mut Rng) -> Option<(Var, Change)> {
        let is_monic_in =
            |var: Var| f.numerator.leading_coefficient(var).vars().all(|v| self.has_generator(v));
        let x = self.free_variables(f).min_by_key(|&var| (!is_monic_in(var), f.numerator.degree_in(var)))?;
        let mut random = |range: u64| Int::from(rng.below(2 * range + 1) as i64 - range as i64);
        let slope_range = if is_monic_in(x) { 0 } else { range + 1 };
        let addend =
            |var| (var, &Poly::monomial(random(slope_range), x, 1) + &Poly::constant(random(2 * range)));
        Some((x, self.free_variables(f).filter(|&var| var != x).map(addend).collect()))
    }

    /// The factors of the monic `f` that stay irreducible and coprime on the x-axis, and what they leave.
    fn lift_factors(&self, mut f: InX, x: Var) -> (Vec<(InX, u32)>, InX) {
        limits::check("degree to factor", f.len() as u64 - 1, limits::MAX_FACTORED_DEGREE);
        let mut images = self.monic_factors(self.homogeneous_parts(&f).swap_remove(0));
        images.sort_by_key(|(image, _)| image.len());
        let mut found = Vec::new();
        for (image, count) in images {
            // A factor of multiplicity m is a simple one of derivative m - 1.
            let host = monic(self, &(1..count).fold(f.clone(), |g, _| derivative(self, &g)));
            let Some(factor) = self.lift_factor(&host, image, x) else { continue };
            if let Some(rest) = (0..count).try_fold(f.clone(), |g, _| self.exact_quotient(&g, &factor)) {
                found.push((factor, count));
                f = rest;
            }
        }
        (found, f)
    }

    /// The only polynomial with this simple factor as its image that can divide the monic `f`.
    fn lift_factor(&self, f: &[Element], image: InX, x: Var) -> Option<InX> {
        if image.len() == f.len() {
            return Some(f.to_vec());
        }
        let parts = self.homogeneous_parts(f);
        // The roots grow no faster than this power of the other variables, which bounds the degree of a factor.
        let slope = |(k, part): (usize, &InX)| k * (image.len() - 1) / (f.len() - part.len());
        let bound = parts.iter().enumerate().skip(1).map(slope).max().unwrap_or(0).min(parts.len() - 1);
        let cofactor = quotient(self, &parts[0], &image);
        let mut residues = self.clone();
        residues.levels.push(Level::new(x, self.polynomial(&image, x).numerator));
        let unit = residues.inverse(&residues.polynomial(&cofactor, x));
        let (mut g, mut h) = (vec![image], vec![cofactor]);
        for k in 1..=bound {
            let error =
                (1..k).fold(parts[k].clone(), |error, i| sub(self, &error, &mul(self, &g[i], &h[k - i])));
            let step = self.coefficients(&residues.mul(&residues.polynomial(&error, x), &unit), x);
            h.push(quotient(self, &sub(self, &error, &mul(self, &step, &h[0])), &g[0]));
            g.push(step);
        }
        g.into_iter().reduce(|sum, part| add(self, &sum, &part))
    }

    /// The parts of `f` by total degree in the variables of its coefficients, from 0 up.
    fn homogeneous_parts(&self, f: &[Element]) -> Vec<InX> {
        let mut parts: Vec<InX> = Vec::new();
        for (i, c) in f.iter().enumerate() {
            let p = &c.numerator;
            poll(p.words());
            let is_free: Vec<bool> = p.vars().map(|var| !self.has_generator(var)).collect();
            let mut builders = Vec::new();
            for (integer, monomial) in p.terms() {
                let free = monomial.iter().filter(|power| is_free[power.slot()]);
                let degree = limits::solved_degree(free.map(|power| u64::from(power.exponent())).sum());
                builders.resize_with(builders.len().max(degree + 1), || Builder::like(p));
                builders[degree].push(integer.clone(), monomial.iter().copied());
            }
            parts.resize(parts.len().max(builders.len()), vec![self.zero(); f.len()]);
            for (part, builder) in parts.iter_mut().zip(builders) {
                part[i] = self.fraction(builder.finish(), c.denominator.clone());
            }
        }
        parts.into_iter().map(|part| trim(self, part)).collect()
    }
}

/// `p` after the change of variables, or after its inverse.
fn changed(p: &Poly, change: &Change, is_inverse: bool) -> Poly {
    change.iter().filter(|(_, addend)| !addend.is_zero()).fold(p.clone(), |p, (var, addend)| {
        let own = Poly::monomial(Int::ONE, *var, 1);
        let image = if is_inverse { &own - addend } else { &own + addend };
        let terms = p.sparse_coefficients(*var).into_iter();
        Poly::sum(terms.map(|(exponent, c)| &c * &image.pow(exponent, &Ring::Integers)).collect())
    })
}
