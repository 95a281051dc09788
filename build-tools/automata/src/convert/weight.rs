//! Delgado and Morais: always remove the lightest state, and weigh again.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashSet;

use super::{Elimination, Graph, Job};
use crate::expr::{Expr, FACTOR_DEPTH};
use crate::steps::Reason;
use crate::{Automaton, Result, StateId};

pub(super) fn convert<'a>(job: &mut Job<'a>, automaton: &Automaton) -> Result<Expr<'a>> {
    let mut elimination = Elimination::new(job, automaton);
    elimination.by_weight(&elimination.graph.remaining(), 0, Reason::Lightest)?;
    Ok(elimination.result())
}

impl Elimination<'_, '_> {
    /// Removes `states`, lightest first, until `keep` of them are left.
    pub(crate) fn by_weight(
        &mut self,
        states: &[StateId],
        keep: usize,
        reason: Reason,
    ) -> Result<()> {
        let mut left: FxHashSet<_> = states.iter().copied().collect();
        let mut heap: BinaryHeap<_> =
            states.iter().map(|&s| Reverse(rank(&self.graph, s))).collect();
        while left.len() > keep
            && let Some(Reverse(entry)) = heap.pop()
        {
            // A state is pushed again whenever it changes, so an outdated entry can just go.
            if !self.graph.has(entry.state) || entry != rank(&self.graph, entry.state) {
                continue;
            }
            let node = &self.graph.nodes[entry.state];
            let neighbours: Vec<_> =
                node.ins.iter().chain(&node.outs).map(|&(other, _)| other).collect();
            self.remove(entry.state, reason)?;
            left.remove(&entry.state);
            let changed = neighbours.into_iter().filter(|state| left.contains(state));
            heap.extend(changed.map(|state| Reverse(rank(&self.graph, state))));
        }
        Ok(())
    }
}

/// The order in which states go, least first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Rank {
    /// Deep labels wait. Taken from one end, a long chain of accepting states would nest once per
    /// state, which no engine loads; this makes it a shallow tree of such runs.
    tier: u32,
    weight: usize,
    /// Short labels go first, so that a chain is joined by halves and not in quadratic time.
    length: usize,
    state: StateId,
}

pub(crate) fn rank(graph: &Graph<'_>, state: StateId) -> Rank {
    let node = &graph.nodes[state];
    Rank {
        tier: node.depth.saturating_sub(FACTOR_DEPTH).div_ceil(24),
        weight: graph.weight(state),
        length: node.in_len + node.out_len,
        state,
    }
}
