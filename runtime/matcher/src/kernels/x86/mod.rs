//! The instruction sets of x86-64, and which kernel each has for which tables.

#![allow(unsafe_code)]

mod approximate_skip;
mod avx2;
mod entries;
mod rows;
mod ssse3;
mod vbmi;

use self::avx2::Avx2;
use self::ssse3::Ssse3;
use self::vbmi::Vbmi;
use super::scan::Filter;
use super::vector::{short, shuffle, skip};
use super::{Cpu, Level, WithFinder};
use crate::tables::{State, Tables};

/// The best level that the CPU has. Without `std`, it is the best that the build assumes.
#[inline]
pub(super) fn detect() -> Level {
    #[cfg(feature = "std")]
    macro_rules! has {
        ($($feature:tt),*) => { $(std::arch::is_x86_feature_detected!($feature))&&* };
    }
    #[cfg(not(feature = "std"))]
    macro_rules! has {
        ($($feature:tt),*) => { cfg!(all($(target_feature = $feature),*)) };
    }
    let vbmi = has!("avx512f", "avx512bw", "avx512vl", "avx512vbmi", "avx512vbmi2", "bmi2");
    // Every CPU with AVX2 has these too. Without `std`, no kernel asks for them.
    let bits = !cfg!(feature = "std") || has!("bmi1", "bmi2", "lzcnt");
    match (has!("ssse3"), has!("avx2") && bits, vbmi) {
        (false, _, _) => Level::Portable,
        (true, false, _) => Level::Ssse3,
        (true, true, false) => Level::Avx2,
        (true, true, true) => Level::Vbmi,
    }
}

/// The state after at most 64 bytes, if there is a kernel for this CPU and this many states.
#[inline(always)]
pub(super) fn short(cpu: Cpu, tables: &Tables, state: State, input: &[u8]) -> Option<State> {
    let simd = Vbmi::new(cpu).filter(|_| short::has_padding(tables))?;
    match tables.height {
        16 => Some(entries::short::<16>(simd, tables, state, input)),
        32 => Some(entries::short::<32>(simd, tables, state, input)),
        64 => Some(entries::short::<64>(simd, tables, state, input)),
        _ => None,
    }
}

/// Whether at most 64 bytes fit a stencil, if there is a kernel for this CPU.
#[inline(always)]
pub(super) fn fits(
    cpu: Cpu,
    classes: &[u8; 256],
    allowed: &[u8; 64],
    input: &[u8],
) -> Option<bool> {
    Some(match Vbmi::new(cpu) {
        Some(simd) => entries::fits_vbmi(simd, classes, allowed, input),
        None => entries::fits_avx2(Avx2::new(cpu)?, classes, allowed, input),
    })
}

/// Whether [`shuffle()`] has a kernel for this CPU and this many states.
pub(super) fn can_shuffle(cpu: Cpu, tables: &Tables) -> bool {
    matches!(
        (tables.height, cpu.level()),
        (16, Level::Ssse3) | (16 | 32, Level::Avx2) | (16 | 32 | 64, Level::Vbmi)
    )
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
    use shuffle::run;
    Some(match (tables.height, cpu.level()) {
        (16, Level::Vbmi) => run::<_, 16>(Vbmi::new(cpu)?, tables, classes, state, lines),
        (32, Level::Vbmi) => run::<_, 32>(Vbmi::new(cpu)?, tables, classes, state, lines),
        (64, Level::Vbmi) => run::<_, 64>(Vbmi::new(cpu)?, tables, classes, state, lines),
        (16, Level::Avx2) => run::<_, 16>(Avx2::new(cpu)?, tables, classes, state, lines),
        (32, Level::Avx2) => run::<_, 32>(Avx2::new(cpu)?, tables, classes, state, lines),
        (16, Level::Ssse3) => run::<_, 16>(Ssse3::new(cpu)?, tables, classes, state, lines),
        _ => return None,
    })
}

/// The number of leading bytes that `filter` allows to be skipped, if the CPU has vector
/// instructions.
#[inline]
pub(super) fn skip(cpu: Cpu, filter: &Filter, input: &[u8]) -> Option<usize> {
    Some(match cpu.level() {
        Level::Vbmi => skip::run(Vbmi::new(cpu)?, filter, input),
        Level::Avx2 => skip::run(Avx2::new(cpu)?, filter, input),
        _ => skip::run(Ssse3::new(cpu)?, filter, input),
    })
}

/// Runs `code` with this CPU's vector instructions, or returns it unused if there is no kernel for
/// them.
#[inline(always)]
pub(super) fn with_finder<W: WithFinder>(cpu: Cpu, code: W, input: &[u8]) -> Result<W::Output, W> {
    match (Vbmi::new(cpu), Avx2::new(cpu)) {
        (Some(simd), _) => Ok(entries::with_vbmi(simd, code, input)),
        (_, Some(simd)) => Ok(entries::with_avx2(simd, code, input)),
        _ => Err(code),
    }
}
