//! The lengths that a language's words have, and choosing among them.

use alloc::vec::Vec;

use fastrand::Rng;

use super::automata::{Automata, WIDEST_SPAN};

/// How many lengths are drawn, at least, if the language has no longest word.
const OPEN_LENGTHS: usize = 64;

/// How far above the shortest those lengths go, at most, for the sake of a large automaton.
const OPEN_SPAN: usize = 1 << 10;

/// How often a search that may give up is tried.
const ATTEMPTS: usize = 4;

/// Draws the words of a language that has some.
pub(super) struct Sampler {
    pub(super) automata: Automata,
    /// The lengths that every part allows, in ascending order. The first and the last have words.
    pub(super) lengths: Vec<usize>,
    /// A word of each of those two lengths, for when a search gives up.
    shortest: Vec<char>,
    longest: Vec<char>,
}

impl Sampler {
    /// Gives `None` if it finds no word.
    pub(super) fn new(automata: Automata) -> Option<Self> {
        let allows =
            |&length: &usize| automata.parts.iter().all(|part| part.can_finish(part.start, length));
        let mut lengths: Vec<_> = automata.lengths.clone().filter(allows).collect();
        let shortest = first_word(&automata, &lengths)?;
        lengths.retain(|&length| length >= shortest.len());

        if lengths.last()? - automata.lengths.start() > WIDEST_SPAN {
            // A word may have to pass through every state to reach some corner of the language.
            let far = shortest.len() + automata.states.min(OPEN_SPAN);
            lengths.truncate(lengths.partition_point(|&length| length <= far).max(OPEN_LENGTHS));
        }
        let descending: Vec<_> = lengths.iter().rev().copied().collect();
        let longest = first_word(&automata, &descending).unwrap_or_else(|| shortest.clone());
        lengths.retain(|&length| length <= longest.len());
        Some(Self { automata, lengths, shortest, longest })
    }

    /// A random word. Bugs are most likely at the length bounds, so those lengths are chosen more
    /// often.
    pub(super) fn draw(&self, rng: &mut Rng) -> Vec<char> {
        let count = self.lengths.len();
        let index = match rng.u8(..8) {
            0 => 0,
            1 => count - 1,
            2..5 => rng.usize(..count.min(16)),
            _ => rng.usize(..count),
        };
        (0..ATTEMPTS).find_map(|_| self.automata.random(self.lengths[index], rng)).unwrap_or_else(
            || if index <= (count - 1) / 2 { self.shortest.clone() } else { self.longest.clone() },
        )
    }
}

/// A word of the earliest of `lengths` that is found to have one.
///
/// With one part, the first length always has a word. With several parts, failed searches are slow,
/// so after the first few lengths this takes growing strides until it finds a word, and then
/// bisects the last stride.
fn first_word(automata: &Automata, lengths: &[usize]) -> Option<Vec<char>> {
    let mut rng = Rng::with_seed(0);
    let mut find = |index: usize| {
        let simple = automata.resembling(lengths[index], &[]);
        simple.or_else(|| automata.random(lengths[index], &mut rng))
    };
    let last = lengths.len().checked_sub(1)?;
    let (mut low, mut high) = (0, 0);
    let mut word = loop {
        match find(high) {
            Some(word) => break word,
            None if high == last => return None,
            None => (low, high) = (high + 1, last.min(high + 1 + high / 4)),
        }
    };
    while low < high {
        let middle = low.midpoint(high);
        match find(middle) {
            Some(found) => (word, high) = (found, middle),
            None => low = middle + 1,
        }
    }
    Some(word)
}
