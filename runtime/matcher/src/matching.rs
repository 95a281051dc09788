//! The functions behind `Language`.

use crate::position::Position;
use crate::tables::{DEAD, Encoding, State, Tables};
use crate::{Rejection, Stream, kernels};

/// How much input is read at a time where it may be read twice, so that it stays in the cache.
pub(crate) const PIECE: usize = 128 << 10;

/// Pieces start this small, so that an early mistake is found early.
pub(crate) const FIRST_PIECE: usize = 1 << 10;

/// Implements `Language::is_match`.
#[inline]
#[must_use]
pub fn is_match(tables: &'static Tables, input: &str) -> bool {
    tables.accepts(kernels::run(tables, tables.start, input.as_bytes()))
}

/// Implements `Language::is_match_bytes`.
#[inline]
#[must_use]
pub fn is_match_bytes(tables: &'static Tables, input: &[u8]) -> bool {
    if !tables.trusts_utf8() || input.len() <= 64 && input.is_ascii() {
        return tables.accepts(kernels::run(tables, tables.start, input));
    }
    let mut stream = stream(tables);
    stream.feed(input);
    stream.is_accepting()
}

/// Like [`is_match`], but can be called in constant expressions.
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

/// Implements `Language::check`.
///
/// # Errors
///
/// Returns a [`Rejection`] if `input` is not in the language.
#[inline]
pub fn check(tables: &'static Tables, input: &str) -> Result<(), Rejection> {
    check_symbols(tables, input.as_bytes())
}

/// Like [`check`], for input that is bytes. Returns `None` if the language is over characters.
#[cfg(feature = "std")]
pub fn check_bytes(tables: &'static Tables, input: &[u8]) -> Option<Result<(), Rejection>> {
    (tables.encoding == Encoding::Bytes).then(|| check_symbols(tables, input))
}

/// For a language of characters, `input` is valid UTF-8.
#[inline(always)]
pub(crate) fn check_symbols(tables: &'static Tables, input: &[u8]) -> Result<(), Rejection> {
    if input.len() > FIRST_PIECE {
        return check_in_pieces(tables, input);
    }
    match kernels::run(tables, tables.start, input) {
        state if tables.accepts(state) => Ok(()),
        DEAD if !input.is_empty() => Err(locate(tables, tables.start, input, 0)),
        state => Err(ends_early(tables, state, input)),
    }
}

fn check_in_pieces(tables: &'static Tables, input: &[u8]) -> Result<(), Rejection> {
    let (mut state, mut from) = (tables.start, 0);
    // Kernels do not say where a run died, so the piece in which it did is read again.
    while from < input.len() {
        let to = piece_end(tables, input, from + from.clamp(FIRST_PIECE, PIECE));
        match kernels::run(tables, state, &input[from..to]) {
            DEAD => return Err(locate(tables, state, input, from)),
            next => (state, from) = (next, to),
        }
    }
    if tables.accepts(state) { Ok(()) } else { Err(ends_early(tables, state, input)) }
}

#[cold]
fn ends_early(tables: &'static Tables, state: State, input: &[u8]) -> Rejection {
    Rejection::new(Position::Whole(tables, state), input.len(), None)
}

/// Finds the symbol that kills a run which is in `state` at `at`.
#[cold]
fn locate(tables: &'static Tables, mut state: State, input: &[u8], mut at: usize) -> Rejection {
    let (mut before, mut offset) = (state, at);
    while at < input.len() && state != DEAD {
        if starts_symbol(tables, input[at]) {
            (before, offset) = (state, at);
        }
        let (class, len) = tables.classify(input, at);
        state = tables.step(state, class);
        at += len;
    }
    Rejection::new(Position::Whole(tables, before), offset, symbol_at(tables, input, offset))
}

/// The symbol that starts at `offset`, or `None` at the end.
pub(crate) fn symbol_at(tables: &Tables, input: &[u8], offset: usize) -> Option<char> {
    match *input.get(offset)? {
        byte if byte.is_ascii() || tables.encoding == Encoding::Bytes => Some(byte.into()),
        lead => str::from_utf8(&input[offset..][..lead.leading_ones() as usize])
            .ok()
            .and_then(|text| text.chars().next()),
    }
}

/// The first place from `at` on that is between symbols, or the end.
#[inline]
pub(crate) fn piece_end(tables: &Tables, input: &[u8], at: usize) -> usize {
    (at..input.len()).find(|&at| starts_symbol(tables, input[at])).unwrap_or(input.len())
}

#[inline]
fn starts_symbol(tables: &Tables, byte: u8) -> bool {
    tables.encoding == Encoding::Bytes || !matches!(byte, 0x80..0xC0)
}

/// Implements `Language::stream`.
#[inline]
#[must_use]
pub const fn stream(tables: &'static Tables) -> Stream {
    Stream::new(Position::Whole(tables, tables.start))
}
