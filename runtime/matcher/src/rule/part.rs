//! One of the automata that a rule is split into.

use crate::tables::{DEAD, State, Tables};

/// An automaton that must accept every match of a [`Rule`](super::Rule).
#[derive(Debug)]
pub struct Part {
    pub(super) tables: &'static Tables,
    distances: &'static [[u8; 4]],
}

/// How far a part read before it died, and its last live state.
pub(super) struct Progress {
    pub(super) bytes: usize,
    pub(super) symbols: u64,
    pub(super) state: State,
}

impl Part {
    /// Creates a part from its tables.
    ///
    /// `distances` has a little-endian `u32` for each state: the fewest symbols that lead from that
    /// state to an accepting state. It is empty if the rule has no maximum length.
    #[must_use]
    pub const fn new(tables: &'static Tables, distances: &'static [u8]) -> Self {
        Self { tables, distances: distances.as_chunks().0 }
    }

    /// The bits that it takes to store one of its states between symbols.
    #[inline]
    pub(super) const fn state_bits(&self) -> usize {
        ((self.tables.partial - 1) | 1).ilog2() as usize + 1
    }

    /// Whether at most `room` more symbols can lead from `state` to acceptance.
    #[inline]
    pub(super) const fn can_finish(&self, state: State, room: u64) -> bool {
        state != DEAD
            && (state >= self.distances.len()
                || u32::from_le_bytes(self.distances[state]) as u64 <= room)
    }

    /// Reads `input` for as long as the part can still finish within `room` symbols.
    #[inline]
    pub(super) fn walk(&self, state: State, input: &[u8], room: u64) -> Progress {
        let mut walk = Progress { bytes: 0, symbols: 0, state };
        while walk.bytes < input.len() && walk.symbols < room {
            let (state, len) = self.tables.step_symbol(walk.state, input, walk.bytes);
            if !self.can_finish(state, room - walk.symbols - 1) {
                break;
            }
            walk = Progress { bytes: walk.bytes + len, symbols: walk.symbols + 1, state };
        }
        walk
    }
}
