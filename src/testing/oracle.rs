//! Slow, plain answers that share no arithmetic with the core: rug's numbers, and residues modulo a prime that
//! the core never uses. Polynomials that agree at a random point modulo that prime are almost surely equal.

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::Gen;
use crate::mpoly::{Poly, Var};
use crate::number::{Dyadic, Int, Ratio};
use crate::real::{Algebraic, Number};
use crate::upoly::ZPoly;
use crate::upoly::roots::{Bracket, refine};

pub(crate) fn integer(n: &Int) -> Integer {
    n.clone().into_big()
}

pub(crate) fn rational(q: &Ratio) -> Rational {
    (integer(q.numerator()), integer(q.denominator())).into()
}

pub(crate) fn dyadic(d: &Dyadic) -> Rational {
    Rational::from(integer(d.numerator())) >> d.shift() as u32
}

pub(crate) fn power_of_two(exponent: i64) -> Rational {
    Rational::from(1) << exponent as i32
}

pub(crate) fn product(f: &ZPoly, g: &ZPoly) -> ZPoly {
    let mut sums = vec![Integer::new(); f.degree() + g.degree() + 1];
    let [f, g] = [f, g].map(|h| h.coefficients().iter().map(integer).collect::<Vec<_>>());
    for (i, a) in f.iter().enumerate() {
        sums[i..].iter_mut().zip(&g).for_each(|(sum, b)| *sum += a * b);
    }
    ZPoly::new(sums.into_iter().map(Int::from).collect())
}

/// `f(x)` times the positive `denominator^degree`.
fn cleared_value(f: &ZPoly, numerator: &Integer, denominator: &Integer) -> Integer {
    let mut power = Integer::from(1);
    f.coefficients().iter().rev().fold(Integer::new(), |value, c| {
        let value = value * numerator + integer(c) * &power;
        power *= denominator;
        value
    })
}

pub(crate) fn value(f: &ZPoly, x: &Rational) -> Rational {
    (cleared_value(f, x.numer(), x.denom()), x.denom().clone().pow(f.degree() as u32)).into()
}

pub(crate) fn sign(f: &ZPoly, x: &Rational) -> i32 {
    cleared_value(f, x.numer(), x.denom()).cmp0() as i32
}

/// Checks that `inner` lies in the number's first bracket, and that the signs at its ends put the number in it.
pub(crate) fn check_bracket(a: &Algebraic, inner: &Bracket) {
    let signs = [&inner.lo, &inner.hi].map(|end| sign(a.polynomial(), &dyadic(end)));
    assert_eq!(signs, [inner.sign_at_lo, -inner.sign_at_lo], "{a:?}");
    assert!([&a.bracket().lo, &inner.lo, &inner.hi, &a.bracket().hi].map(dyadic).is_sorted());
}

/// A rational as it is, and an irrational rounded down to a multiple of `2^-bits`. The core proposes the digits,
/// on a copy that teaches the number nothing, and exact signs prove them.
pub(crate) fn approximate(x: &Number, bits: u32) -> Rational {
    let a = match x {
        Number::Rational(q) => return rational(q),
        Number::Irrational(a) => a,
    };
    let mut bracket = a.bracket().clone();
    for accuracy in (1..).map(|round| i64::from(bits) + (8 << round)) {
        assert_eq!(refine(a.polynomial(), &mut bracket, accuracy), None);
        let [lo, hi] = [&bracket.lo, &bracket.hi].map(|end| dyadic(end) << bits);
        if hi - 1u32 <= lo.clone().floor() {
            check_bracket(a, &bracket);
            return lo.floor() >> bits;
        }
    }
    unreachable!()
}

pub(crate) fn is_close(a: &Rational, b: &Rational, bits: i64) -> bool {
    Rational::from(a - b).abs() < power_of_two(-bits)
}

/// Whether no double is nearer to `q` than `x`, which is even in a tie. Infinity stands for 2^1024.
pub(crate) fn is_nearest(x: f64, q: &Rational) -> bool {
    let exact = |x: f64| Rational::from_f64(x).unwrap_or_else(|| power_of_two(1024) * x.signum() as i32);
    let distance = |x: f64| (exact(x) - q).abs();
    let is_no_better = |other: f64| {
        distance(other) > distance(x) || (distance(other) == distance(x) && x.to_bits() & 1 == 0)
    };
    is_no_better(x.next_up()) && is_no_better(x.next_down())
}

/// The value at a point that is indexed by variable.
pub(crate) fn value_at(p: &Poly, point: &[Rational]) -> Rational {
    let term = |(c, monomial): (&Int, &[crate::mpoly::Power])| {
        monomial.iter().fold(Rational::from(integer(c)), |product, power| {
            product * point[p.table()[power.slot()].var as usize].clone().pow(power.exponent())
        })
    };
    p.terms().map(term).sum()
}

const PRIME: u64 = 1_000_000_000_000_000_003;

pub(crate) fn times(a: u64, b: u64) -> u64 {
    (u128::from(a) * u128::from(b) % u128::from(PRIME)) as u64
}

pub(crate) fn plus(a: u64, b: u64) -> u64 {
    (a + b) % PRIME
}

pub(crate) fn minus(a: u64, b: u64) -> u64 {
    plus(a, PRIME - b)
}

pub(crate) fn power(base: u64, exponent: u64) -> u64 {
    (0..64 - exponent.leading_zeros())
        .rev()
        .fold(1, |power, bit| times(times(power, power), if exponent >> bit & 1 == 1 { base } else { 1 }))
}

/// A random point modulo the prime.
pub(crate) struct Probe(u64);

impl Probe {
    pub(crate) fn new(g: &mut Gen) -> Probe {
        Probe(g.word())
    }

    /// The coefficients in `free` from the constant up, with all the other variables at the point.
    pub(crate) fn image(&self, p: &Poly, free: Var) -> Vec<u64> {
        let mut image = vec![0; p.degree_in(free) as usize + 1];
        for (c, monomial) in p.terms() {
            let residue = (integer(c) % PRIME + PRIME).to_u64().unwrap() % PRIME;
            let (mut value, mut degree) = (residue, 0);
            for factor in monomial {
                let (var, exponent) = (p.table()[factor.slot()].var, factor.exponent());
                let coordinate = crate::number::Rng::seeded(self.0 ^ u64::from(var) << 32).below(PRIME);
                if var == free {
                    degree = exponent as usize;
                } else {
                    value = times(value, power(coordinate, exponent.into()));
                }
            }
            image[degree] = plus(image[degree], value);
        }
        image
    }

    pub(crate) fn value(&self, p: &Poly) -> u64 {
        self.image(p, Var::MAX)[0]
    }

    /// Whether they share no factor that has `var`, by Euclid's algorithm on their images.
    pub(crate) fn are_coprime_in(&self, p: &Poly, q: &Poly, var: Var) -> bool {
        let (mut f, mut g) = (self.image(p, var), self.image(q, var));
        loop {
            while g.pop_if(|c| *c == 0).is_some() {}
            let Some(&lead) = g.last() else { return f.len() == 1 };
            let inverse = power(lead, PRIME - 2);
            while f.len() >= g.len() {
                let factor = times(f.pop().unwrap(), inverse);
                f.iter_mut()
                    .rev()
                    .zip(g.iter().rev().skip(1))
                    .for_each(|(c, &d)| *c = minus(*c, times(factor, d)));
            }
            (f, g) = (g, f);
        }
    }
}

fn determinant(mut rows: Vec<Vec<u64>>) -> u64 {
    let mut product = 1;
    for k in 0..rows.len() {
        let Some(found) = (k..rows.len()).find(|&i| rows[i][k] != 0) else { return 0 };
        rows.swap(k, found);
        let pivot = rows[k].clone();
        product = times(product, if found == k { pivot[k] } else { minus(0, pivot[k]) });
        let inverse = power(pivot[k], PRIME - 2);
        for row in &mut rows[k + 1..] {
            let factor = times(row[k], inverse);
            row.iter_mut().zip(&pivot).for_each(|(c, &d)| *c = minus(*c, times(factor, d)));
        }
    }
    product
}

/// The coefficient of `x^k` in the `j`-th subresultant of two images, as a minor of Sylvester's matrix.
pub(crate) fn subresultant_coefficient(f: &[u64], g: &[u64], j: usize, k: usize) -> u64 {
    let (m, n) = (f.len() - 1, g.len() - 1);
    let row = |h: &[u64], shift: usize| {
        let entry = |degree: usize| degree.checked_sub(shift).and_then(|i| h.get(i)).copied().unwrap_or(0);
        (j + 1..m + n - j).rev().chain([k]).map(entry).collect()
    };
    let (of_f, of_g) =
        ((0..n - j).rev().map(|shift| row(f, shift)), (0..m - j).rev().map(|shift| row(g, shift)));
    determinant(of_f.chain(of_g).collect())
}
