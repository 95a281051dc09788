//! Which instructions may be used.

use super::simd;
use crate::tables::Tables;

/// An instruction set. Each includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(not(feature = "std"), allow(dead_code, unreachable_pub))]
pub enum Level {
    /// No vectors.
    Portable,
    /// SSSE3.
    Ssse3,
    /// AVX2.
    Avx2,
    /// AVX-512 F, BW, VL, VBMI and VBMI2, and BMI2.
    Vbmi,
}

/// Proof that the running CPU has the instructions of a level. The vector kernels rely on it.
#[derive(Clone, Copy)]
pub(super) struct Cpu(Level);

impl Cpu {
    #[inline]
    pub(super) fn of(tables: &Tables) -> Self {
        Self(simd::detect().min(tables.ceiling))
    }

    #[inline]
    pub(super) fn level(self) -> Level {
        self.0
    }
}
