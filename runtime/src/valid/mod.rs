//! Strings that have been checked, and their impls of other crates' traits.

/// Makes a checked string behave as its `str` does. Deriving these would ask the same of `L`, and so
/// of all generic code.
macro_rules! behave_as_str {
    ($checked:ty) => {
        impl<L> core::ops::Deref for $checked {
            type Target = str;

            fn deref(&self) -> &str {
                self.as_str()
            }
        }

        impl<L> AsRef<str> for $checked {
            fn as_ref(&self) -> &str {
                self.as_str()
            }
        }

        impl<L> core::borrow::Borrow<str> for $checked {
            fn borrow(&self) -> &str {
                self.as_str()
            }
        }

        impl<L> core::fmt::Display for $checked {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                core::fmt::Display::fmt(self.as_str(), f)
            }
        }

        impl<L> core::fmt::Debug for $checked {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                core::fmt::Debug::fmt(self.as_str(), f)
            }
        }

        impl<L> PartialEq for $checked {
            fn eq(&self, other: &Self) -> bool {
                self.as_str() == other.as_str()
            }
        }

        impl<L> Eq for $checked {}

        impl<L> PartialEq<str> for $checked {
            fn eq(&self, other: &str) -> bool {
                self.as_str() == other
            }
        }

        impl<L> PartialEq<&str> for $checked {
            fn eq(&self, other: &&str) -> bool {
                self.as_str() == *other
            }
        }

        impl<L> PartialOrd for $checked {
            fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
                Some(self.cmp(other))
            }
        }

        impl<L> Ord for $checked {
            fn cmp(&self, other: &Self) -> core::cmp::Ordering {
                self.as_str().cmp(other.as_str())
            }
        }

        impl<L> core::hash::Hash for $checked {
            fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
                self.as_str().hash(state);
            }
        }
    };
}

mod borrowed;
mod item_impls;
#[cfg(any(feature = "schemars", feature = "utoipa"))]
mod json_schema;
#[cfg(feature = "alloc")]
mod owned;
#[cfg(feature = "proptest")]
mod proptest;
#[cfg(feature = "schemars")]
mod schemars;
#[cfg(feature = "serde-borrowed")]
mod serde;
#[cfg(feature = "sqlx")]
mod sqlx;
#[cfg(feature = "utoipa")]
mod utoipa;

pub use borrowed::{Literal, ValidRef, from_literal};
#[cfg(feature = "alloc")]
pub use owned::Valid;
