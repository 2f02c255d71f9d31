//! Kernel: the vector operations in NEON, which every arm64 processor has. The compiler leaves the plain products of
//! a butterfly scalar.

use std::arch::aarch64::*;
use std::mem::transmute;

use super::vector::{Block, Plain, Vectors};

#[derive(Clone, Copy)]
pub(super) struct Neon;

/// Applies an expression of intrinsics to both halves of the named blocks, as registers.
macro_rules! by_halves {
    ($($block:ident),* => $body:expr) => {
        // SAFETY: the target has NEON, and both types are 32 plain bytes.
        unsafe {
            $(let $block = transmute::<Block, [uint32x4_t; 2]>($block);)*
            let half = |$($block: uint32x4_t),*| $body;
            transmute::<[uint32x4_t; 2], Block>([half($($block[0]),*), half($($block[1]),*)])
        }
    };
}

#[allow(unsafe_code)]
impl Vectors for Neon {
    #[inline(always)]
    fn run<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }

    #[inline(always)]
    fn add(self, a: Block, b: Block) -> Block {
        by_halves!(a, b => vaddq_u32(a, b))
    }

    #[inline(always)]
    fn sub(self, a: Block, b: Block) -> Block {
        by_halves!(a, b => vsubq_u32(a, b))
    }

    #[inline(always)]
    fn min(self, a: Block, b: Block) -> Block {
        by_halves!(a, b => vminq_u32(a, b))
    }

    #[inline(always)]
    fn mul_low(self, a: Block, b: u32) -> Block {
        by_halves!(a => vmulq_n_u32(a, b))
    }

    #[inline(always)]
    fn mul_high(self, a: Block, b: u32) -> Block {
        by_halves!(a => {
            let (low, high) = (vmull_n_u32(vget_low_u32(a), b), vmull_high_n_u32(a, b));
            vuzp2q_u32(vreinterpretq_u32_u64(low), vreinterpretq_u32_u64(high))
        })
    }

    /// The compiler does turn this one into vector instructions.
    #[inline(always)]
    fn block_product(self, a: &Block, b: Block, wrapped: Block, prime: u32, negated_inverse: u32) -> Block {
        Plain.block_product(a, b, wrapped, prime, negated_inverse)
    }
}
