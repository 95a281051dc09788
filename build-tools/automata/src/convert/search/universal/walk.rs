//! Local search over covers, each judged by the length of its regex.

use rustc_hash::FxHashMap;

use super::{Cover, Edge};
use crate::StateId;
use crate::convert::search::bits::members;
use crate::convert::search::{Lead, Search, Start};
use crate::steps::Origin;

/// The chance in 100 that the walk accepts each further fortieth of the length.
const HEAT: usize = 60;

/// What the walks in one universe have found.
pub(super) struct Findings<'a> {
    pub strict: bool,
    pub shortest: usize,
    pub leads: Vec<Lead<'a>>,
    /// The score of each cover that was judged, by its fingerprint.
    pub scores: FxHashMap<u64, Option<usize>>,
}

/// A cover that was judged.
pub(super) struct Stop<'u> {
    cover: Cover<'u>,
    /// The length of its regex. An unsafe one counts as longer, being only a way to others.
    pub score: usize,
    /// The states of the universe, in the order that gave that length.
    order: Vec<StateId>,
}

impl<'a> Search<'_, 'a> {
    /// Goes from neighbour to neighbour, until the budget is spent or nothing new turns up.
    pub(super) fn walk(&mut self, mut here: Stop<'_>, findings: &mut Findings<'a>) {
        let mut stale = 0;
        while !self.is_spent() && stale < 10 + 2 * findings.scores.len().min(100) {
            let known = findings.scores.len();
            let bound = here.score + self.random.slack(HEAT) * (1 + here.score / 40);
            if let Some(cover) = self.neighbour(&here.cover) {
                here = self.judge(cover, &here.order, bound, findings).unwrap_or(here);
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

    /// The cover with its score, if that is at most `bound`.
    ///
    /// Its order of elimination is adapted from `inherited`. A new one by weight would often be so
    /// much better or worse as to hide what the change of edges did.
    pub(super) fn judge<'u>(
        &mut self,
        cover: Cover<'u>,
        inherited: &[StateId],
        bound: usize,
        findings: &mut Findings<'a>,
    ) -> Option<Stop<'u>> {
        let fingerprint = cover.fingerprint();
        if findings
            .scores
            .get(&fingerprint)
            .is_some_and(|score| score.is_none_or(|score| score > bound + bound / 16))
        {
            return None;
        }
        let states: Vec<_> = members(cover.used).collect();
        let inherited: Vec<_> =
            inherited.iter().filter_map(|state| states.binary_search(state).ok()).collect();
        let mut best: Option<(usize, Vec<StateId>)> = None;
        for automaton in cover.automata(self.pool, findings.strict) {
            let found = self.adapt(&automaton, &inherited, 2 * bound + 20);
            let Some((expr, order)) = found.filter(|(expr, _)| expr.len <= bound + bound / 8)
            else {
                break;
            };
            let is_safe = self.is_safe(expr, findings.strict);
            let score = if is_safe { expr.len } else { expr.len.max(findings.shortest) * 6 / 5 };
            if best.as_ref().is_none_or(|&(least, _)| score < least) {
                best = Some((score, order.iter().map(|&id| states[id]).collect()));
            }
            if is_safe {
                findings.shortest = findings.shortest.min(score);
                if score <= findings.shortest * 3 / 2
                    && findings.scores.get(&fingerprint).is_none_or(|&old| Some(score) < old)
                {
                    findings.leads.push(Lead::new(
                        expr,
                        Start { origin: Origin::Pruned, automaton },
                        order,
                    ));
                }
                break;
            }
        }
        findings.scores.insert(fingerprint, best.as_ref().map(|&(score, _)| score));
        best.filter(|&(score, _)| score <= bound).map(|(score, order)| Stop { cover, score, order })
    }
}
