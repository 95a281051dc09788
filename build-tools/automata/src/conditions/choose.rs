//! Choosing between one regex and several constraints, and proving the choice.

use super::reduce::{Reduced, ReducedCondition};
use super::{Conditions, Conjunction, Constraint, Lengths};
use crate::pattern::best_text;
use crate::{Dfa, Dialect, Error, Lang, Limits, Result};

/// The readability penalty for each further pattern, and for each negation, in characters.
const OVERHEAD: usize = 8;

/// The most states of a DFA that is converted just to see whether its regex is shorter. A larger
/// DFA seldom gives a shorter regex.
const WORTH_A_TRY: usize = 70;

impl Conditions<'_> {
    pub(super) fn conjunction(&self, dialect: Dialect) -> Result<Conjunction> {
        let chooser = Chooser { rule: self, dialect };
        let reduced = self.reduce()?;
        let split = chooser.apart(&reduced).map(|apart| {
            chooser
                .together(&reduced, apart.cost())
                .filter(|one| one.cost() <= apart.cost())
                .unwrap_or(apart)
        });
        let chosen = match split {
            Ok(split) if split.is_one_regex() || split.patterns.is_empty() => split,
            Ok(split) => {
                // An author who wrote `len` expects to see its bounds.
                let has_len =
                    self.list.iter().any(|one| matches!(one, super::Condition::Length(_)));
                let most = if has_len { split.cost() } else { split.cost() * 3 / 2 + OVERHEAD };
                chooser.whole(most).filter(|whole| whole.cost() <= most).unwrap_or(split)
            }
            Err(error @ Error::Unproven { .. }) => return Err(error),
            Err(error) => chooser.whole(self.limits.max_regex_len).ok_or(error)?,
        };
        self.prove(&chosen).map(|()| chosen)
    }

    /// Compares the conjunction of the constraints with the whole language. If either automaton
    /// would exceed the limits, this is skipped, since each constraint has already been compared
    /// with its own condition.
    fn prove(&self, chosen: &Conjunction) -> Result<()> {
        let Some(whole) = self.whole.and_then(Lang::known_dfa) else { return Ok(()) };
        let mut patterns = chosen.patterns.iter();
        let product = patterns.try_fold(Dfa::anything(self.unit, &self.unit.all()), |all, one| {
            let dfa = one.lang.dfa(self.limits)?;
            if one.negated {
                all.minus(dfa, self.limits)
            } else {
                all.intersection(dfa, self.limits)
            }
        });
        let nothing = Dfa::nothing(self.unit);
        let Lengths { min, max } = chosen.lengths;
        let too_short = min.checked_sub(1).map(|max| Lengths { min: 0, max: Some(max) });
        let too_long = max.map(|max| Lengths { min: max + 1, max: None });
        let within = product.as_ref().ok().map(|product| (chosen.lengths, product));
        let outside = too_short.into_iter().chain(too_long).map(|lengths| (lengths, &nothing));
        for (lengths, expected) in outside.chain(within) {
            if let Ok(Some(difference)) = lengths.difference(whole, expected, self.limits) {
                return Err(Error::unproven("the constraints", difference));
            }
        }
        Ok(())
    }
}

impl Conjunction {
    pub(super) fn is_one_regex(&self) -> bool {
        self.lengths == Lengths::default() && matches!(&self.patterns[..], [one] if !one.negated)
    }

    fn cost(&self) -> usize {
        self.patterns.iter().map(Constraint::cost).sum::<usize>().saturating_sub(OVERHEAD)
    }
}

impl Constraint {
    fn cost(&self) -> usize {
        self.proven.search.chars().count() + OVERHEAD * (1 + usize::from(self.negated))
    }
}

struct Chooser<'a> {
    rule: &'a Conditions<'a>,
    dialect: Dialect,
}

impl Chooser<'_> {
    /// The proven text of `lang`. It may give up if that would be far longer than `enough`.
    fn text(&self, lang: Lang, negated: bool, enough: usize) -> Result<Constraint> {
        let Conditions { limits, unicode_names, .. } = *self.rule;
        // The first regex of an automaton can be many times longer than the search's final result.
        let longest = limits.max_regex_len.min(enough.saturating_mul(20).max(2_000));
        let limits = limits.with_max_regex_len(longest);
        let found =
            best_text(&lang, !self.dialect.backtracks(), unicode_names, self.dialect, limits)?;
        Ok(Constraint { proven: found.proven, negated, regex: found.regex, lang })
    }

    fn of_dfa(&self, dfa: &Dfa, like: &Lang, negated: bool, enough: usize) -> Option<Constraint> {
        self.text(Lang::with_names(dfa.clone(), like.names()), negated, enough).ok()
    }

    /// One regex for the whole language.
    fn whole(&self, enough: usize) -> Option<Conjunction> {
        let is_small = |dfa: &Dfa| {
            dfa.state_count() <= WORTH_A_TRY || enough >= self.rule.limits.max_regex_len
        };
        let whole = self
            .rule
            .whole
            .filter(|lang| lang.regex().is_some() || lang.known_dfa().is_some_and(is_small))?;
        let patterns = vec![self.text(whole.clone(), false, enough).ok()?];
        Some(Conjunction { lengths: Lengths::default(), patterns })
    }

    /// A pattern for each part.
    fn apart(&self, reduced: &Reduced) -> Result<Conjunction> {
        let (mut needs_lengths, mut patterns) = (reduced.needs_lengths, Vec::new());
        for part in &reduced.parts {
            let relaxed = part
                .relaxed
                .as_ref()
                .and_then(|dfa| self.of_dfa(dfa, &part.lang, false, usize::MAX));
            let written = match &relaxed {
                Some(relaxed) if part.lang.regex().is_none() => Ok(relaxed.clone()),
                _ => self.written(part, relaxed.as_ref().map_or(usize::MAX, Constraint::cost)),
            };
            patterns.push(match relaxed {
                Some(relaxed)
                    if written
                        .as_ref()
                        .map_or(true, |written| relaxed.cost() <= written.cost()) =>
                {
                    needs_lengths = true;
                    relaxed
                }
                _ => written?,
            });
        }
        Ok(Conjunction {
            lengths: if needs_lengths { reduced.lengths } else { Lengths::default() },
            patterns,
        })
    }

    /// The pattern for the part as it is written, or the negated pattern of its complement if that
    /// is shorter.
    fn written(&self, part: &ReducedCondition, enough: usize) -> Result<Constraint> {
        let written = self.text(part.lang.clone(), part.negated, enough);
        let cost = written.as_ref().map_or(usize::MAX, Constraint::cost);
        let opposite = part.lang.known_dfa().filter(|dfa| {
            (written.is_err() || dfa.state_count() <= WORTH_A_TRY / 4) && cost > 3 * OVERHEAD
        });
        let opposite = opposite.and_then(|dfa| {
            let complement = dfa.complement(&self.rule.unit.all(), self.rule.limits).ok()?;
            self.of_dfa(&complement, &part.lang, !part.negated, cost)
        });
        opposite.filter(|opposite| opposite.cost() < cost).map_or(written, Ok)
    }

    /// The length bounds, and one pattern for all the parts.
    fn together(&self, reduced: &Reduced, enough: usize) -> Option<Conjunction> {
        let [first, rest @ ..] = &reduced.parts[..] else { return None };
        let limits: Limits = self.rule.limits.with_max_states(WORTH_A_TRY);
        let dfa =
            |part: &'_ ReducedCondition| part.relaxed.clone().or_else(|| part.satisfying.clone());
        let product = rest
            .iter()
            .try_fold(dfa(first)?, |all, part| all.intersection(&dfa(part)?, limits).ok())?;
        let pattern =
            (!rest.is_empty()).then(|| self.of_dfa(&product, &first.lang, false, enough))??;
        let needs_lengths =
            reduced.needs_lengths || reduced.parts.iter().any(|part| part.relaxed.is_some());
        let lengths = if needs_lengths { reduced.lengths } else { Lengths::default() };
        Some(Conjunction { lengths, patterns: vec![pattern] })
    }
}
