//! A program that was written against release 0.1.0 (commit 5b705ef). **Never edit this folder.**
//!
//! It uses every public item of `arden`, `arden-build` and `arden-automata` in that release. If it
//! stops compiling or passing, users' programs break too, so fix the product. A later release gets
//! a new folder for the items that it adds.
//!
//! It asserts languages, verdicts and offsets. The text of a regex and the words of a message may
//! change, so it asserts neither.

// A later release may deprecate an item, and a later Clippy may prefer another style.
#![allow(deprecated, clippy::style, clippy::complexity, clippy::perf)]

mod automata;
mod builder;
mod conversion;
mod runtime;
mod syntax;

/// Compiles only if the type implements the traits, and can be shared between threads.
macro_rules! implements {
    ($($type:ty),+: $($traits:tt)+) => {{
        fn check<T: Send + Sync + Unpin + 'static + $($traits)+>() {}
        $(check::<$type>();)+
    }};
}
use implements;
