//! Converting pieces of a regex again, each from its own minimal DFA.
//!
//! One order of elimination has to serve every piece of a result. By itself, a piece is a much
//! smaller problem, and often has a shorter answer: in `x(b*a)*b*y`, the middle is just `[ab]*`.

mod piece;

use piece::Piece;

use super::nfas::Strategy;
use super::polish::polish;
use super::{order, solve};
use crate::convert::search::candidate::{Candidate, Source};
use crate::convert::search::context::{Budget, Context};
use crate::convert::search::place::Place;
use crate::convert::search::small::{Ends, Goal, Oracle, SmallDfa};
use crate::convert::search::tuning::{cost, pieces};
use crate::expr::{Expr, MAX_DEPTH, Memo, Positions};
use crate::steps::Origin;
use crate::support::sorted::sort_by;
use crate::{Automaton, Dfa, Limits};

/// Goes on until no piece gets shorter, or the budget is spent.
pub(crate) fn reconvert<'a>(
    cx: &mut Context<'_, 'a>,
    mut expr: Expr<'a>,
    small: Option<&SmallDfa<'_>>,
    top: Place,
    budget: Budget,
) -> Expr<'a> {
    let loosens = !cx.is_first_round() && !cx.random.one_in(pieces::EXACT_ODDS);
    let mut oracle = small.filter(|_| loosens).map(|small| Oracle::new(Goal::exactly(small)));
    let mut solved = Memo::default();
    'pass: while !budget.is_spent(cx) {
        let mut pieces = Piece::all(expr, top, oracle.as_mut(), &mut cx.pool.work);
        if cx.is_first_round() {
            // A gain counts once for each copy of the piece, and a short piece is quicker to solve.
            sort_by(&mut pieces, |piece| !(piece.copies as u64 * 1_000 / piece.len.isqrt() as u64));
        } else {
            sort_by(&mut pieces, |piece| (cx.random.below(1 << 20) / piece.copies) as u64);
        }
        for piece in pieces {
            if budget.is_spent(cx) {
                break;
            }
            let (inside, mut rest): (Vec<_>, Vec<_>) =
                (piece.inside().collect(), piece.outside().collect());
            let old = if rest.is_empty() {
                piece.parent
            } else {
                cx.pool.assemble(piece.parent, &inside)
            };
            let key = |expr| piece.place.key(expr) << 1 | u64::from(piece.ends.is_some());
            // A replacement that was valid in one context may be wrong in another, so only failures
            // are cached for those.
            let new = solved.get(key(old)).unwrap_or_else(|| {
                let within = small.zip(piece.ends);
                let new = solve_piece(cx, old, piece.place, within, budget).unwrap_or(old);
                solved.insert(key(old), if within.is_some() { old } else { new });
                solved.insert(key(new), new);
                new
            });
            if new == old {
                continue;
            }
            rest.insert(piece.first, new);
            let parent = if rest.len() == 1 { new } else { cx.pool.rebuild(piece.parent, &rest) };
            let whole = substitute(cx, expr, piece.parent, parent, &mut Memo::default());
            let whole = polish(cx, whole, top, budget);
            if whole.len < expr.len
                && whole.depth <= MAX_DEPTH
                && cx.is_still_safe(whole, false, top.strict)
            {
                expr = whole;
                continue 'pass;
            }
        }
        break;
    }
    expr
}

/// Something shorter of the same language, or that does as well `within` a whole.
fn solve_piece<'a>(
    cx: &mut Context<'_, 'a>,
    piece: Expr<'a>,
    place: Place,
    within: Option<(&SmallDfa<'_>, Ends)>,
    budget: Budget,
) -> Option<Expr<'a>> {
    let mut dfa = language(cx, piece)?;
    let start = Source { origin: Origin::Minimal, automaton: Automaton::from(&dfa) };
    if let Some((whole, _)) = within {
        dfa = whole.adopt(&dfa)?;
    }
    let small = SmallDfa::new(&dfa);
    let goal = small.as_ref().map(|needed| {
        within.map_or(Goal::exactly(needed), |(whole, ends)| Goal { needed, whole, ends })
    });

    let (size, length) = (piece.len as u64, |expr: &Expr<'_>| expr.len_in(place.context));
    let doublings = if cx.is_first_round() { 0 } else { cx.random.below(pieces::DOUBLINGS) };
    let for_solving = budget.part(cx, (pieces::SOLVING << doublings) * size);
    let first = order::by_weight(cx, &start.automaton, pieces::growth(piece.len));
    let first = Vec::from_iter(first.map(|(expr, order)| Candidate::new(expr, start, order)));
    let found = solve::solve(cx, goal, first, place, Strategy::Shortest, for_solving);
    [piece].into_iter().chain(found.map(|found| found.expr)).min_by_key(length)
}

/// The minimal DFA of `expr`, unless it is large.
fn language<'a>(cx: &mut Context<'_, 'a>, expr: Expr<'a>) -> Option<Dfa> {
    let positions = Positions::new(expr, pieces::MAX_EDGES);
    cx.charge(positions.as_ref().map_or(cost::calls(pieces::MAX_EDGES), |found| {
        cost::determinizing(found.sets.len(), found.edges)
    }));
    let positions = positions?;
    let limits = Limits::default().with_max_states(pieces::subsets(positions.sets.len()));
    let dfa = positions.to_nfa(cx.pool.unit).determinize(limits).ok()?.minimize();
    cx.charge(cost::calls(2 * dfa.state_count() * dfa.classes.len()));
    (dfa.state_count() <= pieces::MAX_STATES).then_some(dfa)
}

/// `expr` with `new` for every `old`.
fn substitute<'a>(
    cx: &mut Context<'_, 'a>,
    expr: Expr<'a>,
    old: Expr<'a>,
    new: Expr<'a>,
    done: &mut Memo<Expr<'a>>,
) -> Expr<'a> {
    if expr.id <= old.id {
        // A node is made after its children, so an older one cannot contain `old`.
        return if expr == old { new } else { expr };
    }
    done.get(expr.id.into()).unwrap_or_else(|| {
        let children: Vec<_> =
            expr.children().iter().map(|&child| substitute(cx, child, old, new, done)).collect();
        cx.charge(1 + cost::list(children.len()));
        let result = cx.pool.rebuild(expr, &children);
        done.insert(expr.id.into(), result);
        result
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::convert::search::context::try_stage;

    fn reconverted(regex: &str, round: u64) -> String {
        try_stage(regex, round, |cx, expr, dfa, budget| {
            reconvert(cx, expr, Some(dfa), Place::top(false), budget)
        })
    }

    #[test]
    fn a_piece_gets_shorter_by_itself() {
        assert_eq!(reconverted("x((b*a)*b*c|de)y", 0), "x([ab]*c|de)y");
    }

    #[test]
    fn a_set_may_cut_across_the_classes() {
        let text = "(a|b)x(yy|y*zz|zyz*)y";
        assert!((1..9).all(|round| reconverted(text, round).len() <= text.len()));
    }
}
