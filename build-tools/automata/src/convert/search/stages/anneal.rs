//! Simulated annealing on the expression itself.
//!
//! The walk never accepts a wrong word, but at a price it may miss right ones, or be unsafe. That
//! lets it take a part out and grow another in its place, in shapes that no elimination gives. From
//! `(a*b)*a*` no single step shortens, but two lead to `[ab]*`.

use super::edits;
use super::polish::polish;
use crate::convert::search::context::{Budget, Context};
use crate::convert::search::edit::Edit;
use crate::convert::search::place::{Path, Place};
use crate::convert::search::random::Random;
use crate::convert::search::rewrites;
use crate::convert::search::small::Oracle;
use crate::convert::search::tuning::anneal::{self, CHARACTER, UNSAFE};
use crate::convert::search::tuning::cost;
use crate::expr::{Expr, FACTOR_DEPTH};

/// The terms of one walk. None suit every language, so they are drawn anew each time.
struct Schedule {
    /// The chance in 100 that a step may go one more `stride` uphill.
    heat: usize,
    stride: usize,
    /// The cost of missing a sample word.
    price: usize,
}

impl Schedule {
    fn new(labels: &[Expr<'_>], random: &mut Random) -> Self {
        // Where classes are long, so is every change.
        let stride =
            1 + random.below(1 + labels.iter().map(|label| label.len).max().unwrap_or(0) / 2);
        let strictness = if random.one_in(2) { anneal::STRICTNESS } else { 1 };
        let price = (anneal::MISS.0 + random.below(anneal::MISS.1)) * stride * strictness;
        Self { heat: anneal::HEAT.0 + random.below(anneal::HEAT.1), stride, price }
    }
}

/// Where the walk is.
#[derive(Clone, Copy)]
struct Point<'a> {
    expr: Expr<'a>,
    /// How many sample words it misses.
    misses: usize,
    cost: usize,
}

/// The shortest expression met on a walk from `start`. Without an oracle, it only rewrites.
pub(crate) fn anneal<'a>(
    cx: &mut Context<'_, 'a>,
    start: Expr<'a>,
    mut oracle: Option<Oracle<'_>>,
    place: Place,
    budget: Budget,
) -> Expr<'a> {
    oracle.take_if(|oracle| !oracle.approves(start, &mut cx.pool.work));
    let labels = oracle.as_mut().map_or_else(Vec::new, |oracle| {
        oracle.sample(&mut cx.random);
        edits::labels(cx, start, oracle.goal.whole)
    });
    if start.len == 0 {
        return start;
    }
    let Schedule { heat, stride, price } = Schedule::new(&labels, &mut cx.random);
    let length = |expr: Expr<'_>| expr.len_in(place.context);
    let (mut best, mut path) = (start, Path::default());
    let mut here = Point { expr: start, misses: 0, cost: CHARACTER * length(start) };
    while !budget.is_spent(cx) {
        cx.charge(cost::calls(4));
        let bound = here.cost + cx.random.slack(heat) * stride;
        let node = path.wander(here.expr, &mut cx.random);
        let is_edit = oracle.is_some() && !cx.random.one_in(anneal::REWRITE_STEP_ODDS);
        let changed = if is_edit { edit(cx, node, &labels, best) } else { rewrite(cx, node) };
        let Some(changed) = changed.filter(|&changed| changed != node) else { continue };

        // What the change lets merge above it may pay for it.
        let mut expr = if cx.random.one_in(2) {
            path.graft(cx.pool, changed)
        } else {
            path.rebuild(changed, |parent, children| cx.pool.rebuild(parent, children))
        };
        if !is_edit
            && CHARACTER * length(expr) > bound
            && expr.len < here.expr.len + anneal::WORTH_POLISHING
        {
            expr = polish(cx, expr, place, budget);
        }
        let Some(spare) = bound.checked_sub(CHARACTER * length(expr)) else { continue };
        if expr.len == 0
            || expr.len > anneal::longest(best.len)
            || expr.depth > start.depth.max(FACTOR_DEPTH)
        {
            continue;
        }
        let misses = match &mut oracle {
            Some(oracle) if is_edit => oracle.misses(expr, spare / price, &mut cx.pool.work),
            _ => Some(here.misses),
        };
        let Some(misses) = misses.filter(|misses| misses * price <= spare) else { continue };

        // A rewrite adds no parse, but it can roll ambiguous parts up into a loop.
        let is_trusted = oracle.is_none() && place.strict;
        let is_safe = cx.is_still_safe(expr, place.strict, is_trusted);
        if is_safe && misses == 0 && length(expr) <= length(best) + anneal::NEAR_BEST {
            let polished = polish(cx, expr, place, budget);
            if length(polished) < length(best)
                && cx.is_still_safe(polished, place.strict, is_trusted)
            {
                best = polished;
            }
        }
        let cost = CHARACTER * length(expr) + misses * price + if is_safe { 0 } else { UNSAFE };
        if cost <= bound {
            here = Point { expr, misses, cost };
        }
    }
    best
}

/// `node` after a random rewrite.
fn rewrite<'a>(cx: &mut Context<'_, 'a>, node: Expr<'a>) -> Option<Expr<'a>> {
    let mut variants = Vec::new();
    for rewrite in rewrites::ALL {
        if cx.random.one_in(anneal::REWRITE_ODDS) {
            rewrite(cx.pool, node, &mut variants);
        }
    }
    cx.random.pick(&variants)
}

/// `node` after a random edit, or joined with a label or with a part of `donor`.
fn edit<'a>(
    cx: &mut Context<'_, 'a>,
    node: Expr<'a>,
    labels: &[Expr<'a>],
    donor: Expr<'a>,
) -> Option<Expr<'a>> {
    if cx.random.below(anneal::EDIT_SHARE.1) < anneal::EDIT_SHARE.0 {
        let edits = Edit::all(node, labels);
        cx.charge(cost::lookups(edits.len()));
        return Some(cx.random.pick(&edits)?.apply(cx.pool, node));
    }
    let other = if cx.random.one_in(2) {
        cx.random.pick(labels)?
    } else {
        Path::default().wander(donor, &mut cx.random)
    };
    let other = match cx.random.below(4) {
        0 => cx.pool.star(other),
        1 => cx.pool.optional(other),
        _ => other,
    };
    Some(match cx.random.below(4) {
        0 => cx.pool.concat(node, other),
        1 => cx.pool.concat(other, node),
        2 => cx.pool.union(node, other),
        _ => other,
    })
}

#[test]
fn a_detour_leads_to_a_shorter_regex() {
    let annealed =
        crate::convert::search::context::try_stage("(a*b)*a*c", 1, |cx, expr, dfa, budget| {
            let oracle = Oracle::new(crate::convert::search::small::Goal::exactly(dfa));
            anneal(cx, expr, Some(oracle), Place::top(false), budget)
        });
    assert_eq!(annealed, "[ab]*c");
}
