//! What a file shows, before its labels have a meaning.

use std::rc::Rc;

use super::Labels;
use crate::diagram::Point;
use crate::error::Span;
use crate::{Error, Result};

/// The most edges in a file. Sets of states and long words make many out of little text.
pub(super) const MAX_EDGES: usize = 2_000_000;

#[derive(Default)]
pub(super) struct Drawing {
    pub states: Vec<State>,
    pub arrows: Vec<DrawnArrow>,
    /// Where the file has drawn some of the states, by their indices.
    pub positions: Vec<(usize, Point)>,
    /// Whether `a, b` is a list in this format, and quotes mark a symbol.
    pub has_lists: bool,
    /// How the file says that its labels are to be read.
    pub labels: Option<Labels>,
    /// Whether its labels have been rewritten for `labels`, so that no option may change that.
    pub has_fixed_labels: bool,
    /// The named alphabet that the file declares, as in `Open = 'o', Close = 'c'`.
    pub events: Vec<Caption>,
    /// How this format marks a start, and an accepting state.
    pub marks: [&'static str; 2],
    /// Why the marked starts cannot be trusted.
    pub start_doubt: Option<Error>,
    /// Why the marked accepting states cannot be trusted.
    pub accept_doubt: Option<Error>,
    /// A label that shows that the labels are not symbols, and the error that says so.
    pub label_doubt: Option<(Caption, Error)>,
    /// Whether a label of only white space may be padding, and so needs a flag to be a symbol.
    pub may_pad_labels: bool,
    /// Probable mistakes that only this format's reader can see.
    pub warnings: Vec<Error>,
    /// Where each state is first written. A reader may leave this empty.
    pub spans: Vec<Span>,
}

#[derive(Default)]
pub(super) struct State {
    pub name: String,
    /// What else the file calls it.
    pub id: Option<String>,
    pub start: bool,
    pub accepting: bool,
}

pub(super) struct DrawnArrow {
    pub from: usize,
    pub to: usize,
    pub label: Caption,
}

/// A label, and where it is written.
#[derive(Clone, Debug)]
pub(super) struct Caption {
    /// `None` if it is missing, in a format that gives this no meaning.
    pub text: Option<Rc<str>>,
    pub span: Span,
}

impl Caption {
    pub(super) fn new(text: &str, span: Span) -> Self {
        Self { text: Some(text.into()), span }
    }

    pub(super) fn as_str(&self) -> &str {
        self.text.as_deref().unwrap_or_default()
    }
}

impl Drawing {
    pub(super) fn add_arrow(&mut self, from: usize, label: Caption, to: usize) -> Result<()> {
        check_edges(self.arrows.len() + 1, &label.span)?;
        self.arrows.push(DrawnArrow { from, to, label });
        Ok(())
    }
}

pub(super) fn check_edges(count: usize, span: &Span) -> Result<()> {
    if count > MAX_EDGES {
        let error = Error::at(span, format!("the file has more than {MAX_EDGES} transitions"));
        return Err(error.help("join the symbols that lead to one state in a range, as `[a-z]`"));
    }
    Ok(())
}

/// A machine that is not a finite automaton.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum OtherMachine {
    Pushdown,
    Turing,
    Mealy,
    Moore,
}

impl OtherMachine {
    pub(super) fn error(self, span: &Span) -> Error {
        let (what, why) = match self {
            Self::Pushdown => ("a pushdown automaton", "a regex has no stack"),
            Self::Turing => ("a Turing machine", "a regex has no tape"),
            Self::Mealy => ("a Mealy machine", "it gives outputs, and accepts no language"),
            Self::Moore => ("a Moore machine", "it gives outputs, and accepts no language"),
        };
        Error::at(span, format!("this is {what}, not a finite automaton: {why}"))
    }

    /// The kind of machine whose labels look like `label`: `a → b, R`, `a, X → Y` or `a / b`.
    pub(super) fn of_label(label: &str) -> Option<Self> {
        let label = label.lines().next()?.trim();
        let (before, after) = ["→", "->", "/", ";"].iter().find_map(|&by| label.split_once(by))?;
        let moves = after.rsplit([',', ' ', '/']).next().filter(|_| after.contains(','));
        let is_pair =
            |text: &str| text.split(',').filter(|part| !part.trim().is_empty()).count() == 2;
        let is_text = |text: &str| text.contains(char::is_alphanumeric);
        // In `a, /` the sign is an item of a list.
        let is_item = before.trim().is_empty() || before.trim_end().ends_with(',');
        if is_item || label.contains(['\'', '"', '[']) {
            None
        } else if matches!(moves, Some("L" | "R" | "S")) && !before.contains(',') {
            Some(Self::Turing)
        } else if is_pair(before) && is_text(after) && !after.contains(',') {
            Some(Self::Pushdown)
        } else {
            (label[before.len()..].starts_with('/') && is_text(before)).then_some(Self::Mealy)
        }
    }
}

/// Whether `text` is one of `words`, in any case, but for decoration as in `__start0`.
pub(super) fn is_word(text: &str, words: &[&str]) -> bool {
    text.len() < 20
        && words.contains(&&*text.trim_matches(|c: char| !c.is_alphabetic()).to_lowercase())
}
