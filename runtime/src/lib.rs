//! Write an automaton; get a proven regex and a fast matcher at compile time.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod expected;
mod kernels;
mod language;
mod macros;
mod matching;
mod prefix;
mod rejection;
mod states;
mod stream;
mod tables;
#[cfg(feature = "alloc")]
mod valid;

pub use language::Language;
pub use rejection::Rejection;
pub use stream::Stream;
#[cfg(feature = "alloc")]
pub use valid::Valid;

/// Not for use by hand.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "macros")]
    pub use arden_macros::expand;

    /// The name by which the build helper's output knows this crate.
    pub mod alias {
        pub use crate as __arden;
    }

    /// All that generated code calls. Users commit that code, so nothing here may ever break.
    pub mod v1 {
        pub use crate::matching::{check, is_match, is_match_bytes, is_match_const, stream};
        pub use crate::prefix::longest_prefix;
        pub use crate::states::States;
        pub use crate::tables::{Aligned, Tables};
    }

    /// For arden's own command, tests and benchmarks. It may change in any release.
    #[cfg(feature = "std")]
    pub mod unstable {
        pub use crate::kernels::{Kernel, Level};
        pub use crate::matching::check_bytes;
        pub use crate::tables::leak;
    }
}
