//! Kernel: compiles plain loops a second time for AVX2, and chooses at run time.

/// Runs `work` with the widest vector instructions that this processor has. Only code that is inlined into the
/// closure gains, so the closure and the loops under it are marked `inline(always)`.
#[inline(always)]
#[allow(unsafe_code)]
pub(crate) fn vectorized<R>(work: impl FnOnce() -> R) -> R {
    #[cfg(target_arch = "x86_64")]
    if std::arch::is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        fn with_avx2<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        // SAFETY: the processor has AVX2.
        return unsafe { with_avx2(work) };
    }
    work()
}
