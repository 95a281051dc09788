//! The symbols that may follow in a state, worked out from the tables.

use core::ops::{Range, RangeInclusive};

use crate::position::Position;
use crate::tables::{Encoding, State, Tables};

/// An iterator over the maximal ranges of symbols that keep a matcher alive, in ascending order. No
/// range spans the surrogates.
#[derive(Clone, Debug)]
pub(crate) struct Expected {
    position: Position,
    codes: Range<u32>,
}

impl Expected {
    pub(crate) fn new(position: Position) -> Self {
        Self::within(position, 0..u32::MAX)
    }

    pub(crate) fn within(position: Position, codes: Range<u32>) -> Self {
        let end = if position.of_bytes() { 0x100 } else { 0x11_0000 };
        Self { position, codes: codes.start..codes.end.min(end) }
    }
}

/// Returns the state after `symbol`, and the end of a range of code points that lead to that same
/// state.
pub(crate) fn run_from(tables: &Tables, mut state: State, symbol: char) -> (State, u32) {
    let code = u32::from(symbol);
    if symbol.is_ascii() || tables.encoding == Encoding::Bytes {
        return (tables.step(state, tables.classes[code as usize]), code + 1);
    }
    if tables.encoding == Encoding::Trie {
        let rest = &tables.leaf(code as usize)[code as usize & 63..];
        let uniform = rest[1..] == rest[..rest.len() - 1];
        return (tables.step(state, rest[0]), code + if uniform { rest.len() as u32 } else { 1 });
    }
    // Once a character's first bytes settle its state, the others make no difference.
    let mut unread = symbol.len_utf8();
    for byte in symbol.encode_utf8(&mut [0; 4]).bytes() {
        state = tables.step(state, tables.classes[usize::from(byte)]);
        unread -= 1;
        if state < tables.partial {
            break;
        }
    }
    let end = (code + 1).next_multiple_of(1 << (6 * unread));
    (state, if code < 0xD800 { end.min(0xD800) } else { end })
}

impl Iterator for Expected {
    type Item = RangeInclusive<char>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut first = None;
        while !self.codes.is_empty() {
            let symbol = char::from_u32(self.codes.start);
            match symbol.map_or((false, 0xE000), |symbol| self.position.allows(symbol)) {
                (false, _) if first.is_some() => break,
                (expected, end) => {
                    first = first.or(expected.then_some(self.codes.start));
                    self.codes.start = end.min(self.codes.end);
                }
            }
        }
        Some(char::from_u32(first?)?..=char::from_u32(self.codes.start - 1)?)
    }
}
