//! The structure of a pattern: a regex's, and also what looks at the input without reading it.

use crate::SymbolSet;
use crate::regex::{Binding, Count, Tree};

/// A length or a distance that has no bound.
pub(crate) const UNBOUNDED: u64 = u64::MAX;

/// A part of a pattern. The readers bound its depth, so walks may recurse.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Node {
    /// One symbol of the set. The empty set matches nothing.
    Set(SymbolSet),
    /// Never one part. No parts is ε.
    Concat(Vec<Node>),
    /// At least two branches, in the order in which an engine tries them.
    Union(Vec<Node>),
    Repeat(Box<Node>, Count, Greed),
    /// The start or the end of the input. Every other anchor is written as lookaround.
    Anchor(Direction),
    Look {
        side: Direction,
        negated: bool,
        body: Box<Node>,
    },
    /// Only the first way in which the body matches counts.
    Atomic(Box<Node>),
}

/// A direction from a place in the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Direction {
    Behind,
    Ahead,
}

/// Which number of iterations a repeat tries first. It changes the language only in an atomic
/// group.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Greed {
    Greedy,
    Lazy,
    /// Greedy, and atomic as a whole.
    Possessive,
}

impl Direction {
    pub(crate) const BOTH: [Self; 2] = [Self::Behind, Self::Ahead];

    /// The items, starting from this side.
    pub(crate) fn inwards<T>(self, items: &[T]) -> impl Iterator<Item = &T> {
        let last = items.len().saturating_sub(1);
        (0..items.len()).map(move |at| &items[if self == Self::Behind { at } else { last - at }])
    }

    /// Takes the item at this side.
    pub(crate) fn pop<T>(self, items: &mut Vec<T>) -> Option<T> {
        if self == Self::Ahead || items.is_empty() { items.pop() } else { Some(items.remove(0)) }
    }

    /// `inner`, with `outer` at this side of it.
    pub(crate) fn attach(self, inner: Node, outer: Node) -> Node {
        Node::concat(if self == Self::Ahead { [inner, outer] } else { [outer, inner] })
    }
}

impl From<&Tree> for Node {
    fn from(tree: &Tree) -> Self {
        Self::with_possessive(tree, &mut std::iter::empty())
    }
}

impl Node {
    pub(crate) const EMPTY: Self = Self::Concat(Vec::new());

    pub(crate) fn nothing() -> Self {
        Self::Set(SymbolSet::default())
    }

    /// Any number of symbols from `all`.
    pub(crate) fn anything(all: &SymbolSet) -> Self {
        Self::Set(all.clone()).repeat(Count::STAR, Greed::Greedy)
    }

    /// The tree, given for each quantifier in the order of the text whether it is possessive.
    pub(crate) fn with_possessive(tree: &Tree, marks: &mut impl Iterator<Item = bool>) -> Self {
        let mut each = |trees: &[Tree]| -> Vec<_> {
            trees.iter().map(|tree| Self::with_possessive(tree, marks)).collect()
        };
        match tree {
            Tree::Set(set) => Self::Set(set.clone()),
            Tree::Concat(parts) => Self::Concat(each(parts)),
            Tree::Union(branches) => Self::Union(each(branches)),
            Tree::Repeat(body, count) => {
                let body = Self::with_possessive(body, marks);
                let is_possessive = marks.next() == Some(true);
                body.repeat(*count, if is_possessive { Greed::Possessive } else { Greed::Greedy })
            }
        }
    }

    /// The concatenation of the parts, with nested sequences flattened.
    pub(crate) fn concat(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut flat = Vec::new();
        for part in parts {
            match part {
                Self::Concat(inner) => flat.extend(inner),
                part => flat.push(part),
            }
        }
        if flat.len() == 1 { flat.remove(0) } else { Self::Concat(flat) }
    }

    /// The union of the branches, with nested unions flattened.
    pub(crate) fn union(branches: impl IntoIterator<Item = Self>) -> Self {
        let mut flat = Vec::new();
        for branch in branches {
            match branch {
                Self::Union(inner) => flat.extend(inner),
                branch => flat.push(branch),
            }
        }
        if flat.len() < 2 { flat.pop().unwrap_or_else(Self::nothing) } else { Self::Union(flat) }
    }

    pub(crate) fn repeat(self, count: Count, greed: Greed) -> Self {
        Self::Repeat(Box::new(self), count, greed)
    }

    pub(crate) fn look(self, side: Direction, negated: bool) -> Self {
        Self::Look { side, negated, body: Box::new(self) }
    }

    pub(crate) fn is_nothing(&self) -> bool {
        matches!(self, Self::Set(set) if set.is_empty())
    }

    pub(crate) fn binding(&self) -> Binding {
        match self {
            Self::Set(_) | Self::Look { .. } | Self::Atomic(_) => Binding::Atom,
            Self::Concat(_) | Self::Repeat(..) | Self::Anchor(_) => Binding::Sequence,
            Self::Union(_) => Binding::Union,
        }
    }

    pub(crate) fn children(&self) -> &[Self] {
        match self {
            Self::Set(_) | Self::Anchor(_) => &[],
            Self::Concat(children) | Self::Union(children) => children,
            Self::Repeat(body, ..) | Self::Look { body, .. } | Self::Atomic(body) => {
                std::slice::from_ref(body)
            }
        }
    }

    /// The node as a sequence.
    pub(crate) fn into_parts(self) -> Vec<Self> {
        if let Self::Concat(parts) = self { parts } else { vec![self] }
    }

    /// The same node, with `change` applied to each child.
    pub(crate) fn map(&self, mut change: impl FnMut(&Self) -> Self) -> Self {
        match self {
            Self::Set(_) | Self::Anchor(_) => self.clone(),
            Self::Concat(parts) => Self::concat(parts.iter().map(change)),
            Self::Union(branches) => Self::union(branches.iter().map(change)),
            Self::Repeat(body, count, greed) => change(body).repeat(*count, *greed),
            Self::Look { side, negated, body } => change(body).look(*side, *negated),
            Self::Atomic(body) => Self::Atomic(Box::new(change(body))),
        }
    }

    /// The same node, with `change` applied to each set.
    pub(crate) fn map_sets(&self, change: &mut impl FnMut(&SymbolSet) -> Self) -> Self {
        match self {
            Self::Set(set) => change(set),
            _ => self.map(|child| child.map_sets(change)),
        }
    }

    /// Whether `test` holds of it, or of anything in it.
    pub(crate) fn any(&self, test: &impl Fn(&Self) -> bool) -> bool {
        test(self) || self.children().iter().any(|child| child.any(test))
    }

    /// The number of nodes.
    pub(crate) fn size(&self) -> usize {
        1 + self.children().iter().map(Self::size).sum::<usize>()
    }

    /// Whether it is an anchor or lookaround.
    pub(crate) fn is_assertion(&self) -> bool {
        matches!(self, Self::Anchor(_) | Self::Look { .. })
    }

    /// Whether it is an atomic group or a possessive repeat.
    pub(crate) fn is_atomic(&self) -> bool {
        matches!(self, Self::Atomic(_) | Self::Repeat(.., Greed::Possessive))
    }

    /// Whether it has only what a [`Tree`] has.
    pub(crate) fn is_plain(&self) -> bool {
        !self.any(&|node| node.is_assertion() || node.is_atomic())
    }

    /// What is left without assertions and atomicity. It matches all that the node does.
    pub(crate) fn skeleton(&self) -> Tree {
        match self {
            Self::Set(set) => Tree::Set(set.clone()),
            Self::Concat(parts) => Tree::concat(parts.iter().map(Self::skeleton)),
            Self::Union(branches) => Tree::union(branches.iter().map(Self::skeleton)),
            Self::Repeat(body, count, _) => body.skeleton().repeat(*count),
            Self::Anchor(_) | Self::Look { .. } => Tree::EMPTY,
            Self::Atomic(body) => body.skeleton(),
        }
    }

    /// The fewest and the most symbols that it may read.
    pub(crate) fn lengths(&self) -> (u64, u64) {
        let each = self.children().iter().map(Self::lengths);
        match self {
            Self::Set(_) => (1, 1),
            Self::Anchor(_) | Self::Look { .. } => (0, 0),
            Self::Concat(_) | Self::Atomic(_) => each.fold((0, 0), |all, one| {
                (all.0.saturating_add(one.0), all.1.saturating_add(one.1))
            }),
            Self::Union(_) => {
                each.fold((UNBOUNDED, 0), |all, one| (all.0.min(one.0), all.1.max(one.1)))
            }
            Self::Repeat(body, count, _) => {
                let (fewest, most) = body.lengths();
                let turns = if count.is_unbounded() { UNBOUNDED } else { count.max.into() };
                (fewest.saturating_mul(count.min.into()), most.saturating_mul(turns))
            }
        }
    }

    /// The symbols that it may read at one of its sides, and whether it may read none at all.
    pub(crate) fn outermost(&self, side: Direction) -> (SymbolSet, bool) {
        match self {
            Self::Set(set) => (set.clone(), false),
            Self::Anchor(_) | Self::Look { .. } => (SymbolSet::default(), true),
            Self::Repeat(body, count, _) => {
                let (symbols, nullable) = body.outermost(side);
                (symbols, nullable || count.min == 0)
            }
            Self::Union(branches) => {
                let each: Vec<_> = branches.iter().map(|branch| branch.outermost(side)).collect();
                (SymbolSet::union_of(each.iter().map(|one| &one.0)), each.iter().any(|one| one.1))
            }
            Self::Concat(_) | Self::Atomic(_) => {
                let mut outer = Vec::new();
                let nullable = side.inwards(self.children()).all(|part| {
                    let (symbols, nullable) = part.outermost(side);
                    outer.push(symbols);
                    nullable
                });
                (SymbolSet::union_of(&outer), nullable)
            }
        }
    }
}
