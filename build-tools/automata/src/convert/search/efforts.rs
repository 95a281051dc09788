//! The three efforts. Each goes on from the result of the one before, so none gives a longer one.
//!
//! Budgets are in the pool's units of work. Unoptimised, one takes about a quarter of a microsecond.

use super::goal::Goal;
use super::oracle::Oracle;
use super::place::Place;
use super::replay::replay;
use super::table::Table;
use super::{Lead, Search, lead};
use crate::convert::Job;
use crate::expr::{Arena, Expr, Pool};
use crate::sorted::sort_by;
use crate::{Conversion, Effort, Lang, Result};

/// A longer regex is not checked for ambiguity, so nothing that is done to it may add any.
const MAX_CHECKED: usize = 2_000;

/// In a longer regex of a large DFA, such as a word list, the default budget would be spent before
/// any piece got shorter.
const VAST: u64 = 30_000;

/// The work that each character of a regex is allowed for polishing.
const POLISH: u64 = 40;

/// A regex that the search found.
#[derive(Clone, Copy)]
pub(crate) struct Found<'a> {
    pub expr: Expr<'a>,
    /// Whether the way in which it was made shows that, so that no check has to.
    pub is_unambiguous: bool,
}

impl<'a> Found<'a> {
    fn new(lead: &Lead<'a>) -> Self {
        Self {
            expr: lead.expr,
            is_unambiguous: lead.is_deterministic() && lead.expr.len > MAX_CHECKED,
        }
    }
}

/// The shortest regex, and after it those that less effort gave, in case it cannot be used.
pub(crate) fn best<'a>(job: &mut Job<'a>, conversion: &Conversion<'_>) -> Result<Vec<Found<'a>>> {
    let dfa = conversion.minimize(job.limits)?;
    let (leads, refusal) = job.quietly(|job| lead::first(job, conversion, &dfa));
    let mut candidates: Vec<_> = leads.iter().map(|lead| (lead.origin(), lead.expr.len)).collect();
    let mut found: Vec<_> = leads.iter().map(Found::new).collect();
    let task = Task { conversion, table: Table::new(&dfa), leads };

    let mut best = task.leads.iter().min_by_key(|lead| lead.expr.len).cloned();
    if job.pool.simplify {
        let size = best.as_ref().map_or(2_000, |lead| lead.expr.len as u64);
        let mut search = Search::new(&mut job.pool, conversion.safety, 0, 0, 1_000 + POLISH * size);
        best = best.map(|lead| task.fast(&mut search, lead));
        found.extend(best.iter().map(Found::new));
        if conversion.effort >= Effort::Default && (task.table.is_some() || size <= VAST) {
            let budget = (1_500 * size).min(30_000 + 1_000 * size).min(800_000);
            search.allow(budget, POLISH * size);
            best =
                best.into_iter().chain(task.default(&mut search)).min_by_key(|lead| lead.expr.len);
            found.extend(best.iter().map(Found::new));
            candidates.append(&mut search.compared);
        }
        if conversion.effort >= Effort::Max {
            best = best.map(|lead| task.max(&mut job.pool, lead));
        }
    }

    let best = best.ok_or_else(|| refusal.unwrap_or_else(|| job.too_long()))?;
    if job.is_recording() {
        replay(job, &best, candidates, conversion.lang.and_then(Lang::regex))?;
    }
    found.insert(0, Found::new(&best));
    sort_by(&mut found, |found| found.expr.len as u64);
    found.dedup_by_key(|found| found.expr);
    Ok(found)
}

/// The language to find a regex for.
struct Task<'t, 'a> {
    conversion: &'t Conversion<'t>,
    /// `None` if the DFA is too large for one.
    table: Option<Table<'t>>,
    leads: Vec<Lead<'a>>,
}

impl<'a> Task<'_, 'a> {
    fn goal(&self) -> Option<Goal<'_>> {
        self.table.as_ref().map(Goal::exactly)
    }

    fn top(&self) -> Place {
        Place::top(self.conversion.unambiguous)
    }

    fn place_of(&self, expr: Expr<'_>) -> Place {
        Place::top(self.conversion.unambiguous || expr.len > MAX_CHECKED)
    }

    fn fast(&self, search: &mut Search<'_, 'a>, lead: Lead<'a>) -> Lead<'a> {
        let expr = search.polish(lead.expr, self.top());
        if search.is_still_safe(expr, self.top().strict, lead.is_deterministic()) {
            Lead { expr, ..lead }
        } else {
            lead
        }
    }

    fn default(&self, search: &mut Search<'_, 'a>) -> Option<Lead<'a>> {
        let mut lead =
            search.share(70, |search| search.solve(self.goal(), self.leads.clone(), self.top()))?;
        let budget = search.left().min(1_000 * lead.expr.len as u64);
        lead.expr = search.within(budget, |search| {
            search.reconvert(lead.expr, self.table.as_ref(), self.place_of(lead.expr))
        });
        Some(lead)
    }

    /// Searches in rounds, each with other random choices. A lead is followed while it gets
    /// shorter. Then most rounds start afresh, and the rest go on from the best so far.
    fn max(&self, pool: &mut Pool<'a>, mut best: Lead<'a>) -> Lead<'a> {
        // Without a table, only pieces can get better, which takes fewer rounds.
        let rounds = if self.table.is_some() { 200 } else { 60 };
        let mut rising: Option<Lead<'a>> = None;
        for round in 1..=rounds {
            // A pool of its own keeps memory bounded.
            let arena = Arena::new();
            let mut scratch = Pool::new(&arena, pool.unit, pool.names.clone());
            let budget =
                (3_000 * best.expr.len as u64).min(300_000) * if round % 4 == 1 { 3 } else { 1 };
            let mut search =
                Search::new(&mut scratch, self.conversion.safety, round, budget, budget / 2);

            let is_fresh = rising.is_none() && round % 4 != 0 && round <= rounds * 9 / 10;
            let fresh = if is_fresh { self.afresh(&mut search) } else { None };
            let mut lead =
                fresh.unwrap_or_else(|| rising.as_ref().unwrap_or(&best).copy(search.pool));
            let (place, before) = (self.place_of(lead.expr), lead.expr.len);
            let percent = if search.random.one_in(3) { 30 } else { 80 };
            lead.expr = search
                .share(percent, |search| search.reconvert(lead.expr, self.table.as_ref(), place));
            lead.expr = search.anneal(lead.expr, self.goal().map(Oracle::new).as_mut(), place);

            rising = (lead.expr.len < before.min(best.expr.len * 5 / 4)).then(|| lead.copy(pool));
            if lead.expr.len < best.expr.len {
                best = lead.copy(pool);
            }
            self.conversion.progress.inspect(|progress| progress(round as f64 / rounds as f64));
        }
        best
    }

    fn afresh<'b>(&self, search: &mut Search<'_, 'b>) -> Option<Lead<'b>> {
        let goal = self.goal()?;
        let leads = self.leads.iter().map(|lead| lead.copy(search.pool)).collect();
        search.strays = search.random.one_in(2);
        let found =
            search.share(search.appetite(), |search| search.solve(Some(goal), leads, self.top()));
        search.strays = false;
        found
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::expr::{Ambiguity, Safety};
    use crate::testing::{language, random_automaton, random_regex, with_verbatim};
    use crate::{Automaton, Limits, Method, Regex};

    /// The length of the result, once it is seen to be right, and as safe as was asked.
    fn check(conversion: Conversion<'_>) -> usize {
        let regex = conversion.run().unwrap().regex;
        let expected = conversion.automaton.to_nfa().minimize(Limits::default()).unwrap();
        assert!(language(&regex) == expected, "{regex} for {:?}", conversion.automaton);
        with_verbatim(&regex.to_string(), |pool, expr| {
            assert!(Ambiguity::default().is_safe(pool, expr, conversion.unambiguous), "{regex}");
        });
        regex.length()
    }

    #[test]
    fn random_dfas() {
        let mut rng = Rng::with_seed(1);
        for round in 0..150 {
            let automaton = random_automaton(&mut rng, 2 + round % 8, 2 + round % 3);
            let conversion = Conversion::new(&automaton).unambiguous(round % 5 == 0);
            assert!(check(conversion.clone()) <= check(conversion.effort(Effort::Fast)));
        }
    }

    #[test]
    fn random_regexes_with_and_without_their_text() {
        let mut rng = Rng::with_seed(2);
        for round in 0..200 {
            let lang = Lang::from(Regex::parse(&random_regex(&mut rng, 4)).unwrap());
            let automaton = Automaton::from(lang.dfa(Limits::default()).unwrap());
            let conversion = Conversion::new(&automaton).unambiguous(round % 5 == 0);
            check(if round % 2 == 0 { conversion.hint(&lang) } else { conversion });
        }
    }

    /// The parts that only `max` runs, on a budget that suits a test.
    #[test]
    fn later_rounds_keep_the_language() {
        let mut rng = Rng::with_seed(3);
        for round in 1..60 {
            let automaton = random_automaton(&mut rng, 4 + round % 4, 2 + round % 2);
            let dfa = automaton.to_nfa().minimize(Limits::default()).unwrap();
            let Some(table) = Table::new(&dfa) else { continue };
            let first = Conversion::new(&automaton).method(Method::Eliminate).run().unwrap().regex;
            with_verbatim(&first.to_string(), |pool, expr| {
                let (mut search, top) = (
                    Search::new(pool, Safety::Polynomial, round as u64, 60_000, 10_000),
                    Place::top(round % 5 == 0),
                );
                let expr = search.share(60, |search| search.reconvert(expr, Some(&table), top));
                let expr = search.anneal(expr, Some(&mut Oracle::new(Goal::exactly(&table))), top);
                let regex = search.pool.export(expr);
                assert!(
                    language(&regex) == dfa && search.is_safe(expr, top.strict),
                    "{first} became {regex}"
                );
            });
        }
    }

    #[test]
    fn a_set_may_cut_across_the_classes() {
        let text = "(a|b)x(yy|y*zz|zyz*)y";
        let dfa = language(&Regex::parse(text).unwrap());
        with_verbatim(text, |pool, expr| {
            for round in 1..9 {
                let mut search = Search::new(pool, Safety::Polynomial, round, 20_000, 10_000);
                let expr = search.reconvert(expr, Table::new(&dfa).as_ref(), Place::top(false));
                assert!(language(&pool.export(expr)) == dfa);
            }
        });
    }

    #[test]
    fn max_goes_on_from_default_and_tells_its_progress() {
        let automaton = Automaton::from(&language(&Regex::parse("(ab(b|ab)*b)+").unwrap()));
        let told = std::cell::RefCell::new(Vec::new());
        let progress = |done| told.borrow_mut().push(done);
        let conversion = Conversion::new(&automaton).progress(&progress);
        assert!(check(conversion.clone().effort(Effort::Max)) <= check(conversion));
        assert!(told.borrow().is_sorted() && told.borrow().last() == Some(&1.0));
    }
}
