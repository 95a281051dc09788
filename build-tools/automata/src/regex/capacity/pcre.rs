//! The size of a pattern once PCRE2 has compiled it.

use super::{Groups, context_in};
use crate::regex::class::Members;
use crate::regex::{Binding, Tree};
use crate::{SymbolSet, Unit};

/// In bytes, with the default of two-byte links.
pub(super) const LIMIT: u64 = 65_535;

/// An upper bound, in bytes.
pub(super) fn size(tree: &Tree, unit: Unit, groups: Groups) -> u64 {
    let sizer = Sizer { all: unit.all(), group: if groups == Groups::Plain { 8 } else { 6 } };
    // The anchors, the group around every pattern, and that of a flag.
    sizer.within(tree, Binding::Sequence).saturating_add(16)
}

/// The most copies that counts make of any one group.
pub(super) fn group_copies(tree: &Tree) -> usize {
    let inner = tree.children().iter().map(group_copies).max().unwrap_or(1);
    match tree {
        Tree::Repeat(body, count) if body.binding() < Binding::Atom => {
            inner.saturating_mul(count.copies() as usize)
        }
        _ => inner,
    }
}

struct Sizer {
    all: SymbolSet,
    group: u64,
}

impl Sizer {
    fn within(&self, tree: &Tree, context: Binding) -> u64 {
        let children = tree.children().iter().map(|child| self.within(child, context_in(tree)));
        let inner = children.fold(0, u64::saturating_add);
        let size = match tree {
            Tree::Set(set) => self.set(set),
            Tree::Concat(_) => inner,
            Tree::Union(branches) => inner.saturating_add(3 * (branches.len() as u64 - 1)),
            Tree::Repeat(body, count) if body.binding() == Binding::Atom => match count.bound() {
                ..=1 => inner + 1,
                // A character is repeated by two instructions, and a class by a suffix.
                _ => inner + inner.clamp(1, 5) + 4,
            },
            // A group is copied. Each optional copy gets a group, and so may a possessive whole.
            Tree::Repeat(_, count) if count.bound() <= 1 => inner.saturating_add(1),
            Tree::Repeat(_, count) => {
                let optional = u64::from(count.bound() - count.min);
                inner.saturating_mul(count.copies().into()).saturating_add(7 * optional + 6)
            }
        };
        size.saturating_add(if tree.binding() < context { self.group } else { 0 })
    }

    fn set(&self, set: &SymbolSet) -> u64 {
        const BITMAP: u64 = 32;
        let utf8 = |symbol| char::from_u32(symbol).map_or(4, char::len_utf8) as u64;
        if let Some(symbol) = set.as_single() {
            return 1 + utf8(symbol);
        }
        if set.is_ascii() {
            return 1 + BITMAP;
        }
        let rest = self.all.difference(set);
        if rest.len() <= 1 {
            return 1 + rest.iter().map(utf8).sum::<u64>();
        }
        // Beyond the bitmap it lists ranges, of the set or of the rest.
        let list = |side| -> u64 {
            let ranges = Members::listing(side, &self.all)
                .ranges
                .into_iter()
                .filter(|&(_, high)| high > 0xFF);
            ranges.map(|(low, high)| 2 + utf8(high) + if low < high { utf8(low) } else { 0 }).sum()
        };
        5 + BITMAP + list(set).max(list(&rest))
    }
}
