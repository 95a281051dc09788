//! Converting pieces of a regex again, each from its own minimal DFA.
//!
//! One order of elimination has to serve every piece of a result. By itself, a piece is a much
//! smaller problem, and often has a shorter answer.

use super::goal::{Ends, Goal};
use super::oracle::Oracle;
use super::pieces::Piece;
use super::place::Place;
use super::table::Table;
use super::{Lead, Search, Start};
use crate::expr::{Expr, MAX_DEPTH, Memo, Positions};
use crate::sorted::sort_by;
use crate::steps::Origin;
use crate::{Automaton, Dfa, Limits};

/// The work that each character of a piece is allowed, for solving and for annealing. After
/// round 0, solving gets up to 32 times as much.
const SOLVE: u64 = 40;
const ANNEAL: u64 = 300;

impl<'a> Search<'_, 'a> {
    /// Goes on until no piece gets shorter, or the budget is spent.
    pub(super) fn reconvert(
        &mut self,
        mut expr: Expr<'a>,
        table: Option<&Table<'_>>,
        top: Place,
    ) -> Expr<'a> {
        let loosens = self.round > 0 && !self.random.one_in(4);
        let mut oracle = table.filter(|_| loosens).map(|table| Oracle::new(Goal::exactly(table)));
        let mut solved = Memo::default();
        let anneals = self.round > 0 && self.random.one_in(2);
        'pass: while !self.is_spent() {
            let mut pieces = Piece::all(expr, top, oracle.as_mut(), &mut self.pool.work);
            if self.round == 0 {
                // A gain counts once for each copy, and a short piece is quicker done.
                sort_by(&mut pieces, |piece| {
                    !(piece.copies as u64 * 1_000 / piece.len.isqrt() as u64)
                });
            } else {
                sort_by(&mut pieces, |piece| (self.random.below(1 << 20) / piece.copies) as u64);
            }
            for piece in pieces {
                if self.is_spent() {
                    break;
                }
                let (inside, mut rest): (Vec<_>, Vec<_>) =
                    (piece.inside().collect(), piece.outside().collect());
                let old = if rest.is_empty() {
                    piece.parent
                } else {
                    self.pool.assemble(piece.parent, &inside)
                };
                let key = |expr| piece.place.key(expr) << 1 | u64::from(piece.ends.is_some());
                // What was right between other ends may be wrong here, so only failure is kept.
                let new = solved.get(key(old)).unwrap_or_else(|| {
                    let within = table.zip(piece.ends);
                    let new = self.solve_piece(old, piece.place, within, anneals).unwrap_or(old);
                    solved.insert(key(old), if within.is_some() { old } else { new });
                    solved.insert(key(new), new);
                    new
                });
                if new == old {
                    continue;
                }
                rest.insert(piece.first, new);
                let parent =
                    if rest.len() == 1 { new } else { self.pool.rebuild(piece.parent, &rest) };
                let whole = self.substitute(expr, piece.parent, parent, &mut Memo::default());
                let whole = self.polish(whole, top);
                if whole.len < expr.len
                    && whole.depth <= MAX_DEPTH
                    && self.is_still_safe(whole, false, top.strict)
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
    fn solve_piece(
        &mut self,
        piece: Expr<'a>,
        place: Place,
        within: Option<(&Table<'_>, Ends)>,
        anneals: bool,
    ) -> Option<Expr<'a>> {
        let mut dfa = self.language(piece)?;
        let start = Start { origin: Origin::Minimal, automaton: Automaton::from(&dfa) };
        if let Some((whole, _)) = within {
            dfa = whole.adopt(&dfa)?;
        }
        let table = Table::new(&dfa);
        let goal = table.as_ref().map(|needed| {
            within.map_or(Goal::exactly(needed), |(whole, ends)| Goal { needed, whole, ends })
        });

        let (size, length) = (piece.len as u64, |expr: &Expr<'_>| expr.len_in(place.context));
        let zeal = SOLVE << if self.round == 0 { 0 } else { self.random.below(6) };
        let found = self.within(zeal * size, |search| {
            let first = search.greedy(&start.automaton, 4 * piece.len + 50);
            let leads =
                first.map(|(expr, order)| Lead::new(expr, start, order)).into_iter().collect();
            search.solve(goal, leads, place)
        });
        let mut best = [piece].into_iter().chain(found.map(|lead| lead.expr)).min_by_key(length)?;
        if anneals && let Some(goal) = goal {
            let budget = (ANNEAL * size).min(self.left());
            best = self
                .within(budget, |search| search.anneal(best, Some(&mut Oracle::new(goal)), place));
        }
        Some(best)
    }

    /// The minimal DFA of `expr`, unless it is large.
    fn language(&mut self, expr: Expr<'a>) -> Option<Dfa> {
        const MAX_EDGES: usize = 20_000;
        let positions = Positions::new(expr, MAX_EDGES);
        self.pool.work +=
            positions.as_ref().map_or(MAX_EDGES, |p| 100 + 16 * p.sets.len() + 2 * p.edges) as u64;
        let positions = positions?;
        let limits = Limits::default().with_max_states(2 * positions.sets.len() + 10);
        let dfa = positions.to_nfa(self.pool.unit).determinize(limits).ok()?.minimize();
        self.pool.work += 2 * (dfa.state_count() * dfa.classes.len()) as u64;
        (dfa.state_count() <= 100).then_some(dfa)
    }

    /// `expr` with `new` for every `old`.
    fn substitute(
        &mut self,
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
            let children: Vec<_> = expr
                .children()
                .iter()
                .map(|&child| self.substitute(child, old, new, done))
                .collect();
            self.pool.work += 1 + children.len() as u64 / 2;
            let result = self.pool.rebuild(expr, &children);
            done.insert(expr.id.into(), result);
            result
        })
    }
}
