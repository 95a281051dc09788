//! Skips input by comparing bytes for equality, where a filter's sets are small enough.
//!
//! A comparison takes a third as many instructions as a lookup by nibbles. The cheapest search for
//! a word looks for its first byte, and the next cheapest looks for two of its bytes. Which bytes
//! are rare depends on the input, so the searches are tried in turn, and a search is kept while it
//! skips enough.

use super::scan::Filter;

/// The bytes that are compared between two branches.
const GROUP: usize = 256;

/// How many bytes a cheap search must skip to make up for the cost of a false hit.
const BREAK_EVEN: usize = 2 << 10;

/// The most bytes that are searched for the whole word before a cheap search is tried again.
const MAX_WINDOW: usize = 64 << 10;

/// The pairs of positions in a word, in the order in which they are tried. Adjacent positions come
/// last, since adjacent bytes are correlated in text.
const PAIRS: [[usize; 2]; 6] = [[0, 3], [0, 2], [1, 3], [0, 1], [1, 2], [2, 3]];

/// Bytes side by side, in a vector or in an integer.
pub(super) trait Lanes: Copy {
    type Bytes: Copy;
    const WIDTH: usize;

    fn fill(self, byte: u8) -> Self::Bytes;
    /// Zero in the lanes where the first `WIDTH` of `input` equal `needle`.
    fn difference(self, input: &[u8], needle: Self::Bytes) -> Self::Bytes;
    /// Zero in the lanes where both `a` and `b` are zero.
    fn both(self, a: Self::Bytes, b: Self::Bytes) -> Self::Bytes;
    /// Adds the zeros of `bytes` to `notes`, which start as `fill(0xFF)`.
    fn note_zeros(self, notes: Self::Bytes, bytes: Self::Bytes) -> Self::Bytes;
    fn noted_any(self, notes: Self::Bytes) -> bool;
}

/// The bytes of a `usize`, for CPUs without vectors.
#[derive(Clone, Copy)]
pub(super) struct Integer;

impl Lanes for Integer {
    type Bytes = usize;
    const WIDTH: usize = size_of::<usize>();

    #[inline(always)]
    fn fill(self, byte: u8) -> usize {
        usize::from_ne_bytes([byte; Self::WIDTH])
    }

    #[inline(always)]
    fn difference(self, input: &[u8], needle: usize) -> usize {
        usize::from_ne_bytes(input.as_chunks().0[0]) ^ needle
    }

    #[inline(always)]
    fn both(self, a: usize, b: usize) -> usize {
        a | b
    }

    /// Clears the top bit of the lowest zero byte. Clears no top bit if no byte is zero.
    #[inline(always)]
    fn note_zeros(self, notes: usize, bytes: usize) -> usize {
        notes & (bytes | !bytes.wrapping_sub(self.fill(1)))
    }

    #[inline(always)]
    fn noted_any(self, notes: usize) -> bool {
        !notes & self.fill(0x80) != 0
    }
}

/// The start of the first group that has a stop byte or the first byte of the filter's sequence, or
/// else the end of the last whole group. `None` if there are more than three such bytes.
#[inline(always)]
pub(super) fn skip_to_byte<L: Lanes>(lanes: L, filter: &Filter, input: &[u8]) -> Option<usize> {
    Some(match members(filter, filter.shallow().stops)? {
        (_, 0) => input.len() / GROUP * GROUP,
        ([a, ..], 1) => any(lanes, [a], input),
        ([a, b, _], 2) => any(lanes, [a, b], input),
        (bytes, _) => any(lanes, bytes, input),
    })
}

/// The start of the first group in which the filter's sequence starts, or else of one of the last
/// two groups. `None` unless the filter has no stop bytes and its sequence is a single word of
/// `LEN` bytes.
#[inline(always)]
pub(super) fn skip_to_word<L: Lanes, const LEN: usize>(
    lanes: L,
    filter: &Filter,
    input: &[u8],
) -> Option<usize> {
    if filter.stops != 0 {
        return None;
    }
    let mut word = [(0, 0); LEN];
    for (place, needle) in word.iter_mut().enumerate() {
        let ([byte, ..], 1) = members(filter, filter.sets[place])? else { return None };
        *needle = (place, byte);
    }

    let (mut at, mut window, mut choice) = (0, BREAK_EVEN, 0);
    loop {
        let part = &input[at..input.len().min(at + window + 3)];
        let skipped = all(lanes, word, part);
        at += skipped;
        if skipped < window {
            return Some(at);
        }
        let skipped = loop {
            match PAIRS.get(choice) {
                Some(&[a, b]) if b < LEN && LEN > 2 => {
                    break all(lanes, [word[a], word[b]], &input[at..]);
                }
                Some(_) => choice += 1,
                None => break any(lanes, [word[0].1], &input[at..]),
            }
        };
        at += skipped;
        if skipped >= BREAK_EVEN {
            window = GROUP;
        } else {
            window = (window * 2).clamp(BREAK_EVEN, MAX_WINDOW);
            choice = (choice + 1) % (PAIRS.len() + 1);
        }
    }
}

/// The bytes in `set`, and their number, unless there are more than three.
#[inline]
fn members(filter: &Filter, set: u8) -> Option<([u8; 3], usize)> {
    // The top bit of each entry that shares a bucket with the set.
    let entries = |table: [u8; 16]| {
        let [set, low] = [set, 0x7F].map(|byte| u128::from_le_bytes([byte; 16]));
        let shared = u128::from_le_bytes(table) & set;
        (((shared & low) + low) | shared) & !low
    };
    let (mut bytes, mut len) = ([0; 3], 0);
    let (mut highs, all_lows) = (entries(filter.high), entries(filter.low));
    // Each low nibble stands for a member at least.
    if (0..3).fold(all_lows, |lows, _| lows & lows.wrapping_sub(1)) != 0 {
        return None;
    }
    while highs != 0 {
        let (high, mut lows) = (highs.trailing_zeros() as usize / 8, all_lows);
        while lows != 0 {
            let low = lows.trailing_zeros() as usize / 8;
            if filter.high[high] & filter.low[low] & set != 0 {
                *bytes.get_mut(len)? = (high << 4 | low) as u8;
                len += 1;
            }
            lows &= lows - 1;
        }
        highs &= highs - 1;
    }
    Some((bytes, len))
}

/// The total length of the leading whole groups of `input` that contain none of `needles`.
#[inline(always)]
fn any<L: Lanes, const N: usize>(lanes: L, needles: [u8; N], input: &[u8]) -> usize {
    let mut at = 0;
    for group in input.as_chunks::<GROUP>().0 {
        let mut notes = lanes.fill(0xFF);
        for bytes in group.chunks_exact(L::WIDTH) {
            for needle in needles {
                notes = lanes.note_zeros(notes, lanes.difference(bytes, lanes.fill(needle)));
            }
        }
        if lanes.noted_any(notes) {
            break;
        }
        at += GROUP;
    }
    at
}

/// The total length of the leading whole groups of `input` in which no position matches all of
/// `needles`. Each needle is a distance of up to three, and the byte to find at that distance.
#[inline(always)]
fn all<L: Lanes, const N: usize>(lanes: L, needles: [(usize, u8); N], input: &[u8]) -> usize {
    let mut at = 0;
    while let Some(group) = input[at..].first_chunk::<{ GROUP + 3 }>() {
        let mut notes = lanes.fill(0xFF);
        for index in 0..GROUP / L::WIDTH {
            let mut differences = lanes.fill(0);
            for (distance, needle) in needles {
                let bytes = &group[distance % 4..][..GROUP][index * L::WIDTH..];
                differences = lanes.both(differences, lanes.difference(bytes, lanes.fill(needle)));
            }
            notes = lanes.note_zeros(notes, differences);
        }
        if lanes.noted_any(notes) {
            break;
        }
        at += GROUP;
    }
    at
}
