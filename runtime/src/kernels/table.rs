//! One lookup a symbol, for any automaton.

use crate::tables::{State, Tables};

#[inline]
pub(super) fn run(tables: &Tables, mut state: State, input: &[u8]) -> State {
    let mut at = 0;
    while at < input.len() && !tables.is_terminal(state) {
        let (class, len) = tables.classify(input, at);
        state = tables.step(state, class);
        at += len;
    }
    state
}
