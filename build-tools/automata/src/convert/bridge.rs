//! Finding bridge states in linear time, after Han and Wood.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Graph;
use crate::{Automaton, StateId};

/// The states that lie between `entry` and `exit`, with the edges among them and to those two.
pub(super) struct Part {
    pub entry: StateId,
    pub exit: StateId,
    pub states: Vec<StateId>,
}

impl Part {
    pub(super) fn whole(graph: &Graph<'_>) -> Self {
        Self { entry: graph.start(), exit: graph.end(), states: graph.remaining() }
    }

    /// The states that every path passes through, never to return to one seen before, in order.
    ///
    /// They all lie on any one path. So take a path, and strike out each state on it that a
    /// detour skips, or that something leads back behind.
    pub(super) fn cuts(&self, graph: &Graph<'_>) -> Vec<StateId> {
        let inside: FxHashSet<_> = self.states.iter().copied().collect();
        let next = |state: StateId| {
            let targets = graph.nodes[state].outs.iter().map(|&(to, _)| to);
            let inside = &inside;
            // An edge straight from entry to exit is a part of its own.
            targets.filter(move |to| {
                inside.contains(to) || (state != self.entry && [self.entry, self.exit].contains(to))
            })
        };
        let Some(path) = shortest_path(self.entry, self.exit, next) else { return Vec::new() };
        let position: FxHashMap<_, _> =
            path.iter().enumerate().map(|(at, &state)| (state, at)).collect();
        let inner = path.len() - 1;
        let mut struck = vec![false; path.len()];

        // For each state off the path, the first position that leads to it.
        let mut first = FxHashMap::default();
        let mut furthest = 0;
        for (at, &state) in path[..inner].iter().enumerate() {
            struck[at] = furthest > at;
            let mut stack = vec![state];
            while let Some(state) = stack.pop() {
                for to in next(state) {
                    match position.get(&to) {
                        Some(&lands) => furthest = furthest.max(lands),
                        None if first.contains_key(&to) => {}
                        None => {
                            first.insert(to, at);
                            stack.push(to);
                        }
                    }
                }
            }
        }

        let (mut earliest, mut seen) = (inner, FxHashSet::default());
        for (at, &state) in path[..inner].iter().enumerate().rev() {
            let mut stack = vec![state];
            while let Some(state) = stack.pop() {
                for to in next(state) {
                    earliest = earliest.min(*position.get(&to).unwrap_or_else(|| &first[&to]));
                    if !position.contains_key(&to) && seen.insert(to) {
                        stack.push(to);
                    }
                }
            }
            struck[at] |= earliest < at;
        }
        (1..inner).filter(|&at| !struck[at]).map(|at| path[at]).collect()
    }
}

/// The bridge states: the cuts of the whole graph that neither start nor accept.
pub(super) fn bridges(graph: &Graph<'_>, automaton: &Automaton) -> Vec<StateId> {
    let mut cuts = Part::whole(graph).cuts(graph);
    cuts.retain(|&cut| !automaton.states()[cut].start && !automaton.states()[cut].accepting);
    cuts
}

/// A shortest path of one edge or more, with both its ends. `from` may be `to`.
pub(super) fn shortest_path<I: Iterator<Item = StateId>>(
    from: StateId,
    to: StateId,
    next: impl Fn(StateId) -> I,
) -> Option<Vec<StateId>> {
    let mut seen = FxHashSet::from_iter([from]);
    let (mut queue, mut done) = (vec![(from, 0)], 0);
    while let Some(&(state, _)) = queue.get(done) {
        for target in next(state) {
            if target == to {
                let back = std::iter::successors(Some(done), |&at| (at > 0).then(|| queue[at].1));
                let mut path: Vec<_> = [to].into_iter().chain(back.map(|at| queue[at].0)).collect();
                path.reverse();
                return Some(path);
            }
            if seen.insert(target) {
                queue.push((target, done));
            }
        }
        done += 1;
    }
    None
}
