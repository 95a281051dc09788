//! The offsets of each class's bytes, a vector at a time.

use super::avx2::Avx2;
use super::vbmi::Vbmi;
use super::vector::Simd;
use crate::kernels::Classes;
use crate::program::Offsets;

/// An instruction set that can load the end of the input without reading past it.
pub(super) trait LoadPart: Simd {
    /// The vector at `index` in `input`, which is not empty. A lane past its end is zero, or
    /// repeats some byte of it.
    fn load_part(self, input: &[u8], index: usize) -> Self::Vector;
}

/// Unlike a closure for [`Simd::enter`], these get all their arguments in registers.
macro_rules! entry {
    ($name:ident, $token:ty, $features:literal) => {
        #[inline(always)]
        pub(super) fn $name<const COUNT: usize, const WORDS: usize>(
            simd: $token,
            classes: &Classes<COUNT>,
            input: &[u8],
            offsets: &mut [Offsets<WORDS>; COUNT],
        ) -> bool {
            #[target_feature(enable = $features)]
            fn enabled<const COUNT: usize, const WORDS: usize>(
                simd: $token,
                classes: &Classes<COUNT>,
                input: &[u8],
                offsets: &mut [Offsets<WORDS>; COUNT],
            ) -> bool {
                fill(simd, classes, input, offsets)
            }
            // SAFETY: `simd` proves that the CPU has what is enabled.
            unsafe { enabled(simd, classes, input, offsets) }
        }
    };
}
entry!(with_avx2, Avx2, "avx2");
entry!(with_vbmi, Vbmi, "avx512f,avx512bw,avx512vl,avx512vbmi,avx512vbmi2,bmi2");

#[inline(always)]
fn fill<S: LoadPart, const COUNT: usize, const WORDS: usize>(
    simd: S,
    classes: &Classes<COUNT>,
    input: &[u8],
    offsets: &mut [Offsets<WORDS>; COUNT],
) -> bool {
    let bit_of = simd.repeat(&[1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0]);
    let (mut all, mut found) = (simd.splat(0), [Offsets::NONE; COUNT]);
    for index in 0..64 * WORDS / S::LANES {
        let (bytes, at) = (simd.load_part(input, index), index * S::LANES);
        let high = simd.lookup(bit_of, simd.and(simd.shift_nibble(bytes), simd.splat(15)));
        all = simd.or(all, bytes);
        for (found, nibbles) in found.iter_mut().zip(&classes.nibbles) {
            found.0[at / 64] |=
                simd.test(simd.lookup(simd.repeat(nibbles), bytes), high) << (at % 64);
        }
    }
    *offsets = found;
    simd.test(all, simd.splat(0x80)) == 0
}
