//! Up to ten states, in one cycle a byte.
//!
//! A byte's row holds every state's successor, in six bits each, and a state is the offset of its
//! own bits. The row's load does not wait for the state, so only a shift does.

use crate::tables::{State, Tables};

#[inline]
pub(super) fn run(tables: &Tables, state: State, input: &[u8]) -> Option<State> {
    let rows = tables.shift?;
    let step = |offset: u64, &byte: &u8| {
        u64::from_le_bytes(rows[usize::from(byte)]).wrapping_shr(offset as u32)
    };
    let mut offset = state as u64 * 6;
    let (blocks, tail) = input.as_chunks::<32>();
    for block in blocks {
        offset = block.iter().fold(offset, step);
        if offset & 63 < tables.terminal as u64 * 6 {
            break;
        }
    }
    Some((tail.iter().fold(offset, step) & 63) as State / 6)
}
