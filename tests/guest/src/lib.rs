//! Generated code under strict lints, in edition 2021, in a crate that knows `arden` by another name.

#![no_std]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, missing_debug_implementations, unused_qualifications)]
#![deny(clippy::pedantic, clippy::nursery)]

pub mod hostile;
pub mod places;

pub use renamed::dfa;

renamed::include_dfa!("rules");

#[test]
fn the_included_item_matches() {
    assert_eq!(FromFile::REGEX, "^(tk)*$");
    assert!(FromFile::is_match_events([FromFileEvent::Tick, FromFileEvent::Tock]));
}
