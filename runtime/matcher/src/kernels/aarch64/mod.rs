//! The instruction set of AArch64, and which kernel it has for which tables.

#![allow(unsafe_code)]

mod neon;

use self::neon::Neon;
use super::scan::Filter;
use super::vector::{Compose, short, shuffle, skip};
use super::{Cpu, Level, WithFinder};
use crate::tables::{State, Tables};

/// This module is built only where the target has NEON.
#[inline]
pub(super) fn detect() -> Level {
    Level::Neon
}

/// The state after at most 64 bytes, if there is a kernel for this many states.
///
/// The shift kernel takes half the instructions. Above 32 states, each byte would take four lookups
/// in four registers.
#[inline(always)]
pub(super) fn short(cpu: Cpu, tables: &Tables, state: State, input: &[u8]) -> Option<State> {
    #[inline(never)]
    fn run<const HEIGHT: usize>(simd: Neon, tables: &Tables, state: State, input: &[u8]) -> State
    where
        Neon: Compose<HEIGHT>,
    {
        short::run::<_, HEIGHT>(simd, tables, state, input)
    }
    let simd = Neon::new(cpu).filter(|_| short::has_padding(tables) && tables.shift.is_none())?;
    match tables.height {
        16 => Some(run::<16>(simd, tables, state, input)),
        32 => Some(run::<32>(simd, tables, state, input)),
        _ => None,
    }
}

/// Whether at most 64 bytes fit a stencil.
#[inline]
pub(super) fn fits(
    cpu: Cpu,
    classes: &[u8; 256],
    allowed: &[u8; 64],
    input: &[u8],
) -> Option<bool> {
    Some(short::fits(Neon::new(cpu)?, classes, allowed, input))
}

/// Whether [`shuffle()`] has a kernel for these tables. A column of 64 states fills four registers,
/// so it is only worth using if each column reads several bytes.
pub(super) fn can_shuffle(cpu: Cpu, tables: &Tables) -> bool {
    Neon::new(cpu).is_some()
        && matches!((tables.height, tables.stride_len), (16 | 32, _) | (64, 2..))
}

/// The state after `lines`, if there is a kernel. `classes`, if given, replaces the tables' own
/// byte classes.
pub(super) fn shuffle(
    cpu: Cpu,
    tables: &Tables,
    classes: Option<&[u8; 256]>,
    state: State,
    lines: &[[u8; 64]],
) -> Option<State> {
    let simd = Neon::new(cpu).filter(|_| can_shuffle(cpu, tables))?;
    Some(match tables.height {
        16 => shuffle::run::<_, 16>(simd, tables, classes, state, lines),
        32 => shuffle::run::<_, 32>(simd, tables, classes, state, lines),
        _ => shuffle::run::<_, 64>(simd, tables, classes, state, lines),
    })
}

/// The number of leading bytes that `filter` allows to be skipped.
#[inline]
pub(super) fn skip(cpu: Cpu, filter: &Filter, input: &[u8]) -> Option<usize> {
    Some(skip::run(Neon::new(cpu)?, filter, input))
}

/// Runs `code` with vector instructions, or returns it unused if they are not available.
#[inline(always)]
pub(super) fn with_finder<W: WithFinder>(cpu: Cpu, code: W, input: &[u8]) -> Result<W::Output, W> {
    // One copy serves all of an item's functions.
    #[inline(never)]
    fn run<W: WithFinder>(simd: Neon, code: W, input: &[u8]) -> W::Output {
        code.run(simd, input)
    }
    match Neon::new(cpu) {
        Some(simd) => Ok(run(simd, code, input)),
        None => Err(code),
    }
}
