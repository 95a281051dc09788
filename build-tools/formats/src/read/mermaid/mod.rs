//! Mermaid's state diagrams and flowcharts, by themselves or in a Markdown document.
//!
//! Each syntax gives a [`Chart`], and [`roles`] then tells its states from the dummy nodes that
//! mark them. The syntax is read here, since the crates for Mermaid render it and keep no places.

mod blocks;
mod chart;
mod flowchart;
mod roles;
mod scanner;
mod sigma;
mod state_diagram;
mod text;

use arden_automata::{Hint, HintValue, Setting};
use blocks::CodeBlock;
use chart::Chart;
use scanner::Scanner;

use super::drawing::Drawing;
use super::{Options, table};
use crate::error::quote;
use crate::{Error, Result, names};

/// Whether `text` is a diagram that may be an automaton, or a document with one.
pub(super) fn is_mermaid(text: &str) -> bool {
    let blocks = blocks::fenced(text);
    if blocks.is_empty() {
        return DiagramKind::of(&mut Scanner::new(text, 0)).is_ok();
    }
    // A chart of something else does not hide a table.
    blocks.iter().any(looks_like_automaton) || !table::is_table(text)
}

/// Whether `text` is Markdown with diagrams in it, and not a diagram by itself.
pub(super) fn is_document(text: &str) -> bool {
    !blocks::fenced(text).is_empty()
}

/// Whether any diagram in `text` has an accepting state, or a start and labels.
pub(super) fn is_automaton(text: &str) -> bool {
    blocks::all(text).iter().any(looks_like_automaton)
}

/// Whether a diagram seems to be an automaton. If it does not parse, it is judged by its markers
/// alone. So is a diagram with very many `&`, which multiply edges and would be too slow to parse
/// just for this.
fn looks_like_automaton(block: &CodeBlock) -> bool {
    let has_marks = || ["(((", "[*]"].iter().any(|mark| block.text.contains(mark));
    if block.text.matches('&').count() > 100 {
        return has_marks();
    }
    match read_block(block) {
        Err(_) => has_marks(),
        Ok(Drawing { states, arrows, .. }) => {
            arrows.iter().any(|arrow| arrow.label.text.is_some())
                && states.iter().any(|state| state.start)
                || states.iter().any(|state| state.accepting)
        }
    }
}

pub(super) fn read(text: &str, options: &Options) -> Result<Drawing> {
    let all = blocks::all(text);
    let mut blocks: Vec<_> =
        all.iter().filter(|block| all.len() == 1 || looks_like_automaton(block)).collect();
    if blocks.is_empty() {
        blocks.extend(&all);
    }
    if let [only] = blocks[..] {
        return read_block(only);
    }
    let titles: Vec<_> = blocks.iter().map(|block| names::item(&block.heading)).collect();
    let names = names::distinct(titles.iter().map(String::as_str), |name| name.replace('_', ""));
    if let Some(at) = names.iter().position(|name| options.item.as_ref() == Some(name)) {
        return read_block(blocks[at]);
    }
    let value = |(name, block): (String, &&CodeBlock)| HintValue {
        name,
        meaning: Some(format!("the diagram below line {}", block.line)),
    };
    let values = names.into_iter().zip(&blocks).take(50).map(value).collect();
    let hint = Hint { values, ..Hint::new(Setting::Name, "choose one") };
    Err(Error::new(format!("the document has {} diagrams", blocks.len())).hint(hint))
}

fn read_block(block: &CodeBlock) -> Result<Drawing> {
    let mut scanner = Scanner::new(&block.text, block.offset);
    let mut chart = Chart::default();
    match DiagramKind::of(&mut scanner)? {
        DiagramKind::Flowchart => flowchart::parse(&mut scanner, &mut chart)?,
        DiagramKind::StateDiagram => state_diagram::parse(&mut scanner, &mut chart)?,
    }
    chart.into_drawing(&scanner.comments)
}

enum DiagramKind {
    Flowchart,
    StateDiagram,
}

impl DiagramKind {
    /// Reads the front matter and the first line.
    fn of(scanner: &mut Scanner<'_>) -> Result<Self> {
        scanner.skip_blank();
        if scanner.eat("---") {
            scanner.until("\n---");
            scanner.skip_blank();
        }
        let (word, span) = scanner.take_while(|c| c.is_alphanumeric() || c == '-');
        let kind = match word {
            "stateDiagram" | "stateDiagram-v2" => return Ok(Self::StateDiagram),
            "graph" | "flowchart" | "flowchart-elk" => Self::Flowchart,
            _ if word.ends_with("Diagram") => {
                let message = format!("this is a Mermaid {}, not an automaton", quote(word));
                return Err(
                    Error::at(&span, message).help("draw a `stateDiagram` or a `flowchart`")
                );
            }
            _ => return Err(Error::at(&span, "expected `stateDiagram-v2` or `flowchart`")),
        };
        scanner.skip_spaces();
        let _ = ["TB", "TD", "BT", "RL", "LR"].iter().any(|direction| scanner.eat(direction));
        // `graph LR {` is DOT, and `graph, a, b` is the header of a table.
        let ends = scanner.at_statement_end();
        scanner.skip_blank();
        if !ends || scanner.rest().starts_with('{') {
            return Err(scanner.expected("a direction such as `LR`, and then a new line"));
        }
        Ok(kind)
    }
}
