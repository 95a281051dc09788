//! The picture of a graph, with its states where the user put them.

use arden_explain::MAX_WIDTH;
use arden_formats::diagram::{Diagram, Edge, Layout, MAX_EDGES, MAX_NODES, Node};
use serde::Deserialize;
use serde_json::json;

use super::places::{self, Places};
use super::{Problem, Reply};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct DrawRequest {
    nodes: Vec<State>,
    edges: Vec<Arrow>,
    places: Places,
    /// Whether it is to be saved, and not shown in the page.
    as_file: bool,
}

#[derive(Deserialize)]
struct State {
    name: String,
    start: bool,
    accepting: bool,
}

#[derive(Deserialize)]
struct Arrow {
    from: usize,
    to: usize,
    label: String,
}

pub(super) fn draw(DrawRequest { nodes, edges, places, as_file }: DrawRequest) -> Reply {
    if edges.iter().any(|edge| edge.from.max(edge.to) >= nodes.len()) {
        return Err(Problem::new("an arrow must join two states"));
    }
    if nodes.len() > MAX_NODES || edges.len() > MAX_EDGES {
        let limit = format!("the limit is {MAX_NODES} states and {MAX_EDGES} arrows");
        return Err(Problem::new("this automaton is too large to draw").help(limit));
    }
    let node = |State { name, start, accepting }| Node { start, accepting, ..Node::new(name) };
    let diagram = Diagram {
        nodes: nodes.into_iter().map(node).collect(),
        edges: edges.into_iter().map(|edge| Edge::new(edge.from, edge.label, edge.to)).collect(),
    };
    let failed = |error: arden_formats::Error| Problem::new(error.to_string());
    let layout = places::keep(&places, 1.0, &[&diagram]);
    let layout =
        layout.map_or_else(|| Layout::within(MAX_WIDTH, [&diagram]), Ok).map_err(failed)?;
    let figure = layout.draw(&diagram).map_err(failed)?;
    let centres = diagram.nodes.iter().map(|node| layout.get(&node.name).map(|p| [p.x, p.y]));
    Ok(json!({
        "svg": if as_file { figure.document() } else { figure.inline() },
        "centres": centres.collect::<Vec<_>>(),
    }))
}
