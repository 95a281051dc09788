//! Skips the input that cannot take a state anywhere.
//!
//! In the body of a comment, only `*` leaves the state, and only `*/` for good: after `*x` the run
//! is where it would be had it read just `x`. So a byte may be dropped unless it starts what the
//! state's [`Filter`] looks for.

use super::{Cpu, Level, SHORT, bulk, simd};
use crate::tables::{State, Tables};

/// Up to four sets of bytes, for the bytes in a row that may matter.
///
/// A byte is in the buckets that both its nibbles are in, and a set is a choice of buckets.
#[derive(Clone, Copy)]
pub(super) struct Filter {
    pub low: [u8; 16],
    pub high: [u8; 16],
    /// The first that is zero, other than the very first, ends them.
    pub sets: [u8; 4],
}

impl Filter {
    #[inline]
    fn of(tables: &Tables, state: State) -> Option<Self> {
        let bytes = tables.filters.get(usize::from(*tables.filter_of.get(state)?))?;
        let (low, rest) = bytes.split_first_chunk()?;
        let (high, sets) = rest.split_first_chunk()?;
        Some(Self { low: *low, high: *high, sets: *sets.first_chunk()? })
    }

    /// The number of sets.
    #[inline]
    pub(super) fn depth(&self) -> usize {
        1 + self.sets[1..].iter().take_while(|&&set| set != 0).count()
    }

    /// A number of bytes that may be dropped: all there are, unless they reach the last 64.
    #[inline]
    fn skip(&self, cpu: Cpu, input: &[u8]) -> usize {
        simd::skip(cpu, self, input).unwrap_or_else(|| {
            // The first set alone is as safe, and without vectors it is faster.
            let buckets =
                |byte: u8| self.low[usize::from(byte & 15)] & self.high[usize::from(byte >> 4)];
            input.iter().position(|&byte| buckets(byte) & self.sets[0] != 0).unwrap_or(input.len())
        })
    }
}

/// A number of bytes at the start of `input` that each lead from `state` back to it.
pub(crate) fn self_loop_len(tables: &Tables, state: State, input: &[u8]) -> usize {
    let Some(filter) = Filter::of(tables, state) else { return 0 };
    Filter { sets: [filter.sets[0], 0, 0, 0], ..filter }.skip(Cpu::of(tables), input)
}

/// The least and the most that [`bulk`] is given at a time, while scans do not pay.
const MIN_BLOCK: usize = 512;
const MAX_BLOCK: usize = 64 << 10;

/// The most bytes that are stepped through in search of a state with a filter.
const DETOUR: usize = 24;

pub(super) fn run(cpu: Cpu, tables: &Tables, mut state: State, mut input: &[u8]) -> State {
    // Each stop costs about as much as `bulk` takes for this many bytes. Bytes skipped are credit.
    let toll = if cpu.level() > Level::Portable && tables.height <= 32 { 192 } else { 48 };
    let (mut credit, mut block) = (toll, MIN_BLOCK);
    while input.len() >= SHORT && !tables.is_terminal(state) {
        let skipped = Filter::of(tables, state).map_or(0, |filter| filter.skip(cpu, input));
        input = &input[skipped..];
        credit = (credit + skipped).min(16 * toll);
        let read;
        if credit < toll {
            read = block.min(input.len());
            state = bulk(cpu, tables, state, &input[..read]);
            block = MAX_BLOCK.min(block * 4);
        } else {
            (state, read) = detour(tables, state, input);
            if credit == 16 * toll {
                block = MIN_BLOCK;
            }
            credit -= toll;
        }
        input = &input[read..];
    }
    if tables.is_terminal(state) { state } else { super::short(tables, state, input) }
}

/// Steps to the next state that has a filter, and says how many bytes that took.
#[inline]
fn detour(tables: &Tables, mut state: State, input: &[u8]) -> (State, usize) {
    let mut read = 0;
    for &byte in input.iter().take(DETOUR) {
        state = tables.step(state, tables.classes[usize::from(byte)]);
        read += 1;
        if usize::from(tables.filter_of[state]) < tables.filters.len() {
            break;
        }
    }
    (state, read)
}
