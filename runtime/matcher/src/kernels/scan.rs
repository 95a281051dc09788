//! Skips input that cannot affect where the run ends.
//!
//! In the body of a comment, only `*` leaves the state, and only `*/` leaves it permanently: after
//! `*x` the run is where it would be if it had read just `x`. So a byte may be skipped unless it
//! starts something that the state's [`Filter`] looks for.

use core::ops::RangeInclusive;

use super::needles::{self, Integer};
use super::{Cpu, Level, SHORT, bulk, simd};
use crate::tables::{State, Tables};

/// Describes where a scan must stop: at any of some single bytes (the stop bytes), or at a sequence
/// of up to four bytes, each from its own set.
///
/// Sets are encoded with eight buckets. `low` and `high` give the buckets of each nibble, and a
/// byte is in the buckets that both its nibbles are in. A set is a bit mask of buckets.
#[derive(Clone, Copy)]
pub(super) struct Filter {
    pub low: [u8; 16],
    pub high: [u8; 16],
    /// The set of stop bytes.
    pub stops: u8,
    /// The set for each byte of the sequence. The first zero ends the sequence.
    pub sets: [u8; 4],
}

impl Filter {
    #[inline]
    fn of(tables: &Tables, state: State) -> Option<Self> {
        let bytes = tables.filters.get(usize::from(*tables.filter_of.get(state)?))?;
        let (low, rest) = bytes.split_first_chunk()?;
        let (high, rest) = rest.split_first_chunk()?;
        Some(Self { low: *low, high: *high, stops: rest[0], sets: *rest.last_chunk()? })
    }

    /// The length of the sequence.
    #[inline]
    pub(super) fn depth(&self) -> usize {
        self.sets.iter().take_while(|&&set| set != 0).count()
    }

    /// The filter that stops at every byte which leaves the state.
    #[inline]
    pub(super) fn shallow(self) -> Self {
        Self { stops: self.stops | self.sets[0], sets: [0; 4], ..self }
    }

    /// Returns a number of leading bytes that may be skipped. It is nearly the maximum, except
    /// within the last 64 bytes.
    #[inline]
    fn skip(&self, cpu: Cpu, input: &[u8]) -> usize {
        simd::skip(cpu, self, input).unwrap_or_else(|| self.skip_portably(input))
    }

    #[inline]
    fn skip_portably(&self, input: &[u8]) -> usize {
        let near = self.first_stop(&input[..input.len().min(SHORT)]);
        if near < SHORT && self.depth() < 2 {
            return near;
        }
        let at = near + self.skip_coarsely(&input[near..]);
        at + self.first_stop(&input[at..])
    }

    /// Skips whole groups of bytes without vectors, if the sets are small enough to compare with.
    #[inline(never)]
    fn skip_coarsely(&self, input: &[u8]) -> usize {
        if input.len() < MIN_BLOCK {
            return 0;
        }
        let at = needles::skip_to_byte(Integer, self, input).unwrap_or(0);
        let to_word = match self.depth() {
            2 => needles::skip_to_word::<_, 2>(Integer, self, &input[at..]),
            3 => needles::skip_to_word::<_, 3>(Integer, self, &input[at..]),
            4 => needles::skip_to_word::<_, 4>(Integer, self, &input[at..]),
            _ => None,
        };
        at + to_word.unwrap_or(0)
    }

    /// Finds the first byte that leaves the state. Without vectors, looking for the whole sequence
    /// would cost more than it saves.
    #[inline]
    fn first_stop(&self, input: &[u8]) -> usize {
        let Self { low, high, stops, .. } = self.shallow();
        let buckets = |byte: u8| low[usize::from(byte & 15)] & high[usize::from(byte >> 4)];
        input.iter().position(|&byte| buckets(byte) & stops != 0).unwrap_or(input.len())
    }
}

/// A number of bytes at the start of `input` that each lead from `state` back to it.
pub(crate) fn self_loop_len(tables: &Tables, state: State, input: &[u8]) -> usize {
    let cpu = Cpu::of(tables);
    match Filter::of(tables, state).map(Filter::shallow) {
        None => 0,
        Some(filter) if is_coarse(cpu, tables) => match filter.skip_coarsely(input) {
            0 => 0,
            at => at + filter.first_stop(&input[at..]),
        },
        Some(filter) => filter.skip(cpu, input),
    }
}

/// Whether only whole groups are worth skipping: the shift kernel beats a search byte by byte.
#[inline]
pub(super) fn is_coarse(cpu: Cpu, tables: &Tables) -> bool {
    cpu.level() == Level::Portable && tables.shift.is_some()
}

/// The fewest and the most bytes that [`bulk`] reads at a time, while scans skip too little to be
/// worthwhile.
const MIN_BLOCK: usize = 512;
const MAX_BLOCK: usize = 64 << 10;

/// How many bytes are stepped through after a scan, which stops up to three bytes before what it
/// found.
const STEPS_AFTER_SCAN: RangeInclusive<usize> = 4..=24;

pub(super) fn run(cpu: Cpu, tables: &Tables, mut state: State, mut input: &[u8]) -> State {
    // Each stop costs about as much as `bulk` takes for this many bytes. Scanning continues while
    // the bytes that it has skipped cover that cost.
    let stop_cost = if cpu.level() > Level::Portable && tables.height <= 32 { 192 } else { 48 };
    let (mut bytes_saved, mut block) = (stop_cost, MIN_BLOCK);
    while input.len() >= SHORT && !tables.is_terminal(state) {
        let skipped = Filter::of(tables, state).map_or(0, |filter| filter.skip(cpu, input));
        input = &input[skipped..];
        bytes_saved = (bytes_saved + skipped).min(16 * stop_cost);
        let read;
        if bytes_saved < stop_cost {
            read = block.min(input.len());
            state = bulk(cpu, tables, state, &input[..read]);
            block = MAX_BLOCK.min(block * 4);
        } else {
            (state, read) = step_to_next_filter(tables, state, input);
            if bytes_saved == 16 * stop_cost {
                block = MIN_BLOCK;
            }
            bytes_saved -= stop_cost;
        }
        input = &input[read..];
    }
    if tables.is_terminal(state) { state } else { super::short(tables, state, input) }
}

/// Takes the place of [`run`] where [`is_coarse`] holds.
pub(super) fn run_coarsely(cpu: Cpu, tables: &Tables, mut state: State, mut input: &[u8]) -> State {
    // The run seldom starts in a state that has a filter, and a search is not worth setting up for
    // short input.
    let mut block = MIN_BLOCK;
    while input.len() >= 2 * block && !tables.is_terminal(state) {
        state = bulk(cpu, tables, state, &input[..block]);
        input = &input[block..];
        let skipped = Filter::of(tables, state).map_or(0, |filter| filter.skip_coarsely(input));
        input = &input[skipped..];
        block = if skipped > 0 { MIN_BLOCK } else { MAX_BLOCK.min(block * 2) };
    }
    bulk(cpu, tables, state, input)
}

/// Steps to the next state that has a filter. Returns that state, and the number of bytes read.
#[inline]
fn step_to_next_filter(tables: &Tables, mut state: State, input: &[u8]) -> (State, usize) {
    let mut read = 0;
    for &byte in input.iter().take(*STEPS_AFTER_SCAN.end()) {
        state = tables.step(state, tables.classes[usize::from(byte)]);
        read += 1;
        if read >= *STEPS_AFTER_SCAN.start()
            && usize::from(tables.filter_of[state]) < tables.filters.len()
        {
            break;
        }
    }
    (state, read)
}
