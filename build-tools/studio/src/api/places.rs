//! Layouts that keep states where the user put them.

use std::collections::BTreeMap;

use arden_formats::diagram::{Diagram, Layout, Point};

use arden_explain::MAX_WIDTH;

/// The centres of states, by name.
pub(super) type Places = BTreeMap<String, [f64; 2]>;

/// How far a new state stands from its neighbour.
const GAP: f64 = 130.0;

/// Where a state may go from its neighbour, best first. Loops tend to be on top.
const DIRECTIONS: [[f64; 2]; 8] =
    [[1., 0.], [0., 1.], [-1., 0.], [0.8, 0.8], [-0.8, 0.8], [0., -1.], [0.8, -0.8], [-0.8, -0.8]];

/// A layout of `diagrams` with `places` spread by `scale`, and a free spot for each other state.
///
/// Returns `None` if most of the states are new, since there is then no layout worth keeping.
pub(super) fn keep(places: &Places, scale: f64, diagrams: &[&Diagram]) -> Option<Layout> {
    let first = &diagrams.first()?.nodes;
    if 2 * first.iter().filter(|node| places.contains_key(&node.name)).count() < first.len() {
        return None;
    }
    let mut placed = Places::new();
    for node in diagrams.iter().flat_map(|diagram| &diagram.nodes) {
        let place = places.get(&node.name).map(|place| place.map(|n| n.clamp(-1e5, 1e5) * scale));
        placed.extend(place.map(|place| (node.name.clone(), place)));
    }
    for diagram in diagrams {
        for (index, node) in diagram.nodes.iter().enumerate() {
            if !placed.contains_key(&node.name) {
                placed.insert(node.name.clone(), free_spot(&placed, diagram, index));
            }
        }
    }
    let mut layout = Layout::default();
    placed.into_iter().for_each(|(name, [x, y])| layout.set(name, Point::new(x, y)));
    Some(layout)
}

/// By how much to spread `places`, so that the labels of `diagrams` fit between the states.
pub(super) fn room_for_labels(places: &Places, diagrams: &[&Diagram]) -> f64 {
    let needs = diagrams.iter().flat_map(|diagram| {
        diagram.edges.iter().filter(|edge| edge.from != edge.to).filter_map(|edge| {
            let [from, to] = [edge.from, edge.to].map(|end| places.get(&diagram.nodes[end].name));
            let width = 9.0 * edge.label.chars().count().min(22) as f64 + 70.0;
            Some(width / distance(*from?, *to?).max(1.0))
        })
    });
    // Spreading a wide drawing would only shrink its labels on the screen.
    let across = || places.values().map(|&[x, _]| x);
    let width = across().fold(f64::MIN, f64::max) - across().fold(f64::MAX, f64::min);
    needs.fold(1.0, f64::max).min((MAX_WIDTH / width.max(1.0)).clamp(1.0, 1.45))
}

/// A spot near the neighbours of `node`, and clear of all states and arrows.
fn free_spot(placed: &Places, diagram: &Diagram, node: usize) -> [f64; 2] {
    let place = |index: usize| placed.get(&diagram.nodes[index].name).copied();
    let ends = diagram.edges.iter().flat_map(|edge| [(edge.from, edge.to), (edge.to, edge.from)]);
    let neighbours: Vec<_> =
        ends.filter(|&(own, _)| own == node).filter_map(|(_, other)| place(other)).collect();
    let middles = diagram.edges.iter().filter_map(|edge| {
        let (from, to) = (place(edge.from)?, place(edge.to)?);
        Some([0, 1].map(|axis| from[axis].midpoint(to[axis])))
    });
    let obstacles: Vec<_> = placed.values().copied().chain(middles).collect();

    let ahead = if diagram.nodes[node].start { -1.0 } else { 1.0 };
    let spots = placed.values().flat_map(|&[x, y]| {
        let spot =
            move |([dx, dy], rank): ([f64; 2], u8)| ([x + ahead * dx * GAP, y + dy * GAP], rank);
        DIRECTIONS.into_iter().zip(0..).map(spot)
    });
    let costs = spots.map(|(spot, rank)| {
        let crowding: f64 =
            obstacles.iter().map(|&o| (GAP - 5.0 - distance(spot, o)).max(0.0)).sum();
        let reach: f64 = neighbours.iter().map(|&other| distance(spot, other)).sum();
        (spot, 10.0 * crowding + reach / neighbours.len().max(1) as f64 + 6.0 * f64::from(rank))
    });
    costs.min_by(|a, b| a.1.total_cmp(&b.1)).map_or([0.0; 2], |(spot, _)| spot)
}

fn distance(a: [f64; 2], b: [f64; 2]) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}
