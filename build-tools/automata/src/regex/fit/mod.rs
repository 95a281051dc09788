//! Rewriting a tree until it uses only what a dialect has.
//!
//! No rewrite gives a word more ways to match than it had. So what was unambiguous stays so, and
//! a backtracking engine gains nothing to retry.

mod counts;
mod pairs;
mod sets;

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::{ClassNames, Count, Dialect, Tree};
use crate::pattern::utf16;
use crate::{Error, Limits, Result, SymbolSet, Unit};

/// `names` are those that the text may use.
pub(super) fn fit<'a>(
    tree: &'a Tree,
    dialect: Dialect,
    unit: Unit,
    names: &ClassNames,
    limits: Limits,
) -> Result<Cow<'a, Tree>> {
    let mut tree = pairs::split(tree).map_or(Cow::Borrowed(tree), Cow::Owned);
    match (dialect, unit) {
        (Dialect::Rust, _) => return Ok(tree),
        (Dialect::DotNet, Unit::Char) => tree = Cow::Owned(utf16::encode(&tree)),
        _ => {}
    }
    let (limit, split_classes) = (limits.max_regex_len, FxHashMap::default());
    Fitter { dialect, unit, names, split_classes, limit, added: 0 }.tree(&tree).map(Cow::Owned)
}

struct Fitter<'a> {
    dialect: Dialect,
    unit: Unit,
    names: &'a ClassNames,
    /// What became of each large class.
    split_classes: FxHashMap<SymbolSet, Tree>,
    /// The value of `max_regex_len`.
    limit: usize,
    /// How many sets the rewrites have added. Each takes a character at least.
    added: usize,
}

impl Fitter<'_> {
    /// Fits a tree to the dialect. Afterwards ∅ and ε appear only as the whole tree, as POSIX
    /// requires. In the textbook notation they may appear anywhere.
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
