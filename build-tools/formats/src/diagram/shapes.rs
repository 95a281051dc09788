//! A picture in terms of directions and sides, for a program that draws the curves itself.

use super::route::{self, Stroke};
use super::text::TextBlock;
use super::{Diagram, Layout, Point};
use crate::Result;

/// The states and the arrows of a [`Diagram`], in its order.
pub(crate) struct Shapes {
    pub states: Vec<StateShape>,
    pub arrows: Vec<ArrowShape>,
}

pub(crate) struct StateShape {
    pub centre: Point,
    pub radius: f64,
    /// The lines of its name.
    pub lines: Vec<String>,
    /// The direction that its start arrow comes from.
    pub entry: Option<i32>,
}

/// Angles are in degrees, anticlockwise, and directions are measured from the right.
pub(crate) struct ArrowShape {
    /// The direction of a loop. Of another arrow, how far to the left of its target it sets out.
    pub angle: i32,
    /// The lines of its label.
    pub lines: Vec<String>,
    /// How far along it the label is, in tenths.
    pub label_place: u8,
    pub is_label_left: bool,
}

impl Shapes {
    /// Routes `diagram` between the states of `layout`, as for an SVG picture.
    pub(crate) fn new(diagram: &Diagram, layout: &Layout) -> Result<Self> {
        let circles = layout.circles(diagram)?;
        let strokes = route::route(diagram, &circles);
        let mut entries = strokes[diagram.edges.len()..].iter();
        let states = diagram.nodes.iter().zip(&circles).map(|(node, circle)| {
            let entry = node.start.then(|| entries.next()).flatten();
            StateShape {
                centre: circle.centre,
                radius: circle.radius,
                lines: TextBlock::name(&node.name).lines,
                entry: entry.map(|stroke| direction(stroke.curve.0[0] - circle.centre)),
            }
        });
        let arrows = diagram.edges.iter().zip(&strokes).map(|(edge, Stroke { curve, label })| {
            let from = circles[edge.from].centre;
            let angle = if edge.from == edge.to {
                direction(curve.at(0.5) - from)
            } else {
                let (ahead, out) = (circles[edge.to].centre - from, curve.0[0] - from);
                degrees(out.dot(ahead.left()), out.dot(ahead))
            };
            // A label stands square to the curve, at a whole tenth of the way.
            let centre = label.map_or(curve.at(0.5), |rect| rect.centre());
            let time = |tenths: u8| f64::from(tenths) / 10.0;
            let slant = |t| (centre - curve.at(time(t))).dot(curve.direction(time(t))).abs();
            let place = (2..=8).min_by(|&a, &b| slant(a).total_cmp(&slant(b))).unwrap_or(5);
            let side = (centre - curve.at(time(place))).dot(curve.direction(time(place)).left());
            let lines = TextBlock::label(&edge.label).lines;
            ArrowShape { angle, lines, label_place: place, is_label_left: side >= 0.0 }
        });
        Ok(Self { states: states.collect(), arrows: arrows.collect() })
    }
}

fn direction(way: Point) -> i32 {
    degrees(-way.y, way.x).rem_euclid(360)
}

/// Whole degrees hide the last digits of `atan2`, which differ between machines.
fn degrees(y: f64, x: f64) -> i32 {
    y.atan2(x).to_degrees().round() as i32
}
