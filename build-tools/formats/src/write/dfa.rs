//! `.dfa` syntax: a `dfa` or an `nfa` item.

use std::collections::BTreeMap;

use arden_automata::{State, Symbol, SymbolSet, Unit};

use super::caption::string;
use crate::machine::Arrow;
use crate::{Machine, names};

/// The longest line, as in rustfmt.
pub(super) const WIDTH: usize = 100;

impl Machine {
    /// A `dfa` item in `.dfa` syntax, or an `nfa` item if the automaton needs one.
    ///
    /// The states keep their order, and are named by [`state_identifiers`](Self::state_identifiers).
    pub fn to_dfa(&self) -> String {
        let (states, events) = (self.state_identifiers(), self.event_identifiers());
        let keyword = if self.automaton.is_deterministic() { "dfa" } else { "nfa" };
        let is_tidy = self.automaton.unreachable_states().is_empty();
        let allow = if is_tidy { "" } else { "#[allow(unused)]\n" };
        let name = names::identifier(&self.name, "Automaton");
        let mut text = format!("{allow}pub {keyword} {name} {{\n");

        let marked = |mark: fn(&State) -> bool| {
            let pairs = self.automaton.states().iter().zip(&states);
            pairs.filter(|(state, _)| mark(state)).map(|(_, name)| name.clone()).collect::<Vec<_>>()
        };
        text += &self.alphabet_statement(&events);
        let starts = marked(|state| state.start);
        if !starts.is_empty() {
            text += &statement("start", &starts);
        }
        text += &statement("accept", &marked(|state| state.accepting));
        for (name, arrows) in states.iter().zip(self.arrows()) {
            text += &row(name, &self.arms(&arrows, &states, &events));
        }
        text + "}\n"
    }

    fn alphabet_statement(&self, events: &BTreeMap<Symbol, String>) -> String {
        let unit = self.automaton.unit();
        if !events.is_empty() {
            let declare = |(&symbol, name)| format!("{name} = {}", unit.literal(symbol));
            statement("alphabet", &events.iter().map(declare).collect::<Vec<_>>())
        } else if self.alphabet.is_empty() || self.alphabet == Unit::Char.all() {
            String::new()
        } else {
            statement("alphabet", &[self.alphabet.pattern(unit)])
        }
    }

    fn arms(
        &self,
        arrows: &[Arrow<'_>],
        states: &[String],
        events: &BTreeMap<Symbol, String>,
    ) -> Vec<String> {
        let (unit, rest) = (self.automaton.unit(), self.rest(arrows));
        let mut arms = Vec::new();
        for (index, arrow) in arrows.iter().enumerate() {
            let has_set = !arrow.symbols.is_empty() && rest != Some(index);
            let set = has_set.then(|| pattern(&arrow.symbols, unit, events));
            let words = arrow.words.iter().map(|word| string(unit, word));
            let labels: Vec<_> = set.into_iter().chain(words).collect();
            if !labels.is_empty() {
                arms.push(format!("{} => {}", labels.join(" | "), states[arrow.to]));
            }
        }
        arms.extend(rest.map(|index| format!("_ => {}", states[arrows[index].to])));
        arms
    }

    /// The arrow that reads just what the others leave, if that is too much to spell out.
    fn rest(&self, arrows: &[Arrow<'_>]) -> Option<usize> {
        let size = |&index: &usize| arrows[index].symbols.len();
        let widest = (0..arrows.len()).max_by_key(size).filter(|index| size(index) > 100)?;
        let others = arrows.iter().enumerate().filter(|&(index, _)| index != widest);
        let named = SymbolSet::union_of(others.map(|(_, arrow)| &arrow.symbols));
        (self.alphabet.difference(&named) == arrows[widest].symbols).then_some(widest)
    }
}

/// `set` as a label.
pub(super) fn pattern(set: &SymbolSet, unit: Unit, events: &BTreeMap<Symbol, String>) -> String {
    if events.is_empty() {
        return set.pattern(unit);
    }
    let name = |symbol| events.get(&symbol).cloned().unwrap_or_else(|| unit.literal(symbol));
    set.iter().map(name).collect::<Vec<_>>().join(" | ")
}

fn statement(keyword: &str, items: &[String]) -> String {
    let (mut text, mut line) = (String::new(), format!("    {keyword}"));
    for (index, item) in items.iter().enumerate() {
        if index > 0 {
            line.push(',');
            if line.len() + item.len() + 2 > WIDTH {
                text += &std::mem::replace(&mut line, " ".repeat(7));
                text.push('\n');
            }
        }
        line += &format!(" {item}");
    }
    format!("{text}{line};\n")
}

fn row(name: &str, arms: &[String]) -> String {
    match format!("    {name} {{ {} }}\n", arms.join(", ")) {
        _ if arms.is_empty() => format!("    {name} {{}}\n"),
        line if line.len() <= WIDTH => line,
        _ => format!("    {name} {{\n        {},\n    }}\n", arms.join(",\n        ")),
    }
}
