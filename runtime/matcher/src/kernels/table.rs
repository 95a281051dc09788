//! The plain table kernels: one lookup for each byte, or for several bytes, in a table of any size.

use core::array;

use crate::tables::{DEAD, State, Tables};

/// A table whose entries are `SIZE` bytes each, column by column.
#[derive(Clone, Copy)]
pub(crate) struct Columns<const SIZE: usize> {
    entries: &'static [[u8; SIZE]],
    height: usize,
}

impl<const SIZE: usize> Columns<SIZE> {
    #[inline]
    pub(crate) fn new(tables: &Tables, bytes: &'static [u8]) -> Self {
        Self { entries: bytes.as_chunks().0, height: tables.height }
    }

    /// The column is found first, so that only a load has to wait for the state.
    #[inline(always)]
    pub(crate) fn step(self, state: State, column: usize) -> State {
        Self::state(&self.entries[column * self.height..][state])
    }

    /// Like [`step`](Self::step), with fewer instructions but a longer latency. That suits several
    /// runs that are interleaved.
    #[inline(always)]
    pub(super) fn step_overlapped(self, state: State, column: usize) -> State {
        self.entry(column * self.height + state)
    }

    #[inline(always)]
    pub(crate) fn entry(self, index: usize) -> State {
        Self::state(&self.entries[index])
    }

    #[inline(always)]
    fn state(entry: &[u8; SIZE]) -> State {
        let mut word = [0; 4];
        word[..SIZE].copy_from_slice(entry);
        u32::from_le_bytes(word) as State
    }
}

#[inline]
pub(super) fn run(tables: &Tables, state: State, input: &[u8]) -> State {
    match tables.entry_size() {
        1 => single::<1>(tables, state, input),
        2 => single::<2>(tables, state, input),
        _ => single::<4>(tables, state, input),
    }
}

#[inline]
fn single<const SIZE: usize>(tables: &Tables, mut state: State, input: &[u8]) -> State {
    let columns = Columns::<SIZE>::new(tables, tables.next);
    let step = |state, &byte: &u8| columns.step(state, tables.classes[usize::from(byte)].into());
    let (blocks, tail) = input.as_chunks::<4>();
    for block in blocks {
        state = block.iter().fold(state, step);
        if tables.is_terminal(state) {
            return state;
        }
    }
    tail.iter().fold(state, step)
}

/// Like [`run`], but with the table for several bytes a step if there is one.
pub(super) fn run_strided(tables: &Tables, state: State, input: &[u8]) -> State {
    match (tables.entry_size(), tables.stride_len) {
        (1, 2) => strided::<1, 2>(tables, state, input),
        (1, 4) => strided::<1, 4>(tables, state, input),
        (2, 2) => strided::<2, 2>(tables, state, input),
        (2, 4) => strided::<2, 4>(tables, state, input),
        _ => run(tables, state, input),
    }
}

#[inline(never)]
fn strided<const SIZE: usize, const LEN: usize>(
    tables: &Tables,
    mut state: State,
    input: &[u8],
) -> State {
    let (columns, radix) = (Columns::<SIZE>::new(tables, tables.stride), tables.stride_radix);
    let (groups, tail) = input.as_chunks::<LEN>();
    for group in groups {
        let classes: [usize; LEN] =
            array::from_fn(|at| tables.classes[usize::from(group[at])].into());
        if classes.iter().any(|&class| class >= radix) {
            return DEAD;
        }
        state = columns.step(state, classes.iter().rfold(0, |rest, class| rest * radix + class));
        if tables.is_terminal(state) {
            return state;
        }
    }
    single::<SIZE>(tables, state, tail)
}
