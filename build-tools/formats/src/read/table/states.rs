//! The states of a table: their marks, and the cells that name them.

use std::collections::HashMap;

use super::cells::Cell;
use super::header::Column;
use crate::error::{Span, quote};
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

/// Words in brackets beside a name, as in `p (start)`: those that start, that accept, and neither.
const MARK_WORDS: [&str; 3] = [
    "start starting initial init inicial inicio início",
    "accept accepting accepted accepts final",
    "state and dead trap sink reject rejecting",
];

/// What may be around a set.
pub(super) const BRACKETS: &[(char, char)] = &[('{', '}'), ('[', ']'), ('(', ')')];

/// A name, and what the marks around it say.
#[derive(Clone, Copy)]
pub(super) struct Marked<'a> {
    /// The whole text, marks and all.
    text: &'a str,
    pub name: &'a str,
    pub start: bool,
    pub accepting: bool,
}

impl<'a> Marked<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        // An apostrophe keeps a spreadsheet from taking `->` for a formula.
        let guarded = text.strip_prefix('\'').filter(|rest| rest.starts_with(['-', '=']));
        let mut this =
            Self { text, name: guarded.unwrap_or(text).trim(), start: false, accepting: false };
        while let Some(&(mark, start, accepting)) =
            MARKS.iter().find(|mark| this.name.starts_with(mark.0))
            // States of a lexer are often named for the operator that they have read.
            && !this.name.starts_with(">=") && !this.name.starts_with(">>=") && this.name != ">>"
        {
            this.name = this.name[mark.len()..].trim_start();
            (this.start, this.accepting) = (this.start || start, this.accepting || accepting);
        }
        // A state may have `(start)` and `(accept)` apart.
        for _ in 0..2 {
            this = this.without_words().unwrap_or(this);
        }
        // `/*` opens a comment.
        match this.name.strip_suffix(['*', '∗']).filter(|_| !["/*", "/**"].contains(&this.name)) {
            Some(name) => Self { name: name.trim_end(), accepting: true, ..this },
            None => this,
        }
    }

    /// Takes a mark such as `(start)` or `[initial, final]` off either end of the name.
    fn without_words(self) -> Option<Self> {
        let after = || self.name.strip_suffix([')', ']'])?.rsplit_once(['(', '[']);
        let before = || self.name.strip_prefix(['(', '['])?.split_once([')', ']']);
        let apply = |(name, words): (&'a str, &str)| {
            let mut this = Self { name: name.trim(), ..self };
            let words = words.split([' ', ',', ';', '/', '&', '+']).filter(|word| !word.is_empty());
            let mut is_worded = false;
            for word in words.map(str::to_lowercase) {
                let kind = MARK_WORDS.iter().position(|list| list.split(' ').any(|w| w == word))?;
                this.start |= kind == 0;
                this.accepting |= kind == 1;
                is_worded = true;
            }
            (is_worded && !this.name.is_empty()).then_some(this)
        };
        after().and_then(apply).or_else(|| before().and_then(|(words, name)| apply((name, words))))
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

pub(super) struct TableStates {
    pub drawing: Drawing,
    /// By name without a space after a comma, so that `{A, B}` is `{A,B}`. A no-break space
    /// counts as a space.
    ids: HashMap<String, usize>,
}

fn key(name: &str) -> String {
    name.replace('\u{A0}', " ").replace(", ", ",")
}

impl TableStates {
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
    pub(super) fn declare(&mut self, marked: Marked<'_>, span: &Span) -> usize {
        let id = self.get(marked.name).unwrap_or_else(|| {
            self.ids.insert(key(marked.name), self.drawing.states.len());
            // A user who names the state may copy all of `p (start)`.
            let id = (marked.text != marked.name && marked.text.ends_with([')', ']']))
                .then(|| marked.text.to_owned());
            self.drawing.states.push(State {
                name: marked.name.to_owned(),
                id,
                ..State::default()
            });
            self.drawing.spans.push(span.clone());
            self.drawing.states.len() - 1
        });
        self.drawing.states[id].start |= marked.start;
        self.drawing.states[id].accepting |= marked.accepting;
        id
    }

    /// The same for the target of a move, where an arrow may only mean "goes to".
    pub(super) fn declare_target(&mut self, marked: Marked<'_>, span: &Span) -> usize {
        let states = &self.drawing.states;
        if marked.start
            && self.drawing.start_doubt.is_none()
            && !self.get(marked.name).is_some_and(|id| states[id].start)
            && states.iter().any(|state| state.start)
        {
            let message = format!("{} may mark one more start, or be a name", quote(marked.text));
            let help = "or mark each start in a row of its own";
            self.drawing.start_doubt = Some(Error::at(span, message).help(help));
        }
        self.declare(marked, span)
    }

    /// The names in a cell of targets: one, a set, or none.
    pub(super) fn targets<'a>(&self, text: &'a str, separators: &[char]) -> Vec<Marked<'a>> {
        let is_state = |marked: &Marked<'_>| self.get(marked.name).is_some();
        let is_move = |marked: &Marked<'_>| {
            is_state(marked)
                || marked.is_marked_name()
                || !NO_MOVE.iter().any(|none| none.eq_ignore_ascii_case(marked.name))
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

/// What a cell of a column of flags says.
pub(super) fn truth(text: &str) -> Option<bool> {
    // Among these are the words that spreadsheets write in other languages.
    let yes = "1.0 + ✔ ✔️ ✅ ☑ accept accepted accepting ja oui si sí sim wahr vrai vero verdadero \
               verdadeiro";
    let no = "f 0.0 – — ✗ ✘ ❌ reject rejected rejecting nein non não nao falsch faux falso";
    let is_in = |list: &str| list.split(' ').any(|word| word == text.to_lowercase());
    usual_truth(text).or_else(|| is_in(yes).then_some(true)).or_else(|| is_in(no).then_some(false))
}

/// The same, but only for the words that are flags even where a state has that name.
pub(super) fn usual_truth(text: &str) -> Option<bool> {
    match &*text.trim().to_lowercase() {
        "yes" | "y" | "true" | "t" | "1" | "x" | "*" | "✓" | "->" | "→" => Some(true),
        "no" | "n" | "false" | "0" | "-" | "" => Some(false),
        _ => None,
    }
}
