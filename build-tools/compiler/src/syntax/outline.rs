//! Where the parts of each item stand in a text, for a tool that edits the text in place.

use std::collections::HashSet;
use std::ops::Range;

use arden_automata::Unit;
use proc_macro2::Span;

use super::cursor::Cursor;
pub use super::cursor::{Name, Text};
pub use super::label::{Label, LabelKind};
pub use super::machine::{Arm, Row};
use super::{Alphabet, Item, Kind, Machine, Result, label, lex, machine};
use crate::diagnostic::{Diagnostics, Site};

/// An item that becomes a type.
pub struct Outline {
    /// Its name.
    pub name: String,
    /// Its keyword.
    pub kind: Kind,
    /// The body of a `dfa` or an `nfa` that has no syntax error and no state twice.
    pub body: Option<Body>,
}

/// The body of a `dfa` or an `nfa`. All places are byte offsets.
pub struct Body {
    /// The place of the item's keyword.
    pub keyword: Range<usize>,
    /// Between the braces.
    pub inside: Range<usize>,
    /// What its labels read.
    pub unit: Unit,
    /// The names in its alphabet.
    pub events: Vec<String>,
    /// The `start` and `accept` statements.
    pub marks: Vec<Row>,
    /// A row for each state.
    pub rows: Vec<Row>,
}

impl Outline {
    /// The items of `text`, as far as they can be parsed.
    pub fn all(text: &str) -> Vec<Self> {
        let items = super::items(lex(text).unwrap_or_default(), &mut Diagnostics::default());
        let outline = |item| {
            let Item::Definition(head, body) = item else { return None };
            let body = match body {
                Some(super::ItemBody::Machine(machine)) => Body::new(machine),
                _ => None,
            };
            Some(Self { name: head.name.text, kind: head.kind?, body })
        };
        items.into_iter().filter_map(outline).collect()
    }
}

impl Body {
    fn new(machine: Machine) -> Option<Self> {
        let mut seen = HashSet::new();
        let is_distinct = machine.rows.iter().all(|row| seen.insert(&row.name.text));
        let [keyword, braces] = machine.frame.filter(|_| is_distinct && !machine.is_broken)?;
        let (declared, events) = match &machine.alphabet {
            Some(Alphabet::Symbols(labels)) => (&labels[..], &[][..]),
            Some(Alphabet::Events(events)) => (&[][..], &events[..]),
            None => Default::default(),
        };
        let used = machine.rows.iter().flat_map(|row| &row.arms).flat_map(|arm| &arm.labels);
        let unit = declared.iter().chain(used).find_map(Label::unit);
        Some(Self {
            keyword: keyword.byte_range(),
            inside: inside(braces),
            unit: events.first().map(|event| event.unit).or(unit).unwrap_or(Unit::Char),
            events: events.iter().map(|event| event.name.text.clone()).collect(),
            marks: machine.marks,
            rows: machine.rows,
        })
    }

    /// Whether a `keyword` statement names `state`.
    pub fn is_marked(&self, keyword: &str, state: &str) -> bool {
        let statements = self.marks.iter().filter(|mark| mark.name.text == keyword);
        statements.flat_map(|mark| &mark.arms).any(|arm| arm.target.text == state)
    }
}

impl Row {
    /// The place of all of it, with its doc comments.
    pub fn range(&self) -> Range<usize> {
        bytes(&self.site)
    }

    /// The place of its arms: between the braces, or between the keyword and the `;`.
    pub fn inside(&self) -> Range<usize> {
        self.braces.map_or_else(|| self.name.range().end..self.range().end - 1, inside)
    }
}

impl Arm {
    /// The place of all of it, with its comma.
    pub fn range(&self) -> Range<usize> {
        self.pattern().start..self.comma.unwrap_or(self.target.span).byte_range().end
    }

    /// The place of its labels.
    pub fn pattern(&self) -> Range<usize> {
        bytes(&self.pattern)
    }

    /// The place of the comma after it.
    pub fn comma(&self) -> Option<Range<usize>> {
        self.comma.map(|comma| comma.byte_range())
    }
}

impl Label {
    /// Its place.
    pub fn range(&self) -> Range<usize> {
        bytes(&self.site)
    }
}

impl Name {
    /// Its place.
    pub fn range(&self) -> Range<usize> {
        self.span.byte_range()
    }
}

/// The state that all of `text` names: `007` names `7`.
pub fn state_name(text: &str) -> Option<String> {
    parse_all(text, machine::state).map(|name| name.text)
}

/// Whether all of `text` is the pattern of an arm, and names no event.
pub fn is_pattern(text: &str) -> bool {
    let is_event = |label: &Label| matches!(label.kind, LabelKind::Event(_));
    parse_all(text, label::pattern).is_some_and(|labels| !labels.iter().any(is_event))
}

fn parse_all<T>(text: &str, parse: fn(&mut Cursor) -> Result<T>) -> Option<T> {
    let mut cursor = lex(text).and_then(Cursor::root).ok()?;
    parse(&mut cursor).ok().filter(|_| cursor.is_done())
}

fn bytes(site: &Site) -> Range<usize> {
    site.first.byte_range().start..site.last.byte_range().end
}

fn inside(braces: Span) -> Range<usize> {
    let whole = braces.byte_range();
    whole.start + 1..whole.end - 1
}
