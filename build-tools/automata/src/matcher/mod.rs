//! The tables that the `arden` runtime matches with, and their proof.

mod layout;
mod program;
mod proof;
mod scan;
mod shape;
mod shift;
mod split;
mod stencil;
mod stride;
mod table;
mod trie;
mod utf8;

use std::fmt;

use self::layout::{Layout, TableState};
pub use self::program::Program;
pub use self::split::{Part, Split};
use self::table::MainTable;
use crate::{Dfa, Limits, Result};

/// The size budget, in bytes, for all the tables of a small automaton.
const SMALL: usize = (8 << 10) - 64;
/// The size budget for a stride table, if speculation would work without it.
const MEDIUM: usize = 16 << 10;
/// The size budget for a stride table otherwise. Beyond the first-level cache, it would be no
/// faster.
const LARGE: usize = 44 << 10;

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
    /// Builds the main table for `minimal`, and the tables of every kernel that is likely to be
    /// faster. `minimal` must be a result of [`Dfa::minimize`].
    ///
    /// # Errors
    ///
    /// Fails if the main table would have more entries than the limit on transitions.
    pub fn new(minimal: &Dfa, limits: Limits) -> Result<Self> {
        Ok(Self::with_shortcuts(minimal, &MainTable::new(minimal, limits)?, LARGE))
    }

    /// Builds the main table alone, for an automaton that seldom runs.
    ///
    /// # Errors
    ///
    /// Fails if the table would have more entries than the limit on transitions.
    pub fn plain(minimal: &Dfa, limits: Limits) -> Result<Self> {
        Ok(Self { bytes: MainTable::new(minimal, limits)?.layout().write() })
    }

    /// The tables for one part of a [`Split`], and the number that they give each state.
    fn for_part(minimal: &Dfa, limits: Limits) -> Result<(Self, Vec<TableState>)> {
        let table = MainTable::new(minimal, limits)?;
        let numbers = (0..minimal.state_count()).map(|state| table.number(state)).collect();
        Ok((Self::with_shortcuts(minimal, &table, SMALL), numbers))
    }

    /// Adds the other kernels' tables to `table`. The stride table takes at most `stride_budget`
    /// bytes.
    fn with_shortcuts(minimal: &Dfa, table: &MainTable, stride_budget: usize) -> Self {
        let mut layout = table.layout();
        let stencil = stencil::build(&layout).unwrap_or_default();
        layout.stencil = &stencil;
        // The other kernels' tables are only worthwhile for long input.
        if !shape::reads_unbounded_input(minimal, |state| table.number(state) < layout.terminal) {
            return Self { bytes: layout.write() };
        }
        let (shift, scans) = (shift::build(&layout), scan::build(&layout));
        (layout.shift, layout.scans, layout.runs_converge) =
            (&shift, &scans, shape::runs_converge(&layout));
        let budget = match layout.states {
            _ if !scans.is_empty() && !shape::has_longer_cycle(minimal) => 0,
            ..=32 => SMALL.saturating_sub(layout.write().len()),
            _ if layout.runs_converge => MEDIUM,
            _ => LARGE,
        };
        let stride = stride::build(&layout, budget.min(stride_budget));
        (layout.stride, layout.stride_len, layout.stride_radix) =
            (&stride.columns, stride.len, stride.radix);
        Self { bytes: layout.write() }
    }

    /// Proves that every table accepts exactly the language of `written`.
    ///
    /// The proof reads only [the emitted bytes](Self::as_bytes), and interprets them as the runtime
    /// does.
    ///
    /// # Errors
    ///
    /// Returns [`Error::Unproven`](crate::Error::Unproven) with a counterexample if the languages
    /// differ. Also fails if a limit is exceeded.
    pub fn prove(&self, written: &Dfa, limits: Limits) -> Result<()> {
        proof::prove(&Layout::read(&self.bytes), written, limits)
    }

    /// Returns all the tables, in the format that the runtime reads.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }
}

impl fmt::Debug for Matcher {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Matcher").field("len", &self.bytes.len()).finish_non_exhaustive()
    }
}
