//! The tables that the `arden` runtime matches with, and their proof.

mod decode;
mod layout;
mod proof;
mod shift;
mod table;
mod trie;
mod utf8;

use std::fmt;

use self::layout::{Encoding, Layout};
use self::table::Table;
use crate::{Dfa, Limits, Result};

/// An automaton as tables for the kernels of the `arden` crate.
///
/// ```
/// use arden_automata::{Dfa, Limits, Matcher, SymbolSet, Unit};
///
/// let digits = Dfa::anything(Unit::Char, &SymbolSet::range('0', '9'));
/// let matcher = Matcher::new(&digits.minimize(), Limits::default())?;
/// matcher.prove(&digits, Limits::default())?;
/// # Ok::<(), arden_automata::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Matcher {
    bytes: Vec<u8>,
}

impl Matcher {
    /// Builds the tables that can pay for `minimal`, a result of [`Dfa::minimize`].
    ///
    /// # Errors
    ///
    /// If the main table would have more entries than `limits` allow transitions.
    pub fn new(minimal: &Dfa, limits: Limits) -> Result<Self> {
        let table = Table::new(minimal, limits)?;
        let mut layout = table.layout();
        // Only long input repays a kernel's table, and those kernels all read bytes.
        let long = layout.encoding != Encoding::Trie && has_cycle(minimal);
        let shift = if long { shift::build(&layout) } else { Vec::new() };
        layout.shift = &shift;
        Ok(Self { bytes: layout.write() })
    }

    /// Proves that every table accepts exactly what `written` does.
    ///
    /// It reads nothing but [the bytes](Self::as_bytes), and reads them as the runtime does.
    ///
    /// # Errors
    ///
    /// [`Error::Unproven`](crate::Error::Unproven), with a word that differs, or a limit's error.
    pub fn prove(&self, written: &Dfa, limits: Limits) -> Result<()> {
        proof::prove(&Layout::read(&self.bytes), written, limits)
    }

    /// All the tables, in the form that the runtime reads.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }
}

impl fmt::Debug for Matcher {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Matcher").field("len", &self.bytes.len()).finish_non_exhaustive()
    }
}

/// Whether a trim automaton accepts words of any length.
fn has_cycle(dfa: &Dfa) -> bool {
    let mut entering = vec![0_usize; dfa.rows.len()];
    for &(_, target) in dfa.rows.iter().flat_map(|row| &row.moves) {
        entering[target] += 1;
    }
    let mut free = Vec::from_iter((entering[Dfa::START] == 0).then_some(Dfa::START));
    while let Some(state) = free.pop() {
        for &(_, target) in &dfa.rows[state].moves {
            entering[target] -= 1;
            if entering[target] == 0 {
                free.push(target);
            }
        }
    }
    entering.iter().any(|&edges| edges > 0)
}
