//! What each engine will load.

use super::{Binding, Dialect, Tree};
use crate::{Result, Unit};

/// How to write groups.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Groups {
    /// `(…)`, which is shorter.
    Plain,
    /// `(?:…)`, for an engine that cannot take so many captures.
    NonCapturing,
}

/// The largest number in a quantifier.
pub(super) fn max_count(dialect: Dialect) -> u32 {
    match dialect {
        Dialect::Textbook => 1,
        Dialect::Posix | Dialect::Postgres => 255,
        Dialect::Re2 => 1_000,
        Dialect::Pcre => 65_535,
        Dialect::Rust | Dialect::EcmaScript | Dialect::Python | Dialect::Java => i32::MAX as u32,
    }
}

/// The largest product of nested counts.
pub(super) fn count_product(tree: &Tree) -> u32 {
    let inner = tree.children().iter().map(count_product).max().unwrap_or(1);
    if let Tree::Repeat(_, count) = tree {
        inner.saturating_mul(count.bound().max(1))
    } else {
        inner
    }
}

/// Refuses a tree that the dialect's engine would not load.
pub(super) fn check(tree: &Tree, dialect: Dialect, _: Unit) -> Result<Groups> {
    let (groups, depth) = groups(tree, Binding::Sequence);
    if depth > 200 && !matches!(dialect, Dialect::Rust | Dialect::Textbook) {
        return Err(dialect.refuse(
            format_args!("its groups would nest {depth} deep, and the limit is 200"),
            "use the method `best`, which nests less",
        ));
    }
    let many = dialect == Dialect::EcmaScript && groups > 30_000;
    Ok(if many { Groups::NonCapturing } else { Groups::Plain })
}

/// The number of groups in the text, and how deep they nest.
fn groups(tree: &Tree, context: Binding) -> (usize, usize) {
    let inner = if let Tree::Repeat(..) = tree { Binding::Atom } else { tree.binding() };
    let children = tree.children().iter().map(|child| groups(child, inner));
    let (count, depth) = children.fold((0, 0), |all, one| (all.0 + one.0, all.1.max(one.1)));
    let own = usize::from(tree.binding() < context);
    (count + own, depth + own)
}
