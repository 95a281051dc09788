//! Characters by way of a trie. Runs of ASCII need none, and go to the kernels for bytes.

use super::table::Columns;
use crate::tables::{State, Tables};

/// The bytes that are looked at together to tell whether they are ASCII.
const BLOCK: usize = 64;

/// The most ASCII that is looked for ahead of the automaton, which may die at any moment.
const AHEAD: usize = 16 << 10;

pub(super) fn run(tables: &Tables, mut state: State, mut input: &[u8]) -> State {
    while !input.is_empty() && !tables.is_terminal(state) {
        let blocks = input.as_chunks::<BLOCK>().0.iter().take(AHEAD / BLOCK);
        let (ascii, rest) = input.split_at(blocks.take_while(|it| it.is_ascii()).count() * BLOCK);
        (state, input) = match tables.entry_size() {
            _ if !ascii.is_empty() => (super::long(tables, state, ascii), rest),
            1 => decode::<1>(tables, state, input),
            2 => decode::<2>(tables, state, input),
            _ => decode::<4>(tables, state, input),
        };
    }
    state
}

/// Reads a few blocks of characters, and returns what is left.
fn decode<'a, const SIZE: usize>(
    tables: &Tables,
    mut state: State,
    input: &'a [u8],
) -> (State, &'a [u8]) {
    let columns = Columns::<SIZE>::new(tables, tables.next);
    let mut at = 0;
    while at < input.len().min(4 * BLOCK) && !tables.is_terminal(state) {
        let (class, len) = tables.classify(input, at);
        state = columns.step(state, class.into());
        at += len;
    }
    (state, &input[at..])
}
