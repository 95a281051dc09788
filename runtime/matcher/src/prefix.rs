//! The longest prefix that matches.

use core::hint::select_unpredictable;

use crate::kernels;
use crate::matching::piece_end;
use crate::tables::{DEAD, State, Tables};

/// Most tokens end within this many bytes, which are read one by one.
const NEAR: usize = 64;

/// The most that a kernel is given at a time, and so the most that is usually read twice.
const MAX_PIECE: usize = 4 << 10;

/// The bytes between two tries at skipping a self-loop.
const SCAN_EVERY: usize = 32;

/// See `Language::longest_prefix`.
#[inline]
#[must_use]
pub fn longest_prefix(tables: &'static Tables, input: &str) -> Option<usize> {
    longest_prefix_of_symbols(tables, input.as_bytes())
}

/// For a language of characters, `input` is valid UTF-8.
#[inline]
pub(crate) fn longest_prefix_of_symbols(tables: &'static Tables, input: &[u8]) -> Option<usize> {
    let near = piece_end(tables, input, NEAR);
    let (state, longest) = walk(tables, tables.start, &input[..near]);
    if state == DEAD || near == input.len() {
        return longest;
    }
    far(tables, state, &input[near..]).map(|len| near + len).or(longest)
}

/// Kernels do not say where a run accepted. Mostly it last did just before it died, so only that
/// part is read again.
fn far(tables: &Tables, first: State, input: &[u8]) -> Option<usize> {
    let (mut state, mut from) = (first, 0);
    let (before, to) = loop {
        let to = piece_end(tables, input, from + (from / 2).clamp(NEAR, MAX_PIECE));
        match kernels::run(tables, state, &input[from..to]) {
            next if to == input.len() && tables.accepts(next) => return Some(to),
            next if to == input.len() || next == DEAD => break (state, to),
            next => (state, from) = (next, to),
        }
    };
    match walk(tables, before, &input[from..to]).1 {
        Some(len) => Some(from + len),
        None => walk(tables, first, &input[..from]).1,
    }
}

/// The state after `input`, and the longest prefix of it after which the run accepts.
#[inline]
fn walk(tables: &Tables, mut state: State, input: &[u8]) -> (State, Option<usize>) {
    const NONE: usize = usize::MAX;
    let mut longest = if tables.accepts(state) { 0 } else { NONE };
    let (mut at, mut scan_at) = (0, NEAR);
    // A state that accepts inside a character is kept to its end, so the last note is a boundary.
    while at < input.len() && state != DEAD {
        if at >= scan_at {
            // The loop's last byte is left for the step below, which notes its end.
            at += kernels::self_loop_len(tables, state, &input[at..]).saturating_sub(1);
            scan_at = at + SCAN_EVERY;
        }
        let (class, len) = tables.classify(input, at);
        state = tables.step(state, class);
        at += len;
        longest = select_unpredictable(tables.accepts(state), at, longest);
    }
    (state, (longest != NONE).then_some(longest))
}
