//! JFLAP's grammars, where they are right-linear or left-linear.
//!
//! As in JFLAP, each capital letter is a variable, and the first production names the start. Each
//! variable becomes a state. `A → wB` leads from A to B, and `A → Bw` from B to A, so a left-linear
//! grammar ends at its start variable.

use std::collections::{HashMap, HashSet};

use super::{only, typed_text};
use crate::error::{Span, quote};
use crate::read::drawing::{Caption, Drawing, State};
use crate::read::label::only_char;
use crate::read::xml::Document;
use crate::{Error, Result};

const LINEAR: &str = "only a regular grammar is read: each production has at most one variable, \
    always last as in `S → aS`, or always first as in `S → Sa`";

struct Production<'a> {
    left: char,
    terminals: &'a str,
    variable: Option<char>,
    /// Whether the variable is before the terminals, if there are both.
    is_left_linear: Option<bool>,
    span: Span,
}

pub(super) fn read(document: &Document<'_>) -> Result<Drawing> {
    let mut productions = Vec::new();
    for element in document.children(document.root(), "production") {
        let missing = || Error::at(&element.tag, "this production has no `<left>`");
        let left = only(document, element, "left")?.ok_or_else(missing)?;
        let right = only(document, element, "right")?;
        let variable =
            only_char(left.text.trim()).filter(|&c| is_variable(c)).ok_or_else(|| {
                let message = format!("the left side {} is not one variable", quote(&left.text));
                Error::at(&left.span, message).help("in JFLAP, each capital letter is a variable")
            })?;
        let span = right.map_or(&element.tag, |right| &right.span);
        productions.push(Production::new(variable, right.map_or("", typed_text), span)?);
    }
    if productions.is_empty() {
        return Err(Error::at(&document.root().tag, "this is a grammar without productions"));
    }
    let is_left_linear = productions.iter().find_map(|production| production.is_left_linear);
    let differs =
        |p: &&Production<'_>| p.is_left_linear.is_some() && p.is_left_linear != is_left_linear;
    if let Some(production) = productions.iter().find(differs) {
        let message = "the grammar mixes right-linear and left-linear productions";
        return Err(Error::at(&production.span, message).help(LINEAR));
    }
    draw(&productions, is_left_linear == Some(true))
}

fn draw(productions: &[Production<'_>], is_left_linear: bool) -> Result<Drawing> {
    let marks = ["add a production of terminals alone"; 2];
    let (mut drawing, mut ids) = (Drawing { marks, ..Drawing::default() }, HashMap::new());
    for production in productions {
        // The state `None` is where a derivation has no variable left.
        let mut state = |variable: Option<char>| {
            *ids.entry(variable).or_insert_with(|| {
                let end = if is_left_linear { "begin" } else { "end" };
                let name = variable.map_or(end.to_owned(), String::from);
                drawing.spans.push(production.span.clone());
                drawing.states.push(State { name, ..State::default() });
                drawing.states.len() - 1
            })
        };
        let left = state(Some(production.left));
        let is_empty = production.variable.is_none() && production.terminals.is_empty();
        let right = if is_empty { left } else { state(production.variable) };
        if production.variable.is_none() {
            let state = &mut drawing.states[right];
            *if is_left_linear { &mut state.start } else { &mut state.accepting } = true;
        }
        if !is_empty {
            let (from, to) = if is_left_linear { (right, left) } else { (left, right) };
            drawing.add_arrow(
                from,
                Caption::new(production.terminals, production.span.clone()),
                to,
            )?;
        }
    }
    let mut known: HashSet<_> = productions.iter().map(|production| production.left).collect();
    for Production { variable, span, .. } in productions {
        if let Some(variable) = variable.filter(|&variable| known.insert(variable)) {
            let warning = Error::at(span, format!("the variable `{variable}` has no production"));
            drawing.warnings.push(warning.help("give it one, or remove this production"));
        }
    }
    let first = &mut drawing.states[0];
    *if is_left_linear { &mut first.accepting } else { &mut first.start } = true;
    Ok(drawing)
}

impl<'a> Production<'a> {
    fn new(left: char, right: &'a str, span: &Span) -> Result<Self> {
        let mut variables = right.char_indices().filter(|&(_, c)| is_variable(c));
        let (terminals, variable, is_left_linear) = match (variables.next(), variables.next()) {
            (None, _) => (right, None, None),
            (Some((at, c)), None) if at + c.len_utf8() == right.len() => {
                (&right[..at], Some(c), (at > 0).then_some(false))
            }
            (Some((0, c)), None) => (&right[c.len_utf8()..], Some(c), Some(true)),
            _ => {
                let shown = quote(&format!("{left} → {right}"));
                let help = match right.contains('|') {
                    true => "in JFLAP `|` is a terminal, so give each choice a row of its own",
                    false => LINEAR,
                };
                let message = format!("the production {shown} is neither right- nor left-linear");
                return Err(Error::at(span, message).help(help));
            }
        };
        Ok(Self { left, terminals, variable, is_left_linear, span: span.clone() })
    }
}

/// `Λ` is the empty word in some books.
fn is_variable(c: char) -> bool {
    c.is_uppercase() && c != 'Λ'
}
