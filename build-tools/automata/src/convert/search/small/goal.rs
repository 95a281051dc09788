//! The words that a regex must accept, and the words that it may accept.

use super::bits::{Bits, bit};
use super::dfa::SmallDfa;

/// A regex meets the goal if it accepts every word of `needed`, and each of its words leads
/// `whole` from all of `ends.from` into `ends.to`. Both DFAs have the same classes.
///
/// For a piece of a larger regex, that leaves room: it may accept more than it does now, where the
/// whole accepts those words anyway.
#[derive(Clone, Copy)]
pub(crate) struct Goal<'t> {
    pub needed: &'t SmallDfa<'t>,
    pub whole: &'t SmallDfa<'t>,
    pub ends: Ends,
}

/// The context of a piece within a whole regex, as states of the whole regex's DFA.
#[derive(Clone, Copy)]
pub(crate) struct Ends {
    /// The states that the text before the piece can lead to.
    pub from: Bits,
    /// The states that accept everything that can come after the piece.
    pub to: Bits,
}

impl<'t> Goal<'t> {
    /// Just the language of `dfa`.
    pub(crate) fn exactly(dfa: &'t SmallDfa<'t>) -> Self {
        Self { needed: dfa, whole: dfa, ends: Ends { from: bit(0), to: dfa.accepting } }
    }
}
