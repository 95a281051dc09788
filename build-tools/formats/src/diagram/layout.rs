//! Where the states stand.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use super::text::Block;
use super::{Diagram, Figure, Point, Rect, anneal, check_size, route, stress};
use crate::{Error, Result};

/// The centres of states, by name. The default has none, for a caller who places them all.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Layout {
    centres: BTreeMap<String, Point>,
    /// The least radius of a state, so that all are alike in a series.
    radius: f64,
}

/// What placement needs to know of a diagram.
pub(super) struct Graph {
    /// Each pair of joined states once, the one nearer to the start first.
    pub links: Vec<(usize, usize)>,
    pub neighbours: Vec<Vec<usize>>,
    /// How many arrows lead to each state from a start. One that none reaches counts as a start.
    pub depths: Vec<usize>,
    pub starts: Vec<bool>,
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
        let (mut ids, mut starts, mut arrows) = (BTreeMap::new(), Vec::new(), Vec::new());
        let mut labels = Vec::new();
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
                arrows.extend((from.max(to) >= known).then_some((from, to)));
                labels.push((from, to, Block::label(&edge.label).size));
            }
        }
        check_size(ids.len(), arrows.len())?;

        let graph = Graph::new(starts, &arrows);
        let cells = anneal::arrange(&graph, &stress::sketches(&graph));
        let radii = ids.keys().map(|name| Block::name(name).radius());
        let radius = radii.fold(0.0, f64::max);
        let step = spacing(&graph, &cells, radius, &labels);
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
        check_size(diagram.nodes.len(), diagram.edges.len())?;
        let circles = diagram.nodes.iter().map(|node| {
            let missing = || Error::new(format!("the layout has no state `{}`", node.name));
            let radius = Block::name(&node.name).radius().max(self.radius);
            Ok(route::Circle { centre: self.get(&node.name).ok_or_else(missing)?, radius })
        });
        let circles = circles.collect::<Result<Vec<_>>>()?;
        Ok(Figure::new(diagram, &circles, &route::route(diagram, &circles)))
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
        let figures = figures.collect::<Result<Vec<_>>>()?;
        let bounds = figures.iter().map(Figure::bounds).reduce(Rect::union).unwrap_or_default();
        Ok(figures.into_iter().map(|figure| figure.with_bounds(bounds)).collect())
    }
}

/// The pixels from one column to the next, and from one row to the next.
fn spacing(graph: &Graph, cells: &[Point], radius: f64, labels: &[(usize, usize, Point)]) -> Point {
    // A tangle needs air.
    let density = graph.links.len() as f64 / cells.len().max(1) as f64;
    let least = 2.0 * radius + 66.0 + 50.0 * (density - 1.2).clamp(0.0, 2.5);
    let mut step = Point::new(least, least);
    for &(from, to, size) in labels {
        let apart = cells[to] - cells[from];
        let (across, down) = (apart.x.abs(), apart.y.abs());
        let width = match () {
            () if from == to => size.x * 0.75 + radius,
            () if across == 0.0 => size.x + radius + 24.0,
            () => (size.x + 2.0 * radius + 28.0) / across.max(1.0),
        };
        step.x = step.x.max(width);
        step.y = step.y.max((2.0 * size.y + 2.0 * radius + 30.0) / down.max(1.0));
    }
    Point::new(step.x.round(), step.y.max(step.x * 0.6).round())
}

impl Graph {
    fn new(starts: Vec<bool>, arrows: &[(usize, usize)]) -> Self {
        let count = starts.len();
        let mut next = vec![Vec::new(); count];
        arrows.iter().for_each(|&(from, to)| next[from].push(to));

        let mut depths = vec![usize::MAX; count];
        let true_starts: Vec<_> = (0..count).filter(|&state| starts[state]).collect();
        for roots in [true_starts].into_iter().chain((0..count).map(|state| vec![state])) {
            let mut queue: VecDeque<_> = roots.into_iter().map(|root| (root, 0)).collect();
            while let Some((state, depth)) = queue.pop_front() {
                if depths[state] == usize::MAX {
                    depths[state] = depth;
                    queue.extend(next[state].iter().map(|&to| (to, depth + 1)));
                }
            }
        }

        let link = |&(a, b): &(usize, usize)| {
            if (depths[a], a) < (depths[b], b) { (a, b) } else { (b, a) }
        };
        let links: BTreeSet<_> = arrows.iter().filter(|(from, to)| from != to).map(link).collect();
        let mut neighbours = vec![Vec::new(); count];
        for &(a, b) in &links {
            neighbours[a].push(b);
            neighbours[b].push(a);
        }
        Self { links: links.into_iter().collect(), neighbours, depths, starts }
    }
}
