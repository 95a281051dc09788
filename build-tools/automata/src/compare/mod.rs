//! Exact comparison of two languages.

mod nfa;

use crate::finite::algebra::Pairs;
use crate::support::sorted::{self, sort_by};
use crate::{Dfa, Limits, Result, Word};

/// A shortest word that one of two automata accepts and the other rejects.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// The word.
    pub word: Word,
    /// Whether the left automaton, which is `self` in the call, is the one that accepts the word.
    pub in_left: bool,
}

impl Dfa {
    /// Returns a shortest word that only one of the two automata accepts, or `None` if their
    /// languages are equal.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits), or if one operand is over bytes and
    /// another is over characters.
    pub fn difference(&self, other: &Self, limits: Limits) -> Result<Option<Difference>> {
        self.find_word(other, limits, |left, right| left != right)
    }

    /// Returns a shortest word that this automaton accepts and `other` rejects, or `None` if there
    /// is no such word.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits), or if one operand is over bytes and
    /// another is over characters.
    pub fn word_outside(&self, other: &Self, limits: Limits) -> Result<Option<Word>> {
        let found = self.find_word(other, limits, |left, right| left && !right)?;
        Ok(found.map(|difference| difference.word))
    }

    /// Searches the pairs of states breadth first, so the first hit is a shortest one.
    fn find_word(
        &self,
        other: &Self,
        limits: Limits,
        wanted: fn(bool, bool) -> bool,
    ) -> Result<Option<Difference>> {
        let mut pairs = Pairs::new(self, other, limits)?;
        let samples: Vec<_> =
            pairs.classes.sets().iter().filter_map(|set| set.least_in_reading_order()).collect();
        // For each pair, the pair and the symbol that first led to it.
        let mut parents = vec![(0, 0)];
        let mut index = 0;
        while let Some(&pair) = pairs.found.get(index) {
            let (in_left, in_right) = pairs.accepting(pair);
            if wanted(in_left, in_right) {
                let mut symbols = Vec::new();
                while index != 0 {
                    symbols.push(parents[index].1);
                    index = parents[index].0;
                }
                symbols.reverse();
                return Ok(Some(Difference { word: Word::new(self.unit, symbols), in_left }));
            }
            let mut moves = pairs.moves(pair);
            sort_by(&mut moves, |&(class, _)| {
                sorted::pair(samples[class].0, samples[class].1 as usize)
            });
            for (class, next) in moves {
                if pairs.intern(next) == parents.len() {
                    parents.push((index, samples[class].1));
                }
            }
            // Only what the product adds to its two sides counts against the limit.
            limits.check_states(
                pairs.found.len().saturating_sub(self.rows.len() + other.rows.len()),
            )?;
            index += 1;
        }
        Ok(None)
    }
}
