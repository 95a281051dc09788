//! Finite automata, and their conversion to short, proven regular expressions.

mod algebra;
mod automaton;
mod classes;
mod compare;
mod determinize;
mod dfa;
mod error;
mod examples;
mod limits;
mod matcher;
mod minimize;
mod nfa;
mod symbols;
mod word;

pub use automaton::{Automaton, Edge, Label, State};
pub use compare::Difference;
pub use dfa::Dfa;
pub use error::{Error, Result};
pub use limits::Limits;
pub use matcher::Matcher;
pub use nfa::Nfa;
pub use symbols::{Symbol, SymbolSet, Unit};
pub use word::Word;

/// A state's index in its automaton.
pub type StateId = usize;
