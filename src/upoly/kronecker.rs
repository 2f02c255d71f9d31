//! Multiplication by Kronecker substitution: evaluate at a power of two, and let GMP multiply.

use rug::Integer;
use rug::integer::Order;

use super::ZPoly;
use crate::budget::{is_active, poll};
use crate::number::Int;

/// GMP cannot be interrupted, so under a budget no single product has more limbs than this (about 2 ms).
const UNINTERRUPTED_LIMBS: usize = 1 << 14;

pub(super) fn multiply(f: &ZPoly, g: &ZPoly) -> ZPoly {
    let shorter = f.degree().min(g.degree()) + 1;
    let width = (f.height_bits() + g.height_bits()) as usize + shorter.ilog2() as usize + 2;
    let block = if is_active() { (UNINTERRUPTED_LIMBS * 32 / width).max(1) } else { usize::MAX };
    let mut product = vec![Int::ZERO; f.degree() + g.degree() + 1];
    for (i, f_block) in f.coefficients().chunks(block).enumerate() {
        let packed = pack(f_block, width);
        for (j, g_block) in g.coefficients().chunks(block).enumerate() {
            poll((f_block.len() + g_block.len()) * width);
            let sums = &mut product[(i + j) * block..][..f_block.len() + g_block.len() - 1];
            add_unpacked(sums, &(pack(g_block, width) * &packed), width);
        }
    }
    ZPoly::new(product)
}

/// The value at `2^width`, as the positive terms less the negative ones.
fn pack(coefficients: &[Int], width: usize) -> Integer {
    let mut parts = [(); 2].map(|()| vec![0u64; coefficients.len() * width / 64 + 2]);
    for (i, c) in coefficients.iter().enumerate() {
        let (part, shift) =
            (&mut parts[usize::from(c.is_negative())][i * width / 64..], (i * width % 64) as u32);
        c.with_big(|c| {
            for (k, &limb) in c.as_limbs().iter().enumerate() {
                part[k] |= limb << shift;
                part[k + 1] |= limb.unbounded_shr(64 - shift);
            }
        });
    }
    Integer::from_digits(&parts[0], Order::Lsf) - Integer::from_digits(&parts[1], Order::Lsf)
}

/// Adds to `sums` the digits of `packed` in the balanced base `2^width`.
fn add_unpacked(sums: &mut [Int], packed: &Integer, width: usize) {
    let limb = |k: usize| packed.as_limbs().get(k).copied().unwrap_or(0);
    let base = &Int::ONE << width as u64;
    let mut field = vec![0u64; width.div_ceil(64)];
    let mut borrowed = false;
    for (i, sum) in sums.iter_mut().enumerate() {
        let (start, shift) = (i * width / 64, (i * width % 64) as u32);
        for (k, word) in field.iter_mut().enumerate() {
            *word = limb(start + k) >> shift | limb(start + k + 1).unbounded_shl(64 - shift);
        }
        field[(width - 1) / 64] &= u64::MAX >> (63 - (width - 1) % 64);
        let mut digit = match field[..] {
            [word] => Int::from(word),
            _ => Integer::from_digits(&field, Order::Lsf).into(),
        };
        let negative = digit.bits() == width as u64;
        if std::mem::replace(&mut borrowed, negative) {
            digit += &Int::ONE;
        }
        if negative {
            digit -= &base;
        }
        if packed.cmp0().is_lt() {
            digit.negate();
        }
        *sum = digit + sum;
    }
}
