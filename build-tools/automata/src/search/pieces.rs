//! The pieces of an expression that could be converted by themselves.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::place::Place;
use crate::expr::{Expr, Kind};

/// Shorter pieces have little to gain, and longer ones are about as hard as the whole.
const LENGTHS: RangeInclusive<usize> = 9..=2_000;

/// How far apart the first and last child of a piece may be.
const REACH: usize = 6;

/// All the children of a node, a run of its parts, or two of its branches.
#[derive(Clone, Copy)]
pub(super) struct Piece<'a> {
    pub parent: Expr<'a>,
    pub first: usize,
    last: usize,
    is_pair: bool,
    pub len: usize,
    pub place: Place,
    /// How often the parent stands in the whole.
    pub copies: usize,
}

impl<'a> Piece<'a> {
    /// The pieces of `root`, those of a node that stands in several places only once.
    pub(super) fn all(root: Expr<'a>, top: Place, work: &mut u64) -> Vec<Self> {
        // Newest first, so that all of a node's parents come before it.
        let mut nodes = BTreeMap::from([(root.id, (root, top, 1))]);
        let mut pieces = Vec::new();
        while let Some((_, (parent, place, copies))) = nodes.pop_last() {
            let (children, inside) = (parent.children(), place.inside(parent));
            for &child in children
                .iter()
                .filter(|child| child.len >= *LENGTHS.start() && !child.children().is_empty())
            {
                let (_, known, total) = nodes.entry(child.id).or_insert((child, inside, 0));
                known.strict |= inside.strict;
                *total += copies;
            }
            let (count, is_pair) = (children.len(), matches!(parent.kind(), Kind::Union(_)));
            let last = count.saturating_sub(1);
            let whole =
                Self { parent, first: 0, last, is_pair: false, len: parent.len, place, copies };
            pieces.extend(Some(whole).filter(|whole| parent != root && whole.is_promising()));

            // A run takes in the plain parts on both sides, since they cost next to nothing.
            let is_edge =
                |beyond: Option<&Expr<'_>>| beyond.is_none_or(|part| !part.children().is_empty());
            for first in (0..count).filter(|_| count > 2) {
                for last in first + 1..count.min(first + REACH) {
                    let is_run = last - first + 1 < count
                        && is_edge(children[..first].last())
                        && is_edge(children.get(last + 1));
                    if is_pair || is_run {
                        let mut piece = Self { first, last, is_pair, place: inside, ..whole };
                        piece.len = piece.inside().map(|child| child.len).sum();
                        pieces.extend(Some(piece).filter(Self::is_promising));
                    }
                }
            }
            *work += 4 + 6 * count as u64;
        }
        pieces
    }

    fn is_promising(&self) -> bool {
        LENGTHS.contains(&self.len) && self.inside().any(|child| !child.children().is_empty())
    }

    fn has(&self, child: usize) -> bool {
        child == self.first
            || child == self.last
            || (!self.is_pair && self.first < child && child < self.last)
    }

    pub(super) fn inside(&self) -> impl Iterator<Item = Expr<'a>> {
        (self.first..=self.last).filter(|&at| self.has(at)).map(|at| self.parent.children()[at])
    }

    pub(super) fn outside(&self) -> impl Iterator<Item = Expr<'a>> {
        (0..self.parent.children().len())
            .filter(|&at| !self.has(at))
            .map(|at| self.parent.children()[at])
    }
}
