//! What a regex has to accept, and what it may.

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

/// How a piece stands in a whole, in states of the whole's DFA.
#[derive(Clone, Copy)]
pub(crate) struct Ends {
    /// Where all that comes before the piece may lead.
    pub from: Bits,
    /// The states that accept all that comes after it.
    pub to: Bits,
}

impl<'t> Goal<'t> {
    /// Just the language of `dfa`.
    pub(crate) fn exactly(dfa: &'t SmallDfa<'t>) -> Self {
        Self { needed: dfa, whole: dfa, ends: Ends { from: bit(0), to: dfa.accepting } }
    }
}
