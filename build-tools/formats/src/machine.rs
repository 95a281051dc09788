//! The automaton that readers produce and writers consume.

use std::collections::{BTreeMap, HashSet};

use arden_automata::{Automaton, Label, StateId, Symbol, SymbolSet};

use crate::diagram::Point;
use crate::names;

/// An automaton, with what a file says about it besides.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Machine {
    /// The name of its item.
    pub name: String,
    /// Its states, whose names may be any text, and its edges.
    pub automaton: Automaton,
    /// Its alphabet.
    pub alphabet: SymbolSet,
    /// The names of its symbols, if it has a named alphabet.
    pub events: BTreeMap<Symbol, String>,
    /// Where a person has drawn its states, if anyone has.
    pub positions: BTreeMap<StateId, Point>,
}

/// The labels of all edges from one state to another.
#[derive(Default)]
pub(crate) struct Arrow<'a> {
    pub to: StateId,
    pub symbols: SymbolSet,
    /// Sorted, so ε comes first.
    pub words: Vec<&'a [Symbol]>,
}

impl Machine {
    /// `automaton`, over all symbols and without events.
    pub fn new(name: impl Into<String>, automaton: Automaton) -> Self {
        let alphabet = automaton.unit().all();
        Self {
            name: name.into(),
            automaton,
            alphabet,
            events: BTreeMap::new(),
            positions: BTreeMap::new(),
        }
    }

    /// For each state, a name that `.dfa` syntax allows and no other state has.
    pub fn state_identifiers(&self) -> Vec<String> {
        names::states(self.automaton.states().iter().map(|state| state.name.as_str()))
    }

    /// For each event in order, a name that `.dfa` syntax allows and no other event has.
    pub fn event_identifiers(&self) -> BTreeMap<Symbol, String> {
        let identifiers = names::events(self.events.values().map(String::as_str));
        self.events.keys().copied().zip(identifiers).collect()
    }

    /// Its events, and the symbols that its edges read.
    pub(crate) fn symbols(&self) -> SymbolSet {
        let labels = self.automaton.edges().iter().map(|edge| match &edge.label {
            Label::Symbols(set) => set.clone(),
            Label::Word(word) => word.iter().copied().collect(),
        });
        let sets: HashSet<_> = labels.chain([self.events.keys().copied().collect()]).collect();
        SymbolSet::union_of(&sets)
    }

    /// For each state its arrows, in the order of their first edges.
    pub(crate) fn arrows(&self) -> Vec<Vec<Arrow<'_>>> {
        let mut rows: Vec<Vec<_>> = vec![Vec::new(); self.automaton.states().len()];
        for (index, edge) in self.automaton.edges().iter().enumerate() {
            rows[edge.from].push((edge.to, index, &edge.label));
        }
        let rows = rows.into_iter().map(|mut row| {
            row.sort_by_key(|&(to, ..)| to);
            let mut groups: Vec<_> = row.chunk_by(|a, b| a.0 == b.0).collect();
            groups.sort_by_key(|group| group[0].1);
            let arrows = groups.into_iter();
            arrows.map(|group| Arrow::new(group[0].0, group.iter().map(|edge| edge.2))).collect()
        });
        rows.collect()
    }
}

impl<'a> Arrow<'a> {
    fn new(to: StateId, labels: impl Iterator<Item = &'a Label>) -> Self {
        let (mut sets, mut words) = (Vec::new(), Vec::new());
        for label in labels {
            match label {
                Label::Symbols(set) => sets.push(set),
                Label::Word(word) => words.push(word.as_slice()),
            }
        }
        words.sort_unstable();
        words.dedup();
        Self { to, symbols: SymbolSet::union_of(sets), words }
    }
}
