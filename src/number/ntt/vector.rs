//! Kernel: the vector operations under the transforms, in plain loops and in AVX2.

use std::array::from_fn;

pub(super) const WIDTH: usize = 8;

pub(super) type Block = [u32; WIDTH];

/// An instruction set. Holding one proves that the processor has it. Arithmetic wraps.
pub(super) trait Vectors: Copy {
    /// Runs `work`, which is to be inlined, with these instructions enabled.
    fn run<R>(self, work: impl FnOnce() -> R) -> R;
    fn add(self, a: Block, b: Block) -> Block;
    fn sub(self, a: Block, b: Block) -> Block;
    fn min(self, a: Block, b: Block) -> Block;
    fn mul_low(self, a: Block, b: u32) -> Block;
    fn mul_high(self, a: Block, b: u32) -> Block;

    /// The product of two polynomials modulo `x^WIDTH - w`, given `wrapped = w b`, after one Montgomery reduction.
    /// The operands are below the prime, and the result is below three times it.
    fn block_product(self, a: &Block, b: Block, wrapped: Block, prime: u32, negated_inverse: u32) -> Block;
}

#[derive(Clone, Copy)]
pub(super) struct Plain;

impl Vectors for Plain {
    #[inline(always)]
    fn run<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }

    #[inline(always)]
    fn add(self, a: Block, b: Block) -> Block {
        from_fn(|i| a[i].wrapping_add(b[i]))
    }

    #[inline(always)]
    fn sub(self, a: Block, b: Block) -> Block {
        from_fn(|i| a[i].wrapping_sub(b[i]))
    }

    #[inline(always)]
    fn min(self, a: Block, b: Block) -> Block {
        from_fn(|i| a[i].min(b[i]))
    }

    #[inline(always)]
    fn mul_low(self, a: Block, b: u32) -> Block {
        a.map(|a| a.wrapping_mul(b))
    }

    #[inline(always)]
    fn mul_high(self, a: Block, b: u32) -> Block {
        a.map(|a| ((u64::from(a) * u64::from(b)) >> 32) as u32)
    }

    #[inline(always)]
    fn block_product(self, a: &Block, b: Block, wrapped: Block, prime: u32, negated_inverse: u32) -> Block {
        let (both, mut sums) = ([wrapped, b], [0u64; WIDTH]);
        for (shift, &a) in a.iter().enumerate() {
            for (sum, &b) in sums.iter_mut().zip(&both.as_flattened()[WIDTH - shift..]) {
                *sum += u64::from(a) * u64::from(b);
            }
        }
        let multiple = |sum: u64| u64::from((sum as u32).wrapping_mul(negated_inverse)) * u64::from(prime);
        sums.map(|sum| ((sum + multiple(sum)) >> 32) as u32)
    }
}

#[cfg(target_arch = "x86_64")]
pub(super) use x86::Avx2;

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod x86 {
    use std::arch::x86_64::*;
    use std::mem::transmute;

    use super::{Block, Vectors, WIDTH};

    #[derive(Clone, Copy)]
    pub(in super::super) struct Avx2(());

    impl Avx2 {
        pub(in super::super) fn detect() -> Option<Avx2> {
            is_x86_feature_detected!("avx2").then_some(Avx2(()))
        }
    }

    /// Evaluates an expression of intrinsics, in which the named blocks are registers, to a block.
    macro_rules! in_registers {
        ($($block:ident),* => $body:expr) => {
            // SAFETY: an `Avx2` exists only if the processor has it, and both types are 32 plain bytes.
            unsafe {
                $(let $block = transmute::<Block, __m256i>($block);)*
                transmute::<__m256i, Block>($body)
            }
        };
    }

    const ODD_LANES: i32 = 0b1010_1010;

    impl Vectors for Avx2 {
        #[inline(always)]
        fn run<R>(self, work: impl FnOnce() -> R) -> R {
            #[target_feature(enable = "avx2")]
            fn with_avx2<R>(work: impl FnOnce() -> R) -> R {
                work()
            }
            // SAFETY: an `Avx2` exists only if the processor has it.
            unsafe { with_avx2(work) }
        }

        #[inline(always)]
        fn add(self, a: Block, b: Block) -> Block {
            in_registers!(a, b => _mm256_add_epi32(a, b))
        }

        #[inline(always)]
        fn sub(self, a: Block, b: Block) -> Block {
            in_registers!(a, b => _mm256_sub_epi32(a, b))
        }

        #[inline(always)]
        fn min(self, a: Block, b: Block) -> Block {
            in_registers!(a, b => _mm256_min_epu32(a, b))
        }

        #[inline(always)]
        fn mul_low(self, a: Block, b: u32) -> Block {
            in_registers!(a => _mm256_mullo_epi32(a, _mm256_set1_epi32(b as i32)))
        }

        #[inline(always)]
        fn mul_high(self, a: Block, b: u32) -> Block {
            in_registers!(a => {
                let b = _mm256_set1_epi32(b as i32);
                let (even, odd) = (_mm256_mul_epu32(a, b), _mm256_mul_epu32(_mm256_srli_epi64::<32>(a), b));
                _mm256_blend_epi32::<ODD_LANES>(_mm256_srli_epi64::<32>(even), odd)
            })
        }

        #[inline(always)]
        fn block_product(
            self,
            a: &Block,
            b: Block,
            wrapped: Block,
            prime: u32,
            negated_inverse: u32,
        ) -> Block {
            in_registers!(b, wrapped => {
                // `x^k b` for k from -1 up. The odd lanes of each are the even lanes of the one before.
                let middle = _mm256_permute2x128_si256::<0x21>(wrapped, b);
                let shifted = [
                    _mm256_srli_epi64::<32>(b),
                    b,
                    _mm256_alignr_epi8::<12>(b, middle),
                    _mm256_alignr_epi8::<8>(b, middle),
                    _mm256_alignr_epi8::<4>(b, middle),
                    middle,
                    _mm256_alignr_epi8::<12>(middle, wrapped),
                    _mm256_alignr_epi8::<8>(middle, wrapped),
                    _mm256_alignr_epi8::<4>(middle, wrapped),
                ];
                let (mut even, mut odd) = (_mm256_setzero_si256(), _mm256_setzero_si256());
                for k in 0..WIDTH {
                    let a = _mm256_set1_epi32(a[k] as i32);
                    even = _mm256_add_epi64(even, _mm256_mul_epu32(a, shifted[k + 1]));
                    odd = _mm256_add_epi64(odd, _mm256_mul_epu32(a, shifted[k]));
                }
                let (prime, inverse) = (_mm256_set1_epi32(prime as i32), _mm256_set1_epi32(negated_inverse as i32));
                even = _mm256_add_epi64(even, _mm256_mul_epu32(_mm256_mul_epu32(even, inverse), prime));
                odd = _mm256_add_epi64(odd, _mm256_mul_epu32(_mm256_mul_epu32(odd, inverse), prime));
                _mm256_blend_epi32::<ODD_LANES>(_mm256_srli_epi64::<32>(even), odd)
            })
        }
    }
}
