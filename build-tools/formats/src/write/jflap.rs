//! JFLAP's `.jff`.
//!
//! JFLAP's simulator takes any label with a `[` in it for a range, whose ends are the first and the
//! third UTF-16 unit after the bracket. And where it steps with closure, as it does to test many
//! inputs, it follows no ε after a range. What is written here runs rightly all the same.

use std::collections::HashSet;

use arden_automata::{Automaton, Label, StateId, Symbol, SymbolSet, Unit};

use super::xml::{allows, escape};
use crate::diagram::{Diagram, Point};
use crate::read::label::is_plain_word;
use crate::{Error, Machine, Result};

/// The most symbols of a range that get a transition each. Only JFLAP 7 reads `[a-z]`.
const MAX_SPELLED: u32 = 10;

/// The first symbol that is two units of UTF-16, and so cannot be in a range.
const FIRST_SUPPLEMENTARY: Symbol = 0x1_0000;

/// The most such symbols on one edge, each of which needs a transition.
const MAX_SUPPLEMENTARY: usize = 2_000;

/// The most transitions in a file, unless the automaton itself has nearly as many edges. Copying
/// ranges along ε can square their number.
const MAX_TRANSITIONS: usize = 200_000;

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
    let mut epsilons = vec![Vec::new(); machine.automaton.states().len()];
    for edge in machine.automaton.edges().iter().filter(|edge| edge.label == Label::EPSILON) {
        epsilons[edge.from].push(edge.to);
    }
    let mut count = 0;
    for edge in machine.automaton.edges() {
        let labels = match &edge.label {
            Label::Symbols(set) => labels(set),
            Label::Word(word) => vec![spell(word)],
        };
        let is_range = |label: &String| label.starts_with('[');
        let ends =
            if labels.iter().any(is_range) { closure(&epsilons, edge.to) } else { vec![edge.to] };
        for label in labels {
            let read = if label.is_empty() {
                "<read/>".into()
            } else {
                format!("<read>{}</read>", escape(&label))
            };
            let from = edge.from;
            for to in if is_range(&label) { &ends[..] } else { &ends[..1] } {
                text += &format!(
                    "    <transition><from>{from}</from><to>{to}</to>{read}</transition>\n"
                );
                count += 1;
            }
            if count > MAX_TRANSITIONS.max(machine.automaton.edges().len() * 20) {
                let message =
                    format!("the JFLAP file would have more than {MAX_TRANSITIONS} transitions");
                return Err(Error::new(message).help("minimise the automaton, or write it as DOT"));
            }
        }
    }
    Ok(text + "  </automaton>\n</structure>\n")
}

/// `state`, and then the states that ε leads to from it.
fn closure(epsilons: &[Vec<StateId>], state: StateId) -> Vec<StateId> {
    let (mut states, mut seen, mut done) = (vec![state], HashSet::from([state]), 0);
    while let Some(&from) = states.get(done) {
        states.extend(epsilons[from].iter().filter(|&&to| seen.insert(to)));
        done += 1;
    }
    states
}

/// An equivalent automaton with one start state, and without word labels that JFLAP or arden would
/// misread.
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
            Label::Word(word) if !word.is_empty() && !is_verbatim(&spell(word)) => {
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

/// Whether JFLAP and arden both read the label `text` as the characters in it.
fn is_verbatim(text: &str) -> bool {
    is_plain_word(text) && !text.contains('[')
}

/// The ranges of `set`, and whether each is short or high enough to be written symbol by symbol.
fn pieces(set: &SymbolSet) -> impl Iterator<Item = (Symbol, Symbol, bool)> {
    let blocks = [(0, FIRST_SUPPLEMENTARY - 1), (FIRST_SUPPLEMENTARY, char::MAX.into())];
    let pieces = set
        .ranges()
        .iter()
        .flat_map(move |&(low, high)| blocks.map(|(first, last)| (low.max(first), high.min(last))));
    pieces
        .filter(|(low, high)| low <= high)
        .map(|(low, high)| (low, high, high - low < MAX_SPELLED || low >= FIRST_SUPPLEMENTARY))
}

/// JFLAP reads characters, and its files are XML, which has no way to write most control codes.
fn check(set: &SymbolSet, unit: Unit) -> Result<()> {
    let is_fit = |&symbol: &Symbol| {
        char::from_u32(symbol).is_some_and(|c| allows(c) && (unit == Unit::Char || c.is_ascii()))
            && (symbol < FIRST_SUPPLEMENTARY || is_verbatim(&spell(&[symbol])))
    };
    let has_many = set.intersection(&SymbolSet::range(FIRST_SUPPLEMENTARY, char::MAX)).len()
        > MAX_SUPPLEMENTARY;
    if has_many && set.ranges().first().is_some_and(|(low, _)| is_fit(low)) {
        return Err(Error::new(format!(
            "JFLAP has no ranges beyond U+FFFF, and an edge reads more than {MAX_SUPPLEMENTARY} \
             such symbols"
        ))
        .help("use fewer characters, as with `alphabet ' '..='~';`, or write it as DOT"));
    }
    let mut ends =
        pieces(set).flat_map(
            |(low, high, is_spelled)| {
                if is_spelled { (low..=high).collect() } else { vec![low, high] }
            },
        );
    ends.find(|symbol| !is_fit(symbol)).map_or(Ok(()), |symbol| {
        Err(Error::new(format!("a JFLAP file cannot hold the symbol {}", unit.literal(symbol)))
            .help(
                "use only printable characters, as with `alphabet ' '..='~';` or \
             `& regex(\"[ -~]*\")`, or write it as DOT",
            ))
    })
}

fn spell(word: &[Symbol]) -> String {
    word.iter().copied().filter_map(char::from_u32).collect()
}

/// The labels that read `set`.
fn labels(set: &SymbolSet) -> Vec<String> {
    let range = |low, high| format!("[{}-{}]", spell(&[low]), spell(&[high]));
    // `[`, or a letter such as λ, stands for itself only in a range.
    let single = |symbol| {
        Some(spell(&[symbol]))
            .filter(|text| is_verbatim(text))
            .unwrap_or_else(|| range(symbol, symbol))
    };
    let ranges = pieces(set).flat_map(|(low, high, is_spelled)| match () {
        _ if is_spelled => (low..=high).map(single).collect(),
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
