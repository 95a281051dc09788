//! For each of a few classes of ASCII bytes, the offsets of its bytes in a short input.

use super::{Cpu, simd};
use crate::program::Offsets;

/// Sets of ASCII bytes, in one form for vectors and in another for plain registers.
pub(crate) struct Classes<const COUNT: usize> {
    /// For each class and each low nibble, a bit for each high nibble that makes a member with it.
    pub(super) nibbles: [[u8; 16]; COUNT],
    /// For each byte, a field of [`FIELD`](Self::FIELD) bits for each class, which is 1 if it is a member.
    members: [u64; 256],
}

impl<const COUNT: usize> Classes<COUNT> {
    const FIELD: usize = if COUNT <= 8 { 8 } else { 4 };

    /// Any classes beyond those of `nibbles` are empty.
    pub(crate) const fn new(nibbles: &[[u8; 16]]) -> Self {
        let mut classes = Self { nibbles: [[0; 16]; COUNT], members: [0; 256] };
        let mut class = 0;
        while class < nibbles.len() {
            classes.nibbles[class] = nibbles[class];
            let mut byte = 0;
            while byte < 128 {
                let is_member = nibbles[class][byte % 16] >> (byte / 16) & 1;
                classes.members[byte] |= (is_member as u64) << (class * Self::FIELD);
                byte += 1;
            }
            class += 1;
        }
        classes
    }
}

/// Fills `offsets`, which start out empty, and says whether `input` is all ASCII. It has from 1 to
/// `64 * WORDS` bytes. An offset past its end may be in any class.
#[inline(always)]
pub(crate) fn masks<const COUNT: usize, const WORDS: usize>(
    cpu: Cpu,
    classes: &Classes<COUNT>,
    input: &[u8],
    offsets: &mut [Offsets<WORDS>; COUNT],
) -> bool {
    simd::masks(cpu, classes, input, offsets).unwrap_or_else(|| portable(classes, input, offsets))
}

/// Shifts the entries of several bytes together, which fills each class's field with a bit for each.
#[inline(never)]
fn portable<const COUNT: usize, const WORDS: usize>(
    classes: &Classes<COUNT>,
    input: &[u8],
    offsets: &mut [Offsets<WORDS>; COUNT],
) -> bool {
    let field = Classes::<COUNT>::FIELD;
    let Some(last) = input.len().checked_sub(1) else { return true };
    let (mut all, mut words) = (0, [0_u64; COUNT]);
    let mut prepend = |words: &mut [u64; COUNT], bytes: [u8; 8]| {
        for bytes in bytes.rchunks(field) {
            let fields = bytes
                .iter()
                .rfold(0, |later, &byte| 2 * later + classes.members[usize::from(byte)]);
            for (class, word) in words.iter_mut().enumerate() {
                *word = *word << field | fields >> (class * field) & ((1 << field) - 1);
            }
        }
        all |= u64::from_le_bytes(bytes);
    };
    // Reading the last byte several times spares branches on the length.
    prepend(&mut words, core::array::from_fn(|at| input[last.min(last / 8 * 8 + at)]));
    let groups = input[..last].as_chunks().0;
    for index in (0..=groups.len()).rev() {
        if index % 8 == 0 {
            for (offsets, &word) in offsets.iter_mut().zip(&words) {
                offsets.0[index / 8 % WORDS] = word;
            }
        }
        let Some(earlier) = index.checked_sub(1) else { break };
        prepend(&mut words, groups[earlier]);
    }
    all & u64::from_le_bytes([0x80; 8]) == 0
}
