//! A selection of allowed edges, and deleting those that it can do without.

use super::Universal;
use crate::convert::search::random::Random;
use crate::convert::search::small::{Bits, Config, Coverage, SmallNfa, bit, has, members};
use crate::convert::search::tuning::{cost, nfas};
use crate::expr::{Pool, mix};
use crate::{Automaton, Label, StateId};

/// An edge on ε, or else on all the classes that are allowed between its two states.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct NfaEdge {
    pub from: StateId,
    pub to: StateId,
    pub is_epsilon: bool,
}

#[derive(Clone)]
pub(super) struct Selection<'u> {
    pub universal: &'u Universal<'u>,
    pub nfa: SmallNfa,
    /// For each state, the targets of its edges on classes.
    pub targets: Box<[Bits]>,
    /// The states that may have edges.
    pub used: Bits,
}

impl<'u> Selection<'u> {
    pub(super) fn new(universal: &'u Universal<'u>) -> Self {
        let nfa = SmallNfa::new(universal.len(), universal.small.classes, bit(universal.end()));
        let used = bit(0) | bit(universal.end());
        Self { universal, nfa, targets: vec![0; universal.len()].into(), used }
    }

    pub(super) fn has(&self, edge: NfaEdge) -> bool {
        has(
            if edge.is_epsilon { self.nfa.epsilon[edge.from] } else { self.targets[edge.from] },
            edge.to,
        )
    }

    pub(super) fn add(&mut self, NfaEdge { from, to, is_epsilon }: NfaEdge) {
        self.used |= bit(from) | bit(to);
        if is_epsilon {
            self.nfa.epsilon[from] |= bit(to);
        } else {
            self.targets[from] |= bit(to);
            self.nfa.set_label(from, self.universal.allowed.label(from, to), to);
        }
    }

    pub(super) fn remove(&mut self, NfaEdge { from, to, is_epsilon }: NfaEdge) {
        if is_epsilon {
            self.nfa.epsilon[from] &= !bit(to);
        } else {
            self.targets[from] &= !bit(to);
            self.nfa.set_label(from, 0, to);
        }
    }

    pub(super) fn edges(&self) -> Vec<NfaEdge> {
        let mut edges = Vec::new();
        for from in members(self.used) {
            edges_of(from, self.targets[from], self.nfa.epsilon[from], &mut edges);
        }
        edges
    }

    pub(super) fn fingerprint(&self) -> u64 {
        let mut hash = 0u64;
        for state in members(self.used) {
            for set in [self.targets[state], self.nfa.epsilon[state], state as Bits] {
                hash = mix(mix(hash, set as u64), (set >> 64) as u64);
            }
        }
        hash
    }

    /// Adds every edge among `states`, but none on a class from the start or to the end.
    pub(super) fn add_all(&mut self, states: Bits) {
        self.add_among(states, |targets| targets);
    }

    /// Like [`add_all`](Self::add_all), less the edges that another and an ε-edge imply.
    pub(super) fn add_least(&mut self, states: Bits) {
        let epsilon = &self.universal.allowed.epsilon;
        self.add_among(states, |targets| {
            members(targets).fold(targets, |least, to| least & !epsilon[to])
        });
    }

    fn add_among(&mut self, states: Bits, choose: impl Fn(Bits) -> Bits) {
        let (allowed, mut edges) = (&self.universal.allowed, Vec::new());
        let inner = states & !allowed.accepting;
        for from in members(inner) {
            let rows = &allowed.next[from * allowed.classes..][..allowed.classes];
            let targets = rows.iter().fold(0, |targets, row| targets | choose(row & inner));
            let epsilon = choose(allowed.epsilon[from] & states);
            edges_of(from, if from == 0 { 0 } else { targets }, epsilon, &mut edges);
        }
        edges.into_iter().for_each(|edge| self.add(edge));
    }

    /// Adds some of the edges that could join a random state with the states in use.
    pub(super) fn graft(&mut self, random: &mut Random) {
        let allowed = &self.universal.allowed;
        let used: Vec<_> = members(self.used).collect();
        let state = if random.one_in(2) {
            used[random.below(used.len())]
        } else {
            random.below(self.universal.len())
        };
        let (around, mut edges) = (self.used | bit(state), Vec::new());
        for from in members(around) {
            let others = if from == state { around } else { bit(state) };
            edges_of(
                from,
                allowed.targets(from) & others,
                allowed.epsilon[from] & others,
                &mut edges,
            );
        }
        let odds = 1 + random.below(nfas::MAX_GRAFT_ODDS);
        edges.into_iter().filter(|_| random.one_in(odds)).for_each(|edge| self.add(edge));
    }

    /// Deletes each of `edges` in turn, unless that would lose a word. Fails if the selection
    /// already misses a word, or if `work` reaches `deadline`.
    pub(super) fn prune(&mut self, edges: &[NfaEdge], deadline: u64, work: &mut u64) -> Option<()> {
        let mut needed = SmallNfa::new(self.universal.len(), self.nfa.classes, 0);
        self.check(&mut needed, work)?;
        for &edge in edges {
            if self.has(edge) && (edge.is_epsilon || needed.label(edge.from, edge.to) == 0) {
                if *work >= deadline {
                    return None;
                }
                self.remove(edge);
                if self.check(&mut needed, work).is_none() {
                    self.add(edge);
                }
            }
        }
        *work += cost::lookups(edges.len() * (2 + self.nfa.classes));
        Some(())
    }

    /// Checks that the selection accepts every word. If it does, drops the states that the check
    /// did not use, and adds to `needed` the transitions that had no alternative.
    fn check(&mut self, needed: &mut SmallNfa, work: &mut u64) -> Option<()> {
        let small = self.universal.small;
        let Coverage::Whole(configs) = self.nfa.coverage(small, work) else { return None };
        let mut reached = 0;
        for &Config { state, set, .. } in &configs {
            reached |= set;
            for &(class, _) in &small.dfa.rows[state].moves {
                let (mut only, mut count) = (0, 0);
                for source in members(set) {
                    let at = source * self.nfa.classes + class;
                    if self.nfa.next[at] != 0 {
                        reached |= self.nfa.next[at];
                        (only, count) = (at, count + self.nfa.next[at].count_ones());
                    }
                }
                if count == 1 {
                    needed.next[only] |= self.nfa.next[only];
                }
            }
            *work += cost::bit_steps(
                small.dfa.rows[state].moves.len() * (1 + set.count_ones() as usize),
            );
        }
        let reached = self.nfa.close(reached);
        if reached != self.used {
            let idle = |edge: &NfaEdge| !has(reached, edge.from) || !has(reached, edge.to);
            self.edges().into_iter().filter(idle).for_each(|edge| self.remove(edge));
            self.used = reached;
        }
        Some(())
    }

    /// The selection with the labels that it needs, and before that with any wider ones that are
    /// shorter to write, as `.` is. Those add ambiguity, so they may turn out to be unsafe.
    pub(super) fn automata(&self, pool: &mut Pool<'_>, strict: bool) -> Vec<Automaton> {
        let (small, edges) = (self.universal.small, self.edges());
        let (mut narrow, mut needed) =
            (self.clone(), SmallNfa::new(self.universal.len(), self.nfa.classes, 0));
        narrow.check(&mut needed, &mut pool.work);
        for &NfaEdge { from, to, .. } in edges.iter().filter(|edge| !edge.is_epsilon) {
            for class in members(narrow.nfa.label(from, to) & !needed.label(from, to)) {
                let (at, label) = (from * self.nfa.classes + class, narrow.nfa.label(from, to));
                if label != bit(class) {
                    narrow.nfa.next[at] &= !bit(to);
                    if !matches!(narrow.nfa.coverage(small, &mut pool.work), Coverage::Whole(_)) {
                        narrow.nfa.next[at] |= bit(to);
                    }
                }
            }
        }

        let mut bare = Automaton::new(small.dfa.unit());
        let id = |state: StateId| (self.used & (bit(state) - 1)).count_ones() as usize;
        (0..=id(self.universal.end())).for_each(|state| _ = bare.add_state(format!("n{state}")));
        bare.set_start(0);
        bare.set_accepting(id(self.universal.end()));
        // Every label may be wide, then only self-loops, then none.
        let mut automata = vec![bare; if strict { 1 } else { 3 }];
        let last = automata.len() - 1;
        for NfaEdge { from, to, is_epsilon } in edges {
            let [wide, narrow] = [&self.nfa, &narrow.nfa].map(|nfa| nfa.label(from, to));
            let least = small.symbols(narrow);
            let widest = (wide != narrow)
                .then(|| small.symbols(wide))
                .filter(|set| pool.set(set).len < pool.set(&least).len);
            for (at, automaton) in automata.iter_mut().enumerate() {
                let set = widest
                    .as_ref()
                    .filter(|_| at < last && (at == 0 || from == to))
                    .unwrap_or(&least);
                automaton.add_edge(
                    id(from),
                    if is_epsilon { Label::EPSILON } else { set.clone().into() },
                    id(to),
                );
            }
            pool.work += cost::calls(6);
        }
        automata.dedup();
        automata
    }
}

fn edges_of(from: StateId, targets: Bits, epsilon: Bits, edges: &mut Vec<NfaEdge>) {
    for (targets, is_epsilon) in [(targets, false), (epsilon, true)] {
        for to in members(targets) {
            edges.push(NfaEdge { from, to, is_epsilon });
        }
    }
}
