//! The tables of one automaton, read from the bytes that the compiler emitted.
//!
//! The format is described where it is written, in `arden_automata`'s `matcher::layout`. Users
//! commit these bytes, so every later runtime must read them.

use core::fmt;

use crate::kernels::Level;

/// A state's number. They come in this order: dead, all-accepting, accepting, the rest.
pub(crate) type State = usize;

/// The state from which nothing is accepted.
pub(crate) const DEAD: State = 0;

/// What each section's size is rounded up to: a cache line.
const LINE: usize = 64;

const HEADER: usize = 2 * LINE;

/// A byte array that is aligned to a cache line, so that loading a column into a vector never
/// crosses two cache lines.
#[derive(Debug)]
#[repr(C, align(64))]
pub struct Aligned<const N: usize>(pub [u8; N]);

/// What an automaton's symbols are, and how they reach its table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Encoding {
    /// Bytes.
    Bytes,
    /// Characters, all of them ASCII: other bytes lead to the dead state, so none need validating.
    Ascii,
    /// Characters, read byte by byte. The table assumes that the input is valid UTF-8.
    Utf8,
    /// Characters, decoded and looked up in a trie.
    Trie,
}

/// The transition tables of an automaton, ready to run.
///
/// Only their sizes are validated, because rustc would have to interpret any further check at
/// compile time. Malformed tables give wrong answers or a panic, but never undefined behaviour.
#[derive(Clone, Copy)]
pub struct Tables {
    pub(crate) encoding: Encoding,
    pub(crate) states: usize,
    pub(crate) start: State,
    /// The states below this are never left.
    pub(crate) terminal: State,
    /// The states from 1 to this accept.
    pub(crate) accepting: State,
    /// The states from this on lie inside a character.
    pub(crate) partial: State,
    /// Whether runs that start in different states tend to reach the same state, which makes
    /// speculation worthwhile.
    pub(crate) runs_converge: bool,
    /// The bytes that a column of `stride` reads.
    pub(crate) stride_len: usize,
    /// The classes that `stride` has. Any other leads to the dead state.
    pub(crate) stride_radix: usize,
    /// The entries in a column: the states, and padding.
    pub(crate) height: usize,
    /// Each byte's class.
    pub(crate) classes: &'static [u8; 256],
    /// For each class, a column that holds each state's successor. With up to 64 states there is a
    /// final identity column, which leaves each state unchanged.
    pub(crate) next: &'static [u8],
    /// For each place in short input, a bit for each class allowed there, and the state after it.
    pub(crate) stencil: Option<&'static [[u8; 64]; 2]>,
    pub(crate) shift: Option<&'static [[u8; 8]; 256]>,
    /// A column for each sequence of `stride_len` classes, read as a numeral, lowest digit first.
    pub(crate) stride: &'static [u8],
    /// For each state, the index of its filter. One that is out of range means none.
    pub(crate) filter_of: &'static [u8],
    pub(crate) filters: &'static [[u8; 37]],
    pub(crate) trie_index: &'static [[u8; 2]],
    pub(crate) trie_leaves: &'static [[u8; 64]],
    /// The best instructions that kernels may use, where the CPU has them.
    pub(crate) ceiling: Level,
}

impl Tables {
    /// Reads the tables from the bytes that the compiler emitted.
    ///
    /// # Panics
    ///
    /// Panics if `bytes` are not in the table format. In generated code, the panic is a compile
    /// error.
    #[must_use]
    pub const fn new(bytes: &'static [u8]) -> Self {
        let (header, mut rest) = bytes.split_at(HEADER);
        let mut sections: [&[u8]; 8] = [&[]; 8];
        let mut index = 0;
        while index < sections.len() {
            let len = word(header, 16 + index);
            sections[index] = rest.split_at(len).0;
            rest = rest.split_at(len.next_multiple_of(LINE)).1;
            index += 1;
        }
        let [classes, next, stencil, shift, stride, scans, trie_index, trie_leaves] = sections;
        let states = word(header, 1);
        let (filter_of, filters) = scans.split_at(if scans.is_empty() { 0 } else { states });
        Self {
            encoding: match word(header, 0) {
                0 => Encoding::Bytes,
                1 => Encoding::Ascii,
                2 => Encoding::Utf8,
                3 => Encoding::Trie,
                _ => panic!("these tables are damaged: generate them again"),
            },
            states,
            start: word(header, 2),
            terminal: word(header, 3),
            accepting: word(header, 4),
            partial: word(header, 5),
            runs_converge: word(header, 6) != 0,
            stride_len: word(header, 7),
            stride_radix: word(header, 8),
            height: match states {
                ..=16 => 16,
                17..=64 => states.next_power_of_two(),
                _ => states,
            },
            classes: classes.first_chunk().expect("these tables are damaged: generate them again"),
            next,
            stencil: stencil.as_chunks().0.first_chunk(),
            shift: shift.as_chunks().0.first_chunk(),
            stride,
            filter_of,
            filters: filters.as_chunks().0,
            trie_index: trie_index.as_chunks().0,
            trie_leaves: trie_leaves.as_chunks().0,
            ceiling: Level::Vbmi,
        }
    }

    #[inline]
    pub(crate) const fn accepts(&self, state: State) -> bool {
        state.wrapping_sub(1) < self.accepting
    }

    #[inline]
    pub(crate) const fn is_terminal(&self, state: State) -> bool {
        state < self.terminal
    }

    /// Whether the input must be validated before these tables read it.
    #[inline]
    pub(crate) const fn trusts_utf8(&self) -> bool {
        matches!(self.encoding, Encoding::Utf8 | Encoding::Trie)
    }

    /// The bytes in an entry of a column.
    #[inline]
    pub(crate) const fn entry_size(&self) -> usize {
        match self.states as u64 {
            ..=0x100 => 1,
            0x101..=0x1_0000 => 2,
            _ => 4,
        }
    }

    /// The state after a symbol of `class`.
    #[inline]
    pub(crate) const fn step(&self, state: State, class: u8) -> State {
        let at = class as usize * self.height + state;
        match self.entry_size() {
            1 => self.next[at] as State,
            2 => u16::from_le_bytes(self.next.as_chunks().0[at]) as State,
            _ => word(self.next, at),
        }
    }

    /// The state after the whole symbol at `at`, and its length if that state is alive.
    #[inline(always)]
    pub(crate) fn step_symbol(&self, state: State, input: &[u8], at: usize) -> (State, usize) {
        if self.encoding == Encoding::Utf8 && !input[at].is_ascii() {
            let bytes = &input[at..][..input[at].leading_ones() as usize];
            let step = |state, &byte: &u8| self.step(state, self.classes[usize::from(byte)]);
            return (bytes.iter().fold(state, step), bytes.len());
        }
        let (class, len) = self.classify(input, at);
        (self.step(state, class), len)
    }

    /// The class and the length of the symbol at `at`: a character with a trie, and else a byte.
    #[inline(always)]
    pub(crate) const fn classify(&self, input: &[u8], at: usize) -> (u8, usize) {
        let first = input[at];
        if !matches!(self.encoding, Encoding::Trie) || first.is_ascii() {
            return (self.classes[first as usize], 1);
        }
        let (lead, second) = (first as usize, input[at + 1] as usize & 63);
        let (code, len) = match first {
            ..0xE0 => ((lead & 31) << 6 | second, 2),
            0xE0..0xF0 => ((lead & 15) << 12 | second << 6 | input[at + 2] as usize & 63, 3),
            _ => {
                let low = (input[at + 2] as usize & 63) << 6 | input[at + 3] as usize & 63;
                ((lead & 7) << 18 | second << 12 | low, 4)
            }
        };
        (self.leaf(code)[code & 63], len)
    }

    /// The classes of the 64 code points around `code`.
    #[inline]
    pub(crate) const fn leaf(&self, code: usize) -> &'static [u8; 64] {
        let page = u16::from_le_bytes(self.trie_index[code >> 12]) as usize;
        &self.trie_leaves[u16::from_le_bytes(self.trie_index[page + (code >> 6 & 63)]) as usize]
    }
}

impl fmt::Debug for Tables {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tables").field("states", &self.states).finish_non_exhaustive()
    }
}

#[inline]
const fn word(bytes: &[u8], index: usize) -> usize {
    u32::from_le_bytes(bytes.as_chunks().0[index]) as usize
}

/// Creates tables from bytes that were built at run time. Their memory is never freed.
#[cfg(feature = "std")]
#[must_use]
pub fn leak(bytes: &[u8]) -> &'static Tables {
    let buffer = std::vec![0; bytes.len() + LINE].leak();
    let padding = buffer.as_ptr().addr().wrapping_neg() % LINE;
    let aligned = &mut buffer[padding..][..bytes.len()];
    aligned.copy_from_slice(bytes);
    std::boxed::Box::leak(Tables::new(aligned).into())
}
