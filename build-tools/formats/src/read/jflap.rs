//! JFLAP's `.jff` files, versions 4 to 7.

use std::collections::HashMap;

use super::drawing::{Caption, Drawing, Foreign, State};
use super::xml::{Document, Element};
use crate::diagram::Point;
use crate::error::quote;
use crate::{Error, Result};

pub(super) fn read(text: &str) -> Result<Drawing> {
    let document = Document::parse(text)?;
    check_type(&document)?;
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

fn check_type(document: &Document<'_>) -> Result<()> {
    let root = document.root();
    if root.name != "structure" {
        let message = format!("this is not a JFLAP file: it has {} for a root", quote(root.name));
        return Err(Error::at(&root.tag, message).help("JFLAP's root element is `structure`"));
    }
    let Some(Element { text, span, .. }) = only(document, root, "type")? else {
        return match root.attribute("type") {
            None => Ok(()),
            Some(_) => Err(Error::at(&root.tag, "this is the format of JFLAP 8")
                .help("draw the automaton in JFLAP 4 to 7")),
        };
    };
    let other = |what: &str| {
        Error::at(span, format!("this is {what}, not a finite automaton"))
            .help("convert it to a finite automaton in JFLAP, and save that")
    };
    Err(match &*text.trim().to_ascii_lowercase() {
        "fa" | "fsa" | "dfa" | "nfa" => return Ok(()),
        "pda" => Foreign::Pushdown.error(span),
        "turing" | "turingbb" => Foreign::Turing.error(span),
        "mealy" => Foreign::Mealy.error(span),
        "moore" => Foreign::Moore.error(span),
        "grammar" => other("a grammar"),
        "re" => other("a regular expression"),
        _ => Error::at(span, format!("this is of type {}, not a finite automaton", quote(text))),
    })
}

fn label(document: &Document<'_>, transition: &Element<'_>) -> Result<Caption> {
    let signs =
        [("pop", Foreign::Pushdown), ("move", Foreign::Turing), ("transout", Foreign::Mealy)];
    for (name, kind) in signs {
        if let Some(sign) = document.children(transition, name).next() {
            return Err(kind.error(&sign.tag));
        }
    }
    Ok(match only(document, transition, "read")? {
        None => Caption::new("", transition.tag.clone()),
        // A label is typed on one line, so a line break around it comes from a formatter.
        Some(read) if read.text.contains('\n') && read.text.len() > 1 => {
            Caption::new(read.text.trim(), read.span.clone())
        }
        Some(read) => Caption::new(&read.text, read.span.clone()),
    })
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
