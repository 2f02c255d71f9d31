//! Isolation by changes of sign alone, for polynomials whose roots are all real. Descartes's bound is then exact, so
//! the search is over when it has seen as many changes. That takes a few values a root, where bisection takes whole
//! expansions.
//!
//! Between two roots of such a polynomial the logarithm of its size is concave. So points are added where roots are
//! dense, and where a dip betrays a hidden pair.

use rustc_hash::FxHashMap;

use super::fixed_point::{FixedPoint, error_bits};
use crate::number::{Dyadic, Int, Rng, Sign, float};
use crate::upoly::ZPoly;
use crate::upoly::root_bound::positive_root_bound;

/// With fewer roots, doubles carry the bisection.
const MIN_ROOTS: usize = 24;
/// It starts with a value in each octave.
const MAX_OCTAVES_PER_ROOT: usize = 8;
/// The search gives up beyond this many values for each root that it has found, and for each octave.
const SAMPLES_PER_ROOT: usize = 24;
const SAMPLES_PER_OCTAVE: usize = 16;
/// A new point lies on a grid of about this many cells across its gap.
const GRID_BITS: i64 = 10;
const GRID: u64 = 1 << GRID_BITS;
/// A run of one sign with fewer samples than this may hide roots.
const RESOLVED_RUN: usize = 2;
/// A gap is split if its neighbour has less than this share of the two.
const MIN_SHARE: f64 = 0.27;
/// The bits to which a value is known.
const VALUE_BITS: u64 = 8;

struct Sample {
    point: Dyadic,
    sign: Sign,
    /// About the binary logarithm of the value's size.
    size: f64,
}

struct Sampler<'a> {
    f: &'a ZPoly,
    /// `f` is this polynomial at the `stride`-th power.
    deflated: ZPoly,
    stride: u32,
    /// The precision that the last value needed.
    precision: u64,
    by_octave: FxHashMap<i64, FixedPoint>,
}

/// An interval around each positive root, ascending, if they are soon found to number `count`, the sign variations of
/// `f`. They are below `2^high`.
pub(super) fn isolate(f: &ZPoly, count: usize, high: i64) -> Option<Vec<(Dyadic, Dyadic)>> {
    if count < MIN_ROOTS {
        return None;
    }
    let (stride, low) = (f.stride(), -positive_root_bound(&f.reversed()));
    let deflated = f.deflated(stride);
    if (high - low) as usize > MAX_OCTAVES_PER_ROOT * count || !may_be_real_rooted(&deflated) {
        return None;
    }
    let mut sampler =
        Sampler { f, deflated, stride: stride as u32, precision: 128, by_octave: FxHashMap::default() };
    let octaves =
        (low..=high + 1).map(|exponent| sampler.sample(Dyadic::new((GRID - 1).into(), exponent - GRID_BITS)));
    let mut samples = octaves.collect::<Option<Vec<Sample>>>()?;
    let allowance = SAMPLES_PER_OCTAVE * samples.len();
    let mut rng = Rng::new();
    loop {
        let changes = || samples.windows(2).filter(|pair| pair[0].sign != pair[1].sign);
        let found = changes().count();
        if found == count {
            return Some(changes().map(|pair| (pair[0].point.clone(), pair[1].point.clone())).collect());
        }
        if samples.len() > allowance + SAMPLES_PER_ROOT * found {
            return None;
        }
        let is_suspect = suspect_gaps(&samples);
        let mut finer: Vec<Sample> = Vec::with_capacity(2 * samples.len());
        for (i, sample) in samples.into_iter().enumerate() {
            if i > 0 && is_suspect[i - 1] {
                finer.push(sampler.sample(point_between(
                    &finer[finer.len() - 1].point,
                    &sample.point,
                    &mut rng,
                ))?);
            }
            finer.push(sample);
        }
        samples = finer;
    }
}

/// Newton's inequalities, up to rounding: the coefficients over the binomial coefficients are log-concave.
pub(super) fn may_be_real_rooted(f: &ZPoly) -> bool {
    const SLACK: f64 = 1.000_001;
    let n = f.degree();
    f.coefficients().windows(3).zip(1..).all(|(three, k)| {
        let [(a, i), (b, j), (c, l)] = [0, 1, 2].map(|at| three[at].to_f64_exp());
        let binomials = ((k + 1) * (n - k + 1)) as f64 / (k * (n - k)) as f64;
        a * c <= 0.0 || float::scale(SLACK * b * b, (2 * j - i - l).clamp(-500, 500)) >= a * c * binomials
    })
}

/// A short dyadic in the middle part of a gap. Regular points would fall in step with evenly spaced roots.
fn point_between(lo: &Dyadic, hi: &Dyadic, rng: &mut Rng) -> Dyadic {
    let width = hi - lo;
    let point = lo + &(&width * &Dyadic::new((3 * GRID / 8 + rng.below(GRID / 4)).into(), -GRID_BITS));
    let bits = GRID_BITS - width.magnitude();
    Dyadic::new(point.scaled_floor(bits), -bits)
}

/// For each gap between samples, whether to split it: those that show a symptom, or else all.
fn suspect_gaps(samples: &[Sample]) -> Vec<bool> {
    let gaps = samples.len() - 1;
    let (mut is_suspect, mut start) = (vec![false; gaps], 0usize);
    for run in samples.chunk_by(|a, b| a.sign == b.sign) {
        if run.len() < RESOLVED_RUN {
            is_suspect[start.saturating_sub(1)..gaps.min(start + run.len())].fill(true);
        }
        for (i, _) in run.windows(3).enumerate().filter(|(_, three)| has_dip(three)) {
            is_suspect[start + i..start + i + 2].fill(true);
        }
        start += run.len();
    }
    // The spacing of roots changes slowly, so what one place needed its neighbours likely need too.
    for (i, three) in samples.windows(3).enumerate() {
        let share = share_of_first_gap(three);
        is_suspect[i] |= share > 1.0 - MIN_SHARE;
        is_suspect[i + 1] |= share < MIN_SHARE;
    }
    if is_suspect.contains(&true) { is_suspect } else { vec![true; gaps] }
}

fn share_of_first_gap(three: &[Sample]) -> f64 {
    let [first, whole] = [1, 2].map(|i| &three[i].point - &three[0].point);
    first.scaled(-whole.magnitude()).rough_f64() / whole.scaled(-whole.magnitude()).rough_f64()
}

/// Whether the middle one of three samples lies clearly below the chord.
fn has_dip(three: &[Sample]) -> bool {
    three[1].size + 0.125 < three[0].size + share_of_first_gap(three) * (three[2].size - three[0].size)
}

impl Sampler<'_> {
    /// At a positive point; `None` if that is a root.
    fn sample(&mut self, point: Dyadic) -> Option<Sample> {
        let x = point.pow(self.stride);
        let (octave, error) = (x.magnitude(), error_bits(self.deflated.degree()));
        let a = x.numerator() >> x.numerator().trailing_zeros();
        let mut is_nonzero = false;
        loop {
            let is_new = !self.by_octave.contains_key(&octave);
            let fixed = self
                .by_octave
                .entry(octave)
                .or_insert_with(|| FixedPoint::new(&self.deflated, octave, self.precision));
            let value = fixed.value(&a, a.bits());
            if value.bits() > error + VALUE_BITS {
                let size = rough_log2(&value) + fixed.unit as f64;
                return Some(Sample { point, sign: value.sign(), size });
            }
            if is_new {
                is_nonzero = is_nonzero || self.f.value_near(&point, 0).sign() != 0;
                self.precision += is_nonzero.then_some(self.precision / 4)?;
            }
            self.by_octave.remove(&octave);
        }
    }
}

/// Within 0.01, by a parabola through the powers of two.
fn rough_log2(value: &Int) -> f64 {
    let excess = value.scaled_f64(1 - value.bits() as i64).abs() - 1.0;
    (value.bits() - 1) as f64 + excess * (1.0 + 0.346 * (1.0 - excess))
}
