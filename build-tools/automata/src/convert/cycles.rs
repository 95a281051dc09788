//! Singh and Loura's "circle rules": first remove the states that lie on the fewest cycles, which
//! they call circles.

use rustc_hash::{FxHashMap, FxHashSet};

use super::bridge::{bridges, shortest_path};
use super::weight::rank;
use super::{Elimination, Graph, Job};
use crate::expr::Expr;
use crate::steps::{Reason, Step};
use crate::{Automaton, Result, StateId};

pub(super) fn convert<'a>(job: &mut Job<'a>, automaton: &Automaton) -> Result<Expr<'a>> {
    let mut elimination = Elimination::new(job, automaton);
    loop {
        let (graph, job) = (&elimination.graph, &mut *elimination.job);
        let states = graph.remaining();
        let components = circles(graph, &states);
        let (mut common, mut exits) = (Vec::new(), Vec::new());
        for component in &components {
            job.charge(component.len().pow(2) / 4)?;
            let inside = component.iter().copied().collect();
            common.extend(component.iter().filter(|&&state| is_common(graph, &inside, state)));
            exits.extend(
                component
                    .iter()
                    .filter(|&&state| is_direct_exit(graph, automaton, component, state)),
            );
        }
        job.charge(states.len())?;
        let several = components.len() > 1 || !common.is_empty();
        let bridges = if several { Vec::new() } else { bridges(graph, automaton) };
        if components.is_empty() {
            // No removal can make a circle, and so no rule but the last applies from here on.
            job.record(|_| Step::Bridges { states: bridges.clone() });
            let last: FxHashSet<_> = bridges.iter().collect();
            let first: Vec<_> =
                states.iter().copied().filter(|state| !last.contains(state)).collect();
            elimination.by_weight(&first, Reason::Uncommon)?;
            elimination.by_weight(&bridges, Reason::Bridge)?;
            return Ok(elimination.result());
        }

        let group = |state| match state {
            _ if exits.contains(&state) => (3, Reason::DirectExit),
            _ if common.contains(&state) => (2, Reason::Common),
            _ if bridges.contains(&state) => (1, Reason::Bridge),
            _ => (0, Reason::Uncommon),
        };
        let next = states.into_iter().min_by_key(|&state| (group(state).0, rank(graph, state)));
        let next = next.expect("a circle has a state");
        let reason = group(next).1;
        job.record(|_| Step::Circles { components, common, exits });
        elimination.remove(next, reason)?;
    }
}

/// The strongly connected components among `states` that have a cycle, by Tarjan's algorithm.
fn circles(graph: &Graph<'_>, states: &[StateId]) -> Vec<Vec<StateId>> {
    const UNSEEN: usize = 0;
    const DONE: usize = usize::MAX;
    // For each open state, its height on `open`; lowered to the least that it can reach.
    let mut low: FxHashMap<_, _> = states.iter().map(|&state| (state, UNSEEN)).collect();
    let (mut open, mut found) = (Vec::new(), Vec::new());
    for &root in states {
        let mut calls =
            if low[&root] == UNSEEN { vec![(root, 0, open.len() + 1)] } else { Vec::new() };
        while let Some((state, edge, height)) = calls.pop() {
            if low[&state] == UNSEEN {
                open.push(state);
                low.insert(state, height);
            }
            let Some(&(to, _)) = graph.nodes[state].outs.get(edge) else {
                if low[&state] == height {
                    let mut component = open.split_off(height - 1);
                    component.sort_unstable();
                    low.extend(component.iter().map(|&member| (member, DONE)));
                    if component.len() > 1 || graph.nodes[state].self_loop.is_some() {
                        found.push(component);
                    }
                }
                continue;
            };
            match low.get(&to).copied().unwrap_or(DONE) {
                UNSEEN => calls.extend([(state, edge, height), (to, 0, open.len() + 1)]),
                reach => {
                    low.insert(state, low[&state].min(reach));
                    calls.push((state, edge + 1, height));
                }
            }
        }
    }
    found.sort_unstable();
    found
}

/// Whether `state` lies on more than one cycle, without listing them.
///
/// Take one cycle through it. Any other must somewhere leave that cycle and land further on.
fn is_common(graph: &Graph<'_>, component: &FxHashSet<StateId>, state: StateId) -> bool {
    let next = |from: StateId| {
        graph.nodes[from].outs.iter().map(|&(to, _)| to).filter(|to| component.contains(to))
    };
    let Some(cycle) = shortest_path(state, state, next) else { return false };
    // `state` is there twice, and keeps the later position.
    let position: FxHashMap<_, _> = cycle.iter().enumerate().map(|(at, &on)| (on, at)).collect();
    let mut seen = FxHashSet::default();
    let has_other_path = |at: usize| {
        let mut stack: Vec<_> = next(cycle[at]).filter(|&to| to != cycle[at + 1]).collect();
        while let Some(other) = stack.pop() {
            match position.get(&other) {
                Some(&lands) if lands > at => return true,
                None if seen.insert(other) => stack.extend(next(other)),
                _ => {}
            }
        }
        false
    };
    graph.nodes[state].self_loop.is_some() || (0..cycle.len() - 1).any(has_other_path)
}

/// Whether `state` starts an outer circle, has a direct edge to the final state, and has a
/// sub-circle that starts elsewhere.
fn is_direct_exit(
    graph: &Graph<'_>,
    automaton: &Automaton,
    component: &[StateId],
    state: StateId,
) -> bool {
    let node = &graph.nodes[state];
    let outside = |other: StateId| component.binary_search(&other).is_err();
    let is_final = |other: StateId| other == graph.end() || automaton.states()[other].accepting;
    let others = || component.iter().copied().filter(|&other| other != state).collect::<Vec<_>>();
    node.ins.iter().any(|&(from, _)| outside(from))
        && node.outs.iter().any(|&(to, _)| outside(to) && is_final(to))
        && !circles(graph, &others()).is_empty()
}
