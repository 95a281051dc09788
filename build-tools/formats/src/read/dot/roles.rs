//! Which nodes are states. DOT has no arrow from nowhere, so people draw one from a dummy node.

use super::attributes::DotShape;
use super::parse::{DotEdge, DotGraph, DotNode};
use super::{legend, shown};
use crate::read::drawing::is_word;
use crate::read::label::names_epsilon;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum DotRole {
    State,
    /// Its arrows lead to start states.
    Entry,
    /// Its arrows come from accepting states.
    Exit,
    /// Some other text with an arrow to a state.
    Text,
    /// Text that has only its id to show, with an arrow from a state.
    Target,
    /// A title, a note or a legend.
    Remark,
}

const ENTRY_WORDS: [&str; 13] = [
    "start",
    "init",
    "initial",
    "begin",
    "entry",
    "in",
    "inicio",
    "início",
    "inicial",
    "début",
    "inizio",
    "anfang",
    "start state",
];
const EXIT_WORDS: [&str; 7] = ["accept", "accepting", "final", "end", "exit", "out", "stop"];

/// What people call a node that is not meant to be read, less any number.
const DUMMY_NAMES: &str = "blank d dummy e empty f fake fin ghost hidden i invis invisible n nil \
                           none nothing nowhere null o phantom q qf qi s secret void x";

/// What the edges at a node are like.
#[derive(Clone, Copy, Default)]
struct DotNodeEdges {
    is_entered: bool,
    is_left: bool,
    /// Whether any has a label that is more than a word for a start.
    reads: bool,
    has_arrowhead: bool,
}

pub(super) fn assign(graph: &DotGraph) -> Vec<DotRole> {
    let mut incident = vec![DotNodeEdges::default(); graph.nodes.len()];
    for DotEdge { from, to, attributes, .. } in &graph.edges {
        let label = attributes.edge_label().map_or("", |label| label.as_str().trim());
        let is_blank = label.is_empty();
        // `start` or `ε` leaves a dummy as a caption, but a state as a symbol.
        let source = &graph.nodes[*from];
        let is_caption = is_hidden(source) && is_word(label, &ENTRY_WORDS)
            || is_unseen(source) && !source.attributes.may_start() && names_epsilon(label);
        incident[*from].is_left = true;
        incident[*from].reads |= !is_blank && !is_caption;
        incident[*to].is_entered = true;
        incident[*to].reads |= !is_blank;
        for end in [*from, *to] {
            incident[end].has_arrowhead |= attributes.has_arrowhead();
        }
    }
    // If real states look like dummies too, as with `node [shape=plaintext]`, appearance is weak
    // evidence.
    let is_busy = |(node, incident): (&DotNode, &DotNodeEdges)| incident.reads && is_hidden(node);
    let states_are_hidden = graph.nodes.iter().zip(&incident).any(is_busy);
    let nodes = graph.nodes.iter().zip(&incident);
    let role = |((node, &incident), is_legend)| {
        if is_legend { DotRole::Remark } else { role(node, incident, states_are_hidden) }
    };
    let mut roles: Vec<_> = nodes.clone().zip(legend::members(graph)).map(role).collect();

    // If nothing else marks a start, one node that only has unlabelled arrows to others does.
    let has_start = roles.iter().any(|role| matches!(role, DotRole::Entry | DotRole::Text))
        || graph.nodes.iter().any(|node| node.attributes.may_start());
    let root = graph.attributes.get("root").map(|root| &root.text);
    let is_source = |(node, incident): (&DotNode, &DotNodeEdges)| {
        incident.is_left
            && !incident.is_entered
            && !incident.reads
            && !node.attributes.accepts()
            && root != Some(&node.id)
    };
    let sources =
        nodes.map(is_source).zip(&mut roles).filter(|(is, role)| *is && **role == DotRole::State);
    if let [(_, role)] = &mut sources.collect::<Vec<_>>()[..]
        && !has_start
    {
        **role = DotRole::Entry;
    }
    roles
}

fn role(node: &DotNode, incident: DotNodeEdges, states_are_hidden: bool) -> DotRole {
    let (attributes, text) = (&node.attributes, shown(node));
    let is_hidden = is_hidden(node);
    let is_silent = is_unseen(node) || attributes.has_pale_text;
    // Without a label a node shows its id, which may be a remark or be there by oversight.
    let shows_id = text == node.id && !text.contains(' ');
    let id_has = |words: &[&str]| {
        shows_id && words.iter().any(|word| text.to_ascii_lowercase().contains(word))
    };
    let is_aside = attributes.shape == DotShape::Note
        || (is_hidden || attributes.shape == DotShape::Angular) && !incident.has_arrowhead;
    match incident {
        _ if attributes.may_start() && !is_hidden || incident.reads => DotRole::State,
        // A dummy often inherits `shape=doublecircle`, and is hidden by its style.
        DotNodeEdges { is_entered: false, is_left: true, .. } if is_hidden && !is_aside => {
            let is_named =
                is_word(text, &ENTRY_WORDS) || id_has(&["_start", "start_", "_init", "init_"]);
            if is_silent || is_named { DotRole::Entry } else { DotRole::Text }
        }
        _ if attributes.accepts() || attributes.may_start() => DotRole::State,
        _ if is_aside => DotRole::Remark,
        DotNodeEdges { is_entered: false, is_left: true, .. } => {
            let is_named = is_word(text, &ENTRY_WORDS) || is_word(&node.id, &ENTRY_WORDS);
            if is_named || text.is_empty() { DotRole::Entry } else { DotRole::State }
        }
        DotNodeEdges { is_entered: true, is_left: false, .. }
            if is_hidden && !states_are_hidden =>
        {
            if is_silent || is_word(text, &EXIT_WORDS) || id_has(&["_final", "final_"]) {
                DotRole::Exit
            } else if shows_id {
                DotRole::Target
            } else {
                DotRole::Remark
            }
        }
        _ => DotRole::State,
    }
}

/// Whether its text is a name such as `dummy1`, which says nothing to a reader.
pub(super) fn has_dummy_name(node: &DotNode) -> bool {
    let name = shown(node).to_ascii_lowercase();
    let first = name.split(|c: char| !c.is_alphabetic()).find(|word| !word.is_empty());
    !name.contains(' ')
        && first.is_none_or(|first| DUMMY_NAMES.split(' ').any(|dummy| dummy == first))
}

/// Whether its text is about accepting, so that its arrow does not mark a start.
pub(super) fn speaks_of_accepting(node: &DotNode) -> bool {
    let has = |words| shown(node).split(' ').any(|word| is_word(word, words));
    has(&EXIT_WORDS) && !has(&ENTRY_WORDS)
}

/// Whether it has no outline to speak of.
fn is_hidden(DotNode { attributes, .. }: &DotNode) -> bool {
    matches!(attributes.shape, DotShape::Point | DotShape::Bare)
        || attributes.is_invisible
        || attributes.peripheries == Some(0)
        || attributes.faint.contains(&true)
}

/// Whether it shows neither an outline nor text.
fn is_unseen(node: &DotNode) -> bool {
    node.attributes.is_invisible
        || node.attributes.shape == DotShape::Point
        || is_hidden(node) && shown(node).is_empty()
}
