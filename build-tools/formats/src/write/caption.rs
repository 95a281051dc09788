//! Labels as people write them on an arrow: `a, b, 0-9, ε`. `--labels list` reads them back.

use arden_automata::{Symbol, SymbolSet, Unit};

use crate::Machine;
use crate::diagram::Diagram;
use crate::machine::Arrow;
use crate::read::label::is_plain_word;

impl Machine {
    /// `symbols` as a diagram shows them: `a, b`, `0-9`, `[^a]`, `Σ − *`, or the names of events.
    pub fn caption(&self, symbols: &SymbolSet) -> String {
        let (list, width) = (self.list(symbols), |text: &str| text.chars().count());
        if width(&list) <= 10 {
            return list;
        }
        // Each range takes a character at least, and the alphabet may have thousands.
        let others = self.alphabet.difference(symbols);
        if others.ranges().len() > width(&list) {
            return list;
        }
        let by_contrast = match others.len() {
            0 => "Σ".to_owned(),
            1 => format!("Σ − {}", self.list(&others)),
            _ => format!("Σ − {{{}}}", self.list(&others)),
        };
        let is_clearer = width(&by_contrast) < width(&list) && !by_contrast.contains("[^");
        if is_clearer { by_contrast } else { list }
    }

    /// Its diagram, in which Σ stands for the symbols that it reads, and a legend that defines Σ if
    /// a label uses it.
    pub(super) fn diagram_with_legend(&self) -> (Diagram, Option<String>) {
        let machine = Self { alphabet: self.symbols(), ..self.clone() };
        let diagram = Diagram::from(&machine);
        let has_sigma = diagram.edges.iter().any(|edge| edge.label.starts_with('Σ'));
        let legend = match machine.automaton.unit() {
            unit if machine.alphabet != unit.all() => {
                format!("Σ = {{{}}}", machine.list(&machine.alphabet))
            }
            Unit::Char => "Σ = all characters".to_owned(),
            Unit::Byte => "Σ = all bytes".to_owned(),
        };
        (diagram, has_sigma.then_some(legend))
    }

    /// Its named alphabet, as `Open = 'o', Close = 'c'`.
    pub(super) fn event_declarations(&self) -> String {
        let unit = self.automaton.unit();
        let events = self.events.iter().map(|(&s, name)| format!("{name} = {}", quoted(unit, s)));
        events.collect::<Vec<_>>().join(", ")
    }

    /// All that `arrow` reads, with its set as `symbols` spells it.
    pub(crate) fn caption_of(
        &self,
        arrow: &Arrow<'_>,
        symbols: impl Fn(&Self, &SymbolSet) -> String,
    ) -> String {
        let set = (!arrow.symbols.is_empty()).then(|| symbols(self, &arrow.symbols));
        let words = arrow.words.iter().map(|word| bare_word(self.automaton.unit(), word));
        set.into_iter().chain(words).collect::<Vec<_>>().join(", ")
    }

    pub(super) fn list(&self, symbols: &SymbolSet) -> String {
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
            _ => vec![range(unit, low, high)],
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

/// `a-z`, or `'!'-'/'` unless the ends are like letters or digits.
fn range(unit: Unit, low: Symbol, high: Symbol) -> String {
    let kind = |symbol| {
        let c = char::from_u32(symbol).filter(|_| is_alphanumeric(symbol))?;
        Some((c.is_numeric(), c.is_lowercase(), c.is_uppercase()))
    };
    let end = if kind(low).is_some() && kind(low) == kind(high) { symbol } else { quoted };
    format!("{}-{}", end(unit, low), end(unit, high))
}

/// A Rust literal, `'a'` or `b'\xFF'`.
pub(crate) fn quoted(unit: Unit, symbol: Symbol) -> String {
    match (unit, u8::try_from(symbol)) {
        (Unit::Byte, Ok(byte)) => format!("b'{}'", byte.escape_ascii()),
        _ => unit.literal(symbol),
    }
}

/// A word in quotes, or ε.
pub(super) fn word(unit: Unit, word: &[Symbol]) -> String {
    match string(unit, word) {
        _ if word.is_empty() => "ε".to_owned(),
        // `",` would be a list that begins with a quotation mark.
        text if text[1..].trim_start().starts_with(',') => text.replacen(',', "\\x2C", 1),
        text => text,
    }
}

/// The same, but without quotes if it is plainly a word.
fn bare_word(unit: Unit, symbols: &[Symbol]) -> String {
    let text: String = symbols.iter().copied().filter_map(char::from_u32).collect();
    let is_plain = unit == Unit::Char
        && text.chars().all(|c| c == '_' || is_alphanumeric(c.into()))
        && is_plain_word(&text);
    if is_plain { text } else { word(unit, symbols) }
}

/// A Rust literal, `"ab"` or `b"ab"`.
pub(super) fn string(unit: Unit, word: &[Symbol]) -> String {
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
    let class: String = ranges.collect();
    // Between two letters a comma would be taken for a separator.
    match class.split_once(',') {
        Some((before, after))
            if before.ends_with(char::is_alphanumeric)
                && after.starts_with(char::is_alphanumeric) =>
        {
            format!("{before}\\,{after}")
        }
        _ => class,
    }
}

pub(super) fn is_alphanumeric(symbol: Symbol) -> bool {
    char::from_u32(symbol).is_some_and(|c| c.is_alphanumeric() && is_plain(c))
}

fn is_plain(c: char) -> bool {
    let is_special = ",'\"\\[]{}".contains(c) || !is_plain_word(c.encode_utf8(&mut [0; 4]));
    !is_special && !c.is_whitespace() && c.escape_debug().len() == 1 && c != '\u{FFFD}'
}
