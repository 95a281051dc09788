//! One automaton of a language, and the lengths in which each of its states can finish.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

/// The state from which nothing is accepted.
pub(super) const DEAD: usize = 0;

/// A set of states, with a bit for each.
type StateSet = Vec<u64>;

/// An automaton over classes of symbols.
pub(super) struct Part {
    pub(super) start: usize,
    /// For each class, each state's successor.
    pub(super) columns: Vec<Vec<usize>>,
    /// For each state, the fewest symbols that lead to acceptance.
    pub(super) distances: Vec<usize>,
    /// For each length, the states from which exactly that many symbols can lead to acceptance.
    layers: Vec<StateSet>,
    /// Each layer is determined by the one before, so the layers eventually repeat. This is the
    /// index at which the cycle starts.
    cycle_start: usize,
}

impl Part {
    /// Works out the layers for lengths up to `max`. `accepting` has an entry for each state.
    pub(super) fn new(
        start: usize,
        accepting: &[bool],
        columns: Vec<Vec<usize>>,
        max: usize,
    ) -> Self {
        let states = accepting.len();
        let mut sources = vec![Vec::new(); states];
        for state in 0..states {
            for column in &columns {
                if sources[column[state]].last() != Some(&state) {
                    sources[column[state]].push(state);
                }
            }
        }

        let mut distances = vec![usize::MAX; states];
        let (mut layers, mut seen) = (Vec::new(), BTreeMap::new());
        let mut members: Vec<_> = (0..states).filter(|&state| accepting[state]).collect();
        let cycle_start = loop {
            let (mut layer, mut next) = (vec![0; states.div_ceil(64)], Vec::new());
            for state in members {
                if !contains(&layer, state) {
                    layer[state / 64] |= 1 << (state % 64);
                    distances[state] = distances[state].min(layers.len());
                    next.extend_from_slice(&sources[state]);
                }
            }
            if let Some(earlier) = seen.insert(layer.clone(), layers.len()) {
                break earlier;
            }
            layers.push(layer);
            if layers.len() > max {
                break 0;
            }
            members = next;
        };
        Self { start, columns, distances, layers, cycle_start }
    }

    /// Whether exactly `length` more symbols can lead from `state` to acceptance. `length` is at
    /// most the `max` that the part was made with.
    pub(super) fn can_finish(&self, state: usize, length: usize) -> bool {
        let index = match length.checked_sub(self.cycle_start) {
            Some(further) => self.cycle_start + further % (self.layers.len() - self.cycle_start),
            None => length,
        };
        contains(&self.layers[index], state)
    }
}

fn contains(states: &[u64], state: usize) -> bool {
    states[state / 64] >> (state % 64) & 1 == 1
}
