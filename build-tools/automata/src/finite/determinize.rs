//! ε-removal and the subset construction, in one pass.

use rustc_hash::FxHashMap;

use crate::alphabet::classes::{ClassId, Classes};
use crate::finite::dfa::Row;
use crate::finite::nfa::Closure;
use crate::{Dfa, Limits, Nfa, Result, StateId};

impl Nfa {
    /// Returns an equivalent DFA, which is not minimised.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits).
    pub fn determinize(&self, limits: Limits) -> Result<Dfa> {
        Ok(construct(self, limits, Keep::Significant)?.0)
    }

    /// Runs the textbook subset construction. Returns the DFA, and for each of its states the
    /// ε-closed set of NFA states that it stands for.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits).
    pub fn subsets(&self, limits: Limits) -> Result<(Dfa, Vec<Vec<StateId>>)> {
        construct(self, limits, Keep::All)
    }

    /// Returns the minimal DFA of the same language.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits).
    pub fn minimize(&self, limits: Limits) -> Result<Dfa> {
        self.determinize(limits)?.minimize_proven()
    }
}

/// Which states of an ε-closure tell one subset from another.
#[derive(Clone, Copy, PartialEq)]
enum Keep {
    All,
    /// Those that accept or read a symbol. It makes fewer and smaller subsets.
    Significant,
}

fn construct(nfa: &Nfa, limits: Limits, keep: Keep) -> Result<(Dfa, Vec<Vec<StateId>>)> {
    let labels = nfa.nodes.iter().flat_map(|node| &node.edges).map(|(set, _)| set);
    let (classes, members) = Classes::split(labels, limits)?;
    let edges: Vec<Vec<(&[ClassId], StateId)>> = (nfa.nodes.iter())
        .map(|node| node.edges.iter().map(|(set, to)| (&*members[set], *to)).collect())
        .collect();

    let mut subsets = Subsets::new(nfa, limits, keep);
    if keep == Keep::Significant {
        subsets.find_absorbing(&edges, classes.len())?;
    }
    subsets.intern(&nfa.starts)?;
    let mut rows = Vec::new();
    let mut targets: Box<[Vec<StateId>]> = vec![Vec::new(); classes.len()].into();
    let mut used = Vec::new();
    while let Some(subset) = subsets.sets.get(rows.len()) {
        let mut row = Row::default();
        for &state in subset {
            row.accepting |= nfa.nodes[state].accepting;
            for &(classes, to) in &edges[state] {
                subsets.work += classes.len();
                for &class in classes {
                    if targets[class].is_empty() {
                        used.push(class);
                    }
                    targets[class].push(to);
                }
            }
            limits.check_transitions(subsets.work)?;
        }
        used.sort_unstable();
        for class in used.drain(..) {
            row.moves.push((class, subsets.intern(&targets[class])?));
            targets[class].clear();
        }
        rows.push(row);
    }
    Ok((Dfa { unit: nfa.unit(), classes, rows }, subsets.sets))
}

/// The subsets found so far, numbered in order.
struct Subsets<'a> {
    nfa: &'a Nfa,
    limits: Limits,
    keep: Keep,
    closure: Closure<'a>,
    sets: Vec<Vec<StateId>>,
    ids: FxHashMap<Vec<StateId>, StateId>,
    /// The subset that each lone state closes to, which spares a deterministic row all hashing.
    of_state: Box<[Option<StateId>]>,
    /// The states that loop on every symbol and can then accept, like a final `.*`.
    absorbing: Box<[bool]>,
    /// The single subset that stands for all those that accept whatever follows.
    everything: Option<StateId>,
    work: usize,
}

impl<'a> Subsets<'a> {
    fn new(nfa: &'a Nfa, limits: Limits, keep: Keep) -> Self {
        Self {
            nfa,
            limits,
            keep,
            closure: Closure::new(nfa),
            sets: Vec::new(),
            ids: FxHashMap::default(),
            of_state: vec![None; nfa.state_count()].into(),
            absorbing: vec![false; nfa.state_count()].into(),
            everything: None,
            work: 0,
        }
    }

    /// Finds each `.*` at an end. Once `.*(one|two).*` has seen a word, no other state matters.
    fn find_absorbing(
        &mut self,
        edges: &[Vec<(&[ClassId], StateId)>],
        classes: usize,
    ) -> Result<()> {
        let nodes = &*self.nfa.nodes;
        for (state, edges) in edges.iter().enumerate() {
            for &(within, to) in edges {
                if within.len() == classes
                    && (to == state || nodes[to].epsilons.first() == Some(&state))
                {
                    let after = self.closure.unsorted(&[to]);
                    self.absorbing[state] |= after.iter().any(|&state| nodes[state].accepting);
                    self.work += after.len();
                    self.limits.check_transitions(self.work)?;
                }
            }
        }
        Ok(())
    }

    /// The number of the subset that `states` close to.
    fn intern(&mut self, states: &[StateId]) -> Result<StateId> {
        if let [state] = *states
            && let Some(id) = self.of_state[state]
        {
            return Ok(id);
        }
        let mut set = self.closure.unsorted(states);
        self.work += set.len();
        let (nodes, mut accepts, mut absorbs) = (&*self.nfa.nodes, false, false);
        set.retain(|&state| {
            accepts |= nodes[state].accepting;
            absorbs |= self.absorbing[state];
            self.keep == Keep::All || nodes[state].accepting || !nodes[state].edges.is_empty()
        });
        let id = match self.everything {
            Some(id) if accepts && absorbs => id,
            _ => {
                set.sort_unstable();
                *self.ids.entry(set).or_insert_with_key(|set| {
                    self.sets.push(set.clone());
                    self.sets.len() - 1
                })
            }
        };
        if accepts && absorbs {
            self.everything = Some(id);
        }
        if let [state] = *states {
            self.of_state[state] = Some(id);
        }
        self.limits.check_states(self.sets.len())?;
        self.limits.check_transitions(self.work)?;
        Ok(id)
    }
}
