//! The choice of instruction set, made once at run time.

/// Which instructions the kernels may use. Only this file can make one, so a value is a proof.
///
/// [`is_avx2`](Self::is_avx2) proves AVX2, FMA, BMI2, POPCNT and PCLMULQDQ. `is_avx512` proves
/// those, AVX-512 F, BW, DQ, VL, VBMI and IFMA, GFNI and VPCLMULQDQ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Backend(u8);

impl Backend {
    pub const PORTABLE: Self = Self(1);
    const AVX2: Self = Self(2);
    #[cfg(any(feature = "alloc", all(target_arch = "x86_64", target_feature = "sse2")))]
    const AVX512: Self = Self(3);

    /// The best back end of this processor, unless the environment asks for a lesser one.
    #[inline(always)]
    pub fn current() -> Self {
        cfg_select! {
            all(target_arch = "x86_64", target_feature = "sse2") => x86::current(),
            _ => Self::PORTABLE,
        }
    }

    /// The current back end and those below it.
    #[cfg(test)]
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (Self::PORTABLE.0..=Self::current().0).map(Self)
    }

    #[inline(always)]
    pub fn is_avx2(self) -> bool {
        self.0 >= Self::AVX2.0
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub fn is_avx512(self) -> bool {
        self == Self::AVX512
    }

    /// Whether this proves vectors of so many 64-bit words.
    #[cfg(all(feature = "alloc", target_arch = "x86_64", target_feature = "sse2"))]
    #[inline(always)]
    pub fn has_width(self, words: usize) -> bool {
        if words <= 4 { self.is_avx2() } else { self.is_avx512() }
    }

    /// Compiles `body` for the portable and the AVX2 back end, and runs the better that this allows.
    ///
    /// Mark the closure `#[inline(always)]`: only code inlined into it gets the wider instructions.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub fn run<T>(self, body: impl FnOnce(Self) -> T) -> T {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if self.is_avx2() {
            // SAFETY: `self` proves that the processor has the features.
            return unsafe { x86::run_avx2(body) };
        }
        body(Self::PORTABLE)
    }

    /// As [`run`](Self::run), with a third copy for AVX-512. Each copy adds to the user's build, so
    /// this is for code that is compiled once, not once for each field.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub fn run_widest<T>(self, body: impl FnOnce(Self) -> T) -> T {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if self.is_avx512() {
            // SAFETY: `self` proves that the processor has the features.
            return unsafe { x86::run_avx512(body) };
        }
        self.run(body)
    }

    /// Compiles `body` for AVX-512 alone, and runs it if this is that back end.
    #[cfg(all(feature = "alloc", target_arch = "x86_64", target_feature = "sse2"))]
    #[inline(always)]
    pub fn only_avx512(self, body: impl FnOnce(Self)) {
        if self == Self::AVX512 {
            // SAFETY: `self` proves that the processor has the features.
            unsafe { x86::run_avx512(body) }
        }
    }

    /// Compiles `body` for AVX2 alone, and runs it if this is that back end.
    #[cfg(all(feature = "alloc", target_arch = "x86_64", target_feature = "sse2"))]
    #[inline(always)]
    pub fn only_avx2(self, body: impl FnOnce(Self)) {
        if self == Self::AVX2 {
            // SAFETY: `self` proves that the processor has the features.
            unsafe { x86::run_avx2(body) }
        }
    }

    /// Calls a hardware `body` in line, and keeps the much longer portable copy out of the way.
    #[inline(always)]
    pub fn run_inline<T>(self, body: impl FnOnce(Self) -> T) -> T {
        #[inline(never)]
        fn portable<T>(body: impl FnOnce(Backend) -> T) -> T {
            body(Backend::PORTABLE)
        }
        if self.is_avx2() { body(Self::AVX2) } else { portable(body) }
    }
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86 {
    use super::Backend;
    use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

    cpufeatures::new!(avx2, "avx2", "fma", "bmi2", "popcnt", "pclmulqdq");
    #[rustfmt::skip]
    cpufeatures::new!(avx512, "avx512f", "avx512bw", "avx512dq", "avx512vl", "avx512vbmi", "avx512ifma", "gfni", "vpclmulqdq");

    /// Zero until the first call.
    static CHOICE: AtomicU8 = AtomicU8::new(0);

    #[inline(always)]
    pub fn current() -> Backend {
        let choice = CHOICE.load(Relaxed);
        if choice == 0 { choose() } else { Backend(choice) }
    }

    #[cold]
    fn choose() -> Backend {
        let choice = if !avx2::get() || is_requested("portable") {
            Backend::PORTABLE
        } else if !avx512::get() || is_requested("avx2") {
            Backend::AVX2
        } else {
            Backend::AVX512
        };
        CHOICE.store(choice.0, Relaxed);
        choice
    }

    fn is_requested(_name: &str) -> bool {
        cfg_select! {
            feature = "std" => std::env::var_os("SKEWPOLY_BACKEND").is_some_and(|v| v == _name),
            _ => false,
        }
    }

    #[cfg(feature = "alloc")]
    #[target_feature(enable = "avx2,fma,bmi2,popcnt,pclmulqdq")]
    pub fn run_avx2<T>(body: impl FnOnce(Backend) -> T) -> T {
        body(Backend::AVX2)
    }

    #[cfg(feature = "alloc")]
    #[target_feature(enable = "avx2,fma,bmi2,popcnt,pclmulqdq,gfni,vpclmulqdq")]
    #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512vbmi,avx512ifma")]
    pub fn run_avx512<T>(body: impl FnOnce(Backend) -> T) -> T {
        body(Backend::AVX512)
    }
}
