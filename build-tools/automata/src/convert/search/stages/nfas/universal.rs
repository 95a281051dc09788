//! A part of the universal automaton: the states that an NFA may use, and every edge among them.

use rustc_hash::FxHashSet;

use super::{NfaEdge, families};
use crate::StateId;
use crate::convert::search::random::Random;
use crate::convert::search::small::{Bits, CAPACITY, DEAD, Goal, SmallDfa, SmallNfa, bit, members};
use crate::convert::search::tuning::{cost, nfas};
use crate::support::sorted::sort_by;

pub(super) struct Universal<'t> {
    /// The words that a selection must accept.
    pub small: &'t SmallDfa<'t>,
    /// Nothing enters state 0, the start, and nothing leaves the last state, which alone accepts.
    /// An ε-edge always leads to a later state.
    pub allowed: SmallNfa,
    /// The states of the minimal DFA, with the start and the end.
    pub residuals: Bits,
    /// Those of the reversed language's minimal DFA, as far as there was room.
    pub coresiduals: Bits,
    /// For each state, the length of a shortest way from it to the end.
    distances: Vec<usize>,
}

impl<'t> Universal<'t> {
    /// A part of about `room` states, or `None` if it offers nothing but the DFA itself.
    /// Where there are more states than room, `random` may choose.
    pub(super) fn new(
        goal: Goal<'t>,
        room: usize,
        random: Option<&mut Random>,
        work: &mut u64,
    ) -> Option<Self> {
        let (small, room) = (goal.whole, room.min(CAPACITY - 2));
        let coresiduals = families::coresiduals(small, goal.ends.to, room);
        if coresiduals.iter().all(|set| set.count_ones() <= 1) && coresiduals.len() < room {
            return None;
        }
        let above = families::above(small, work);
        let (residuals, sharers) =
            (families::residuals(goal, &above), families::sharers(small, &above, work));
        let [shared_twice, comeets, meets] = [&sharers, &coresiduals, &residuals]
            .map(|sets| families::meets(sets, nfas::PAIRS_PER_STATE * room));
        // The reversed DFA's states are valuable if they all fit, and of little use otherwise.
        let (whole, part) =
            coresiduals.split_at(if coresiduals.len() < room { coresiduals.len() } else { 0 });
        let mut extras = [&shared_twice, &sharers, part, &comeets, &meets].concat();
        if let Some(random) = random
            && random.one_in(2)
        {
            random.shuffle(&mut extras);
        }
        let (mut sets, mut known) = (Vec::new(), FxHashSet::default());
        for set in [&residuals, &above, whole, &extras].into_iter().flatten() {
            if *set != 0 && sets.len() < room && known.insert(*set) {
                sets.push(*set);
            }
        }
        sort_by(&mut sets, |set| set.count_ones().into());
        sets.insert(0, goal.ends.from);
        sets.push(goal.ends.to);

        let end = sets.len() - 1;
        let among = |family: &[Bits]| {
            let inner = (1..end).filter(|&state| family.contains(&sets[state]));
            inner.map(bit).sum::<Bits>() | bit(0) | bit(end)
        };
        let (residuals, coresiduals) = (among(&residuals), among(&coresiduals));
        let allowed = allowed(small, &sets);
        *work += cost::universal(sets.len(), small.states, small.classes);
        Some(Self {
            small: goal.needed,
            distances: distances(&allowed),
            allowed,
            residuals,
            coresiduals,
        })
    }

    pub(super) fn len(&self) -> usize {
        self.allowed.epsilon.len()
    }

    pub(super) fn end(&self) -> StateId {
        self.len() - 1
    }

    /// The greater, the nearer to the end `edge` leads.
    pub(super) fn progress(&self, edge: NfaEdge) -> usize {
        self.len() + self.distances[edge.from] - self.distances[edge.to]
    }
}

fn allowed(small: &SmallDfa<'_>, sets: &[Bits]) -> SmallNfa {
    let end = sets.len() - 1;
    let mut holders = [0; DEAD + 1];
    for (state, &set) in sets.iter().enumerate().skip(1) {
        members(set).for_each(|member| holders[member] |= bit(state));
    }
    let around = |set: Bits| {
        let mut around = Bits::MAX;
        for member in members(set) {
            around &= holders[member];
        }
        around
    };
    let mut nfa = SmallNfa::new(sets.len(), small.classes, bit(end));
    for (state, &set) in sets[..end].iter().enumerate() {
        nfa.epsilon[state] = around(set) & !bit(state);
        for class in 0..small.classes {
            nfa.next[state * small.classes + class] = around(small.image(set, class));
        }
    }
    nfa
}

fn distances(nfa: &SmallNfa) -> Vec<usize> {
    let targets: Vec<_> = (0..nfa.epsilon.len()).map(|state| nfa.targets(state)).collect();
    let (mut distances, mut near) = (vec![targets.len(); targets.len()], 0);
    for distance in 0..targets.len() {
        let is_near = |&state: &StateId| {
            (bit(state) | nfa.epsilon[state]) & nfa.accepting != 0 || targets[state] & near != 0
        };
        let layer = members(!near & (Bits::MAX >> (CAPACITY - targets.len())))
            .filter(is_near)
            .map(bit)
            .sum();
        if layer == 0 {
            break;
        }
        members(layer).for_each(|state| distances[state] = distance);
        near |= layer;
    }
    distances
}
