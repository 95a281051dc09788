//! What a regex has to accept, and what it may.

use super::bits::{Bits, bit};
use super::table::Table;

/// A regex meets the goal if it accepts every word of `needed`, and each of its words leads
/// `whole` from all of `ends.from` into `ends.to`. Both tables have the same classes.
///
/// For a piece of a larger regex, that leaves room: it may accept more than it does now, where the
/// whole accepts those words anyway.
#[derive(Clone, Copy)]
pub(super) struct Goal<'t> {
    pub needed: &'t Table<'t>,
    pub whole: &'t Table<'t>,
    pub ends: Ends,
}

/// How a piece stands in a whole, in states of the whole's DFA.
#[derive(Clone, Copy)]
pub(super) struct Ends {
    /// Where all that comes before the piece may lead.
    pub from: Bits,
    /// The states that accept all that comes after it.
    pub to: Bits,
}

impl<'t> Goal<'t> {
    /// Just the language of `table`.
    pub(super) fn exactly(table: &'t Table<'t>) -> Self {
        Self { needed: table, whole: table, ends: Ends { from: bit(0), to: table.accepting } }
    }
}
