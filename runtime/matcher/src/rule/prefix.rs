//! The longest prefix that a [`Rule`] matches.

use super::lengths::{WIDEST, starts_char};
use super::{Cursor, Lengths, Rule};
use crate::matching::piece_end;
use crate::prefix::longest_prefix_of_symbols;
use crate::tables::Tables;

/// Implements `Language::longest_prefix`.
#[inline]
#[must_use]
pub fn longest_prefix(rule: &'static Rule, input: &str) -> Option<usize> {
    match rule.parts {
        [only] => within_lengths(rule, only.tables, input.as_bytes()),
        _ => side_by_side(rule, input.as_bytes()),
    }
}

/// With one part, the answer is that part's longest prefix that is not too long.
#[inline]
fn within_lengths(rule: &Rule, tables: &'static Tables, input: &[u8]) -> Option<usize> {
    let Lengths { min, max } = rule.lengths;
    let clamp = |len: u64| len.min(input.len() as u64) as usize;
    // Most prefixes end long before the maximum, so the input is not counted up to there first.
    let end = match rule.one_byte_each {
        true => clamp(max),
        false => clamp(max.saturating_mul(WIDEST)),
    };
    let mut len = longest_prefix_of_symbols(tables, &input[..piece_end(tables, input, end)])?;
    if !(Lengths { min: 0, max }).admit(&input[..len], rule.one_byte_each) {
        let end = (0..len).filter(|&at| starts_char(input[at])).nth(clamp(max))?;
        len = longest_prefix_of_symbols(tables, &input[..end])?;
    }
    Lengths::new(min, None).admit(&input[..len], rule.one_byte_each).then_some(len)
}

/// Several parts must accept at the same place, so they all read a symbol at a time.
fn side_by_side(rule: &'static Rule, input: &[u8]) -> Option<usize> {
    let mut cursor = Cursor::new(rule);
    let (mut at, mut longest) = (0, cursor.accepts().then_some(0));
    while at < input.len()
        && let Some(len) = cursor.step(input, at)
    {
        at += len;
        if cursor.accepts() {
            longest = Some(at);
        }
    }
    longest
}
