//! The changes that can be made to a drawing.

use arden_compiler::Kind;
use arden_compiler::outline::{Arm, Body, Outline, Row, state_name};
use arden_formats::Machine;

use super::labels;
use super::splice::{add_entry, add_line, cut, remove_entry};
use crate::problem::Problem;

type Result<T = ()> = std::result::Result<T, Problem>;

/// A text, and the item of it that is being changed.
///
/// It is outlined afresh after each splice, so no place is ever out of date.
pub(crate) struct Draft {
    pub text: String,
    pub item: String,
}

impl Draft {
    /// Adds a state named like the last one, and returns its name. The first state becomes the
    /// start state.
    pub(crate) fn add_state(&mut self) -> Result<String> {
        let body = self.body()?;
        let last = body.rows.last().map_or("", |row| &row.name.text);
        let prefix = Some(last.trim_end_matches(|c: char| c.is_ascii_digit()));
        let prefix = prefix.filter(|&prefix| prefix != last).unwrap_or("q");
        let mut names = (0..).map(|number| format!("{prefix}{number}"));
        let name = names.find(|name| row(&body, name).is_err()).expect("there are more numbers");
        add_line(&mut self.text, &body, None, &format!("{name} {{}}"));
        if body.rows.is_empty() {
            self.mark("start", &name, true)?;
            self.declare("accept")?;
        }
        Ok(name)
    }

    pub(crate) fn remove_state(&mut self, state: &str) -> Result {
        let range = row(&self.body()?, state)?.range();
        cut(&mut self.text, range);
        self.remove_all(
            |body| body.marks.iter().chain(&body.rows).collect(),
            |e| e.target.text == state,
        )
    }

    /// Renames a state, and returns the new name in its canonical form: `007` becomes `7`.
    pub(crate) fn rename(&mut self, state: &str, typed: &str) -> Result<String> {
        let body = self.body()?;
        let name = state_name(typed).ok_or_else(|| {
            Problem::new(format!("`{typed}` is not a valid name for a state"))
                .help("use a number, or letters, digits and `_` that start with a letter")
        })?;
        if name != state && row(&body, &name).is_ok() {
            return Err(Problem::new(format!("there is a state `{name}` already")));
        }
        let uses = body.marks.iter().chain(&body.rows).flat_map(|list| &list.arms);
        let uses = uses.map(|entry| &entry.target).filter(|other| other.text == state);
        let mut places: Vec<_> = uses.chain([&row(&body, state)?.name]).collect();
        places.sort_by_key(|place| place.range().start);
        for place in places.into_iter().rev() {
            self.text.replace_range(place.range(), &name);
        }
        Ok(name)
    }

    /// In a `dfa`, the new start takes over from the old one.
    pub(crate) fn set_start(&mut self, state: &str, on: bool) -> Result {
        if on && self.outline()?.kind == Kind::Dfa {
            self.remove_all(|body| statements(body, "start"), |_| true)?;
        }
        self.mark("start", state, on)
    }

    /// Adds `state` to the statement `keyword`, or takes it out.
    pub(crate) fn mark(&mut self, keyword: &str, state: &str, on: bool) -> Result {
        row(&self.body()?, state)?;
        if !on {
            return self.remove_all(|body| statements(body, keyword), |e| e.target.text == state);
        }
        self.declare(keyword)?;
        let body = self.body()?;
        if !body.is_marked(keyword, state) {
            add_entry(&mut self.text, statements(&body, keyword)[0], state, "");
        }
        Ok(())
    }

    /// Sets the label of the edge from `from` to `to`, replacing all existing transitions between
    /// them.
    pub(crate) fn set_edge(&mut self, from: &str, to: &str, caption: &str) -> Result {
        let body = self.body()?;
        let (pattern, list) = (labels::pattern(&body, caption)?, row(&body, from)?);
        row(&body, to)?;
        let Some(arm) = list.arms.iter().find(|arm| arm.target.text == to) else {
            add_entry(&mut self.text, list, &format!("{pattern} => {to}"), " ");
            return Ok(());
        };
        self.text.replace_range(arm.pattern(), &pattern);
        let is_later =
            |other: &Arm| other.target.text == to && other.pattern().start > arm.pattern().start;
        self.remove_all(|body| row(body, from).into_iter().collect(), is_later)
    }

    pub(crate) fn remove_edge(&mut self, from: &str, to: &str) -> Result {
        self.remove_all(|body| row(body, from).into_iter().collect(), |arm| arm.target.text == to)
    }

    pub(crate) fn make_nfa(&mut self) -> Result {
        self.text.replace_range(self.body()?.keyword, "nfa");
        Ok(())
    }

    /// Adds `machine` at the end of the text, under a name that is free, and goes on with it.
    pub(crate) fn add_item(&mut self, mut machine: Machine) {
        let (taken, stem) = (Outline::all(&self.text), machine.name.clone());
        for number in 2.. {
            if taken.iter().all(|item| item.name != machine.name) {
                break;
            }
            machine.name = format!("{stem}{number}");
        }
        self.text = format!("{}\n\n{}", self.text.trim_end(), machine.to_dfa()).trim_start().into();
        self.item = machine.name;
    }

    /// Gives an item with nothing between its braces the body of `machine`. Returns whether it did.
    pub(crate) fn fill_if_blank(&mut self, machine: &Machine) -> bool {
        let blank =
            self.body().ok().filter(|body| self.text[body.inside.clone()].trim().is_empty());
        let written = machine.to_dfa();
        let body = Outline::all(&written).pop().and_then(|item| item.body);
        let Some((blank, body)) = blank.zip(body) else { return false };
        self.text.replace_range(blank.inside, &written[body.inside]);
        true
    }

    /// Adds an empty statement `keyword` before the rows, unless there is one.
    fn declare(&mut self, keyword: &str) -> Result {
        let body = self.body()?;
        if statements(&body, keyword).is_empty() {
            let first = body.rows.first().map(|row| row.range().start);
            add_line(&mut self.text, &body, first, &format!("{keyword};"));
        }
        Ok(())
    }

    fn remove_all(
        &mut self,
        lists: impl Fn(&Body) -> Vec<&Row>,
        should_remove: impl Fn(&Arm) -> bool,
    ) -> Result {
        loop {
            let body = self.body()?;
            let mut to_remove: Vec<_> = (lists(&body).into_iter())
                .filter_map(|list| Some((list, list.arms.iter().rposition(&should_remove)?)))
                .collect();
            if to_remove.is_empty() {
                return Ok(());
            }
            // Removing one entry per list, starting at the end of the text, keeps the other offsets
            // valid.
            to_remove.sort_by_key(|(list, _)| list.range().start);
            for (list, index) in to_remove.into_iter().rev() {
                remove_entry(&mut self.text, list, index);
            }
        }
    }

    fn outline(&self) -> Result<Outline> {
        Outline::all(&self.text).into_iter().find(|item| item.name == self.item).ok_or_else(broken)
    }

    fn body(&self) -> Result<Body> {
        self.outline()?.body.ok_or_else(broken)
    }
}

fn row<'a>(body: &'a Body, state: &str) -> Result<&'a Row> {
    let found = body.rows.iter().find(|row| row.name.text == state);
    found.ok_or_else(|| Problem::new(format!("there is no state `{state}`")))
}

fn statements<'a>(body: &'a Body, keyword: &str) -> Vec<&'a Row> {
    body.marks.iter().filter(|list| list.name.text == keyword).collect()
}

fn broken() -> Problem {
    Problem::new("only a `dfa` or an `nfa` without syntax errors can be drawn on")
        .help("change the text instead")
}
