//! The words of a language, shortest first.

use rustc_hash::FxHashSet;

use crate::symbols::READING_ORDER;
use crate::{Dfa, StateId, Symbol, SymbolSet, Word};

impl Dfa {
    /// The first `count` words that it accepts, or all if there are fewer.
    ///
    /// Shorter words come first. Among words of one length, letters come before digits, digits
    /// before punctuation, and control characters last.
    pub fn examples(&self, count: usize) -> Vec<Word> {
        let dfa = self.minimize();
        let mut lister = Lister::new(&dfa, count);
        // The states that a word of exactly 0, 1, 2… symbols leads to.
        let mut layers = vec![FxHashSet::from_iter([Self::START])];
        while lister.words.len() < count && !layers[layers.len() - 1].is_empty() {
            let last = &layers[layers.len() - 1];
            if last.iter().any(|&state| dfa.is_accepting(state)) {
                lister.list(&layers);
            }
            let moves = last.iter().flat_map(|&state| &dfa.rows[state].moves);
            layers.push(moves.map(|&(_, target)| target).collect());
        }
        lister.words
    }
}

struct Lister<'a> {
    dfa: &'a Dfa,
    /// The edges of each state as `(low, high, target)`, in reading order.
    ranges: Vec<Option<Vec<(Symbol, Symbol, StateId)>>>,
    words: Vec<Word>,
    count: usize,
}

impl<'a> Lister<'a> {
    fn new(dfa: &'a Dfa, count: usize) -> Self {
        Self { dfa, ranges: vec![None; dfa.state_count()], words: Vec::new(), count }
    }

    /// Lists the accepted words that are one symbol shorter than there are layers.
    fn list(&mut self, layers: &[FxHashSet<StateId>]) {
        let useful = self.prune(layers);
        // Depth first. A frame is a state, a range of it, and the next offset in that range.
        let mut stack = vec![(Dfa::START, 0, 0)];
        let mut word = Vec::new();
        while let Some((state, range, offset)) = stack.pop() {
            word.truncate(stack.len());
            if stack.len() + 1 == layers.len() {
                self.words.push(Word::new(self.dfa.unit, word.clone()));
                if self.words.len() == self.count {
                    return;
                }
            } else if let Some(&(low, high, target)) = self.ranges_of(state).get(range) {
                if low + offset <= high && useful[stack.len() + 1].contains(&target) {
                    word.push(low + offset);
                    stack.extend([(state, range, offset + 1), (target, 0, 0)]);
                } else {
                    stack.push((state, range + 1, 0));
                }
            }
        }
    }

    /// Keeps the states from which the last layer is reached in an accepting state.
    fn prune(&self, layers: &[FxHashSet<StateId>]) -> Vec<FxHashSet<StateId>> {
        let mut useful: Vec<FxHashSet<StateId>> = Vec::new();
        for layer in layers.iter().rev() {
            let leads_on = |&state: &StateId| match useful.last() {
                None => self.dfa.is_accepting(state),
                Some(next) => self.dfa.rows[state].moves.iter().any(|(_, to)| next.contains(to)),
            };
            useful.push(layer.iter().copied().filter(leads_on).collect());
        }
        useful.reverse();
        useful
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
                ranges[start..].sort_unstable();
            }
            ranges
        })
    }
}
