//! Trying every edit that shortens, and keeping those that leave the language as it is.
//!
//! Unlike a rewrite, an edit preserves the language only by chance. In `a+[ab]*`, dropping the `+`
//! happens to lose no word, which the [`Oracle`] confirms.

mod edit;

use edit::Edit;

use super::polish::polish;
use crate::convert::search::context::{Budget, Context};
use crate::convert::search::place::{Path, Place};
use crate::convert::search::small::{Oracle, SmallDfa, bit};
use crate::convert::search::tuning::{cost, edits};
use crate::expr::{Expr, Kind};

/// The expression after edits that each shorten it, until none does.
pub(crate) fn shorten<'a>(
    cx: &mut Context<'_, 'a>,
    mut expr: Expr<'a>,
    oracle: &mut Oracle<'_>,
    place: Place,
    budget: Budget,
) -> Expr<'a> {
    if budget.is_spent(cx) || !oracle.approves(expr, &mut cx.pool.work) {
        return expr;
    }
    let labels = labels(cx, expr, oracle.goal.whole);
    let (mut path, mut node) = (Path::default(), expr);
    while !budget.is_spent(cx) {
        let edits = Edit::all(node, &labels);
        cx.charge(1 + cost::list(edits.len()));
        let context = if node == expr { place.context } else { path.context() };
        let shorter = edits.iter().filter(|edit| edit.may_shorten(node)).find_map(|edit| {
            let edited = edit.apply(cx.pool, node);
            let root = (edited.len_in(context) < node.len_in(context))
                .then(|| path.graft(cx.pool, edited))?;
            let is_shorter = root.len_in(place.context) < expr.len_in(place.context);
            (is_shorter
                && oracle.approves(root, &mut cx.pool.work)
                && cx.is_safe(root, place.strict))
            .then_some(root)
        });
        if let Some(shorter) = shorter {
            expr = polish(cx, shorter, place, budget);
            (node, path) = (expr, Path::default());
            continue;
        }
        let Some(next) = path.next(node) else { break };
        node = next;
    }
    expr
}

/// The sets that an edit may put in: those of `expr`, each class, and all classes together.
fn labels<'a>(cx: &mut Context<'_, 'a>, expr: Expr<'a>, small: &SmallDfa<'_>) -> Vec<Expr<'a>> {
    let singles = (0..small.classes).map(bit);
    let masks = [singles.clone().sum()].into_iter().chain(singles.take(edits::SINGLE_CLASSES));
    let mut labels: Vec<_> = masks.map(|mask| cx.pool.set(&small.symbols(mask))).collect();
    let mut stack = vec![expr];
    while let Some(node) = stack.pop() {
        stack.extend(node.children());
        if matches!(node.kind(), Kind::Set(_)) && !labels.contains(&node) {
            labels.push(node);
        }
    }
    labels.retain(|label| !label.is_nothing());
    labels
}

#[test]
fn an_edit_stays_if_it_keeps_the_language() {
    let shortened = |regex| {
        crate::convert::search::context::try_stage(regex, 0, |cx, expr, dfa, budget| {
            let mut oracle = Oracle::new(crate::convert::search::small::Goal::exactly(dfa));
            shorten(cx, expr, &mut oracle, Place::top(false), budget)
        })
    };
    assert_eq!([shortened("a+[ab]*"), shortened("a+[bc]*")], ["a[ab]*", "a+[bc]*"]);
}
