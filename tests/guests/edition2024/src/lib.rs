//! Generated code under strict lints, in a crate that has the macro only as a re-export.

#![no_std]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, missing_debug_implementations, unused_qualifications)]
#![deny(clippy::pedantic, clippy::nursery)]

#[path = "../../common/hostile.rs"]
pub mod hostile;
#[path = "../../common/places.rs"]
pub mod places;

use guest_2021::dfa;
