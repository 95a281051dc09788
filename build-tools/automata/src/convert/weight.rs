//! Delgado and Morais: always remove the lightest state, and weigh again.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Elimination, Graph, Job};
use crate::expr::{Expr, FACTOR_DEPTH};
use crate::steps::Reason;
use crate::{Automaton, Result, StateId};

pub(super) fn convert<'a>(job: &mut Job<'a>, automaton: &Automaton) -> Result<Expr<'a>> {
    let mut elimination = Elimination::new(job, automaton);
    elimination.by_weight(&elimination.graph.remaining(), Reason::Lightest)?;
    Ok(elimination.result())
}

impl Elimination<'_, '_> {
    /// Removes `states`, lightest first.
    pub(crate) fn by_weight(&mut self, states: &[StateId], reason: Reason) -> Result<()> {
        let mut lightest = Lightest::new(&self.graph, states);
        while let Some(state) = lightest.pop(&self.graph) {
            self.remove(state, reason)?;
        }
        Ok(())
    }
}

/// A queue of states that always gives the lightest, while they are removed from a graph.
pub(crate) struct Lightest {
    /// For each state of the graph, whether it is still in the queue.
    is_left: Box<[bool]>,
    heap: BinaryHeap<Reverse<Rank>>,
    /// The neighbours of the state that was given last. Its removal changes their weights.
    outdated: Vec<StateId>,
}

impl Lightest {
    pub(crate) fn new(graph: &Graph<'_>, states: &[StateId]) -> Self {
        let heap = states.iter().map(|&state| Reverse(rank(graph, state))).collect();
        let mut is_left: Box<[bool]> = vec![false; graph.nodes.len()].into();
        states.iter().for_each(|&state| is_left[state] = true);
        Self { is_left, heap, outdated: Vec::new() }
    }

    /// The lightest state. The caller removes it from `graph` before asking again.
    pub(crate) fn pop(&mut self, graph: &Graph<'_>) -> Option<StateId> {
        while let Some(state) = self.outdated.pop() {
            if self.is_left[state] {
                self.heap.push(Reverse(rank(graph, state)));
            }
        }
        loop {
            // A state is pushed again whenever it changes, so an outdated entry can just go.
            let Reverse(entry) = self.heap.pop()?;
            if graph.has(entry.state) && entry == rank(graph, entry.state) {
                let node = &graph.nodes[entry.state];
                self.outdated.extend(node.ins.iter().chain(&node.outs).map(|&(other, _)| other));
                self.is_left[entry.state] = false;
                return Some(entry.state);
            }
        }
    }
}

/// The order in which states go, least first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rank {
    /// States with deeply nested labels are removed last. Eliminating a long chain of accepting
    /// states from one end would nest once for each state, which no engine can load. This turns the
    /// chain into a shallow tree instead.
    tier: u32,
    weight: usize,
    /// Short labels go first, so that a chain is joined by halves and not in quadratic time.
    length: usize,
    state: StateId,
}

pub(super) fn rank(graph: &Graph<'_>, state: StateId) -> Rank {
    let node = &graph.nodes[state];
    Rank {
        tier: node.depth.saturating_sub(FACTOR_DEPTH).div_ceil(24),
        weight: graph.weight(state),
        length: node.in_len + node.out_len,
        state,
    }
}
