//! For each of a few classes of ASCII bytes, the offsets of its bytes in a short input.

use core::array;

use super::{Cpu, simd};
use crate::program::Offsets;

/// The most classes that [`Portable`] can find. With more, the tables would be faster anyway.
const MAX_PORTABLE: usize = 8;

/// Sets of ASCII bytes, in a form for each way to find them.
pub(crate) struct Classes<const COUNT: usize> {
    count: usize,
    /// For each class and each low nibble, a bit for each high nibble that makes a member with it.
    pub(super) nibbles: [[u8; 16]; COUNT],
    /// For each class, its member if it has only one.
    pub(super) single: [Option<u8>; COUNT],
    /// For each byte, a byte for each of the first classes, which is 1 if it is a member.
    members: [u64; 256],
}

impl<const COUNT: usize> Classes<COUNT> {
    /// Any classes beyond those of `nibbles` are empty.
    pub(crate) const fn new(nibbles: &[[u8; 16]]) -> Self {
        let mut classes = Self {
            count: nibbles.len(),
            nibbles: [[0; 16]; COUNT],
            single: [None; COUNT],
            members: [0; 256],
        };
        let mut class = 0;
        while class < nibbles.len() {
            classes.nibbles[class] = nibbles[class];
            let (mut byte, mut members) = (0, 0);
            while byte < 128 {
                if nibbles[class][byte % 16] >> (byte / 16) & 1 == 1 {
                    members += 1;
                    classes.single[class] = if members == 1 { Some(byte as u8) } else { None };
                    if class < MAX_PORTABLE {
                        classes.members[byte] |= 1 << (8 * class);
                    }
                }
                byte += 1;
            }
            class += 1;
        }
        classes
    }
}

/// What was found in an input. An offset past its end may be in any class.
pub(crate) struct Masks<const COUNT: usize, const WORDS: usize> {
    pub classes: [Offsets<WORDS>; COUNT],
    pub is_ascii: bool,
}

/// A way to find classes, with the instructions of one level.
pub(crate) trait Finder: Copy {
    /// `input` has from 1 to `64 * WORDS` bytes. `None` means that there are too many classes.
    fn find<const COUNT: usize, const WORDS: usize>(
        self,
        classes: &Classes<COUNT>,
        input: &[u8],
    ) -> Option<Masks<COUNT, WORDS>>;
}

/// Code that is generic over a [`Finder`]. It is compiled once for each finder, with that finder's
/// instructions enabled.
pub(crate) trait WithFinder {
    type Output;

    fn run(self, finder: impl Finder, input: &[u8]) -> Self::Output;
}

/// Runs `code` with the best finder for `cpu`.
#[inline(always)]
pub(crate) fn with_finder<W: WithFinder>(cpu: Cpu, code: W, input: &[u8]) -> W::Output {
    #[inline(never)]
    fn portable<W: WithFinder>(code: W, input: &[u8]) -> W::Output {
        code.run(Portable, input)
    }
    simd::with_finder(cpu, code, input).unwrap_or_else(|code| portable(code, input))
}

/// The finder without vector instructions. It shifts the table entries of eight bytes together,
/// which leaves eight bits for each class in one byte.
#[derive(Clone, Copy)]
struct Portable;

impl Finder for Portable {
    #[inline(always)]
    fn find<const COUNT: usize, const WORDS: usize>(
        self,
        classes: &Classes<COUNT>,
        input: &[u8],
    ) -> Option<Masks<COUNT, WORDS>> {
        let last = input.len().checked_sub(1).filter(|_| classes.count <= MAX_PORTABLE)?;
        let bits = |bytes: &[u8; 8]| {
            bytes.iter().rfold(0, |later, &byte| 2 * later + classes.members[usize::from(byte)])
        };
        // The last bytes overlap those before, or the last one is read several times.
        let (tail, tail_bits) = match input.last_chunk() {
            Some(tail) => (*tail, bits(tail) >> (7 - last % 8)),
            None => {
                let tail = array::from_fn(|at| input[last.min(at)]);
                (tail, bits(&tail))
            }
        };
        let (mut all, mut words) = (u64::from_le_bytes(tail), [0_u64; COUNT]);
        let prepend = |words: &mut [u64; COUNT], bits: u64| {
            for (class, word) in words.iter_mut().enumerate().take(MAX_PORTABLE) {
                *word = *word << 8 | bits >> (8 * class) & 0xFF;
            }
        };
        prepend(&mut words, tail_bits);
        let mut classes = [Offsets::NONE; COUNT];
        let mut groups = input[..last].as_chunks().0;
        for index in (0..WORDS).rev() {
            if let Some((earlier, own)) = groups.split_at_checked(8 * index) {
                for group in own.iter().rev() {
                    prepend(&mut words, bits(group));
                    all |= u64::from_le_bytes(*group);
                }
                classes.iter_mut().zip(words).for_each(|(offsets, word)| offsets.0[index] = word);
                groups = earlier;
            }
        }
        Some(Masks { classes, is_ascii: all & u64::from_le_bytes([0x80; 8]) == 0 })
    }
}
