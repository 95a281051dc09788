//! Where the states stand.

use std::collections::{BTreeMap, BTreeSet};

use super::graph::Graph;
use super::text::TextBlock;
use super::{Diagram, Figure, Point, Rect, anneal, check_size, route, stress};
use crate::{Error, Result};

/// The centres of states, by name. The default has none, for a caller who places them all.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Layout {
    centres: BTreeMap<String, Point>,
    /// The least radius of a state, so that all are alike in a series.
    radius: f64,
}

/// A name that needs more than this gets a circle larger than the others.
const MAX_SHARED_RADIUS: f64 = 44.0;

impl Layout {
    /// Places the states of one diagram, or of a series that shows one automaton changing.
    ///
    /// A state is placed by the arrows of the diagram in which it first appears. The spacing leaves
    /// room for the labels of all.
    ///
    /// # Errors
    ///
    /// If that makes more than [`MAX_NODES`](super::MAX_NODES) or [`MAX_EDGES`](super::MAX_EDGES).
    pub fn new<'a>(diagrams: impl IntoIterator<Item = &'a Diagram>) -> Result<Self> {
        Self::within(f64::INFINITY, diagrams)
    }

    /// Like [`new`](Self::new), but moves the states closer if they would span more than `width`.
    ///
    /// They still leave room for the labels that they first appear with, so they may span more.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn within<'a>(width: f64, diagrams: impl IntoIterator<Item = &'a Diagram>) -> Result<Self> {
        let (mut ids, mut starts, mut arrows) = (BTreeMap::new(), Vec::new(), Vec::new());
        let (mut labels, mut first_labels) = (Vec::new(), Vec::new());
        for diagram in diagrams {
            check_size(diagram.nodes.len(), diagram.edges.len())?;
            let (known, mut own) = (ids.len(), Vec::new());
            for node in &diagram.nodes {
                let next = ids.len();
                let id = *ids.entry(node.name.as_str()).or_insert(next);
                if id == next {
                    starts.push(node.start);
                }
                own.push(id);
            }
            for edge in &diagram.edges {
                let (from, to) = (own[edge.from], own[edge.to]);
                let label = (from, to, TextBlock::label(&edge.label).size);
                labels.push(label);
                if from.max(to) >= known {
                    arrows.push((from, to));
                    first_labels.push(label);
                }
            }
        }
        check_size(ids.len(), arrows.len())?;

        let graph = Graph::new(starts, &arrows);
        let cells = anneal::arrange(&graph, &stress::sketches(&graph));
        let radii = ids.keys().map(|name| TextBlock::name(name).radius());
        let radius = radii.fold(0.0, f64::max);
        let mut step = spacing(&graph, &cells, radius, &labels);
        let fitting = width / Rect::holding(cells.iter().copied()).size().x.max(1.0);
        if fitting < step.x {
            step.x = fitting.max(least_column(&cells, radius, &first_labels)).min(step.x).round();
            step.y = step.y.min(step.x);
        }
        let centre = |id: usize| Point::new(cells[id].x * step.x, cells[id].y * step.y);
        let centres = ids.into_iter().map(|(name, id)| (name.to_owned(), centre(id))).collect();
        Ok(Self { centres, radius: radius.min(MAX_SHARED_RADIUS) })
    }

    /// The centre of the state `name`.
    pub fn get(&self, name: &str) -> Option<Point> {
        self.centres.get(name).copied()
    }

    /// Puts the state `name` at `centre`, or as near to it as a million pixels from the origin.
    pub fn set(&mut self, name: impl Into<String>, centre: Point) {
        let tame = |value: f64| if value.is_nan() { 0.0 } else { value.clamp(-1e6, 1e6) };
        self.centres.insert(name.into(), Point::new(tame(centre.x), tame(centre.y)));
    }

    /// The picture of `diagram`, in the coordinates of this layout.
    ///
    /// # Errors
    ///
    /// If it is too large, or has a state that is not placed.
    pub fn draw(&self, diagram: &Diagram) -> Result<Figure> {
        let circles = self.circles(diagram)?;
        Ok(Figure::new(diagram, &circles, &route::route(diagram, &circles)))
    }

    /// The circle of each state of `diagram`.
    pub(super) fn circles(&self, diagram: &Diagram) -> Result<Vec<route::Circle>> {
        check_size(diagram.nodes.len(), diagram.edges.len())?;
        let circles = diagram.nodes.iter().map(|node| {
            let missing = || Error::new(format!("the layout has no state `{}`", node.name));
            let radius = TextBlock::name(&node.name).radius().max(self.radius);
            Ok(route::Circle { centre: self.get(&node.name).ok_or_else(missing)?, radius })
        });
        circles.collect()
    }

    /// The pictures of a series, all with the same bounds, so that no state moves between them.
    ///
    /// # Errors
    ///
    /// As [`draw`](Self::draw).
    pub fn draw_all<'a>(
        &self,
        diagrams: impl IntoIterator<Item = &'a Diagram>,
    ) -> Result<Vec<Figure>> {
        let figures = diagrams.into_iter().map(|diagram| self.draw(diagram));
        let mut figures = figures.collect::<Result<Vec<_>>>()?;
        let bounds = figures.iter().map(Figure::bounds).reduce(Rect::union).unwrap_or_default();
        figures.iter_mut().for_each(|figure| figure.bounds = bounds);
        Ok(figures)
    }
}

/// The narrowest column in which each of `labels` still fits between its states.
fn least_column(cells: &[Point], radius: f64, labels: &[(usize, usize, Point)]) -> f64 {
    let needs = labels.iter().map(|&(from, to, size)| {
        (size.x + 2.0 * radius + 16.0) / (cells[to].x - cells[from].x).abs().max(1.0)
    });
    needs.fold(2.0 * radius + 50.0, f64::max)
}

/// The pixels from one column to the next, and from one row to the next.
fn spacing(graph: &Graph, cells: &[Point], radius: f64, labels: &[(usize, usize, Point)]) -> Point {
    // A dense graph needs more space.
    let density = (graph.links.len() + graph.arrows) as f64 / (2 * cells.len()).max(1) as f64;
    let least = 2.0 * radius + 66.0 + 50.0 * (density - 1.2).clamp(0.0, 2.5);
    let pairs: BTreeSet<_> = labels.iter().map(|&(from, to, _)| (from, to)).collect();
    let mut step = Point::new(least, least);
    for &(from, to, size) in labels {
        let apart = cells[to] - cells[from];
        let (across, down) = (apart.x.abs(), apart.y.abs());
        let width = match () {
            () if from == to => size.x * 0.75 + radius,
            () if across == 0.0 => size.x + radius + 24.0,
            () if down == 0.0 => (size.x + 2.0 * radius + 28.0) / across.max(1.0),
            () if pairs.contains(&(to, from)) => (2.2 * size.x + 2.0 * radius) / across.max(1.0),
            () => (1.5 * size.x + 2.0 * radius + 20.0) / across.max(1.0),
        };
        step.x = step.x.max(width);
        step.y = step.y.max((2.0 * size.y + 2.0 * radius + 30.0) / down.max(1.0));
    }
    Point::new(step.x.round(), step.y.max(step.x * 0.75).round())
}
