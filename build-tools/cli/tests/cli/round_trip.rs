//! What is written reads back as the same language, without a flag.

use std::path::Path;

use arden_automata::{Automaton, Label, Limits, Symbol, SymbolSet, Unit};
use arden_compiler::files::{Format, Import, Source};
use arden_compiler::{Definition, Level, Overrides};
use arden_formats::{Machine, Target};
use fastrand::Rng;

const NAMES: [&str; 32] = [
    "q0", "q0", "", " ", "0", "00", "-1", "1.0", "start", "state", "node", "Self", "fn", "class",
    "_", "S", "{a, b}", "a_b", "->x", "*", "=A1", "@x", "∅", "φ", "none", "\"\\", "<&>", "a\nb",
    "é", "q₀", "from", "δ",
];
const SYMBOLS: &str = "abz019AZLR ,;|'\"\\[]{}()-+=@*/^&<>#.:_\t\n\rεϵλΣ∅→é\u{301}\u{A0}\u{200B}😀";

fn symbol(rng: &mut Rng, unit: Unit) -> Symbol {
    match unit {
        Unit::Char => rng.choice(SYMBOLS.chars().collect::<Vec<_>>()).unwrap().into(),
        Unit::Byte => rng.choice(*b"ab,'\"\\\0\x7F\x80\xFF").unwrap().into(),
    }
}

fn label(rng: &mut Rng, unit: Unit) -> Label {
    let symbols: Vec<_> = (0..3).map(|_| symbol(rng, unit)).collect();
    let (low, high) = (symbols[0].min(symbols[1]), symbols[0].max(symbols[1]));
    match rng.u8(..12) {
        0 => Label::EPSILON,
        1 => Label::Word(symbols[rng.usize(..2)..].to_vec()),
        2 if unit == Unit::Char => {
            rng.choice(["eps", "else", "0-9", "[a-z]", "a/b", "&lt;", "to", ",a"]).unwrap().into()
        }
        3 | 4 => SymbolSet::range(low, high).into(),
        5 if rng.bool() => unit.all().difference(&symbols.into_iter().collect()).into(),
        6 | 7 => symbols.into_iter().collect::<SymbolSet>().into(),
        _ => SymbolSet::single(low).into(),
    }
}

fn machine(rng: &mut Rng) -> Machine {
    let unit = if rng.u8(..8) == 0 { Unit::Byte } else { Unit::Char };
    let (mut automaton, count) = (Automaton::new(unit), rng.usize(1..5));
    for _ in 0..count {
        let state = automaton.add_state(rng.choice(NAMES).unwrap());
        (rng.u8(..5) == 0).then(|| automaton.set_start(state));
        rng.bool().then(|| automaton.set_accepting(state));
    }
    automaton.set_start(rng.usize(..count));
    let events = (0..3).map(|_| (symbol(rng, unit), rng.choice(NAMES).unwrap().to_owned()));
    let events: Vec<_> = events.collect();
    let is_named = rng.u8(..6) == 0;
    for _ in 0..rng.usize(..7) {
        let event = SymbolSet::single(rng.choice(&events).unwrap().0);
        let label = if is_named && rng.u8(..20) == 0 {
            Label::Word(vec![events[0].0; 2])
        } else if is_named {
            event.into()
        } else {
            label(rng, unit)
        };
        automaton.add_edge(rng.usize(..count), label, rng.usize(..count));
    }
    let mut machine = Machine::new("Random", automaton);
    if is_named {
        machine.events = events.into_iter().collect();
        machine.alphabet = machine.events.keys().copied().collect();
    }
    machine
}

fn read(text: &str) -> Definition {
    let source = Source::read(Path::new("written"), text.as_bytes(), &Import::default()).unwrap();
    let mut module = source.check(Overrides::default());
    // A random automaton may have unreachable states, which an imported file cannot allow.
    let is_sound = module
        .diagnostics
        .iter()
        .all(|diagnostic| source.format() != Format::Dfa && diagnostic.level() == Level::Warning);
    assert!(is_sound, "{}\n{text}", source.render(&module.diagnostics, false));
    module.definitions.remove(0)
}

/// Checks random machines, and returns the text of those that `target` can hold.
fn round_trip(target: Target, count: usize) -> Vec<String> {
    let (mut rng, limits) = (Rng::with_seed(7), Limits::default());
    let bytes = |automaton: &Automaton| automaton.to_nfa().to_bytes().determinize(limits).unwrap();
    let check = |machine: Machine| {
        let text = machine.write(target).ok()?;
        let back = read(&text);
        let difference =
            bytes(&machine.automaton).difference(&bytes(&back.automaton), limits).unwrap();
        assert!(difference.is_none(), "{difference:?}\n{text}");
        if matches!(target, Target::Dfa | Target::Dot | Target::Csv | Target::Mermaid)
            && machine.automaton.is_deterministic()
        {
            assert_eq!(back.to_machine().events, machine.event_identifiers(), "{text}");
        }
        Some(text)
    };
    (0..count).map(|_| machine(&mut rng)).filter_map(check).collect()
}

#[test]
fn dfa() {
    assert_eq!(round_trip(Target::Dfa, 500).len(), 500);
}

#[test]
fn grammar() {
    assert_eq!(round_trip(Target::Grammar, 500).len(), 500);
}

#[test]
fn dot() {
    assert_eq!(round_trip(Target::Dot, 500).len(), 500);
}

#[test]
fn mermaid() {
    let charts = round_trip(Target::Mermaid, 1_000);
    assert_eq!(charts.len(), 1_000);
    assert!(charts.iter().filter(|chart| chart.contains("Σ −")).count() > 10);
}

#[test]
fn jflap() {
    // It cannot hold control codes, bytes beyond ASCII, or long ranges beyond U+FFFF.
    assert!(round_trip(Target::Jflap, 150).len() > 90);
}

#[test]
fn csv_in_which_no_cell_is_a_formula() {
    let tables = round_trip(Target::Csv, 500);
    assert_eq!(tables.len(), 500);
    for text in tables {
        let mut is_quoted = false;
        let cells = text.split(|c| {
            is_quoted ^= c == '"';
            !is_quoted && (c == ',' || c == '\n')
        });
        for cell in cells.map(|cell| cell.strip_prefix('"').unwrap_or(cell)) {
            assert!(!cell.starts_with(['=', '+', '-', '@', '\t', '\r']), "{text}");
        }
    }
}

#[test]
fn a_huge_matrix_becomes_a_list_of_edges() {
    let mut automaton = Automaton::new(Unit::Char);
    (0..1_100).for_each(|state| _ = automaton.add_state(format!("q{state}")));
    (1..1_100).for_each(|to| automaton.add_edge(to - 1, SymbolSet::single(to as Symbol), to));
    automaton.set_start(0);
    automaton.set_accepting(1_099);
    let text = Machine::new("Wide", automaton.clone()).write(Target::Csv).unwrap();
    assert!(text.starts_with("from,symbol,to\n"));
    assert_eq!(read(&text).automaton, automaton);
}
