//! Measures for the engines that recurse along a regex, or write its counts out.

use super::context_in;
use crate::regex::Tree;

/// The stack that the longest path takes in V8 or Java, where a class takes 4.
pub(super) fn stack(tree: &Tree) -> u64 {
    let is_literal = |tree: &Tree| matches!(tree, Tree::Set(set) if set.as_single().is_some());
    let grouped =
        |child: &Tree| stack(child) + if child.binding() < context_in(tree) { 8 } else { 0 };
    match tree {
        // A class beyond ASCII has a second path, for surrogate pairs.
        Tree::Set(set) if set.is_ascii() || is_literal(tree) => 4,
        Tree::Set(_) => 8,
        Tree::Concat(parts) => {
            // Consecutive characters are one node, though V8 bounds its length too.
            let joined = parts.windows(2).filter(|pair| pair.iter().all(is_literal)).count();
            parts.iter().map(grouped).sum::<u64>() - 2 * joined as u64
        }
        _ => 8 + tree.children().iter().map(grouped).max().unwrap_or(0),
    }
}

/// The states of an NFA with each count written out.
#[derive(Clone, Copy, Default)]
pub(super) struct Unrolled {
    /// On the longest path.
    path: u64,
    total: u64,
}

impl Unrolled {
    pub(super) fn exceeds(self, path: u64, total: u64) -> bool {
        self.path > path || self.total > total
    }
}

pub(super) fn unrolled(tree: &Tree) -> Unrolled {
    let mut inner = Unrolled::default();
    for child in tree.children() {
        let group = if child.binding() < context_in(tree) { 2 } else { 0 };
        let Unrolled { path, total } = unrolled(child);
        inner.total = inner.total.saturating_add(total).saturating_add(group);
        inner.path = match tree {
            Tree::Union(_) => inner.path.max(path),
            _ => inner.path.saturating_add(path).saturating_add(group),
        };
    }
    let (copies, own) = match tree {
        Tree::Set(_) => (1, 1),
        Tree::Concat(_) => (1, 0),
        Tree::Union(_) => (1, 2),
        Tree::Repeat(_, count) => (count.copies().into(), 1),
    };
    let scale = |states: u64| states.saturating_mul(copies).saturating_add(own);
    Unrolled { path: scale(inner.path), total: scale(inner.total) }
}
