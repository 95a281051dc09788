//! The offsets of each class's bytes, a vector at a time.

use super::avx2::Avx2;
use super::vbmi::Vbmi;
use super::vector::Simd;
use crate::kernels::{Classes, Finder, Masks, WithFinder};
use crate::program::Offsets;

/// An instruction set that can load the end of the input without reading past it.
pub(super) trait LoadPart: Simd {
    /// The bytes of `input` from `at` on. A lane past its end is zero, or repeats some byte of it.
    fn load_part(self, input: &[u8], at: usize) -> Self::Vector;

    /// A bit for each lane that is `byte`.
    fn lanes_with(self, bytes: Self::Vector, byte: u8) -> u64;
}

/// Unlike a closure for [`Simd::enter`], this and the next get all their arguments in registers.
#[inline(always)]
pub(super) fn with_avx2<W: WithFinder>(simd: Avx2, code: W, input: &[u8]) -> W::Output {
    // Without `std`, the build's own features decide about those for bits.
    #[cfg_attr(feature = "std", target_feature(enable = "bmi1,bmi2,lzcnt"))]
    #[target_feature(enable = "avx2")]
    fn enabled<W: WithFinder>(simd: Avx2, code: W, input: &[u8]) -> W::Output {
        code.run(simd, input)
    }
    // SAFETY: `simd` proves that the CPU has what is enabled.
    unsafe { enabled(simd, code, input) }
}

#[inline(always)]
pub(super) fn with_vbmi<W: WithFinder>(simd: Vbmi, code: W, input: &[u8]) -> W::Output {
    #[cfg_attr(feature = "std", target_feature(enable = "bmi1,lzcnt"))]
    #[target_feature(enable = "avx512f,avx512bw,avx512vl,avx512vbmi,avx512vbmi2,bmi2")]
    fn enabled<W: WithFinder>(simd: Vbmi, code: W, input: &[u8]) -> W::Output {
        code.run(simd, input)
    }
    // SAFETY: `simd` proves that the CPU has what is enabled.
    unsafe { enabled(simd, code, input) }
}

impl<S: LoadPart> Finder for S {
    #[inline(always)]
    fn find<const COUNT: usize, const WORDS: usize>(
        self,
        classes: &Classes<COUNT>,
        input: &[u8],
    ) -> Option<Masks<COUNT, WORDS>> {
        let bit_of = self.repeat(&[1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0]);
        let (mut all, mut found) = (self.splat(0), [Offsets::NONE; COUNT]);
        // Written out, so that the offsets stay in registers.
        macro_rules! vectors {
            ($($index:literal)*) => {$(
                let at = $index * S::LANES;
                if at < 64 * WORDS && ($index == 0 || at < input.len()) {
                    let bytes = self.load_part(input, at);
                    let high = self.lookup(bit_of, self.and(self.shift_nibble(bytes), self.splat(15)));
                    all = self.or(all, bytes);
                    for class in 0..COUNT {
                        let lanes = match classes.single[class] {
                            Some(byte) => self.lanes_with(bytes, byte),
                            None => self.test(self.lookup(self.repeat(&classes.nibbles[class]), bytes), high),
                        };
                        found[class].0[at / 64] |= lanes << (at % 64);
                    }
                }
            )*};
        }
        const { assert!(8 * S::LANES >= 64 * WORDS) };
        vectors!(0 1 2 3 4 5 6 7);
        Some(Masks { classes: found, is_ascii: self.test(all, self.splat(0x80)) == 0 })
    }
}
