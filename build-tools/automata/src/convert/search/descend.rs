//! Trying every edit that shortens, and keeping those that leave the language as it is.

use super::Search;
use super::bits::bit;
use super::edit::Edit;
use super::oracle::Oracle;
use super::place::{Path, Place};
use super::table::Table;
use crate::expr::{Expr, Kind};

impl<'a> Search<'_, 'a> {
    pub(super) fn descend(
        &mut self,
        mut expr: Expr<'a>,
        oracle: &mut Oracle<'_>,
        place: Place,
    ) -> Expr<'a> {
        if self.is_spent() || !oracle.approves(expr, &mut self.pool.work) {
            return expr;
        }
        let labels = self.labels(expr, oracle.goal.whole);
        let (mut path, mut node) = (Path::default(), expr);
        while !self.is_spent() {
            let edits = Edit::all(node, &labels);
            self.pool.work += 1 + edits.len() as u64 / 2;
            let context = if node == expr { place.context } else { path.context() };
            let shorter = edits.iter().filter(|edit| edit.may_shorten(node)).find_map(|edit| {
                let edited = edit.apply(self.pool, node);
                let root = (edited.len_in(context) < node.len_in(context))
                    .then(|| path.graft(self.pool, edited))?;
                let is_shorter = root.len_in(place.context) < expr.len_in(place.context);
                (is_shorter
                    && oracle.approves(root, &mut self.pool.work)
                    && self.is_safe(root, place.strict))
                .then_some(root)
            });
            if let Some(shorter) = shorter {
                expr = self.polish(shorter, place);
                (node, path) = (expr, Path::default());
                continue;
            }
            let Some(next) = path.next(node) else { break };
            node = next;
        }
        expr
    }

    /// The sets that an edit may put in: those of `expr`, each class, and all classes together.
    pub(super) fn labels(&mut self, expr: Expr<'a>, table: &Table<'_>) -> Vec<Expr<'a>> {
        let singles = (0..table.classes).map(bit);
        let masks = [singles.clone().sum()].into_iter().chain(singles.take(6));
        let mut labels: Vec<_> = masks.map(|mask| self.pool.set(&table.symbols(mask))).collect();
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
}
