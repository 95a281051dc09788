//! Choosing an item's matcher: one table or several, and the tables that explain a rejection.

use arden_automata::{Dfa, Effort, Error, Lengths, Matcher, Method, Program, Regex, Split, Test};

use crate::{Definition, Diagnostic};

/// No longer regex fits in a program.
const MAX_PROGRAM_REGEX: usize = 2_000;

/// With `regex = false`, a larger automaton is not converted just for the sake of a program.
const MAX_STATES_TO_CONVERT: usize = 1_000;

/// All that the runtime needs to match an item, proven.
#[derive(Clone, Debug)]
pub struct ItemMatcher {
    /// What decides whether a word matches. For most items it is one table.
    pub split: Split,
    /// The conditions that a rejected word is tested against, in order. Most items have none.
    pub reasons: Vec<Reason>,
    /// A program that is faster than the tables on short input, if there is one.
    pub program: Option<Program>,
}

/// One condition of an item, ready for the runtime.
#[derive(Clone, Debug)]
pub struct Reason {
    /// How to tell whether a word meets it.
    pub check: Check,
    /// What to say if it is the first that a word fails.
    pub message: Option<String>,
}

/// How the runtime tests a condition.
#[derive(Clone, Debug)]
pub enum Check {
    /// It counts the word's symbols.
    Length(Lengths),
    /// It runs the tables of the split's part at this index.
    Part(usize),
    /// It runs tables that serve this condition alone.
    Tables(Matcher),
    /// No test is needed: the condition is the item's whole language, so every rejected word fails
    /// it.
    WholeRule,
}

impl Definition {
    /// Its matcher, proven against the automaton as written, or else against each condition.
    pub fn matcher(&self) -> Result<ItemMatcher, Diagnostic> {
        self.matcher_with(None)
    }

    /// Like [`matcher`](Self::matcher), but reuses a regex that was already `found`.
    pub(crate) fn matcher_with(&self, found: Option<Regex>) -> Result<ItemMatcher, Diagnostic> {
        let program = self.program(found)?;
        let split = self.split()?;
        let reasons = self.reasons()?.into_iter().map(|(test, message)| {
            let check = match test {
                Test::Length(lengths) => Check::Length(lengths),
                Test::Automaton(dfa) => self.check_for(&dfa, &split)?,
            };
            Ok(Reason { check, message })
        });
        Ok(ItemMatcher { reasons: reasons.collect::<Result<_, Diagnostic>>()?, split, program })
    }

    fn program(&self, found: Option<Regex>) -> Result<Option<Program>, Diagnostic> {
        let (Ok(minimal), limits) = (self.whole(), self.options.limits) else { return Ok(None) };
        let found = found.or_else(|| {
            let short = limits.with_max_regex_len(MAX_PROGRAM_REGEX);
            let conversion =
                self.conversion().method(Method::Best).effort(Effort::Fast).limits(short);
            let converted =
                (minimal.state_count() <= MAX_STATES_TO_CONVERT).then(|| conversion.run());
            Some(converted?.ok()?.regex)
        });
        let program = Program::fastest(self.lang().regex().into_iter().chain(&found), minimal);
        let Some(program) = program.filter(Program::pays) else {
            return Ok(None);
        };
        match program.prove(self.written(), limits) {
            Ok(()) => Ok(Some(program)),
            Err(error @ (Error::Unproven { .. } | Error::Unsupported { .. })) => {
                Err(self.diagnose(&error))
            }
            // The tables can do without it, if its proof passes a limit.
            Err(_) => Ok(None),
        }
    }

    fn split(&self) -> Result<Split, Diagnostic> {
        let (limits, diagnose) = (self.options.limits, |error| self.diagnose(&error));
        let Ok(minimal) = self.whole() else {
            return Split::of_factors(&self.factors()?, limits).map_err(diagnose);
        };
        // One table is still an answer if the search for factors passes a limit.
        let factors = Split::is_worth_trying(minimal).then(|| self.factors().ok()).flatten();
        if let Some(factors) = &factors
            && let Some(split) =
                Split::in_place_of(minimal, self.written(), factors, limits).map_err(diagnose)?
        {
            return Ok(split);
        }
        match (Split::whole(minimal, self.written(), limits), factors) {
            // The automaton is within the limits, but its table is not.
            (Err(Error::TooManyTransitions { .. }), Some(factors)) => {
                Split::of_factors(&factors, limits).map_err(diagnose)
            }
            (whole, _) => whole.map_err(diagnose),
        }
    }

    /// The test for a condition's minimal automaton, which uses tables that exist where it can.
    fn check_for(&self, condition: &Dfa, split: &Split) -> Result<Check, Diagnostic> {
        if self.whole().is_ok_and(|whole| whole == condition) {
            return Ok(Check::WholeRule);
        }
        if let Some(index) = split.parts().iter().position(|part| part.automaton() == condition) {
            return Ok(Check::Part(index));
        }
        let (limits, diagnose) = (self.options.limits, |error| self.diagnose(&error));
        let matcher = Matcher::plain(condition, limits).map_err(diagnose)?;
        matcher.prove(condition, limits).map_err(diagnose)?;
        Ok(Check::Tables(matcher))
    }
}
