//! Runs one kernel in place of the usual choice, for tests and benchmarks.

use super::{Cpu, Level, SHORT, scan, shift, simd, speculate, stencil, table, trie};
use crate::tables::{Encoding, Tables};

/// An algorithm for running an automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kernel {
    /// One table lookup for each byte.
    Table,
    /// One table lookup for every two or four bytes.
    Stride,
    /// One bit shift for each byte.
    Shift,
    /// Runs several slices of the input at once, starting from guessed states.
    Speculate,
    /// Composes the columns of the transition table with vector shuffles.
    Shuffle,
    /// Like `Shuffle`, but for short input, and without a branch on its length.
    Short,
    /// Checks each byte of a short input against the classes that are allowed at its position.
    Stencil,
    /// Skips the input on which a state only loops back to itself.
    Scan,
    /// One trie lookup for each decoded character.
    Trie,
}

impl Kernel {
    /// Every kernel.
    pub const ALL: [Self; 9] = [
        Self::Table,
        Self::Stride,
        Self::Shift,
        Self::Speculate,
        Self::Shuffle,
        Self::Short,
        Self::Stencil,
        Self::Scan,
        Self::Trie,
    ];

    /// Returns whether `input` matches, or `None` if this kernel does not support these tables,
    /// this input or this CPU.
    ///
    /// For an automaton of characters, `input` must be valid UTF-8.
    #[must_use]
    pub fn is_match(self, tables: &Tables, input: &[u8]) -> Option<bool> {
        let (cpu, start) = (Cpu::of(tables), tables.start);
        let has_trie = tables.encoding == Encoding::Trie;
        let state = match self {
            Self::Trie if has_trie => trie::run(tables, start, input),
            _ if has_trie && !input.is_ascii() => return None,
            Self::Table => table::run(tables, start, input),
            Self::Stride if tables.stride_len > 1 => table::run_strided(tables, start, input),
            Self::Shift => shift::run(tables, start, input)?,
            Self::Speculate => speculate::run(tables, start, input),
            Self::Shuffle => {
                let (lines, tail) = input.as_chunks();
                table::run(tables, simd::shuffle(cpu, tables, None, start, lines)?, tail)
            }
            Self::Short if input.len() <= SHORT => simd::short(cpu, tables, start, input)?,
            Self::Stencil => stencil::run(cpu, tables, start, input)?,
            Self::Scan if !tables.filters.is_empty() => scan::run(cpu, tables, start, input),
            Self::Trie | Self::Stride | Self::Short | Self::Scan => return None,
        };
        Some(tables.accepts(state))
    }
}

impl Level {
    /// Returns the levels that this CPU supports, lowest first.
    pub fn available() -> impl Iterator<Item = Self> {
        let all: &[_] = match simd::detect() {
            Self::Neon => &[Self::Portable, Self::Neon],
            _ => &[Self::Portable, Self::Ssse3, Self::Avx2, Self::Vbmi],
        };
        all.iter().copied().filter(|&level| level <= simd::detect())
    }

    /// Restricts every matcher in the process to the instructions of `ceiling`. `None` removes the
    /// restriction.
    pub fn limit_process(ceiling: Option<Self>) {
        super::cpu::remember(ceiling);
    }
}

impl Tables {
    /// Returns the number of states, including the dead state.
    #[must_use]
    pub const fn state_count(&self) -> usize {
        self.states
    }

    /// Returns the same tables, restricted to kernels that use no instructions above `ceiling`.
    #[must_use]
    pub const fn limited_to(self, ceiling: Level) -> Self {
        Self { ceiling, ..self }
    }
}
