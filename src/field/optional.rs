//! The bounds that features add to [`Field`](super::Field), so that generic code need not.

optional!(MaybeSerde, feature = "serde", serde::Serialize + serde::de::DeserializeOwned);
optional!(MaybeZeroize, feature = "zeroize", zeroize::DefaultIsZeroes);
