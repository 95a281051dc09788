//! A language as several simple conditions.
//!
//! "3 to 63 of `[a-z.]`, and no `..`" takes thousands of characters as one regex, since the regex
//! must count while it watches for dots. As two length bounds and two patterns it takes fifteen.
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

/// One of the things that a rule asks of a word.
#[derive(Clone, Debug)]
pub enum Condition {
    /// Its length is within the bounds.
    Length(Lengths),
    /// It is in the language.
    In(Lang),
    /// It is not in the language.
    NotIn(Lang),
}

impl Condition {
    /// The condition as a matcher can test it.
    ///
    /// # Errors
    ///
    /// If its automaton would pass a limit.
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

/// The words that meet all of some conditions.
#[derive(Clone, Copy)]
pub struct Conditions<'a> {
    /// What the conditions read.
    pub unit: Unit,
    /// In the author's order.
    pub list: &'a [Condition],
    /// The same words as one language, unless that is past the limits.
    pub whole: Option<&'a Lang>,
    /// Whether patterns may name Unicode classes.
    pub unicode_names: bool,
    /// They hold for each automaton and each pattern.
    pub limits: Limits,
}

impl Conditions<'_> {
    /// The rule as length bounds and small automata.
    ///
    /// # Errors
    ///
    /// If the automaton of a single condition would pass a limit.
    pub fn factors(&self) -> Result<Factors> {
        let reduced = self.reduce()?;
        let mut automata = Vec::new();
        for part in reduced.parts {
            automata.push(match part.relaxed.or(part.meeting) {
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

    /// The rule as length bounds and proven patterns, or as one pattern if that is about as short.
    ///
    /// # Errors
    ///
    /// If some condition has no regex within the limits, or the rule has bytes beyond ASCII.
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
    /// A word must meet one of them. Only a pattern with `|` at its top gives more than one.
    pub alternatives: Vec<Conjunction>,
    pub(crate) dialect: Dialect,
    pub(crate) limits: Limits,
}

impl Constraints {
    /// Every pattern.
    pub fn patterns(&self) -> impl Iterator<Item = &Constraint> {
        self.alternatives.iter().flat_map(|alternative| &alternative.patterns)
    }

    /// Whether it is no more than one pattern that must be found.
    pub fn is_one_regex(&self) -> bool {
        matches!(&self.alternatives[..], [only] if only.is_one_regex())
    }

    /// The characters in all patterns.
    pub fn size(&self) -> usize {
        self.patterns().map(|pattern| pattern.proven.search.chars().count()).sum()
    }

    /// The worst that any pattern may cost its engine.
    pub fn risk(&self) -> Option<Risk> {
        self.patterns().filter_map(|pattern| pattern.proven.risk).max()
    }
}

/// Length bounds and patterns, all of which must hold.
#[derive(Clone, Debug)]
pub struct Conjunction {
    /// They count code points.
    pub lengths: Lengths,
    /// They are searched for.
    pub patterns: Vec<Constraint>,
}

/// A pattern that must be found in a word, or must not.
#[derive(Clone, Debug)]
pub struct Constraint {
    /// Its [`search`](Proven::search) text is the pattern.
    pub proven: Proven,
    /// Whether it must not be found.
    pub negated: bool,
    regex: Regex,
    /// What the text was proven against.
    lang: Lang,
}

/// A language as the words within `lengths` that all of `automata` accept.
#[derive(Clone, Debug)]
pub struct Factors {
    /// They count characters, or bytes in a language of bytes.
    pub lengths: Lengths,
    /// Each is minimal, and there is at least one.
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
