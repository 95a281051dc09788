//! Rewriting a pattern as a plain regex, one piece at a time.
//!
//! Lookaround mostly looks at its own neighbourhood. In `((?!-)[a-z-]{1,63}\.)+` it sees only what
//! `[a-z-]{1,63}` reads, so only that piece needs a DFA. The rest stays as its author wrote it.

use std::ops::Range;

use super::{Node, Side, UNBOUNDED};
use crate::Result;
use crate::regex::Tree;

/// The tree of a pattern for whole strings. `convert` gives that of a piece, taken as a whole.
pub(super) fn eliminate(
    node: &Node,
    convert: &mut impl FnMut(&Node) -> Result<Tree>,
) -> Result<Tree> {
    piece(node, [true; 2], convert)
}

/// `at_edge` says for each side whether the input ends there. At any other side, `node` looks no
/// further than it reads.
fn piece(
    node: &Node,
    at_edge: [bool; 2],
    convert: &mut impl FnMut(&Node) -> Result<Tree>,
) -> Result<Tree> {
    let mut trees = Vec::new();
    match node {
        _ if node.is_plain() => Ok(node.skeleton()),
        _ if node.is_atomic() => convert(node),
        Node::Union(branches) => {
            for branch in branches {
                trees.push(piece(branch, at_edge, convert)?);
            }
            Ok(Tree::union(trees))
        }
        Node::Repeat(body, count, _) if count.max <= 1 => {
            Ok(piece(body, at_edge, convert)?.repeat(*count))
        }
        Node::Repeat(body, count, _) if Side::BOTH.iter().all(|&side| reach(body, side) == 0) => {
            Ok(piece(body, [false; 2], convert)?.repeat(*count))
        }
        Node::Concat(parts) => {
            for window in windows(parts) {
                let at_edge =
                    [at_edge[0] && window.start == 0, at_edge[1] && window.end == parts.len()];
                trees.push(match &parts[window] {
                    [part] => piece(part, at_edge, convert)?,
                    parts => convert(&Node::concat(parts.to_vec()))?,
                });
            }
            Ok(Tree::concat(trees))
        }
        _ => convert(node),
    }
}

/// Cuts a sequence wherever no part looks across the cut.
fn windows(parts: &[Node]) -> Vec<Range<usize>> {
    // For each gap between two parts, how far the parts on one side of it look past it.
    let overhangs = |side| -> Vec<u64> {
        let outwards = if side == Side::Ahead { Side::Behind } else { Side::Ahead };
        let step = |so_far: &mut u64, part| {
            *so_far = extend(*so_far, part, side);
            Some(*so_far)
        };
        outwards.inwards(parts).scan(0, step).collect()
    };
    let (ahead, behind) = (overhangs(Side::Ahead), overhangs(Side::Behind));
    let is_cut = |&end: &usize| {
        end == parts.len() || (ahead[end - 1] == 0 && behind[parts.len() - 1 - end] == 0)
    };
    let mut start = 0;
    (1..=parts.len()).filter(is_cut).map(|end| std::mem::replace(&mut start, end)..end).collect()
}

/// The reach of a sequence, given the reach that it had before `part` was added at `side`.
fn extend(so_far: u64, part: &Node, side: Side) -> u64 {
    let left = if so_far == UNBOUNDED { so_far } else { so_far.saturating_sub(part.lengths().0) };
    left.max(reach(part, side))
}

/// How many symbols beyond what it reads, at `side`, may decide whether `node` matches.
fn reach(node: &Node, side: Side) -> u64 {
    let inner = match node {
        Node::Concat(parts) if side == Side::Ahead => {
            parts.iter().fold(0, |so_far, part| extend(so_far, part, side))
        }
        Node::Concat(parts) => parts.iter().rfold(0, |so_far, part| extend(so_far, part, side)),
        _ => node.children().iter().map(|child| reach(child, side)).max().unwrap_or(0),
    };
    let own = match node {
        Node::Anchor(at) if *at == side => 1,
        Node::Look { side: at, body, .. } if *at == side => body.lengths().1,
        _ if side == Side::Behind || !node.is_atomic() => 0,
        Node::Repeat(body, ..) if matches!(**body, Node::Set(_)) => 1,
        // It must know that no way that it prefers would have matched.
        _ => node.lengths().1,
    };
    own.saturating_add(inner)
}
