//! The transition table behind the `step` method of a state enum.

use arden_automata::{Automaton, Limits, Result};

/// The transitions, in the format that the runtime's `States` reads. A `match` would be equivalent,
/// but takes rustc quadratic time on many states or on a Unicode class.
pub(crate) struct StepTable {
    /// Sorted `(low, high, class)` for each range of symbols.
    pub classes: Vec<u8>,
    /// Sorted `(state, class, target)` for each transition.
    pub moves: Vec<u8>,
}

impl StepTable {
    pub(crate) fn new(automaton: &Automaton, limits: Limits) -> Result<Self> {
        let (sets, within) = automaton.classes(limits)?;
        let classes = sets.iter().zip(0..).flat_map(|(set, class)| {
            set.ranges().iter().map(move |&(low, high)| [low, high, class])
        });
        let moves = automaton.edges().iter().zip(&within).flat_map(|(edge, classes)| {
            classes.iter().map(|&class| [edge.from, class, edge.to].map(|number| number as u32))
        });
        Ok(Self { classes: encode(classes.collect()), moves: encode(moves.collect()) })
    }
}

fn encode(mut records: Vec<[u32; 3]>) -> Vec<u8> {
    records.sort();
    records.dedup();
    records.as_flattened().iter().flat_map(|number| number.to_le_bytes()).collect()
}
