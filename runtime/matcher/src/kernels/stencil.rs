//! The stencil kernel: short input, for an automaton whose state depends only on the position in
//! the input.
//!
//! In a UUID or an identifier, each byte only has to be in a class that is allowed at its position,
//! so no step depends on another.

use super::{Cpu, simd};
use crate::tables::{DEAD, State, Tables};

/// The state after at most 64 bytes, if there is a stencil and the run is at its start.
#[inline(always)]
pub(super) fn run(cpu: Cpu, tables: &Tables, state: State, input: &[u8]) -> Option<State> {
    let [allowed, after] = tables.stencil.filter(|_| state == tables.start)?;
    let end = *after.get(input.len().checked_sub(1)?)?;
    let fits = simd::fits(cpu, tables.classes, allowed, input)
        .unwrap_or_else(|| fits(tables.classes, allowed, input));
    Some(if fits { end.into() } else { DEAD })
}

fn fits(classes: &[u8; 256], allowed: &[u8; 64], input: &[u8]) -> bool {
    let bit =
        |byte: u8, allowed: u8| u32::from(allowed).wrapping_shr(classes[usize::from(byte)].into());
    let Some(last) = input.len().checked_sub(1) else { return true };
    let mut all = 1;
    for (bytes, allowed) in input[..last].as_chunks::<8>().0.iter().zip(allowed.as_chunks::<8>().0)
    {
        all = (0..8).fold(all, |all, at| all & bit(bytes[at], allowed[at]));
    }
    // Looking at the last byte again does no harm, and spares branches on the length.
    let places = (0..8).map(|at| last.min(last / 8 * 8 + at));
    places.fold(all, |all, place| all & bit(input[place], allowed[place % 64])) != 0
}
