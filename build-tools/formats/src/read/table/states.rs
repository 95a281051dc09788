//! The states of a table: their marks, and the cells that name them.

use std::collections::HashMap;

use super::cells::Cell;
use super::header::Column;
use crate::error::quote;
use crate::read::drawing::{Drawing, State};
use crate::read::split;
use crate::{Error, Result};

/// Each mark before a name, with whether it starts and whether it accepts. Longer ones come first.
const MARKS: [(&str, bool, bool); 16] = [
    ("<->", true, true),
    ("↔", true, true),
    ("-->", true, false),
    ("->", true, false),
    ("–>", true, false),
    ("=>", true, false),
    (">", true, false),
    ("→", true, false),
    ("⟶", true, false),
    ("⇒", true, false),
    ("➔", true, false),
    ("▶", true, false),
    ("<-", false, true),
    ("←", false, true),
    ("*", false, true),
    ("∗", false, true),
];

/// What a cell says when there is no move, unless a state has that name.
const NO_MOVE: [&str; 17] = [
    "", "-", "--", "---", "–", "—", "−", "φ", "ϕ", "Φ", "∅", "Ø", "ø", "phi", "none", "null", "nan",
];

/// What may be around a set.
pub(super) const BRACKETS: &[(char, char)] = &[('{', '}'), ('[', ']'), ('(', ')')];

/// A name, and what the marks around it say.
#[derive(Clone, Copy)]
pub(super) struct Marked<'a> {
    pub name: &'a str,
    pub start: bool,
    pub accepting: bool,
}

impl<'a> Marked<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        // An apostrophe keeps a spreadsheet from taking `->` for a formula.
        let guarded = text.strip_prefix('\'').filter(|rest| rest.starts_with(['-', '=']));
        let mut this =
            Self { name: guarded.unwrap_or(text).trim(), start: false, accepting: false };
        while let Some(&(mark, start, accepting)) =
            MARKS.iter().find(|mark| this.name.starts_with(mark.0))
        {
            this.name = this.name[mark.len()..].trim_start();
            (this.start, this.accepting) = (this.start || start, this.accepting || accepting);
        }
        match this.name.strip_suffix(['*', '∗']) {
            Some(name) => Self { name: name.trim_end(), accepting: true, ..this },
            None => this,
        }
    }

    pub(super) fn has_mark(self) -> bool {
        self.start || self.accepting
    }

    pub(super) fn is_marked_name(self) -> bool {
        self.has_mark() && !self.name.is_empty()
    }

    pub(super) fn is_bare_mark(self) -> bool {
        self.has_mark() && self.name.is_empty()
    }
}

pub(super) struct States {
    pub drawing: Drawing,
    /// By name without a space after a comma, so that `{A, B}` is `{A,B}`.
    ids: HashMap<String, usize>,
}

fn key(name: &str) -> String {
    name.replace(", ", ",")
}

impl States {
    pub(super) fn new() -> Self {
        let marks = ["put `->` before its name", "put `*` before their names"];
        Self {
            drawing: Drawing { has_lists: true, marks, ..Drawing::default() },
            ids: HashMap::new(),
        }
    }

    pub(super) fn get(&self, name: &str) -> Option<usize> {
        let get = |name: &str| self.ids.get(&key(name)).copied();
        // A column of numbers with a gap in it comes out of a data frame as `1.0`.
        get(name).or_else(|| get(name.strip_suffix(".0")?))
    }

    /// The state of that name, which is added if it is new, and given these marks.
    pub(super) fn declare(&mut self, marked: Marked<'_>) -> usize {
        let id = self.get(marked.name).unwrap_or_else(|| {
            self.ids.insert(key(marked.name), self.drawing.states.len());
            self.drawing.states.push(State { name: marked.name.to_owned(), ..State::default() });
            self.drawing.states.len() - 1
        });
        self.drawing.states[id].start |= marked.start;
        self.drawing.states[id].accepting |= marked.accepting;
        id
    }

    /// The names in a cell of targets: one, a set, or none.
    pub(super) fn targets<'a>(&self, text: &'a str, separators: &[char]) -> Vec<Marked<'a>> {
        let is_state = |marked: &Marked<'_>| self.get(marked.name).is_some();
        let is_move = |marked: &Marked<'_>| {
            is_state(marked) || !NO_MOVE.iter().any(|none| none.eq_ignore_ascii_case(marked.name))
        };
        let whole = Marked::new(text);
        if is_state(&whole) || !is_move(&whole) {
            return Vec::from_iter(Some(whole).filter(is_move));
        }
        let set = split::inside(text, BRACKETS).unwrap_or(text);
        let member = |item: &'a str| match Marked::new(item) {
            marked if is_state(&marked) => marked,
            // Python prints a set as `{'A', 'D'}`.
            _ => Marked::new(split::inside(item, &[('\'', '\'')]).unwrap_or(item)),
        };
        let members =
            |separators| split::items(set, separators).into_iter().map(member).filter(is_move);
        let by_commas: Vec<_> = members(&[',']).collect();
        if by_commas.iter().all(is_state) { by_commas } else { members(separators).collect() }
    }
}

/// The marks of the state in `cell`, with those that the `flags` of its row add.
pub(super) fn marked<'a>(
    cell: &'a Cell<'_>,
    flags: impl Iterator<Item = (Column, &'a Cell<'a>)>,
) -> Result<Marked<'a>> {
    let mut marked = Marked::new(&cell.text);
    if marked.name.is_empty() {
        return Err(Error::at(&cell.span, "this row names no state"));
    }
    for (column, cell) in flags {
        let value = || {
            let message = format!("expected `yes` or `no`, found {}", quote(&cell.text));
            truth(&cell.text).ok_or_else(|| Error::at(&cell.span, message))
        };
        match column {
            Column::IsStart => marked.start |= value()?,
            Column::IsAccepting => marked.accepting |= value()?,
            _ => {}
        }
    }
    Ok(marked)
}

pub(super) fn truth(text: &str) -> Option<bool> {
    match &*text.to_lowercase() {
        "yes" | "y" | "true" | "t" | "1" | "x" | "*" | "✓" | "->" | "→" => Some(true),
        "no" | "n" | "false" | "0" | "-" | "" => Some(false),
        _ => None,
    }
}
