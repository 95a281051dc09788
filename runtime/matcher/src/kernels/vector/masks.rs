//! The offsets of each class's bytes, a vector or two at a time.

use super::{BIT_OF, LoadPart};
use crate::kernels::{Classes, Finder, Masks};
use crate::program::Offsets;

/// An instruction set that can gather a bit from each lane of the first `JOINED` vectors of a pair.
pub(in crate::kernels) trait Gather: LoadPart {
    /// Two, where gathering takes several instructions that two vectors can share.
    const JOINED: usize = 1;

    /// A bit for each lane that is `byte`.
    fn lanes_with(self, bytes: [Self::Vector; 2], byte: u8) -> u64;

    /// A bit for each lane in which `a` and `b` have a bit in common.
    #[inline(always)]
    fn lanes_sharing(self, a: [Self::Vector; 2], b: [Self::Vector; 2]) -> u64 {
        self.test(a[0], b[0])
    }
}

impl<S: Gather> Finder for S {
    #[inline(always)]
    fn find<const COUNT: usize, const WORDS: usize>(
        self,
        classes: &Classes<COUNT>,
        input: &[u8],
    ) -> Option<Masks<COUNT, WORDS>> {
        let bit_of = self.repeat(&BIT_OF);
        let (mut all, mut found) = (self.splat(0), [Offsets::NONE; COUNT]);
        // Written out, so that the offsets stay in registers.
        macro_rules! vectors {
            ($($index:literal)*) => {$(
                let at = $index * S::JOINED * S::LANES;
                if at < 64 * WORDS && ($index == 0 || at < input.len()) {
                    let mut bytes = [self.load_part(input, at); 2];
                    if S::JOINED == 2 {
                        bytes[1] = self.load_part(input, at + S::LANES);
                    }
                    let highs = look_up(self, bit_of, [self.high_nibbles(bytes[0]), self.high_nibbles(bytes[1])]);
                    all = self.or(all, self.or(bytes[0], bytes[1]));
                    for class in 0..COUNT {
                        let lanes = match classes.single[class] {
                            Some(byte) => self.lanes_with(bytes, byte),
                            None => self.lanes_sharing(look_up(self, self.repeat(&classes.nibbles[class]), bytes), highs),
                        };
                        found[class].0[at / 64] |= lanes << (at % 64);
                    }
                }
            )*};
        }
        const { assert!(8 * S::JOINED * S::LANES >= 64 * WORDS) };
        vectors!(0 1 2 3 4 5 6 7);
        Some(Masks { classes: found, is_ascii: !self.any(self.and(all, self.splat(0x80))) })
    }
}

#[inline(always)]
fn look_up<S: Gather>(simd: S, table: S::Vector, indices: [S::Vector; 2]) -> [S::Vector; 2] {
    [simd.lookup(table, indices[0]), simd.lookup(table, indices[1])]
}
