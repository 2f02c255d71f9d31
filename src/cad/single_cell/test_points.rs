//! The explanation of a conflict by virtual substitution (Weispfenning, 1997), led by the sample.
//!
//! If constraints of degree at most 2 have a solution, then they have one far to the left, at a root, or just after
//! a root. Over the sample some constraint fails at each of those test points, and the signs of a few polynomials
//! prove it. Those signs are the explanation: nothing is projected further, and they need not describe a cell.

use super::cover::Gap;
use super::{Constraint, Site};
use crate::mpoly::pseudo_division::{Scaling, divide_in};
use crate::mpoly::{Order, Poly, Var};
use crate::number::{Ring, Sign};
use crate::real::{Condition, Interval, Value};

/// The highest degree whose roots can be substituted.
const MAX_DEGREE: u32 = 2;

/// Conditions on irreducible polynomials, unless the degrees are too high. The arguments are those of
/// [`conflict_cell`](super::conflict_cell).
pub(super) fn conditions(
    site: &Site,
    var: Var,
    core: &[Constraint],
    gaps: &[Gap],
) -> Option<Vec<Constraint>> {
    let is_low = |constraint: &Constraint| constraint.poly.degree_in(var) <= MAX_DEGREE;
    let equation = core.iter().find(|constraint| constraint.is_equation() && is_low(constraint));
    if core.iter().any(|constraint| constraint.root.is_some())
        || equation.is_none() && !core.iter().all(is_low)
    {
        return None;
    }
    let mut proof = Proof { site, var, core, gaps, found: Vec::new() };
    // An equation that vanishes on the whole line excludes nothing, so it is in no core.
    for constraint in equation.map_or(core, std::slice::from_ref) {
        let f = proof.without_vanishing_lead(&constraint.poly);
        match f.slot_of(var) {
            Some(_) => proof.refute_roots(&f, constraint.condition),
            None => proof.imply(&f, constraint.condition.negated_if(true)),
        }
    }
    // The signs of the leading coefficients have settled what happens far to the left.
    Some(proof.found)
}

/// The condition that only this sign meets.
pub(super) fn exactly(sign: Sign) -> Condition {
    [Condition::Less, Condition::Equal, Condition::Greater][(sign + 1) as usize]
}

/// The condition of having a nonzero sign, or if not `is_strict`, that sign or none.
fn towards(sign: Sign, is_strict: bool) -> Condition {
    if is_strict { exactly(sign) } else { exactly(-sign).negated_if(true) }
}

/// Appends conditions on the factors of `p`, as weak as may be, that hold at the site and imply this one.
pub(super) fn imply_by_factors(site: &Site, p: &Poly, condition: Condition, found: &mut Vec<Constraint>) {
    let factors = site.projections.factors(p);
    let mut signs: Vec<Sign> = factors.iter().map(|(f, _)| site.sign(f)).collect();
    let product = |signs: &[Sign]| {
        let powers = signs.iter().zip(factors.iter()).map(|(sign, (_, k))| sign.pow(2 - k % 2));
        p.leading_sign(Order::BY_ID) * powers.product::<Sign>()
    };
    assert!(condition.holds(product(&signs)), "an explanation holds at its sample");
    let (is_strict, zero) = (!condition.holds(0), signs.iter().position(|&sign| sign == 0));
    if let Some(zero) = zero {
        // Factors that vanish may count as either sign.
        let odd_zero = (0..signs.len()).find(|&i| signs[i] == 0 && factors[i].1 % 2 == 1);
        signs.iter_mut().filter(|sign| **sign == 0).for_each(|sign| *sign = 1);
        if let Some(i) = odd_zero.filter(|_| !condition.holds(product(&signs))) {
            signs[i] = -1;
        }
        if !condition.holds(product(&signs)) {
            return found.push(Constraint::sign(factors[zero].0.clone(), Condition::Equal));
        }
    }
    for ((f, multiplicity), sign) in factors.iter().zip(signs) {
        if condition != Condition::NotEqual && multiplicity % 2 == 1 {
            found.push(Constraint::sign(f.clone(), towards(sign, is_strict)));
        } else if is_strict {
            found.push(Constraint::sign(f.clone(), Condition::NotEqual));
        }
    }
}

/// A root of `f`. That of `a x^2 + b x + c` is `(-b + branch √d) / 2a`, where the slope of `f` is `branch √d`.
struct Root<'a> {
    f: &'a Poly,
    lead_sign: Sign,
    branch: Sign,
}

/// A positive multiple of the value of a polynomial at a root.
enum Substituted {
    Rational(Poly),
    /// `u + v √d`. The norm has the sign of `u^2 - v^2 d`, and is computed when it is needed.
    Surd {
        u: Poly,
        v: Poly,
        norm: Box<dyn Fn() -> Poly>,
    },
}

struct Proof<'a> {
    site: &'a Site<'a>,
    var: Var,
    core: &'a [Constraint],
    gaps: &'a [Gap],
    found: Vec<Constraint>,
}

impl Proof<'_> {
    fn imply(&mut self, p: &Poly, condition: Condition) {
        imply_by_factors(self.site, p, condition, &mut self.found);
    }

    /// Drops the leading terms that vanish, and fixes the sign of the next one unless it is the constant term.
    fn without_vanishing_lead(&mut self, p: &Poly) -> Poly {
        let mut f = p.clone();
        while f.slot_of(self.var).is_some() {
            let lead = f.leading_coefficient(self.var);
            let sign = self.site.sign(&lead);
            self.imply(&lead, exactly(sign));
            if sign != 0 {
                break;
            }
            f = f.truncated(self.var, f.degree_in(self.var));
        }
        f
    }

    /// Refutes the test points of a constraint: the roots at which it can begin to hold.
    fn refute_roots(&mut self, f: &Poly, condition: Condition) {
        let (var, lead_sign) = (self.var, self.site.sign(&f.leading_coefficient(self.var)));
        let roots = self.site.section(f, var).roots;
        if roots.is_empty() {
            let [c, b, a] = [0, 1, 2].map(|degree| f.coefficient(var, degree));
            return self.imply(&(&(&b * &b) - &(&a * &c).scaled(&4.into())), Condition::Less);
        }
        let branches = if f.degree_in(var) == 1 { &[lead_sign][..] } else { &[-1, 1] };
        for &branch in branches.iter().filter(|&&slope| condition.is_equational() || condition.holds(slope)) {
            let value = Value::Finite(roots[if branch == lead_sign { roots.len() - 1 } else { 0 }].clone());
            let is_after = !condition.holds(0);
            let holds_point = |gap: &Interval<Value>| match is_after {
                true => gap.lo <= value && value < *gap.hi(),
                false => gap.contains(&value),
            };
            let owners = self.gaps.iter().filter(|gap| holds_point(&gap.interval)).map(|gap| gap.owner);
            let failing = &self.core[owners.min().expect("the gaps cover the line")];
            let root = Root { f, lead_sign, branch };
            match is_after {
                true => self.fix_sign_after(&root, &failing.poly),
                false => {
                    self.imply_at(&self.substitute(&root, &failing.poly), failing.condition.negated_if(true))
                }
            }
        }
    }

    /// Just after a root, the sign is that of the first derivative that does not vanish at it.
    fn fix_sign_after(&mut self, root: &Root, g: &Poly) {
        let (mut derivative, mut vanishing) = (g.clone(), Vec::new());
        let (value, sign) = loop {
            let value = self.substitute(root, &derivative);
            match self.sign_of(&value) {
                0 => vanishing.push(value),
                sign => break (value, sign),
            }
            derivative = derivative.derivative(self.var);
        };
        let moves_on = derivative.degree_in(self.var) == 1
            && self.site.sign(&derivative.leading_coefficient(self.var)) == sign;
        self.imply_at(&value, towards(sign, !moves_on));
        for value in &vanishing {
            self.imply_at(value, towards(sign, false));
        }
    }

    fn substitute(&self, root: &Root, g: &Poly) -> Substituted {
        let (var, f) = (self.var, root.f);
        let division = divide_in(g, f, var, Scaling::Sparse, Order::BY_ID, &Ring::Integers);
        let rest = division.remainder.scaled(&self.site.sign(&division.multiplier).into());
        if rest.slot_of(var).is_none() {
            return Substituted::Rational(rest);
        }
        // `2a (p x + q) = 2aq - bp + branch p √d`, and `4a (aq^2 - bpq + cp^2)` is the norm of that.
        let [c, b, a] = [0, 1, 2].map(|degree| f.coefficient(var, degree).scaled(&root.lead_sign.into()));
        let [q, p] = [0, 1].map(|degree| rest.coefficient(var, degree));
        let (aq, bp) = (&a * &q, &b * &p);
        let (u, v) = (&aq.scaled(&2.into()) - &bp, p.scaled(&(root.branch * root.lead_sign).into()));
        let norm = move || {
            let norm = &(&(&aq - &bp) * &q) + &(&(&c * &p) * &p);
            let quotient = |n: &Poly| n.checked_div(&a).filter(|_| !a.is_constant() && !n.is_zero());
            std::iter::successors(Some(norm), quotient).last().expect("there is a first")
        };
        Substituted::Surd { u, v, norm: Box::new(norm) }
    }

    fn sign_of(&self, value: &Substituted) -> Sign {
        match value {
            Substituted::Rational(p) => self.site.sign(p),
            Substituted::Surd { u, v, norm } => match (self.site.sign(u), self.site.sign(v)) {
                (u, v) if u != 0 && u * v >= 0 => u,
                (u, v) => match self.site.sign(&norm()) {
                    0 => 0,
                    1 => u,
                    _ => v,
                },
            },
        }
    }

    fn imply_at(&mut self, value: &Substituted, condition: Condition) {
        let (u, v, norm) = match value {
            Substituted::Rational(p) => return self.imply(p, condition),
            Substituted::Surd { u, v, norm } => (u, v, norm),
        };
        let (sign, is_strict) = match condition {
            Condition::Equal => {
                self.imply_at(value, Condition::GreaterOrEqual);
                return self.imply_at(value, Condition::LessOrEqual);
            }
            Condition::NotEqual => match norm() {
                norm if self.site.sign(&norm) != 0 => return self.imply(&norm, condition),
                _ => (self.sign_of(value), true),
            },
            _ => (if condition.holds(1) { 1 } else { -1 }, !condition.holds(0)),
        };
        let (wanted, weakly) = (towards(sign, is_strict), towards(sign, false));
        let u_agrees = wanted.holds(self.site.sign(u));
        if u_agrees && weakly.holds(self.site.sign(v)) {
            self.imply(u, wanted);
            return self.imply(v, weakly);
        }
        // The greater of the two parts has the sign.
        let norm = norm();
        let u_is_greater = u_agrees && towards(1, is_strict).holds(self.site.sign(&norm));
        self.imply(if u_is_greater { u } else { v }, wanted);
        self.imply(&norm, towards(if u_is_greater { 1 } else { -1 }, is_strict));
    }
}
