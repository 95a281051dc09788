//! Applying every rewrite that shortens, from the leaves up.
//!
//! `ababab` becomes `(ab){3}`, and `(a|bc)?` becomes `a?|bc`. No rewrite gives a word more parses.

use crate::convert::search::context::{Budget, Context};
use crate::convert::search::place::Place;
use crate::convert::search::rewrites;
use crate::convert::search::tuning::cost;
use crate::expr::{Expr, FACTOR_DEPTH};

/// An expression of the same language that is no longer in `place`, and no more ambiguous.
pub(crate) fn polish<'a>(
    cx: &mut Context<'_, 'a>,
    expr: Expr<'a>,
    place: Place,
    budget: Budget,
) -> Expr<'a> {
    if expr.children().is_empty() {
        return expr;
    }
    if let Some(known) = cx.polished.get(place.key(expr)) {
        return known;
    }
    let mut best = expr;
    while budget.can_finish(cx) {
        let inside = place.inside(best);
        let children: Vec<_> =
            best.children().iter().map(|&child| polish(cx, child, inside, budget)).collect();
        let mut variants = vec![cx.pool.rebuild(best, &children)];
        if variants[0] == best {
            rewrites::ALL.iter().for_each(|rewrite| rewrite(cx.pool, best, &mut variants));
        }
        cx.charge(cost::calls(2 + children.len()));
        // Nothing may get deeper than the limit, wherever it appears.
        variants.retain(|variant| variant.depth <= best.depth.max(FACTOR_DEPTH));
        match variants.into_iter().min_by_key(|variant| variant.len_in(place.context)) {
            Some(shorter) if shorter.len_in(place.context) < best.len_in(place.context) => {
                best = shorter
            }
            _ => break,
        }
    }
    if budget.can_finish(cx) {
        cx.polished.insert(place.key(expr), best);
    }
    best
}

#[test]
fn rewrites_apply_at_any_depth() {
    let polished =
        crate::convert::search::context::try_stage("x(abcabcabc|y)*z", 0, |cx, expr, _, budget| {
            polish(cx, expr, Place::top(false), budget)
        });
    assert_eq!(polished, "x((abc){3}|y)*z");
}
