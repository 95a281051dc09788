//! Finding a word of a given length.
//!
//! The search takes only steps after which every part can still finish in exactly the length that
//! is left. With one part it never has to turn back. Several parts may each be able to finish, but
//! not together, and their product may be far too large to build. So the search backtracks, within
//! a budget, and when room gets short it prefers the steps that bring the parts nearest to the end.

use alloc::collections::BTreeSet;
use alloc::vec;
use alloc::vec::Vec;

use fastrand::Rng;

use super::automata::Automata;

/// The dead ends that a search may meet before it gives up.
const MAX_DEAD_ENDS: usize = 500;

/// When a search starts to prefer the steps that bring the parts nearer to the end.
#[derive(Clone, Copy)]
enum Pace {
    /// Only once few symbols are left. That gives the most varied words, but may be too late.
    Relaxed,
    /// From the first symbol.
    Eager,
}

/// A state of each part, and the classes not yet tried from there, with the best one last.
struct Fork {
    states: Vec<usize>,
    untried: Vec<usize>,
}

impl Automata {
    /// A random word of `length` symbols.
    pub(super) fn random(&self, length: usize, rng: &mut Rng) -> Option<Vec<char>> {
        // Each word favours other classes. With fixed odds, a long run without a dot would be rare.
        let weights: Vec<_> =
            self.classes.iter().map(|class| class.weight() << rng.u32(..6)).collect();
        let path = self.search(length, |_, class| rng.u32(..) / weights[class])?;
        Some(path.into_iter().map(|class| self.classes[class].draw(rng)).collect())
    }

    /// A word of `length` symbols that follows `model` where it can, and is simple elsewhere.
    pub(super) fn resembling(&self, length: usize, model: &[char]) -> Option<Vec<char>> {
        let wanted: Vec<_> = model.iter().map(|&symbol| self.class_of(symbol)).collect();
        let is_wanted = |at: usize, class| wanted.get(at) == Some(&class);
        let path = self.search(length, |at, class| u32::from(!is_wanted(at, class)))?;
        let symbol = |(at, class): (usize, usize)| match is_wanted(at, class) {
            true => model[at],
            false => self.classes[class].simplest,
        };
        Some(path.into_iter().enumerate().map(symbol).collect())
    }

    /// The classes of a word. At each place it tries those of low `cost(place, class)` first, and
    /// of those the simplest. Every part must be able to finish in `length` from its start.
    fn search(
        &self,
        length: usize,
        mut cost: impl FnMut(usize, usize) -> u32,
    ) -> Option<Vec<usize>> {
        if length == 0 {
            return Some(Vec::new());
        }
        [Pace::Relaxed, Pace::Eager]
            .into_iter()
            .find_map(|pace| self.backtrack(length, pace, &mut cost))
    }

    fn backtrack(
        &self,
        length: usize,
        pace: Pace,
        mut cost: impl FnMut(usize, usize) -> u32,
    ) -> Option<Vec<usize>> {
        let starts = self.parts.iter().map(|part| part.start).collect();
        let mut forks = vec![self.fork(starts, length - 1, pace, |class| cost(0, class))];
        let (mut path, mut dead_ends) = (Vec::new(), BTreeSet::new());
        while dead_ends.len() < MAX_DEAD_ENDS {
            let fork = forks.last_mut()?;
            let Some(class) = fork.untried.pop() else {
                dead_ends.insert((path.len(), forks.pop()?.states));
                path.pop();
                continue;
            };
            let steps = self.parts.iter().zip(&fork.states);
            let next =
                (path.len() + 1, steps.map(|(part, &state)| part.columns[class][state]).collect());
            if dead_ends.contains(&next) {
                continue;
            }
            path.push(class);
            let (at, states) = next;
            if at == length {
                return Some(path);
            }
            forks.push(self.fork(states, length - at - 1, pace, |class| cost(at, class)));
        }
        None
    }

    /// The steps from `states` after which every part can finish in `room` symbols.
    fn fork(
        &self,
        states: Vec<usize>,
        room: usize,
        pace: Pace,
        mut cost: impl FnMut(usize) -> u32,
    ) -> Fork {
        let mut steps = Vec::new();
        'classes: for class in 0..self.classes.len() {
            // The symbols that it would take to finish the parts one after another.
            let mut needed = 0;
            for (part, &state) in self.parts.iter().zip(&states) {
                let next = part.columns[class][state];
                if !part.can_finish(next, room) {
                    continue 'classes;
                }
                // A part that takes all the room anyway, as a fixed format does, is left out. It
                // would make every step urgent, and the others would always be finished first.
                if part.distances[state] <= room {
                    needed += part.distances[next];
                }
            }
            let shortfall = match pace {
                Pace::Relaxed => needed.saturating_sub(room),
                Pace::Eager => needed,
            };
            steps.push((shortfall, cost(class), class));
        }
        steps.sort_unstable();
        Fork { states, untried: steps.into_iter().rev().map(|(_, _, class)| class).collect() }
    }
}
