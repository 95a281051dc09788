//! A language as several simple conditions.

mod lengths;

pub use lengths::Lengths;

use crate::Dfa;

/// A language as the words within `lengths` that all of `automata` accept.
#[derive(Clone, Debug)]
pub struct Factors {
    /// They count characters, or bytes in a language of bytes.
    pub lengths: Lengths,
    /// Each is minimal, and there is at least one.
    pub automata: Vec<Dfa>,
}

/// One condition of a rule, as a matcher tests it to say why it rejected a word.
#[derive(Clone, Debug)]
pub enum Test {
    /// The word's length is within the bounds.
    Length(Lengths),
    /// This minimal automaton accepts the word.
    Automaton(Dfa),
}
