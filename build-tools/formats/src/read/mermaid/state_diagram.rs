//! The syntax of state diagrams: `[*] --> p` and `p --> q : a`.

use super::chart::{Chart, ChartShape};
use super::scanner::Scanner;
use super::text::{entity_length, shown};
use crate::read::drawing::Caption;
use crate::read::split;
use crate::{Error, Result};

pub(super) fn parse(scanner: &mut Scanner<'_>, chart: &mut Chart) -> Result<()> {
    chart.is_state_diagram = true;
    loop {
        scanner.skip_blank();
        if scanner.rest().is_empty() {
            return Ok(());
        } else if scanner.eat_keyword("note") {
            note(scanner)?;
        } else if scanner.eat_keyword("state") {
            declaration(scanner, chart)?;
        } else if scanner.eat_keyword("hide") || scanner.eat_keyword("scale") {
            scanner.take_line();
        } else if !chart.read_styling(scanner) {
            transition(scanner, chart)?;
        }
    }
}

/// A note has its text on the same line, or else goes on to `end note`.
fn note(scanner: &mut Scanner<'_>) -> Result<()> {
    let (line, span) = scanner.take_line();
    if !line.contains([':', '"']) && scanner.until("end note").is_none() {
        return Err(Error::at(&span, "this note is never closed with `end note`"));
    }
    Ok(())
}

/// Reads what follows `state`: an id, or `"text" as id`.
fn declaration(scanner: &mut Scanner<'_>, chart: &mut Chart) -> Result<()> {
    scanner.skip_spaces();
    let mut text = None;
    if scanner.eat("\"") {
        text = scanner.until("\"").map(|(text, _)| shown(text));
        scanner.skip_spaces();
        if text.is_none() || !scanner.eat("as") {
            return Err(scanner.expected("`state \"text\" as id`"));
        }
        scanner.skip_spaces();
    }
    let at = state(scanner, chart, ChartShape::Entry)?;
    chart.nodes[at].text = text.or(chart.nodes[at].text.take());
    let (rest, span) = scanner.take_while(|c| !"\n;:%".contains(c));
    if rest.contains('{') || scanner.rest().trim_start().starts_with('{') {
        return Err(Error::at(
            &chart.nodes[at].span,
            "a finite automaton has no states inside a state",
        )
        .help("draw the inner states beside the others"));
    }
    match rest.trim() {
        "" | "<<choice>>" | "[[choice]]" => {}
        "<<fork>>" | "<<join>>" | "[[fork]]" | "[[join]]" => {
            return Err(Error::at(&span, "a finite automaton has no concurrent states")
                .help("for a choice between states, draw an arrow to each"));
        }
        _ => return Err(Error::at(&span, "expected the end of the line")),
    }
    if scanner.eat(":") {
        scanner.take_line();
    }
    Ok(())
}

/// Reads `p --> q : a`, `p : text` or `p`.
fn transition(scanner: &mut Scanner<'_>, chart: &mut Chart) -> Result<()> {
    let from = state(scanner, chart, ChartShape::Entry)?;
    let arrow = scanner.position()..scanner.position() + 3;
    if scanner.eat("-->") {
        scanner.skip_spaces();
        let to = state(scanner, chart, ChartShape::Exit)?;
        let label = description(scanner).unwrap_or(Caption { text: None, span: arrow });
        chart.add_edge(from, label, to, true)?;
    } else if let Some(text) = description(scanner) {
        chart.nodes[from].text.get_or_insert_with(|| text.as_str().to_owned());
    }
    if !scanner.at_statement_end() {
        return Err(scanner.expected("`-->`, `:` or the end of the line"));
    }
    Ok(())
}

/// Reads an id, or `[*]`, which is a node of the shape `dummy`.
fn state(scanner: &mut Scanner<'_>, chart: &mut Chart, dummy: ChartShape) -> Result<usize> {
    let start = scanner.position();
    let at = if scanner.eat("[*]") {
        let at = chart
            .node(if dummy == ChartShape::Entry { "[*] in" } else { "[*] out" }, start..start + 3);
        chart.nodes[at].shape = dummy;
        at
    } else {
        match scanner.take_id() {
            ("", _) => return Err(scanner.expected("a state")),
            (id, span) => chart.node(id, span),
        }
    };
    chart.read_class(scanner, at);
    scanner.skip_spaces();
    Ok(at)
}

/// The text after a colon. As in Mermaid, a `;` ends it unless it closes an entity code.
fn description(scanner: &mut Scanner<'_>) -> Option<Caption> {
    if !scanner.eat(":") {
        return None;
    }
    scanner.skip_spaces();
    let (rest, mut length) = (scanner.rest(), 0);
    while let Some(c) = rest[length..].chars().next().filter(|&c| c != '\n') {
        let after = &rest[length..];
        // Mermaid would make a state of the `b` in `a;b`, which nobody means.
        let ends_statement = || {
            let next = after[1..].split([';', '\n']).next().unwrap_or_default();
            length > 0 && (next.trim().is_empty() || next.contains("-->"))
        };
        if c == ';' && ends_statement() || after.starts_with(" %%") {
            break;
        }
        length += entity_length(after).unwrap_or(c.len_utf8());
    }
    let (text, span) = scanner.take(rest[..length].trim_end().len());
    // People put quotes around a whole label, as they must in a flowchart. That does not make the
    // label a single word.
    let bare = split::inside(text, &[('"', '"')]);
    let bare = bare.filter(|bare| !bare.contains('"') && !bare.trim().is_empty());
    (!text.is_empty()).then(|| Caption::new(&shown(bare.unwrap_or(text)), span))
}
