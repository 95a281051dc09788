//! Estimates of a program's time, which decide between programs and where the tables are faster.
//!
//! Times are in instructions, fitted to the benchmark of real formats. They affect only speed, and
//! never whether an input matches.

use super::format::{Bytecode, MANY, StepKind};
use crate::Dfa;
use crate::matcher::stencil;

/// What a mispredicted branch costs.
const MISPREDICTION: usize = 70;

/// The most classes that the runtime finds without vectors.
const MAX_PORTABLE_CLASSES: usize = 8;

/// The time with AVX2 on up to 63 bytes, by which programs are compared.
pub(super) fn total(code: &Bytecode) -> usize {
    steps(code) + 8 * code.classes.len()
}

/// With AVX-512, with other vectors and with none, the length from which `code` is faster than the
/// tables of `minimal`. The fourth length is for the longest prefix.
///
/// A threshold amid the usual lengths would be mispredicted, so there is one only at 64 bytes, where
/// the runtime branches anyway.
pub(super) fn faster_from(code: &Bytecode, minimal: &Dfa) -> [u16; 4] {
    let (steps, classes, usual) = (steps(code), code.classes.len(), usual_length(code));
    [VectorSupport::Widest, VectorSupport::Vectors, VectorSupport::Portable, VectorSupport::Prefix]
        .map(|level| {
            let is_faster = |len: usize| {
                let words = (len / 64 + 1).next_power_of_two();
                let finding = match level {
                    VectorSupport::Widest => (10 + 4 * classes) * words,
                    VectorSupport::Vectors | VectorSupport::Prefix => {
                        (12 + 5 * classes) * len.div_ceil(32)
                    }
                    VectorSupport::Portable if classes > MAX_PORTABLE_CLASSES => return false,
                    VectorSupport::Portable => MISPREDICTION / 2 + len * (6 + classes) / 2,
                };
                finding + steps * words < tables(level, minimal, len)
            };
            match (is_faster(usual.min(63)), is_faster(usual.clamp(64, 255))) {
                (true, _) => 0,
                (false, true) if code.longest >= 64 => 64,
                (false, _) => MANY,
            }
        })
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum VectorSupport {
    Widest,
    Vectors,
    Portable,
    /// The tables find a prefix byte by byte, whatever the CPU.
    Prefix,
}

/// The time of the best kernel for the tables. Half of all input fails, on average halfway.
fn tables(level: VectorSupport, minimal: &Dfa, len: usize) -> usize {
    match minimal.state_count() {
        _ if level == VectorSupport::Prefix => MISPREDICTION + 20 + 14 * len,
        _ if level == VectorSupport::Widest && len < 64 && has_stencil(minimal) => 20,
        ..64 if level == VectorSupport::Widest && len < 64 => 25 + 45 * len.div_ceil(16),
        ..10 => MISPREDICTION + 20 + 6 * len,
        _ => MISPREDICTION + 20 + 11 * len,
    }
}

/// Whether the tables get a stencil: no state has two successors, and the dead class has a bit too.
fn has_stencil(minimal: &Dfa) -> bool {
    let has_one_successor = |state| minimal.moves_by_target(state).len() <= 1;
    minimal.classes.len() < stencil::MAX_CLASSES
        && (0..minimal.state_count()).all(has_one_successor)
}

/// A guess at the input's length: the least, and a word for each run or loop that may go on.
fn usual_length(code: &Bytecode) -> usize {
    let more = code.steps.iter().map(|step| match step.reads {
        StepKind::Run { min, max, .. } => usize::from(max - min).min(20) / 2,
        StepKind::Words { .. } => 20,
        _ if step.to <= step.from => 10,
        _ => 0,
    });
    (usize::from(code.shortest) + more.sum::<usize>()).clamp(1, code.longest.max(1).into())
}

/// The time of the steps, on up to 63 bytes.
fn steps(code: &Bytecode) -> usize {
    let log = |count: u16| (u16::BITS - count.leading_zeros()) as usize;
    let cost = |reads: &StepKind| match *reads {
        StepKind::Nothing => 1,
        StepKind::Words { .. } => 10,
        StepKind::Run { min, max, .. } => {
            let required = if min == 0 { 0 } else { 2 + 2 * log(min - 1) };
            required
                + match max - min {
                    0 => 0,
                    1 => 3,
                    _ if max >= 63 => 5,
                    more => 6 + 2 * log(more),
                }
        }
        StepKind::Literal(ref pairs) => 14 + 4 * pairs.len().div_ceil(8),
    };
    let once: usize = code.steps.iter().map(|step| cost(&step.reads)).sum();
    let loops = code.steps.iter().filter(|step| step.to <= step.from).map(|back| {
        let body = code.steps.iter().filter(|step| (back.to..=back.from).contains(&step.from));
        let has_long_run = body.clone().any(|step| match step.reads {
            // A run of one or two symbols soon ends, and then the loop turns again.
            StepKind::Run { class, max: 3.., .. } => {
                code.classes[usize::from(class)].count_ones() > 2
            }
            _ => false,
        });
        MISPREDICTION
            + body.map(|step| cost(&step.reads)).sum::<usize>() * if has_long_run { 3 } else { 12 }
    });
    once + loops.sum::<usize>()
}
