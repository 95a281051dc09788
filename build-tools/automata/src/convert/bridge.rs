//! Finding bridge states in linear time, after Han and Wood.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Graph;
use crate::{Automaton, StateId};

/// The states that lie between `entry` and `exit`, with the edges among them and to those two.
pub(super) struct Region {
    pub entry: StateId,
    pub exit: StateId,
    pub states: Vec<StateId>,
}

impl Region {
    pub(super) fn whole(graph: &Graph<'_>) -> Self {
        Self { entry: graph.start(), exit: graph.end(), states: graph.remaining() }
    }

    /// Returns, in order, the states that every path passes through, and after which it never
    /// returns to an earlier state.
    ///
    /// They all lie on any single path. So this takes one path, and strikes out each state on it
    /// that another path bypasses, or from which some path leads back to an earlier state.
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
    let mut cuts = Region::whole(graph).cuts(graph);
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

#[cfg(test)]
mod tests {
    use crate::steps::Step;
    use crate::support::testing::random_automaton;
    use crate::{Automaton, Conversion, Method, StateId};

    /// Han and Wood's three conditions, each checked as it is stated.
    fn is_bridge(automaton: &Automaton, state: StateId) -> bool {
        let (states, useful) = (automaton.states(), automaton.useful_states());
        let reach = |from: StateId, avoiding: Option<StateId>| {
            let mut found = vec![from];
            for _ in states {
                for edge in automaton.edges().iter().filter(|edge| useful[edge.to]) {
                    if found.contains(&edge.from)
                        && !found.contains(&edge.to)
                        && Some(edge.to) != avoiding
                    {
                        found.push(edge.to);
                    }
                }
            }
            found
        };
        let before = reach(0, Some(state));
        useful[state]
            && !states[state].start
            && !states[state].accepting
            && before.iter().all(|&other| !states[other].accepting)
            && reach(state, None).iter().all(|other| !before.contains(other))
    }

    #[test]
    fn detection_agrees_with_the_definition() {
        let (mut rng, mut total) = (fastrand::Rng::with_seed(1), 0);
        for round in 0..2_000 {
            let automaton = random_automaton(&mut rng, 3 + round % 8, 2 + round % 2);
            let steps = Conversion::new(&automaton)
                .method(Method::Bridge)
                .record(true)
                .run()
                .unwrap()
                .steps;
            let found = steps.into_iter().find_map(|step| match step {
                Step::Bridges { states } => Some(states),
                _ => None,
            });
            let mut found = found.unwrap();
            found.sort();
            let all = 0..automaton.states().len();
            let expected: Vec<_> = all.filter(|&state| is_bridge(&automaton, state)).collect();
            assert_eq!(found, expected, "{automaton:?}");
            total += found.len();
        }
        assert!(total > 300, "only {total} bridges were seen");
    }
}
