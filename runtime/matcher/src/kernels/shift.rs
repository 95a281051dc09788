//! The shift kernel, which runs up to ten states at one CPU cycle for each byte.
//!
//! A byte's row is a `u64` that holds every state's successor, in six bits each. A state is
//! represented by the offset of its own bits. Loading the row does not depend on the state, so the
//! only dependency between steps is a shift.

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
