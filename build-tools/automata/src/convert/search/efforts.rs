//! The three levels of effort. Each continues from the result of the one before, so more effort
//! never gives a longer regex.

use super::candidate::Candidate;
use super::context::{Budget, Context};
use super::place::Place;
use super::replay::replay;
use super::small::{Goal, SmallDfa};
use super::stages::nfas::Strategy;
use super::stages::polish::polish;
use super::stages::{factor, first, pieces, solve};
use super::tuning::{self, effort};
use crate::convert::Job;
use crate::expr::{Arena, Expr, Pool};
use crate::steps::Origin;
use crate::support::sorted::sort_by;
use crate::{Conversion, Dfa, Effort, Lang, Result};

/// A regex that the search found.
#[derive(Clone, Copy)]
pub(crate) struct Found<'a> {
    pub expr: Expr<'a>,
    /// Whether the regex is unambiguous by construction, so that it needs no check.
    pub is_unambiguous: bool,
}

impl<'a> Found<'a> {
    fn new(candidate: &Candidate<'a>) -> Self {
        let is_unchecked = candidate.expr.len > effort::MAX_CHECKED_LENGTH;
        Self { expr: candidate.expr, is_unambiguous: candidate.is_deterministic() && is_unchecked }
    }
}

/// The shortest regex, and after it those that less effort gave, in case it cannot be used.
pub(crate) fn best<'a>(job: &mut Job<'a>, conversion: &Conversion<'_>) -> Result<Vec<Found<'a>>> {
    let dfa = conversion.minimize(job.limits)?;
    let (first, refusal) = job.quietly(|job| first::candidates(job, conversion, &dfa));
    let mut compared: Vec<_> = first.iter().map(Candidate::summary).collect();
    let mut found: Vec<_> = first.iter().map(Found::new).collect();
    let mut task = SearchTask { conversion, small: SmallDfa::new(&dfa), first };

    let mut best = task.first.iter().min_by_key(|candidate| candidate.expr.len).cloned();
    if job.pool.simplify {
        let mut length = best.as_ref().map_or(effort::ASSUMED_LENGTH, |best| best.expr.len);
        let cx = &mut Context::new(&mut job.pool, conversion.safety, 0);
        let budget = Budget::new(cx, 0, effort::LEAST_POLISHING + effort::polishing(length));
        best = best.map(|candidate| task.fast(cx, candidate, budget));
        found.extend(best.iter().map(Found::new));

        let is_original =
            best.as_ref().is_some_and(|best| matches!(best.origin, Origin::Hint | Origin::Written));
        if conversion.effort >= Effort::Default && !is_original && factor::suits(&dfa) {
            let factored = task.factor(cx, &dfa).filter(|factored| {
                best.as_ref().is_none_or(|best| factored.expr.len < best.expr.len)
            });
            if let Some(factored) = factored {
                length = factored.expr.len;
                task.first.push(factored.clone());
                found.push(Found::new(&factored));
                best = Some(factored);
            }
        }
        let can_gain = task.small.is_some() || length <= effort::MAX_LENGTH_FOR_DEFAULT;
        if conversion.effort >= Effort::Default && can_gain {
            let budget = Budget::new(cx, effort::default(length), effort::polishing(length));
            let searched = task.default(cx, budget, &mut compared);
            best = best.into_iter().chain(searched).min_by_key(|candidate| candidate.expr.len);
            found.extend(best.iter().map(Found::new));
        }
        if conversion.effort >= Effort::Max {
            best = best.map(|candidate| task.max(&mut job.pool, candidate));
        }
    }

    let best = best.ok_or_else(|| refusal.unwrap_or_else(|| job.too_long()))?;
    if job.is_recording() {
        replay(job, &best, compared, conversion.lang.and_then(Lang::regex))?;
    }
    found.insert(0, Found::new(&best));
    sort_by(&mut found, |found| found.expr.len as u64);
    found.dedup_by_key(|found| found.expr);
    Ok(found)
}

/// The language to find a regex for.
struct SearchTask<'t, 'a> {
    conversion: &'t Conversion<'t>,
    /// `None` if the DFA is not small.
    small: Option<SmallDfa<'t>>,
    first: Vec<Candidate<'a>>,
}

impl<'a> SearchTask<'_, 'a> {
    fn goal(&self) -> Option<Goal<'_>> {
        self.small.as_ref().map(Goal::exactly)
    }

    fn top(&self) -> Place {
        Place::top(self.conversion.unambiguous)
    }

    fn place_of(&self, expr: Expr<'_>) -> Place {
        Place::top(self.conversion.unambiguous || expr.len > effort::MAX_CHECKED_LENGTH)
    }

    fn fast(
        &self,
        cx: &mut Context<'_, 'a>,
        candidate: Candidate<'a>,
        budget: Budget,
    ) -> Candidate<'a> {
        let expr = polish(cx, candidate.expr, self.top(), budget);
        let is_safe = cx.is_still_safe(expr, self.top().strict, candidate.is_deterministic());
        if is_safe { Candidate { expr, ..candidate } } else { candidate }
    }

    fn factor(&self, cx: &mut Context<'_, 'a>, dfa: &Dfa) -> Option<Candidate<'a>> {
        let work = tuning::factor::budget(dfa.state_count());
        let expr = factor::search(cx, dfa, Budget::new(cx, work, work))?;
        let is_safe = expr.len <= effort::MAX_CHECKED_LENGTH && cx.is_safe(expr, self.top().strict);
        is_safe.then(|| Candidate::without_automaton(expr, Origin::Factored))
    }

    /// Solves the whole language, and then the pieces of its regex. Adds to `compared` the
    /// candidates that the winner was chosen from.
    fn default(
        &self,
        cx: &mut Context<'_, 'a>,
        budget: Budget,
        compared: &mut Vec<(Origin, usize)>,
    ) -> Option<Candidate<'a>> {
        let (goal, for_whole) = (self.goal(), budget.percent(cx, effort::WHOLE_PERCENT));
        let candidates =
            solve::gather(cx, goal, self.first.clone(), self.top(), Strategy::Shortest, for_whole);
        let eliminated = candidates.iter().filter(|candidate| candidate.automaton.is_some());
        compared.extend(eliminated.map(Candidate::summary));
        let mut best = solve::improve(cx, goal, candidates, self.top(), for_whole)?;

        let for_pieces = budget.part(cx, budget.left(cx).min(effort::pieces(best.expr.len)));
        best.expr = pieces::reconvert(
            cx,
            best.expr,
            self.small.as_ref(),
            self.place_of(best.expr),
            for_pieces,
        );
        Some(best)
    }

    /// Searches in rounds, each with other random choices. A candidate is followed while it gets
    /// shorter. Then most rounds start afresh, and the rest go on from the best so far.
    fn max(&self, pool: &mut Pool<'a>, mut best: Candidate<'a>) -> Candidate<'a> {
        let rounds = effort::ROUNDS[usize::from(self.small.is_none())];
        let mut improving: Option<Candidate<'a>> = None;
        for round in 1..=rounds {
            // A pool of its own keeps memory bounded.
            let arena = Arena::new();
            let mut scratch = Pool::new(&arena, pool.unit, pool.names.clone());
            let cx = &mut Context::new(&mut scratch, self.conversion.safety, round);
            let work = effort::round(round, best.expr.len);
            let budget = Budget::new(cx, work, work / 2);

            let restarts = improving.is_none() && effort::may_restart(round, rounds);
            let fresh = if restarts { self.restart(cx, budget) } else { None };
            let mut candidate =
                fresh.unwrap_or_else(|| improving.as_ref().unwrap_or(&best).copy(cx.pool));
            let (place, before) = (self.place_of(candidate.expr), candidate.expr.len);
            let percent = effort::PIECES_PERCENT[usize::from(!cx.random.one_in(3))];
            let for_pieces = budget.percent(cx, percent);
            candidate.expr =
                pieces::reconvert(cx, candidate.expr, self.small.as_ref(), place, for_pieces);

            let is_improving =
                candidate.expr.len < before.min(effort::worth_following(best.expr.len));
            improving = is_improving.then(|| candidate.copy(pool));
            if candidate.expr.len < best.expr.len {
                best = candidate.copy(pool);
            }
            self.conversion.progress.inspect(|progress| progress(round as f64 / rounds as f64));
        }
        best
    }

    /// A new candidate, from the DFA.
    fn restart<'b>(&self, cx: &mut Context<'_, 'b>, budget: Budget) -> Option<Candidate<'b>> {
        let goal = self.goal()?;
        let first = self.first.iter().map(|candidate| candidate.copy(cx.pool)).collect();
        let strategy = if cx.random.one_in(2) { Strategy::Explore } else { Strategy::Shortest };
        let budget = budget.percent(cx, tuning::solve::nfa_percent(cx.round));
        solve::solve(cx, Some(goal), first, self.top(), strategy, budget)
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::expr::{Ambiguity, Safety};
    use crate::support::testing::{language, random_automaton, random_regex, with_verbatim};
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
            let Some(table) = SmallDfa::new(&dfa) else { continue };
            let first = Conversion::new(&automaton).method(Method::Eliminate).run().unwrap().regex;
            with_verbatim(&first.to_string(), |pool, expr| {
                let cx = &mut Context::new(pool, Safety::Polynomial, round as u64);
                let (budget, top) = (Budget::new(cx, 60_000, 10_000), Place::top(round % 5 == 0));
                let expr = pieces::reconvert(cx, expr, Some(&table), top, budget);
                let regex = cx.pool.export(expr);
                assert!(
                    language(&regex) == dfa && cx.is_safe(expr, top.strict),
                    "{first} became {regex}"
                );
            });
        }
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
