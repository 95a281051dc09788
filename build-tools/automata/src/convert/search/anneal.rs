//! Simulated annealing on the expression itself.
//!
//! The walk never accepts a wrong word, but at a price it may miss right ones, or be unsafe. That
//! lets it take a part out and grow another in its place, in shapes that no elimination gives.

use super::Search;
use super::edit::Edit;
use super::oracle::Oracle;
use super::place::{Path, Place};
use super::random::Random;
use super::rewrites::{OPENING, SHORTENING};
use crate::expr::{Expr, MAX_DEPTH};

/// Costs are in quarters of a character.
const CHARACTER: usize = 4;
const UNSAFE: usize = 3 * CHARACTER;

/// The terms of one walk. None suit every language, so they are drawn anew each time.
struct Climate {
    /// The chance in 100 that a step may go one more `stride` uphill.
    heat: usize,
    stride: usize,
    /// The cost of missing a sample word.
    price: usize,
}

impl Climate {
    fn new(labels: &[Expr<'_>], random: &mut Random) -> Self {
        // Where classes are long, so is every change.
        let stride =
            1 + random.below(1 + labels.iter().map(|label| label.len).max().unwrap_or(0) / 2);
        let rigor = if random.one_in(2) { 10 } else { 1 };
        let price = (CHARACTER + random.below(3 * CHARACTER)) * stride * rigor;
        Self { heat: 70 + random.below(20), stride, price }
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

impl<'a> Search<'_, 'a> {
    /// The shortest expression met on a walk from `start`. Without an oracle, it only rewrites.
    pub(super) fn anneal(
        &mut self,
        start: Expr<'a>,
        mut oracle: Option<&mut Oracle<'_>>,
        place: Place,
    ) -> Expr<'a> {
        oracle.take_if(|oracle| !oracle.approves(start, &mut self.pool.work));
        let labels = oracle.as_mut().map_or_else(Vec::new, |oracle| {
            oracle.sample(&mut self.random);
            self.labels(start, oracle.goal.whole)
        });
        if start.len == 0 {
            return start;
        }
        let Climate { heat, stride, price } = Climate::new(&labels, &mut self.random);
        let length = |expr: Expr<'_>| expr.len_in(place.context);
        let (mut best, mut path) = (start, Path::default());
        let mut here = Point { expr: start, misses: 0, cost: CHARACTER * length(start) };
        while !self.is_spent() {
            self.pool.work += 4;
            let bound = here.cost + self.random.slack(heat) * stride;
            let node = path.wander(here.expr, &mut self.random);
            let is_edit = oracle.is_some() && !self.random.one_in(5);
            let changed = if is_edit { self.edit(node, &labels, best) } else { self.rewrite(node) };
            let Some(changed) = changed.filter(|&changed| changed != node) else { continue };

            // What the change lets merge above it may pay for it.
            let mut expr = if self.random.one_in(2) {
                path.graft(self.pool, changed)
            } else {
                path.rebuild(changed, |parent, children| self.pool.rebuild(parent, children))
            };
            if !is_edit && CHARACTER * length(expr) > bound && expr.len < here.expr.len + 30 {
                expr = self.polish(expr, place);
            }
            let Some(spare) = bound.checked_sub(CHARACTER * length(expr)) else { continue };
            if expr.len == 0
                || expr.len > best.len * 3 / 2 + 8
                || expr.depth > start.depth.max(MAX_DEPTH / 3)
            {
                continue;
            }
            let misses = match &mut oracle {
                Some(oracle) if is_edit => oracle.misses(expr, spare / price, &mut self.pool.work),
                _ => Some(here.misses),
            };
            let Some(misses) = misses.filter(|misses| misses * price <= spare) else { continue };

            // A rewrite adds no parse, but it can roll ambiguous parts up into a loop.
            let is_trusted = oracle.is_none() && place.strict;
            let is_safe = self.is_still_safe(expr, place.strict, is_trusted);
            if is_safe && misses == 0 && length(expr) <= length(best) + 4 {
                let polished = self.polish(expr, place);
                if length(polished) < length(best)
                    && self.is_still_safe(polished, place.strict, is_trusted)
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
    fn rewrite(&mut self, node: Expr<'a>) -> Option<Expr<'a>> {
        let mut variants = Vec::new();
        for rewrite in SHORTENING.iter().chain(OPENING) {
            if self.random.one_in(3) {
                rewrite(self.pool, node, &mut variants);
            }
        }
        self.random.pick(&variants)
    }

    /// `node` after a random edit, or joined with a label or with a part of `donor`.
    fn edit(&mut self, node: Expr<'a>, labels: &[Expr<'a>], donor: Expr<'a>) -> Option<Expr<'a>> {
        if self.random.below(8) < 5 {
            let edits = Edit::all(node, labels);
            self.pool.work += edits.len() as u64 / 4;
            return Some(self.random.pick(&edits)?.apply(self.pool, node));
        }
        let other = if self.random.one_in(2) {
            self.random.pick(labels)?
        } else {
            Path::default().wander(donor, &mut self.random)
        };
        let other = match self.random.below(4) {
            0 => self.pool.star(other),
            1 => self.pool.optional(other),
            _ => other,
        };
        Some(match self.random.below(4) {
            0 => self.pool.concat(node, other),
            1 => self.pool.concat(other, node),
            2 => self.pool.union(node, other),
            _ => other,
        })
    }
}
