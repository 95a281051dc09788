//! Up to 64 bytes and 64 states, with hardly a branch.
//!
//! On short strings, most of a plain loop's time goes on mispredicting where it ends. Here the
//! input is padded to a multiple of 16 with a class that changes nothing.

use super::shuffle::compose;
use super::vbmi::Vbmi;
use super::vector::{Compose, Simd};
use crate::tables::{State, Tables};

#[inline(always)]
pub(super) fn run<const HEIGHT: usize>(
    simd: Vbmi,
    tables: &Tables,
    state: State,
    input: &[u8],
) -> Option<State>
where
    Vbmi: Compose<HEIGHT>,
{
    let padding = u8::try_from((tables.next.len() / HEIGHT).checked_sub(1)?).ok()?;
    // SAFETY: `simd` proves that the CPU has the instructions, and `padding` is a column of `next`.
    Some(unsafe { padded::<HEIGHT>(simd, tables, padding, state, input) })
}

/// Unlike a closure for [`Simd::enter`], this gets all its arguments in registers.
///
/// # Safety
///
/// `padding` must be a column of `tables.next`.
#[target_feature(enable = "avx512f,avx512bw,avx512vl,avx512vbmi,avx512vbmi2,bmi2")]
unsafe fn padded<const HEIGHT: usize>(
    simd: Vbmi,
    tables: &Tables,
    padding: u8,
    state: State,
    input: &[u8],
) -> State
where
    Vbmi: Compose<HEIGHT>,
{
    let (classes, lanes) = simd.classify_short(tables.classes, input);
    let mut classes = simd.min_within(lanes, classes, simd.splat(padding));
    let mut state = simd.constant(state as u8);
    for _ in 0..input.len().min(64).div_ceil(16) {
        let words = simd.take_words(&mut classes);
        // SAFETY: no class is above `padding`.
        let function = unsafe {
            compose::<_, HEIGHT>(simd, tables.next, |at| {
                usize::from((words[at / 8] >> (at % 8 * 8)) as u8) * HEIGHT
            })
        };
        state = simd.then(state, function);
    }
    simd.value(state).into()
}

/// Whether each of at most 64 bytes is of a class whose bit is set at its place in `allowed`.
#[inline(always)]
pub(super) fn fits(simd: Vbmi, classes: &[u8; 256], allowed: &[u8; 64], input: &[u8]) -> bool {
    #[target_feature(enable = "avx512f,avx512bw,avx512vl,avx512vbmi,avx512vbmi2,bmi2")]
    fn enabled(simd: Vbmi, classes: &[u8; 256], allowed: &[u8; 64], input: &[u8]) -> bool {
        let (classes, lanes) = simd.classify_short(classes, input);
        let bits = simd.repeat(&[1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0]);
        lanes & !simd.test(simd.lookup(bits, classes), simd.load(allowed)) == 0
    }
    // SAFETY: `simd` proves that the CPU has what is enabled.
    unsafe { enabled(simd, classes, allowed, input) }
}
