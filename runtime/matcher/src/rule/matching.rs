//! The functions behind `Language`, for a [`Rule`].

use super::lengths::count_const;
use super::{Cursor, Rule};
use crate::matching::{FIRST_PIECE, PIECE, piece_end, symbol_at};
use crate::position::Position;
use crate::{Rejection, Stream, kernels};

/// Implements `Language::is_match`.
#[inline]
#[must_use]
pub fn is_match(rule: &'static Rule, input: &str) -> bool {
    accepts(rule, input.as_bytes())
}

/// `input` is valid UTF-8, if the rule trusts it to be.
#[inline(always)]
fn accepts(rule: &Rule, input: &[u8]) -> bool {
    if let Some(tables) = rule.whole() {
        return tables.accepts(kernels::run(tables, tables.start, input));
    }
    if !rule.lengths.admit(input, rule.one_byte_each) {
        return false;
    }
    for part in rule.parts {
        if !part.tables.accepts(kernels::run_part(part.tables, part.tables.start, input)) {
            return false;
        }
    }
    true
}

/// Implements `Language::is_match_bytes`.
#[inline]
#[must_use]
pub fn is_match_bytes(rule: &'static Rule, input: &[u8]) -> bool {
    if !rule.trusts_utf8 || input.len() <= 64 && input.is_ascii() {
        return accepts(rule, input);
    }
    let mut stream = stream(rule);
    stream.feed(input);
    stream.is_accepting()
}

/// Like [`is_match`], but can be called in constant expressions.
#[must_use]
pub const fn is_match_const(rule: &Rule, input: &str) -> bool {
    let mut matches = rule.lengths.is_unbounded()
        || rule.lengths.contains(count_const(input.as_bytes(), rule.one_byte_each));
    let mut index = 0;
    while matches && index < rule.parts.len() {
        matches = crate::is_match_const(rule.parts[index].tables, input);
        index += 1;
    }
    matches
}

/// Implements `Language::check`.
///
/// # Errors
///
/// Returns a [`Rejection`] if `input` is not in the language.
#[inline]
pub fn check(rule: &'static Rule, input: &str) -> Result<(), Rejection> {
    check_symbols(rule, input.as_bytes())
}

/// Like [`check`], for input that is bytes. Returns `None` if the language is over characters.
#[cfg(feature = "std")]
pub fn check_bytes(rule: &'static Rule, input: &[u8]) -> Option<Result<(), Rejection>> {
    rule.of_bytes().then(|| check_symbols(rule, input))
}

/// For a language of characters, `input` is valid UTF-8.
#[inline]
fn check_symbols(rule: &'static Rule, input: &[u8]) -> Result<(), Rejection> {
    let rejection = match rule.whole() {
        Some(tables) => crate::matching::check_symbols(tables, input).err(),
        None => (!accepts(rule, input)).then(|| locate(rule, input)),
    };
    rejection.map_or(Ok(()), |rejection| Err(rejection.with_reason(rule.reason(input))))
}

/// Finds where the rejected `input` went wrong.
#[cold]
fn locate(rule: &'static Rule, input: &[u8]) -> Rejection {
    let tables = rule.parts[0].tables;
    let (mut cursor, mut from) = (Cursor::new(rule), 0);
    // Kernels are faster, but do not say where a run died. So they read up to the piece in which
    // it does, or up to the last.
    let to = loop {
        let to = piece_end(tables, input, from + from.clamp(FIRST_PIECE, PIECE));
        if to == input.len() {
            break to;
        }
        let mut next = cursor;
        next.run(&input[from..to]);
        if next.is_dead() {
            break to;
        }
        (cursor, from) = (next, to);
    };
    let offset = from + cursor.run_while_alive(&input[from..to]);
    Rejection::new(Position::Split(cursor), offset, symbol_at(tables, input, offset))
}

/// Implements `Language::stream`.
#[inline]
#[must_use]
pub const fn stream(rule: &'static Rule) -> Stream {
    match rule.whole() {
        Some(tables) => crate::stream(tables),
        None => Stream::new(Position::Split(Cursor::new(rule))),
    }
}
