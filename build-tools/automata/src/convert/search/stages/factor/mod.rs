//! Factoring a large DFA into concatenations and unions of small ones.
//!
//! Real automata are large because of counts, and because parts overlap.
//! `[a-z][a-z0-9-]{0,99}-[a-z0-9]{10}` has over a thousand states, since its DFA must count two things
//! at once, and no order of elimination untangles them. But it is one language of 101 states and then
//! another of 12. So the language is [cut](cuts), and each part is solved by itself.

mod cuts;

use cuts::Cut;
use rustc_hash::FxHashMap;

use super::nfas::Strategy;
use super::polish::polish;
use super::{order, solve};
use crate::convert::search::candidate::{Candidate, Source};
use crate::convert::search::context::{Budget, Context};
use crate::convert::search::place::Place;
use crate::convert::search::small::{Goal, SmallDfa};
use crate::convert::search::tuning::{cost, effort, factor};
use crate::expr::{Expr, MAX_DEPTH};
use crate::steps::Origin;
use crate::{Automaton, Dfa, Limits};

/// Whether `dfa` is large in the way that counts and overlaps make it.
pub(crate) fn suits(dfa: &Dfa) -> bool {
    let reads_class = |state: &usize| {
        dfa.moves_by_target(*state)
            .iter()
            .any(|(classes, _)| classes.len() > 1 || dfa.classes.sets()[classes[0]].len() > 1)
    };
    let states = dfa.state_count();
    factor::STATES.contains(&states)
        && (0..states).filter(reads_class).count() * factor::CLASS_STATE_ODDS >= states
}

/// A regex for a minimal DFA. Its parts are safe, but may overlap.
pub(crate) fn search<'a>(cx: &mut Context<'_, 'a>, dfa: &Dfa, budget: Budget) -> Option<Expr<'a>> {
    Factoring { cx, budget, parts: FxHashMap::default(), solved: FxHashMap::default() }.solve(dfa)
}

struct Factoring<'c, 'p, 'a> {
    cx: &'c mut Context<'p, 'a>,
    budget: Budget,
    parts: FxHashMap<Dfa, Subproblem<'a>>,
    solved: FxHashMap<Dfa, Option<Expr<'a>>>,
}

/// What is quickly known of a language.
#[derive(Clone)]
struct Subproblem<'a> {
    /// The minimal DFA of the reversed language, unless that is much larger.
    reversed: Option<Dfa>,
    /// The results of eliminating by weight, forwards and backwards.
    candidates: Vec<Candidate<'a>>,
}

impl<'a> Factoring<'_, '_, 'a> {
    fn solve(&mut self, dfa: &Dfa) -> Option<Expr<'a>> {
        if let Some(&known) = self.solved.get(dfa) {
            return known;
        }
        // This also ends a chain of cuts that comes back to the same language.
        let Subproblem { reversed, candidates } = self.part(dfa);
        let direct = candidates.iter().map(|candidate| candidate.expr).min_by_key(|expr| expr.len);
        self.solved.insert(dfa.clone(), direct);

        let mut best = direct.map(|expr| polish(self.cx, expr, Place::top(false), self.budget));
        let is_long = |best: Option<Expr<'_>>, than| best.is_none_or(|expr| expr.len > than);
        if is_long(best, factor::SHORT)
            && dfa.state_count() > factor::FEW_STATES
            && !self.budget.is_spent(self.cx)
        {
            let composed = self.compose(dfa, reversed.as_ref());
            best = best.into_iter().chain(composed).min_by_key(|expr| expr.len);
        }
        if let Some(small) = SmallDfa::new(dfa)
            .filter(|_| is_long(best, factor::TINY) && !self.budget.is_spent(self.cx))
        {
            let length = best.map_or(effort::ASSUMED_LENGTH, |expr| expr.len);
            let budget = self.budget.part(self.cx, factor::small_part(length));
            let (goal, top) = (Some(Goal::exactly(&small)), Place::top(false));
            let searched = solve::solve(self.cx, goal, candidates, top, Strategy::Shortest, budget);
            best = best
                .into_iter()
                .chain(searched.map(|found| found.expr))
                .min_by_key(|expr| expr.len);
        }
        self.solved.insert(dfa.clone(), best);
        best
    }

    /// The regex from the best cut, forwards or backwards.
    fn compose(&mut self, dfa: &Dfa, reversed: Option<&Dfa>) -> Option<Expr<'a>> {
        if let Some(cut) = cuts::at_bridge(dfa, &mut self.cx.pool.work) {
            return self.join(&cut);
        }
        // After `.*`, the DFA may start a literal again at any place, so only the reversed one has a bridge.
        if let Some(cut) =
            reversed.and_then(|reversed| cuts::at_bridge(reversed, &mut self.cx.pool.work))
        {
            return self.join(&cut).map(|expr| self.mirror(expr));
        }
        if let Some(reversed) = reversed
            .filter(|reversed| factor::is_much_smaller(reversed.state_count(), dfa.state_count()))
        {
            return self.solve(reversed).map(|expr| self.mirror(expr));
        }
        let (mut options, mut apart) = (Vec::new(), None);
        for (dfa, is_reversed) in [(Some(dfa), false), (reversed, true)] {
            let Some(dfa) = dfa.filter(|dfa| dfa.state_count() <= factor::MAX_STATES_TO_COMPARE)
            else {
                continue;
            };
            let above = cuts::inclusions(dfa, &mut self.cx.pool.work);
            if !is_reversed {
                // No estimate shows what this cut gains, so it is always followed.
                apart = cuts::without_exceptions(dfa, &above, &mut self.cx.pool.work)
                    .and_then(|cut| self.join(&cut));
            }
            for cut in cuts::promising(dfa, &above, &mut self.cx.pool.work) {
                let estimate: usize = [&cut.prefix, &cut.suffix, &cut.rest]
                    .map(|part| self.estimate(part))
                    .iter()
                    .sum();
                options.push((estimate, is_reversed, cut));
            }
        }
        let best =
            options.into_iter().min_by_key(|option| option.0).and_then(|(_, is_reversed, cut)| {
                self.join(&cut).map(|expr| if is_reversed { self.mirror(expr) } else { expr })
            });
        best.into_iter().chain(apart).min_by_key(|expr| expr.len)
    }

    fn join(&mut self, Cut { prefix, suffix, rest }: &Cut) -> Option<Expr<'a>> {
        let (prefix, suffix, rest) = (self.solve(prefix)?, self.solve(suffix)?, self.solve(rest)?);
        let both = self.cx.pool.concat(prefix, suffix);
        let whole = self.cx.pool.union(both, rest);
        (whole.depth <= MAX_DEPTH).then(|| polish(self.cx, whole, Place::top(false), self.budget))
    }

    fn mirror(&mut self, expr: Expr<'a>) -> Expr<'a> {
        self.cx.pool.verbatim(|pool| pool.import(&expr.to_tree().reverse()))
    }

    /// About how long the regex of `dfa` will be.
    fn estimate(&mut self, dfa: &Dfa) -> usize {
        let Subproblem { reversed, candidates } = self.part(dfa);
        let states =
            dfa.state_count().min(reversed.map_or(usize::MAX, |reversed| reversed.state_count()));
        let lengths = candidates.iter().map(|candidate| candidate.expr.len);
        lengths.fold(factor::length_for_states(states), usize::min)
    }

    fn part(&mut self, dfa: &Dfa) -> Subproblem<'a> {
        if let Some(known) = self.parts.get(dfa) {
            return known.clone();
        }
        self.cx.charge(4 * cost::minimizing(cuts::edges(dfa)));
        let limits = Limits::default().with_max_states(factor::reversing(dfa.state_count()));
        let reversed = dfa.to_nfa().reverse().determinize(limits).ok();
        let reversed = reversed
            .filter(|reversed| reversed.state_count() <= factor::subsets(dfa.state_count()))
            .map(|reversed| reversed.minimize());
        let backwards =
            reversed.iter().map(|dfa| (Origin::Reversed, Automaton::from(&dfa.to_nfa().reverse())));
        let mut candidates = Vec::new();
        for (origin, automaton) in
            [(Origin::Minimal, Automaton::from(dfa))].into_iter().chain(backwards)
        {
            let found = order::by_weight(self.cx, &automaton, factor::GROWTH);
            candidates
                .extend(found.map(|(expr, order)| {
                    Candidate::new(expr, Source { origin, automaton }, order)
                }));
        }
        self.parts.entry(dfa.clone()).or_insert(Subproblem { reversed, candidates }).clone()
    }
}

#[test]
fn counts_and_overlaps_come_back_as_they_were_written() {
    for source in [
        "[a-z][a-z0-9-]{0,30}-[a-z0-9]{10}",
        "[A-Za-z0-9]([A-Za-z0-9-]{0,70}[A-Za-z0-9])?",
        "id:[ -~]+:[0-9]{12}:/things/[a-z]{1,120}",
        r"in\.[a-z.]+|[a-z][a-z-]{0,20}-[a-z]{4}",
        "(arn:[a-z]{1,20}:)?[a-z]{1,63}(:[a-z]{1,63})?",
    ] {
        let regex = crate::Regex::parse(source).unwrap();
        let dfa = crate::support::testing::language(&regex);
        let found = crate::Conversion::new(&Automaton::from(&dfa)).run().unwrap().regex;
        assert!(
            crate::support::testing::language(&found) == dfa && found.length() <= regex.length(),
            "{source} became {found}"
        );
    }
}
