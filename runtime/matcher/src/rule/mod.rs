//! Matching for items that need more than one table, because they are split into several automata
//! or have messages for their rejections.
//!
//! A maximum length multiplies an automaton's states by that length, and independent conditions
//! multiply each other's states. A [`Rule`] avoids both: it checks the length of the input, and
//! then runs one small table after another. Users commit generated calls to the constructors here,
//! so these must never change.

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

/// A language given as length bounds and several automata, all of which must accept.
#[derive(Debug)]
pub struct Rule {
    lengths: Lengths,
    parts: &'static [Part],
    reasons: &'static [Reason],
    /// Whether each symbol of a match is one byte, so that a match need not be counted.
    one_byte_each: bool,
    /// Whether some part assumes that its input is valid UTF-8.
    trusts_utf8: bool,
}

impl Rule {
    /// Creates a rule. `reasons` lists its conditions in the order in which they were written, and
    /// may be empty.
    ///
    /// # Panics
    ///
    /// Panics if `parts` is empty, or if the parts have more states than a stream can hold. In
    /// generated code, the panic is a compile error.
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
