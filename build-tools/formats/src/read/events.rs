//! The symbols that stand for events.

use std::collections::{BTreeMap, BTreeSet};

use arden_automata::{Symbol, Unit};

use super::drawing::Caption;
use super::label::{only_char, quoted};
use super::split;
use crate::error::quote;
use crate::{Error, Result};

/// A named alphabet.
#[derive(Default)]
pub(super) struct Events {
    pub symbols: BTreeMap<String, Symbol>,
    /// Known once any is declared.
    pub unit: Option<Unit>,
}

/// The parts of `Open = 'o'`.
pub(super) fn declaration(text: &str) -> Option<(&str, Unit, Symbol)> {
    let (name, symbol) = text.split_once('=')?;
    let (unit, symbol) = quoted::symbol(symbol.trim())?;
    Some((name.trim(), unit, symbol)).filter(|_| !name.trim().is_empty())
}

impl Events {
    /// Those that a file declares, in lists such as `Open = 'o', Close = 'c'`.
    pub(super) fn declared(lists: &[Caption]) -> Result<Self> {
        let (mut events, mut taken) = (Self::default(), BTreeSet::new());
        for list in lists {
            for item in split::items(list.as_str(), &[',']) {
                let fault = |what| Error::at(&list.span, format!("{} {what}", quote(item)));
                let (name, unit, symbol) = declaration(item)
                    .ok_or_else(|| fault("does not declare an event").help("write `Open = 'o'`"))?;
                let is_new = events.symbols.insert(name.to_owned(), symbol).is_none();
                if !is_new || !taken.insert(symbol) || *events.unit.get_or_insert(unit) != unit {
                    return Err(fault("clashes with an earlier event"));
                }
            }
        }
        Ok(events)
    }

    /// Gives a symbol to each of `names` that has none: the name itself if it is one character,
    /// else the first free letter of it, else any free letter.
    ///
    /// The result does not depend on the order of a file's lines. `None` if the symbols run out.
    pub(super) fn add(&mut self, names: BTreeSet<&str>) -> Option<()> {
        let mut taken: BTreeSet<_> = self.symbols.values().copied().collect();
        let limit = if self.unit == Some(Unit::Byte) { '\u{FF}' } else { char::MAX };
        let mut spare = ('a'..='z').chain('A'..='Z').chain('0'..='9').chain('À'..=limit);
        let mut names: Vec<_> =
            names.into_iter().filter(|&n| !self.symbols.contains_key(n)).collect();
        names.sort_by_key(|name| only_char(name).is_none());
        for name in names {
            let letters = name.chars().filter(char::is_ascii_alphanumeric);
            let own = only_char(name).into_iter().chain(letters.map(|c| c.to_ascii_lowercase()));
            let mut candidates = own.chain(spare.by_ref().filter(|c| c.is_alphanumeric()));
            let symbol = candidates.find(|&c| c <= limit && taken.insert(c.into()))?;
            self.symbols.insert(name.to_owned(), symbol.into());
        }
        Some(())
    }
}
