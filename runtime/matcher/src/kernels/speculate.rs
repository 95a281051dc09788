//! Speculation: runs several slices of the input at once, and starts all but the first from a
//! guessed state.
//!
//! In most large automata, runs from different states soon converge, so a guess need not be right.
//! The real run is followed into each slice only until it meets the guessed run, whose final state
//! is then the real one. If they never meet, the whole slice has been read twice, and speculation
//! is paused for a while.

use core::array;

use super::guess::Guesser;
use super::table::{self, Columns};
use crate::tables::{State, Tables};

const LANES: usize = 6;

/// The length of a lap: the bytes that a lane reads between two checks of its state.
const LAP: usize = 64;

/// The bytes between two checks of whether the real run has met a guessed run.
const CATCH_UP: usize = 16;

/// The laps in a slice. Slices start short, so that little is wasted on input that dies early.
const MIN_LAPS: usize = 2;
const FIRST_LAPS: usize = 64;
const MAX_LAPS: usize = 512;

/// The shortest input that is cut into slices.
pub(super) const MIN_INPUT: usize = LANES * MIN_LAPS * LAP;

pub(super) fn run(tables: &Tables, state: State, input: &[u8]) -> State {
    match tables.entry_size() {
        1 => rounds::<1>(tables, state, input),
        2 => rounds::<2>(tables, state, input),
        _ => rounds::<4>(tables, state, input),
    }
}

fn rounds<const SIZE: usize>(tables: &Tables, mut state: State, mut input: &[u8]) -> State {
    let (mut laps, mut backoff) = (FIRST_LAPS, 4);
    let mut guesser = Guesser::new(tables, state, input);
    while input.len() >= MIN_INPUT && !tables.is_terminal(state) {
        laps = laps.min(input.len() / (LANES * LAP));
        let (block, after) = input.split_at(LANES * laps * LAP);
        let misses;
        (state, misses) = round::<SIZE>(tables, &mut guesser, state, block.as_chunks().0);
        input = after;
        if misses > LANES / 2 {
            let (plain, after) =
                input.split_at(input.len().min(block.len().saturating_mul(backoff)));
            (state, input) = (table::run_strided(tables, state, plain), after);
            backoff = backoff.saturating_mul(2);
        }
        laps = MAX_LAPS.min(laps * 2);
    }
    table::run_strided(tables, state, input)
}

/// The state after `block`, and the number of slices in which guessing did not help.
fn round<const SIZE: usize>(
    tables: &Tables,
    guesser: &mut Guesser,
    state: State,
    block: &[[u8; LAP]],
) -> (State, usize) {
    let columns = Columns::<SIZE>::new(tables, tables.next);
    let laps = block.len() / LANES;
    let slices: [_; LANES] = array::from_fn(|lane| &block[lane * laps..][..laps]);
    // For each lane, the lap at which its run began, and in what state.
    let mut origins = [(0, state); LANES];
    let mut states = [state; LANES];
    for lap in 0..laps {
        let before = states;
        states = step_lanes(tables, columns, states, slices.map(|slice| &slice[lap]));
        if tables.is_terminal(states[0]) {
            return (states[0], 0);
        }
        for lane in 1..LANES {
            if tables.is_terminal(states[lane])
                && !tables.is_terminal(before[lane])
                && let Some(guess) = guesser.after(&slices[lane][lap])
            {
                (origins[lane], states[lane]) = ((lap + 1, guess), guess);
            }
        }
    }

    let (mut state, mut misses) = (states[0], 0);
    for lane in 1..LANES {
        let (origin, mut guessed) = origins[lane];
        let (before, rest) = slices[lane].split_at(origin);
        let mut rest = rest.as_flattened().as_chunks::<CATCH_UP>().0;
        state = table::run_strided(tables, state, before.as_flattened());
        while let [bytes, after @ ..] = rest
            && state != guessed
            && !tables.is_terminal(state)
        {
            [state, guessed] = step_lanes(tables, columns, [state, guessed], [bytes, bytes]);
            rest = after;
        }
        state = if state == guessed { states[lane] } else { state };
        misses += usize::from(rest.len() * CATCH_UP < laps * LAP / 2);
    }
    (state, misses)
}

#[inline(never)]
fn step_lanes<const SIZE: usize, const N: usize, const LEN: usize>(
    tables: &Tables,
    columns: Columns<SIZE>,
    mut states: [State; N],
    laps: [&[u8; LEN]; N],
) -> [State; N] {
    // Copied next to each other, the laps can all be addressed from one register.
    let laps = laps.map(|lap| *lap);
    for at in 0..LEN {
        for (state, lap) in states.iter_mut().zip(&laps) {
            *state = columns.step_overlapped(*state, tables.classes[usize::from(lap[at])].into());
        }
    }
    states
}
