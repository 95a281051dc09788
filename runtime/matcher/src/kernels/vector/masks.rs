//! The offsets of each class's bytes, a vector at a time.

use super::{BIT_OF, LoadPart};
use crate::kernels::Classes;
use crate::program::Offsets;

#[inline(always)]
pub(in crate::kernels) fn fill<S: LoadPart, const COUNT: usize, const WORDS: usize>(
    simd: S,
    classes: &Classes<COUNT>,
    input: &[u8],
    offsets: &mut [Offsets<WORDS>; COUNT],
) -> bool {
    let (mut all, mut found) = (simd.splat(0), [Offsets::NONE; COUNT]);
    for word in 0..WORDS {
        let [mut bytes, mut highs] = [[simd.splat(0); 4]; 2];
        for index in 0..64 / S::LANES {
            bytes[index] = simd.load_part(input, word * 64 / S::LANES + index);
            highs[index] = simd.lookup(simd.repeat(&BIT_OF), simd.high_nibbles(bytes[index]));
            all = simd.or(all, bytes[index]);
        }
        for (found, nibbles) in found.iter_mut().zip(&classes.nibbles) {
            let mut lows = bytes;
            for low in &mut lows[..64 / S::LANES] {
                *low = simd.lookup(simd.repeat(nibbles), *low);
            }
            found.0[word] = simd.test_line(lows, highs);
        }
    }
    *offsets = found;
    !simd.any(simd.and(all, simd.splat(0x80)))
}
