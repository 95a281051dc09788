//! The symbols that may follow in a state, worked out from the tables.

use core::ops::{Range, RangeInclusive};

use crate::tables::{DEAD, Encoding, State, Tables};

/// The longest ranges of symbols that keep a state alive, in order. None spans the surrogates.
#[derive(Clone, Debug)]
pub(crate) struct Expected {
    tables: &'static Tables,
    state: State,
    codes: Range<u32>,
}

impl Expected {
    pub(crate) fn new(tables: &'static Tables, state: State) -> Self {
        Self::within(tables, state, 0..u32::MAX)
    }

    pub(crate) fn within(tables: &'static Tables, state: State, codes: Range<u32>) -> Self {
        let end = if tables.encoding == Encoding::Bytes { 0x100 } else { 0x11_0000 };
        Self { tables, state, codes: codes.start..codes.end.min(end) }
    }

    /// Whether `code` is expected, and the end of a run of codes of which the same is true.
    fn run_from(&self, code: u32) -> (bool, u32) {
        let tables = self.tables;
        let Some(symbol) = char::from_u32(code) else { return (false, 0xE000) };
        let alive = |class| tables.step(self.state, class) != DEAD;
        if symbol.is_ascii() || tables.encoding == Encoding::Bytes {
            return (alive(tables.classes[code as usize]), code + 1);
        }
        if tables.encoding == Encoding::Trie {
            let rest = &tables.leaf(code as usize)[code as usize & 63..];
            let uniform = rest[1..] == rest[..rest.len() - 1];
            return (alive(rest[0]), code + if uniform { rest.len() as u32 } else { 1 });
        }
        // Once a character's first bytes settle its state, the others make no difference.
        let (mut state, mut unread) = (self.state, symbol.len_utf8());
        for byte in symbol.encode_utf8(&mut [0; 4]).bytes() {
            state = tables.step(state, tables.classes[usize::from(byte)]);
            unread -= 1;
            if state < tables.partial {
                break;
            }
        }
        let end = (code + 1).next_multiple_of(1 << (6 * unread));
        (state != DEAD, if code < 0xD800 { end.min(0xD800) } else { end })
    }
}

impl Iterator for Expected {
    type Item = RangeInclusive<char>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut first = None;
        while !self.codes.is_empty() {
            match self.run_from(self.codes.start) {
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
