//! Recognising formats that arden does not read. Naming the format is more useful than a syntax
//! error.

use super::dot;
use crate::Error;

const WRITE: &str = "write its transitions as a table, with the header `from, symbol, to`";

/// The refusal of `text`, if it is in a known format that is not read.
#[doc(hidden)]
pub fn unsupported(text: &str) -> Option<Error> {
    // `.dfa` syntax may have anything in its comments and strings.
    let keywords = ["pub", "dfa", "nfa", "grammar", "lang", "let", "assert", "use"];
    if keywords.contains(&dot::first_word(text)) {
        return None;
    }
    let has_line = |start: &str| text.lines().any(|line| line.trim_start().starts_with(start));
    let is_xml = text.trim_start().starts_with('<');
    let has_tag = |tag: &str| is_xml && text.contains(tag);
    let (what, help) = if has_line(r"\begin{tikzpicture}") || has_line(r"\node[state") {
        ("a TikZ picture", WRITE)
    } else if has_line("@startuml") {
        let help = "Mermaid's state diagrams are much the same: put `stateDiagram-v2` in place of \
            `@startuml`, remove `@enduml`, and write each arrow as `-->`";
        ("a PlantUML diagram", help)
    } else if has_tag("<scxml") {
        ("an SCXML statechart", WRITE)
    } else if has_tag("<mxfile") || has_tag("<mxGraphModel") {
        ("a draw.io diagram", WRITE)
    } else if has_tag("<graphml") {
        ("a GraphML graph", WRITE)
    } else if has_tag("<svg") {
        ("an SVG picture", "give the file that it was drawn from")
    } else if has_line("HOA:") {
        ("an ω-automaton in the HOA format", "only automata on finite words are read")
    } else if is_att(text) {
        let help = "put the header `from, to, symbol` above the transitions, with commas in each, \
            and name the start and the accepting states";
        ("an automaton in the AT&T text format of OpenFst", help)
    } else {
        return None;
    };
    Some(Error::new(format!("this is {what}, which arden does not read")).help(help))
}

/// Whether the lines are `from to symbol [output] [weight]`, or `state [weight]` for a final state.
fn is_att(text: &str) -> bool {
    let is_arc = |line: &str| {
        let fields: Vec<_> = line.split_whitespace().take(6).collect();
        let is_state = |at: usize| fields[at].parse::<u32>().is_ok();
        match fields.len() {
            1 | 2 if is_state(0) && fields.iter().all(|f| f.parse::<f64>().is_ok()) => Some(false),
            3..=5 if is_state(0) && is_state(1) => Some(true),
            _ => None,
        }
    };
    let lines = text.lines().filter(|line| !line.trim().is_empty());
    let arcs: Option<Vec<_>> = lines.map(is_arc).collect();
    arcs.is_some_and(|arcs| arcs.first() == Some(&true) && arcs.contains(&false))
}
