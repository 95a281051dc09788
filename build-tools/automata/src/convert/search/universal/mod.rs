//! The search among sub-automata of the universal automaton.
//!
//! Let a state be any set of the minimal DFA's states, and allow an edge from X to Y on a class
//! that leads from all of X into Y, and on ε if X lies within Y. An automaton of such edges accepts
//! nothing wrong, and every NFA of the language folds onto one (Conway; Lombardy and Sakarovitch).
//! So the only question about a choice of edges is whether it still accepts everything.

mod cover;
mod families;
mod repair;
mod universe;
mod walk;

use cover::{Cover, Edge};
use rustc_hash::FxHashMap;
use universe::Universe;
use walk::Findings;

use super::bits::Bits;
use super::goal::Goal;
use super::{Lead, Search};
use crate::sorted::{pair, sort_by};

/// How many states the universe has beyond the DFA's. More offer more, and are harder to search.
const ROOMS: [usize; 6] = [16, 2, 6, 12, 32, 100];

/// A way to make a first cover.
#[derive(Clone, Copy)]
enum Seed {
    /// From a DFA with ε-edges to its states of smaller languages, which then stand in for edges.
    Shared(Bits),
    /// From the same, but the ε-edges go first.
    Plain(Bits),
    /// From every edge among these states, of which those that lead backwards go first.
    Saturated(Bits),
    /// From nothing, by a path for each word that is missed.
    Grown,
}

impl<'a> Search<'_, 'a> {
    /// Regexes from small NFAs that meet `goal`, as many as the budget allows. `bound` is the
    /// length of a known one.
    pub(super) fn pruned(&mut self, goal: Goal<'_>, strict: bool, bound: usize) -> Vec<Lead<'a>> {
        let spare = ROOMS[if self.round == 0 { 0 } else { self.random.below(ROOMS.len()) }];
        let room = goal.needed.states.max(goal.whole.states) + spare;
        let random = (self.round > 0).then_some(&mut self.random);
        let Some(universe) = Universe::new(goal, room, random, &mut self.pool.work) else {
            return Vec::new();
        };
        let mut findings =
            Findings { strict, shortest: bound, leads: Vec::new(), scores: FxHashMap::default() };

        let [residuals, coresiduals] = [universe.residuals, universe.coresiduals];
        let mut stops = Vec::new();
        let mut seeds = [
            Seed::Shared(residuals),
            Seed::Shared(coresiduals),
            Seed::Plain(residuals),
            Seed::Saturated(residuals),
            Seed::Saturated(coresiduals),
            Seed::Grown,
        ];
        let count = if self.strays { 1 } else { seeds.len() };
        if self.strays {
            self.random.shuffle(&mut seeds);
        }
        for seed in seeds.into_iter().take(count) {
            let cover = self.sow(&universe, seed);
            let bound = 2 * findings.shortest;
            stops.extend(cover.and_then(|cover| self.judge(cover, &[], bound, &mut findings)));
            if self.is_spent() {
                break;
            }
        }
        sort_by(&mut stops, |stop| stop.score as u64);
        if self.round > 0 && self.random.one_in(4) {
            self.random.shuffle(&mut stops);
        }
        stops.truncate(if self.round == 0 { 1 } else { usize::MAX });
        // A stray that is left unfinished stays more unlike the others.
        let percent = if self.strays { self.random.pick(&[2, 6, 25, 100, 100, 100]) } else { None };
        self.share(percent.unwrap_or(100), |search| {
            stops.into_iter().for_each(|stop| search.walk(stop, &mut findings))
        });
        findings.leads
    }

    fn sow<'u>(&mut self, universe: &'u Universe<'u>, seed: Seed) -> Option<Cover<'u>> {
        let mut cover = Cover::new(universe);
        match seed {
            Seed::Shared(states) | Seed::Plain(states) => cover.add_least(states),
            Seed::Saturated(states) => cover.add_all(states),
            Seed::Grown => {
                cover.repair(&[], &mut self.random, self.deadline, &mut self.pool.work)?
            }
        }
        let mut edges = cover.edges();
        if self.round > 0 {
            self.random.shuffle(&mut edges);
        }
        match seed {
            Seed::Shared(_) => sort_by(&mut edges, |edge| edge.is_epsilon.into()),
            _ => sort_by(&mut edges, |edge| {
                pair((!edge.is_epsilon).into(), universe.progress(*edge))
            }),
        }
        cover.prune(&edges, self.last_deadline, &mut self.pool.work)?;
        Some(cover)
    }
}
