//! Rewriting a pattern as a plain regex, one piece at a time.
//!
//! Lookaround mostly looks at its own neighbourhood. In `((?!-)[a-z-]{1,63}\.)+` it sees only what
//! `[a-z-]{1,63}` reads, so only that piece needs a DFA. The rest stays as its author wrote it.

use std::ops::Range;

use super::{Direction, Greed, Node, UNBOUNDED};
use crate::Result;
use crate::regex::{Count, Tree};

/// A count of more iterations than this is worth keeping out of a DFA.
const LONG_COUNT: u32 = 20;

/// How many counted repetitions in one window are [peeled](peel). Each may double the window's
/// size.
const MAX_PEELS: usize = 4;

/// The tree of a pattern for whole strings. `convert` gives that of a piece, taken as a whole.
pub(super) fn eliminate(
    node: &Node,
    convert: &mut impl FnMut(&Node) -> Result<Tree>,
) -> Result<Tree> {
    piece(node, [true; 2], MAX_PEELS, convert)
}

/// `at_edge` says for each side whether the input ends there. At any other side, `node` looks no
/// further than it reads. A window may be [peeled](peel) `peels` more times.
fn piece(
    node: &Node,
    at_edge: [bool; 2],
    peels: usize,
    convert: &mut impl FnMut(&Node) -> Result<Tree>,
) -> Result<Tree> {
    let mut trees = Vec::new();
    match node {
        _ if node.is_plain() => Ok(node.skeleton()),
        _ if node.is_atomic() => convert(node),
        Node::Union(branches) => {
            for branch in branches {
                trees.push(piece(branch, at_edge, peels, convert)?);
            }
            Ok(Tree::union(trees))
        }
        Node::Repeat(body, count, _) if count.max <= 1 => {
            Ok(piece(body, at_edge, peels, convert)?.repeat(*count))
        }
        Node::Repeat(body, count, _)
            if Direction::BOTH.iter().all(|&side| reach(body, side) == 0) =>
        {
            Ok(piece(body, [false; 2], peels, convert)?.repeat(*count))
        }
        Node::Concat(parts) => {
            for window in windows(parts) {
                let at_edge =
                    [at_edge[0] && window.start == 0, at_edge[1] && window.end == parts.len()];
                trees.push(match &parts[window] {
                    [part] => piece(part, at_edge, peels, convert)?,
                    parts => match peel(parts).filter(|_| peels > 0) {
                        Some(peeled) => piece(&peeled, at_edge, peels - 1, convert)?,
                        None => convert(&Node::concat(parts.to_vec()))?,
                    },
                });
            }
            Ok(Tree::concat(trees))
        }
        _ => convert(node),
    }
}

/// For each part, how far it and those before it look ahead past its end, and for each part from
/// the last, how far it and those after it look behind.
fn overhangs(parts: &[Node], side: Direction) -> Vec<u64> {
    let from = if side == Direction::Ahead { Direction::Behind } else { Direction::Ahead };
    let step = |so_far: &mut u64, part| {
        *so_far = extend(*so_far, part, side);
        Some(*so_far)
    };
    from.inwards(parts).scan(0, step).collect()
}

/// The same sequence, with the few iterations of a long count that lookaround sees written
/// separately from the rest: `(?!-)x{1,63}` is `(?!-)x{1}x{0,62}`. The rest then needs no DFA.
fn peel(parts: &[Node]) -> Option<Node> {
    let found = Direction::BOTH.into_iter().find_map(|side| {
        overhangs(parts, side).into_iter().enumerate().find_map(|(passed, seen)| {
            let at = if side == Direction::Ahead {
                passed + 1
            } else {
                parts.len().checked_sub(passed + 2)?
            };
            let (part, seen) = (parts.get(at)?, u32::try_from(seen).ok()?);
            let Node::Repeat(body, count, _) = part else { return None };
            let is_long = seen > 0 && count.bound().saturating_sub(seen) > LONG_COUNT;
            (is_long && part.is_plain() && body.lengths().0 > 0)
                .then_some((side, at, seen, body, *count))
        })
    });
    let (side, at, seen, body, Count { min, max }) = found?;
    let turns = |min, max| body.clone().repeat(Count { min, max }, Greed::Greedy);
    let with = |node| {
        Node::concat(parts[..at].iter().cloned().chain([node]).chain(parts[at + 1..].to_vec()))
    };
    let unseen = turns(min.saturating_sub(seen), if max == Count::MANY { max } else { max - seen });
    let enough = with(side.attach(turns(seen, seen), unseen));
    Some(Node::union([enough].into_iter().chain((min < seen).then(|| with(turns(min, seen - 1))))))
}

/// Cuts a sequence wherever no part looks across the cut.
fn windows(parts: &[Node]) -> Vec<Range<usize>> {
    let (ahead, behind) = (overhangs(parts, Direction::Ahead), overhangs(parts, Direction::Behind));
    let is_cut = |&end: &usize| {
        end == parts.len() || (ahead[end - 1] == 0 && behind[parts.len() - 1 - end] == 0)
    };
    let mut start = 0;
    (1..=parts.len()).filter(is_cut).map(|end| std::mem::replace(&mut start, end)..end).collect()
}

/// The reach of a sequence, given the reach that it had before `part` was added at `side`.
fn extend(so_far: u64, part: &Node, side: Direction) -> u64 {
    let left = if so_far == UNBOUNDED { so_far } else { so_far.saturating_sub(part.lengths().0) };
    left.max(reach(part, side))
}

/// How many symbols beyond what it reads, at `side`, may decide whether `node` matches.
fn reach(node: &Node, side: Direction) -> u64 {
    let inner = match node {
        Node::Concat(parts) if side == Direction::Ahead => {
            parts.iter().fold(0, |so_far, part| extend(so_far, part, side))
        }
        Node::Concat(parts) => parts.iter().rfold(0, |so_far, part| extend(so_far, part, side)),
        _ => node.children().iter().map(|child| reach(child, side)).max().unwrap_or(0),
    };
    let own = match node {
        Node::Anchor(at) if *at == side => 1,
        Node::Look { side: at, body, .. } if *at == side => body.lengths().1,
        _ if side == Direction::Behind || !node.is_atomic() => 0,
        Node::Repeat(body, ..) if matches!(**body, Node::Set(_)) => 1,
        // An atomic group must also know that no match that it prefers was possible.
        _ => node.lengths().1,
    };
    own.saturating_add(inner)
}
