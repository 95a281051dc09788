//! From the `regex` crate's own reading of a pattern to a [`Tree`].

use regex_syntax::hir::{Class, Hir, HirKind};

use super::{Count, Tree};
use crate::{SymbolSet, Unit};

/// The tree of `hir`, or `None` if it has an assertion, or bytes where characters are wanted.
pub(super) fn tree(hir: &Hir, unit: Unit) -> Option<Tree> {
    let each = |hirs: &[Hir]| hirs.iter().map(|hir| tree(hir, unit)).collect::<Option<Vec<_>>>();
    Some(match hir.kind() {
        HirKind::Empty => Tree::EMPTY,
        HirKind::Look(_) => return None,
        HirKind::Literal(literal) => {
            let word = crate::Word::from_bytes(unit, &literal.0)?;
            Tree::concat(word.symbols().iter().map(|&symbol| Tree::Set(SymbolSet::single(symbol))))
        }
        HirKind::Class(Class::Unicode(class)) => {
            let set =
                SymbolSet::from_ranges(class.iter().map(|r| r.start().into()..=r.end().into()));
            match unit {
                Unit::Char => Tree::Set(set),
                Unit::Byte => Tree::Set(set).to_bytes(),
            }
        }
        HirKind::Class(Class::Bytes(class)) if unit == Unit::Byte || class.is_ascii() => Tree::Set(
            SymbolSet::from_ranges(class.iter().map(|r| r.start().into()..=r.end().into())),
        ),
        HirKind::Class(Class::Bytes(_)) => return None,
        HirKind::Repetition(repeat) => {
            let count = Count { min: repeat.min, max: repeat.max.unwrap_or(Count::MANY) };
            tree(&repeat.sub, unit)?.repeat(count)
        }
        HirKind::Capture(capture) => tree(&capture.sub, unit)?,
        HirKind::Concat(parts) => Tree::concat(each(parts)?),
        HirKind::Alternation(branches) => Tree::union(each(branches)?),
    })
}
