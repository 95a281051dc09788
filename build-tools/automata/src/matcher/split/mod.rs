//! A matcher as a length check and several small tables, where one table would be large.
//!
//! A maximum length multiplies an automaton's states by that length, and independent conditions
//! multiply each other's. The runtime can instead count the input and run one table after another.
//!
//! Such a matcher treats a run as dead once some part cannot accept within the maximum length. That
//! is never too early, but it may be too late: each part may be able to continue, though no input
//! suits them all. So if the whole automaton could be built, a split replaces it only if it is
//! proven never to be late.

mod merge;
mod proof;
#[cfg(test)]
mod tests;

use super::Matcher;
use super::layout::{Layout, entry_size, set_entry};
use crate::{Dfa, Error, Factors, Lengths, Limits, Result};

/// A main table of up to this many bytes stays in the first-level cache, and is not split.
const SMALL_ENOUGH: usize = 16 << 10;

/// The bits that the runtime's `Stream` has for the states of all parts.
const STATE_BITS: usize = 384;

/// The bytes in an entry of [`Part::distances`].
const DISTANCE_SIZE: usize = 4;

/// A proven matcher that consists of length bounds and several automata, all of which must accept.
#[derive(Clone, Debug)]
pub struct Split {
    lengths: Lengths,
    parts: Vec<Part>,
}

/// One automaton of a [`Split`].
#[derive(Clone, Debug)]
pub struct Part {
    /// What the tables were made from.
    automaton: Dfa,
    matcher: Matcher,
    distances: Vec<u8>,
}

impl Split {
    /// Builds a matcher with a single table for `minimal`, and proves it against `written`.
    ///
    /// # Errors
    ///
    /// Fails in the same cases as [`Matcher::new`] and [`Matcher::prove`].
    pub fn whole(minimal: &Dfa, written: &Dfa, limits: Limits) -> Result<Self> {
        let matcher = Matcher::new(minimal, limits)?;
        matcher.prove(written, limits)?;
        let part = Part { automaton: minimal.clone(), matcher, distances: Vec::new() };
        Ok(Self { lengths: Lengths::default(), parts: vec![part] })
    }

    /// Returns whether a single table for `minimal` would be large enough that a split is worth
    /// trying.
    pub fn is_worth_trying(minimal: &Dfa) -> bool {
        entry_size(minimal.state_count()) > 1 && table_size(minimal) > SMALL_ENOUGH
    }

    /// Builds a split matcher to replace the single table for `minimal`. Returns `None` unless the
    /// split is at most half as large, and gives the same answers.
    ///
    /// The split is proven to accept the language of `written`, and to reject every other input at
    /// the same symbol.
    ///
    /// # Errors
    ///
    /// Fails if a proof fails. Exceeding a limit is not an error, because the single table can
    /// still be used.
    pub fn in_place_of(
        minimal: &Dfa,
        written: &Dfa,
        factors: &Factors,
        limits: Limits,
    ) -> Result<Option<Self>> {
        if factors.automata.iter().map(Dfa::state_count).sum::<usize>() > minimal.state_count() {
            return Ok(None);
        }
        let attempt = |automata: &[Dfa]| {
            let budget = table_size(minimal) / 2;
            if automata.iter().map(table_size).sum::<usize>() > budget || !fits_a_stream(automata) {
                return Ok(None);
            }
            let split = Self::build(factors.lengths, automata, limits)?;
            if split.size() > budget {
                return Ok(None);
            }
            split.prove(limits)?;
            Ok(split.dies_as_early_as(written, limits)?.then_some(split))
        };
        let automata = merge::while_small(&factors.automata, limits)?;
        let mut split = within_limits(attempt(&automata))?.flatten();
        // A single merged part knows how many symbols the conditions need together, which separate
        // parts cannot.
        if split.is_none() && automata.len() > 1 && factors.lengths != Lengths::default() {
            let merged = merge::all(&automata, limits);
            split = within_limits(merged.and_then(|merged| attempt(&[merged])))?.flatten();
        }
        Ok(split)
    }

    /// Builds a matcher for `factors` whose product would exceed the limits, and proves each part
    /// separately.
    ///
    /// # Errors
    ///
    /// Fails if a part exceeds `limits`, if a stream cannot hold the states of all parts, or if a
    /// proof fails.
    pub fn of_factors(factors: &Factors, limits: Limits) -> Result<Self> {
        let automata = merge::while_small(&factors.automata, limits)?;
        if !fits_a_stream(&automata) {
            let message = format!(
                "the matcher needs more than {STATE_BITS} bits to keep track of all the conditions"
            );
            let help = "divide the conditions between several items, and match each of them";
            return Err(Error::unsupported(message, help));
        }
        let split = Self::build(factors.lengths, &automata, limits)?;
        split.prove(limits)?;
        Ok(split)
    }

    fn build(lengths: Lengths, automata: &[Dfa], limits: Limits) -> Result<Self> {
        let part = |automaton| Part::new(automaton, lengths, limits);
        Ok(Self { lengths, parts: automata.iter().map(part).collect::<Result<_>>()? })
    }

    /// Returns the length bounds, which the runtime checks by counting symbols.
    pub fn lengths(&self) -> Lengths {
        self.lengths
    }

    /// Returns the automata that must all accept. There is at least one.
    pub fn parts(&self) -> &[Part] {
        &self.parts
    }

    /// Returns the only table, if the matcher has one part and no length bounds.
    pub fn as_whole(&self) -> Option<&Matcher> {
        match &self.parts[..] {
            [only] if self.lengths == Lengths::default() => Some(&only.matcher),
            _ => None,
        }
    }

    /// Returns the total size of the tables, in bytes.
    pub fn size(&self) -> usize {
        self.parts.iter().map(|part| part.matcher.as_bytes().len() + part.distances.len()).sum()
    }
}

impl Part {
    fn new(automaton: &Dfa, lengths: Lengths, limits: Limits) -> Result<Self> {
        let (matcher, numbers) = Matcher::for_part(automaton, limits)?;
        let mut distances = Vec::new();
        if lengths.max.is_some() {
            distances = vec![0; Layout::read(matcher.as_bytes()).partial * DISTANCE_SIZE];
            for (state, distance) in numbers.into_iter().zip(automaton.distances_to_accepting()) {
                set_entry(&mut distances, DISTANCE_SIZE, state, distance.unwrap_or(0));
            }
        }
        Ok(Self { automaton: automaton.clone(), matcher, distances })
    }

    /// Returns the minimal automaton that the part's tables are proven against.
    pub fn automaton(&self) -> &Dfa {
        &self.automaton
    }

    /// Returns the part's tables.
    pub fn matcher(&self) -> &Matcher {
        &self.matcher
    }

    /// Returns each state's distance from acceptance: the fewest symbols that lead from it to an
    /// accepting state.
    ///
    /// There is a little-endian `u32` for each state that is not in the middle of a character. The
    /// dead state's entry has no meaning. The result is empty if there is no maximum length. Users
    /// commit these bytes, as they do the tables.
    pub fn distances(&self) -> &[u8] {
        &self.distances
    }
}

/// About how many bytes the main table for `dfa` takes, without building it.
fn table_size(dfa: &Dfa) -> usize {
    let states = dfa.state_count() + 1;
    states.saturating_mul((dfa.classes.len() + 1) * entry_size(states))
}

/// Whether a stream has room for a state of each automaton, which may be the dead one.
fn fits_a_stream(automata: &[Dfa]) -> bool {
    automata.iter().map(|dfa| dfa.state_count().ilog2() as usize + 1).sum::<usize>() <= STATE_BITS
}

/// `None` in place of a limit's error.
fn within_limits<T>(result: Result<T>) -> Result<Option<T>> {
    match result {
        Err(Error::TooManyStates { .. } | Error::TooManyTransitions { .. }) => Ok(None),
        result => result.map(Some),
    }
}
