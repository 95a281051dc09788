//! Deterministic automata.

use rustc_hash::FxHashMap;

use crate::alphabet::classes::{ClassId, Classes};
use crate::support::sorted::sort_by;
use crate::{Nfa, StateId, Symbol, SymbolSet, Unit};

/// A deterministic finite automaton. A word is rejected if it needs a transition that is missing.
///
/// `==` compares structure. [`Dfa::minimize`] gives each language a canonical structure, so two
/// minimal automata are equal exactly when their languages are.
///
/// ```
/// use arden_automata::{Limits, Regex};
///
/// let limits = Limits::default();
/// let dfa = |text| Regex::parse(text)?.to_nfa(limits)?.minimize(limits);
/// assert_eq!(dfa("a(ba)*")?, dfa("(ab)*a")?);
///
/// let difference = dfa("a*")?.difference(&dfa("a?")?, limits)?.unwrap();
/// assert_eq!(difference.word.to_bytes(), b"aa");
/// # Ok::<(), arden_automata::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Dfa {
    pub(crate) unit: Unit,
    pub(crate) classes: Classes,
    /// Never empty: the start state is always there.
    pub(crate) rows: Vec<Row>,
}

/// Rows are sparse, so that a long chain over many symbols stays linear in size.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Row {
    pub accepting: bool,
    /// Sorted by class.
    pub moves: Vec<(ClassId, StateId)>,
}

impl Dfa {
    /// The start state.
    pub const START: StateId = 0;

    /// Creates an automaton that accepts nothing.
    pub fn nothing(unit: Unit) -> Self {
        Self { unit, classes: Classes::new(Vec::new()), rows: vec![Row::default()] }
    }

    /// Creates an automaton that accepts every word over `alphabet`.
    pub fn anything(unit: Unit, alphabet: &SymbolSet) -> Self {
        let sets: Vec<_> = (!alphabet.is_empty()).then(|| alphabet.clone()).into_iter().collect();
        let moves = (0..sets.len()).map(|class| (class, Self::START)).collect();
        Self { unit, classes: Classes::new(sets), rows: vec![Row { accepting: true, moves }] }
    }

    /// Returns whether the automaton reads characters or bytes.
    pub fn unit(&self) -> Unit {
        self.unit
    }

    /// Returns the number of states.
    pub fn state_count(&self) -> usize {
        self.rows.len()
    }

    /// Returns whether `state` is accepting.
    pub fn is_accepting(&self, state: StateId) -> bool {
        self.rows[state].accepting
    }

    /// Returns whether the automaton accepts no word at all.
    pub fn is_empty(&self) -> bool {
        // Every state is reachable, by construction.
        !self.rows.iter().any(|row| row.accepting)
    }

    /// Returns the symbols that appear on some transition.
    pub fn symbols(&self) -> SymbolSet {
        SymbolSet::union_of(self.classes.sets())
    }

    /// Returns the state after reading `symbol` in `state`, or `None` if there is no such
    /// transition.
    pub fn step(&self, state: StateId, symbol: impl Into<Symbol>) -> Option<StateId> {
        self.step_class(state, self.classes.class_of(symbol.into())?)
    }

    pub(crate) fn step_class(&self, state: StateId, class: ClassId) -> Option<StateId> {
        let moves = &self.rows[state].moves;
        moves.binary_search_by_key(&class, |&(class, _)| class).ok().map(|at| moves[at].1)
    }

    /// Returns whether the automaton accepts `word`, which is given as characters, bytes or
    /// symbols.
    pub fn accepts(&self, word: impl IntoIterator<Item: Into<Symbol>>) -> bool {
        let end = word.into_iter().try_fold(Self::START, |state, symbol| self.step(state, symbol));
        end.is_some_and(|state| self.is_accepting(state))
    }

    /// Returns the edges out of `state`, one for each target, ordered by their least symbol.
    pub fn edges(&self, state: StateId) -> Vec<(SymbolSet, StateId)> {
        let groups = self.moves_by_target(state).into_iter();
        groups.map(|(classes, target)| (self.classes.union(&classes), target)).collect()
    }

    pub(crate) fn moves_by_target(&self, state: StateId) -> Vec<(Vec<ClassId>, StateId)> {
        let mut moves = self.rows[state].moves.clone();
        sort_by(&mut moves, |&(_, target)| target as u64);
        let groups = moves.chunk_by(|a, b| a.1 == b.1);
        let mut groups: Vec<(Vec<_>, _)> = groups
            .map(|group| (group.iter().map(|&(class, _)| class).collect(), group[0].1))
            .collect();
        sort_by(&mut groups, |(classes, _)| classes[0] as u64);
        groups
    }

    /// Converts the automaton to an NFA. States keep their ids.
    pub fn to_nfa(&self) -> Nfa {
        let mut nfa = Nfa::new(self.unit);
        let mut labels = FxHashMap::default();
        for (state, row) in self.rows.iter().enumerate() {
            nfa.add_state();
            if row.accepting {
                nfa.set_accepting(state);
            }
            for (classes, target) in self.moves_by_target(state) {
                let label = labels.entry(classes).or_insert_with_key(|key| self.classes.union(key));
                nfa.add_edge(state, label.clone(), target);
            }
        }
        nfa.set_start(Self::START);
        nfa
    }

    /// For each state, the length of a shortest word that it accepts.
    pub(crate) fn distances_to_accepting(&self) -> Vec<Option<usize>> {
        let mut sources = vec![Vec::new(); self.rows.len()];
        for (state, row) in self.rows.iter().enumerate() {
            for &(_, target) in &row.moves {
                sources[target].push(state);
            }
        }
        let mut distances: Vec<_> =
            self.rows.iter().map(|row| row.accepting.then_some(0)).collect();
        let mut queue: Vec<_> = (0..self.rows.len()).filter(|&s| self.rows[s].accepting).collect();
        let mut done = 0;
        while let Some(&state) = queue.get(done) {
            done += 1;
            for &source in &sources[state] {
                if distances[source].is_none() {
                    distances[source] = distances[state].map(|distance| distance + 1);
                    queue.push(source);
                }
            }
        }
        distances
    }
}
