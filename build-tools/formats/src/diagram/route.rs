//! The course of each arrow, and the place of its label.
//!
//! An arrow is a line, an arc or a loop. Each takes the plainest shape that keeps clear of what is
//! drawn already, and chooses again once all the others are there.

use std::collections::BTreeSet;

use super::canvas::{Canvas, Ink};
use super::geometry::Curve;
use super::text::TextBlock;
use super::{Diagram, Point, Rect};

#[derive(Clone, Copy)]
pub(super) struct Circle {
    pub centre: Point,
    pub radius: f64,
}

/// An arrow as drawn.
#[derive(Clone, Copy)]
pub(super) struct Stroke {
    pub curve: Curve,
    pub label: Option<Rect>,
}

/// An arrow to draw. One from nowhere marks a start.
struct Job {
    from: Option<usize>,
    to: usize,
    label: Point,
    has_opposite: bool,
}

/// How far lines and labels keep from a state.
const CLEARANCE: f64 = 8.0;

/// The eight directions from a state, each with its penalty for a loop and for a start arrow.
const COMPASS: [(Point, f64, f64); 8] = [
    (Point::new(0.0, -1.0), 0.0, 14.0),
    (Point::new(0.0, 1.0), 1.0, 16.0),
    (Point::new(1.0, 0.0), 3.0, 24.0),
    (Point::new(-1.0, 0.0), 4.0, 0.0),
    (Point::new(1.0, -1.0), 5.0, 22.0),
    (Point::new(-1.0, -1.0), 5.0, 10.0),
    (Point::new(1.0, 1.0), 6.0, 22.0),
    (Point::new(-1.0, 1.0), 6.0, 11.0),
];

/// The tangents of the angles at which an arc may leave the straight line.
const BENDS: [f64; 7] = [0.2, 0.36, 0.55, 0.75, 1.0, 1.4, 2.2];

/// A stroke for each edge, and then one for each start.
pub(super) fn route(diagram: &Diagram, circles: &[Circle]) -> Vec<Stroke> {
    let pairs: BTreeSet<_> = diagram.edges.iter().map(|edge| (edge.from, edge.to)).collect();
    let edges = diagram.edges.iter().map(|edge| Job {
        from: Some(edge.from),
        to: edge.to,
        label: TextBlock::label(&edge.label).size,
        has_opposite: pairs.contains(&(edge.to, edge.from)),
    });
    let starts = (0..circles.len()).filter(|&state| diagram.nodes[state].start);
    let starts =
        starts.map(|to| Job { from: None, to, label: Point::default(), has_opposite: false });
    let jobs: Vec<_> = edges.chain(starts).collect();

    let area = Rect::holding(circles.iter().map(|circle| circle.centre));
    let mut router = Router {
        canvas: Canvas::new(area.grown(300.0 + area.size().length() / 4.0)),
        middle: area.centre(),
        circles,
    };
    for (state, circle) in circles.iter().enumerate() {
        router.canvas.paint_state(state, circle.centre, circle.radius + CLEARANCE);
    }

    // Short arrows have the least choice, and loops the most.
    let rank = |job: &Job| match job.from {
        None => 0.0,
        Some(from) if from == job.to => f64::MAX,
        Some(from) => (circles[from].centre - circles[job.to].centre).length(),
    };
    let mut order: Vec<_> = (0..jobs.len()).collect();
    order.sort_by(|&a, &b| rank(&jobs[a]).total_cmp(&rank(&jobs[b])));
    let mut strokes = vec![None; jobs.len()];
    for _ in 0..if jobs.len() > 200 { 2 } else { 3 } {
        for &index in &order {
            strokes[index].inspect(|old| router.paint(old, -1));
            let stroke = router.choose(&jobs[index]);
            router.paint(&stroke, 1);
            strokes[index] = Some(stroke);
        }
    }
    strokes.into_iter().flatten().collect()
}

struct Router<'a> {
    canvas: Canvas,
    circles: &'a [Circle],
    middle: Point,
}

impl Router<'_> {
    fn paint(&mut self, stroke: &Stroke, amount: i16) {
        self.canvas.paint_line(&stroke.curve, amount);
        stroke.label.inspect(|&rect| self.canvas.paint_label(rect.grown(2.0), amount));
    }

    fn choose(&self, job: &Job) -> Stroke {
        let in_the_way = |ink: Ink| {
            let is_foreign =
                |state: u16| usize::from(state) != job.to && Some(state.into()) != job.from;
            let state = if ink.state.is_some_and(is_foreign) { 25.0 } else { 0.0 };
            state + f64::from(ink.lines) * 1.5 + f64::from(ink.labels) * 3.0
        };
        let shapes = self.shapes(job);
        let mut best = (f64::INFINITY, Stroke { curve: shapes[0].1, label: None });
        for (penalty, curve) in shapes {
            let cost = penalty + self.canvas.along(&curve, best.0 - penalty, in_the_way);
            if cost >= best.0 {
                continue;
            }
            if job.label == Point::default() {
                best = (cost, Stroke { curve, label: None });
                continue;
            }
            for (penalty, rect) in spots(&curve, job) {
                let cost = cost + penalty;
                let cost = cost + self.canvas.over(rect, best.0 - cost, under_label);
                if cost < best.0 {
                    best = (cost, Stroke { curve, label: Some(rect) });
                }
            }
        }
        best.1
    }

    /// The curves that `job` may take, each with its penalty.
    fn shapes(&self, job: &Job) -> Vec<(f64, Curve)> {
        let to = self.circles[job.to];
        let Some(from) = job.from else {
            let arrow = |way: Point| Curve::line(to.centre + way * (to.radius + 32.0), to.rim(way));
            return COMPASS.map(|(way, _, penalty)| (penalty, arrow(way.unit()))).into();
        };
        if from == job.to {
            // Below the middle, the outside of the figure is downwards.
            let flip = if to.centre.y > self.middle.y + 1.0 { -1.0 } else { 1.0 };
            let shape = |(way, penalty, _): (Point, _, _)| {
                (penalty, to.self_loop(Point::new(way.x, way.y * flip).unit()))
            };
            return COMPASS.map(shape).into();
        }
        let from = self.circles[from];
        let length = (to.centre - from.centre).length();
        // Two opposite arrows both bend to their left, and so make a lens.
        let (straight, right) = if job.has_opposite { (9.0, 7.0) } else { (0.0, 0.2) };
        let mut shapes = vec![(straight, arc(from, to, 0.0))];
        for bend in BENDS {
            let ideal = if job.has_opposite && length < 200.0 { 0.36 } else { 0.25 };
            let penalty = 3.0 + (bend - ideal).abs() * (4.0 + length / 60.0);
            shapes
                .extend([(penalty, arc(from, to, bend)), (penalty + right, arc(from, to, -bend))]);
        }
        shapes.sort_by(|a, b| a.0.total_cmp(&b.0));
        shapes
    }
}

fn under_label(ink: Ink) -> f64 {
    let state = if ink.state.is_some() { 2.0 } else { 0.0 };
    state + f64::from(ink.lines) * 2.0 + f64::from(ink.labels) * 5.0
}

/// The possible places for a label beside `curve`, each with its penalty.
fn spots<'a>(curve: &'a Curve, job: &'a Job) -> impl Iterator<Item = (f64, Rect)> + 'a {
    let is_loop = job.from == Some(job.to);
    let places: &[f64] = if is_loop { &[0.5] } else { &[0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8] };
    let bulge = curve.at(0.5) - (curve.0[0] + curve.0[3]) * 0.5;
    // The outside of a bend is best, and above or else to the right of a line.
    let outside = if bulge.length() > 1.0 { bulge } else { Point::new(0.01, -1.0) };
    let sides: &[f64] = if is_loop { &[1.0] } else { &[1.0, -1.0] };
    places.iter().flat_map(move |&t| {
        let left = curve.direction(t).left();
        let outwards = if left.dot(outside) < 0.0 { left * -1.0 } else { left };
        sides.iter().map(move |&side| {
            let reach = (outwards.x.abs() * job.label.x + outwards.y.abs() * job.label.y) / 2.0;
            let gap = 2.0 + 3.0 * outwards.x.abs();
            let centre = curve.at(t) + outwards * (side * (reach + gap));
            ((t - 0.5).abs() * 12.0 + (1.0 - side) * 0.8, Rect::around(centre, job.label))
        })
    })
}

/// From rim to rim, leaving and arriving at an angle whose tangent is `bend`, to the left.
fn arc(from: Circle, to: Circle, bend: f64) -> Curve {
    let ahead = (to.centre - from.centre).unit();
    let aside = ahead.left() * bend;
    let (out, back) = ((ahead + aside).unit(), (aside - ahead).unit());
    let (start, end) = (from.rim(out), to.rim(back));
    // With these handles the curve is all but a circle's arc. A long one is kept flatter.
    let handle = ((end - start).length() * 2.0 / (3.0 * (1.0 + out.dot(ahead)))).min(220.0);
    Curve([start, start + out * handle, end + back * handle, end])
}

impl Circle {
    fn rim(self, way: Point) -> Point {
        self.centre + way * self.radius
    }

    /// A loop that sticks out towards `way`.
    fn self_loop(self, way: Point) -> Curve {
        let foot = |side: f64| self.rim((way + way.left() * (side * 10.0 / self.radius)).unit());
        let handle = |side: f64| foot(side) + way * 42.0 + way.left() * (side * 17.0);
        Curve([foot(1.0), handle(1.0), handle(-1.0), foot(-1.0)])
    }
}
