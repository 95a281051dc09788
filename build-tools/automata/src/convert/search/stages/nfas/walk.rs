//! Local search over selections of edges, each scored by the length of its regex.

use rustc_hash::FxHashMap;

use super::{NfaEdge, Selection};
use crate::StateId;
use crate::convert::search::candidate::{Candidate, Source};
use crate::convert::search::context::{Budget, Context};
use crate::convert::search::small::members;
use crate::convert::search::stages::order;
use crate::convert::search::tuning::{cost, nfas};
use crate::steps::Origin;

/// What the walks in one universal automaton have found.
pub(super) struct Findings<'a> {
    pub strict: bool,
    pub shortest: usize,
    pub candidates: Vec<Candidate<'a>>,
    /// The score of each selection that was scored, by its fingerprint.
    pub scores: FxHashMap<u64, Option<usize>>,
}

/// A selection that was scored.
pub(super) struct Scored<'u> {
    selection: Selection<'u>,
    /// The length of its regex. An unsafe regex gets a penalty, since it is only useful as a step
    /// towards others.
    pub score: usize,
    /// The states of the universal automaton, in the order that gave that length.
    order: Vec<StateId>,
}

/// Goes from neighbour to neighbour, until the budget is spent or nothing new turns up.
pub(super) fn walk<'a>(
    cx: &mut Context<'_, 'a>,
    mut here: Scored<'_>,
    findings: &mut Findings<'a>,
    budget: Budget,
) {
    let mut stale = 0;
    while !budget.is_spent(cx) && stale < nfas::patience(findings.scores.len()) {
        let known = findings.scores.len();
        let bound = here.score + cx.random.slack(nfas::HEAT) * nfas::step(here.score);
        if let Some(selection) = neighbour(cx, &here.selection, budget) {
            here = score(cx, selection, &here.order, bound, findings).unwrap_or(here);
        }
        stale = if findings.scores.len() > known { 0 } else { stale + 1 };
    }
}

/// A variant of `selection`, in which a part was removed and repaired, or new edges were added that
/// may replace a part.
fn neighbour<'u>(
    cx: &mut Context<'_, '_>,
    selection: &Selection<'u>,
    budget: Budget,
) -> Option<Selection<'u>> {
    let (mut next, mut edges) = (selection.clone(), selection.edges());
    cx.charge(cost::calls(10 + 2 * edges.len()));
    cx.random.shuffle(&mut edges);
    let chosen = *edges.first()?;
    match cx.random.below(4) {
        0 | 1 => next.graft(&mut cx.random),
        kind => {
            let is_torn = |edge: &&NfaEdge| match kind {
                2 => [edge.from, edge.to].contains(&chosen.to),
                _ => **edge == chosen || cx.random.one_in(nfas::TEAR_ODDS),
            };
            let torn: Vec<_> = edges.iter().filter(is_torn).copied().collect();
            torn.iter().for_each(|&edge| next.remove(edge));
            next.repair(&torn, &mut cx.random, budget.deadline, &mut cx.pool.work)?;
        }
    }
    let mut added = next.edges();
    added.retain(|&edge| !selection.has(edge));
    cx.random.shuffle(&mut added);
    edges.extend(added);
    next.prune(&edges, budget.deadline, &mut cx.pool.work)?;
    Some(next)
}

/// The selection with its score, if that is at most `bound`.
///
/// Its order of elimination is adapted from `inherited`. A new one by weight would often be so
/// much better or worse as to hide what the change of edges did.
pub(super) fn score<'a, 'u>(
    cx: &mut Context<'_, 'a>,
    selection: Selection<'u>,
    inherited: &[StateId],
    bound: usize,
    findings: &mut Findings<'a>,
) -> Option<Scored<'u>> {
    let fingerprint = selection.fingerprint();
    if findings
        .scores
        .get(&fingerprint)
        .is_some_and(|score| score.is_none_or(|score| score > nfas::worth_retrying(bound)))
    {
        return None;
    }
    let states: Vec<_> = members(selection.used).collect();
    let inherited: Vec<_> =
        inherited.iter().filter_map(|state| states.binary_search(state).ok()).collect();
    let mut best: Option<(usize, Vec<StateId>)> = None;
    for automaton in selection.automata(cx.pool, findings.strict) {
        let found = order::adapt(cx, &automaton, &inherited, nfas::growth(bound));
        let Some((expr, order)) = found.filter(|(expr, _)| expr.len <= nfas::worth_scoring(bound))
        else {
            break;
        };
        let is_safe = cx.is_safe(expr, findings.strict);
        let score =
            if is_safe { expr.len } else { nfas::unsafe_score(expr.len.max(findings.shortest)) };
        if best.as_ref().is_none_or(|&(least, _)| score < least) {
            best = Some((score, order.iter().map(|&id| states[id]).collect()));
        }
        if is_safe {
            findings.shortest = findings.shortest.min(score);
            if score <= nfas::worth_keeping(findings.shortest)
                && findings.scores.get(&fingerprint).is_none_or(|&old| Some(score) < old)
            {
                findings.candidates.push(Candidate::new(
                    expr,
                    Source { origin: Origin::Pruned, automaton },
                    order,
                ));
            }
            break;
        }
    }
    findings.scores.insert(fingerprint, best.as_ref().map(|&(score, _)| score));
    best.filter(|&(score, _)| score <= bound).map(|(score, order)| Scored {
        selection,
        score,
        order,
    })
}
