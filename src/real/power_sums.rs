//! Polynomials whose roots are the sums, products or powers of other polynomials' roots, through Newton's power
//! sums (Bostan, Flajolet, Salvy and Schost). Roots are first multiplied by their leading coefficient, which makes
//! them algebraic integers and every step exact over the integers.

use crate::budget::{claim_words, limits, poll};
use crate::number::Int;
use crate::upoly::ZPoly;

/// The power sums 0 to `count` of the roots of `f`, each times `lc(f) * factor`.
fn power_sums(f: &ZPoly, factor: &Int, count: usize) -> Vec<Int> {
    let n = f.degree();
    let scale = f.leading() * factor;
    // Sum k has about k times the bits of the largest root.
    claim_words(count, count * (f.norm_bits() + scale.bits()) as usize / (64 * n));
    // The monic polynomial with those roots, from its second highest coefficient down.
    let mut power = factor.clone();
    let lower = f.coefficients()[..n].iter().rev();
    let monic: Vec<Int> = lower.map(|c| (c * &power, power *= &scale).0).collect();
    let mut sums = vec![Int::from(n)];
    for k in 1..=count {
        poll(n * sums[k - 1].words() * monic[n - 1].words());
        let mut sum = monic.get(k - 1).map_or(Int::ZERO, |c| -(c * &k.into()));
        monic.iter().zip(sums[1..].iter().rev()).for_each(|(c, s)| sum.sub_mul(c, s));
        sums.push(sum);
    }
    sums
}

/// The primitive polynomial whose roots, each times `scale`, have these power sums.
fn from_power_sums(sums: &[Int], scale: &Int) -> ZPoly {
    let mut monic = vec![Int::ONE];
    for k in 1..sums.len() {
        poll(k * sums[k].words().pow(2));
        let mut sum = Int::ZERO;
        monic.iter().rev().zip(&sums[1..]).for_each(|(c, s)| sum.sub_mul(c, s));
        monic.push(sum.div_exact(&k.into()));
    }
    monic.reverse();
    ZPoly::new(monic).dilated(scale, &Int::ONE).into_primitive()
}

fn product_degree(f: &ZPoly, g: &ZPoly) -> usize {
    limits::solved_degree((f.degree() * g.degree()) as u64)
}

pub(super) fn composed_sum(f: &ZPoly, g: &ZPoly) -> ZPoly {
    let degree = product_degree(f, g);
    let (of_f, of_g) = (power_sums(f, g.leading(), degree), power_sums(g, f.leading(), degree));
    let mut binomials: Vec<Int> = Vec::with_capacity(degree + 1);
    let sums = (0..=degree).map(|k| {
        poll(k * of_f[k].words() * of_g[k].words());
        (1..k).rev().for_each(|i| binomials[i] = &binomials[i] + &binomials[i - 1]);
        binomials.push(Int::ONE);
        let mut sum = Int::ZERO;
        (0..=k).for_each(|i| sum.add_mul(&(&binomials[i] * &of_f[i]), &of_g[k - i]));
        sum
    });
    from_power_sums(&sums.collect::<Vec<_>>(), &(f.leading() * g.leading()))
}

pub(super) fn composed_product(f: &ZPoly, g: &ZPoly) -> ZPoly {
    let degree = product_degree(f, g);
    let (of_f, of_g) = (power_sums(f, &Int::ONE, degree), power_sums(g, &Int::ONE, degree));
    let sums: Vec<Int> = of_f.into_iter().zip(&of_g).map(|(a, b)| a * b).collect();
    from_power_sums(&sums, &(f.leading() * g.leading()))
}

/// The polynomial whose roots are the squares of those of `f` (Graeffe).
pub(super) fn squared_roots(f: &ZPoly) -> ZPoly {
    (f * &f.reflected()).deflated(2).into_primitive()
}

pub(super) fn composed_power(f: &ZPoly, exponent: u32) -> ZPoly {
    let count = limits::solved_degree(f.degree() as u64 * u64::from(exponent));
    let sums: Vec<Int> = power_sums(f, &Int::ONE, count).into_iter().step_by(exponent as usize).collect();
    from_power_sums(&sums, &f.leading().pow(exponent))
}
