//! A program, read from the bytes that the compiler emitted.
//!
//! The format is described where it is written, in `arden_automata`'s `matcher::program`. Users commit
//! these bytes, so every later runtime must read them.

use crate::kernels::{Classes, Level};

/// The most steps in a program.
pub(super) const MAX_STEPS: usize = 64;

/// A count that stands for "no bound".
pub(super) const MANY: usize = u16::MAX as usize;

const HEADER: usize = 16;

/// An automaton whose edges each read a whole run or literal.
pub(super) struct Bytecode<const CLASSES: usize> {
    /// Whether the language has no word with a byte outside ASCII.
    pub is_ascii: bool,
    /// The state that accepts. State 0 is the start.
    pub accepting: usize,
    /// The fewest and the most bytes in an accepted word.
    pub shortest: usize,
    pub longest: usize,
    /// The input length from which the program is faster than the tables: with AVX-512, with other
    /// vector instructions, with none, and for the longest prefix. It affects only speed.
    pub faster_from: [usize; 4],
    pub classes: Classes<CLASSES>,
    /// Sorted by the state that they start from.
    steps: &'static [[u8; 8]],
    pub literals: &'static [u8],
}

/// An edge. It is one number, so that the optimiser sees at once which code it needs.
#[derive(Clone, Copy)]
pub(super) struct Step(u64);

impl Step {
    /// The kind that reads from `min` to `max` bytes of a class.
    pub(super) const RUN: usize = 1;
    /// The kind that reads `len` bytes. Their values are at an offset among the literals, and their
    /// masks follow.
    pub(super) const LITERAL: usize = 2;
    /// The kind that reads `(class | separator first)*`, where `first` lies within `class`.
    pub(super) const WORDS: usize = 3;

    /// The step's source state, target state, kind and class.
    #[inline(always)]
    pub(super) const fn head(self) -> (usize, usize, usize, usize) {
        let bits = self.0 as usize;
        (bits & 0xFF, bits >> 8 & 0xFF, bits >> 16 & 0xFF, bits >> 24 & 0xFF)
    }

    /// The step's two operands, whose meaning depends on its kind.
    #[inline(always)]
    pub(super) const fn numbers(self) -> (usize, usize) {
        ((self.0 >> 32 & 0xFFFF) as usize, (self.0 >> 48) as usize)
    }
}

impl<const CLASSES: usize> Bytecode<CLASSES> {
    /// # Panics
    ///
    /// If `bytes` are too few for what their header says. In generated code, that fails the build.
    pub(super) const fn new(bytes: &'static [u8]) -> Self {
        let (header, rest) = bytes.split_at(HEADER);
        let (classes, rest) = rest.split_at(16 * header[0] as usize);
        let (steps, literals) = rest.split_at(8 * header[1] as usize);
        Self {
            is_ascii: header[2] != 0,
            accepting: header[3] as usize,
            shortest: number(header, 4),
            longest: number(header, 6),
            faster_from: [
                number(header, 8),
                number(header, 10),
                number(header, 12),
                number(header, 14),
            ],
            classes: Classes::new(classes.as_chunks().0),
            steps: steps.as_chunks().0,
            literals,
        }
    }

    pub(super) const fn step_count(&self) -> usize {
        self.steps.len()
    }

    /// The step at `index`. Past the last there are steps that do nothing.
    pub(super) const fn step(&self, index: usize) -> Step {
        Step(if index < self.steps.len() { u64::from_le_bytes(self.steps[index]) } else { 0 })
    }

    /// Whether the program is faster than the tables on `len` bytes.
    #[cfg_attr(
        any(debug_assertions, not(target_pointer_width = "64")),
        expect(dead_code, reason = "debug and 32-bit builds match with the tables")
    )]
    #[inline(always)]
    pub(super) fn is_faster(&self, level: Level, len: usize, for_prefix: bool) -> bool {
        let [widest, vectors, portable, prefix] = self.faster_from;
        match level {
            Level::Portable | Level::Ssse3 => len >= portable,
            _ if for_prefix => len >= prefix,
            Level::Vbmi => len >= widest,
            _ => len >= vectors,
        }
    }
}

const fn number(bytes: &[u8], at: usize) -> usize {
    u16::from_le_bytes([bytes[at], bytes[at + 1]]) as usize
}
