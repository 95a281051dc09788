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

use cover::{Cover, Edge};
use rustc_hash::FxHashMap;
use universe::Universe;

use super::bits::Bits;
use super::table::Table;
use super::{Lead, Search, Start};
use crate::steps::Origin;

/// How many states the universe has beyond the DFA's. More offer more, and are harder to search.
const ROOMS: [usize; 6] = [16, 2, 6, 12, 32, 100];

/// The chance in 100 that the walk accepts each further fortieth of the length.
const HEAT: usize = 60;

/// A way to make a first cover.
#[derive(Clone, Copy)]
enum Seed {
    /// From a DFA with ε-edges to its states of smaller languages, which then stand in for edges.
    Least(Bits),
    /// From every edge among these states, of which those that lead backwards go first.
    Saturated(Bits),
    /// From nothing, by a path for each word that is missed.
    Grown,
}

/// What one search has found.
struct Findings<'a> {
    strict: bool,
    shortest: usize,
    leads: Vec<Lead<'a>>,
    /// The score of each cover that was judged, by its fingerprint.
    scores: FxHashMap<u64, Option<usize>>,
}

impl<'a> Search<'_, 'a> {
    /// Regexes from small NFAs for `table`, as many as the budget allows. `bound` is the length of
    /// a known one.
    pub(super) fn pruned(
        &mut self,
        table: &Table<'_>,
        strict: bool,
        bound: usize,
    ) -> Vec<Lead<'a>> {
        let room =
            table.states + ROOMS[if self.round == 0 { 0 } else { self.random.below(ROOMS.len()) }];
        let Some(universe) = Universe::new(
            table,
            room,
            (self.round > 0).then_some(&mut self.random),
            &mut self.pool.work,
        ) else {
            return Vec::new();
        };
        let mut findings =
            Findings { strict, shortest: bound, leads: Vec::new(), scores: FxHashMap::default() };

        let families = [universe.residuals, universe.coresiduals];
        let mut covers = Vec::new();
        for seed in families
            .map(Seed::Least)
            .into_iter()
            .chain(families.map(Seed::Saturated))
            .chain([Seed::Grown])
        {
            if let Some(cover) = self.sow(&universe, seed) {
                covers.extend(
                    self.judge(&cover, 2 * findings.shortest, &mut findings)
                        .map(|score| (cover, score)),
                );
            }
            if self.is_spent() {
                break;
            }
        }
        covers.sort_by_key(|&(_, score)| score);
        for (cover, score) in covers.into_iter().take(if self.round == 0 { 1 } else { usize::MAX })
        {
            self.walk(cover, score, &mut findings);
        }
        findings.leads
    }

    fn sow<'u>(&mut self, universe: &'u Universe<'u>, seed: Seed) -> Option<Cover<'u>> {
        let mut cover = Cover::new(universe);
        match seed {
            Seed::Least(states) => cover.add_least(states),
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
            Seed::Least(_) => edges.sort_by_key(|edge| edge.is_epsilon),
            _ => edges.sort_by_key(|edge| (!edge.is_epsilon, universe.progress(*edge))),
        }
        cover.prune(&edges, self.last_deadline, &mut self.pool.work)?;
        Some(cover)
    }

    /// Goes from neighbour to neighbour, until the budget is spent or nothing new turns up.
    fn walk(&mut self, mut cover: Cover<'_>, mut score: usize, findings: &mut Findings<'a>) {
        let mut stale = 0;
        while !self.is_spent() && stale < 10 + 2 * findings.scores.len().min(100) {
            let known = findings.scores.len();
            let bound = score + self.random.slack(HEAT) * (1 + score / 40);
            if let Some(next) = self.neighbour(&cover)
                && let Some(next_score) = self.judge(&next, bound, findings)
            {
                (cover, score) = (next, next_score);
            }
            stale = if findings.scores.len() > known { 0 } else { stale + 1 };
        }
    }

    /// `cover` with a part torn out and rebuilt, or with something new that may replace a part.
    fn neighbour<'u>(&mut self, cover: &Cover<'u>) -> Option<Cover<'u>> {
        let (mut next, mut edges) = (cover.clone(), cover.edges());
        self.pool.work += 10 + edges.len() as u64 * 2;
        self.random.shuffle(&mut edges);
        let chosen = *edges.first()?;
        match self.random.below(4) {
            0 | 1 => next.graft(&mut self.random),
            kind => {
                let is_torn = |edge: &&Edge| match kind {
                    2 => [edge.from, edge.to].contains(&chosen.to),
                    _ => **edge == chosen || self.random.one_in(8),
                };
                let torn: Vec<_> = edges.iter().filter(is_torn).copied().collect();
                torn.iter().for_each(|&edge| next.remove(edge));
                next.repair(&torn, &mut self.random, self.deadline, &mut self.pool.work)?;
            }
        }
        let mut added = next.edges();
        added.retain(|&edge| !cover.has(edge));
        self.random.shuffle(&mut added);
        edges.extend(added);
        next.prune(&edges, self.deadline, &mut self.pool.work)?;
        Some(next)
    }

    /// The length of the cover's regex, if that is at most `bound`. An unsafe one counts as
    /// longer, since it is of use only as a way to others.
    fn judge(
        &mut self,
        cover: &Cover<'_>,
        bound: usize,
        findings: &mut Findings<'a>,
    ) -> Option<usize> {
        let fingerprint = cover.fingerprint();
        if let Some(known) = findings.scores.get(&fingerprint) {
            return known.filter(|&score| score <= bound);
        }
        let mut score = None;
        for automaton in cover.automata(self.pool, findings.strict) {
            let found = self.greedy(&automaton, 2 * bound + 20);
            let Some((expr, order)) = found.filter(|(expr, _)| expr.len <= bound + bound / 8)
            else {
                break;
            };
            if !self.is_safe(expr, findings.strict) {
                score = score.or(Some(expr.len.max(findings.shortest) * 6 / 5));
                continue;
            }
            score = score.into_iter().chain([expr.len]).min();
            findings.shortest = findings.shortest.min(expr.len);
            if expr.len <= findings.shortest * 3 / 2 {
                findings.leads.push(Lead::new(
                    expr,
                    Start { origin: Origin::Pruned, automaton },
                    order,
                ));
            }
            break;
        }
        findings.scores.insert(fingerprint, score);
        score.filter(|&score| score <= bound)
    }
}
