//! A coarse picture of what is drawn so far, to tell how much a new stroke would be in the way.

use super::geometry::Curve;
use super::{Point, Rect};

/// What covers one square.
#[derive(Clone, Copy, Default)]
pub(super) struct Ink {
    /// The index of a state, if one is on it or close by.
    pub state: Option<u16>,
    pub lines: i16,
    pub labels: i16,
}

pub(super) struct Canvas {
    origin: Point,
    /// The side of a square, in pixels.
    grain: f64,
    columns: usize,
    squares: Vec<Ink>,
}

impl Canvas {
    pub(super) fn new(area: Rect) -> Self {
        let size = area.size();
        let grain = (size.x * size.y / 2e6).sqrt().max(size.x.max(size.y) / 1e4).max(5.0);
        let (columns, rows) = ((size.x / grain) as usize + 1, (size.y / grain) as usize + 1);
        Self { origin: area.min, grain, columns, squares: vec![Ink::default(); columns * rows] }
    }

    /// The index of the square under `point`.
    fn square(&self, point: Point) -> Option<usize> {
        let (x, y) =
            ((point.x - self.origin.x) / self.grain, (point.y - self.origin.y) / self.grain);
        let is_inside = x >= 0.0 && y >= 0.0 && x < self.columns as f64;
        is_inside
            .then(|| y as usize * self.columns + x as usize)
            .filter(|&at| at < self.squares.len())
    }

    /// A point in each square of `rect`.
    fn fill(&self, rect: Rect) -> impl Iterator<Item = Point> + use<> {
        let (size, grain) = (rect.size(), self.grain);
        let steps =
            move |length: f64| (0..=(length / grain) as usize).map(move |n| n as f64 * grain);
        steps(size.y).flat_map(move |y| steps(size.x).map(move |x| rect.min + Point::new(x, y)))
    }

    fn paint(&mut self, points: impl Iterator<Item = Point>, change: impl Fn(&mut Ink)) {
        let mut squares: Vec<_> = points.filter_map(|point| self.square(point)).collect();
        squares.sort_unstable();
        squares.dedup();
        squares.into_iter().for_each(|at| change(&mut self.squares[at]));
    }

    pub(super) fn paint_state(&mut self, state: usize, centre: Point, radius: f64) {
        let square = self.fill(Rect::around(centre, Point::default()).grown(radius));
        self.paint(square.filter(|&p| (p - centre).length() <= radius), |ink| {
            ink.state = Some(state as u16)
        });
    }

    /// Adds a line three squares wide, or with an `amount` of -1 takes it away.
    pub(super) fn paint_line(&mut self, curve: &Curve, amount: i16) {
        let grain = self.grain;
        let brush = [(0.0, 0.0), (grain, 0.0), (-grain, 0.0), (0.0, grain), (0.0, -grain)];
        let points = curve.points(grain).flat_map(|p| brush.map(|(x, y)| p + Point::new(x, y)));
        self.paint(points, |ink| ink.lines += amount);
    }

    pub(super) fn paint_label(&mut self, rect: Rect, amount: i16) {
        self.paint(self.fill(rect), |ink| ink.labels += amount);
    }

    /// The sum of `cost` along `curve`, or something above `bound` if it is more than that.
    pub(super) fn along(&self, curve: &Curve, bound: f64, cost: impl Fn(Ink) -> f64) -> f64 {
        self.sum(curve.points(self.grain), bound, cost)
    }

    /// The same over `rect`.
    pub(super) fn over(&self, rect: Rect, bound: f64, cost: impl Fn(Ink) -> f64) -> f64 {
        self.sum(self.fill(rect), bound, cost)
    }

    fn sum(
        &self,
        points: impl Iterator<Item = Point>,
        bound: f64,
        cost: impl Fn(Ink) -> f64,
    ) -> f64 {
        let mut sum = 0.0;
        for point in points {
            if sum > bound {
                break;
            }
            sum += self.square(point).map_or(0.0, |at| cost(self.squares[at]));
        }
        sum
    }
}
