//! The loops that run an automaton, and the choice between them.
//!
//! A plain table is slow because each lookup waits for the one before. Every other kernel is a way
//! to shorten that chain, to run several at once, or to skip input.

mod cpu;
#[cfg(feature = "std")]
mod force;
mod guess;
mod masks;
mod scan;
mod shift;
mod speculate;
mod stencil;
mod table;
mod trie;

#[cfg_attr(all(target_arch = "x86_64", target_feature = "sse2"), path = "x86/mod.rs")]
mod simd;

pub(crate) use self::cpu::Cpu;
#[cfg_attr(not(feature = "std"), allow(unreachable_pub))]
pub use self::cpu::Level;
#[cfg(feature = "std")]
pub use self::force::Kernel;
pub(crate) use self::masks::{Classes, Finder, Masks, WithFinder, with_finder};
pub(crate) use self::scan::self_loop_len;
use crate::tables::{Encoding, State, Tables};

/// The longest input that is not worth setting anything up for.
const SHORT: usize = 64;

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
/// Such a part is often too large for vectors, yet has a stride table so small that it stays in the
/// cache. Then that repays even short input.
#[inline(always)]
pub(crate) fn run_part(tables: &Tables, state: State, input: &[u8]) -> State {
    let strides = tables.height > 64 && tables.stride_len > 1 && tables.stencil.is_none();
    if strides && input.len() <= 4 * SHORT && tables.encoding != Encoding::Trie {
        return table::run_strided(tables, state, input);
    }
    run(tables, state, input)
}

/// Inlined into generated code, where the tables are constants and leave one branch of the choice.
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

fn long(tables: &Tables, state: State, input: &[u8]) -> State {
    let cpu = Cpu::of(tables);
    // Without vectors, a scan is no faster than the shift kernel.
    if tables.filters.is_empty() || cpu.level() == Level::Portable && tables.shift.is_some() {
        return bulk(cpu, tables, state, input);
    }
    scan::run(cpu, tables, state, input)
}

/// The fastest way to read every byte.
fn bulk(cpu: Cpu, tables: &Tables, state: State, input: &[u8]) -> State {
    let (lines, tail) = input.as_chunks();
    if let Some(state) = simd::shuffle(cpu, tables, None, state, lines) {
        return if tail.is_empty() { state } else { short(tables, state, tail) };
    }
    match shift::run(tables, state, input) {
        Some(state) => state,
        None if tables.forgets && tables.stride_len < 4 => speculate::run(tables, state, input),
        None => table::run_strided(tables, state, input),
    }
}
