//! The search for one language within one budget: it [gathers](gather) candidates from small NFAs,
//! and then [improves](improve) the best of them.
//!
//! For "ends in `abb`", the DFA gives `(b*a)+bb`, and an NFA of four states gives `[ab]*abb`.

use super::nfas::{self, Strategy};
use super::polish::polish;
use super::{edits, order};
use crate::convert::search::candidate::Candidate;
use crate::convert::search::context::{Budget, Context};
use crate::convert::search::place::Place;
use crate::convert::search::small::{Goal, Oracle};
use crate::convert::search::tuning::{effort, solve};
use crate::steps::Origin;
use crate::support::sorted::sort_by;

/// The best that the budget gives, from the `known` candidates and from NFAs that meet `goal`.
pub(crate) fn solve<'a>(
    cx: &mut Context<'_, 'a>,
    goal: Option<Goal<'_>>,
    known: Vec<Candidate<'a>>,
    place: Place,
    strategy: Strategy,
    budget: Budget,
) -> Option<Candidate<'a>> {
    let candidates = gather(cx, goal, known, place, strategy, budget);
    improve(cx, goal, candidates, place, budget)
}

/// The known candidates and those of small NFAs, shortest first.
pub(crate) fn gather<'a>(
    cx: &mut Context<'_, 'a>,
    goal: Option<Goal<'_>>,
    mut candidates: Vec<Candidate<'a>>,
    place: Place,
    strategy: Strategy,
    budget: Budget,
) -> Vec<Candidate<'a>> {
    if let Some(goal) = goal {
        let explores = strategy == Strategy::Explore;
        let shortest =
            candidates.iter().map(|known| known.expr.len).min().unwrap_or(effort::ASSUMED_LENGTH);
        let bound = if explores { solve::MAX_RATIO * shortest } else { shortest };
        let budget = budget.percent(cx, solve::nfa_percent(cx.round));
        let found = nfas::search(cx, goal, place.strict, bound, strategy, budget);
        if explores && !found.is_empty() {
            candidates.clear();
        }
        candidates.extend(found);
    }
    sort_by(&mut candidates, |candidate| candidate.expr.len as u64);
    candidates.dedup_by_key(|candidate| candidate.expr);
    candidates
}

/// The shortest of `candidates`, after the best few have had a better order, polishing and edits.
pub(crate) fn improve<'a>(
    cx: &mut Context<'_, 'a>,
    goal: Option<Goal<'_>>,
    mut candidates: Vec<Candidate<'a>>,
    place: Place,
    budget: Budget,
) -> Option<Candidate<'a>> {
    // The DFAs stay whatever their rank, since they gain most by a better order.
    let shortest = candidates.first()?.expr.len;
    let (count, mut rank) = (solve::nfas_to_improve(budget.left(cx), shortest), 0);
    candidates.retain(|candidate| {
        rank += 1;
        (rank <= count || candidate.origin != Origin::Pruned)
            && candidate.expr.len <= solve::MAX_RATIO * shortest
    });
    for done in 0..candidates.len() {
        // The first gets a double share, and one share is left for the edits.
        let shares = (candidates.len() - done) as u64 + 1;
        let percent = if done == 0 { 200 / (shares + 1) } else { 100 / shares };
        if done == 0 || !budget.is_spent(cx) {
            reorder(cx, &mut candidates[done], place, budget.percent(cx, percent));
        }
    }
    if let Some(mut oracle) = goal.map(Oracle::new) {
        sort_by(&mut candidates, |candidate| candidate.expr.len_in(place.context) as u64);
        for candidate in &mut candidates {
            candidate.expr = edits::shorten(cx, candidate.expr, &mut oracle, place, budget);
        }
    }
    candidates.into_iter().min_by_key(|candidate| candidate.expr.len_in(place.context))
}

/// Searches the orders of the candidate's automaton, and polishes.
fn reorder<'a>(
    cx: &mut Context<'_, 'a>,
    candidate: &mut Candidate<'a>,
    place: Place,
    budget: Budget,
) {
    let mut options = vec![(candidate.expr, candidate.order.clone())];
    if let Some(automaton) = &candidate.automaton {
        options.extend(order::search(cx, automaton, solve::growth(candidate.expr.len), budget));
    }
    sort_by(&mut options, |(expr, _)| expr.len as u64);
    options.truncate(if options[0].0.len < solve::SHORT { 2 } else { 1 });
    for (expr, order) in options {
        let expr = polish(cx, expr, place, budget);
        let is_shorter = expr.len_in(place.context) < candidate.expr.len_in(place.context);
        if is_shorter && cx.is_still_safe(expr, place.strict, candidate.is_deterministic()) {
            (candidate.expr, candidate.order) = (expr, order);
        }
    }
}

#[test]
fn a_language_is_solved_from_its_dfa_alone() {
    let solved = crate::convert::search::context::try_stage(
        "[abc]*(aab|cca)[abc]*",
        0,
        |cx, _, dfa, budget| {
            let goal = Some(Goal::exactly(dfa));
            solve(cx, goal, Vec::new(), Place::top(false), Strategy::Shortest, budget).unwrap().expr
        },
    );
    assert_eq!(solved, "[a-c]*(aab|cca)[a-c]*");
}
