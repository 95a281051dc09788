//! Reading and printing words as lists of event names.

use arden_automata::{Symbol, Unit, Word};

use crate::Event;
use crate::diagnostic::{Diagnostic, list_of};
use crate::syntax::Name;

/// The events that an item's words are made of. Most items have none.
#[derive(Clone, Debug, Default)]
pub(crate) struct EventNames(Vec<(String, Unit, Symbol)>);

impl EventNames {
    pub(crate) fn new(events: &[Event], unit: Unit) -> Self {
        Self(events.iter().map(|event| (event.name.clone(), unit, event.symbol)).collect())
    }

    /// Adds the events of `other` whose name and symbol are both free.
    pub(crate) fn extend(&mut self, other: &Self) {
        if self.0.is_empty() {
            self.clone_from(other);
        } else if self.0 != other.0 {
            let is_free =
                |new: &&(String, _, _)| self.0.iter().all(|old| old.0 != new.0 && old.2 != new.2);
            let new: Vec<_> = other.0.iter().filter(is_free).cloned().collect();
            self.0.extend(new);
        }
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, ..)| name.as_str())
    }

    pub(crate) fn symbol(&self, name: &str) -> Option<(Unit, Symbol)> {
        self.0.iter().find(|event| event.0 == name).map(|&(_, unit, symbol)| (unit, symbol))
    }

    /// The symbol of an event that the author named.
    pub(crate) fn resolve(&self, name: &Name) -> Result<(Unit, Symbol), Diagnostic> {
        self.symbol(&name.text).ok_or_else(|| {
            let help = list_of(self.names()).map_or(
                "this item has no events; declare them as in `alphabet Open = 'o', Close = 'c';`"
                    .to_owned(),
                |events| format!("its events are {events}"),
            );
            let error = Diagnostic::error(name.span, format!("unknown event `{}`", name.text));
            error.help(help).suggest(&name.text, self.names())
        })
    }

    /// The word as `[Open, Close]` if it is made of events, and else as a literal.
    pub(crate) fn spell(&self, word: &Word) -> String {
        let name = |symbol: &Symbol| {
            let (name, ..) =
                self.0.iter().find(|event| (event.1, event.2) == (word.unit(), *symbol))?;
            Some(listed(name))
        };
        match word.symbols().iter().map(name).collect::<Option<Vec<_>>>() {
            Some(names) if !self.0.is_empty() => format!("[{}]", names.join(", ")),
            _ => word.to_string(),
        }
    }

    /// The symbols of a word that is written as [`spell`](Self::spell) writes it.
    pub(crate) fn read(&self, text: &[u8]) -> Option<Vec<Symbol>> {
        let list = str::from_utf8(text.strip_prefix(b"[")?.strip_suffix(b"]")?).ok()?;
        let symbol = |item: &str| {
            let item = item.trim();
            self.0.iter().find(|(name, ..)| name == item || listed(name) == item).map(|e| e.2)
        };
        if list.trim().is_empty() {
            Some(Vec::new())
        } else {
            list.split(',').map(symbol).collect()
        }
    }
}

/// A name as a list shows it. An imported event's name may be any text.
fn listed(name: &str) -> String {
    let is_plain = !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_');
    if is_plain { name.to_owned() } else { format!("{name:?}") }
}
