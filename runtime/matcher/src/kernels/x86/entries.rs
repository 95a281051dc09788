//! The kernels for short input, compiled for each instruction set.
//!
//! Unlike a closure for `Simd::enter`, these get all their arguments in registers.

use super::{Avx2, Vbmi};
use crate::kernels::WithFinder;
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

macro_rules! fits {
    ($name:ident, $token:ty, $features:literal) => {
        #[inline(always)]
        pub(super) fn $name(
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
    };
}
fits!(fits_avx2, Avx2, "avx2");
fits!(fits_vbmi, Vbmi, "avx512f,avx512bw,avx512vl,avx512vbmi,avx512vbmi2,bmi2");

#[inline(always)]
pub(super) fn with_avx2<W: WithFinder>(simd: Avx2, code: W, input: &[u8]) -> W::Output {
    // Without `std`, the build's own target features decide whether the bit-manipulation
    // instructions are used.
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
