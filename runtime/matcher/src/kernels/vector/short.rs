//! The kernel for up to 64 bytes and 64 states, which has almost no branches.
//!
//! On short strings, most of a plain loop's time goes on mispredicting where it ends. Here the
//! input is padded to a multiple of 16 with a class that changes nothing.

use super::shuffle::compose;
use super::{BIT_OF, Compose, LoadPart};
use crate::tables::{State, Tables};

/// An instruction set on which [`run`] is faster than the other kernels. With AVX2, finding the
/// classes takes too long.
pub(in crate::kernels) trait Short: LoadPart {
    /// Returns the first 16 lanes, and moves the next 16 into their place.
    fn take_words(self, vector: &mut Self::Vector) -> [u64; 2];
}

/// The state after at most 64 bytes, where [`has_padding`] holds.
#[inline(always)]
pub(in crate::kernels) fn run<S: Short + Compose<HEIGHT>, const HEIGHT: usize>(
    simd: S,
    tables: &Tables,
    state: State,
    input: &[u8],
) -> State {
    let last = (tables.next.len() / HEIGHT).checked_sub(1).expect("the tables are damaged");
    let padding = simd.splat(last as u8);
    let mut state = simd.constant(state as u8);
    for index in 0..vectors::<S>(input) {
        let (at, left) = (index * S::LANES, input.len() - index * S::LANES);
        let classes = simd.classify_once(tables.classes, simd.load_part(input, at));
        let mut classes = simd.min(simd.fill_from(classes, left), padding);
        for _ in 0..left.min(S::LANES).div_ceil(16) {
            let words = simd.take_words(&mut classes);
            // SAFETY: no class is above `padding`, which is not above the last column.
            let function = unsafe {
                compose::<_, HEIGHT>(simd, tables.next, |at| {
                    usize::from((words[at / 8] >> (at % 8 * 8)) as u8) * HEIGHT
                })
            };
            state = simd.then(state, function);
        }
    }
    simd.value(state).into()
}

/// Whether the index of the identity column, which pads the input, fits in a byte. With 256 classes
/// it does not.
#[inline(always)]
pub(in crate::kernels) fn has_padding(tables: &Tables) -> bool {
    tables.next.len() <= 256 * tables.height
}

/// Whether each of at most 64 bytes is of a class whose bit is set at its place in `allowed`.
#[inline(always)]
pub(in crate::kernels) fn fits<S: LoadPart>(
    simd: S,
    classes: &[u8; 256],
    allowed: &[u8; 64],
    input: &[u8],
) -> bool {
    let mut fits = simd.splat(0xFF);
    for index in 0..vectors::<S>(input) {
        let at = index * S::LANES;
        let classes = simd.classify_once(classes, simd.load_part(input, at));
        let bits = simd.and(simd.lookup(simd.repeat(&BIT_OF), classes), simd.load(&allowed[at..]));
        fits = simd.min(fits, simd.fill_from(bits, input.len() - at));
    }
    simd.all(fits)
}

/// The vectors that hold at most 64 bytes. Where one holds them all, this spares a branch.
#[inline(always)]
fn vectors<S: LoadPart>(input: &[u8]) -> usize {
    if S::LANES == 64 { 1 } else { input.len().min(64).div_ceil(S::LANES) }
}
