//! The trie kernel, which finds each character's class in a trie. Runs of ASCII need no trie, and
//! go to the byte kernels.

use core::array;

use super::table::Columns;
use super::{Cpu, simd};
use crate::tables::{State, Tables};

/// The bytes that are looked at together to tell whether they are ASCII.
const LINE: usize = 64;

/// How far ahead to look for a run of ASCII. The automaton may die at any point, which would waste
/// a longer look.
const AHEAD: usize = 16 << 10;

/// The most lines of other text that are read before looking for ASCII again.
const BATCH: usize = 32;

/// The lowest byte that can start a multi-byte character.
const LEAD: usize = 0xC0;

pub(super) fn run(tables: &Tables, mut state: State, mut input: &[u8]) -> State {
    while !input.is_empty() && !tables.is_terminal(state) {
        let lines = input.as_chunks::<LINE>().0.iter().take(AHEAD / LINE);
        let (ascii, rest) = input.split_at(lines.take_while(|it| it.is_ascii()).count() * LINE);
        (state, input) = if !ascii.is_empty() {
            (super::long(tables, state, ascii), rest)
        } else if let Some(done) = run_with_shuffle(tables, state, input) {
            done
        } else {
            match tables.entry_size() {
                1 => decode::<1>(tables, state, input),
                2 => decode::<2>(tables, state, input),
                _ => decode::<4>(tables, state, input),
            }
        };
    }
    state
}

/// Reads a batch with the shuffle kernel, if there is one, and returns what is left.
///
/// In a copy of the input, each character's class takes the place of its first byte, and the other
/// bytes get the column that changes nothing. So no lookup in the trie waits for another.
fn run_with_shuffle<'a>(
    tables: &Tables,
    state: State,
    input: &'a [u8],
) -> Option<(State, &'a [u8])> {
    // A character is loaded as four bytes.
    let lines = input[..input.len().checked_sub(3)?].as_chunks::<LINE>().0;
    let (lines, cpu) = (&lines[..lines.len().min(BATCH)], Cpu::of(tables));
    let padding = (tables.next.len() / tables.height).checked_sub(1)?;
    if lines.len() < 2 || padding > 0xFF - LEAD || !simd::can_shuffle(cpu, tables) {
        return None;
    }

    let mut copy = [[0; LINE]; BATCH];
    for (index, (line, copy)) in lines.iter().zip(&mut copy).enumerate() {
        let window: &[u8; LINE + 3] = input[index * LINE..].first_chunk()?;
        *copy = *line;
        let mut leads = leads(line);
        while leads != 0 {
            let at = leads.trailing_zeros() as usize;
            let code = code(*window[at..].first_chunk()?);
            copy[at] = LEAD as u8 | tables.leaf(code)[code & 63];
            leads &= leads - 1;
        }
    }
    let mut classes: [u8; 256] = array::from_fn(|byte| (byte & !LEAD) as u8);
    classes[..0x80].copy_from_slice(&tables.classes[..0x80]);
    classes[0x80..LEAD].fill(padding as u8);
    let state = simd::shuffle(cpu, tables, Some(&classes), state, &copy[..lines.len()])?;

    let rest = &input[lines.len() * LINE..];
    Some((state, &rest[rest.iter().take_while(|byte| byte.leading_ones() == 1).count()..]))
}

/// A bit for each byte of `line` whose top two bits are set.
#[inline]
fn leads(line: &[u8; LINE]) -> u64 {
    line.as_chunks().0.iter().rfold(0, |later, &bytes| {
        let word = u64::from_le_bytes(bytes);
        let tops = word & word << 1 & 0x8080_8080_8080_8080;
        // The product gathers the eight bits in its top byte.
        later << 8 | tops.wrapping_mul(0x0002_0408_1020_4081) >> 56
    })
}

/// The character of two to four bytes that `bytes` start with, without a branch on its length.
#[inline]
fn code(bytes: [u8; 4]) -> usize {
    const SHAPES: [(u32, u32); 4] =
        [(0x1F << 18, 12), (0x1F << 18, 12), (0xF << 18, 6), (7 << 18, 0)];
    let (mask, unused) = SHAPES[usize::from(bytes[0] >> 4 & 3)];
    let word = u32::from_be_bytes(bytes);
    ((word >> 6 & mask | word >> 4 & 0x3_F000 | word >> 2 & 0xFC0 | word & 0x3F) >> unused) as usize
}

/// Reads a few lines character by character, and returns what is left.
fn decode<'a, const SIZE: usize>(
    tables: &Tables,
    mut state: State,
    input: &'a [u8],
) -> (State, &'a [u8]) {
    let columns = Columns::<SIZE>::new(tables, tables.next);
    let mut at = 0;
    while at < input.len().min(4 * LINE) && !tables.is_terminal(state) {
        let (class, len) = tables.classify(input, at);
        state = columns.step(state, class.into());
        at += len;
    }
    (state, &input[at..])
}
