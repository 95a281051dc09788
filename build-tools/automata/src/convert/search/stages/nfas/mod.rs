//! The search for small NFAs, among the sub-automata of the universal automaton.
//!
//! Let a state be any set of the minimal DFA's states, and allow an edge from X to Y on a class
//! that leads from all of X into Y, and on ε if X lies within Y. An automaton of such edges accepts
//! nothing wrong, and every NFA of the language folds onto one (Conway; Lombardy and Sakarovitch).
//! So the only question about a selection of edges is whether it still accepts everything.
//!
//! The DFA of "contains `aab`" has edges back from each state, for when a match breaks off. But a
//! later state accepts all that the start does, so the start may loop on every symbol, and then those
//! edges are not needed. What is left is the NFA of `[ab]*aab[ab]*`.

mod families;
mod repair;
mod selection;
mod universal;
mod walk;

use rustc_hash::FxHashMap;
use selection::{NfaEdge, Selection};
use universal::Universal;
use walk::Findings;

use crate::convert::search::candidate::Candidate;
use crate::convert::search::context::{Budget, Context};
use crate::convert::search::small::{Bits, Goal};
use crate::convert::search::tuning::nfas;
use crate::support::sorted::{pair, sort_by};

/// What a search for NFAs is after.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Strategy {
    /// The shortest regex.
    Shortest,
    /// The regex of one random NFA, even a long regex, since pieces of it may be good.
    Explore,
}

/// A way to make a first selection.
#[derive(Clone, Copy)]
enum Seed {
    /// From a DFA with ε-edges to its states of smaller languages, which then stand in for edges.
    Shared(Bits),
    /// From the same, but the ε-edges go first.
    Plain(Bits),
    /// From every edge among these states, of which those that lead backwards go first.
    Saturated(Bits),
    /// From nothing, by a path for each word that is missed.
    Grown,
}

/// Regexes from small NFAs that meet `goal`, as many as the budget allows. `bound` is the
/// length of a known one.
pub(crate) fn search<'a>(
    cx: &mut Context<'_, 'a>,
    goal: Goal<'_>,
    strict: bool,
    bound: usize,
    strategy: Strategy,
    budget: Budget,
) -> Vec<Candidate<'a>> {
    let explores = strategy == Strategy::Explore;
    let spare = nfas::EXTRA_STATES
        [if cx.is_first_round() { 0 } else { cx.random.below(nfas::EXTRA_STATES.len()) }];
    let room = goal.needed.states.max(goal.whole.states) + spare;
    let random = (!cx.is_first_round()).then_some(&mut cx.random);
    let Some(universal) = Universal::new(goal, room, random, &mut cx.pool.work) else {
        return Vec::new();
    };
    let mut findings =
        Findings { strict, shortest: bound, candidates: Vec::new(), scores: FxHashMap::default() };

    let [residuals, coresiduals] = [universal.residuals, universal.coresiduals];
    let mut scored = Vec::new();
    let mut seeds = [
        Seed::Shared(residuals),
        Seed::Shared(coresiduals),
        Seed::Plain(residuals),
        Seed::Saturated(residuals),
        Seed::Saturated(coresiduals),
        Seed::Grown,
    ];
    let count = if explores { 1 } else { seeds.len() };
    if explores {
        cx.random.shuffle(&mut seeds);
    }
    for seed in seeds.into_iter().take(count) {
        let selection = from_seed(cx, &universal, seed, budget);
        let bound = 2 * findings.shortest;
        scored.extend(
            selection.and_then(|selection| walk::score(cx, selection, &[], bound, &mut findings)),
        );
        if budget.is_spent(cx) {
            break;
        }
    }
    sort_by(&mut scored, |one| one.score as u64);
    if !cx.is_first_round() && cx.random.one_in(nfas::SHUFFLE_ODDS) {
        cx.random.shuffle(&mut scored);
    }
    scored.truncate(if cx.is_first_round() { 1 } else { usize::MAX });
    let percent = if explores { cx.random.pick(&nfas::EXPLORING_PERCENT) } else { None };
    let budget = budget.percent(cx, percent.unwrap_or(100));
    scored.into_iter().for_each(|start| walk::walk(cx, start, &mut findings, budget));
    findings.candidates
}

/// A selection that accepts every word of the language, and has no redundant edge.
fn from_seed<'u>(
    cx: &mut Context<'_, '_>,
    universal: &'u Universal<'u>,
    seed: Seed,
    budget: Budget,
) -> Option<Selection<'u>> {
    let mut selection = Selection::new(universal);
    match seed {
        Seed::Shared(states) | Seed::Plain(states) => selection.add_least(states),
        Seed::Saturated(states) => selection.add_all(states),
        Seed::Grown => selection.repair(&[], &mut cx.random, budget.deadline, &mut cx.pool.work)?,
    }
    let mut edges = selection.edges();
    if !cx.is_first_round() {
        cx.random.shuffle(&mut edges);
    }
    match seed {
        Seed::Shared(_) => sort_by(&mut edges, |edge| edge.is_epsilon.into()),
        _ => sort_by(&mut edges, |edge| pair((!edge.is_epsilon).into(), universal.progress(*edge))),
    }
    selection.prune(&edges, budget.final_deadline, &mut cx.pool.work)?;
    Some(selection)
}

#[test]
fn needless_edges_back_are_dropped() {
    let found =
        crate::convert::search::context::try_stage("[ab]*aab[ab]*", 0, |cx, _, dfa, budget| {
            let found = search(cx, Goal::exactly(dfa), false, 100, Strategy::Shortest, budget);
            assert!(found.iter().all(|one| one.origin == crate::steps::Origin::Pruned));
            found.iter().map(|one| one.expr).min_by_key(|expr| expr.len).unwrap()
        });
    assert!(found.len() <= "[ab]*aab[ab]*".len(), "{found}");
}
