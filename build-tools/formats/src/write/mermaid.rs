//! Mermaid. Its state diagrams have no double circle, so this is a flowchart.

use crate::Machine;
use crate::diagram::{Diagram, Edge};

pub(super) fn write(machine: &Machine) -> String {
    let (Diagram { nodes, edges }, legend) = machine.illustrate();
    let mut text = String::from("flowchart LR\n");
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
