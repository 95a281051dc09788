//! Making a selection accept every word, by giving each missed word its cheapest path.

use super::{NfaEdge, Selection};
use crate::StateId;
use crate::alphabet::classes::ClassId;
use crate::convert::search::random::Random;
use crate::convert::search::small::{Bits, Coverage, bit, has, members};
use crate::convert::search::tuning::cost;
use crate::convert::search::tuning::nfas::{
    AVOIDED_PRICE, EPSILON_PRICE, NOISE, STATE_PRICE, SYMBOLS_PRICE,
};
use crate::expr::mix;

impl Selection<'_> {
    /// Adds edges until every word is accepted, if possible none of `avoid`. Fails if `work`
    /// reaches `deadline` first.
    pub(super) fn repair(
        &mut self,
        avoid: &[NfaEdge],
        random: &mut Random,
        deadline: u64,
        work: &mut u64,
    ) -> Option<()> {
        let mut avoided = vec![0; self.universal.len()];
        avoid.iter().for_each(|edge| avoided[edge.from] |= bit(edge.to));
        let salt = random.below(1 << 30) as u64;
        while *work < deadline {
            match self.nfa.coverage(self.universal.small, work) {
                Coverage::Whole(_) => return Some(()),
                Coverage::Unknown => return None,
                Coverage::Misses(word) => {
                    let path = Router::new(self, &avoided, salt, word.len()).route(&word, work)?;
                    path.into_iter().for_each(|edge| self.add(edge));
                }
            }
        }
        None
    }
}

struct Router<'c> {
    selection: &'c Selection<'c>,
    avoided: &'c [Bits],
    salt: u64,
    /// By symbols read and then by state: the least cost of getting there, and the last edge.
    best: Box<[Option<(u32, NfaEdge)>]>,
    steps: usize,
}

impl<'c> Router<'c> {
    fn new(selection: &'c Selection<'c>, avoided: &'c [Bits], salt: u64, length: usize) -> Self {
        let best = vec![None; (length + 1) * selection.universal.len()].into();
        Self { selection, avoided, salt, best, steps: 0 }
    }

    fn route(mut self, word: &[ClassId], work: &mut u64) -> Option<Vec<NfaEdge>> {
        let (allowed, states) = (&self.selection.universal.allowed, self.selection.universal.len());
        self.best[0] = Some((0, NfaEdge { from: 0, to: 0, is_epsilon: true }));
        let mut reached = bit(0);
        for read in 0..=word.len() {
            let mut next = 0;
            // In ascending order, so that each state is final before its ε-edges are tried.
            while let Some(from) = members(reached).next() {
                reached = reached & !bit(from) | allowed.epsilon[from];
                self.relax(read, from, allowed.epsilon[from], true);
                if let Some(class) = word.get(read) {
                    let targets = allowed.next[from * allowed.classes + class];
                    self.relax(read, from, targets, false);
                    next |= targets;
                }
            }
            reached = next;
        }
        *work += cost::bit_steps(self.steps + self.best.len() / 4);

        let (mut path, mut read, mut state) = (Vec::new(), word.len(), states - 1);
        while state != 0 {
            let (_, edge) = self.best[read * states + state]?;
            path.push(edge);
            (read, state) = (read - usize::from(!edge.is_epsilon), edge.from);
        }
        Some(path)
    }

    fn relax(&mut self, read: usize, from: StateId, targets: Bits, is_epsilon: bool) {
        let (selection, states) = (self.selection, self.selection.targets.len());
        let Some((cost_so_far, _)) = self.best[read * states + from] else { return };
        let present =
            if is_epsilon { selection.nfa.epsilon[from] } else { selection.targets[from] };
        let layer = (read + !is_epsilon as usize) * states;
        for to in members(targets) {
            let mut price = cost_so_far;
            if !has(present, to) {
                price += if is_epsilon { EPSILON_PRICE } else { SYMBOLS_PRICE };
                price += STATE_PRICE * !has(selection.used, to) as u32
                    + AVOIDED_PRICE * has(self.avoided[from], to) as u32;
                price += (mix(self.salt, (from * states + to) as u64) % NOISE) as u32;
            }
            if !matches!(self.best[layer + to], Some((known, _)) if known <= price) {
                self.best[layer + to] = Some((price, NfaEdge { from, to, is_epsilon }));
            }
            self.steps += 1;
        }
    }
}
