//! The choice of instruction set, made once at run time.

/// Which instructions the kernels may use.
///
/// A value whose [`is_avx2`](Self::is_avx2) is true proves that the processor has AVX2, FMA, BMI2
/// and PCLMULQDQ: only this file can make one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Backend {
    avx2: bool,
}

impl Backend {
    pub const PORTABLE: Self = Self { avx2: false };

    /// The best back end of this processor, unless the environment asks for the portable one.
    #[inline(always)]
    pub fn current() -> Self {
        cfg_select! {
            all(target_arch = "x86_64", target_feature = "sse2") => Self { avx2: x86::use_avx2() },
            _ => Self::PORTABLE,
        }
    }

    #[inline(always)]
    pub fn is_avx2(self) -> bool {
        self.avx2
    }

    /// Compiles `body` once for each back end and runs this one's copy.
    ///
    /// Mark the closure `#[inline(always)]`: only code inlined into it gets the wider instructions.
    #[inline(always)]
    pub fn run<T>(self, body: impl FnOnce(Self) -> T) -> T {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if self.is_avx2() {
            // SAFETY: `self` proves that the processor has the features.
            return unsafe { x86::run(body) };
        }
        body(Self::PORTABLE)
    }

    /// Calls a hardware `body` in line, and keeps the much longer portable copy out of the way.
    #[inline(always)]
    pub fn run_inline<T>(self, body: impl FnOnce(Self) -> T) -> T {
        #[inline(never)]
        fn portable<T>(body: impl FnOnce(Backend) -> T) -> T {
            body(Backend::PORTABLE)
        }
        if self.is_avx2() { body(Self { avx2: true }) } else { portable(body) }
    }
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86 {
    use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

    cpufeatures::new!(features, "avx2", "fma", "bmi2", "pclmulqdq");

    const UNKNOWN: u8 = 0;
    const PORTABLE: u8 = 1;
    const AVX2: u8 = 2;
    static CHOICE: AtomicU8 = AtomicU8::new(UNKNOWN);

    #[inline(always)]
    pub fn use_avx2() -> bool {
        let choice = CHOICE.load(Relaxed);
        choice == AVX2 || (choice == UNKNOWN && choose())
    }

    #[cold]
    fn choose() -> bool {
        let avx2 = features::get() && !portable_requested();
        CHOICE.store(if avx2 { AVX2 } else { PORTABLE }, Relaxed);
        avx2
    }

    fn portable_requested() -> bool {
        cfg_select! {
            feature = "std" => std::env::var_os("SKEWPOLY_BACKEND").is_some_and(|v| v == "portable"),
            _ => false,
        }
    }

    #[target_feature(enable = "avx2,fma,bmi2,pclmulqdq")]
    pub fn run<T>(body: impl FnOnce(super::Backend) -> T) -> T {
        body(super::Backend { avx2: true })
    }
}
