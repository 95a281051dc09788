//! Applying every rewrite that shortens, from the leaves up.

use super::place::Place;
use super::{Search, rewrites};
use crate::expr::{Expr, MAX_DEPTH};

impl<'a> Search<'_, 'a> {
    /// An expression of the same language that is no longer in `place`, and no more ambiguous.
    pub(super) fn polish(&mut self, expr: Expr<'a>, place: Place) -> Expr<'a> {
        if expr.children().is_empty() {
            return expr;
        }
        if let Some(known) = self.polished.get(place.key(expr)) {
            return known;
        }
        let mut best = expr;
        while self.pool.work < self.last_deadline {
            let inside = place.inside(best);
            let children: Vec<_> =
                best.children().iter().map(|&child| self.polish(child, inside)).collect();
            let mut variants = vec![self.pool.rebuild(best, &children)];
            if variants[0] == best {
                rewrites::SHORTENING
                    .iter()
                    .for_each(|rewrite| rewrite(self.pool, best, &mut variants));
            }
            self.pool.work += 2 + children.len() as u64;
            // Nothing may get deeper than the limit, wherever it stands.
            variants.retain(|variant| variant.depth <= best.depth.max(MAX_DEPTH / 3));
            match variants.into_iter().min_by_key(|variant| variant.len_in(place.context)) {
                Some(shorter) if shorter.len_in(place.context) < best.len_in(place.context) => {
                    best = shorter
                }
                _ => break,
            }
        }
        if self.pool.work < self.last_deadline {
            self.polished.insert(place.key(expr), best);
        }
        best
    }
}
