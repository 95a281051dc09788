//! Removing the assertions whose outcome the rest of the pattern decides.
//!
//! In a pattern for whole strings, a leading `^` always holds, and so does the `\b` in `[0-9]\b-`.
//! Most patterns have no other assertions, and become plain regexes here, without any automaton.

use super::{Direction, Greed, Node};
use crate::SymbolSet;
use crate::regex::Count;

/// The pattern for whole strings over `all`, with fewer assertions.
pub(crate) fn simplify(node: &Node, all: &SymbolSet) -> Node {
    let edge = Neighbor { symbols: SymbolSet::default(), may_be_edge: true };
    Simplifier { all }.node(node, &edge, &edge)
}

/// What can be next to a place, in any match that passes through it.
#[derive(Clone)]
struct Neighbor {
    symbols: SymbolSet,
    /// Whether the input may start or end there.
    may_be_edge: bool,
}

impl Neighbor {
    /// The neighbor at `side` of `node`, given that this is the one at its other side.
    fn across(&self, node: &Node, side: Direction) -> Self {
        match node.outermost(side) {
            (symbols, false) => Self { symbols, may_be_edge: false },
            (symbols, true) => Self { symbols: symbols.union(&self.symbols), ..*self },
        }
    }

    /// The body of a lookaround that looks at this neighbor, less what would have to read another
    /// symbol there. `near` is the side of the body that comes first.
    fn restrict(&self, body: &Node, near: Direction) -> Node {
        let is_apart = |node: &Node| node.outermost(near).0.intersection(&self.symbols).is_empty();
        match body {
            Node::Union(_) => body.map(|branch| self.restrict(branch, near)),
            _ if is_apart(body) && !body.outermost(near).1 => Node::nothing(),
            Node::Concat(parts) => {
                let mut parts = parts.clone();
                let is_skipped = |part: &Node| {
                    matches!(part, Node::Repeat(_, Count { min: 0, .. }, _))
                        && part.is_plain()
                        && is_apart(part)
                };
                while near.inwards(&parts).take(1).any(is_skipped) {
                    near.pop(&mut parts);
                }
                Node::concat(parts)
            }
            _ => body.clone(),
        }
    }

    /// Whether the body of a lookaround is sure to match this neighbor.
    fn always_matches(&self, body: &Node) -> bool {
        match body {
            Node::Set(set) => !self.may_be_edge && self.symbols.is_subset(set),
            Node::Union(branches) => branches.iter().any(|branch| self.always_matches(branch)),
            _ => false,
        }
    }

    /// The neighbor of a loop's body, which may be the body's own `side` from another iteration.
    fn or_turn(&self, body: &Node, side: Direction) -> Self {
        Self { symbols: body.outermost(side).0.union(&self.symbols), ..*self }
    }
}

struct Simplifier<'a> {
    all: &'a SymbolSet,
}

impl Simplifier<'_> {
    fn unknown(&self) -> Neighbor {
        Neighbor { symbols: self.all.clone(), may_be_edge: true }
    }

    fn node(&self, node: &Node, before: &Neighbor, after: &Neighbor) -> Node {
        if !node.any(&|node| node.is_assertion() || node.is_nothing()) {
            return node.clone();
        }
        // An atomic group makes its choice before it knows whether what follows will match.
        let after = if node.is_atomic() { &self.unknown() } else { after };
        let at = |side| if side == Direction::Behind { before } else { after };
        match node {
            Node::Set(_) => node.clone(),
            Node::Anchor(side) if at(*side).symbols.is_empty() => Node::EMPTY,
            Node::Anchor(side) if !at(*side).may_be_edge => Node::nothing(),
            Node::Anchor(_) => node.clone(),
            Node::Look { side, negated, body } => self.look(*side, *negated, body, before, after),
            Node::Concat(parts) => self.concat(parts, before, after),
            Node::Union(branches) => {
                let branches = branches.iter().map(|branch| self.node(branch, before, after));
                let mut branches: Vec<_> = branches.filter(|node| !node.is_nothing()).collect();
                branches.dedup();
                Node::union(branches)
            }
            Node::Repeat(body, count, greed) if count.max > 1 => {
                let before = before.or_turn(body, Direction::Ahead);
                repeat(
                    self.node(body, &before, &after.or_turn(body, Direction::Behind)),
                    *count,
                    *greed,
                )
            }
            Node::Repeat(body, count, greed) => {
                repeat(self.node(body, before, after), *count, *greed)
            }
            Node::Atomic(body) => match self.node(body, before, after) {
                body if body.children().is_empty() => body,
                body => Node::Atomic(Box::new(body)),
            },
        }
    }

    fn concat(&self, parts: &[Node], before: &Neighbor, after: &Neighbor) -> Node {
        let mut afters = vec![after.clone()];
        for part in parts.iter().skip(1).rev() {
            afters.push(afters[afters.len() - 1].across(part, Direction::Behind));
        }
        let (mut before, mut simple) = (before.clone(), Vec::with_capacity(parts.len()));
        for (part, after) in parts.iter().zip(afters.iter().rev()) {
            match self.node(part, &before, after) {
                part if part.is_nothing() => return part,
                part => simple.push(part),
            }
            before = before.across(part, Direction::Ahead);
        }
        Node::concat(simple)
    }

    fn look(
        &self,
        side: Direction,
        negated: bool,
        body: &Node,
        before: &Neighbor,
        after: &Neighbor,
    ) -> Node {
        let unknown = self.unknown();
        let (next, near_side, around) = match side {
            Direction::Ahead => (after, Direction::Behind, (before, &unknown)),
            Direction::Behind => (before, Direction::Ahead, (&unknown, after)),
        };
        let body = &next.restrict(body, near_side);
        let body = match body {
            _ if next.always_matches(body) => Node::EMPTY,
            _ if body.outermost(near_side).0.intersection(&next.symbols).is_empty() => {
                self.node(&without_reading(body), before, after)
            }
            _ => self.node(body, around.0, around.1),
        };
        match body {
            _ if body == Node::EMPTY && negated => Node::nothing(),
            _ if body.is_nothing() && negated => Node::EMPTY,
            _ if body == Node::EMPTY || body.is_nothing() => body,
            Node::Set(set) if negated && set == *self.all => Node::Anchor(side),
            _ => body.look(side, negated),
        }
    }
}

/// The ways of `node` that read no symbol.
fn without_reading(node: &Node) -> Node {
    match node {
        Node::Set(_) => Node::nothing(),
        Node::Look { .. } => node.clone(),
        _ => node.map(without_reading),
    }
}

fn repeat(body: Node, count: Count, greed: Greed) -> Node {
    match body {
        _ if body.is_nothing() && count.min > 0 => body,
        _ if body.is_nothing() || body == Node::EMPTY => Node::EMPTY,
        _ => body.repeat(count, greed),
    }
}
