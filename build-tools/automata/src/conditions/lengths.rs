//! Bounds on the length of a word, and comparing automata within such bounds.

use std::hash::Hash;

use rustc_hash::FxHashSet;

use crate::alphabet::classes::ClassId;
use crate::finite::algebra::Pairs;
use crate::{Dfa, Difference, Limits, Result, Word};

/// The minimum and maximum length of a word, in symbols.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Lengths {
    /// The minimum length.
    pub min: usize,
    /// The maximum length, or `None` if there is no maximum.
    pub max: Option<usize>,
}

impl Lengths {
    /// Returns whether `length` is within the bounds.
    pub fn contains(self, length: usize) -> bool {
        self.min <= length && self.max.is_none_or(|max| length <= max)
    }

    /// The lengths that are within both.
    pub(crate) fn and(self, other: Self) -> Self {
        Self { min: self.min.max(other.min), max: self.max.into_iter().chain(other.max).min() }
    }

    /// The lengths of the shortest and the longest word of a minimal automaton that has a word.
    pub(crate) fn of(minimal: &Dfa) -> Self {
        let min = minimal.distances_to_accepting()[Dfa::START].unwrap_or(0);
        // A topological sort: a state is visited once all edges into it have been. States on a
        // cycle are never visited.
        let mut edges_in = vec![0_usize; minimal.state_count()];
        minimal.rows.iter().flat_map(|row| &row.moves).for_each(|&(_, to)| edges_in[to] += 1);
        let (mut depths, mut taken) = (vec![0; minimal.state_count()], 0);
        let mut ready = Vec::from_iter((edges_in[Dfa::START] == 0).then_some(Dfa::START));
        while let Some(state) = ready.pop() {
            taken += 1;
            for &(_, to) in &minimal.rows[state].moves {
                depths[to] = depths[to].max(depths[state] + 1);
                edges_in[to] -= 1;
                ready.extend((edges_in[to] == 0).then_some(to));
            }
        }
        Self { min, max: depths.into_iter().max().filter(|_| taken == minimal.state_count()) }
    }

    /// A shortest word of these lengths on which the two automata differ.
    pub(crate) fn difference(
        self,
        left: &Dfa,
        right: &Dfa,
        limits: Limits,
    ) -> Result<Option<Difference>> {
        let mut pairs = Pairs::new(left, right, limits)?;
        let accepts =
            |dfa: &Dfa, state: Option<_>| state.is_some_and(|state| dfa.is_accepting(state));
        let path = PathSearch::new(limits).find(
            (Some(Dfa::START), Some(Dfa::START)),
            self,
            |pair| pairs.moves(pair),
            |(ours, theirs)| accepts(left, ours) != accepts(right, theirs),
        )?;
        Ok(path.map(|path| {
            let symbols = path.iter().filter_map(|&class| pairs.classes.sets()[class].sample());
            let word = Word::new(left.unit(), symbols.collect());
            Difference { in_left: left.accepts(word.symbols().iter().copied()), word }
        }))
    }
}

/// Breadth-first searches that share one limit on their work.
pub(super) struct PathSearch {
    work: usize,
    limits: Limits,
}

impl PathSearch {
    pub(super) fn new(limits: Limits) -> Self {
        Self { work: 0, limits }
    }

    pub(super) fn charge(&mut self, work: usize) -> Result<()> {
        self.work += work;
        self.limits.check_transitions(self.work)
    }

    /// A shortest path with a length in `lengths` that leads from `start` to a goal.
    ///
    /// Once a path is long enough, only the shortest path to each node matters. So this takes no
    /// product with a counter, which is what makes a maximum length cheap.
    pub(super) fn find<Node: Copy + Eq + Hash>(
        &mut self,
        start: Node,
        lengths: Lengths,
        mut moves: impl FnMut(Node) -> Vec<(ClassId, Node)>,
        mut is_goal: impl FnMut(Node) -> bool,
    ) -> Result<Option<Vec<ClassId>>> {
        // Each node, with the length of its path, the entry before it, and the class between them.
        let (mut entries, mut next) = (vec![(start, 0, 0, 0)], 0);
        let mut seen = FxHashSet::from_iter([(start, 0)]);
        while let Some(&(node, length, ..)) = entries.get(next) {
            if lengths.contains(length) && is_goal(node) {
                let trail = std::iter::successors(Some(next), |&entry| Some(entries[entry].2));
                let mut path: Vec<_> = trail.take(length).map(|entry| entries[entry].3).collect();
                path.reverse();
                return Ok(Some(path));
            }
            if lengths.max.is_none_or(|max| length < max) {
                for (class, target) in moves(node) {
                    self.charge(1)?;
                    if seen.insert((target, lengths.min.min(length + 1))) {
                        entries.push((target, length + 1, next, class));
                    }
                }
            }
            next += 1;
        }
        Ok(None)
    }
}
