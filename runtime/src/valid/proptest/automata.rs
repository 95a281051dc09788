//! A matcher's tables, read into automata over one set of symbol classes.

use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use arden_matcher::unstable::RuleView;

use super::alphabet::{Class, rank};
use super::part::{DEAD, Part};

/// If the maximum length exceeds the minimum by more than this, it is treated as unbounded, because
/// such long values would make tests very slow.
pub(super) const WIDEST_SPAN: usize = 1 << 16;

/// The words within some lengths that every part accepts.
pub(super) struct Automata {
    /// The lengths to consider. The range is finite even if the language is not.
    pub(super) lengths: RangeInclusive<usize>,
    /// The classes, simplest first.
    pub(super) classes: Vec<Class>,
    pub(super) parts: Vec<Part>,
    /// The states of all tables.
    pub(super) states: usize,
    /// The first symbol of each range, in ascending order, with its class.
    range_starts: Vec<(char, usize)>,
    of_bytes: bool,
}

/// For each part, each state's successor on some symbol.
type Columns = Vec<Vec<usize>>;

impl Automata {
    pub(super) fn new(rule: &RuleView) -> Self {
        let states = rule.parts.iter().map(|table| table.state_count()).sum();
        let [min, max] = [rule.min, rule.max].map(|n| usize::try_from(n).unwrap_or(usize::MAX));
        // An automaton with an infinite language accepts a word within every `states` consecutive
        // lengths.
        let max = max.min(min.saturating_add(WIDEST_SPAN + states));

        let mut groups: Vec<_> = group_symbols(rule).into_iter().collect();
        groups.sort_by_cached_key(|(_, ranges)| rank(Class::new(ranges.clone()).simplest));
        let mut range_starts = Vec::new();
        for (class, (_, ranges)) in groups.iter().enumerate() {
            range_starts.extend(ranges.iter().map(|range| (*range.start(), class)));
        }
        range_starts.sort_unstable();

        let columns = |part: usize| groups.iter().map(|(all, _)| all[part].clone()).collect();
        let mut parts = Vec::new();
        for table in &rule.parts {
            let accepting: Vec<_> =
                (0..table.state_count()).map(|state| table.accepts(state)).collect();
            parts.push(Part::new(table.start(), &accepting, columns(parts.len()), max));
        }
        if rule.of_bytes {
            let accepting: Vec<_> = (0..UTF8_STATES).map(|state| state == UTF8_START).collect();
            parts.push(Part::new(UTF8_START, &accepting, columns(parts.len()), max));
        }
        let classes = groups.into_iter().map(|(_, ranges)| Class::new(ranges)).collect();
        Self { lengths: min..=max, classes, parts, states, range_starts, of_bytes: rule.of_bytes }
    }

    /// The index of the class that has `symbol`.
    pub(super) fn class_of(&self, symbol: char) -> usize {
        self.range_starts[self.range_starts.partition_point(|&(start, _)| start <= symbol) - 1].1
    }

    pub(super) fn accepts(&self, word: &[char]) -> bool {
        let accepts = |part: &Part| {
            let step = |state: usize, &symbol: &char| part.columns[self.class_of(symbol)][state];
            part.can_finish(word.iter().fold(part.start, step), 0)
        };
        self.lengths.contains(&word.len()) && self.parts.iter().all(accepts)
    }

    /// The text of an accepted word.
    pub(super) fn text(&self, word: &[char]) -> String {
        if !self.of_bytes {
            return word.iter().collect();
        }
        String::from_utf8(word.iter().map(|&byte| byte as u8).collect())
            .expect("one of the parts accepts only UTF-8")
    }
}

/// Sorts all symbols by what they do in every part.
fn group_symbols(rule: &RuleView) -> BTreeMap<Columns, Vec<RangeInclusive<char>>> {
    let mut groups = BTreeMap::<_, Vec<RangeInclusive<char>>>::new();
    // Each table's column, and the code up to which it holds.
    let mut runs = vec![(Vec::new(), 0); rule.parts.len()];
    let last = if rule.of_bytes { '\u{FF}' } else { char::MAX };
    let mut next = Some('\0');
    while let Some(first) = next {
        let mut end = run_limit(first, rule.of_bytes);
        for (run, table) in runs.iter_mut().zip(&rule.parts) {
            if run.1 <= u32::from(first) {
                *run = table.column(first);
            }
            end = end.min(run.1);
        }
        let mut columns: Columns = runs.iter().map(|(column, _)| column.clone()).collect();
        if rule.of_bytes {
            columns.push((0..UTF8_STATES).map(|state| utf8_step(state, first as u8)).collect());
        }
        let until = char::from_u32(end - 1).expect("no run ends among the surrogates");
        let ranges = groups.entry(columns).or_default();
        match ranges.last_mut() {
            Some(range) if u32::from(*range.end()) + 1 == u32::from(first) => {
                *range = *range.start()..=until;
            }
            _ => ranges.push(first..=until),
        }
        next = (until..=last).nth(1);
    }
    groups
}

/// The code before which a run that starts at `first` must end, whatever the tables say.
fn run_limit(first: char, of_bytes: bool) -> u32 {
    match u32::from(first) {
        code if of_bytes => code + 1,
        ..0xD800 => 0xD800,
        _ => 0x11_0000,
    }
}

const UTF8_STATES: usize = 9;
const UTF8_START: usize = 1;

/// The automaton of valid UTF-8. A `Valid` is a string, even if its language is of bytes.
///
/// States 2 to 4 wait for one to three more bytes. States 5 to 8 wait for a second byte from a
/// narrower range, which rules out overlong forms, surrogates and codes that are too large.
fn utf8_step(state: usize, byte: u8) -> usize {
    match (state, byte) {
        (UTF8_START, ..0x80) => UTF8_START,
        (UTF8_START, 0xC2..=0xDF) => 2,
        (UTF8_START, 0xE0) => 5,
        (UTF8_START, 0xED) => 6,
        (UTF8_START, 0xE1..=0xEF) => 3,
        (UTF8_START, 0xF0) => 7,
        (UTF8_START, 0xF1..=0xF3) => 4,
        (UTF8_START, 0xF4) => 8,
        (2..=4, 0x80..=0xBF) => state - 1,
        (5, 0xA0..=0xBF) | (6, 0x80..=0x9F) => 2,
        (7, 0x90..=0xBF) | (8, 0x80..=0x8F) => 3,
        _ => DEAD,
    }
}
