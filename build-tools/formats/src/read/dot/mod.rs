//! Graphviz's DOT, read as the automaton that its picture shows.

mod attributes;
mod lex;
mod parse;
mod roles;

use std::collections::{HashMap, HashSet};

use attributes::Direction;
use parse::{Edge, Graph, Node};
use roles::Role;

use super::Labels;
use super::drawing::{Caption, Drawing, State};
use crate::error::quote;
use crate::{Error, Result};

/// The first word outside comments.
pub(super) fn first_word(text: &str) -> &str {
    lex::Lexer::new(text).next().map_or("", |token| token.text)
}

/// Whether it has an accepting state, or a start and a label. A broken file may have had.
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
    for edge in graph.edges.iter_mut().filter(|edge| edge.attributes.direction == Direction::Back) {
        (edge.from, edge.to) = (edge.to, edge.from);
    }
    let roles = roles::assign(&graph);
    let mut drawing = Drawing {
        has_lists: true,
        labels: declared_labels(&graph)?,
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

    let (mut is_sure, mut unsure) = (drawing.states.iter().any(|state| state.start), Vec::new());
    for edge in &graph.edges {
        match (roles[edge.from], ids[edge.from], ids[edge.to], roles[edge.to]) {
            (_, Some(from), Some(to), _) => add_arrows(&mut drawing, from, edge, to)?,
            (Role::Entry | Role::Text, _, Some(to), _) => {
                drawing.states[to].start = true;
                is_sure |= roles[edge.from] == Role::Entry;
                unsure.extend((roles[edge.from] == Role::Text).then_some(&graph.nodes[edge.from]));
            }
            (_, Some(from), _, Role::Exit) => drawing.states[from].accepting = true,
            _ => {}
        }
    }
    // Text with an arrow marks the start if nothing else does. Otherwise it may be a remark.
    drawing.start_doubt = unsure.first().filter(|_| is_sure || unsure.len() > 1).map(|node| {
        Error::at(&node.span, format!("{} may mark a start, or be a remark", quote(&node.id)))
            .help("or give a remark `shape=note`")
    });
    Ok(drawing)
}

/// Adds the nodes that are states, and returns the id of each.
fn add_states(drawing: &mut Drawing, graph: &Graph, roles: &[Role]) -> Vec<Option<usize>> {
    let states = || graph.nodes.iter().zip(roles).filter(|(_, role)| **role == Role::State);
    let is_name =
        |text: &str| !text.is_empty() && text.len() <= 100 && !text.contains(['\n', '\r', '\\']);
    // The labels name the states, if they tell them apart.
    let mut seen = HashSet::new();
    let are_names = states().all(|(node, _)| is_name(shown(node)) && seen.insert(shown(node)));
    let root = graph.attributes.get("root").map(|root| &root.text);
    let add = |(node, &role): (&Node, &Role)| {
        (role == Role::State).then(|| {
            drawing.states.push(State {
                name: if are_names { shown(node).to_owned() } else { node.id.clone() },
                id: Some(node.id.clone()),
                start: node.attributes.is_start || root == Some(&node.id),
                accepting: node.attributes.accepts(),
            });
            drawing.states.len() - 1
        })
    };
    graph.nodes.iter().zip(roles).map(add).collect()
}

/// The text in a node.
fn shown(node: &Node) -> &str {
    node.attributes.label.as_ref().map_or(node.id.as_str(), Caption::as_str).trim()
}

fn add_arrows(drawing: &mut Drawing, from: usize, edge: &Edge, to: usize) -> Result<()> {
    let missing = Caption { text: None, span: edge.span.clone() };
    let label = edge.attributes.edge_label().cloned().unwrap_or(missing);
    match edge.attributes.direction {
        Direction::None if label.text.is_none() => return Ok(()),
        Direction::None => {
            return Err(
                Error::at(&edge.span, "this edge has no direction").help("remove `dir=none`")
            );
        }
        Direction::Both => drawing.add_arrow(to, label.clone(), from)?,
        Direction::Forward | Direction::Back => {}
    }
    drawing.add_arrow(from, label, to)
}

/// A strict graph shows only the last of two edges that join the same nodes.
fn check_strict(edges: &[Edge]) -> Result<()> {
    let mut labels = HashMap::new();
    for edge in edges {
        let label = edge.attributes.edge_label().map(|label| &label.text);
        if *labels.entry((edge.from, edge.to)).or_insert(label) != label {
            let message =
                "in a `strict` graph this edge hides an earlier one, which may be meant too";
            return Err(Error::at(&edge.span, message).help("remove `strict`, or one of the edges"));
        }
    }
    Ok(())
}

fn declared_labels(graph: &Graph) -> Result<Option<Labels>> {
    let declared = graph.attributes.get("arden_labels").map(|value| {
        Labels::ALL.iter().copied().find(|labels| labels.name() == value.text).ok_or_else(|| {
            Error::at(&value.span, "expected `literal`, `list`, `regex`, `textbook` or `events`")
        })
    });
    declared.transpose()
}
