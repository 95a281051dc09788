//! The functions behind [`Language`](crate::Language).

use crate::tables::{DEAD, Encoding, State, Tables};
use crate::{Rejection, Stream, kernels};

/// How much input is read at a time where it may be read twice, so that it stays in the cache.
pub(crate) const PIECE: usize = 128 << 10;

/// See [`Language::is_match`](crate::Language::is_match).
#[inline]
#[must_use]
pub fn is_match(tables: &'static Tables, input: &str) -> bool {
    tables.accepts(kernels::run(tables, tables.start, input.as_bytes()))
}

/// See [`Language::is_match_bytes`](crate::Language::is_match_bytes).
#[inline]
#[must_use]
pub fn is_match_bytes(tables: &'static Tables, input: &[u8]) -> bool {
    if matches!(tables.encoding, Encoding::Bytes | Encoding::Ascii)
        || input.len() <= 64 && input.is_ascii()
    {
        return tables.accepts(kernels::run(tables, tables.start, input));
    }
    let mut stream = stream(tables);
    stream.feed(input);
    stream.is_accepting()
}

/// [`is_match`], for constant expressions.
#[must_use]
pub const fn is_match_const(tables: &Tables, input: &str) -> bool {
    let (mut state, mut at) = (tables.start, 0);
    while at < input.len() && !tables.is_terminal(state) {
        let (class, len) = tables.classify(input.as_bytes(), at);
        state = tables.step(state, class);
        at += len;
    }
    tables.accepts(state)
}

/// See [`Language::check`](crate::Language::check).
///
/// # Errors
///
/// If `input` is not in the language.
pub fn check(tables: &'static Tables, input: &str) -> Result<(), Rejection> {
    let (mut state, mut from) = (tables.start, 0);
    // Kernels do not say where a run died, so the piece in which it did is read again.
    while from < input.len() {
        let mut to = input.len().min(from + from.clamp(1 << 10, PIECE));
        while !input.is_char_boundary(to) {
            to += 1;
        }
        match kernels::run(tables, state, &input.as_bytes()[from..to]) {
            DEAD => return Err(locate(tables, state, input, from)),
            next => (state, from) = (next, to),
        }
    }
    if tables.accepts(state) { Ok(()) } else { Err(Rejection::new(tables, state, from, None)) }
}

/// Finds the symbol that kills a run which is in `state` at `at`.
#[cold]
fn locate(tables: &'static Tables, mut state: State, input: &str, mut at: usize) -> Rejection {
    let of_bytes = tables.encoding == Encoding::Bytes;
    let (mut before, mut offset) = (state, at);
    while at < input.len() && state != DEAD {
        if of_bytes || input.is_char_boundary(at) {
            (before, offset) = (state, at);
        }
        let (class, len) = tables.classify(input.as_bytes(), at);
        state = tables.step(state, class);
        at += len;
    }
    let found = match of_bytes {
        true => Some(input.as_bytes()[offset].into()),
        false => input[offset..].chars().next(),
    };
    Rejection::new(tables, before, offset, found)
}

/// See [`Language::longest_prefix`](crate::Language::longest_prefix).
#[inline]
#[must_use]
pub fn longest_prefix(tables: &'static Tables, input: &str) -> Option<usize> {
    let (mut state, mut at) = (tables.start, 0);
    let mut longest = tables.accepts(state).then_some(0);
    let mut scan_at = 32;
    // A state that accepts inside a character is kept to its end, so the last note is a boundary.
    while at < input.len() && !tables.is_terminal(state) {
        if at >= scan_at {
            // The loop's last byte is left for the step below, which notes its end.
            at += kernels::self_loop_len(tables, state, &input.as_bytes()[at..]).saturating_sub(1);
            scan_at = at + 32;
        }
        let (class, len) = tables.classify(input.as_bytes(), at);
        state = tables.step(state, class);
        at += len;
        if tables.accepts(state) {
            longest = Some(at);
        }
    }
    if tables.accepts(state) { Some(input.len()) } else { longest }
}

/// See [`Language::stream`](crate::Language::stream).
#[inline]
#[must_use]
pub const fn stream(tables: &'static Tables) -> Stream {
    Stream::new(tables)
}
