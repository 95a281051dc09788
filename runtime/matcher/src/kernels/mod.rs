//! The loops that run an automaton, and the choice between them.
//!
//! A plain table is slow because each lookup waits for the one before. Every other kernel is a way
//! to shorten that chain, to run several at once, or to skip input.

mod cpu;
#[cfg(feature = "std")]
mod force;
mod guess;
mod masks;
mod needles;
mod scan;
mod shift;
mod speculate;
mod stencil;
mod table;
mod trie;

#[cfg_attr(all(target_arch = "x86_64", target_feature = "sse2"), path = "x86/mod.rs")]
#[cfg_attr(
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
    path = "aarch64/mod.rs"
)]
mod simd;
#[cfg(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
))]
mod vector;

pub(crate) use self::cpu::Cpu;
#[cfg_attr(not(feature = "std"), allow(unreachable_pub))]
pub use self::cpu::Level;
#[cfg(feature = "std")]
pub use self::force::Kernel;
pub(crate) use self::masks::{Classes, Finder, Masks, WithFinder, with_finder};
pub(crate) use self::scan::self_loop_len;
pub(crate) use self::table::Columns;
use crate::tables::{Encoding, State, Tables};

/// Input up to this length is too short for any kernel's set-up to be worthwhile.
const SHORT: usize = 64;

/// The shortest input on which a scan is tried. On shorter input, a scan that skips nothing would
/// cost too much.
const MIN_SCAN: usize = 2 * SHORT;

/// The state after `input`, which is whole characters if the automaton has a trie.
#[inline(always)]
pub(crate) fn run(tables: &Tables, state: State, input: &[u8]) -> State {
    let trie = tables.encoding == Encoding::Trie;
    if input.len() <= SHORT && (!trie || input.is_ascii()) {
        short(tables, state, input)
    } else if trie {
        trie::run(tables, state, input)
    } else {
        long(tables, state, input)
    }
}

/// Like [`run`], for one part of a split rule.
///
/// Such a part often has too many states for the vector kernels, but has a stride table that is
/// small enough to stay in the cache. The stride table is then faster even on short input.
#[inline(always)]
pub(crate) fn run_part(tables: &Tables, state: State, input: &[u8]) -> State {
    let strides = tables.height > 64 && tables.stride_len > 1 && tables.stencil.is_none();
    if strides && input.len() <= 4 * SHORT && tables.encoding != Encoding::Trie {
        return table::run_strided(tables, state, input);
    }
    run(tables, state, input)
}

/// Runs short input. This is inlined into generated code, where the tables are constants, so only
/// one branch remains.
#[inline(always)]
fn short(tables: &Tables, state: State, input: &[u8]) -> State {
    let cpu = Cpu::of(tables);
    if let Some(state) = stencil::run(cpu, tables, state, input) {
        state
    } else if let Some(state) = simd::short(cpu, tables, state, input) {
        state
    } else if let Some(state) = shift::run(tables, state, input) {
        state
    } else {
        table::run(tables, state, input)
    }
}

/// The shortest input on which [`run`] is much faster than the plain table, or `None` if it never
/// is.
pub(crate) fn min_fast_len(tables: &Tables) -> Option<usize> {
    let cpu = Cpu::of(tables);
    if tables.shift.is_some() || cpu.level() == Level::Vbmi && tables.height <= 64 {
        Some(SHORT)
    } else if simd::can_shuffle(cpu, tables) {
        Some(4 * SHORT)
    } else {
        (tables.stride_len > 1 || tables.runs_converge).then_some(16 * SHORT)
    }
}

#[inline]
fn long(tables: &Tables, state: State, input: &[u8]) -> State {
    let cpu = Cpu::of(tables);
    if tables.filters.is_empty() || input.len() < MIN_SCAN {
        bulk(cpu, tables, state, input)
    } else if scan::is_coarse(cpu, tables) {
        scan::run_coarsely(cpu, tables, state, input)
    } else {
        scan::run(cpu, tables, state, input)
    }
}

/// The fastest way to read every byte.
fn bulk(cpu: Cpu, tables: &Tables, state: State, input: &[u8]) -> State {
    // The shortest input on which the shuffle kernel makes up for its set-up.
    let least = match (cpu.level() == Level::Vbmi, tables.shift.is_some()) {
        (true, false) => SHORT,
        (true, true) | (false, false) => 3 * SHORT,
        (false, true) => 8 * SHORT,
    };
    let (lines, tail) = input.as_chunks();
    if input.len() >= least
        && let Some(state) = simd::shuffle(cpu, tables, None, state, lines)
    {
        return if tail.is_empty() { state } else { short(tables, state, tail) };
    }
    match shift::run(tables, state, input) {
        Some(state) => state,
        None if tables.runs_converge
            && tables.stride_len < 4
            && input.len() >= speculate::MIN_INPUT =>
        {
            speculate::run(tables, state, input)
        }
        None => table::run_strided(tables, state, input),
    }
}
