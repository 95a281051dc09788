//! Mermaid. Its state diagrams have no double circle, so this is a flowchart.

use crate::diagram::{Diagram, Edge};
use crate::{Error, Machine};

/// The defaults of Mermaid's `maxEdges` and `maxTextSize`, which a diagram cannot raise itself.
const MAX_EDGES: usize = 500;
const MAX_TEXT: usize = 50_000;

pub(super) fn write(machine: &Machine) -> String {
    // Events get their identifiers, which need no quotes in a list.
    let machine = Machine { events: machine.event_identifiers(), ..machine.clone() };
    let (Diagram { nodes, edges }, legend) = machine.diagram_with_legend();
    let mut text = String::from("flowchart LR\n");
    if !machine.events.is_empty() {
        text += &format!("    %% arden_events={}\n", machine.event_declarations());
    }
    // Nodes go by number, since a name such as `end` would break the chart.
    for (at, node) in nodes.iter().enumerate() {
        let (open, close) = if node.accepting { ("(((", ")))") } else { ("((", "))") };
        text += &format!("    s{at}{open}{}{close}\n", string(&node.name));
    }
    for at in (0..nodes.len()).filter(|&at| nodes[at].start) {
        text += &format!("    i{at}[\" \"] --> s{at}\n    style i{at} fill:none,stroke:none\n");
    }
    for Edge { from, to, label, .. } in &edges {
        text += &format!("    s{from} -->|{}| s{to}\n", string(label));
    }
    if let Some(legend) = legend {
        text +=
            &format!("    legend[{}]\n    style legend fill:none,stroke:none\n", string(&legend));
    }
    text
}

/// Why Mermaid would refuse the chart `text`, which [`write`] gave.
pub(super) fn warning(text: &str) -> Option<Error> {
    // No label has a bare `>`.
    let (edges, length) = (text.matches(" -->").count(), text.encode_utf16().count());
    let (count, what, limit, setting) = if edges > MAX_EDGES {
        (edges, "edges", MAX_EDGES, "maxEdges")
    } else if length > MAX_TEXT {
        (length, "characters", MAX_TEXT, "maxTextSize")
    } else {
        return None;
    };
    let message = format!("the chart has {count} {what}, and Mermaid refuses more than {limit}");
    Some(Error::new(message).help(format!(
        "minimise the automaton, write it as SVG or DOT, or raise `{setting}` in Mermaid's \
         configuration"
    )))
}

/// Mermaid reads HTML, Markdown and directives even in quotes, so signs become its entity codes.
fn string(text: &str) -> String {
    let mut string = String::from('"');
    let mut previous = ' ';
    for c in text.chars() {
        match c {
            '-' | '_' if previous.is_alphanumeric() => string.push(c),
            ',' | ' ' | '\'' => string.push(c),
            _ if c.is_control() => string.push(char::REPLACEMENT_CHARACTER),
            _ if c.is_ascii_punctuation() => string += &format!("#{};", u32::from(c)),
            _ => string.push(c),
        }
        previous = c;
    }
    string + if text.is_empty() { " \"" } else { "\"" }
}
