//! What a label means.

pub(super) mod epsilon;
mod list;
mod placeholders;
pub(super) mod quoted;
mod readings;
mod textbook;
pub(crate) mod typed;

use arden_automata::{Automaton, Label, Limits, Regex, SymbolSet, Unit};

pub(crate) use epsilon::names_epsilon;
use epsilon::{is_epsilon, resembles_epsilon};

use super::split;
use crate::error::{Span, quote};
use crate::{Error, Result};

/// How to read the transition labels of an imported file. In every mode, an empty label and a lone
/// `ε` or `λ` stand for the empty word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Labels {
    /// A label is read literally: `a,b` is a word of three characters.
    Literal,
    /// A label is a comma-separated list of symbols, words and ranges: `a, b, 0-9`.
    List,
    /// A label is a regex, in the syntax of the `regex` crate.
    Regex,
    /// A label is a regex as textbooks write them, with `+` for a union: `a + ba*`.
    Textbook,
    /// A label is a comma-separated list of event names. The events form a named alphabet.
    Events,
}

impl Labels {
    /// Every mode.
    pub const ALL: &[Self] =
        &[Self::Literal, Self::List, Self::Regex, Self::Textbook, Self::Events];

    /// The mode's name for `--labels`, in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Literal => "literal",
            Self::List => "list",
            Self::Regex => "regex",
            Self::Textbook => "textbook",
            Self::Events => "events",
        }
    }

    /// Parses the value of `arden_labels`, with which a file says how its labels are to be read.
    pub(super) fn declared(name: &str, span: &Span) -> Result<Self> {
        let message = "expected `literal`, `list`, `regex`, `textbook` or `events`";
        let found = Self::ALL.iter().copied().find(|labels| labels.name() == name);
        found.ok_or_else(|| Error::at(span, message))
    }
}

/// One of the things that a label allows.
pub(super) enum Choice {
    /// With the unit that its spelling commits the automaton to. ε has none.
    Plain(Option<Unit>, Label),
    Event(String),
    /// The words of a regex.
    Machine(Automaton),
}

impl Choice {
    const EPSILON: Self = Self::Plain(None, Label::EPSILON);

    fn chars(label: impl Into<Label>) -> Self {
        Self::Plain(Some(Unit::Char), label.into())
    }
}

/// What separates the items of a list. Diagrams often stack them.
const SEPARATORS: &[char] = &[',', '\n', '\r'];

/// How the labels of one file are read.
#[derive(Clone, Copy)]
pub(super) struct Reader {
    pub labels: Option<Labels>,
    pub has_lists: bool,
    pub limits: Limits,
}

impl Reader {
    /// What `text` allows. An error has no place yet.
    pub(super) fn read(self, text: &str) -> Result<Vec<Choice>> {
        let trimmed = if text.trim().is_empty() { text } else { text.trim() };
        if text.is_empty() || only_char(trimmed).is_some_and(is_epsilon) {
            return Ok(vec![Choice::EPSILON]);
        }
        if matches!(self.labels, Some(Labels::List | Labels::Textbook))
            && let Some(shown) = math(trimmed)
        {
            return self.read(shown);
        }
        let is_symbol = only_char(trimmed).is_some();
        match self.labels {
            None => self.read_plain(text),
            Some(Labels::Literal) => Ok(vec![Choice::chars(text)]),
            Some(Labels::Events) => Ok(events(trimmed)),
            Some(Labels::Regex) if !is_symbol || trimmed == "." => self.read_regex(text, text),
            Some(Labels::Textbook)
                if !is_symbol
                    || ["∅", "Σ"].contains(&trimmed)
                    || trimmed.contains(resembles_epsilon) =>
            {
                self.read_regex(&textbook::translate(trimmed)?, text)
            }
            Some(Labels::List) if !trimmed.trim().is_empty() => list::read(trimmed),
            Some(_) => Ok(vec![Choice::chars(trimmed)]),
        }
    }

    /// Whether commas separate the items of a label.
    fn splits_lists(self) -> bool {
        self.labels.map_or(self.has_lists, |labels| matches!(labels, Labels::List | Labels::Events))
    }

    /// Reads a label that can mean only one thing.
    fn read_plain(self, text: &str) -> Result<Vec<Choice>> {
        let choices = if !self.has_lists || only_char(text).is_some() {
            list::plain(text).map(|choice| vec![choice])
        } else {
            let items = split::items(text, SEPARATORS);
            let has_math = items.iter().chain([&text.trim()]).any(|item| math(item).is_some());
            list::choices(&items, list::marked_or_plain).ok().filter(|_| !has_math)
        };
        let message = || format!("the label {} can be read in more than one way", quote(text));
        choices.ok_or_else(|| Error::new(message()))
    }

    fn read_regex(self, regex: &str, label: &str) -> Result<Vec<Choice>> {
        let failed = |error: arden_automata::Error| {
            Error::new(format!("the label {} cannot be read as a regex: {error}", quote(label)))
        };
        let regex = Regex::parse(regex).map_err(failed)?;
        Ok(vec![match regex.as_class() {
            Some(set) => Choice::Plain(Some(regex.unit()), set.clone().into()),
            None => Choice::Machine(Automaton::from(&regex.to_nfa(self.limits).map_err(failed)?)),
        }])
    }
}

/// What LaTeX or Mermaid would show of `$a$` or `$$a$$`. A name for ε has a meaning as it is.
fn math(text: &str) -> Option<&str> {
    let inside = |text| split::inside(text, &[('$', '$')]);
    let shown = inside(text).map(|once| inside(once).unwrap_or(once))?;
    let is_math = shown.contains(char::is_alphanumeric) && !shown.contains('$');
    (is_math && !names_epsilon(text)).then_some(shown)
}

fn events(text: &str) -> Vec<Choice> {
    let names = if text.trim().is_empty() { vec![text] } else { split::items(text, SEPARATORS) };
    let event =
        |name: &str| if names_epsilon(name) { Choice::EPSILON } else { Choice::Event(name.into()) };
    names.into_iter().filter(|name| !name.is_empty()).map(event).collect()
}

/// Whether `text`, as a label in any format, is just the characters in it.
pub(crate) fn is_plain_word(text: &str) -> bool {
    let is_range = text.starts_with('[') && text.len() > 1;
    !names_epsilon(text)
        && !is_range
        && list::plain(text).is_some()
        && !placeholders::is_doubtful(text)
}

pub(super) fn only_char(text: &str) -> Option<char> {
    let mut chars = text.chars();
    chars.next().filter(|_| chars.next().is_none())
}

fn range(low: char, high: char) -> Option<SymbolSet> {
    (low <= high).then(|| SymbolSet::range(low, high))
}
