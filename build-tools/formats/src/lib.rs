//! Automata from other tools' files, and diagrams of them.
//!
//! [`Machine::write`] writes an automaton in another notation, and [`diagram`] draws any graph of
//! states.
//!
//! This crate is an implementation detail of arden's build helper and command, and its API may
//! change in any release.

pub mod diagram;
mod error;
mod machine;
mod names;
mod write;

pub use error::{Error, Result};
pub use machine::Machine;
pub use write::Target;
