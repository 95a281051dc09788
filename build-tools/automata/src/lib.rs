//! Finite automata, and their conversion to short, proven regular expressions.

mod algebra;
mod automaton;
mod classes;
mod compare;
mod convert;
mod determinize;
mod dfa;
mod error;
mod examples;
mod expr;
mod grammar;
mod lang;
mod limits;
mod matcher;
mod minimize;
mod nfa;
mod regex;
mod search;
pub mod steps;
mod symbols;
#[cfg(test)]
mod testing;
mod word;

pub use automaton::{Automaton, Edge, Label, State};
pub use compare::Difference;
pub use convert::{Conversion, Converted, Effort, Method};
pub use dfa::Dfa;
pub use error::{Error, Result};
pub use grammar::{Grammar, Item, ItemSets, Linearity, Rule};
pub use lang::Lang;
pub use limits::Limits;
pub use matcher::Matcher;
pub use nfa::Nfa;
pub use regex::{Dialect, Proven, Regex, Sketch};
pub use symbols::{Symbol, SymbolSet, Unit};
pub use word::Word;

/// A state's index in its automaton.
pub type StateId = usize;
