//! The pieces of an expression that could be converted by themselves.

use crate::convert::search::place::Place;
use crate::convert::search::small::{Ends, Oracle};
use crate::convert::search::tuning::cost;
use crate::convert::search::tuning::pieces::{LENGTHS, SPAN};
use crate::expr::{Expr, Kind};
use crate::regex::Count;
use crate::support::sorted::SortedMap;

/// All the children of a node, a run of its parts, or two of its branches.
#[derive(Clone, Copy)]
pub(super) struct Piece<'a> {
    pub parent: Expr<'a>,
    pub first: usize,
    last: usize,
    is_pair: bool,
    pub len: usize,
    pub place: Place,
    /// How often the parent appears in the whole.
    pub copies: usize,
    /// Known for a piece that appears once, and outside loops. It may then accept more.
    pub ends: Option<Ends>,
}

impl<'a> Piece<'a> {
    /// The pieces of `root`, those of a node that appears in several places only once. With an
    /// oracle for `root`, some learn their ends.
    pub(super) fn all(
        root: Expr<'a>,
        top: Place,
        mut oracle: Option<&mut Oracle<'_>>,
        work: &mut u64,
    ) -> Vec<Self> {
        let ends =
            oracle.as_mut().and_then(|oracle| oracle.is_sound(root).then_some(oracle.goal.ends));
        // Newest first, so that all of a node's parents come before it.
        let (mut nodes, mut pieces) = (SortedMap::new(), Vec::new());
        nodes.entry(root.id, Self::whole(root, top, 1, ends));
        while let Some((_, mut node)) = nodes.pop_last() {
            // The extra words that a piece may accept add a second parse, which must not be
            // repeated by a loop or by another copy.
            node.ends.take_if(|_| node.copies > 1 || node.place.strict);
            let (children, inside) = (node.parent.children(), node.place.inside(node.parent));
            let ends = match (node.parent.kind(), node.ends, &mut oracle) {
                (Kind::Concat(parts), Some(ends), Some(oracle)) => oracle.ends(parts, ends, work),
                (Kind::Union(_) | Kind::Repeat(_, Count::OPTIONAL), Some(ends), _) => {
                    vec![ends; children.len()]
                }
                _ => Vec::new(),
            };
            for (at, &child) in children.iter().enumerate() {
                if child.len >= *LENGTHS.start() && !child.children().is_empty() {
                    let known =
                        nodes.entry(child.id, Self::whole(child, inside, 0, ends.get(at).copied()));
                    known.place.strict |= inside.strict;
                    known.copies += node.copies;
                }
            }
            pieces.extend(Some(node).filter(|node| node.parent != root && node.is_promising()));
            node.divide(inside, &ends, &mut pieces);
            *work += cost::calls(4 + 6 * children.len());
        }
        pieces
    }

    fn whole(parent: Expr<'a>, place: Place, copies: usize, ends: Option<Ends>) -> Self {
        let last = parent.children().len().saturating_sub(1);
        Self { parent, first: 0, last, is_pair: false, len: parent.len, place, copies, ends }
    }

    /// Adds the runs or pairs of this node's children, which stand in `place` and have `ends`.
    fn divide(self, place: Place, ends: &[Ends], pieces: &mut Vec<Self>) {
        let children = self.parent.children();
        let (count, is_pair) = (children.len(), matches!(self.parent.kind(), Kind::Union(_)));
        // A run takes in the plain parts on both sides, since they cost next to nothing.
        let is_edge =
            |beyond: Option<&Expr<'_>>| beyond.is_none_or(|part| !part.children().is_empty());
        for first in (0..count).filter(|_| count > 2) {
            for last in first + 1..count.min(first + SPAN) {
                let is_run = last - first + 1 < count
                    && is_edge(children[..first].last())
                    && is_edge(children.get(last + 1));
                if is_pair || is_run {
                    let ends =
                        ends.get(last).map(|last| Ends { from: ends[first].from, to: last.to });
                    let mut piece = Self { first, last, is_pair, place, ends, ..self };
                    piece.len = piece.inside().map(|child| child.len).sum();
                    pieces.extend(Some(piece).filter(Self::is_promising));
                }
            }
        }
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
