//! Making a failing word shorter and simpler, without leaving the language.
//!
//! Shrinking goes in rounds. Each tries a list of edits, boldest first, and keeps those with which
//! the test still fails. It ends after a round that kept none.

use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::iter::successors;
use core::mem;

use proptest::strategy::ValueTree;

use super::alphabet::rank;
use super::sampler::Sampler;

/// Up to this length, a word gets the edits that take long or are many.
const SHORT: usize = 32;

/// The most places at which one kind of edit is tried in a round.
const MAX_PLACES: usize = 256;

/// The most classes whose simplest symbol is tried in each place.
const MAX_CLASSES: usize = 16;

enum Edit {
    /// Start again with the simplest of the shortest words.
    Shortest,
    /// Start again with the simplest word of the same length.
    Simplest,
    /// Drop at least this many symbols from the end, and repair what is left.
    Truncate(usize),
    Delete {
        at: usize,
        count: usize,
    },
    Replace {
        at: usize,
        symbol: char,
    },
}

/// A drawn word, and the state of its shrinking.
pub(super) struct Shrinker {
    sampler: Arc<Sampler>,
    /// The simplest word that is known to fail the test.
    failing: Vec<char>,
    /// The word that is being tested instead.
    trial: Option<Vec<char>>,
    /// The rest of this round, with the next edit last.
    edits: Vec<Edit>,
    needs_round: bool,
}

impl Shrinker {
    pub(super) fn new(sampler: Arc<Sampler>, word: Vec<char>) -> Self {
        Self { sampler, failing: word, trial: None, edits: Vec::new(), needs_round: true }
    }

    /// The result of the next edit that gives a simpler word of the language.
    fn next_trial(&mut self) -> Option<Vec<char>> {
        loop {
            if self.edits.is_empty() && mem::take(&mut self.needs_round) {
                self.edits = self.plan_round();
                self.edits.reverse();
            }
            let edit = self.edits.pop()?;
            if let Some(word) = self.apply(&edit).filter(|word| is_simpler(word, &self.failing)) {
                return Some(word);
            }
        }
    }

    fn plan_round(&self) -> Vec<Edit> {
        let (automata, len) = (&self.sampler.automata, self.failing.len());
        let stride = len.div_ceil(MAX_PLACES).max(1);
        let mut edits = Vec::from([Edit::Shortest]);
        edits.extend(powers_of_two(len).map(Edit::Truncate));
        edits.push(Edit::Simplest);
        // Deletions go from the end, so one that is kept does not move the places of the next.
        if len <= SHORT {
            for count in (1..=len.min(8)).rev() {
                edits.extend((0..=len - count).rev().map(|at| Edit::Delete { at, count }));
            }
        } else {
            for count in powers_of_two(len) {
                let places = (0..=len - count).rev().step_by(count.max(stride));
                edits.extend(places.map(|at| Edit::Delete { at, count }));
            }
        }
        for (at, &old) in self.failing.iter().enumerate().step_by(stride) {
            let simplest = automata.classes.iter().take(MAX_CLASSES).map(|class| class.simplest);
            let own = automata.classes[automata.class_of(old)].simplest;
            let lower = powers_of_two(old as usize)
                .filter_map(|step| char::from_u32(u32::from(old) - step as u32));
            let mut symbols: Vec<_> = simplest.chain([own]).chain(lower).collect();
            symbols.sort_unstable_by_key(|&symbol| rank(symbol));
            symbols.dedup();
            edits.extend(symbols.into_iter().map(|symbol| Edit::Replace { at, symbol }));
        }
        edits
    }

    /// The edited word, if it is in the language. Since the edit was planned, the word may have
    /// become too short or too simple for it.
    fn apply(&self, edit: &Edit) -> Option<Vec<char>> {
        let Sampler { automata, lengths, .. } = &*self.sampler;
        let word = &self.failing;
        match *edit {
            Edit::Shortest => automata.resembling(lengths[0], &[]),
            Edit::Simplest => automata.resembling(word.len(), &[]),
            Edit::Truncate(count) => {
                let most = word.len().checked_sub(count)?;
                automata.resembling(*lengths.iter().rfind(|&&length| length <= most)?, word)
            }
            Edit::Delete { at, count } => {
                let rest = word.get(at + count..)?;
                self.repair([&word[..at], rest].concat())
            }
            Edit::Replace { at, symbol } => {
                word.get(at).filter(|&&old| rank(symbol) < rank(old))?;
                self.repair([&word[..at], &[symbol], &word[at + 1..]].concat())
            }
        }
    }

    /// `word` if it is in the language, or else one like it. Where a check digit depends on all the
    /// others, no single edit gives a valid word.
    fn repair(&self, word: Vec<char>) -> Option<Vec<char>> {
        let Sampler { automata, lengths, .. } = &*self.sampler;
        lengths.binary_search(&word.len()).ok()?;
        if automata.accepts(&word) {
            return Some(word);
        }
        (word.len() <= SHORT).then(|| automata.resembling(word.len(), &word))?
    }
}

impl ValueTree for Shrinker {
    type Value = String;

    fn current(&self) -> String {
        self.sampler.automata.text(self.trial.as_ref().unwrap_or(&self.failing))
    }

    fn simplify(&mut self) -> bool {
        if let Some(word) = self.trial.take() {
            (self.failing, self.needs_round) = (word, true);
        }
        self.trial = self.next_trial();
        self.trial.is_some()
    }

    /// Goes straight to the next trial. To return to the failing word first would waste half of
    /// the steps that proptest allows.
    fn complicate(&mut self) -> bool {
        let was_trying = self.trial.is_some();
        if was_trying {
            self.trial = self.next_trial();
        }
        was_trying
    }
}

/// Shorter words are simpler, and then those whose first different symbol is.
fn is_simpler(word: &[char], other: &[char]) -> bool {
    let [ranks, other_ranks] = [word, other].map(|word| word.iter().map(|&symbol| rank(symbol)));
    word.len().cmp(&other.len()).then_with(|| ranks.cmp(other_ranks)).is_lt()
}

/// The powers of two up to `most`, in descending order.
fn powers_of_two(most: usize) -> impl Iterator<Item = usize> {
    let first = most.checked_ilog2().map(|bits| 1 << bits);
    successors(first, |&power| (power > 1).then_some(power / 2))
}
