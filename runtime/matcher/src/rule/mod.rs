//! An item that one table does not describe: it is split, or has reasons for its rejections.
//!
//! A maximum length multiplies an automaton's states by that length, and independent conditions
//! multiply each other's. A [`Rule`] keeps them apart: it counts the input, and runs one small
//! table after another. Users commit calls to the constructors here, so those never change.

mod cursor;
mod lengths;
mod matching;
mod part;
mod prefix;
mod reason;
#[cfg(feature = "std")]
pub(crate) mod view;

pub(crate) use self::cursor::Cursor;
pub use self::lengths::Lengths;
#[cfg(feature = "std")]
pub use self::matching::check_bytes;
pub use self::matching::{check, is_match, is_match_bytes, is_match_const, stream};
pub use self::part::Part;
pub use self::prefix::longest_prefix;
pub use self::reason::Reason;
use crate::tables::{Encoding, Tables};

/// The words within some lengths that each of several automata accepts.
#[derive(Debug)]
pub struct Rule {
    lengths: Lengths,
    parts: &'static [Part],
    reasons: &'static [Reason],
    /// Whether each symbol of a match is one byte, so that a match need not be counted.
    one_byte_each: bool,
    /// Whether some part takes it on trust that its input is valid UTF-8.
    trusts_utf8: bool,
}

impl Rule {
    /// Puts a rule together. `reasons` are its conditions in the author's order, and may be empty.
    ///
    /// # Panics
    ///
    /// If there is no part, or the parts have more states than a stream can hold. In generated
    /// code, that fails the build.
    #[must_use]
    pub const fn new(lengths: Lengths, parts: &'static [Part], reasons: &'static [Reason]) -> Self {
        let (mut one_byte_each, mut trusts_utf8, mut bits) = (false, false, 0);
        let mut index = 0;
        while index < parts.len() {
            let trusts = parts[index].tables.trusts_utf8();
            one_byte_each |= !trusts;
            trusts_utf8 |= trusts;
            bits += parts[index].state_bits();
            index += 1;
        }
        assert!(0 < bits && bits <= Cursor::BITS, "these tables are damaged: generate them again");
        Self { lengths, parts, reasons, one_byte_each, trusts_utf8 }
    }

    /// The table that decides alone, if the item is not split.
    #[inline]
    const fn whole(&self) -> Option<&'static Tables> {
        match self.parts {
            [only] if self.lengths.is_unbounded() => Some(only.tables),
            _ => None,
        }
    }

    #[inline]
    const fn of_bytes(&self) -> bool {
        matches!(self.parts[0].tables.encoding, Encoding::Bytes)
    }
}
