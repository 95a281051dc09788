//! An automaton as a person draws it.

use rustc_hash::FxHashSet;

use crate::alphabet::classes::Classes;
use crate::{Dfa, Limits, Nfa, Result, StateId, Symbol, SymbolSet, Unit};

/// An automaton as written: named states, and edges in the author's order.
///
/// It may be nondeterministic, and may have useless states. Conversions follow it step by step,
/// and proofs compare against it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Automaton {
    unit: Unit,
    states: Vec<State>,
    edges: Vec<Edge>,
}

/// A state of an [`Automaton`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct State {
    /// The name that its author gave it.
    pub name: String,
    /// Whether a run may start here.
    pub start: bool,
    /// Whether a run may end here.
    pub accepting: bool,
}

/// An edge of an [`Automaton`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edge {
    /// The state that it leaves.
    pub from: StateId,
    /// What it reads.
    pub label: Label,
    /// The state that it enters.
    pub to: StateId,
}

/// What an [`Edge`] reads.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Label {
    /// Any one symbol of the set.
    Symbols(SymbolSet),
    /// These symbols in a row. The empty word is ε.
    Word(Vec<Symbol>),
}

impl Label {
    /// The label that reads nothing.
    pub const EPSILON: Self = Self::Word(Vec::new());
}

impl From<SymbolSet> for Label {
    fn from(set: SymbolSet) -> Self {
        Self::Symbols(set)
    }
}

impl From<char> for Label {
    fn from(symbol: char) -> Self {
        Self::Symbols(SymbolSet::single(symbol))
    }
}

impl From<&str> for Label {
    fn from(word: &str) -> Self {
        Self::Word(word.chars().map(Symbol::from).collect())
    }
}

impl Automaton {
    /// An automaton without states, which accepts nothing.
    pub fn new(unit: Unit) -> Self {
        Self { unit, states: Vec::new(), edges: Vec::new() }
    }

    /// Adds a state that neither starts nor accepts.
    pub fn add_state(&mut self, name: impl Into<String>) -> StateId {
        self.states.push(State { name: name.into(), start: false, accepting: false });
        self.states.len() - 1
    }

    /// Makes `state` a start state.
    pub fn set_start(&mut self, state: StateId) {
        self.states[state].start = true;
    }

    /// Makes `state` accept.
    pub fn set_accepting(&mut self, state: StateId) {
        self.states[state].accepting = true;
    }

    /// Adds an edge. A word of one symbol is stored as a set, and an empty set is no edge.
    ///
    /// # Panics
    ///
    /// If either state does not exist.
    pub fn add_edge(&mut self, from: StateId, label: impl Into<Label>, to: StateId) {
        assert!(from.max(to) < self.states.len(), "an edge must join two states");
        let label = match label.into() {
            Label::Symbols(set) if set.is_empty() => return,
            Label::Word(word) if word.len() == 1 => SymbolSet::single(word[0]).into(),
            label => label,
        };
        self.edges.push(Edge { from, label, to });
    }

    /// What it reads in one step.
    pub fn unit(&self) -> Unit {
        self.unit
    }

    /// The states, indexed by [`StateId`].
    pub fn states(&self) -> &[State] {
        &self.states
    }

    /// The edges, in the order in which they were added.
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// Whether it has one start, no ε or word label, and at most one move on each symbol.
    pub fn is_deterministic(&self) -> bool {
        let mut moves = vec![Vec::new(); self.states.len()];
        for edge in &self.edges {
            let Label::Symbols(set) = &edge.label else { return false };
            moves[edge.from].push((set, edge.to));
        }
        // Many rows have the same large classes, and differ only in their targets.
        let mut disjoint = FxHashSet::default();
        let agree = |row: &Vec<(&SymbolSet, StateId)>| {
            let sets: Vec<_> = row.iter().map(|&(set, _)| set.clone()).collect();
            if disjoint.contains(&sets) {
                return true;
            }
            let ranges =
                row.iter().flat_map(|&(set, to)| set.ranges().iter().map(move |&r| (r, to)));
            let mut ranges: Vec<_> = ranges.collect();
            ranges.sort();
            let (mut furthest, mut overlaps) = (None, false);
            for ((low, high), to) in ranges {
                match furthest.filter(|&(end, _)| low <= end) {
                    Some((_, other)) if other != to => return false,
                    overlap => overlaps |= overlap.is_some(),
                }
                furthest = furthest.max(Some((high, to)));
            }
            if !overlaps {
                disjoint.insert(sets);
            }
            true
        };
        self.states.iter().filter(|state| state.start).count() == 1 && moves.iter().all(agree)
    }

    /// The coarsest sets of symbols that no edge tells apart, ordered by their least symbol, and
    /// for each edge the indices of those that it reads. An edge that reads a word has none.
    #[doc(hidden)]
    pub fn classes(&self, limits: Limits) -> Result<(Vec<SymbolSet>, Vec<Vec<usize>>)> {
        let sets = self.edges.iter().map(|edge| match &edge.label {
            Label::Symbols(set) => Some(set),
            Label::Word(_) => None,
        });
        let (classes, members) = Classes::split(sets.clone().flatten(), limits)?;
        let (mut within, mut total) = (Vec::new(), 0);
        for set in sets {
            within.push(set.map_or_else(Vec::new, |set| members[set].clone()));
            total += within[within.len() - 1].len();
            limits.check_transitions(total)?;
        }
        Ok((classes.sets().to_vec(), within))
    }

    /// The states that no run reaches.
    pub fn unreachable_states(&self) -> Vec<StateId> {
        let reached = self.to_nfa().reachable();
        (0..self.states.len()).filter(|&state| !reached[state]).collect()
    }

    /// For each state, whether an accepted word passes through it.
    pub fn useful_states(&self) -> Vec<bool> {
        let mut useful = vec![true; self.states.len()];
        for forwards in [true, false] {
            let mut next = vec![Vec::new(); self.states.len()];
            for &Edge { from, to, .. } in &self.edges {
                if forwards { next[from].push(to) } else { next[to].push(from) }
            }
            let is_root = |&id: &StateId| {
                if forwards { self.states[id].start } else { self.states[id].accepting }
            };
            let mut stack: Vec<_> = (0..self.states.len()).filter(is_root).collect();
            let mut reached = vec![false; self.states.len()];
            while let Some(state) = stack.pop() {
                reached[state] = true;
                stack.append(&mut next[state]);
            }
            useful.iter_mut().zip(reached).for_each(|(useful, reached)| *useful &= reached);
        }
        useful
    }

    /// The same automaton with words spelled out. States keep their ids; new ones come after.
    pub fn to_nfa(&self) -> Nfa {
        let mut nfa = Nfa::new(self.unit);
        for state in &self.states {
            let id = nfa.add_state();
            if state.start {
                nfa.set_start(id);
            }
            if state.accepting {
                nfa.set_accepting(id);
            }
        }
        for Edge { from, label, to } in &self.edges {
            match label {
                Label::Symbols(set) => nfa.add_edge(*from, set.clone(), *to),
                Label::Word(word) => nfa.add_word(*from, word, *to),
            }
        }
        nfa
    }
}

impl From<&Nfa> for Automaton {
    /// Names the states `q0`, `q1` and so on.
    fn from(nfa: &Nfa) -> Self {
        let mut automaton = Self::new(nfa.unit());
        for (id, node) in nfa.nodes.iter().enumerate() {
            automaton.add_state(format!("q{id}"));
            automaton.states[id].accepting = node.accepting;
        }
        for &start in &nfa.starts {
            automaton.set_start(start);
        }
        for (from, node) in nfa.nodes.iter().enumerate() {
            for (set, to) in &node.edges {
                automaton.add_edge(from, set.clone(), *to);
            }
            for &to in &node.epsilons {
                automaton.add_edge(from, Label::EPSILON, to);
            }
        }
        automaton
    }
}

impl From<&Dfa> for Automaton {
    /// Names the states `q0`, `q1` and so on.
    fn from(dfa: &Dfa) -> Self {
        Self::from(&dfa.to_nfa())
    }
}
