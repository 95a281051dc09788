//! The loops that run an automaton, and the choice between them.

mod shift;
mod table;

use crate::tables::{State, Tables};

/// The state after `input`, which is whole characters if the automaton has a trie.
#[inline]
pub(crate) fn run(tables: &Tables, state: State, input: &[u8]) -> State {
    match tables.shift {
        Some(rows) => shift::run(tables, rows, state, input),
        None => table::run(tables, state, input),
    }
}
