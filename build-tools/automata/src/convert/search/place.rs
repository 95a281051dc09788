//! The context of a subexpression, and the path from the root to it.

use crate::expr::{Ambiguity, Expr, Pool};
use crate::regex::Binding;

#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub context: Binding,
    /// Whether what appears here must be unambiguous, as all within a loop must.
    pub strict: bool,
}

impl Place {
    pub(crate) fn top(strict: bool) -> Self {
        Self { context: Binding::Union, strict }
    }

    /// The place of the children of `expr`, which appears here.
    pub(crate) fn inside(self, expr: Expr<'_>) -> Self {
        Self { context: expr.child_context(), strict: self.strict || Ambiguity::is_loop(expr) }
    }

    /// A cache key that is unique to this expression in this place.
    pub(crate) fn key(self, expr: Expr<'_>) -> u64 {
        u64::from(expr.id) << 3 | (self.context as u64) << 1 | u64::from(self.strict)
    }
}

/// The way from a root down to one of its nodes: each ancestor, and which child is next.
#[derive(Default)]
pub(crate) struct Path<'a>(Vec<(Expr<'a>, usize)>);

impl<'a> Path<'a> {
    /// Goes from `node`, which is here, to the next one in reading order.
    pub(crate) fn next(&mut self, node: Expr<'a>) -> Option<Expr<'a>> {
        let (mut parent, mut index) = (node, 0);
        while index == parent.children().len() {
            (parent, index) = self.0.pop().map(|(parent, index)| (parent, index + 1))?;
        }
        self.0.push((parent, index));
        Some(parent.children()[index])
    }

    pub(crate) fn context(&self) -> Binding {
        self.0.last().map_or(Binding::Union, |(parent, _)| parent.child_context())
    }

    /// The root with `node` in this place, and nothing simplified.
    pub(crate) fn graft(&self, pool: &mut Pool<'a>, mut node: Expr<'a>) -> Expr<'a> {
        for &(parent, index) in self.0.iter().rev() {
            let mut children = parent.children().to_vec();
            children[index] = node;
            node = pool.assemble(parent, &children);
        }
        node
    }
}
