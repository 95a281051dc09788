//! Guesses the automaton's state at a position that the real run has not reached yet.
//!
//! In a list of words or of records, a guess that is misaligned with the input soon reaches the
//! dead state, so a guess that survives is right.

use super::table;
use crate::tables::{DEAD, State, Tables};

/// How many bytes of the real run are sampled to learn likely states.
const SAMPLE: usize = 128;

/// How many bytes a guess must survive.
const TRIAL: usize = 16;

/// The most states that are tried in turn, where the sample is no help.
const CANDIDATES: usize = 256;

pub(super) struct Guesser<'a> {
    tables: &'a Tables,
    /// The real run's state and the input that follows it. They are taken when the sample is read.
    sample: Option<(State, &'a [u8])>,
    /// For each class, a state that the real run was in after reading it. A separator always leads
    /// to the same state.
    seen: [u32; 256],
}

impl<'a> Guesser<'a> {
    pub(super) fn new(tables: &'a Tables, state: State, input: &'a [u8]) -> Self {
        Self { tables, sample: Some((state, input)), seen: [DEAD as u32; 256] }
    }

    /// A state that is likely after `bytes`.
    #[cold]
    pub(super) fn after(&mut self, bytes: &[u8]) -> Option<State> {
        let tables = self.tables;
        let class = |byte: u8| tables.classes[usize::from(byte)];
        if let Some((mut state, input)) = self.sample.take() {
            for &byte in input.iter().take(SAMPLE) {
                state = tables.step(state, class(byte));
                self.seen[usize::from(class(byte))] = state as u32;
            }
        }
        let seen = (0..bytes.len().saturating_sub(TRIAL))
            .map(|at| (self.seen[usize::from(class(bytes[at]))] as State, &bytes[at + 1..]));
        let others = (tables.terminal..tables.states).take(CANDIDATES).map(|state| (state, bytes));
        let mut ends = seen.chain(others).map(|(state, rest)| table::run(tables, state, rest));
        ends.find(|&end| !tables.is_terminal(end))
    }
}
