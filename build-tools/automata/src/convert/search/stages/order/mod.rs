//! The search for a good order of elimination.
//!
//! The order decides the length: binary multiples of three take 14 characters in the best order, and
//! about 50 in the worst. [`search`] runs a beam over the sets of removed states, guided by an
//! elimination on [lengths](lengths) alone.

mod lengths;

use lengths::LengthGraph;
use rustc_hash::FxHashMap;

use crate::convert::Graph;
use crate::convert::search::context::{Budget, Context};
use crate::convert::search::small::{Bits, CAPACITY, bit};
use crate::convert::search::tuning::{cost, order};
use crate::convert::weight::Lightest;
use crate::expr::{Expr, MAX_DEPTH};
use crate::support::sorted::sort_by;
use crate::{Automaton, StateId};

/// A regex, and the order that gave it, or most of it.
pub(crate) type Ordered<'a> = (Expr<'a>, Vec<StateId>);

/// An elimination that is under way.
#[derive(Clone)]
struct Partial<'a> {
    graph: Graph<'a>,
    removed: Bits,
    order: Vec<StateId>,
}

/// Removes `state`. Fails if a label gets too deep, or all of them longer than `bound`.
fn remove<'a>(
    cx: &mut Context<'_, 'a>,
    graph: &mut Graph<'a>,
    state: StateId,
    bound: usize,
) -> Option<()> {
    (graph.eliminate(cx.pool, state).depth <= MAX_DEPTH && graph.total <= bound).then_some(())
}

/// Always removes the lightest state, unless the labels grow past `bound` in all.
pub(crate) fn by_weight<'a>(
    cx: &mut Context<'_, 'a>,
    automaton: &Automaton,
    bound: usize,
) -> Option<Ordered<'a>> {
    let mut graph = Graph::of(cx.pool, automaton);
    let (states, mut order, bound) = (graph.remaining(), Vec::new(), bound + graph.total);
    let mut lightest = Lightest::new(&graph, &states);
    while let Some(state) = lightest.pop(&graph) {
        cx.charge(cost::lookups(states.len() - order.len()));
        order.push(state);
        remove(cx, &mut graph, state, bound)?;
    }
    Some((graph.result(cx.pool), order))
}

/// Removes the states in about the order `given`. Those that it lacks, and a few others, are put
/// where they do best.
pub(crate) fn adapt<'a>(
    cx: &mut Context<'_, 'a>,
    automaton: &Automaton,
    given: &[StateId],
    bound: usize,
) -> Option<Ordered<'a>> {
    if given.is_empty() || automaton.states().len() > CAPACITY - 2 {
        return by_weight(cx, automaton, bound);
    }
    let mut graph = Graph::of(cx.pool, automaton);
    let bound = bound + graph.total;
    let mut loose = graph.remaining();
    loose.retain(|state| !given.contains(state));
    if loose.len() > order::MAX_NEW_STATES {
        return by_weight(cx, automaton, bound);
    }
    let lengths = LengthGraph::new(&graph);
    let mut order: Vec<_> =
        loose.iter().chain(given).copied().filter(|&state| graph.has(state)).collect();
    loose.extend((0..order::MOVED_STATES).filter_map(|_| cx.random.pick(&order)));
    loose
        .into_iter()
        .for_each(|state| lengths.move_to_best_place(&mut order, state, &mut cx.pool.work));
    for &state in &order {
        remove(cx, &mut graph, state, bound)?;
    }
    Some((graph.result(cx.pool), order))
}

/// The best result of ever wider beams, until the budget is spent or nothing was left out.
pub(crate) fn search<'a>(
    cx: &mut Context<'_, 'a>,
    automaton: &Automaton,
    bound: usize,
    budget: Budget,
) -> Option<Ordered<'a>> {
    if automaton.states().len() > CAPACITY - 2 {
        return None;
    }
    let graph = Graph::of(cx.pool, automaton);
    let (mut best, mut width): (Option<Ordered<'a>>, _) = (None, 1);
    loop {
        let before = cx.pool.work;
        let Some((found, was_full)) = beam(cx, &graph, width, bound + graph.total, budget) else {
            return best;
        };
        if best.as_ref().is_none_or(|(expr, _)| found.0.len < expr.len) {
            best = Some(found);
        }
        let times = budget.left(cx) / (1 + cx.pool.work - before);
        if !was_full || times < 2 {
            return best;
        }
        width *= order::widening(times);
    }
}

/// Keeps the `width` most promising sets of removed states of each size, and says whether
/// there were ever more.
fn beam<'a>(
    cx: &mut Context<'_, 'a>,
    graph: &Graph<'a>,
    width: usize,
    bound: usize,
    budget: Budget,
) -> Option<(Ordered<'a>, bool)> {
    let mut level = vec![Partial { graph: graph.clone(), removed: 0, order: Vec::new() }];
    let mut was_full = false;
    for _ in graph.remaining() {
        // A beam may run over its budget to finish, but not by much.
        let width = if budget.is_spent(cx) { 1 } else { width };
        let (mut next, mut places) = (Vec::<Partial<'a>>::new(), FxHashMap::default());
        for (from, state) in moves(cx, &level, order::choices(width)) {
            let removed = from.removed | bit(state);
            if next.len() == width && !places.contains_key(&removed) {
                was_full = true;
                continue;
            }
            let mut partial = Partial { removed, ..from.clone() };
            cx.charge(cost::list(partial.graph.nodes.len()));
            partial.order.push(state);
            if remove(cx, &mut partial.graph, state, bound).is_none() {
                continue;
            }
            let place = *places.entry(removed).or_insert(next.len());
            match next.get_mut(place) {
                Some(same) => same.merge(partial),
                None => next.push(partial),
            }
        }
        level = next;
    }
    let Partial { graph, order, .. } = level.pop()?;
    Some(((graph.result(cx.pool), order), was_full))
}

/// Up to `count` states to remove from each of `level`, the most promising of all first.
fn moves<'a, 'l>(
    cx: &mut Context<'_, 'a>,
    level: &'l [Partial<'a>],
    count: usize,
) -> Vec<(&'l Partial<'a>, StateId)> {
    let mut moves = Vec::new();
    for partial in level {
        let choices = choices(&partial.graph, count);
        cx.charge(cost::calls(partial.graph.nodes.len()));
        if let ([_], &[only]) = (level, &choices[..]) {
            return vec![(partial, only)];
        }
        let lengths = LengthGraph::new(&partial.graph);
        cx.charge(cost::bit_steps(partial.graph.nodes.len().pow(2) / 8));
        for state in choices {
            let noise = if cx.is_first_round() { 0 } else { cx.random.below(order::NOISE) };
            moves.push((
                lengths.estimate(state, &mut cx.pool.work) * (1_000 + noise) as f64,
                partial,
                state,
            ));
        }
    }
    sort_by(&mut moves, |&(estimate, ..)| estimate as u64);
    moves.into_iter().map(|(_, partial, state)| (partial, state)).collect()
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

#[test]
fn the_search_beats_the_order_by_weight() {
    crate::convert::search::context::try_stage(
        "(0|1(10|(0|11)(01*01)*01*00)*(0|11)(01*01)*1)*",
        0,
        |cx, _, dfa, budget| {
            let automaton = Automaton::from(dfa.dfa);
            let (greedy, order) = by_weight(cx, &automaton, 1_000).unwrap();
            let (searched, _) = search(cx, &automaton, 1_000, budget).unwrap();
            assert!(searched.len <= greedy.len.min(40), "{} and {}", searched.len, greedy.len);
            assert_eq!(adapt(cx, &automaton, &order[1..], 1_000).unwrap().1.len(), order.len());
            assert!(by_weight(cx, &automaton, 5).is_none());
            searched
        },
    );
}
