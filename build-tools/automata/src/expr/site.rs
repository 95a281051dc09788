//! A repeat together with the sequence that it appears in, for rules and rewrites alike.

use std::ops::Range;

use super::{Expr, Side};
use crate::regex::Count;

/// A repeat within a sequence.
#[derive(Clone, Copy)]
pub(crate) struct Loop<'s, 'a> {
    pub parts: &'s [Expr<'a>],
    pub at: usize,
    pub body: Expr<'a>,
    pub count: Count,
}

impl<'s, 'a> Loop<'s, 'a> {
    /// The parts on one side of the loop.
    pub(crate) fn beside(self, side: Side) -> &'s [Expr<'a>] {
        match side {
            Side::Front => &self.parts[..self.at],
            Side::Back => &self.parts[self.at + 1..],
        }
    }

    /// Where the loop appears, with this many neighbours on one side.
    pub(crate) fn reach(self, side: Side, neighbours: usize) -> Range<usize> {
        match side {
            Side::Front => self.at - neighbours..self.at + 1,
            Side::Back => self.at..self.at + 1 + neighbours,
        }
    }
}
