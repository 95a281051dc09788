//! Graphviz's DOT.

use crate::Machine;

/// Graphviz refuses a much longer string, but joins any number with `+`.
const MAX_STRING: usize = 2_000;

pub(super) fn write(machine: &Machine) -> String {
    let (states, ids) = (machine.automaton.states(), machine.state_identifiers());
    // The identifiers of `.dfa` are DOT's too, but for its keywords.
    let is_keyword = |id: &str| {
        ["node", "edge", "graph", "digraph", "subgraph", "strict"]
            .iter()
            .any(|k| k.eq_ignore_ascii_case(id))
    };
    let id = |at: usize| if is_keyword(&ids[at]) { string(&ids[at]) } else { ids[at].clone() };

    // Events get their identifiers, which need no quotes in a list.
    let machine = Machine { events: machine.event_identifiers(), ..machine.clone() };
    let mut text = format!("digraph {} {{\n    rankdir=LR;\n", string(&machine.name));
    let arrows = machine.arrows();
    if !machine.events.is_empty() {
        text += &format!("    arden_events={};\n", string(&machine.event_declarations()));
    } else if arrows
        .iter()
        .flatten()
        .flat_map(|a| a.symbols.ranges())
        .any(|(low, high)| high - low > 2)
    {
        text += "    arden_labels=list;\n";
    }
    text += "    node [shape=circle];\n\n";

    for (at, state) in states.iter().enumerate() {
        let label = (state.name != ids[at]).then(|| format!("label={}", string(&state.name)));
        let shape = state.accepting.then(|| "shape=doublecircle".to_owned());
        text += &match label.into_iter().chain(shape).collect::<Vec<_>>().join(", ") {
            attributes if attributes.is_empty() => format!("    {};\n", id(at)),
            attributes => format!("    {} [{attributes}];\n", id(at)),
        };
    }
    // No identifier has a space in it.
    if !states.iter().any(|state| state.accepting) {
        text += "    \"accepts nothing\" [shape=doublecircle, style=invis];\n";
    }
    for at in (0..states.len()).filter(|&at| states[at].start) {
        let dummy = string(&format!("start {}", ids[at]));
        text += &format!(
            "    {dummy} [shape=none, label=\"\", width=0];\n    {dummy} -> {};\n",
            id(at)
        );
    }
    text.push('\n');
    for (from, arrows) in arrows.iter().enumerate() {
        for arrow in arrows {
            let label = string(&machine.caption_of(arrow, Machine::list));
            text += &format!("    {} -> {} [label={label}];\n", id(from), id(arrow.to));
        }
    }
    text + "}\n"
}

/// A string that Graphviz shows as `text`.
fn string(text: &str) -> String {
    let mut string = String::from('"');
    for (index, c) in text.chars().enumerate() {
        if index > 0 && index % MAX_STRING == 0 {
            string += "\" + \"";
        }
        match c {
            '"' | '\\' => string.extend(['\\', c]),
            '&' => string += "&amp;",
            _ if c.is_control() => string.push(char::REPLACEMENT_CHARACTER),
            _ => string.push(c),
        }
    }
    string + "\""
}
