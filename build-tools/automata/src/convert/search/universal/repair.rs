//! Making a cover whole, by giving each missed word its cheapest path.

use super::{Cover, Edge};
use crate::StateId;
use crate::classes::ClassId;
use crate::convert::search::bits::{Bits, bit, has, members};
use crate::convert::search::net::Coverage;
use crate::convert::search::random::Random;
use crate::expr::mix;

/// What a path pays for a new edge on ε, for one on classes, for a new state, and for an edge that
/// it is meant to avoid. Chance adds up to [`NOISE`] to each new edge.
const EPSILON: u32 = 6;
const SYMBOLS: u32 = 10;
const STATE: u32 = 4;
const AVOIDED: u32 = 100;
const NOISE: u64 = 8;

impl Cover<'_> {
    /// Adds edges until every word is accepted, if possible none of `avoid`. Fails if `work`
    /// reaches `deadline` first.
    pub(super) fn repair(
        &mut self,
        avoid: &[Edge],
        random: &mut Random,
        deadline: u64,
        work: &mut u64,
    ) -> Option<()> {
        let mut avoided = vec![0; self.universe.len()];
        avoid.iter().for_each(|edge| avoided[edge.from] |= bit(edge.to));
        let salt = random.below(1 << 30) as u64;
        while *work < deadline {
            match self.net.coverage(self.universe.table, work) {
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
    cover: &'c Cover<'c>,
    avoided: &'c [Bits],
    salt: u64,
    /// By symbols read and then by state: the least cost of getting there, and the last edge.
    best: Box<[Option<(u32, Edge)>]>,
    steps: u64,
}

impl<'c> Router<'c> {
    fn new(cover: &'c Cover<'c>, avoided: &'c [Bits], salt: u64, length: usize) -> Self {
        let best = vec![None; (length + 1) * cover.universe.len()].into();
        Self { cover, avoided, salt, best, steps: 0 }
    }

    fn route(mut self, word: &[ClassId], work: &mut u64) -> Option<Vec<Edge>> {
        let (allowed, states) = (&self.cover.universe.allowed, self.cover.universe.len());
        self.best[0] = Some((0, Edge { from: 0, to: 0, is_epsilon: true }));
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
        *work += (self.steps + self.best.len() as u64 / 4) / 8;

        let (mut path, mut read, mut state) = (Vec::new(), word.len(), states - 1);
        while state != 0 {
            let (_, edge) = self.best[read * states + state]?;
            path.push(edge);
            (read, state) = (read - usize::from(!edge.is_epsilon), edge.from);
        }
        Some(path)
    }

    fn relax(&mut self, read: usize, from: StateId, targets: Bits, is_epsilon: bool) {
        let (cover, states) = (self.cover, self.cover.targets.len());
        let Some((paid, _)) = self.best[read * states + from] else { return };
        let present = if is_epsilon { cover.net.epsilon[from] } else { cover.targets[from] };
        let layer = (read + !is_epsilon as usize) * states;
        for to in members(targets) {
            let mut cost = paid;
            if !has(present, to) {
                cost += if is_epsilon { EPSILON } else { SYMBOLS };
                cost += STATE * !has(cover.used, to) as u32
                    + AVOIDED * has(self.avoided[from], to) as u32;
                cost += (mix(self.salt, (from * states + to) as u64) % NOISE) as u32;
            }
            if !matches!(self.best[layer + to], Some((known, _)) if known <= cost) {
                self.best[layer + to] = Some((cost, Edge { from, to, is_epsilon }));
            }
            self.steps += 1;
        }
    }
}
