//! From a pattern that is searched for to one for whole strings, and back.
//!
//! A search for `ab+$` succeeds on just the strings that `.*ab+` matches as a whole, where the dot
//! is any symbol.

use super::{Direction, Greed, Node};
use crate::SymbolSet;
use crate::regex::Count;

/// The pattern, with any symbols allowed at one side of it.
///
/// Parts that those symbols make redundant are dropped: `ab+c*` and then anything is `ab` and then
/// anything. That keeps the automaton small, and spares an engine work.
pub(super) fn open(node: Node, side: Direction, all: &SymbolSet) -> Node {
    let mut parts = node.into_parts();
    let outer = loop {
        // Consecutive assertions test the same position, so any of them may be the anchor.
        let anchor = Node::Anchor(side);
        if side.inwards(&parts).take_while(|part| part.is_assertion()).any(|part| *part == anchor) {
            return Node::concat(parts);
        }
        match side.pop(&mut parts) {
            Some(Node::Repeat(_, Count { min: 0, .. }, Greed::Greedy | Greed::Lazy)) => {}
            Some(Node::Repeat(body, Count { min: 1, .. }, Greed::Greedy | Greed::Lazy)) => {
                parts = side.attach(Node::concat(parts), *body).into_parts();
            }
            Some(Node::Repeat(body, count, Greed::Greedy | Greed::Lazy)) => {
                let fewest = body.repeat(Count::exactly(count.min), Greed::Greedy);
                break side.attach(fewest, Node::anything(all));
            }
            Some(Node::Look { side: looks, negated: false, body }) if looks == side => {
                parts = side.attach(Node::concat(parts), *body).into_parts();
            }

            Some(Node::Union(branches)) if branches.iter().any(|node| !node.is_plain()) => {
                break Node::union(branches.into_iter().map(|branch| open(branch, side, all)));
            }
            Some(part) => break side.attach(part, Node::anything(all)),
            None => break Node::anything(all),
        }
    };
    side.attach(Node::concat(parts), outer)
}

/// What to search for, given a plain pattern for whole strings. It has anchors only where it does
/// not allow any symbols already.
pub(crate) fn anchor_where_needed(node: Node, all: &SymbolSet) -> Node {
    Direction::BOTH.into_iter().fold(node, |node, side| anchor_at(node, side, all))
}

/// The same for one side.
pub(crate) fn anchor_at(node: Node, side: Direction, all: &SymbolSet) -> Node {
    if !is_open(&node, side, all) {
        return side.attach(node, Node::Anchor(side));
    }
    match node {
        Node::Concat(mut parts) => {
            let outer = side.pop(&mut parts).expect("ε is not open");
            side.attach(Node::concat(parts), anchor_at(outer, side, all))
        }
        Node::Union(branches) => {
            let (mut open, closed): (Vec<_>, Vec<_>) =
                branches.into_iter().partition(|branch| is_open(branch, side, all));
            open.extend((!closed.is_empty()).then(|| Node::union(closed)));
            Node::union(open.into_iter().map(|branch| anchor_at(branch, side, all)))
        }
        Node::Repeat(body, Count::OPTIONAL, _) => {
            Node::union([Node::Anchor(side), anchor_at(*body, side, all)])
        }
        Node::Repeat(body, Count { min: 1, .. }, _) => *body,
        Node::Repeat(body, Count { min: min @ 2.., .. }, greed) => {
            body.repeat(Count::exactly(min), greed)
        }
        _ => Node::EMPTY,
    }
}

/// Whether some way through it has a loop over all symbols at `side`.
fn is_open(node: &Node, side: Direction, all: &SymbolSet) -> bool {
    match node {
        Node::Concat(parts) => side.inwards(parts).take(1).any(|part| is_open(part, side, all)),
        Node::Union(branches) => branches.iter().any(|branch| is_open(branch, side, all)),
        Node::Repeat(body, Count::OPTIONAL, _) => is_open(body, side, all),
        Node::Repeat(body, count, _) => {
            count.is_unbounded() && matches!(&**body, Node::Set(set) if set == all)
        }
        _ => false,
    }
}
