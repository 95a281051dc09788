//! JFLAP's `.jff` files, versions 4 to 7.

mod grammar;
mod regex;

use std::collections::HashMap;

use super::Options;
use super::drawing::{Caption, Drawing, OtherMachine, State};
use super::xml::{Document, Element};
use crate::diagram::Point;
use crate::error::quote;
use crate::{Error, Result};

pub(super) fn read(text: &str, options: &Options) -> Result<Drawing> {
    let document = Document::parse(text)?;
    match kind(&document)? {
        FileKind::Automaton => {}
        FileKind::Grammar => return grammar::read(&document),
        FileKind::Regex => return regex::read(&document, options),
    }
    // Version 4 has no wrapper.
    let mut wrappers = document.children(document.root(), "automaton");
    let body = wrappers.next().unwrap_or(document.root());
    if let Some(second) = wrappers.next() {
        return Err(Error::at(
            &second.tag,
            "a JFLAP file holds one automaton, and this is a second",
        ));
    }

    let marks = ["mark it as initial in JFLAP", "mark some as final in JFLAP"];
    let (mut drawing, mut ids) = (Drawing { marks, ..Drawing::default() }, HashMap::new());
    for state in document.children(body, "state").chain(document.children(body, "block")) {
        let has = |name| document.children(state, name).any(|mark| mark.text.trim() != "false");
        let id =
            state.attribute("id").ok_or_else(|| Error::at(&state.tag, "this state has no `id`"))?;
        if ids.insert(id, drawing.states.len()).is_some() {
            return Err(Error::at(&state.tag, format!("two states have the id {}", quote(id))));
        }
        let number = |name| document.children(state, name).next()?.text.trim().parse().ok();
        let position = number("x").zip(number("y")).map(|(x, y)| Point::new(x, y));
        drawing.positions.extend(position.map(|point| (drawing.states.len(), point)));
        let name = state.attribute("name").filter(|name| !name.is_empty());
        drawing.states.push(State {
            name: name.map_or_else(|| format!("q{id}"), str::to_owned),
            id: Some(id.to_owned()),
            start: has("initial"),
            accepting: has("final"),
        });
    }
    for transition in document.children(body, "transition") {
        let end = |name| {
            let missing =
                || Error::at(&transition.tag, format!("this transition has no `<{name}>`"));
            let Element { text, span, .. } =
                only(&document, transition, name)?.ok_or_else(missing)?;
            let unknown = || Error::at(span, format!("no state has the id {}", quote(text.trim())));
            ids.get(text.trim()).copied().ok_or_else(unknown)
        };
        drawing.add_arrow(end("from")?, label(&document, transition)?, end("to")?)?;
    }
    Ok(drawing)
}

/// What a file holds, of the things that are read.
enum FileKind {
    Automaton,
    Grammar,
    Regex,
}

fn kind(document: &Document<'_>) -> Result<FileKind> {
    let root = document.root();
    if root.name != "structure" {
        let message = format!("this is not a JFLAP file: its root element is {}", quote(root.name));
        return Err(Error::at(&root.tag, message).help("JFLAP's root element is `structure`"));
    }
    let Some(Element { text, span, .. }) = only(document, root, "type")? else {
        return match root.attribute("type") {
            None => Ok(FileKind::Automaton),
            Some(_) => Err(Error::at(&root.tag, "this is the format of JFLAP 8")
                .help("draw the automaton in JFLAP 4 to 7")),
        };
    };
    Err(match &*text.trim().to_ascii_lowercase() {
        "fa" | "fsa" | "dfa" | "nfa" => return Ok(FileKind::Automaton),
        "grammar" => return Ok(FileKind::Grammar),
        "re" => return Ok(FileKind::Regex),
        "pda" => OtherMachine::Pushdown.error(span),
        "turing" | "turingbb" => OtherMachine::Turing.error(span),
        "mealy" => OtherMachine::Mealy.error(span),
        "moore" => OtherMachine::Moore.error(span),
        _ => Error::at(span, format!("this is of type {}, not a finite automaton", quote(text))),
    })
}

fn label(document: &Document<'_>, transition: &Element<'_>) -> Result<Caption> {
    let signs = [
        ("pop", OtherMachine::Pushdown),
        ("move", OtherMachine::Turing),
        ("transout", OtherMachine::Mealy),
    ];
    for (name, kind) in signs {
        if let Some(sign) = document.children(transition, name).next() {
            return Err(kind.error(&sign.tag));
        }
    }
    Ok(match only(document, transition, "read")? {
        None => Caption::new("", transition.tag.clone()),
        Some(read) => Caption::new(typed_text(read), read.span.clone()),
    })
}

/// The text of a field. It is typed on one line, so a line break around it comes from a formatter.
fn typed_text<'e>(element: &'e Element<'_>) -> &'e str {
    let text = &element.text;
    if text.contains('\n') && text.len() > 1 { text.trim() } else { text }
}

fn only<'d, 'a>(
    document: &'d Document<'a>,
    parent: &'d Element<'a>,
    name: &'d str,
) -> Result<Option<&'d Element<'a>>> {
    let mut children = document.children(parent, name);
    match (children.next(), children.next()) {
        (_, Some(second)) => Err(Error::at(&second.tag, format!("`<{name}>` is given twice"))),
        (first, None) => Ok(first),
    }
}
