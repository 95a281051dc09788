//! The proof of a split. Like that of one table, it reads the emitted bytes as the runtime does.

use rustc_hash::FxHashMap;

use super::{DISTANCE_SIZE, Part, Split};
use crate::alphabet::classes::Classes;
use crate::finite::dfa::Row;
use crate::matcher::layout::{DEAD, Layout, TableState, entry};
use crate::matcher::proof::{malformed, moves};
use crate::{Dfa, Error, Limits, Result, SymbolSet};

/// A split may have more configurations than the automaton that it replaces has states, by up to
/// this factor.
const SLACK: usize = 4;

impl Split {
    /// Proves each part's tables against its automaton, and its distances against its tables.
    pub(super) fn prove(&self, limits: Limits) -> Result<()> {
        for part in &self.parts {
            part.matcher.prove(&part.automaton, limits)?;
            if !Decoded::new(part, limits)?.is_sound(self.lengths.max.is_some()) {
                return Err(malformed());
            }
        }
        Ok(())
    }

    /// Proves that the split accepts the language of `written`. Returns whether it always dies as
    /// soon as no match is possible. Call [`prove`](Self::prove) first.
    pub(super) fn dies_as_early_as(&self, written: &Dfa, limits: Limits) -> Result<bool> {
        let most = limits.max_states.min(written.state_count()).saturating_mul(SLACK);
        let alive = self.live_places(written, limits.with_max_states(most))?;
        if let Some(difference) = written.difference(&alive, limits)? {
            return Err(Error::unproven("the split matcher", difference));
        }
        Ok(alive.distances_to_accepting().iter().all(Option::is_some))
    }

    /// The automaton of the configurations that the runtime treats as alive. A configuration is a
    /// state of each part, and then the number of symbols read.
    fn live_places(&self, written: &Dfa, limits: Limits) -> Result<Dfa> {
        let parts = self.parts.iter().map(|part| Decoded::new(part, limits));
        let parts = parts.collect::<Result<Vec<_>>>()?;
        let labels = parts.iter().flat_map(|part| part.moves.iter().map(|(_, set, _)| set));
        let (classes, within) = Classes::split(labels, limits)?;
        let width = classes.len();
        let mut tables = Vec::new();
        for part in &parts {
            limits.check_transitions(part.layout.partial * width)?;
            let mut next = vec![DEAD; part.layout.partial * width];
            for (from, set, to) in &part.moves {
                within[set].iter().for_each(|class| next[from * width + class] = *to);
            }
            tables.push(next);
        }

        let (lengths, last) = (self.lengths, parts.len());
        // Without a maximum, counts from the minimum on are all alike.
        let highest = if lengths.max.is_some() { usize::MAX } else { lengths.min };
        let mut place: Vec<_> = parts.iter().map(|part| part.layout.start).chain([0]).collect();
        let mut ids = FxHashMap::from_iter([(place.clone(), Dfa::START)]);
        let (mut found, mut rows, mut transitions) = (vec![place.clone()], Vec::new(), 0);
        while let Some(from) = found.get_mut(rows.len()).map(std::mem::take) {
            let accepting = lengths.contains(from[last])
                && parts.iter().zip(&from).all(|(part, &state)| part.layout.accepts(state));
            let mut row = Row { accepting, moves: Vec::new() };
            place[last] = highest.min(from[last] + 1);
            'classes: for class in 0..width {
                for index in 0..last {
                    let to = tables[index][from[index] * width + class];
                    let is_late = |max| place[last] + parts[index].distance(to) > max;
                    if to == DEAD || lengths.max.is_some_and(is_late) {
                        continue 'classes;
                    }
                    place[index] = to;
                }
                let id = ids.get(&place).copied().unwrap_or_else(|| {
                    ids.insert(place.clone(), found.len());
                    found.push(place.clone());
                    found.len() - 1
                });
                row.moves.push((class, id));
            }
            transitions += row.moves.len();
            limits.check_states(found.len())?;
            limits.check_transitions(transitions)?;
            rows.push(row);
        }
        Ok(Dfa { unit: written.unit, classes, rows })
    }
}

/// A part, read back from its bytes.
struct Decoded<'a> {
    layout: Layout<'a>,
    distances: &'a [u8],
    /// The moves on whole symbols between live states, as `(from, symbols, to)`.
    moves: Vec<(TableState, SymbolSet, TableState)>,
}

impl<'a> Decoded<'a> {
    fn new(part: &'a Part, limits: Limits) -> Result<Self> {
        let (layout, mut all) = (Layout::read(part.matcher.as_bytes()), Vec::new());
        moves(&layout, limits, |from, set, to| {
            if from < layout.partial {
                all.push((from, set, to));
            }
        })?;
        Ok(Self { layout, distances: &part.distances, moves: all })
    }

    fn distance(&self, state: TableState) -> usize {
        entry(self.distances, DISTANCE_SIZE, state)
    }

    /// Whether every symbol ends in a state that is between symbols, and all distances are right.
    ///
    /// They are if each is zero where the state accepts, and elsewhere one more than the least of
    /// its successors'.
    fn is_sound(&self, has_maximum: bool) -> bool {
        let states = self.layout.partial;
        if self.moves.iter().any(|&(.., to)| to >= states) {
            return false;
        }
        if !has_maximum {
            return self.distances.is_empty();
        }
        if self.distances.len() != states * DISTANCE_SIZE {
            return false;
        }
        let mut least: Vec<_> = (0..states)
            .map(|state| if self.layout.accepts(state) { 0 } else { usize::MAX })
            .collect();
        for &(from, _, to) in &self.moves {
            least[from] = least[from].min(self.distance(to).saturating_add(1));
        }
        (DEAD + 1..states).all(|state| self.distance(state) == least[state])
    }
}
