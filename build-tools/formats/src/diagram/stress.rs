//! Rough placements, in which distance on the page follows distance in the graph.
//!
//! This is stress majorisation (Gansner, Koren and North, 2004). It finds the overall shape, a ring
//! or a grid or a chain, which moving one state at a time would not.

use std::collections::VecDeque;

use super::Point;
use super::layout::Graph;

/// Some placements with links about 1 long, each lying flat with its start on the left.
pub(super) fn sketches(graph: &Graph) -> Vec<Vec<Point>> {
    let (count, distances) = (graph.depths.len(), distances(graph));
    let mut rng = fastrand::Rng::with_seed(1);
    let sketch = |attempt: usize| {
        let mut place = |&depth: &usize| {
            let across = if attempt == 0 { depth as f64 } else { rng.f64() * 4.0 };
            Point::new(across, rng.f64() * 4.0)
        };
        let mut points: Vec<_> = graph.depths.iter().map(&mut place).collect();
        (0..60).for_each(|_| relax(&mut points, &distances));
        orient(&mut points, graph);
        points
    };
    (0..if count > 60 { 1 } else { 4 }).map(sketch).collect()
}

/// The length of the shortest path between each two states, whichever way its arrows point.
fn distances(graph: &Graph) -> Vec<Vec<f64>> {
    let count = graph.depths.len();
    let from = |source: usize| {
        let (mut row, mut queue) = (vec![None; count], VecDeque::from([(source, 0.0)]));
        while let Some((state, distance)) = queue.pop_front() {
            if row[state].is_none() {
                row[state] = Some(distance);
                queue.extend(graph.neighbours[state].iter().map(|&to| (to, distance + 1.0)));
            }
        }
        let unjoined = (count as f64).sqrt();
        row.into_iter().map(|distance| distance.unwrap_or(unjoined)).collect()
    };
    (0..count).map(from).collect()
}

/// Moves each point to the weighted mean of where the others would have it.
fn relax(points: &mut [Point], distances: &[Vec<f64>]) {
    for (state, row) in distances.iter().enumerate() {
        let (mut sum, mut total) = (Point::default(), 0.0);
        for (&other, &distance) in points.iter().zip(row).filter(|&(_, &d)| d > 0.0) {
            let weight = 1.0 / (distance * distance);
            sum = sum + (other + (points[state] - other).unit() * distance) * weight;
            total += weight;
        }
        if total > 0.0 {
            points[state] = sum * (1.0 / total);
        }
    }
}

/// Turns the points so that depth grows to the right and, of such turns, so that links lie level or
/// upright.
fn orient(points: &mut [Point], graph: &Graph) {
    let share = 1.0 / points.len().max(1) as f64;
    let centre = points.iter().fold(Point::default(), |sum, &point| sum + point * share);
    let pulls = points.iter().zip(&graph.depths).map(|(&p, &depth)| (p - centre) * depth as f64);
    let forwards = pulls.fold(Point::default(), |sum, pull| sum + pull).unit();
    let slant = |axis: &Point| -> f64 {
        let links = graph.links.iter().map(|&(a, b)| (points[b] - points[a]).unit());
        let slants = links.map(|link| (link.dot(*axis) * link.dot(axis.left())).abs());
        slants.sum::<f64>() - axis.dot(forwards)
    };
    let axes = (-10..=10).map(|turn| (forwards + forwards.left() * (f64::from(turn) / 9.0)).unit());
    let axis = axes.min_by(|a, b| slant(a).total_cmp(&slant(b))).unwrap_or(forwards);
    for point in points {
        *point = Point::new((*point - centre).dot(axis), (*point - centre).dot(axis.left()));
    }
}
