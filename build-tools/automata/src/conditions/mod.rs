//! Expresses a language as several simple conditions.
//!
//! "3 to 63 of `[a-z.]`, and no `..`" takes thousands of characters as one regex, since the regex
//! must count characters and track dots at the same time. As two length bounds and two patterns it
//! takes fifteen.
//!
//! | Module | Does |
//! |---|---|
//! | [`reduce`] | collects the length bounds, and simplifies each condition by the others |
//! | [`relax`] | takes those bounds out of an automaton |
//! | [`choose`] | finds the texts, chooses between one regex and several, and proves the choice |
//! | [`forms`] | writes the result as a JSON Schema, as SQL or with lookahead |

mod choose;
mod forms;
mod lengths;
mod reduce;
mod relax;

pub use forms::Form;
pub use lengths::Lengths;

use crate::{Dfa, Dialect, Error, Lang, Limits, Proven, Regex, Result, Risk, Unit};

/// One condition that a word must meet to match a rule.
#[derive(Clone, Debug)]
pub enum Condition {
    /// The word's length is within the bounds.
    Length(Lengths),
    /// The word is in the language.
    In(Lang),
    /// The word is not in the language.
    NotIn(Lang),
}

impl Condition {
    /// Converts the condition to a form that a matcher can test.
    ///
    /// # Errors
    ///
    /// Fails if the condition's automaton would exceed the limits.
    pub fn test(&self, limits: Limits) -> Result<Test> {
        Ok(match self {
            Self::Length(lengths) => Test::Length(*lengths),
            Self::In(lang) => Test::Automaton(lang.dfa(limits)?.clone()),
            Self::NotIn(lang) => {
                Test::Automaton(lang.dfa(limits)?.complement(&lang.unit().all(), limits)?)
            }
        })
    }
}

/// A rule: the language of the words that meet every condition in a list.
#[derive(Clone, Copy)]
pub struct Conditions<'a> {
    /// Whether the conditions are over characters or bytes.
    pub unit: Unit,
    /// The conditions, in the order in which they were written.
    pub list: &'a [Condition],
    /// The whole rule as one language, or `None` if that would exceed the limits.
    pub whole: Option<&'a Lang>,
    /// Whether patterns may name Unicode classes.
    pub unicode_names: bool,
    /// The limits, which apply to each automaton and each pattern separately.
    pub limits: Limits,
}

impl Conditions<'_> {
    /// Converts the rule to length bounds and small automata.
    ///
    /// # Errors
    ///
    /// Fails if the automaton of a single condition would exceed the limits.
    pub fn factors(&self) -> Result<Factors> {
        let reduced = self.reduce()?;
        let mut automata = Vec::new();
        for part in reduced.parts {
            automata.push(match part.relaxed.or(part.satisfying) {
                Some(dfa) => dfa,
                None if part.negated => {
                    part.lang.dfa(self.limits)?.complement(&self.unit.all(), self.limits)?
                }
                None => part.lang.dfa(self.limits)?.clone(),
            });
        }
        if automata.is_empty() {
            automata.push(Dfa::anything(self.unit, &self.unit.all()));
        }
        Ok(Factors { lengths: reduced.lengths, automata })
    }

    /// Converts the rule to length bounds and proven patterns, or to one pattern if that is about
    /// as short.
    ///
    /// # Errors
    ///
    /// Fails if some condition has no regex within the limits, or if the rule allows non-ASCII
    /// bytes.
    pub fn constraints(&self, dialect: Dialect) -> Result<Constraints> {
        let conjunction = match (self.unit, self.whole) {
            (Unit::Char, _) => self.conjunction(dialect)?,
            (Unit::Byte, whole) => {
                let dfa = whole.map(|whole| whole.dfa(self.limits)).transpose()?;
                let Some(dfa) = dfa.filter(|dfa| dfa.symbols().is_ascii()) else {
                    let message =
                        "constraints are about text, and this rule allows bytes beyond ASCII";
                    return Err(Error::unsupported(message, "write the rule over characters"));
                };
                let text = Lang::from(&Dfa { unit: Unit::Char, ..dfa.clone() });
                let list = &[Condition::In(text.clone())];
                Conditions { unit: Unit::Char, list, whole: Some(&text), ..*self }
                    .conjunction(dialect)?
            }
        };
        Ok(Constraints { alternatives: vec![conjunction], dialect, limits: self.limits })
    }
}

/// A language as constraints that an engine or a validator can check. Each pattern is proven.
#[derive(Clone, Debug)]
pub struct Constraints {
    /// The alternatives, of which a word must meet at least one. There are several only for a
    /// pattern with a top-level `|`.
    pub alternatives: Vec<Conjunction>,
    pub(crate) dialect: Dialect,
    pub(crate) limits: Limits,
}

impl Constraints {
    /// Returns the patterns of all alternatives.
    pub fn patterns(&self) -> impl Iterator<Item = &Constraint> {
        self.alternatives.iter().flat_map(|alternative| &alternative.patterns)
    }

    /// Returns whether the constraints are just one pattern, which is not negated.
    pub fn is_one_regex(&self) -> bool {
        matches!(&self.alternatives[..], [only] if only.is_one_regex())
    }

    /// Returns the total length of the patterns, in characters.
    pub fn size(&self) -> usize {
        self.patterns().map(|pattern| pattern.proven.search.chars().count()).sum()
    }

    /// Returns the most severe [`Risk`] of any pattern.
    pub fn risk(&self) -> Option<Risk> {
        self.patterns().filter_map(|pattern| pattern.proven.risk).max()
    }
}

/// Length bounds and patterns, all of which must hold.
#[derive(Clone, Debug)]
pub struct Conjunction {
    /// The length bounds, in code points.
    pub lengths: Lengths,
    /// The patterns. An engine searches for each of them in the word.
    pub patterns: Vec<Constraint>,
}

/// A pattern that must be found in a word, or must not be found if it is negated.
#[derive(Clone, Debug)]
pub struct Constraint {
    /// The proven regex, whose [`search`](Proven::search) text is the pattern.
    pub proven: Proven,
    /// Whether the pattern must not be found.
    pub negated: bool,
    regex: Regex,
    /// What the text was proven against.
    lang: Lang,
}

/// A language as the words within `lengths` that all of `automata` accept.
#[derive(Clone, Debug)]
pub struct Factors {
    /// The length bounds, in characters, or in bytes if the language is over bytes.
    pub lengths: Lengths,
    /// The automata. Each is minimal, and there is at least one.
    pub automata: Vec<Dfa>,
}

/// One condition of a rule, as a matcher tests it to say why it rejected a word.
#[derive(Clone, Debug)]
pub enum Test {
    /// The word's length is within the bounds.
    Length(Lengths),
    /// This minimal automaton accepts the word.
    Automaton(Dfa),
}
