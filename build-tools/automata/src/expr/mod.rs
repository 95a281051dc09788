//! Hash-consed expressions that simplify as they are built.
//!
//! Conversion spends its time here, and cargo runs it unoptimised inside macros. So an expression
//! is a plain reference, equality is one comparison, the smallest accessors are always inlined,
//! and hot loops index slices where an iterator chain would be a stack of calls.

mod ambiguity;
mod build;
mod memo;
mod pool;
mod positions;
mod rules;
mod site;
mod verbatim;
mod ways;

use std::hash::{Hash, Hasher};
use std::ops::Deref;

pub(crate) use ambiguity::{Ambiguity, Safety};
pub(crate) use memo::{Memo, mix};
pub(crate) use pool::{Arena, Pool};
pub(crate) use positions::Positions;
pub(crate) use site::Loop;

use crate::SymbolSet;
use crate::regex::{Binding, Count, Tree};
use crate::support::sorted::sort_by;

/// The deepest nesting that simplification builds. The `regex` crate loads 250 levels, anchors
/// and flags included, and no other engine that we print for loads fewer.
pub(crate) const MAX_DEPTH: u32 = 240;

/// Nothing deeper is factored. Factoring nests, and would undo the shallow shape that elimination
/// gives a long chain.
pub(crate) const FACTOR_DEPTH: u32 = MAX_DEPTH / 3;

/// An expression in a [`Pool`]. Two with the same structure are the same node.
#[derive(Clone, Copy)]
pub(crate) struct Expr<'a>(&'a ExprNode<'a>);

pub(crate) struct ExprNode<'a> {
    pub kind: Kind<'a>,
    /// Nodes are numbered as they are made.
    pub id: u32,
    /// As [`Regex::length`](crate::Regex::length) counts.
    pub len: usize,
    /// How many of its branches are classes of two symbols, which a long regex writes one character
    /// shorter, as `a|b`.
    pub pairs: u32,
    /// Nesting, as the `regex` crate counts it.
    pub depth: u32,
    /// Whether it matches the empty word.
    pub nullable: bool,
    hash: u64,
}

pub(crate) enum Kind<'a> {
    Nothing,
    Empty,
    Set(SymbolSet),
    /// Two parts or more, none of them a sequence.
    Concat(Box<[Expr<'a>]>),
    /// Two branches or more, none of them a union or ε.
    Union(Box<[Expr<'a>]>),
    Repeat(Expr<'a>, Count),
}

/// An end of a sequence. Most rules have a mirror image, and take the side as a parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Front,
    Back,
}

impl<'a> Expr<'a> {
    #[inline(always)]
    pub(crate) fn kind(self) -> &'a Kind<'a> {
        &self.0.kind
    }

    #[inline(always)]
    pub(crate) fn is_nothing(self) -> bool {
        matches!(self.0.kind, Kind::Nothing)
    }

    #[inline(always)]
    pub(crate) fn is_empty(self) -> bool {
        matches!(self.0.kind, Kind::Empty)
    }

    /// The expression as a sequence.
    pub(crate) fn parts(&self) -> &[Self] {
        match &self.0.kind {
            Kind::Concat(parts) => parts,
            Kind::Empty => &[],
            _ => std::slice::from_ref(self),
        }
    }

    /// The expression as a union.
    pub(crate) fn branches(&self) -> &[Self] {
        match &self.0.kind {
            Kind::Union(branches) => branches,
            Kind::Nothing => &[],
            _ => std::slice::from_ref(self),
        }
    }

    pub(crate) fn children(self) -> &'a [Self] {
        match self.kind() {
            Kind::Concat(children) | Kind::Union(children) => children,
            Kind::Repeat(body, _) => std::slice::from_ref(body),
            _ => &[],
        }
    }

    /// The expression as a repeat: anything else runs once.
    #[inline(always)]
    pub(crate) fn repeated(self) -> (Self, Count) {
        match self.0.kind {
            Kind::Repeat(body, count) => (body, count),
            _ => (self, Count::ONCE),
        }
    }

    /// Like [`repeated`](Self::repeated), but sees through a run that is written out, as `aa?`.
    pub(crate) fn as_power(self) -> (Self, Count) {
        let Kind::Concat(parts) = self.kind() else { return self.repeated() };
        let (last, before) = (parts[parts.len() - 1].repeated(), &parts[..parts.len() - 1]);
        if let (body, count @ Count { min: 0, .. }) = last
            && matches!(body.kind(), Kind::Concat(inner) if **inner == *before)
        {
            return (body, count.then(Count::ONCE));
        }
        let (base, mut total) = parts[0].repeated();
        for part in &parts[1..] {
            let (body, count) = part.repeated();
            if body != base {
                return (self, Count::ONCE);
            }
            total = total.then(count);
        }
        (base, total)
    }

    /// The expression without a final `?`, and whether it had one.
    #[inline(always)]
    pub(crate) fn required(self) -> (Self, bool) {
        match self.0.kind {
            Kind::Repeat(body, Count { min: 0, max: 1 }) => (body, true),
            _ => (self, false),
        }
    }

    /// Whether it needs a group to stand in `context`.
    #[inline(always)]
    pub(crate) fn needs_group(self, context: Binding) -> bool {
        matches!(
            (&self.0.kind, context),
            (Kind::Union(_), Binding::Sequence | Binding::Atom)
                | (Kind::Concat(_) | Kind::Repeat(..), Binding::Atom)
        )
    }

    /// Its length in `context`, with the group that it needs there.
    #[inline(always)]
    pub(crate) fn len_in(self, context: Binding) -> usize {
        self.0.len + if self.needs_group(context) { 2 } else { 0 }
    }

    /// The precedence that its children need in order to do without a group.
    pub(crate) fn child_context(self) -> Binding {
        match self.kind() {
            Kind::Union(_) => Binding::Union,
            Kind::Repeat(..) => Binding::Atom,
            _ => Binding::Sequence,
        }
    }

    pub(crate) fn to_tree(self) -> Tree {
        let trees = || self.children().iter().map(|child| child.to_tree()).collect::<Vec<_>>();
        match self.kind() {
            Kind::Nothing => Tree::nothing(),
            Kind::Empty => Tree::EMPTY,
            Kind::Set(set) => Tree::Set(set.clone()),
            Kind::Concat(_) => Tree::Concat(trees()),
            Kind::Union(_) => {
                // In alphabetical order, as a person would list them.
                let mut branches = trees();
                sort_by(&mut branches, |branch| first_symbol(branch).unwrap_or(0).into());
                Tree::Union(branches)
            }
            Kind::Repeat(body, count) => body.to_tree().repeat(*count),
        }
    }
}

fn first_symbol(tree: &Tree) -> Option<crate::Symbol> {
    match tree {
        Tree::Set(set) => set.iter().next(),
        _ => tree.children().first().and_then(first_symbol),
    }
}

impl<'a> Deref for Expr<'a> {
    type Target = ExprNode<'a>;

    #[inline(always)]
    fn deref(&self) -> &ExprNode<'a> {
        self.0
    }
}

impl PartialEq for Expr<'_> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.0.id == other.0.id
    }
}

impl Eq for Expr<'_> {}

impl Hash for Expr<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u32(self.0.id);
    }
}

impl Side {
    pub(crate) const BOTH: [Self; 2] = [Self::Front, Self::Back];

    #[inline(always)]
    pub(crate) fn opposite(self) -> Self {
        match self {
            Self::Front => Self::Back,
            Self::Back => Self::Front,
        }
    }

    /// The part that has `index` others between it and this end.
    #[inline(always)]
    pub(crate) fn nth<'a>(self, parts: &[Expr<'a>], index: usize) -> Expr<'a> {
        match self {
            Self::Front => parts[index],
            Self::Back => parts[parts.len() - 1 - index],
        }
    }

    /// The `count` parts at this end, and the rest.
    pub(crate) fn split<'s, 'a>(
        self,
        parts: &'s [Expr<'a>],
        count: usize,
    ) -> (&'s [Expr<'a>], &'s [Expr<'a>]) {
        match self {
            Self::Front => parts.split_at(count),
            Self::Back => {
                let (rest, end) = parts.split_at(parts.len() - count);
                (end, rest)
            }
        }
    }

    /// How many parts two sequences share at this end.
    pub(crate) fn common(self, a: &[Expr<'_>], b: &[Expr<'_>]) -> usize {
        let mut count = 0;
        while count < a.len() && count < b.len() && self.nth(a, count).id == self.nth(b, count).id {
            count += 1;
        }
        count
    }
}

/// The length of the concatenation of these parts.
pub(crate) fn sequence_len(parts: &[Expr<'_>]) -> usize {
    let (mut total, mut at) = (0, 0);
    while at < parts.len() {
        total += parts[at].len_in(Binding::Sequence);
        at += 1;
    }
    total
}
