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
const STEP: usize = 8;

/// An automaton whose edges each read a whole run or literal.
pub(super) struct Code<const CLASSES: usize> {
    /// Whether the language has no word with a byte outside ASCII.
    pub is_ascii: bool,
    /// The state that accepts. State 0 is the start.
    pub accepting: usize,
    /// The fewest and the most bytes in an accepted word.
    pub shortest: usize,
    pub longest: usize,
    /// With AVX-512, with other vectors and with none, the tables are faster on input below this length.
    pub pays_from: [usize; 3],
    pub classes: Classes<CLASSES>,
    pub step_count: usize,
    /// Sorted by the state that they start from.
    pub steps: [Step; MAX_STEPS],
}

/// An edge.
#[derive(Clone, Copy)]
pub(super) struct Step {
    pub from: usize,
    pub to: usize,
    pub reads: Piece,
}

/// What an edge reads.
#[derive(Clone, Copy)]
pub(super) enum Piece {
    Nothing,
    /// From `min` to `max` bytes of the class with this index.
    Run {
        class: usize,
        min: usize,
        max: usize,
    },
    /// A byte for each of `values`, which it equals in the bits of `masks`.
    Literal {
        values: &'static [u8],
        masks: &'static [u8],
    },
}

impl<const CLASSES: usize> Code<CLASSES> {
    /// # Panics
    ///
    /// If `bytes` are not in the format. In generated code, that fails the build.
    pub(super) const fn new(bytes: &'static [u8]) -> Self {
        let (header, rest) = bytes.split_at(HEADER);
        let (classes, rest) = rest.split_at(16 * header[0] as usize);
        let (records, literals) = rest.split_at(STEP * header[1] as usize);
        let records = records.as_chunks::<STEP>().0;

        let mut steps = [Step { from: 0, to: 0, reads: Piece::Nothing }; MAX_STEPS];
        let mut index = 0;
        while index < records.len() {
            let record = &records[index];
            let (first, second) = (number(record, 4), number(record, 6));
            let reads = match record[2] {
                0 => Piece::Nothing,
                1 => Piece::Run { class: record[3] as usize, min: first, max: second },
                2 => {
                    let (values, rest) = literals.split_at(first).1.split_at(second);
                    Piece::Literal { values, masks: rest.split_at(second).0 }
                }
                _ => panic!("these tables are damaged: generate them again"),
            };
            steps[index] = Step { from: record[0] as usize, to: record[1] as usize, reads };
            index += 1;
        }
        Self {
            is_ascii: header[2] != 0,
            accepting: header[3] as usize,
            shortest: number(header, 4),
            longest: number(header, 6),
            pays_from: [number(header, 8), number(header, 10), number(header, 12)],
            classes: Classes::new(classes.as_chunks().0),
            step_count: records.len(),
            steps,
        }
    }

    /// Whether it is faster than the tables on `len` bytes.
    #[cfg_attr(any(debug_assertions, not(target_pointer_width = "64")), expect(dead_code))]
    #[inline(always)]
    pub(super) fn pays(&self, level: Level, len: usize) -> bool {
        let [widest, vectors, portable] = self.pays_from;
        match level {
            Level::Vbmi => len >= widest,
            Level::Portable | Level::Ssse3 => len >= portable,
            _ => len >= vectors,
        }
    }
}

const fn number(bytes: &[u8], at: usize) -> usize {
    u16::from_le_bytes([bytes[at], bytes[at + 1]]) as usize
}
