//! Comparing two languages, for `arden equiv` and the studio.

use std::collections::{HashMap, HashSet};

use arden_automata::{
    Automaton, Dfa, Dialect, Difference, Lang, Limits, Pattern, Result, Symbol, SymbolSet, Unit,
};

use crate::definition::EventNames;
use crate::{Definition, Event};

/// A shortest word that only one of two items accepts, as their authors would write it, and whether
/// it is `left` that accepts it.
///
/// The importer chooses the symbols for a file's events, and may choose differently for two files.
/// So if an item is imported and both consist of events, the events are matched by name.
pub fn between_items(left: &Definition, right: &Definition) -> Result<Option<(String, bool)>> {
    let (items, limits) = ([left, right], left.options.limits);
    let has_only_events = |item: &&Definition| {
        let events: SymbolSet = item.events.iter().map(|event| event.symbol).collect();
        !events.is_empty() && item.minimal().symbols().is_subset(&events)
    };
    if items.iter().any(|item| item.imported.is_some()) && items.iter().all(has_only_events) {
        let mut common = CommonEvents::new(items);
        let [ours, theirs] = items.map(|item| common.rename(item).to_nfa().determinize(limits));
        let names = EventNames::new(&common.events, Unit::Char);
        let found = ours?.difference(&theirs?, limits)?;
        return Ok(found.map(|found| (names.spell(&found.word), found.in_left)));
    }
    let found = difference(left.lang(), right.lang(), limits)?;
    Ok(found.map(|Difference { word, in_left, .. }| {
        let spelled = left.spell(&word);
        // Names would mislead if the other item gives these symbols to other events.
        let agree = right.events.is_empty() || spelled == right.spell(&word);
        (if agree { spelled } else { word.to_string() }, in_left)
    }))
}

/// One alphabet for the events of two items.
struct CommonEvents {
    events: Vec<Event>,
    symbols: HashMap<String, Symbol>,
    /// Whether `log in` is the same event as `LogIn`. It is, unless an item has both.
    ignores_spelling: bool,
}

impl CommonEvents {
    /// The first symbol. Those from here on are all characters, with no gap for the surrogates.
    const FIRST: Symbol = 0xE000;

    fn new(items: [&Definition; 2]) -> Self {
        let ignores_spelling = items.iter().all(|item| {
            let keys: HashSet<_> = item.events.iter().map(|event| loose(&event.name)).collect();
            keys.len() == item.events.len()
        });
        Self { events: Vec::new(), symbols: HashMap::new(), ignores_spelling }
    }

    fn symbol(&mut self, event: &Event) -> Symbol {
        let key = if self.ignores_spelling { loose(&event.name) } else { event.name.clone() };
        *self.symbols.entry(key).or_insert_with(|| {
            let symbol = Self::FIRST + self.events.len() as Symbol;
            self.events.push(Event { symbol, ..event.clone() });
            symbol
        })
    }

    /// The minimal DFA of `item`, over the common alphabet.
    fn rename(&mut self, item: &Definition) -> Automaton {
        let renamed: HashMap<_, _> =
            item.events.iter().map(|event| (event.symbol, self.symbol(event))).collect();
        let (dfa, mut automaton) = (item.minimal(), Automaton::new(Unit::Char));
        let states: Vec<_> = (0..dfa.state_count()).map(|_| automaton.add_state("")).collect();
        automaton.set_start(Dfa::START);
        for state in states {
            if dfa.is_accepting(state) {
                automaton.set_accepting(state);
            }
            for (symbols, target) in dfa.edges(state) {
                let symbols: SymbolSet = symbols.iter().map(|symbol| renamed[&symbol]).collect();
                automaton.add_edge(state, symbols, target);
            }
        }
        automaton
    }
}

/// `name` in lower case, without what separates its words. A single character stays as it is.
fn loose(name: &str) -> String {
    if name.chars().count() == 1 {
        name.to_owned()
    } else {
        name.to_lowercase().replace([' ', '_', '-'], "")
    }
}

/// A shortest word that only one of the two accepts. Characters compare with bytes as their UTF-8.
pub fn difference(left: &Lang, right: &Lang, limits: Limits) -> Result<Option<Difference>> {
    if left.unit() != right.unit() {
        return difference(&left.to_bytes(limits)?, &right.to_bytes(limits)?, limits);
    }
    left.dfa(limits)?.difference(right.dfa(limits)?, limits)
}

/// `pattern` as the dialect's engine applies it to input in `unit`.
pub fn for_input(pattern: Pattern, dialect: Dialect, unit: Unit) -> Result<Pattern> {
    // Only `regex::bytes` searches through bytes for a pattern of characters.
    if unit == Unit::Byte && dialect == Dialect::Rust { pattern.to_bytes() } else { Ok(pattern) }
}
