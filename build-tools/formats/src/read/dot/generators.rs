//! Programs whose graphs look like ordinary automata, but whose labels are not symbols.

use super::attributes::DotShape;
use super::parse::{DotEdge, DotGraph};
use crate::Error;
use crate::read::drawing::Caption;
use crate::read::split;

/// Why the labels of `graph` cannot be taken as they stand, if such a program wrote it.
///
/// The error points at a label, which is returned with it.
pub(super) fn refusal(graph: &DotGraph) -> Option<(Caption, Error)> {
    let mut labels = graph.edges.iter().filter_map(|edge| edge.attributes.edge_label());
    let (label, message, help) = if is_ragel(graph) {
        // With `-p` a printable character is in quotes, and that is read rightly.
        let is_quoted = |item: &&str| item.starts_with('\'') && item.ends_with('\'');
        let is_plain = |text| text == "IN" || split::items(text, &[',']).iter().all(is_quoted);
        (
            labels.find(|label| !is_plain(label.as_str()))?,
            "this is Ragel's output, whose labels are character codes, `DEF` and actions",
            "or run `ragel -V -p`, and write each label that is left as characters in quotes",
        )
    } else if graph.name == "MONA_DFA" {
        // Other programs copy the graph's name, and have plain symbols.
        let is_plain = |text: &str| {
            text.chars().all(char::is_alphanumeric) && !text.contains('X') && text != "true"
        };
        (
            labels.find(|label| !is_plain(label.as_str()))?,
            "this is MONA's output, whose labels are conditions on variables, not symbols",
            "or choose a symbol for each assignment of the variables, and list those on the edges",
        )
    } else if is_spot(graph) {
        (
            labels.next()?,
            "this is Spot's output: its labels are Boolean formulas, and its words are infinite",
            "arden reads only automata that accept finite words",
        )
    } else {
        return None;
    };
    Some((label.clone(), Error::at(&label.span, message).help(help)))
}

/// Removes the arrows with which Ragel names a machine's entry points, since they read nothing.
pub(super) fn remove_entry_points(graph: &mut DotGraph) {
    if is_ragel(graph) {
        let is_entry: Vec<_> = graph.nodes.iter().map(|node| node.id.starts_with("en_")).collect();
        graph.edges.retain(|edge| !is_entry[edge.from]);
    }
}

/// The arrow from the node `id` to a state that has a number for its name.
fn arrow_from<'a>(graph: &'a DotGraph, id: &str) -> Option<&'a DotEdge> {
    let edge = graph.edges.iter().find(|edge| graph.nodes[edge.from].id == id)?;
    is_number(&graph.nodes[edge.to].id).then_some(edge)
}

fn is_number(id: &str) -> bool {
    id.parse::<u64>().is_ok()
}

fn is_ragel(graph: &DotGraph) -> bool {
    arrow_from(graph, "ENTRY").is_some_and(|edge| {
        graph.nodes[edge.from].attributes.shape == DotShape::Point
            && edge.attributes.edge_label().is_some_and(|label| label.as_str() == "IN")
    })
}

/// Spot starts from an invisible node `I`. People copy that, so something else must agree too.
fn is_spot(graph: &DotGraph) -> bool {
    let Some(start) = arrow_from(graph, "I").map(|edge| &graph.nodes[edge.from].attributes) else {
        return false;
    };
    let title = graph.attributes.get("label").map_or("", |title| &title.text);
    let names_acceptance = ["Büchi", "Buchi", "Inf(", "Fin(", "[all]"];
    let mut labels = graph.edges.iter().filter_map(|edge| edge.attributes.edge_label());
    let is_formula = |text: &str| text.len() > 1 && text.starts_with('!') || text.contains(" & ");
    let mut states = graph.nodes.iter().filter(|node| node.id != "I");
    start.is_invisible
        && (names_acceptance.iter().any(|name| title.contains(name))
            || labels.any(|label| is_formula(label.as_str()))
            || start.faint[2]
                && states.all(|node| is_number(&node.id) && node.attributes.label.is_some()))
}
