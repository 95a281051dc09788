//! Graphviz's DOT, read as the automaton that its picture shows.

mod attributes;
mod generators;
mod legend;
mod lex;
mod parse;
mod roles;

use std::collections::{HashMap, HashSet};

use attributes::Direction;
use parse::{DotEdge, DotGraph, DotNode};
use roles::DotRole;

use super::Labels;
use super::drawing::{Caption, Drawing, State};
use crate::error::quote;
use crate::{Error, Result};

/// The first word outside comments.
pub(super) fn first_word(text: &str) -> &str {
    lex::Lexer::new(text).next().map_or("", |token| token.text)
}

/// Whether the graph has an accepting state, or a start state and labels. A file that does not
/// parse is judged by its keywords.
pub(super) fn is_automaton(text: &str) -> bool {
    match read(text) {
        Err(_) => {
            ["doublecircle", "peripheries", "is_final"].iter().any(|mark| text.contains(mark))
        }
        Ok(Drawing { states, arrows, .. }) => {
            let is_labelled =
                !arrows.is_empty() && arrows.iter().all(|arrow| arrow.label.text.is_some());
            states.iter().any(|state| state.accepting || state.start && is_labelled)
        }
    }
}

pub(super) fn read(text: &str) -> Result<Drawing> {
    let mut graph = parse::parse(text)?;
    if graph.is_strict {
        check_strict(&graph.edges)?;
    }
    // Invisible edges only steer the layout.
    graph.edges.retain(|edge| !edge.attributes.is_invisible);
    for edge in graph.edges.iter_mut().filter(|edge| edge.attributes.direction() == Direction::Back)
    {
        (edge.from, edge.to) = (edge.to, edge.from);
    }
    generators::remove_entry_points(&mut graph);
    let roles = roles::assign(&graph);
    let labels = graph.attributes.get("arden_labels");
    let mut drawing = Drawing {
        has_lists: true,
        may_pad_labels: true,
        label_doubt: generators::refusal(&graph),
        labels: labels.map(|name| Labels::declared(&name.text, &name.span)).transpose()?,
        events: graph
            .attributes
            .get("arden_events")
            .map(|list| list.caption())
            .into_iter()
            .collect(),
        marks: [
            "draw an arrow to it from a node with `shape=point`",
            "give them `shape=doublecircle`",
        ],
        ..Drawing::default()
    };
    let ids = add_states(&mut drawing, &graph, &roles);

    for edge in &graph.edges {
        if let (Some(from), Some(to)) = (ids[edge.from], ids[edge.to]) {
            add_arrows(&mut drawing, from, edge, to)?;
        }
    }
    mark_starts(&mut drawing, &graph, &roles, &ids);
    mark_accepting(&mut drawing, &graph, &roles, &ids);
    Ok(drawing)
}

fn mark_starts(drawing: &mut Drawing, graph: &DotGraph, roles: &[DotRole], ids: &[Option<usize>]) {
    let arrows_from = |role| {
        let edges = graph.edges.iter().filter(move |edge| roles[edge.from] == role);
        edges.filter_map(|edge| Some((&graph.nodes[edge.from], ids[edge.to]?)))
    };
    arrows_from(DotRole::Entry).for_each(|(_, to)| drawing.states[to].start = true);
    let has_start = |drawing: &Drawing| drawing.states.iter().any(|state| state.start);
    // A root is the centre of a radial layout, and so the start only if nothing else is.
    if !has_start(drawing) {
        let value = |key| graph.attributes.get(key).map(|value| value.text.as_str());
        let root = value("root").filter(|_| !matches!(value("layout"), Some("twopi" | "circo")));
        for (node, id) in graph.nodes.iter().zip(ids).filter_map(|(node, id)| Some((node, (*id)?)))
        {
            drawing.states[id].start = node.attributes.is_root || root == Some(&node.id);
        }
    }
    // Text with an arrow marks the start if nothing else does. Otherwise it may be a remark.
    let texts: Vec<_> = arrows_from(DotRole::Text).collect();
    let (is_marked, is_alone) = (has_start(drawing), texts.len() == 1);
    let unsure = texts.iter().find(|&&(node, to)| {
        let is_dummy = !is_marked && (is_alone || roles::has_dummy_name(node));
        !drawing.states[to].start && (!is_dummy || roles::speaks_of_accepting(node))
    });
    drawing.start_doubt = unsure.map(|(node, _)| doubt(node, "a start"));
    texts.iter().for_each(|&(_, to)| drawing.states[to].start = true);
}

fn mark_accepting(
    drawing: &mut Drawing,
    graph: &DotGraph,
    roles: &[DotRole],
    ids: &[Option<usize>],
) {
    let arrows_to = |role| {
        let edges = graph.edges.iter().filter(move |edge| roles[edge.to] == role);
        edges.filter_map(|edge| Some((&graph.nodes[edge.to], ids[edge.from]?)))
    };
    arrows_to(DotRole::Exit).for_each(|(_, from)| drawing.states[from].accepting = true);
    let is_marked = drawing.states.iter().any(|state| state.accepting);
    let unsure = arrows_to(DotRole::Target).find(|&(node, from)| {
        !drawing.states[from].accepting && (is_marked || !roles::has_dummy_name(node))
    });
    drawing.accept_doubt = unsure.map(|(node, _)| doubt(node, "an accepting state"));
    arrows_to(DotRole::Target).for_each(|(_, from)| drawing.states[from].accepting = true);
}

/// The error for text whose arrow may or may not mark a state as `what`.
fn doubt(node: &DotNode, what: &str) -> Error {
    Error::at(&node.span, format!("{} may mark {what}, or be a remark", quote(&node.id)))
        .help("or give a marker `shape=point`, and a remark `shape=note`")
}

/// Adds the nodes that are states, and returns the id of each.
fn add_states(drawing: &mut Drawing, graph: &DotGraph, roles: &[DotRole]) -> Vec<Option<usize>> {
    let states = || graph.nodes.iter().zip(roles).filter(|(_, role)| **role == DotRole::State);
    let is_name =
        |text: &str| !text.is_empty() && text.len() <= 100 && !text.contains(['\n', '\r', '\\']);
    // The labels name the states, if they tell them apart.
    let mut seen = HashSet::new();
    let are_names = states().all(|(node, _)| is_name(shown(node)) && seen.insert(shown(node)));
    let add = |(node, &role): (&DotNode, &DotRole)| {
        (role == DotRole::State).then(|| {
            drawing.states.push(State {
                name: if are_names { shown(node).to_owned() } else { node.id.clone() },
                id: Some(node.id.clone()),
                start: node.attributes.is_start,
                accepting: node.attributes.accepts(),
            });
            drawing.spans.push(node.span.clone());
            drawing.states.len() - 1
        })
    };
    graph.nodes.iter().zip(roles).map(add).collect()
}

/// The text in a node.
fn shown(node: &DotNode) -> &str {
    node.attributes.label.as_ref().map_or(node.id.as_str(), Caption::as_str).trim()
}

fn add_arrows(drawing: &mut Drawing, from: usize, edge: &DotEdge, to: usize) -> Result<()> {
    let missing = Caption { text: None, span: edge.span.clone() };
    let label = edge.attributes.edge_label().cloned().unwrap_or(missing);
    match edge.attributes.direction() {
        Direction::None if label.text.is_none() => return Ok(()),
        Direction::None => {
            return Err(
                Error::at(&edge.span, "this edge has no direction").help("give it an arrowhead")
            );
        }
        Direction::Both => drawing.add_arrow(to, label.clone(), from)?,
        Direction::Forward | Direction::Back => {}
    }
    drawing.add_arrow(from, label, to)
}

/// A strict graph shows only the last of two edges that join the same nodes.
fn check_strict(edges: &[DotEdge]) -> Result<()> {
    let mut labels = HashMap::new();
    for edge in edges {
        let label = edge.attributes.edge_label().map(|label| &label.text);
        if *labels.entry((edge.from, edge.to)).or_insert(label) != label {
            let message =
                "in a `strict` graph this edge hides an earlier edge, which may also be intended";
            return Err(Error::at(&edge.span, message).help("remove `strict`, or one of the edges"));
        }
    }
    Ok(())
}
