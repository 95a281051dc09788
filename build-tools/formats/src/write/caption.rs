//! Labels as people write them on an arrow: `a, b, 0-9, ε`. `--labels list` reads them back.

use arden_automata::{Symbol, SymbolSet, Unit};

use crate::Machine;
use crate::machine::Arrow;

impl Machine {
    /// `symbols` as a diagram shows them: `a, b`, `0-9`, `[^a]`, `Σ`, or the names of events.
    pub fn caption(&self, symbols: &SymbolSet) -> String {
        let is_all = *symbols == self.automaton.unit().all();
        if is_all && self.events.is_empty() { "Σ".to_owned() } else { self.list(symbols) }
    }

    /// All that `arrow` reads, with its set as `symbols` spells it.
    pub(crate) fn caption_of(
        &self,
        arrow: &Arrow<'_>,
        symbols: fn(&Self, &SymbolSet) -> String,
    ) -> String {
        let set = (!arrow.symbols.is_empty()).then(|| symbols(self, &arrow.symbols));
        let words = arrow.words.iter().map(|word| self::word(self.automaton.unit(), word));
        set.into_iter().chain(words).collect::<Vec<_>>().join(", ")
    }

    pub(crate) fn list(&self, symbols: &SymbolSet) -> String {
        let unit = self.automaton.unit();
        if !self.events.is_empty() {
            let name = |s| self.events.get(&s).cloned().unwrap_or_else(|| symbol(unit, s));
            return symbols.iter().map(name).collect::<Vec<_>>().join(", ");
        }
        let others = unit.all().difference(symbols);
        if unit == Unit::Char && !others.is_empty() && symbols.contains(char::MAX) {
            return format!("[^{}]", class(&others));
        }
        let items = symbols.ranges().iter().flat_map(|&(low, high)| match high - low {
            0..3 => (low..=high).map(|s| symbol(unit, s)).collect(),
            _ => vec![format!("{}-{}", end(unit, low), end(unit, high))],
        });
        items.collect::<Vec<_>>().join(", ")
    }
}

/// A symbol by itself, in quotes if it would be unseen or taken for something else.
fn symbol(unit: Unit, symbol: Symbol) -> String {
    match char::from_u32(symbol) {
        Some(c) if unit == Unit::Char && is_plain(c) => c.to_string(),
        _ => quoted(unit, symbol),
    }
}

/// An end of a range.
fn end(unit: Unit, end: Symbol) -> String {
    if is_alphanumeric(end) { symbol(unit, end) } else { quoted(unit, end) }
}

/// A Rust literal, `'a'` or `b'\xFF'`.
pub(crate) fn quoted(unit: Unit, symbol: Symbol) -> String {
    match (unit, u8::try_from(symbol)) {
        (Unit::Byte, Ok(byte)) => format!("b'{}'", byte.escape_ascii()),
        _ => unit.literal(symbol),
    }
}

/// A word, in quotes unless it is ε.
pub(crate) fn word(unit: Unit, word: &[Symbol]) -> String {
    if word.is_empty() { "ε".to_owned() } else { string(unit, word) }
}

/// A Rust literal, `"ab"` or `b"ab"`.
pub(crate) fn string(unit: Unit, word: &[Symbol]) -> String {
    if unit == Unit::Byte && !word.is_empty() {
        let bytes: Vec<_> = word.iter().map(|&symbol| symbol as u8).collect();
        return format!("b\"{}\"", bytes.escape_ascii());
    }
    format!("{:?}", word.iter().copied().filter_map(char::from_u32).collect::<String>())
}

/// The inside of a regex class.
fn class(set: &SymbolSet) -> String {
    let member = |symbol: Symbol| match char::from_u32(symbol) {
        Some(c @ ('\\' | '[' | ']' | '^' | '-' | '&' | '~' | '\t' | '\n' | '\r')) => {
            if c.is_control() { c.escape_debug().to_string() } else { format!("\\{c}") }
        }
        Some(c) if c.is_ascii_graphic() || is_plain(c) => c.to_string(),
        _ => format!("\\x{{{symbol:X}}}"),
    };
    let ranges = set.ranges().iter().map(|&(low, high)| match high - low {
        0..3 => (low..=high).map(member).collect(),
        _ => format!("{}-{}", member(low), member(high)),
    });
    ranges.collect()
}

pub(crate) fn is_alphanumeric(symbol: Symbol) -> bool {
    char::from_u32(symbol).is_some_and(|c| c.is_alphanumeric() && is_plain(c))
}

fn is_plain(c: char) -> bool {
    let is_special = ",'\"\\[]{}()/|εϵɛλΛΣ∅".contains(c);
    !is_special && !c.is_whitespace() && c.escape_debug().len() == 1 && c != '\u{FFFD}'
}
