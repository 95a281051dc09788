//! The properties of an automaton that decide which kernels are worthwhile.

use super::layout::{DEAD, Layout, TableState};
use crate::Dfa;

/// Whether a trim automaton can read any amount of input before its verdict is certain.
pub(super) fn reads_unbounded_input(dfa: &Dfa, is_terminal: impl Fn(usize) -> bool) -> bool {
    has_cycle(dfa, |_, to| !is_terminal(to))
}

/// Whether a trim automaton has a cycle other than a self-loop. If not, long input stays in
/// self-loops, which a scan skips faster than a stride table reads them.
pub(super) fn has_longer_cycle(dfa: &Dfa) -> bool {
    has_cycle(dfa, |from, to| from != to)
}

fn has_cycle(dfa: &Dfa, counts: impl Fn(usize, usize) -> bool) -> bool {
    let counts = &counts;
    let moves =
        |state: usize| dfa.rows[state].moves.iter().filter(move |&&(_, to)| counts(state, to));
    let mut entering = vec![0_usize; dfa.rows.len()];
    for &(_, to) in (0..dfa.rows.len()).flat_map(moves) {
        entering[to] += 1;
    }
    // What is left after peeling off the states that nothing enters has a cycle.
    let mut free = Vec::from_iter((entering[Dfa::START] == 0).then_some(Dfa::START));
    while let Some(state) = free.pop() {
        for &(_, to) in moves(state) {
            entering[to] -= 1;
            if entering[to] == 0 {
                free.push(to);
            }
        }
    }
    entering.iter().any(|&edges| edges > 0)
}

/// Whether runs from different states tend to reach the same state, as they do in a search but not
/// in a counter.
///
/// This is a heuristic, measured on a fixed series of inputs, and it affects only speed.
pub(super) fn runs_converge(layout: &Layout) -> bool {
    const TRIALS: usize = 8;
    const STEPS: usize = 2048;

    let mut seed = 1_u64;
    let mut below = |bound: usize| {
        seed = seed.wrapping_mul(0x5851_F42D_4C95_7F2D).wrapping_add(1);
        (seed >> 33) as usize % bound
    };
    let (classes, live) = (layout.class_count(), layout.terminal..layout.states);
    let stay_apart = |_: &usize| {
        let mut pair: [TableState; 2] = [0; 2].map(|_| live.start + below(live.len()));
        for _ in 0..STEPS {
            let first = below(classes);
            let mut moves = (first..first + classes).map(|class| class % classes);
            let class = moves.find(|&class| live.contains(&layout.step_class(pair[0], class)));
            pair = pair.map(|state| class.map_or(DEAD, |class| layout.step_class(state, class)));
            // A wrong guess that dies is as good, since the runtime then makes a better one.
            if pair[0] == pair[1] || !live.contains(&pair[1]) {
                return false;
            }
        }
        true
    };
    (0..TRIALS).filter(stay_apart).count() <= TRIALS / 2
}
