//! The kernels for short input, compiled for each instruction set.
//!
//! Unlike a closure for `Simd::enter`, these get all their arguments in registers.

use super::Vbmi;
use crate::kernels::vector::{Compose, short};
use crate::tables::{State, Tables};

#[inline(always)]
pub(super) fn short<const HEIGHT: usize>(
    simd: Vbmi,
    tables: &Tables,
    state: State,
    input: &[u8],
) -> State
where
    Vbmi: Compose<HEIGHT>,
{
    #[target_feature(enable = "avx512f,avx512bw,avx512vl,avx512vbmi,avx512vbmi2,bmi2")]
    fn enabled<const HEIGHT: usize>(
        simd: Vbmi,
        tables: &Tables,
        state: State,
        input: &[u8],
    ) -> State
    where
        Vbmi: Compose<HEIGHT>,
    {
        short::run::<_, HEIGHT>(simd, tables, state, input)
    }
    // SAFETY: `simd` proves that the CPU has what is enabled.
    unsafe { enabled::<HEIGHT>(simd, tables, state, input) }
}

macro_rules! entries {
    ($module:ident, $token:ident, $features:literal) => {
        pub(super) mod $module {
            use crate::kernels::Classes;
            use crate::kernels::simd::$token;
            use crate::kernels::vector::{masks, short};
            use crate::program::Offsets;

            #[inline(always)]
            pub(in crate::kernels::simd) fn fits(
                simd: $token,
                classes: &[u8; 256],
                allowed: &[u8; 64],
                input: &[u8],
            ) -> bool {
                #[target_feature(enable = $features)]
                fn enabled(
                    simd: $token,
                    classes: &[u8; 256],
                    allowed: &[u8; 64],
                    input: &[u8],
                ) -> bool {
                    short::fits(simd, classes, allowed, input)
                }
                // SAFETY: `simd` proves that the CPU has what is enabled.
                unsafe { enabled(simd, classes, allowed, input) }
            }

            #[inline(always)]
            pub(in crate::kernels::simd) fn masks<const COUNT: usize, const WORDS: usize>(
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
                    masks::fill(simd, classes, input, offsets)
                }
                // SAFETY: `simd` proves that the CPU has what is enabled.
                unsafe { enabled(simd, classes, input, offsets) }
            }
        }
    };
}

entries!(with_avx2, Avx2, "avx2");
entries!(with_vbmi, Vbmi, "avx512f,avx512bw,avx512vl,avx512vbmi,avx512vbmi2,bmi2");
