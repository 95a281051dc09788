//! The words of a language, shortest first.

use rustc_hash::FxHashSet;

use crate::alphabet::symbols::READING_ORDER;
use crate::support::sorted::sort_by;
use crate::{Dfa, Limits, Result, StateId, Symbol, SymbolSet, Word};

impl Dfa {
    /// Returns an iterator over the accepted words, which may be infinite.
    ///
    /// Shorter words come first. Among words of the same length, letters come before digits, digits
    /// come before punctuation, and control characters come last.
    ///
    /// # Errors
    ///
    /// The iterator yields an error, and then ends, if finding the words of the next length would
    /// exceed the [limits](Limits).
    pub fn examples(&self, limits: Limits) -> impl Iterator<Item = Result<Word>> + use<> {
        let dfa = self.minimize();
        let (distances, ranges) = (dfa.distances_to_accepting(), vec![None; dfa.state_count()]);
        let (next_length, (useful, stack, word)) = (distances[Self::START], Default::default());
        let distances = distances.into_iter().flatten().collect();
        let mut lister =
            Lister { dfa, limits, distances, ranges, next_length, useful, stack, word };
        std::iter::from_fn(move || lister.next().transpose())
    }
}

struct Lister {
    /// Minimal, so that every state has a distance to an accepting one.
    dfa: Dfa,
    limits: Limits,
    distances: Vec<usize>,
    /// The edges of each state as `(low, high, target)`, in reading order.
    ranges: Vec<Option<Vec<(Symbol, Symbol, StateId)>>>,
    next_length: Option<usize>,
    /// The `(position, state)` pairs on the paths of the present length.
    useful: FxHashSet<(usize, StateId)>,
    /// Depth first. A frame is a state, a range of it, and the next offset in that range.
    stack: Vec<(StateId, usize, Symbol)>,
    /// As long as the present length, and valid as far as the stack goes.
    word: Vec<Symbol>,
}

impl Lister {
    fn next(&mut self) -> Result<Option<Word>> {
        loop {
            let Some((state, range, offset)) = self.stack.pop() else {
                let Some(length) = self.next_length.take() else { return Ok(None) };
                self.begin(length)?;
                continue;
            };
            let at = self.stack.len();
            if at == self.word.len() {
                return Ok(Some(Word::new(self.dfa.unit, self.word.clone())));
            }
            if let Some(&(low, high, target)) = self.ranges_of(state).get(range) {
                if low + offset <= high && self.useful.contains(&(at + 1, target)) {
                    self.word[at] = low + offset;
                    self.stack.extend([(state, range, offset + 1), (target, 0, 0)]);
                } else {
                    self.stack.push((state, range + 1, 0));
                }
            }
        }
    }

    /// Finds the paths of the accepted words of `length`, and the next length that has any.
    fn begin(&mut self, length: usize) -> Result<()> {
        // Breadth first, and only where there is still time to accept.
        let (mut found, mut seen) = (vec![(0, Dfa::START)], FxHashSet::default());
        let (mut done, mut next_length) = (0, usize::MAX);
        while let Some(&(at, state)) = found.get(done) {
            done += 1;
            for &(_, target) in &self.dfa.rows[state].moves {
                let shortest = at + 1 + self.distances[target];
                if shortest > length {
                    next_length = next_length.min(shortest);
                } else if seen.insert((at + 1, target)) {
                    found.push((at + 1, target));
                }
            }
            // A pair takes the room of several transitions.
            self.limits.check_transitions(4 * found.len())?;
        }
        self.useful.clear();
        for &(at, state) in found.iter().rev() {
            let leads_on = |&(_, target): &(_, StateId)| self.useful.contains(&(at + 1, target));
            if at == length || self.dfa.rows[state].moves.iter().any(leads_on) {
                self.useful.insert((at, state));
            }
        }
        self.next_length = Some(next_length).filter(|&next| next < usize::MAX);
        self.word.resize(length, 0);
        self.stack.push((Dfa::START, 0, 0));
        Ok(())
    }

    fn ranges_of(&mut self, state: StateId) -> &[(Symbol, Symbol, StateId)] {
        self.ranges[state].get_or_insert_with(|| {
            let (edges, mut ranges) = (self.dfa.edges(state), Vec::new());
            for (from, to) in READING_ORDER {
                let (group, start) = (SymbolSet::range(from, to), ranges.len());
                for (set, target) in &edges {
                    let part = set.intersection(&group);
                    ranges.extend(part.ranges().iter().map(|&(low, high)| (low, high, *target)));
                }
                sort_by(&mut ranges[start..], |&(low, ..)| low.into());
            }
            ranges
        })
    }
}
