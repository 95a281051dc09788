//! The format of the tables. Users commit these bytes, so no part of it ever changes its meaning.
//!
//! The header is 32 little-endian `u32`s: from the first on, the numbers of [`Layout`], and from the
//! seventeenth on, the lengths of its sections, all in the order of its fields. The sections follow,
//! each padded to 64 bytes. The words to spare are zero, which leaves room for a new kernel's table.
//! Any other change needs a `v2`.

/// A state's number in the tables. They come in this order: dead, all-accepting, accepting, the
/// rest, and those inside a character.
pub(super) type TableState = usize;

/// The state from which nothing is accepted.
pub(super) const DEAD: TableState = 0;

/// The most states whose column fits in a vector.
pub(super) const VECTOR: usize = 64;

const LINE: usize = 64;
const HEADER: usize = 2 * LINE;

/// What an automaton's symbols are, and how they reach its table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Encoding {
    /// Bytes.
    Bytes,
    /// Characters, all of them ASCII. Other bytes lead to the dead state, and nothing is validated.
    Ascii,
    /// Characters, read byte by byte. The runtime validates UTF-8, so the table need not. It moves
    /// to the target at the first byte of a character that determines the target, and stays there
    /// for the remaining bytes.
    Utf8,
    /// Characters, whose classes are in the trie, unless they are ASCII.
    Trie,
}

/// The tables, taken apart.
#[derive(Clone, Copy)]
pub(super) struct Layout<'a> {
    pub encoding: Encoding,
    pub states: usize,
    pub start: TableState,
    /// The states below this are never left.
    pub terminal: TableState,
    /// The states from 1 to this accept.
    pub accepting: TableState,
    /// The states from this on lie inside a character.
    pub partial: TableState,
    /// Whether runs that start in different states tend to reach the same state, which makes
    /// speculation worthwhile.
    pub runs_converge: bool,
    /// The bytes that one column of `stride` reads.
    pub stride_len: usize,
    /// The classes that `stride` has. Any other leads to the dead state.
    pub stride_radix: usize,
    /// Each byte's class.
    pub classes: &'a [u8],
    /// For each class, a column of each state's successor. With up to [`VECTOR`] states there is a
    /// final identity column, which leaves each state unchanged.
    pub next: &'a [u8],
    /// See [`stencil`](super::stencil). This and all that follow may be empty.
    pub stencil: &'a [u8],
    /// See [`shift`](super::shift).
    pub shift: &'a [u8],
    /// See [`stride`](super::stride).
    pub stride: &'a [u8],
    /// See [`scan`](super::scan).
    pub scans: &'a [u8],
    /// See [`trie`](super::trie).
    pub trie_index: &'a [u8],
    pub trie_leaves: &'a [u8],
}

impl<'a> Layout<'a> {
    pub(super) fn read(bytes: &'a [u8]) -> Self {
        let word = |index| entry(bytes, 4, index);
        let mut at = HEADER;
        let [classes, next, stencil, shift, stride, scans, trie_index, trie_leaves] =
            std::array::from_fn(|index| {
                let section = &bytes[at..at + word(16 + index)];
                at += section.len().next_multiple_of(LINE);
                section
            });
        Self {
            encoding: [Encoding::Bytes, Encoding::Ascii, Encoding::Utf8, Encoding::Trie][word(0)],
            states: word(1),
            start: word(2),
            terminal: word(3),
            accepting: word(4),
            partial: word(5),
            runs_converge: word(6) != 0,
            stride_len: word(7),
            stride_radix: word(8),
            classes,
            next,
            stencil,
            shift,
            stride,
            scans,
            trie_index,
            trie_leaves,
        }
    }

    pub(super) fn write(&self) -> Vec<u8> {
        let numbers = [
            self.encoding as usize,
            self.states,
            self.start,
            self.terminal,
            self.accepting,
            self.partial,
            self.runs_converge.into(),
            self.stride_len,
            self.stride_radix,
        ];
        let Self { classes, next, stencil, shift, stride, scans, trie_index, trie_leaves, .. } =
            *self;
        let sections = [classes, next, stencil, shift, stride, scans, trie_index, trie_leaves];
        let mut bytes = vec![0; HEADER];
        for (index, word) in (0..).zip(numbers).chain((16..).zip(sections.map(<[u8]>::len))) {
            set_entry(&mut bytes, 4, index, word);
        }
        for section in sections {
            bytes.extend_from_slice(section);
            bytes.resize(bytes.len().next_multiple_of(LINE), 0);
        }
        bytes
    }

    pub(super) fn height(&self) -> usize {
        height(self.states)
    }

    pub(super) fn class_count(&self) -> usize {
        let columns = self.next.len() / (self.height() * entry_size(self.states));
        columns - usize::from(self.states <= VECTOR)
    }

    pub(super) fn reads_utf8(&self) -> bool {
        self.encoding == Encoding::Utf8
    }

    pub(super) fn accepts(&self, state: TableState) -> bool {
        state != DEAD && state <= self.accepting
    }

    pub(super) fn step_class(&self, state: TableState, class: usize) -> TableState {
        entry(self.next, entry_size(self.states), class * self.height() + state)
    }

    pub(super) fn step(&self, state: TableState, byte: u8) -> TableState {
        self.step_class(state, self.classes[byte as usize] as usize)
    }
}

/// The entries in a column: the states, padded to a vector's size if they fit in one.
pub(super) fn height(states: usize) -> usize {
    match states {
        ..=16 => 16,
        17..=32 => 32,
        33..=VECTOR => VECTOR,
        _ => states,
    }
}

/// The bytes in an entry of a column.
pub(super) fn entry_size(states: usize) -> usize {
    match states {
        ..=0x100 => 1,
        0x101..=0x1_0000 => 2,
        _ => 4,
    }
}

/// One of the little-endian numbers of `size` bytes that `table` is made of.
pub(super) fn entry(table: &[u8], size: usize, index: usize) -> usize {
    // Plain loops and casts, because this runs unoptimised on every entry of every table.
    let (mut value, mut byte) = (0, size);
    while byte > 0 {
        byte -= 1;
        value = value << 8 | table[index * size + byte] as usize;
    }
    value
}

pub(super) fn set_entry(table: &mut [u8], size: usize, index: usize, value: usize) {
    let mut byte = 0;
    while byte < size {
        table[index * size + byte] = (value >> (8 * byte)) as u8;
        byte += 1;
    }
}
