//! The coefficients of `f g'/g` for the lifted factors g of f, and bounds on them for the true factors.

use crate::budget::poll;
use crate::number::{BigField, Field, Int};
use crate::upoly::ZPoly;

/// For each k, bits that bound the coefficient of `x^k` in `f g'/g` for every factor g of f, whose constant term is not
/// zero.
///
/// It is a sum over roots z of the coefficient of `f / (x - z)`, which is both the sum of `f_i z^(i-k-1)` over `i > k` and
/// minus that over `i <= k`. One of them has no term above the upper hull of the points `(i, log |f_i|)` at `k + 1`.
pub(super) fn bounds(f: &[Int]) -> Vec<u64> {
    let mut hull: Vec<(i64, i64)> = Vec::new();
    for (i, c) in f.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
        let (x, y) = (i as i64, c.bits() as i64);
        while let [.., (x0, y0), (x1, y1)] = hull[..]
            && (y1 - y0) * (x - x0) <= (y - y0) * (x1 - x0)
        {
            hull.pop();
        }
        hull.push((x, y));
    }
    let count_bits = 2 * i64::from(f.len().ilog2() + 1);
    let edge = |ends: &[(i64, i64)]| {
        let ((x0, y0), (x1, y1)) = (ends[0], ends[1]);
        (x0 + 1..=x1).map(move |x| (y0 + (y1 - y0) * (x - x0) / (x1 - x0) + 1 + count_bits) as u64)
    };
    hull.windows(2).flat_map(edge).collect()
}

/// The power series `f g'/g` of several factors, a coefficient at a time.
pub(super) struct Series {
    ring: BigField,
    f: Vec<Int>,
    factors: Vec<Factor>,
    pub(super) len: usize,
}

struct Factor {
    /// Scaled to have the constant term one, as far as it has been needed.
    g: Vec<Int>,
    scale: Int,
    derivative: Vec<Int>,
    series: Vec<Int>,
}

impl Series {
    /// For factors whose constant terms are units.
    pub(super) fn new(f: &ZPoly, factors: impl Iterator<Item = ZPoly>, modulus: &Int) -> Series {
        let ring = BigField(modulus.clone());
        let factors: Vec<ZPoly> = factors.collect();
        let mut scales: Vec<Int> = factors.iter().map(|g| ring.reduce(g.coefficient(0))).collect();
        ring.invert_each(&mut scales);
        let factor = |(g, scale): (ZPoly, Int)| Factor {
            g: g.into_coefficients(),
            scale,
            derivative: vec![],
            series: vec![],
        };
        Series {
            f: f.coefficients().to_vec(),
            factors: factors.into_iter().zip(scales).map(factor).collect(),
            ring,
            len: 0,
        }
    }

    /// The next coefficient of each, from `g * series = f * g'`.
    pub(super) fn next_column(&mut self) -> Vec<Int> {
        let (ring, k) = (&self.ring, self.len);
        self.f[k] = ring.reduce(&self.f[k]);
        self.len += 1;
        let next = |Factor { g, scale, derivative, series }: &mut Factor| {
            if let Some(c) = g.get_mut(k + 1) {
                *c = ring.mul(c, scale);
                derivative.push(&*c * &(k + 1).into());
            }
            poll(2 * derivative.len() * ring.cost());
            let right = ring.dot(derivative.iter().zip(self.f[..=k].iter().rev()));
            series.push(ring.sub(&right, &ring.dot(g[1..].iter().zip(series.iter().rev()))));
            series[k].clone()
        };
        self.factors.iter_mut().map(next).collect()
    }
}
