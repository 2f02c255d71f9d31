//! Kernel: the floating-point environment.
//!
//! Error bounds on doubles assume rounding to nearest, gradual underflow and no traps. A host may have set
//! otherwise, so each way into the library holds a [`Standard`], and the host gets its own settings back.

use std::cell::Cell;

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod register {
    use std::arch::asm;

    /// MXCSR with all traps masked.
    pub(super) const STANDARD: u64 = 0x1f80;
    /// All but the flags that record past exceptions.
    pub(super) const CONTROLS: u64 = !0x3f;

    #[inline(always)]
    pub(super) fn read() -> u64 {
        let mut word = 0u32;
        // SAFETY: it writes four bytes to `word`.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut word, options(nostack, preserves_flags)) };
        word.into()
    }

    pub(super) fn write(word: u64) {
        let word = word as u32;
        // SAFETY: the word is the standard one, or was read from the register.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const word, options(nostack)) };
    }
}

#[cfg(target_arch = "aarch64")]
#[allow(unsafe_code)]
mod register {
    use std::arch::asm;

    pub(super) const STANDARD: u64 = 0;
    /// FPCR holds no flags.
    pub(super) const CONTROLS: u64 = !0;

    #[inline(always)]
    pub(super) fn read() -> u64 {
        let word;
        // SAFETY: reading the register has no effect.
        unsafe { asm!("mrs {}, fpcr", out(reg) word, options(nostack, preserves_flags)) };
        word
    }

    pub(super) fn write(word: u64) {
        // SAFETY: the word is the standard one, or was read from the register.
        unsafe { asm!("msr fpcr, {}", in(reg) word, options(nostack)) };
    }
}

/// On other processors the host must keep the standard environment.
#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
mod register {
    pub(super) const STANDARD: u64 = 0;
    pub(super) const CONTROLS: u64 = 0;

    pub(super) fn read() -> u64 {
        STANDARD
    }

    pub(super) fn write(_: u64) {}
}

thread_local! {
    /// The caller's settings, while the library has replaced them.
    static CALLERS: Cell<Option<u64>> = const { Cell::new(None) };
}

/// Keeps the standard environment in force while it lives. It holds the caller's, if that differs.
pub(crate) struct Standard(Option<u64>);

impl Standard {
    #[inline(always)]
    pub(crate) fn enter() -> Standard {
        let callers = register::read();
        if callers & register::CONTROLS == register::STANDARD {
            return Standard(None);
        }
        switch_to(register::STANDARD, Some(callers));
        Standard(Some(callers))
    }
}

impl Drop for Standard {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some(callers) = self.0 {
            switch_to(callers, None);
        }
    }
}

#[cold]
#[inline(never)]
fn switch_to(word: u64, callers: Option<u64>) {
    register::write(word);
    CALLERS.set(callers);
}

/// Runs the caller's code in the caller's environment. Whatever it sets there, the library does not see.
pub(super) fn as_callers<T>(code: impl FnOnce() -> T) -> T {
    struct Resume(u64, Option<u64>);
    impl Drop for Resume {
        fn drop(&mut self) {
            if self.1.is_some() || (register::read() ^ self.0) & register::CONTROLS != 0 {
                switch_to(self.0, self.1);
            }
        }
    }
    let resume = Resume(register::read(), CALLERS.get());
    if let Some(callers) = resume.1 {
        switch_to(callers, None);
    }
    code()
}

/// Runs `test` as a host would that has set one of the four rounding modes, or that flushes tiny values to zero.
#[cfg(test)]
pub(crate) fn in_environment<T>(choice: u64, test: impl FnOnce() -> T) -> T {
    let (mode_shift, flush) = if cfg!(target_arch = "aarch64") { (22, 1 << 24) } else { (13, 0x8040) };
    let hosts = register::STANDARD | if choice % 5 == 4 { flush } else { (choice % 5) << mode_shift };
    register::write(hosts);
    let result = test();
    let after = register::read();
    register::write(register::STANDARD);
    assert_eq!(after & register::CONTROLS, hosts & register::CONTROLS);
    result
}
