//! A small minimal DFA, laid out for stepping whole sets of its states.

use super::bits::{Bits, CAPACITY, bit, has, members};
use crate::alphabet::classes::ClassId;
use crate::finite::dfa::Row;
use crate::support::sorted::sort_by;
use crate::{Dfa, StateId, SymbolSet};

/// Where a missing transition leads. No state has this number.
pub(crate) const DEAD: StateId = CAPACITY - 1;

pub(crate) struct SmallDfa<'d> {
    pub dfa: &'d Dfa,
    pub states: usize,
    pub classes: usize,
    pub accepting: Bits,
    /// By state, then by class.
    next: Box<[StateId]>,
    /// For each state, the length of the shortest word that it accepts.
    distances: Box<[Option<usize>]>,
}

impl<'d> SmallDfa<'d> {
    /// Returns `None` if `dfa` is too large for sets of [`Bits`], or accepts nothing.
    pub(crate) fn new(dfa: &'d Dfa) -> Option<Self> {
        let (states, classes) = (dfa.state_count(), dfa.classes.len());
        if states > CAPACITY - 2 || classes > CAPACITY || dfa.is_empty() {
            return None;
        }
        let (mut next, mut accepting) = (vec![DEAD; states * classes], 0);
        for (state, row) in dfa.rows.iter().enumerate() {
            accepting |= Bits::from(row.accepting) << state;
            row.moves.iter().for_each(|&(class, to)| next[state * classes + class] = to);
        }
        let distances = dfa.distances_to_accepting().into();
        Some(Self { dfa, states, classes, accepting, next: next.into(), distances })
    }

    #[inline(always)]
    pub(crate) fn next(&self, state: StateId, class: ClassId) -> StateId {
        self.next[state * self.classes + class]
    }

    /// Where `class` leads from `states`, with [`DEAD`] if it leads nowhere from one of them.
    pub(crate) fn image(&self, states: Bits, class: ClassId) -> Bits {
        let mut image = 0;
        for state in members(states) {
            image |= bit(self.next(state, class));
        }
        image
    }

    /// The states from which `class` leads into `states`.
    pub(crate) fn preimage(&self, states: Bits, class: ClassId) -> Bits {
        let (mut preimage, mut state) = (0, 0);
        while state < self.states {
            preimage |= (has(states, self.next(state, class)) as Bits) << state;
            state += 1;
        }
        preimage
    }

    /// Extends `word`, which leads to `state`, to the shortest accepted word.
    pub(crate) fn complete(&self, mut state: StateId, word: &mut Vec<ClassId>) {
        while !has(self.accepting, state) {
            let moves = self.dfa.rows[state].moves.iter();
            let nearest = moves.min_by_key(|&&(_, to)| self.distances[to]);
            let &(class, next) = nearest.expect("a minimal DFA has no dead end");
            word.push(class);
            state = next;
        }
    }

    /// `dfa` with this one's classes, unless it tells apart symbols that they do not.
    pub(crate) fn adopt(&self, dfa: &Dfa) -> Option<Dfa> {
        let within: Vec<_> =
            dfa.classes.sets().iter().map(|set| self.classes_of(set)).collect::<Option<_>>()?;
        let mut rows = dfa.rows.clone();
        for Row { moves, .. } in &mut rows {
            *moves = moves
                .iter()
                .flat_map(|&(class, to)| members(within[class]).map(move |class| (class, to)))
                .collect();
            sort_by(moves, |&(class, _)| class as u64);
        }
        Some(Dfa { unit: dfa.unit, classes: self.dfa.classes.clone(), rows })
    }

    pub(crate) fn symbols(&self, classes: Bits) -> SymbolSet {
        self.dfa.classes.union(&members(classes).collect::<Vec<_>>())
    }

    /// The classes that make up `set`, unless it is no union of classes.
    pub(crate) fn classes_of(&self, set: &SymbolSet) -> Option<Bits> {
        let within = |(class, symbols): (ClassId, &SymbolSet)| {
            Bits::from(set.contains(symbols.ranges()[0].0)) << class
        };
        let classes = self.dfa.classes.sets().iter().enumerate().map(within).sum();
        (self.symbols(classes) == *set).then_some(classes)
    }
}
