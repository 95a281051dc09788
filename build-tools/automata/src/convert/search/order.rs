//! The search for a good order of elimination.

use rustc_hash::FxHashMap;

use super::Search;
use super::bits::{Bits, CAPACITY, bit};
use super::sketch::Sketch;
use crate::convert::{Graph, rank};
use crate::expr::{Expr, MAX_DEPTH};
use crate::sorted::sort_by;
use crate::{Automaton, StateId};

/// A regex, and the order that gave it, or most of it.
pub(super) type Ordered<'a> = (Expr<'a>, Vec<StateId>);

/// How many of the lightest states are tried as the next to go.
const CHOICES: usize = 5;

#[derive(Clone)]
struct Partial<'a> {
    graph: Graph<'a>,
    removed: Bits,
    order: Vec<StateId>,
}

impl<'a> Search<'_, 'a> {
    /// Removes `state`. Fails if a label gets too deep, or all of them longer than `bound`.
    fn remove(&mut self, graph: &mut Graph<'a>, state: StateId, bound: usize) -> Option<()> {
        (graph.eliminate(self.pool, state).depth <= MAX_DEPTH && graph.total <= bound).then_some(())
    }

    /// Always removes the lightest state, unless the labels grow past `bound` in all.
    pub(super) fn greedy(&mut self, automaton: &Automaton, bound: usize) -> Option<Ordered<'a>> {
        let mut graph = Graph::of(self.pool, automaton);
        let (mut left, mut order, bound) = (graph.remaining(), Vec::new(), bound + graph.total);
        while let Some(least) = (0..left.len()).min_by_key(|&at| rank(&graph, left[at])) {
            self.pool.work += left.len() as u64 / 4;
            let state = left.swap_remove(least);
            self.remove(&mut graph, state, bound)?;
            order.push(state);
        }
        Some((graph.result(self.pool), order))
    }

    /// Removes the states in about the order `given`. Those that it lacks, and a few others, are put
    /// where they do best.
    pub(super) fn adapt(
        &mut self,
        automaton: &Automaton,
        given: &[StateId],
        bound: usize,
    ) -> Option<Ordered<'a>> {
        if given.is_empty() || automaton.states().len() > CAPACITY - 2 {
            return self.greedy(automaton, bound);
        }
        let mut graph = Graph::of(self.pool, automaton);
        let bound = bound + graph.total;
        let mut loose = graph.remaining();
        loose.retain(|state| !given.contains(state));
        if loose.len() > 4 {
            return self.greedy(automaton, bound);
        }
        let sketch = Sketch::new(&graph);
        let mut order: Vec<_> =
            loose.iter().chain(given).copied().filter(|&state| graph.has(state)).collect();
        loose.extend((0..3).filter_map(|_| self.random.pick(&order)));
        loose.into_iter().for_each(|state| sketch.resettle(&mut order, state, &mut self.pool.work));
        for &state in &order {
            self.remove(&mut graph, state, bound)?;
        }
        Some((graph.result(self.pool), order))
    }

    /// The best result of ever wider beams, until the budget is spent or nothing was left out.
    pub(super) fn reorder(&mut self, automaton: &Automaton, bound: usize) -> Option<Ordered<'a>> {
        if automaton.states().len() > CAPACITY - 2 {
            return None;
        }
        let graph = Graph::of(self.pool, automaton);
        let (mut best, mut width): (Option<Ordered<'a>>, _) = (None, 1);
        loop {
            let before = self.pool.work;
            let Some((found, was_full)) = self.beam(&graph, width, bound + graph.total) else {
                return best;
            };
            if best.as_ref().is_none_or(|(expr, _)| found.0.len < expr.len) {
                best = Some(found);
            }
            let times = self.left() / (1 + self.pool.work - before);
            if !was_full || times < 2 {
                return best;
            }
            width *= if times > 24 { 8 } else { times as usize };
        }
    }

    /// Keeps the `width` most promising sets of removed states of each size, and says whether
    /// there were ever more.
    fn beam(
        &mut self,
        graph: &Graph<'a>,
        width: usize,
        bound: usize,
    ) -> Option<(Ordered<'a>, bool)> {
        let mut level = vec![Partial { graph: graph.clone(), removed: 0, order: Vec::new() }];
        let mut was_full = false;
        for _ in graph.remaining() {
            // A beam may run over its budget to finish, but not by much.
            let width = if self.is_spent() { 1 } else { width };
            let (mut next, mut places) = (Vec::<Partial<'a>>::new(), FxHashMap::default());
            for (from, state) in self.moves(&level, CHOICES + width / 16) {
                let removed = from.removed | bit(state);
                if next.len() == width && !places.contains_key(&removed) {
                    was_full = true;
                    continue;
                }
                let mut partial = Partial { removed, ..from.clone() };
                self.pool.work += partial.graph.nodes.len() as u64 / 2;
                partial.order.push(state);
                if self.remove(&mut partial.graph, state, bound).is_none() {
                    continue;
                }
                let place = *places.entry(removed).or_insert(next.len());
                match next.get_mut(place) {
                    Some(twin) => twin.merge(partial),
                    None => next.push(partial),
                }
            }
            level = next;
        }
        let Partial { graph, order, .. } = level.pop()?;
        Some(((graph.result(self.pool), order), was_full))
    }

    /// Up to `count` states to remove from each of `level`, the most promising of all first.
    fn moves<'l>(
        &mut self,
        level: &'l [Partial<'a>],
        count: usize,
    ) -> Vec<(&'l Partial<'a>, StateId)> {
        let mut moves = Vec::new();
        for partial in level {
            let choices = choices(&partial.graph, count);
            self.pool.work += partial.graph.nodes.len() as u64;
            if let ([_], &[only]) = (level, &choices[..]) {
                return vec![(partial, only)];
            }
            let sketch = Sketch::new(&partial.graph);
            self.pool.work += partial.graph.nodes.len().pow(2) as u64 / 64;
            for state in choices {
                let noise = if self.round == 0 { 0 } else { self.random.below(100) };
                moves.push((
                    sketch.outlook(state, &mut self.pool.work) * (1_000 + noise) as f64,
                    partial,
                    state,
                ));
            }
        }
        sort_by(&mut moves, |&(outlook, ..)| outlook as u64);
        moves.into_iter().map(|(_, partial, state)| (partial, state)).collect()
    }
}

impl Partial<'_> {
    /// With the same states gone, an edge has the same language whatever the order was. So each
    /// edge takes its shorter label, and the result may be better than that of any one order.
    fn merge(&mut self, mut other: Self) {
        if other.graph.total < self.graph.total {
            std::mem::swap(self, &mut other);
        }
        self.graph.take_shorter(&other.graph);
    }
}

/// The `count` lightest states, or just one whose removal cannot hurt.
fn choices(graph: &Graph<'_>, count: usize) -> Vec<StateId> {
    let mut states = graph.remaining();
    let is_link = |&&state: &&StateId| {
        graph.nodes[state].ins.len() == 1 && graph.nodes[state].outs.len() == 1
    };
    if let Some(&link) = states.iter().find(is_link) {
        return vec![link];
    }
    if states.len() > count {
        sort_by(&mut states, |&state| graph.weight(state) as u64);
        states.truncate(count);
    }
    states
}
