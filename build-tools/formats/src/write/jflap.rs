//! JFLAP's `.jff`.

use arden_automata::{Automaton, Label, Symbol, SymbolSet, Unit};

use super::xml::{allows, escape};
use crate::diagram::{Diagram, Point};
use crate::read::label::is_plain_word;
use crate::{Error, Machine, Result};

/// The most symbols of a range that get a transition each. Only JFLAP 7 reads `[a-z]`.
const MAX_SPELLED: u32 = 10;

pub(super) fn write(machine: &Machine) -> Result<String> {
    let positions = machine.positions.clone();
    let machine = Machine { positions, ..Machine::new("", flatten(machine)?) };
    let mut text = String::from(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<structure>\n  <type>fa</type>\n  <automaton>\n",
    );
    for ((id, state), place) in machine.automaton.states().iter().enumerate().zip(places(&machine))
    {
        text += &format!(
            "    <state id=\"{id}\" name=\"{}\"><x>{:.1}</x><y>{:.1}</y>{}{}</state>\n",
            escape(&state.name),
            place.x + 80.0,
            place.y + 80.0,
            if state.start { "<initial/>" } else { "" },
            if state.accepting { "<final/>" } else { "" },
        );
    }
    for edge in machine.automaton.edges() {
        let labels = match &edge.label {
            Label::Symbols(set) => labels(set),
            Label::Word(word) => vec![spell(word)],
        };
        for label in labels {
            let read = if label.is_empty() {
                "<read/>".into()
            } else {
                format!("<read>{}</read>", escape(&label))
            };
            let (from, to) = (edge.from, edge.to);
            text +=
                &format!("    <transition><from>{from}</from><to>{to}</to>{read}</transition>\n");
        }
    }
    Ok(text + "  </automaton>\n</structure>\n")
}

/// The same language with one start, and with no word that JFLAP or arden would take for more.
fn flatten(machine: &Machine) -> Result<Automaton> {
    let (old, mut new) = (&machine.automaton, Automaton::new(Unit::Char));
    let starts: Vec<_> = (0..old.states().len()).filter(|&at| old.states()[at].start).collect();
    for state in old.states() {
        let id = new.add_state(&state.name);
        state.accepting.then(|| new.set_accepting(id));
    }
    let start = match *starts {
        [only] => only,
        _ => new.add_state(machine.fresh_name("start")),
    };
    new.set_start(start);
    starts
        .iter()
        .filter(|&&to| to != start)
        .for_each(|&to| new.add_edge(start, Label::EPSILON, to));
    for edge in old.edges() {
        match &edge.label {
            Label::Symbols(set) => check(set, old.unit())?,
            Label::Word(word) => check(&word.iter().copied().collect(), old.unit())?,
        }
        match &edge.label {
            Label::Word(word) if !word.is_empty() && !is_plain_word(&spell(word)) => {
                let mut from = edge.from;
                for (&symbol, left) in word.iter().zip((0..word.len()).rev()) {
                    let name = format!("{}.{}", old.states()[edge.from].name, new.states().len());
                    let to = if left == 0 { edge.to } else { new.add_state(name) };
                    new.add_edge(std::mem::replace(&mut from, to), SymbolSet::single(symbol), to);
                }
            }
            label => new.add_edge(edge.from, label.clone(), edge.to),
        }
    }
    Ok(new)
}

/// JFLAP reads characters, and its files are XML, which has no way to write most control codes.
fn check(set: &SymbolSet, unit: Unit) -> Result<()> {
    let is_fit = |&symbol: &Symbol| {
        char::from_u32(symbol).is_some_and(|c| allows(c) && (unit == Unit::Char || c.is_ascii()))
    };
    let mut ends = set.ranges().iter().flat_map(|&(low, high)| match high - low {
        ..MAX_SPELLED => (low..=high).collect(),
        _ => vec![low, high],
    });
    ends.find(|symbol| !is_fit(symbol)).map_or(Ok(()), |symbol| {
        Err(Error::new(format!("a JFLAP file cannot hold the symbol {}", unit.literal(symbol))).help(
            "keep to printable characters, as with `alphabet ' '..='~';` or `& regex(\"[ -~]*\")`, \
             or use `--to dot`",
        ))
    })
}

fn spell(word: &[Symbol]) -> String {
    word.iter().copied().filter_map(char::from_u32).collect()
}

/// The labels that read `set`.
fn labels(set: &SymbolSet) -> Vec<String> {
    let range = |low, high| format!("[{}-{}]", spell(&[low]), spell(&[high]));
    // A letter such as λ stands for itself only in a range.
    let single = |symbol| {
        Some(spell(&[symbol]))
            .filter(|text| is_plain_word(text))
            .unwrap_or_else(|| range(symbol, symbol))
    };
    let ranges = set.ranges().iter().flat_map(|&(low, high)| match high - low {
        ..MAX_SPELLED => (low..=high).map(single).collect(),
        // `[^-z]` would look like all but two symbols.
        _ if low == '^'.into() => vec![single(low), range(low + 1, high)],
        _ => vec![range(low, high)],
    });
    ranges.collect()
}

/// Where each state stands: as in a diagram, or in rows if there are too many for one.
fn places(machine: &Machine) -> Vec<Point> {
    let diagram = Diagram::from(machine);
    let layout = machine.layout(&diagram).unwrap_or_default();
    let columns = diagram.nodes.len().isqrt() + 1;
    let in_rows = |at: usize| Point::new((at % columns) as f64, (at / columns) as f64) * 120.0;
    let nodes = diagram.nodes.iter().enumerate();
    nodes.map(|(at, node)| layout.get(&node.name).unwrap_or_else(|| in_rows(at))).collect()
}
