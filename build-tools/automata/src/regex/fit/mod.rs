//! Rewriting a tree until it uses only what a dialect has.
//!
//! No rewrite gives a word more ways to match than it had. So what was unambiguous stays so, and
//! a backtracking engine gains nothing to retry.

mod counts;
mod pairs;
mod sets;

use std::borrow::Cow;

use super::{Count, Dialect, Tree};
use crate::{Error, Limits, Result, Unit};

pub(super) fn fit(
    tree: &Tree,
    dialect: Dialect,
    unit: Unit,
    limits: Limits,
) -> Result<Cow<'_, Tree>> {
    let tree = pairs::split(tree).map_or(Cow::Borrowed(tree), Cow::Owned);
    if dialect == Dialect::Rust {
        return Ok(tree);
    }
    Fitter { dialect, unit, limit: limits.max_regex_len, added: 0 }.tree(&tree).map(Cow::Owned)
}

struct Fitter {
    dialect: Dialect,
    unit: Unit,
    /// The value of `max_regex_len`.
    limit: usize,
    /// How many sets the rewrites have added. Each takes a character at least.
    added: usize,
}

impl Fitter {
    /// Afterwards ∅ and ε stand only alone, which POSIX needs. On paper they may stand anywhere.
    fn tree(&mut self, tree: &Tree) -> Result<Tree> {
        if let Tree::Set(set) = tree {
            return self.set(set);
        }
        let mut children = Vec::with_capacity(tree.children().len());
        for child in tree.children() {
            children.push(self.tree(child)?);
        }
        let is_nothing = |tree: &Tree| matches!(tree, Tree::Set(set) if set.is_empty());
        let is_empty = |tree: &Tree| matches!(tree, Tree::Concat(parts) if parts.is_empty());
        Ok(match tree {
            Tree::Repeat(_, count) => match children.remove(0) {
                body if is_nothing(&body) && count.min > 0 => body,
                body if is_nothing(&body) || is_empty(&body) => Tree::EMPTY,
                body => self.repeat(body, *count)?,
            },
            Tree::Union(_) if self.dialect == Dialect::Textbook => Tree::union(children),
            Tree::Union(_) => {
                let optional = children.iter().any(is_empty);
                children.retain(|branch| !is_nothing(branch) && !is_empty(branch));
                match (optional, children.is_empty()) {
                    (true, true) => Tree::EMPTY,
                    (true, false) => Tree::union(children).repeat(Count::OPTIONAL),
                    (false, _) => Tree::union(children),
                }
            }
            _ if children.iter().any(is_nothing) => Tree::nothing(),
            _ => Tree::concat(children),
        })
    }

    fn charge(&mut self, sets: usize) -> Result<()> {
        self.added += sets;
        if self.added > self.limit {
            return Err(Error::RegexTooLong { limit: self.limit });
        }
        Ok(())
    }
}
