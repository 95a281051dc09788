//! Which instructions may be used.

#[cfg(feature = "std")]
use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

use super::simd;
use crate::tables::Tables;

/// A SIMD instruction set. Each level includes the earlier levels of the same architecture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(
    not(feature = "std"),
    allow(dead_code, unreachable_pub, reason = "only `std` exports it, or detects other levels")
)]
pub enum Level {
    /// No vector instructions.
    Portable,
    /// NEON, on AArch64.
    Neon,
    /// SSSE3.
    Ssse3,
    /// AVX2.
    Avx2,
    /// AVX-512 F, BW, VL, VBMI and VBMI2, and BMI2.
    Vbmi,
}

/// Proof that the running CPU has the instructions of a level. The vector kernels rely on it.
#[derive(Clone, Copy)]
pub(crate) struct Cpu(Level);

impl Cpu {
    /// The best level that the CPU has. Without `std`, it is the best that the build assumes.
    #[inline]
    pub(crate) fn best() -> Self {
        #[cfg(feature = "std")]
        return Self(match KNOWN.load(Relaxed) {
            0 => Level::Portable,
            1 => Level::Neon,
            2 => Level::Ssse3,
            3 => Level::Avx2,
            4 => Level::Vbmi,
            _ => remember(None),
        });
        #[cfg(not(feature = "std"))]
        Self(simd::detect())
    }

    #[inline]
    pub(crate) fn of(tables: &Tables) -> Self {
        Self::at_most(tables.ceiling)
    }

    #[inline]
    pub(crate) fn at_most(ceiling: Level) -> Self {
        Self(Self::best().0.min(ceiling))
    }

    #[inline]
    pub(crate) fn level(self) -> Level {
        self.0
    }
}

/// The cached level. Reading it takes one load, whereas `std`'s feature detection takes one load
/// for each feature.
#[cfg(feature = "std")]
static KNOWN: AtomicU8 = AtomicU8::new(u8::MAX);

/// Asks the CPU for its level, and keeps that or `ceiling` for all later calls.
#[cfg(feature = "std")]
#[cold]
pub(super) fn remember(ceiling: Option<Level>) -> Level {
    let detected = simd::detect();
    let level = ceiling.map_or(detected, |ceiling| detected.min(ceiling));
    KNOWN.store(level as u8, Relaxed);
    level
}
