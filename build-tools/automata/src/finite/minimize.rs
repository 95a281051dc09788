//! Trimming and Hopcroft's minimisation.

use rustc_hash::FxHashMap;

use crate::alphabet::classes::{ClassId, Classes};
use crate::finite::dfa::Row;
use crate::{Dfa, Error, Limits, Result, StateId};

impl Dfa {
    /// Returns the minimal automaton of the same language, without a dead state.
    ///
    /// The result is canonical: symbol classes are as coarse as they can be, and states are
    /// numbered breadth first.
    #[must_use]
    pub fn minimize(&self) -> Self {
        let live: Vec<bool> = self.distances_to_accepting().iter().map(Option::is_some).collect();
        if !live[Self::START] {
            return Self::nothing(self.unit);
        }
        let partition = refine(self, &live);

        let mut numbers = vec![None; partition.blocks.len()];
        numbers[partition.block_of[Self::START]] = Some(Self::START);
        let (mut queue, mut rows) = (vec![Self::START], Vec::new());
        while let Some(&state) = queue.get(rows.len()) {
            let mut moves = self.rows[state].moves.clone();
            moves.retain(|&(_, target)| live[target]);
            for (_, target) in &mut moves {
                *target = *numbers[partition.block_of[*target]].get_or_insert_with(|| {
                    queue.push(*target);
                    queue.len() - 1
                });
            }
            rows.push(Row { accepting: self.rows[state].accepting, moves });
        }
        let classes = merge_classes(&self.classes, &mut rows);
        #[cfg(test)]
        tests::damage(&mut rows);
        Self { unit: self.unit, classes, rows }
    }

    /// Like [`minimize`](Self::minimize), but also proves that the result has the same language.
    ///
    /// Every minimal automaton that a proof compares with is built this way, so that minimisation
    /// need not be trusted.
    ///
    /// # Errors
    ///
    /// Returns [`Error::Unproven`] if the languages differ, which is a bug in arden.
    #[doc(hidden)]
    pub fn minimize_proven(&self) -> Result<Self> {
        let minimal = self.minimize();
        // The two have no more pairs of states than this one has states, so no limit applies.
        match self.difference(&minimal, Limits::default().with_max_states(usize::MAX))? {
            Some(difference) => Err(Error::unproven("the minimal automaton", difference)),
            None => Ok(minimal),
        }
    }
}

/// Groups the live states that accept the same words.
///
/// Transitions are partial, so both initial blocks are splitters: neither implies the other.
fn refine(dfa: &Dfa, live: &[bool]) -> Partition {
    let mut incoming: Box<[Vec<(ClassId, StateId)>]> = vec![Vec::new(); live.len()].into();
    for (state, row) in dfa.rows.iter().enumerate() {
        for &(class, target) in &row.moves {
            incoming[target].push((class, state));
        }
    }
    let states: Vec<_> = (0..live.len()).filter(|&state| live[state]).collect();
    let accepting: Vec<_> = states.iter().copied().filter(|&s| dfa.is_accepting(s)).collect();
    let mut partition = Partition::new(states, live.len());
    partition.split(&accepting);

    // A split numbers its smaller half last, so the blocks from `splitter` on are the worklist.
    let mut sources: Box<[Vec<StateId>]> = vec![Vec::new(); dfa.classes.len()].into();
    let (mut splitter, mut used) = (0, Vec::new());
    while let Some(block) = partition.blocks.get(splitter) {
        for &state in &partition.states[block.start..block.end] {
            for &(class, source) in &incoming[state] {
                if sources[class].is_empty() {
                    used.push(class);
                }
                sources[class].push(source);
            }
        }
        while let Some(class) = used.pop() {
            partition.split(&sources[class]);
            sources[class].clear();
        }
        splitter += 1;
    }
    partition
}

/// States arranged so that each block is one slice.
struct Partition {
    states: Box<[StateId]>,
    position: Box<[usize]>,
    block_of: Box<[usize]>,
    blocks: Vec<Block>,
}

struct Block {
    start: usize,
    /// During a split, the marked states are `start..marked`.
    marked: usize,
    end: usize,
}

impl Partition {
    fn new(states: Vec<StateId>, bound: usize) -> Self {
        let mut position: Box<[usize]> = vec![0; bound].into();
        for (at, &state) in states.iter().enumerate() {
            position[state] = at;
        }
        let blocks = vec![Block { start: 0, marked: 0, end: states.len() }];
        Self { states: states.into(), position, block_of: vec![0; bound].into(), blocks }
    }

    /// Splits each block into its states among `marked`, which has no repeats, and the rest.
    fn split(&mut self, marked: &[StateId]) {
        let mut touched = Vec::new();
        for &state in marked {
            let block = &mut self.blocks[self.block_of[state]];
            if block.marked == block.start {
                touched.push(self.block_of[state]);
            }
            let (from, displaced) = (self.position[state], self.states[block.marked]);
            (self.states[from], self.position[displaced]) = (displaced, from);
            (self.states[block.marked], self.position[state]) = (state, block.marked);
            block.marked += 1;
        }
        for index in touched {
            let Block { start, marked, end } = self.blocks[index];
            let (front, back) = (start..marked, marked..end);
            let (small, large) =
                if front.len() < back.len() { (front, back) } else { (back, front) };
            self.blocks[index] = Block { start: large.start, marked: large.start, end: large.end };
            if !small.is_empty() {
                for &state in &self.states[small.clone()] {
                    self.block_of[state] = self.blocks.len();
                }
                self.blocks.push(Block { start: small.start, marked: small.start, end: small.end });
            }
        }
    }
}

/// Joins the classes that every state treats alike, and drops those that none reads.
fn merge_classes(classes: &Classes, rows: &mut [Row]) -> Classes {
    let mut columns = vec![Vec::new(); classes.len()];
    for (state, row) in rows.iter().enumerate() {
        for &(class, target) in &row.moves {
            columns[class].push((state, target));
        }
    }
    let mut ids = FxHashMap::default();
    let mut groups: Vec<Vec<ClassId>> = Vec::new();
    let mut renamed = vec![None; classes.len()];
    for (class, column) in columns.iter().enumerate().filter(|(_, column)| !column.is_empty()) {
        let id = *ids.entry(column).or_insert(groups.len());
        if id == groups.len() {
            groups.push(Vec::new());
            renamed[class] = Some(id);
        }
        groups[id].push(class);
    }
    for row in rows {
        row.moves.retain_mut(|(class, _)| renamed[*class].map(|id| *class = id).is_some());
    }
    Classes::new(groups.iter().map(|group| classes.union(group)).collect())
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::{Lang, Regex};

    thread_local! {
        /// How many more minimisations of this thread go right before one goes wrong.
        static FAULT: Cell<Option<usize>> = const { Cell::new(None) };
    }

    pub(super) fn damage(rows: &mut [Row]) {
        if FAULT.replace(FAULT.get().and_then(|left| left.checked_sub(1))) == Some(0) {
            rows[0].accepting ^= true;
        }
    }

    #[test]
    fn a_fault_in_any_minimisation_of_an_expression_is_caught() {
        let evaluate = || {
            let (limits, lang) = (Limits::default(), |text| Regex::parse(text).map(Lang::from));
            let words = lang("[ab]+")?.intersection(&[lang(".*a")?], limits)?;
            let words = words.minus(&lang(".*bb.*")?, limits)?.concat(&[lang("c")?], limits)?;
            words.repeat(1, None, limits)?.reverse(limits)?.dfa(limits).cloned()
        };
        for sound in 0..9 {
            FAULT.set(Some(sound));
            let error = evaluate().unwrap_err().to_string();
            assert!(error.starts_with("the proof failed: the minimal automaton"), "{error}");
        }
        FAULT.set(Some(9));
        assert!(evaluate().is_ok() && FAULT.get() == Some(0), "each minimisation had its fault");
    }
}
