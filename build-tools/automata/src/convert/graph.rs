//! An automaton whose edges are expressions.

use crate::expr::{Expr, Pool};
use crate::regex::Binding;
use crate::steps::{Arrow, Vertex};
use crate::{Automaton, StateId};

/// States `0..n`, then a fresh start and a fresh end. At most one edge joins two of them.
#[derive(Clone)]
pub(crate) struct Graph<'a> {
    pub nodes: Box<[GraphNode<'a>]>,
    /// The length of all labels.
    pub total: usize,
}

#[derive(Clone, Default)]
pub(crate) struct GraphNode<'a> {
    /// Edges to other states, sorted by target.
    pub outs: Vec<(StateId, Expr<'a>)>,
    /// Edges from other states, sorted by source. The end, which all may lead to, keeps none.
    pub ins: Vec<(StateId, Expr<'a>)>,
    pub self_loop: Option<Expr<'a>>,
    pub in_len: usize,
    pub out_len: usize,
    /// The deepest label that has touched this state.
    pub depth: u32,
}

impl<'a> Graph<'a> {
    /// Adds a fresh start and end, merges parallel edges, and leaves out useless states.
    pub(crate) fn of(pool: &mut Pool<'a>, automaton: &Automaton) -> Self {
        let useful = automaton.useful_states();
        let mut graph =
            Self { nodes: vec![GraphNode::default(); useful.len() + 2].into(), total: 0 };
        for edge in automaton.edges().iter().filter(|edge| useful[edge.from] && useful[edge.to]) {
            let label = pool.label(&edge.label);
            graph.add(pool, edge.from, label, edge.to);
        }
        for (id, state) in automaton.states().iter().enumerate().filter(|&(id, _)| useful[id]) {
            if state.start {
                graph.add(pool, graph.start(), pool.empty, id);
            }
            if state.accepting {
                graph.add(pool, id, pool.empty, graph.end());
            }
        }
        pool.work += 2 * (useful.len() + automaton.edges().len()) as u64;
        graph
    }

    pub(crate) fn start(&self) -> StateId {
        self.nodes.len() - 2
    }

    pub(crate) fn end(&self) -> StateId {
        self.nodes.len() - 1
    }

    /// The states that are still to be removed.
    pub(crate) fn remaining(&self) -> Vec<StateId> {
        (0..self.start()).filter(|&state| self.has(state)).collect()
    }

    pub(crate) fn has(&self, state: StateId) -> bool {
        !self.nodes[state].outs.is_empty()
    }

    /// The label from start to end, which is the whole language once no state remains.
    pub(crate) fn result(&self, pool: &Pool<'a>) -> Expr<'a> {
        self.nodes[self.start()].outs.first().map_or(pool.nothing, |&(_, label)| label)
    }

    /// Adds `label` as one more way from `from` to `to`, and returns the edge's whole label.
    pub(crate) fn add(
        &mut self,
        pool: &mut Pool<'a>,
        from: StateId,
        label: Expr<'a>,
        to: StateId,
    ) -> Expr<'a> {
        self.update(from, to, |old| pool.union(old, label), label)
    }

    /// Takes each label of `other` that is shorter. Its edges must have the same languages.
    pub(crate) fn take_shorter(&mut self, other: &Self) {
        for (from, to, label) in other.edges() {
            // Two orders agree on most labels, and to look is cheaper than to update.
            if find(&self.nodes[from].outs, to).1 != Some(label) {
                let is_shorter =
                    |old: Expr<'_>| (size(label), old.pairs) < (size(old), label.pairs);
                self.update(from, to, |old| if is_shorter(old) { label } else { old }, label);
            }
        }
    }

    /// Changes the label of an edge by `change`, or makes the edge with the label `first`.
    #[inline(always)]
    fn update(
        &mut self,
        from: StateId,
        to: StateId,
        change: impl FnOnce(Expr<'a>) -> Expr<'a>,
        first: Expr<'a>,
    ) -> Expr<'a> {
        let node = &mut self.nodes[from];
        let (at, old) = if from == to { (0, node.self_loop) } else { find(&node.outs, to) };
        let (new, before) = match old {
            Some(old) => (change(old), size(old)),
            None => (first, 0),
        };
        self.total = self.total + size(new) - before;
        if new.depth > node.depth {
            node.depth = new.depth;
        }
        if from == to {
            node.self_loop = Some(new);
            return new;
        }
        node.out_len = node.out_len + size(new) - before;
        put(&mut node.outs, at, old.is_some(), (to, new));
        if to != self.nodes.len() - 1 {
            let node = &mut self.nodes[to];
            node.in_len = node.in_len + size(new) - before;
            if new.depth > node.depth {
                node.depth = new.depth;
            }
            let at = find(&node.ins, from).0;
            put(&mut node.ins, at, old.is_some(), (from, new));
        }
        new
    }

    /// Removes `state`, and routes each path through it around it. Returns the deepest new label.
    pub(crate) fn eliminate(&mut self, pool: &mut Pool<'a>, state: StateId) -> Expr<'a> {
        let node = std::mem::take(&mut self.nodes[state]);
        let (ins, outs) = (&*node.ins, &*node.outs);
        self.total -= node.in_len + node.out_len + node.self_loop.map_or(0, size);
        for &(to, label) in outs {
            if to != self.nodes.len() - 1 {
                let target = &mut self.nodes[to];
                target.in_len -= size(label);
                target.ins.remove(find(&target.ins, state).0);
            }
        }
        let around = node.self_loop.map_or(pool.empty, |label| pool.star(label));
        let mut deepest = pool.empty;
        for &(from, label) in ins {
            let source = &mut self.nodes[from];
            source.out_len -= size(label);
            source.outs.remove(find(&source.outs, state).0);
            let prefix = pool.concat(label, around);
            for &(to, suffix) in outs {
                let path = pool.concat(prefix, suffix);
                let label = self.add(pool, from, path, to);
                if label.depth > deepest.depth {
                    deepest = label;
                }
            }
        }
        pool.work += 2 + (ins.len() * outs.len()) as u64;
        deepest
    }

    /// Delgado and Morais's weight: by how much removing `state` would lengthen the labels.
    pub(crate) fn weight(&self, state: StateId) -> usize {
        let node = &self.nodes[state];
        let (ins, outs) = (node.ins.len(), node.outs.len());
        let around = node.self_loop.map_or(0, size);
        ((outs - 1).saturating_mul(node.in_len))
            .saturating_add((ins - 1).saturating_mul(node.out_len))
            .saturating_add((ins * outs - 1).saturating_mul(around))
    }

    pub(crate) fn vertex(&self, state: StateId) -> Vertex {
        match state {
            _ if state == self.start() => Vertex::Start,
            _ if state == self.end() => Vertex::End,
            _ => Vertex::State(state),
        }
    }

    /// Every edge as `(from, to, label)`, those of the start first.
    pub(crate) fn edges(&self) -> impl Iterator<Item = (StateId, StateId, Expr<'a>)> {
        [self.start()].into_iter().chain(0..self.start()).flat_map(|from| {
            let node = &self.nodes[from];
            let outs = node
                .self_loop
                .map(|label| (from, label))
                .into_iter()
                .chain(node.outs.iter().copied());
            outs.map(move |(to, label)| (from, to, label))
        })
    }

    pub(crate) fn arrows(&self, pool: &Pool<'a>) -> Vec<Arrow> {
        let arrow = |(from, to, label)| Arrow {
            from: self.vertex(from),
            label: pool.export(label),
            to: self.vertex(to),
        };
        self.edges().map(arrow).collect()
    }
}

#[inline(always)]
fn size(label: Expr<'_>) -> usize {
    label.len_in(Binding::Sequence)
}

/// Where the edge with `state` is or would go, and its label.
fn find<'a>(edges: &[(StateId, Expr<'a>)], state: StateId) -> (usize, Option<Expr<'a>>) {
    let (mut low, mut high) = (0, edges.len());
    while low < high {
        let middle = (low + high) / 2;
        match edges[middle] {
            (other, label) if other == state => return (middle, Some(label)),
            (other, _) if other < state => low = middle + 1,
            _ => high = middle,
        }
    }
    (low, None)
}

fn put<T>(edges: &mut Vec<T>, at: usize, replace: bool, edge: T) {
    if replace { edges[at] = edge } else { edges.insert(at, edge) }
}
