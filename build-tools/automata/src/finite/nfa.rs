//! Nondeterministic automata with ε-moves.

use crate::{StateId, Symbol, SymbolSet, Unit};

/// A nondeterministic finite automaton with ε-transitions and any number of start states.
///
/// Create one with [`Automaton::to_nfa`](crate::Automaton::to_nfa) or
/// [`Regex::to_nfa`](crate::Regex::to_nfa).
///
/// ```
/// use arden_automata::{Limits, Regex};
///
/// let nfa = Regex::parse("[ab]*abb")?.to_nfa(Limits::default())?;
/// assert_eq!(nfa.minimize(Limits::default())?.state_count(), 4);
/// # Ok::<(), arden_automata::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Nfa {
    unit: Unit,
    pub(crate) starts: Vec<StateId>,
    pub(crate) nodes: Vec<NfaState>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct NfaState {
    pub accepting: bool,
    pub edges: Vec<(SymbolSet, StateId)>,
    pub epsilons: Vec<StateId>,
}

impl Nfa {
    pub(crate) fn new(unit: Unit) -> Self {
        Self { unit, starts: Vec::new(), nodes: Vec::new() }
    }

    /// Returns whether the automaton reads characters or bytes.
    pub fn unit(&self) -> Unit {
        self.unit
    }

    /// Returns the number of states.
    pub fn state_count(&self) -> usize {
        self.nodes.len()
    }

    pub(crate) fn add_state(&mut self) -> StateId {
        self.nodes.push(NfaState::default());
        self.nodes.len() - 1
    }

    pub(crate) fn set_start(&mut self, state: StateId) {
        self.starts.push(state);
    }

    pub(crate) fn set_accepting(&mut self, state: StateId) {
        self.nodes[state].accepting = true;
    }

    pub(crate) fn add_edge(&mut self, from: StateId, set: SymbolSet, to: StateId) {
        self.nodes[from].edges.push((set, to));
    }

    pub(crate) fn add_epsilon(&mut self, from: StateId, to: StateId) {
        self.nodes[from].epsilons.push(to);
    }

    pub(crate) fn add_word(&mut self, mut from: StateId, word: &[Symbol], to: StateId) {
        let Some((&last, rest)) = word.split_last() else { return self.add_epsilon(from, to) };
        for &symbol in rest {
            let next = self.add_state();
            self.add_edge(from, SymbolSet::single(symbol), next);
            from = next;
        }
        self.add_edge(from, SymbolSet::single(last), to);
    }

    /// Copies `other` in, so that its words lead from `from` to `to`.
    pub(crate) fn splice(&mut self, from: StateId, other: &Self, to: StateId) {
        let base = self.nodes.len();
        for node in &other.nodes {
            let edges = node.edges.iter().map(|(set, next)| (set.clone(), base + next)).collect();
            let epsilons = node.epsilons.iter().map(|next| base + next);
            let epsilons = epsilons.chain(node.accepting.then_some(to)).collect();
            self.nodes.push(NfaState { accepting: false, edges, epsilons });
        }
        self.nodes[from].epsilons.extend(other.starts.iter().map(|start| base + start));
    }

    /// Returns an automaton of the reversed language. States keep their ids.
    #[must_use]
    pub fn reverse(&self) -> Self {
        let mut reversed = Self::new(self.unit);
        reversed.nodes.resize_with(self.nodes.len(), NfaState::default);
        for &start in &self.starts {
            reversed.set_accepting(start);
        }
        for (from, node) in self.nodes.iter().enumerate() {
            if node.accepting {
                reversed.set_start(from);
            }
            for (set, to) in &node.edges {
                reversed.add_edge(*to, set.clone(), from);
            }
            for &to in &node.epsilons {
                reversed.add_epsilon(to, from);
            }
        }
        reversed
    }

    /// Converts the automaton to an automaton over bytes, with characters encoded in UTF-8.
    #[must_use]
    pub fn to_bytes(&self) -> Self {
        let mut bytes = Self { unit: Unit::Byte, ..self.clone() };
        if self.unit == Unit::Byte {
            return bytes;
        }
        for from in 0..self.nodes.len() {
            for (set, to) in std::mem::take(&mut bytes.nodes[from].edges) {
                for sequence in set.utf8() {
                    let mut at = from;
                    for (index, set) in sequence.iter().enumerate() {
                        let next = if index + 1 == sequence.len() { to } else { bytes.add_state() };
                        bytes.add_edge(at, set.clone(), next);
                        at = next;
                    }
                }
            }
        }
        bytes
    }

    /// For each state, whether a run reaches it.
    pub(crate) fn reachable(&self) -> Vec<bool> {
        let mut reached = vec![false; self.nodes.len()];
        let mut stack = self.starts.clone();
        while let Some(state) = stack.pop() {
            if !std::mem::replace(&mut reached[state], true) {
                stack.extend(self.nodes[state].edges.iter().map(|&(_, to)| to));
                stack.extend(&self.nodes[state].epsilons);
            }
        }
        reached
    }

    /// Simulates the automaton on `word`. Returns the set of active states at the start, and after
    /// each symbol.
    pub fn run(&self, word: &[Symbol]) -> Vec<Vec<StateId>> {
        let mut closure = Closure::new(self);
        let mut sets = vec![closure.of(&self.starts)];
        for &symbol in word {
            let edges = sets[sets.len() - 1].iter().flat_map(|&state| &self.nodes[state].edges);
            let moved = edges.filter(|(set, _)| set.contains(symbol)).map(|&(_, to)| to);
            let moved: Vec<_> = moved.collect();
            sets.push(closure.of(&moved));
        }
        sets
    }

    /// Returns whether the automaton accepts `word`.
    pub fn accepts(&self, word: &[Symbol]) -> bool {
        self.run(word)[word.len()].iter().any(|&state| self.nodes[state].accepting)
    }
}

/// Computes ε-closures, each in time proportional to its own size.
pub(crate) struct Closure<'a> {
    nodes: &'a [NfaState],
    /// For each state, the last round that saw it.
    seen: Box<[usize]>,
    round: usize,
}

impl<'a> Closure<'a> {
    pub(crate) fn new(nfa: &'a Nfa) -> Self {
        Self { nodes: &nfa.nodes, seen: vec![0; nfa.nodes.len()].into(), round: 0 }
    }

    /// The states that ε-moves reach from `states`, sorted.
    pub(crate) fn of(&mut self, states: &[StateId]) -> Vec<StateId> {
        let mut found = self.unsorted(states);
        found.sort_unstable();
        found
    }

    pub(crate) fn unsorted(&mut self, states: &[StateId]) -> Vec<StateId> {
        self.round += 1;
        let mut found = Vec::with_capacity(states.len());
        let (mut next, mut done) = (states, 0);
        loop {
            for &state in next {
                if self.seen[state] != self.round {
                    self.seen[state] = self.round;
                    found.push(state);
                }
            }
            if done == found.len() {
                return found;
            }
            next = &self.nodes[found[done]].epsilons;
            done += 1;
        }
    }
}
