//! The matching kernels of the `arden` crate. Use them through `arden`, and not directly.
//!
//! They are a separate crate so that cargo can build them in parallel with the macro.

#![no_std]

#[cfg(feature = "std")]
extern crate std;

#[cfg(target_pointer_width = "16")]
compile_error!(
    "arden's matcher needs a `usize` of 32 bits or more: its tables hold 32-bit offsets"
);

mod expected;
mod kernels;
mod matching;
mod position;
mod prefix;
pub mod program;
mod rejection;
pub mod rule;
mod stream;
mod tables;

pub use matching::{check, is_match, is_match_bytes, is_match_const, stream};
pub use prefix::longest_prefix;
pub use rejection::Rejection;
pub use stream::Stream;
pub use tables::{Aligned, Tables};

/// Internals for arden's own command, tests and benchmarks. They may change in any release.
#[cfg(feature = "std")]
pub mod unstable {
    pub use crate::kernels::{Kernel, Level};
    pub use crate::matching::check_bytes;
    pub use crate::program::force::{interpreter, run_program};
    pub use crate::rule::check_bytes as check_rule_bytes;
    pub use crate::rule::view::{RuleView, TableView};
    pub use crate::tables::leak;
}
