//! A small NFA over the classes of a DFA, and the check that it accepts all of that DFA's words.

use super::bits::{Bits, bit, has, members};
use super::dfa::SmallDfa;
use crate::StateId;
use crate::alphabet::classes::ClassId;
use crate::convert::search::tuning::cost;
use crate::convert::search::tuning::nfas::MAX_CONFIGS;

/// State 0 is the start.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct SmallNfa {
    pub classes: usize,
    /// By state, then by class.
    pub next: Box<[Bits]>,
    pub epsilon: Box<[Bits]>,
    pub accepting: Bits,
}

/// Where one word leads in both automata.
#[derive(Clone, Copy)]
pub(crate) struct Config {
    pub state: StateId,
    pub set: Bits,
    /// The configuration before the word's last class, and that class.
    from: (usize, ClassId),
    /// The configuration before this one that has the same `state`.
    same_state: Option<usize>,
}

pub(crate) enum Coverage {
    /// It accepts every word. These configurations are enough to show it.
    Whole(Vec<Config>),
    Misses(Vec<ClassId>),
    Unknown,
}

impl SmallNfa {
    /// An NFA without edges.
    pub(crate) fn new(states: usize, classes: usize, accepting: Bits) -> Self {
        let (next, epsilon) = (vec![0; states * classes].into(), vec![0; states].into());
        Self { classes, next, epsilon, accepting }
    }

    /// The classes on which `from` leads to `to`.
    pub(crate) fn label(&self, from: StateId, to: StateId) -> Bits {
        let (mut label, mut class) = (0, 0);
        while class < self.classes {
            label |= (self.next[from * self.classes + class] >> to & 1) << class;
            class += 1;
        }
        label
    }

    pub(crate) fn set_label(&mut self, from: StateId, label: Bits, to: StateId) {
        let mut class = 0;
        while class < self.classes {
            let targets = &mut self.next[from * self.classes + class];
            *targets = *targets & !bit(to) | (label >> class & 1) << to;
            class += 1;
        }
    }

    /// The states that some class leads to from `state`.
    pub(crate) fn targets(&self, state: StateId) -> Bits {
        let (mut targets, mut class) = (0, 0);
        while class < self.classes {
            targets |= self.next[state * self.classes + class];
            class += 1;
        }
        targets
    }

    /// `set`, with all that ε-edges lead to from it.
    pub(crate) fn close(&self, mut set: Bits) -> Bits {
        let mut open = set;
        while open != 0 {
            let new = self.epsilon[open.trailing_zeros() as usize] & !set;
            (set, open) = (set | new, open & (open - 1) | new);
        }
        set
    }

    /// Runs the subset construction beside the DFA. A subset that includes an earlier one of the
    /// same state accepts no less, and so need not be explored.
    pub(crate) fn coverage(&self, small: &SmallDfa<'_>, work: &mut u64) -> Coverage {
        let mut latest: Box<[Option<usize>]> = vec![None; small.states].into();
        let mut configs = Vec::with_capacity(2 * small.states);
        configs.push(Config { state: 0, set: self.close(bit(0)), from: (0, 0), same_state: None });
        latest[0] = Some(0);
        let (mut done, mut steps) = (0, 24);
        let missed = loop {
            let Some(&Config { state, set, .. }) = configs.get(done) else { break None };
            if set == 0 || (has(small.accepting, state) && set & self.accepting == 0) {
                break Some(done);
            }
            if done == MAX_CONFIGS {
                *work += cost::bit_steps(steps);
                return Coverage::Unknown;
            }
            for &(class, target) in &small.dfa.rows[state].moves {
                let mut moved = 0;
                for source in members(set) {
                    moved |= self.next[source * self.classes + class];
                    steps += 1;
                }
                let (moved, known, mut same_state) = (self.close(moved), &*configs, latest[target]);
                while let Some(at) = same_state
                    && known[at].set & !moved != 0
                {
                    same_state = known[at].same_state;
                }
                if same_state.is_none() {
                    let same_state = latest[target].replace(configs.len());
                    configs.push(Config {
                        state: target,
                        set: moved,
                        from: (done, class),
                        same_state,
                    });
                }
                steps += 2;
            }
            done += 1;
        };
        *work += cost::bit_steps(steps);
        let Some(last) = missed else { return Coverage::Whole(configs) };
        let (mut word, mut at) = (Vec::new(), last);
        while at != 0 {
            word.push(configs[at].from.1);
            at = configs[at].from.0;
        }
        word.reverse();
        small.complete(configs[last].state, &mut word);
        Coverage::Misses(word)
    }
}
