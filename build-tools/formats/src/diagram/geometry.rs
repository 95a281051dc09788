//! Points, rectangles and curves. The y axis points down.

use std::ops::{Add, Mul, Sub};

/// A place or a direction, in pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    /// To the right.
    pub x: f64,
    /// Downwards.
    pub y: f64,
}

impl Point {
    /// The point at `x` and `y`.
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub(super) fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub(super) fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// Its direction. Zero has none, and gets the x axis.
    pub(super) fn unit(self) -> Self {
        let length = self.length();
        if length < 1e-9 { Self::new(1.0, 0.0) } else { self * (1.0 / length) }
    }

    /// The vector turned a quarter turn to the left.
    pub(super) fn left(self) -> Self {
        Self::new(self.y, -self.x)
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

/// An upright rectangle.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    /// The top left corner.
    pub min: Point,
    /// The bottom right corner.
    pub max: Point,
}

impl Rect {
    pub(super) fn around(centre: Point, size: Point) -> Self {
        Self { min: centre - size * 0.5, max: centre + size * 0.5 }
    }

    /// The least rectangle that holds the points.
    pub(super) fn holding(points: impl IntoIterator<Item = Point>) -> Self {
        points.into_iter().map(|p| Self { min: p, max: p }).reduce(Self::union).unwrap_or_default()
    }

    /// The least rectangle that holds both.
    #[must_use]
    pub fn union(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x.min(other.min.x), self.min.y.min(other.min.y)),
            max: Point::new(self.max.x.max(other.max.x), self.max.y.max(other.max.y)),
        }
    }

    /// Its width and height.
    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub(super) fn centre(self) -> Point {
        (self.min + self.max) * 0.5
    }

    pub(super) fn grown(self, margin: f64) -> Self {
        let margin = Point::new(margin, margin);
        Self { min: self.min - margin, max: self.max + margin }
    }
}

/// A cubic Bézier curve.
#[derive(Clone, Copy, Debug)]
pub(super) struct Curve(pub [Point; 4]);

impl Curve {
    pub(super) fn line(from: Point, to: Point) -> Self {
        let third = (to - from) * (1.0 / 3.0);
        Self([from, from + third, to - third, to])
    }

    pub(super) fn at(&self, t: f64) -> Point {
        let ([a, b, c, d], s) = (&self.0, 1.0 - t);
        let (wa, wb, wc, wd) = (s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t);
        Point {
            x: wa * a.x + wb * b.x + wc * c.x + wd * d.x,
            y: wa * a.y + wb * b.y + wc * c.y + wd * d.y,
        }
    }

    pub(super) fn direction(&self, t: f64) -> Point {
        (self.at(t + 0.01) - self.at(t - 0.01)).unit()
    }

    /// Close to its length.
    pub(super) fn length(&self) -> f64 {
        let [a, b, c, d] = self.0;
        ((b - a).length() + (c - b).length() + (d - c).length() + (d - a).length()) / 2.0
    }

    /// Points along it, both ends among them, about `gap` apart.
    pub(super) fn points(&self, gap: f64) -> impl Iterator<Item = Point> + '_ {
        let steps = (self.length() / gap) as usize + 1;
        (0..=steps).map(move |step| self.at(step as f64 / steps as f64))
    }
}
