//! A matcher seen as plain automata, for code that makes strings instead of reading them.

use std::vec::Vec;

use super::Rule;
use crate::expected::run_from;
use crate::tables::{Encoding, Tables};

/// A read-only view of a matcher: its length bounds, and the automata that must all accept.
#[derive(Debug)]
pub struct RuleView {
    /// The minimum length, in symbols.
    pub min: u64,
    /// The maximum length in symbols, or `u64::MAX` if there is no maximum.
    pub max: u64,
    /// Whether the symbols are bytes. If so, the characters U+0000 to U+00FF stand for them.
    pub of_bytes: bool,
    /// The automata. There is at least one.
    pub parts: Vec<TableView>,
}

impl RuleView {
    /// Creates a view of `rule`, or of `tables` if there is no rule.
    #[must_use]
    pub fn new(rule: Option<&'static Rule>, tables: &'static Tables) -> Self {
        let of_bytes = tables.encoding == Encoding::Bytes;
        let Some(Rule { lengths, parts, .. }) = rule else {
            return Self { min: 0, max: u64::MAX, of_bytes, parts: [TableView(tables)].into() };
        };
        let parts = parts.iter().map(|part| TableView(part.tables)).collect();
        Self { min: lengths.min, max: lengths.max, of_bytes, parts }
    }
}

/// A read-only view of one automaton, which steps by whole symbols. State 0 is the dead state.
#[derive(Clone, Copy, Debug)]
pub struct TableView(&'static Tables);

impl TableView {
    /// Returns the number of states, not counting those in the middle of a UTF-8 sequence.
    #[must_use]
    pub fn state_count(self) -> usize {
        self.0.partial
    }

    /// Returns the start state.
    #[must_use]
    pub fn start(self) -> usize {
        self.0.start
    }

    /// Returns whether `state` is accepting.
    #[must_use]
    pub fn accepts(self, state: usize) -> bool {
        self.0.accepts(state)
    }

    /// Returns each state's successor on `symbol`, and the exclusive end of a range of code points
    /// that starts at `symbol` and has the same successors.
    #[must_use]
    pub fn column(self, symbol: char) -> (Vec<usize>, u32) {
        let runs = (0..self.state_count()).map(|state| run_from(self.0, state, symbol));
        let (column, ends): (Vec<_>, Vec<_>) = runs.unzip();
        if self.0.encoding == Encoding::Trie && !symbol.is_ascii() {
            return (column, self.end_of_class(symbol));
        }
        (column, ends.into_iter().min().unwrap_or(u32::MAX))
    }

    /// The first code after `symbol` to which the trie gives another class.
    fn end_of_class(self, symbol: char) -> u32 {
        let mut code = symbol as usize;
        let class = self.0.leaf(code)[code % 64];
        while code <= char::MAX as usize && self.0.leaf(code)[code % 64] == class {
            code += if *self.0.leaf(code) == [class; 64] { 64 - code % 64 } else { 1 };
        }
        code as u32
    }
}
