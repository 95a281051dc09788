//! The search for one language within one budget.

use super::goal::Goal;
use super::oracle::Oracle;
use super::place::Place;
use super::{Lead, Search};
use crate::sorted::sort_by;
use crate::steps::Origin;

impl<'a> Search<'_, 'a> {
    /// The best that the budget gives, from `leads` and from small NFAs that meet `goal`.
    pub(super) fn solve(
        &mut self,
        goal: Option<Goal<'_>>,
        mut leads: Vec<Lead<'a>>,
        place: Place,
    ) -> Option<Lead<'a>> {
        if let Some(goal) = goal {
            let bound = leads.iter().map(|lead| lead.expr.len).min().unwrap_or(2_000);
            let bound = if self.strays { 2 * bound } else { bound };
            let pruned =
                self.share(self.appetite(), |search| search.pruned(goal, place.strict, bound));
            if self.strays && !pruned.is_empty() {
                leads.clear();
            }
            leads.extend(pruned);
        }
        sort_by(&mut leads, |lead| lead.expr.len as u64);
        leads.dedup_by_key(|lead| lead.expr);
        if self.compared.is_empty() {
            self.compared.extend(leads.iter().map(|lead| (lead.origin(), lead.expr.len)));
        }

        // The best few NFAs get a better order, and so do the DFAs, which gain most by it.
        let least = leads.first()?.expr.len;
        let (count, mut rank) = ((self.left() / (60 * least as u64 + 1)).clamp(1, 8), 0);
        leads.retain(|lead| {
            rank += 1;
            (rank <= count || lead.origin() != Origin::Pruned) && lead.expr.len <= 2 * least
        });
        for done in 0..leads.len() {
            // The first gets a double share, and one share is left for the edits.
            let shares = (leads.len() - done) as u64 + 1;
            let percent = if done == 0 { 200 / (shares + 1) } else { 100 / shares };
            if done == 0 || !self.is_spent() {
                self.share(percent, |search| search.improve(&mut leads[done], place));
            }
        }
        if let Some(mut oracle) = goal.map(Oracle::new) {
            sort_by(&mut leads, |lead| lead.expr.len_in(place.context) as u64);
            leads
                .iter_mut()
                .for_each(|lead| lead.expr = self.descend(lead.expr, &mut oracle, place));
        }
        leads.into_iter().min_by_key(|lead| lead.expr.len_in(place.context))
    }

    /// Searches the orders of the lead's automaton, and polishes.
    fn improve(&mut self, lead: &mut Lead<'a>, place: Place) {
        let mut options = vec![(lead.expr, lead.order.clone())];
        if let Some(start) = &lead.start {
            options.extend(self.reorder(&start.automaton, 3 * lead.expr.len + 50));
        }
        sort_by(&mut options, |(expr, _)| expr.len as u64);
        // A short loser is cheap to polish, and may overtake.
        options.truncate(if options[0].0.len < 100 { 2 } else { 1 });
        for (expr, order) in options {
            let expr = self.polish(expr, place);
            let is_shorter = expr.len_in(place.context) < lead.expr.len_in(place.context);
            if is_shorter && self.is_still_safe(expr, place.strict, lead.is_deterministic()) {
                (lead.expr, lead.order) = (expr, order);
            }
        }
    }
}
