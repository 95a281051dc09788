//! An automaton under test, and what the plain interpreter says of it.

use std::collections::BTreeSet;

use arden::__private::unstable::{Kernel, Level, leak};
use arden::__private::v1::{self, Tables};
use arden_automata::{Dfa, Limits, Matcher, Regex, Symbol, SymbolSet, Unit};
use fastrand::Rng;

/// An automaton with its tables.
pub struct Subject {
    /// What a failure calls it.
    pub name: String,
    /// The minimal automaton.
    pub dfa: Dfa,
    /// The size of the tables.
    pub size: usize,
    /// The tables, at the best instruction set.
    pub tables: &'static Tables,
    levels: Vec<(Level, &'static Tables)>,
    /// For each state, the moves that keep the verdict open, or all of them if none does.
    moves: Vec<Vec<(SymbolSet, usize)>>,
}

/// The kernels that have run.
pub type Coverage = BTreeSet<(Kernel, Level)>;

impl Subject {
    /// Builds and proves the tables of `written`.
    pub fn new(name: impl Into<String>, written: &Dfa) -> Self {
        let (name, dfa) = (name.into(), written.minimize());
        let matcher = Matcher::new(&dfa, Limits::default()).unwrap();
        matcher.prove(written, Limits::default()).unwrap_or_else(|error| panic!("{name}: {error}"));
        let tables = leak(matcher.as_bytes());

        let edges: Vec<_> = (0..dfa.state_count()).map(|state| dfa.edges(state)).collect();
        let goes_on = |state: usize| edges[state].iter().any(|&(_, to)| to != state);
        let open = |all: &Vec<(SymbolSet, usize)>| {
            let open: Vec<_> = all.iter().filter(|&&(_, to)| goes_on(to)).cloned().collect();
            if open.is_empty() { all.clone() } else { open }
        };
        let moves = edges.iter().map(open).collect();
        Self { name, dfa, size: matcher.as_bytes().len(), tables, levels: levels(tables), moves }
    }

    /// The subject for the language of `regex`.
    pub fn of_regex(regex: &str) -> Self {
        let nfa = Regex::parse(regex).unwrap().to_nfa(Limits::default()).unwrap();
        Self::new(regex, &nfa.determinize(Limits::default()).unwrap())
    }

    /// The same language, with tables from elsewhere.
    pub fn with_tables(self, tables: &'static Tables) -> Self {
        Self { tables, levels: levels(tables), ..self }
    }

    /// Whether it reads bytes, not characters.
    pub fn of_bytes(&self) -> bool {
        self.dfa.unit() == Unit::Byte
    }

    /// The symbols of `input` with their offsets, or `None` if it should be UTF-8 and is not.
    pub fn symbols(&self, input: &[u8]) -> Option<Vec<(usize, Symbol)>> {
        Some(match self.of_bytes() {
            true => input.iter().map(|&byte| byte.into()).enumerate().collect(),
            false => {
                str::from_utf8(input).ok()?.char_indices().map(|(at, c)| (at, c.into())).collect()
            }
        })
    }

    /// The interpreter's verdict.
    pub fn accepts(&self, input: &[u8]) -> bool {
        self.symbols(input)
            .is_some_and(|word| self.dfa.accepts(word.iter().map(|&(_, symbol)| symbol)))
    }

    /// About `len` bytes on which the automaton stays alive, as far as it can.
    pub fn walk(&self, rng: &mut Rng, len: usize) -> Vec<u8> {
        // Some walks leave a self-loop at once, and some hardly ever.
        let patience = [1, 8, 400][rng.usize(..3)];
        let (mut state, mut input) = (Dfa::START, Vec::new());
        while input.len() < len && !self.moves[state].is_empty() {
            let moves = &self.moves[state];
            let stay = moves.iter().find(|&&(_, to)| to == state && rng.usize(..patience) > 0);
            let (set, to) = stay.unwrap_or_else(|| &moves[rng.usize(..moves.len())]);
            let (low, high) = set.ranges()[rng.usize(..set.ranges().len())];
            let symbol = [low, high, rng.u32(low..=high)][rng.usize(..3)];
            match self.of_bytes() {
                true => input.push(symbol as u8),
                false => {
                    input.extend(char::from_u32(symbol).unwrap().encode_utf8(&mut [0; 4]).bytes())
                }
            }
            state = *to;
        }
        input
    }

    /// Asserts that all ways to match `input` agree with the interpreter.
    #[track_caller]
    pub fn verify(&self, input: &[u8], coverage: &mut Coverage) {
        let (expected, text) = (self.accepts(input), str::from_utf8(input).ok());
        let assert = |actual: bool, how: &dyn std::fmt::Debug| {
            let shown = input[..input.len().min(300)].escape_ascii();
            assert_eq!(
                actual,
                expected,
                "{}: {how:?} on {} bytes: {shown}",
                self.name,
                input.len()
            );
        };
        for &(level, tables) in &self.levels {
            assert(v1::is_match_bytes(tables, input), &("is_match_bytes", level));
            for kernel in Kernel::ALL.into_iter().filter(|_| text.is_some() || self.of_bytes()) {
                let vectors = matches!(
                    kernel,
                    Kernel::Shuffle | Kernel::Short | Kernel::Stencil | Kernel::Scan | Kernel::Trie
                );
                if (vectors || level == Level::Portable)
                    && let Some(actual) = kernel.is_match(tables, input)
                {
                    assert(actual, &(kernel, level));
                    coverage.insert((kernel, level));
                }
            }
        }
        if let Some(text) = text {
            assert(v1::is_match(self.tables, text), &"is_match");
            assert(v1::is_match_const(self.tables, text), &"is_match_const");
        }
    }

    /// The tables, limited to each instruction set that this CPU has.
    pub fn at_each_level(&self) -> impl Iterator<Item = &'static Tables> {
        self.levels.iter().map(|&(_, tables)| tables)
    }
}

fn levels(tables: &Tables) -> Vec<(Level, &'static Tables)> {
    Level::available().map(|level| (level, &*Box::leak(tables.limited_to(level).into()))).collect()
}

/// Replaces one byte of `input`, most often with ASCII.
pub fn damage(rng: &mut Rng, input: &[u8]) -> Vec<u8> {
    let mut input = input.to_vec();
    if !input.is_empty() {
        let (at, other) = (rng.usize(..input.len()), input[rng.usize(..input.len())]);
        input[at] = [rng.u8(..), rng.u8(..0x80), other][rng.usize(..3)];
    }
    input
}
