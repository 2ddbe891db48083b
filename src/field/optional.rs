//! The bounds that features add to [`Field`](super::Field), so that generic code need not.

/// A trait with the given bounds if the feature is on, and with none otherwise.
macro_rules! optional {
    ($name:ident, $feature:literal, $($bounds:tt)*) => {
        #[cfg(feature = $feature)]
        pub trait $name: $($bounds)* {}
        #[cfg(feature = $feature)]
        impl<T: $($bounds)*> $name for T {}
        #[cfg(not(feature = $feature))]
        pub trait $name {}
        #[cfg(not(feature = $feature))]
        impl<T> $name for T {}
    };
}

optional!(MaybeSerde, "serde", serde::Serialize + serde::de::DeserializeOwned);
optional!(MaybeZeroize, "zeroize", zeroize::DefaultIsZeroes);
