//! An elimination on lengths alone, to see cheaply where a removal leads.

use crate::StateId;
use crate::convert::Graph;
use crate::convert::search::small::{Bits, bit, has, members};
use crate::convert::search::tuning::cost;
use crate::regex::Binding;

/// A [`Graph`] with each label reduced to its length. Lengths are floats, which cannot overflow.
#[derive(Clone)]
pub(super) struct LengthGraph {
    /// The states that are left, without the start and the end.
    left: Bits,
    /// By source, then by target.
    lengths: Box<[f64]>,
    nodes: Box<[LengthNode]>,
}

/// The edges between one state and the others.
#[derive(Clone, Copy, Default)]
struct LengthNode {
    ins: Bits,
    outs: Bits,
    in_count: f64,
    out_count: f64,
    in_length: f64,
    out_length: f64,
    /// The length of the starred self-loop, or zero.
    around: f64,
}

impl LengthGraph {
    pub(super) fn new(graph: &Graph<'_>) -> Self {
        let size = graph.nodes.len();
        let (lengths, nodes) =
            (vec![0.0; size * size].into(), vec![LengthNode::default(); size].into());
        let mut this = Self { left: 0, lengths, nodes };
        for (from, node) in graph.nodes.iter().enumerate() {
            if let Some(label) = node.self_loop {
                this.nodes[from].around = (label.len_in(Binding::Atom) + 1) as f64;
            }
            for &(to, label) in &node.outs {
                this.add(from, label.len_in(Binding::Sequence) as f64, to);
                this.left |= bit(from);
            }
        }
        this.left &= !bit(graph.start());
        this
    }

    #[inline(always)]
    fn add(&mut self, from: StateId, mut length: f64, to: StateId) {
        let source = &mut self.nodes[from];
        if from == to {
            source.around += length + if source.around == 0.0 { 3.0 } else { 1.0 };
            return;
        }
        if has(source.outs, to) {
            length += 2.0;
            source.out_length += length;
        } else {
            source.outs |= bit(to);
            source.out_count += 1.0;
            source.out_length += length;
            let target = &mut self.nodes[to];
            target.ins |= bit(from);
            target.in_count += 1.0;
        }
        self.lengths[from * self.nodes.len() + to] += length;
        self.nodes[to].in_length += length;
    }

    fn remove(&mut self, state: StateId, steps: &mut f64) {
        let (node, size) = (self.nodes[state], self.nodes.len());
        *steps += 2.0 * (1.0 + node.in_count) * (1.0 + node.out_count);
        let others = !bit(state);
        self.left &= others;
        for to in members(node.outs) {
            let target = &mut self.nodes[to];
            target.ins &= others;
            target.in_count -= 1.0;
            target.in_length -= self.lengths[state * size + to];
        }
        for from in members(node.ins) {
            let (before, source) = (self.lengths[from * size + state], &mut self.nodes[from]);
            source.outs &= others;
            source.out_count -= 1.0;
            source.out_length -= before;
            for to in members(node.outs) {
                self.add(from, before + node.around + self.lengths[state * size + to], to);
            }
        }
    }

    fn result(&self) -> f64 {
        self.nodes[self.nodes.len() - 2].out_length
    }

    /// Moves `state` to its best place in `order`, which has every state.
    pub(super) fn move_to_best_place(
        &self,
        order: &mut Vec<StateId>,
        state: StateId,
        work: &mut u64,
    ) {
        let (mut before, mut steps) = (self.clone(), 0.0);
        let Some(old) = order.iter().position(|&other| other == state) else { return };
        order.remove(old);
        let mut best = (f64::INFINITY, old);
        for place in 0..=order.len() {
            // Passing a state that it has no edge with changes nothing.
            let LengthNode { ins, outs, .. } = before.nodes[state];
            if place == old || order.get(place).is_none_or(|&next| has(ins | outs, next)) {
                let mut after = before.clone();
                [state]
                    .iter()
                    .chain(&order[place..])
                    .for_each(|&next| after.remove(next, &mut steps));
                steps += 16.0;
                if after.result() < best.0 || (after.result() == best.0 && place == old) {
                    best = (after.result(), place);
                }
            }
            order.get(place).inspect(|&&next| before.remove(next, &mut steps));
        }
        order.insert(best.1, state);
        *work += cost::length_steps(steps);
    }

    /// The length of the result if `state` goes next, and then always the lightest.
    pub(super) fn estimate(&self, mut state: StateId, work: &mut u64) -> f64 {
        let (mut rest, mut steps) = (self.clone(), 16.0);
        loop {
            rest.remove(state, &mut steps);
            if rest.left == 0 {
                *work += cost::length_steps(steps);
                return rest.result();
            }
            let mut least = f64::INFINITY;
            for other in members(rest.left) {
                let LengthNode { in_count, out_count, in_length, out_length, around, .. } =
                    &rest.nodes[other];
                let weight = (*out_count - 1.0) * *in_length
                    + (*in_count - 1.0) * *out_length
                    + (*in_count * *out_count - 1.0) * *around;
                if weight < least || least == f64::INFINITY {
                    (state, least) = (other, weight);
                }
                steps += 1.0;
            }
        }
    }
}
