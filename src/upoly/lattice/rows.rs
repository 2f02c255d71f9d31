//! Loops over rows of doubles, shaped for vector instructions.

pub(super) type Row = Vec<f64>;

/// Doubles hold every integer of this many bits, so arithmetic within them is exact in every rounding mode.
pub(super) const EXACT_BITS: u64 = 52;

const LANES: usize = 8;

#[inline(always)]
pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    let len = a.len().min(b.len());
    let ((a, a_rest), (b, b_rest)) = (a[..len].as_chunks::<LANES>(), b[..len].as_chunks::<LANES>());
    let mut sums = [0.0; LANES];
    for (a, b) in a.iter().zip(b) {
        for lane in 0..LANES {
            sums[lane] += a[lane] * b[lane];
        }
    }
    let mut rest = 0.0;
    for (a, b) in a_rest.iter().zip(b_rest) {
        rest += a * b;
    }
    let halves: [f64; 4] = std::array::from_fn(|lane| sums[lane] + sums[lane + 4]);
    (halves[0] + halves[2]) + (halves[1] + halves[3]) + rest
}

#[inline(always)]
pub(super) fn sub_multiple(row: &mut [f64], factor: f64, other: &[f64]) {
    for (a, b) in row.iter_mut().zip(other) {
        *a -= factor * b;
    }
}

/// The largest absolute value.
#[inline(always)]
pub(super) fn height(row: &[f64]) -> f64 {
    let mut bits = 0;
    for entry in row {
        bits = bits.max(entry.abs().to_bits() as i64);
    }
    f64::from_bits(bits as u64)
}
