//! State diagrams, as a textbook draws them.
//!
//! A [`Diagram`] says what there is, a [`Layout`] where its states stand, and a [`Figure`] is the
//! picture. Arrows are routed afresh for each figure, so one layout serves a whole series, and
//! states may stand wherever a person puts them.
//!
//! ```
//! use arden_formats::diagram::{Diagram, Edge, Layout, Node};
//!
//! let whole = Diagram {
//!     nodes: vec![Node { start: true, ..Node::new("p") }, Node::new("q"), Node::new("r")],
//!     edges: vec![Edge::new(0, "a", 1), Edge::new(1, "b", 2)],
//! };
//! let without_q = Diagram {
//!     nodes: vec![whole.nodes[0].clone(), whole.nodes[2].clone()],
//!     edges: vec![Edge { class: Some("new".into()), ..Edge::new(0, "ab", 1) }],
//! };
//! let steps = [whole, without_q];
//! let figures = Layout::new(&steps)?.draw_all(&steps)?;
//! assert_eq!(figures[0].bounds(), figures[1].bounds());
//! assert!(figures[1].inline().contains(r#"class="edge new""#));
//! # Ok::<(), arden_formats::Error>(())
//! ```
//!
//! Layout crates do layered drawing in the manner of `dot`. None routes arrows between states that
//! must stay put, so both halves are written here. They use no function beyond the square root,
//! which makes the output the same on every machine.

mod anneal;
mod canvas;
mod geometry;
mod graph;
mod layout;
mod route;
mod shapes;
mod stress;
mod svg;
mod text;

pub use geometry::{Point, Rect};
pub use layout::Layout;
pub(crate) use shapes::{ArrowShape, Shapes};
pub use svg::Figure;

use crate::{Error, Machine, Result};

/// The most states in a picture.
pub const MAX_NODES: usize = 200;
/// The most arrows in a picture.
pub const MAX_EDGES: usize = 1_000;

/// States, and labelled arrows between them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Diagram {
    /// The states. A [`Layout`] knows them by name, so no two may share one.
    pub nodes: Vec<Node>,
    /// The arrows. Each is drawn, even if another joins the same states.
    pub edges: Vec<Edge>,
}

/// A state of a [`Diagram`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Node {
    /// The text in its circle.
    pub name: String,
    /// Whether an arrow from nowhere enters it.
    pub start: bool,
    /// Whether its circle is double.
    pub accepting: bool,
    /// CSS classes besides `state`.
    pub class: Option<String>,
}

/// An arrow of a [`Diagram`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Edge {
    /// The index of the node that it leaves.
    pub from: usize,
    /// The index of the node that it enters.
    pub to: usize,
    /// Its text. A long one is wrapped, and a very long one cut short, with the whole as a tooltip.
    pub label: String,
    /// CSS classes besides `edge`.
    pub class: Option<String>,
}

impl Node {
    /// A state that neither starts nor accepts.
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }
}

impl Edge {
    /// An arrow without a class.
    pub fn new(from: usize, label: impl Into<String>, to: usize) -> Self {
        Self { from, to, label: label.into(), class: None }
    }
}

impl From<&Machine> for Diagram {
    /// A node for each state, in order, and one arrow for all edges between the same two.
    fn from(machine: &Machine) -> Self {
        let nodes = machine.automaton.states().iter().map(|state| Node {
            start: state.start,
            accepting: state.accepting,
            ..Node::new(&state.name)
        });
        let edges = machine.arrows().into_iter().enumerate().flat_map(|(from, arrows)| {
            let edge = move |arrow| {
                Edge::new(from, machine.caption_of(&arrow, Machine::caption), arrow.to)
            };
            arrows.into_iter().map(edge)
        });
        Self { nodes: nodes.collect(), edges: edges.collect() }
    }
}

impl Machine {
    /// Where the states of its `diagram` stand: as a person placed them, if that is known for all.
    pub(crate) fn layout(&self, diagram: &Diagram) -> Result<Layout> {
        if self.positions.len() != diagram.nodes.len() {
            return Layout::new([diagram]);
        }
        let corner = Rect::holding(self.positions.values().copied()).min;
        let mut layout = Layout::default();
        for (node, &position) in diagram.nodes.iter().zip(self.positions.values()) {
            layout.set(&node.name, position - corner);
        }
        Ok(layout)
    }
}

fn check_size(nodes: usize, edges: usize) -> Result<()> {
    let (count, what, limit) = match (nodes, edges) {
        (..=MAX_NODES, ..=MAX_EDGES) => return Ok(()),
        (..=MAX_NODES, _) => (edges, "arrows", MAX_EDGES),
        _ => (nodes, "states", MAX_NODES),
    };
    Err(Error::new(format!("{count} {what} are too many to draw: the limit is {limit}"))
        .help("minimise the automaton, or write it as DOT for Graphviz"))
}
