//! The ways to define a language, other than by a regex or a pattern.

pub(crate) mod automaton;
pub(crate) mod grammar;
mod integers;
pub(crate) mod lang;
