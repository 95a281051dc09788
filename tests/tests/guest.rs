//! Generated code under strict lints, in edition 2024, with the macro from a re-export.

#![no_std]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, missing_debug_implementations, unused_qualifications)]
#![deny(clippy::pedantic, clippy::nursery)]

#[path = "../guest/src/hostile.rs"]
pub mod hostile;
#[path = "../guest/src/places.rs"]
pub mod places;

use guest::dfa;
