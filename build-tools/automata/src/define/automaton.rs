//! An automaton as a person draws it.

use rustc_hash::FxHashSet;

use crate::alphabet::classes::Classes;
use crate::{Dfa, Limits, Nfa, Result, StateId, Symbol, SymbolSet, Unit};

/// An automaton as its author wrote it, with named states and with edges in their original order.
///
/// It may be nondeterministic, and may have useless states. A [`Conversion`](crate::Conversion)
/// turns it into a regex, and proofs compare their results with it.
///
/// ```
/// use arden_automata::{Automaton, Limits, Unit};
///
/// let mut automaton = Automaton::new(Unit::Char);
/// let (start, end) = (automaton.add_state("start"), automaton.add_state("end"));
/// automaton.set_start(start);
/// automaton.set_accepting(end);
/// automaton.add_edge(start, "ab", end);
/// automaton.add_edge(end, 'c', end);
///
/// let dfa = automaton.to_nfa().minimize(Limits::default())?;
/// assert!(dfa.accepts("abcc".chars()));
/// # Ok::<(), arden_automata::Error>(())
/// ```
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
    /// Whether this is a start state.
    pub start: bool,
    /// Whether this is an accepting state.
    pub accepting: bool,
}

/// An edge of an [`Automaton`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edge {
    /// The source state.
    pub from: StateId,
    /// The input that the edge reads.
    pub label: Label,
    /// The target state.
    pub to: StateId,
}

/// The input that an [`Edge`] reads.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Label {
    /// Any one symbol of the set.
    Symbols(SymbolSet),
    /// This sequence of symbols. The empty sequence is ε.
    Word(Vec<Symbol>),
}

impl Label {
    /// The label ε, which reads no input.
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
    /// Creates an automaton without states, which accepts nothing.
    pub fn new(unit: Unit) -> Self {
        Self { unit, states: Vec::new(), edges: Vec::new() }
    }

    /// Adds a state that is neither a start state nor accepting, and returns its id.
    pub fn add_state(&mut self, name: impl Into<String>) -> StateId {
        self.states.push(State { name: name.into(), start: false, accepting: false });
        self.states.len() - 1
    }

    /// Makes `state` a start state.
    ///
    /// # Panics
    ///
    /// Panics if the state does not exist.
    pub fn set_start(&mut self, state: StateId) {
        self.states[state].start = true;
    }

    /// Makes `state` an accepting state.
    ///
    /// # Panics
    ///
    /// Panics if the state does not exist.
    pub fn set_accepting(&mut self, state: StateId) {
        self.states[state].accepting = true;
    }

    /// Adds an edge. A word of one symbol is stored as a set, and an edge with an empty set is
    /// ignored.
    ///
    /// # Panics
    ///
    /// Panics if either state does not exist.
    pub fn add_edge(&mut self, from: StateId, label: impl Into<Label>, to: StateId) {
        assert!(from.max(to) < self.states.len(), "an edge must join two states");
        let label = match label.into() {
            Label::Symbols(set) if set.is_empty() => return,
            Label::Word(word) if word.len() == 1 => SymbolSet::single(word[0]).into(),
            label => label,
        };
        self.edges.push(Edge { from, label, to });
    }

    /// Returns whether the automaton reads characters or bytes.
    pub fn unit(&self) -> Unit {
        self.unit
    }

    /// Returns the states, indexed by [`StateId`].
    pub fn states(&self) -> &[State] {
        &self.states
    }

    /// Returns the edges, in the order in which they were added.
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// Returns whether the automaton is deterministic: it has one start state, no ε or word labels,
    /// and at most one target for each state and symbol.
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

    /// Partitions the symbols into the coarsest classes that no edge distinguishes.
    ///
    /// Returns the classes, ordered by their least symbol, and for each edge the indices of the
    /// classes that it reads. That list is empty for an edge with a word label.
    ///
    /// # Errors
    ///
    /// Fails if the result would exceed the [limits](Limits).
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

    /// Returns the states that cannot be reached from a start state.
    pub fn unreachable_states(&self) -> Vec<StateId> {
        let reached = self.to_nfa().reachable();
        (0..self.states.len()).filter(|&state| !reached[state]).collect()
    }

    /// Returns, for each state, whether it lies on a path from a start state to an accepting state.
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

    /// Converts the automaton to an [`Nfa`], in which each word label becomes a chain of edges.
    /// Existing states keep their ids, and the new states come after them.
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
