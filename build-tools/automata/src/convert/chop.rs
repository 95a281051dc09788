//! Han and Wood's chopping: convert the parts of an automaton separately, and eliminate the bridge
//! states last.
//!
//! Removing the inside of each part first leaves parallel edges, which unite, and a chain of
//! bridge states, which concatenates. So chopping is carried out as an order of elimination.

use rustc_hash::FxHashSet;

use super::bridge::{Region, bridges};
use super::{Elimination, Graph, Job};
use crate::expr::Expr;
use crate::steps::{Reason, Step};
use crate::{Automaton, Result, StateId};

enum ChopTask {
    Chop(Region),
    Join(Vec<StateId>),
}

pub(super) fn convert<'a>(job: &mut Job<'a>, automaton: &Automaton) -> Result<Expr<'a>> {
    let mut elimination = Elimination::new(job, automaton);
    elimination.job.record(|_| Step::Bridges { states: bridges(&elimination.graph, automaton) });
    let mut tasks = vec![ChopTask::Chop(Region::whole(&elimination.graph))];
    while let Some(task) = tasks.pop() {
        let part = match task {
            ChopTask::Chop(part) => part,
            ChopTask::Join(cuts) => {
                elimination.by_weight(&cuts, Reason::Bridge)?;
                continue;
            }
        };
        elimination.job.charge(4 * part.states.len())?;
        let graph = &elimination.graph;
        let cuts = if part.states.len() > 1 { part.cuts(graph) } else { Vec::new() };
        let parts =
            if cuts.is_empty() { horizontal(graph, &part) } else { vertical(graph, &part, &cuts) };
        if parts.len() < 2 {
            elimination.by_weight(&part.states, Reason::LightestInPart)?;
            continue;
        }
        elimination.job.record(|_| Step::Chopped {
            from: graph.vertex(part.entry),
            to: graph.vertex(part.exit),
            at: cuts.clone(),
            parts: parts.iter().map(|part| part.states.clone()).collect(),
        });
        tasks.push(ChopTask::Join(cuts));
        tasks.extend(
            parts.into_iter().rev().filter(|part| !part.states.is_empty()).map(ChopTask::Chop),
        );
    }
    Ok(elimination.result())
}

/// The stretches from each cut to the next.
fn vertical(graph: &Graph<'_>, part: &Region, cuts: &[StateId]) -> Vec<Region> {
    let mut left: FxHashSet<_> = part.states.iter().copied().collect();
    cuts.iter().for_each(|cut| _ = left.remove(cut));
    let stops = [&[part.entry], cuts, &[part.exit]].concat();
    let stretch = |ends: &[StateId]| {
        let states = claim(ends[0], &mut left, |state| graph.nodes[state].outs.iter());
        Region { entry: ends[0], exit: ends[1], states }
    };
    stops.windows(2).map(stretch).collect()
}

/// The groups of states that share only the part's entry and exit.
fn horizontal(graph: &Graph<'_>, part: &Region) -> Vec<Region> {
    let mut left: FxHashSet<_> = part.states.iter().copied().collect();
    let group = |&first: &StateId| {
        left.remove(&first).then(|| {
            let edges =
                |state: StateId| graph.nodes[state].outs.iter().chain(&graph.nodes[state].ins);
            let mut states = claim(first, &mut left, edges);
            states.insert(0, first);
            Region { states, ..*part }
        })
    };
    part.states.iter().filter_map(group).collect()
}

/// Takes from `left` all that `edges` lead to from `root`.
fn claim<'g, 'a: 'g, I: Iterator<Item = &'g (StateId, Expr<'a>)>>(
    root: StateId,
    left: &mut FxHashSet<StateId>,
    edges: impl Fn(StateId) -> I,
) -> Vec<StateId> {
    let (mut stack, mut claimed) = (vec![root], Vec::new());
    while let Some(state) = stack.pop() {
        for &(other, _) in edges(state).filter(|(other, _)| left.remove(other)) {
            claimed.push(other);
            stack.push(other);
        }
    }
    claimed.sort_unstable();
    claimed
}
