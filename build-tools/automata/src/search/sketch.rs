//! An elimination on lengths alone, to see cheaply where a removal leads.

use super::bits::{Bits, bit, has, members};
use crate::StateId;
use crate::convert::Graph;
use crate::regex::Binding;

/// A [`Graph`] with each label reduced to its length. Lengths are floats, which cannot overflow.
#[derive(Clone)]
pub(super) struct Sketch {
    /// The states that are left, without the start and the end.
    left: Bits,
    /// By source, then by target.
    lengths: Box<[f64]>,
    nodes: Box<[Node]>,
}

/// The edges between one state and the others.
#[derive(Clone, Copy, Default)]
struct Node {
    ins: Bits,
    outs: Bits,
    in_count: f64,
    out_count: f64,
    in_length: f64,
    out_length: f64,
    /// The length of the starred self-loop, or zero.
    around: f64,
}

impl Sketch {
    pub(super) fn new(graph: &Graph<'_>) -> Self {
        let size = graph.nodes.len();
        let (lengths, nodes) = (vec![0.0; size * size].into(), vec![Node::default(); size].into());
        let mut sketch = Self { left: 0, lengths, nodes };
        for (from, node) in graph.nodes.iter().enumerate() {
            if let Some(label) = node.self_loop {
                sketch.nodes[from].around = (label.len_in(Binding::Atom) + 1) as f64;
            }
            for &(to, label) in &node.outs {
                sketch.add(from, label.len_in(Binding::Sequence) as f64, to);
                sketch.left |= bit(from);
            }
        }
        sketch.left &= !bit(graph.start());
        sketch
    }

    #[inline(always)]
    fn add(&mut self, from: StateId, mut length: f64, to: StateId) {
        if from == to {
            self.nodes[from].around +=
                length + if self.nodes[from].around == 0.0 { 3.0 } else { 1.0 };
            return;
        }
        if has(self.nodes[from].outs, to) {
            length += 2.0;
        } else {
            self.nodes[from].outs |= bit(to);
            self.nodes[from].out_count += 1.0;
            self.nodes[to].ins |= bit(from);
            self.nodes[to].in_count += 1.0;
        }
        self.lengths[from * self.nodes.len() + to] += length;
        self.nodes[from].out_length += length;
        self.nodes[to].in_length += length;
    }

    fn remove(&mut self, state: StateId) {
        let (node, size) = (self.nodes[state], self.nodes.len());
        self.left &= !bit(state);
        for to in members(node.outs) {
            self.nodes[to].ins &= !bit(state);
            self.nodes[to].in_count -= 1.0;
            self.nodes[to].in_length -= self.lengths[state * size + to];
        }
        for from in members(node.ins) {
            let before = self.lengths[from * size + state];
            self.nodes[from].outs &= !bit(state);
            self.nodes[from].out_count -= 1.0;
            self.nodes[from].out_length -= before;
            for to in members(node.outs) {
                self.add(from, before + node.around + self.lengths[state * size + to], to);
            }
        }
    }

    /// The length of the result if `state` goes next, and then always the lightest.
    pub(super) fn outlook(&self, mut state: StateId, work: &mut u64) -> f64 {
        let (mut sketch, mut steps) = (self.clone(), 16.0);
        loop {
            steps +=
                2.0 * (1.0 + sketch.nodes[state].in_count) * (1.0 + sketch.nodes[state].out_count);
            sketch.remove(state);
            if sketch.left == 0 {
                *work += steps as u64 / 16;
                return sketch.nodes[sketch.nodes.len() - 2].out_length;
            }
            let mut least = f64::INFINITY;
            for other in members(sketch.left) {
                let Node { in_count, out_count, in_length, out_length, around, .. } =
                    &sketch.nodes[other];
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
