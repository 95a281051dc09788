//! The cases: those of `cases.tsv`, the corpus, and seeded random automata and regexes.

use std::sync::LazyLock;

use arden_automata::{
    Automaton, Conversion, Dfa, Dialect, Effort, Error, Limits, Regex, SymbolSet, Unit,
};
use arden_tests::probes::{AWKWARD, words};
use fastrand::Rng;

use crate::replay::Job;

/// The length of each case's long words. Exponential backtracking would not end on them.
const LONG: usize = 200;

pub(crate) struct Case {
    pub name: String,
    pub dfa: Dfa,
    pub words: Vec<(Vec<u8>, bool)>,
    regex: Regex,
}

impl Case {
    fn new(name: impl Into<String>, regex: Regex, dfa: Dfa, long: usize) -> Self {
        Self { name: name.into(), words: words(&dfa, long), regex, dfa }
    }

    /// A regex as it is written, so that it has the shape that the case is about.
    pub(crate) fn written(name: &str, text: &str, long: usize) -> Self {
        let (regex, limits) = (Regex::parse(text).unwrap(), Limits::default());
        let dfa = regex.to_nfa(limits).and_then(|nfa| nfa.minimize(limits)).unwrap();
        Self::new(name, regex, dfa, long)
    }

    fn converted(name: &str, automaton: &Automaton) -> Self {
        let regex = Conversion::new(automaton).effort(Effort::Fast).run().unwrap().regex;
        Self::new(name, regex, automaton.to_nfa().minimize(Limits::default()).unwrap(), LONG)
    }

    /// The anchored regex, unless the dialect refuses.
    pub(crate) fn pattern(&self, dialect: Dialect) -> Option<String> {
        match self.regex.prove(dialect, &self.dfa, Limits::default()) {
            Ok(proven) => Some(proven.anchored),
            Err(Error::RegexTooLong { .. }) => None,
            Err(error) if error.to_string().starts_with("there is no") => None,
            Err(error) => panic!("{} in {}: {error}", self.name, dialect.name()),
        }
    }
}

pub(crate) fn all() -> &'static [Case] {
    static ALL: LazyLock<Vec<Case>> = LazyLock::new(|| {
        let listed = listed().map(|(case, _)| case);
        let seeded = (0..150).flat_map(|seed| [random(seed), loops(seed)]);
        listed.chain(corpus()).chain(seeded).chain(classes()).collect()
    });
    &ALL
}

/// Each with the dialects that refuse it.
fn listed() -> impl Iterator<Item = (Case, &'static str)> {
    let lines = include_str!("cases.tsv").lines();
    lines.filter(|line| !line.is_empty() && !line.starts_with('#')).map(|line| {
        let mut cells = line.split('\t');
        let (regex, note) = (cells.next().unwrap(), cells.next().unwrap_or_default());
        let (long, refusing) =
            note.strip_prefix("long").map_or((LONG, note), |rest| (50_000, rest));
        (Case::written(regex, regex, long), refusing.trim())
    })
}

fn corpus() -> impl Iterator<Item = Case> {
    let cases = arden_tests::corpus::cases().into_iter();
    cases.map(|case| Case::converted(case.name, &case.definition().automaton))
}

/// A small automaton over awkward symbols.
fn random(seed: u64) -> Case {
    let mut rng = Rng::with_seed(seed);
    let (states, symbols) = (rng.usize(1..5), rng.usize(2..7));
    let alphabet = rng.choose_multiple(AWKWARD.chars(), symbols);
    let rest = Unit::Char.all().difference(&alphabet.iter().copied().collect());
    let mut labels: Vec<_> = alphabet.into_iter().map(SymbolSet::single).collect();
    labels.extend(rng.bool().then_some(rest));

    let mut automaton = Automaton::new(Unit::Char);
    (0..states).for_each(|state| _ = automaton.add_state(state.to_string()));
    automaton.set_start(0);
    automaton.set_accepting(rng.usize(..states));
    for state in 0..states {
        for label in &labels {
            if rng.usize(..4) > 0 {
                automaton.add_edge(state, label.clone(), rng.usize(..states));
            }
        }
    }
    Case::converted(&format!("random {seed}"), &automaton)
}

/// A random regex with loops in loops, of which some can be possessive and some only seem so.
fn loops(seed: u64) -> Case {
    fn regex(rng: &mut Rng, depth: usize) -> String {
        if depth == 0 {
            return rng.choice(["a", "b", "c", "d", "ab", "[ab]", "[^a]", ""]).unwrap().to_owned();
        }
        let (x, y) = (regex(rng, depth - 1), regex(rng, depth.saturating_sub(2)));
        match rng.usize(..7) {
            0 => format!("{x}{y}"),
            1 => format!("{y}{x}"),
            2 | 3 => format!("({x}|{y})"),
            _ => format!("({y}{x}){}", rng.choice(["*", "*", "+", "?", "{2,}"]).unwrap()),
        }
    }
    let text = regex(&mut Rng::with_seed(seed), 3);
    // Conversion never gives a regex as ambiguous as these, so their words are short.
    Case::written(&text, &text, 6)
}

/// Each punctuation mark alone, in a pair, at either end of a range, and left out.
fn classes() -> impl Iterator<Item = Case> {
    (b' '..=b'~').filter(|byte| !byte.is_ascii_alphanumeric()).map(|byte| {
        let [below, it, next, above] =
            [byte - 2, byte, byte + 1, byte + 2].map(|byte| format!("\\x{byte:02X}"));
        let regex = format!("{it}|a[{it}{next}]|b[{it}-{above}]|c[{below}-{it}]|d[^{it}]|e[{it}é]");
        Case::written(&format!("classes of {:?}", char::from(byte)), &regex, LONG)
    })
}

/// The rule of `examples/tiers`. The example itself gives the engine its regex.
pub(crate) fn shop_names() -> Job {
    let definition =
        arden_tests::definition(include_str!("../../../examples/tiers/automata/shop.dfa"));
    let words = words(definition.minimal(), LONG);
    Job { name: "tiers".to_owned(), pattern: String::new(), is_bytes: false, words }
}

#[test]
fn dialects_refuse_only_what_is_listed() {
    let engines = Dialect::ALL.iter().filter(|&&dialect| dialect != Dialect::Textbook);
    let mut faults = String::new();
    for (case, expected) in listed().chain(corpus().map(|case| (case, ""))) {
        let refusing = engines.clone().filter(|&&dialect| case.pattern(dialect).is_none());
        let refusing = refusing.map(|dialect| dialect.name()).collect::<Vec<_>>().join(" ");
        if refusing != expected {
            faults += &format!("{} is refused by {refusing:?}\n", case.name);
        }
    }
    assert!(faults.is_empty(), "{faults}");
}
