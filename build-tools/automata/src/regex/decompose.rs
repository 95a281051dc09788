//! State decomposition: from a regex to an automaton.

use rustc_hash::FxHashMap;

use super::Tree;
use crate::{Limits, Nfa, Result, Unit};

/// Starts with one edge labelled with the whole tree, and splits edges until each reads one set.
///
/// No split adds an edge into `from` or out of `to`, which is why branches may share them.
/// Branches that start alike share that start too, so a list of words becomes a trie. Otherwise
/// each subset of `.*(one|two|…)` would hold a state for every word.
pub(super) fn decompose(tree: &Tree, unit: Unit, limits: Limits) -> Result<Nfa> {
    let mut nfa = Nfa::new(unit);
    let (start, end) = (nfa.add_state(), nfa.add_state());
    nfa.set_start(start);
    nfa.set_accepting(end);

    let (mut edges, mut splits) = (vec![(start, tree, end)], 0);
    let mut shared = FxHashMap::default();
    while let Some((mut from, tree, to)) = edges.pop() {
        splits += 1 + tree.children().len() / 2;
        limits.check_transitions(splits)?;
        match tree {
            Tree::Set(set) => nfa.add_edge(from, set.clone(), to),
            Tree::Union(branches) => edges.extend(branches.iter().map(|branch| (from, branch, to))),
            Tree::Concat(parts) => {
                let Some((last, rest)) = parts.split_last() else {
                    nfa.add_epsilon(from, to);
                    continue;
                };
                for part in rest {
                    let mut fresh = || {
                        let next = nfa.add_state();
                        edges.push((from, part, next));
                        next
                    };
                    from = match part.as_run() {
                        Some(run) => *shared.entry((from, run)).or_insert_with(fresh),
                        None => fresh(),
                    };
                }
                edges.push((from, last, to));
            }
            Tree::Repeat(body, count) => {
                let copies = if count.is_unbounded() { count.min.max(1) } else { count.max };
                limits.check_states(copies as usize)?;
                for copy in 0..copies {
                    if copy >= count.min {
                        nfa.add_epsilon(from, to);
                    }
                    let last = copy + 1 == copies;
                    let next = if last && !count.is_unbounded() { to } else { nfa.add_state() };
                    if last && count.is_unbounded() {
                        let again = nfa.add_state();
                        nfa.add_epsilon(from, again);
                        nfa.add_epsilon(next, again);
                        from = again;
                    }
                    edges.push((from, body, next));
                    from = next;
                }
                if from != to {
                    nfa.add_epsilon(from, to);
                }
            }
        }
        // Many of these states only pass ε along, and vanish in the subset construction.
        limits.check_states(nfa.state_count() / 4)?;
    }
    Ok(nfa)
}
