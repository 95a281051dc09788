//! Names of classes, such as `\p{L}`, which a printed regex may use.

use std::sync::Arc;

use super::{Dialect, Portability, read};
use crate::pattern::Node;
use crate::{SymbolSet, Unit};

/// The classes that the author named, which the result may name too.
#[derive(Clone, Debug, Default)]
pub(crate) struct ClassNames {
    /// The names, in Rust's syntax unless `is_foreign` is set.
    named: Vec<(Arc<str>, SymbolSet)>,
    /// `\d` and its like, from patterns in other dialects. Each dialect has its own meaning for them.
    shorthands: Vec<String>,
    pub(super) is_foreign: bool,
}

impl ClassNames {
    pub(super) fn iter(&self) -> impl Iterator<Item = (&str, &SymbolSet)> + Clone {
        self.named.iter().map(|(name, set)| (&**name, set))
    }

    pub(super) fn get(&self, name: &str) -> Option<&SymbolSet> {
        self.iter().find(|(known, _)| *known == name).map(|(_, set)| set)
    }

    fn add(&mut self, name: &str, set: SymbolSet) {
        if self.get(name).is_none() {
            self.named.push((name.into(), set));
        }
    }

    /// Learns a name such as `\p{L}`, and `\P{L}` with it.
    pub(super) fn add_with_opposite(&mut self, name: &str, set: &SymbolSet, all: &SymbolSet) {
        self.add(name, set.clone());
        if self.can_negate(set) {
            self.add(&(name[..2].to_ascii_uppercase() + &name[2..]), all.difference(set));
        }
    }

    /// The `regex` crate may misread the negation of names that cover both sides of the surrogates.
    pub(super) fn can_negate(&self, set: &SymbolSet) -> bool {
        self.is_foreign || !(set.contains('\u{D7FF}') && set.contains('\u{E000}'))
    }

    pub(super) fn add_shorthand(&mut self, name: &str) {
        if self.shorthands.iter().all(|known| known != name) {
            self.shorthands.push(name.to_owned());
        }
    }

    pub(crate) fn extend(&mut self, other: &Self) {
        other.iter().for_each(|(name, set)| self.add(name, set.clone()));
        other.shorthands.iter().for_each(|name| self.add_shorthand(name));
    }

    /// No names, for a dialect other than Rust.
    pub(super) fn foreign() -> Self {
        Self { is_foreign: true, ..Self::default() }
    }

    /// The author's names as far as `dialect` has them, each with the meaning that it has there.
    pub(super) fn in_dialect(&self, dialect: Dialect) -> Self {
        let mut own = if dialect == Dialect::Rust { self.clone() } else { Self::foreign() };
        for name in
            self.shorthands.iter().map(String::as_str).chain(self.iter().map(|(name, _)| name))
        {
            match name {
                r"\d" | r"\w" | r"\s" | r"\h" | r"\v" => own.try_to_add(name, dialect),
                _ => read::name_variants(name, dialect)
                    .iter()
                    .for_each(|name| own.try_to_add(name, dialect)),
            }
        }
        own
    }

    /// Adds the names that large classes are mostly made of.
    pub(super) fn add_common(&mut self, dialect: Dialect) {
        for name in read::COMMON_NAMES.split(' ').chain(["Alphabetic", "White_Space"]) {
            for name in read::name_variants(&format!(r"\p{{{name}}}"), dialect).iter().take(2) {
                self.try_to_add(name, dialect);
            }
        }
    }

    fn try_to_add(&mut self, name: &str, dialect: Dialect) {
        if self.get(name).is_none()
            && let Ok(reading) = read::as_engine(name, dialect, Unit::Char, true)
            && let (Node::Set(set), Portability::Certain) = (&reading.node, reading.portability)
            && set.len() > 1
        {
            self.add_with_opposite(name, set, &reading.all);
        }
    }
}
