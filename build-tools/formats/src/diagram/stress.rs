//! Rough placements, in which distance on the page follows distance in the graph.
//!
//! This is stress majorisation (Gansner, Koren and North, 2004). It finds the overall shape, a ring
//! or a grid or a chain, which moving one state at a time would not.

use super::Point;
use super::graph::{Graph, distances};

/// Some placements with links about 1 long, each lying flat with its start on the left.
///
/// In every other one the states keep to their layers, which suits an automaton with few cycles.
pub(super) fn sketches(graph: &Graph) -> Vec<Vec<Point>> {
    let count = graph.layers.len();
    let apart = |state| {
        let row = distances(&graph.neighbours, [state]).into_iter();
        row.map(|steps| steps.map_or((count as f64).sqrt(), |steps| steps as f64)).collect()
    };
    let distances: Vec<_> = (0..count).map(apart).collect();
    let mut rng = fastrand::Rng::with_seed(1);
    let sketch = |attempt: usize| {
        let is_layered = attempt.is_multiple_of(2);
        let mut place = |&layer: &usize| {
            let across = if attempt <= 1 || is_layered { layer as f64 } else { rng.f64() * 4.0 };
            // A chain that starts out bent stays bent, so the first attempt starts almost straight.
            Point::new(across, rng.f64() * if attempt == 0 { 0.1 } else { 4.0 })
        };
        let mut points: Vec<_> = graph.layers.iter().map(&mut place).collect();
        (0..50).for_each(|_| relax(&mut points, &distances, is_layered));
        if !is_layered {
            orient(&mut points, graph);
        }
        points
    };
    (0..if count > 60 { 2 } else { 6 }).map(sketch).collect()
}

/// Moves each point to the weighted mean of where the others would have it.
fn relax(points: &mut [Point], distances: &[Vec<f64>], is_layered: bool) {
    for (state, row) in distances.iter().enumerate() {
        let (mut sum, mut total) = (Point::default(), 0.0);
        for (&other, &distance) in points.iter().zip(row).filter(|&(_, &d)| d > 0.0) {
            let weight = 1.0 / (distance * distance);
            sum = sum + (other + (points[state] - other).unit() * distance) * weight;
            total += weight;
        }
        if total > 0.0 {
            let mean = sum * (1.0 / total);
            points[state] = if is_layered { Point::new(points[state].x, mean.y) } else { mean };
        }
    }
}

/// Turns the points so that later layers are to the right and, of such turns, so that links lie level or
/// upright.
fn orient(points: &mut [Point], graph: &Graph) {
    let share = 1.0 / points.len().max(1) as f64;
    let centre = points.iter().fold(Point::default(), |sum, &point| sum + point * share);
    let pulls = points.iter().zip(&graph.layers).map(|(&p, &layer)| (p - centre) * layer as f64);
    let forwards = pulls.fold(Point::default(), |sum, pull| sum + pull).unit();
    let slant = |axis: &Point| -> f64 {
        let links = graph.links.iter().map(|link| (points[link.to] - points[link.from]).unit());
        let slants = links.map(|link| (link.dot(*axis) * link.dot(axis.left())).abs());
        slants.sum::<f64>() - axis.dot(forwards)
    };
    let axes = (-10..=10).map(|turn| (forwards + forwards.left() * (f64::from(turn) / 9.0)).unit());
    let axis = axes.min_by(|a, b| slant(a).total_cmp(&slant(b))).unwrap_or(forwards);
    for point in points {
        *point = Point::new((*point - centre).dot(axis), (*point - centre).dot(axis.left()));
    }
}
