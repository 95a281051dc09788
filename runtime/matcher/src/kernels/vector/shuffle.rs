//! The shuffle kernel, which runs up to 64 states by composing the columns of the table.
//!
//! A column is a function from states to states, and one shuffle composes two of them. That needs
//! no state, so the CPU works on many parts of the input at once. The classes are found with
//! vectors too, and where they are few, two or four together choose one column of the stride table.

use super::Compose;
use crate::tables::{DEAD, State, Tables};

/// The lines of input that are classified before any column is composed.
const BATCH: usize = 16;

#[repr(align(64))]
struct Batch([[u8; 64]; BATCH]);

pub(in crate::kernels) fn run<S: Compose<HEIGHT>, const HEIGHT: usize>(
    simd: S,
    tables: &Tables,
    classes: Option<&[u8; 256]>,
    state: State,
    lines: &[[u8; 64]],
) -> State {
    let kernel = match tables.stride_len {
        4 if classes.is_none() => strided::<S, HEIGHT, 4>,
        2 if classes.is_none() => strided::<S, HEIGHT, 2>,
        _ => strided::<S, HEIGHT, 1>,
    };
    kernel(simd, tables, classes.unwrap_or(tables.classes), state, lines)
}

/// Reads `LEN` bytes with each column.
fn strided<S: Compose<HEIGHT>, const HEIGHT: usize, const LEN: usize>(
    simd: S,
    tables: &Tables,
    classes: &[u8; 256],
    state: State,
    lines: &[[u8; 64]],
) -> State {
    let columns = if LEN == 1 { tables.next } else { tables.stride };
    let radix = if LEN == 1 { (columns.len() / HEIGHT).min(256) } else { tables.stride_radix };
    // With this, classes below the radix give offsets that fit a `u16` and lie within `columns`.
    let size = (radix as u64).saturating_pow(LEN as u32).saturating_mul(HEIGHT as u64);
    assert!(0 < size && size <= columns.len().min(1 << 16) as u64, "the tables are damaged");

    simd.enter(
        #[inline(always)]
        move || {
            let classifier = simd.classifier(classes);
            let mut batch = Batch([[0; 64]; BATCH]);
            let mut state = simd.constant(state as u8);
            for lines in lines.chunks(BATCH) {
                let mut highest = simd.splat(0);
                for (line, packed) in lines.iter().zip(&mut batch.0) {
                    for at in 0..64 / S::LANES {
                        let classes = simd.classify(&classifier, simd.load(&line[at * S::LANES..]));
                        highest = simd.max(highest, classes);
                        let offsets = pack::<S, HEIGHT, LEN>(simd, classes, radix as u32);
                        simd.store(offsets, &mut packed[at * S::LANES..]);
                    }
                }
                let last = simd.splat((radix - 1) as u8);
                if simd.any(simd.xor(simd.max(highest, last), last)) {
                    return DEAD;
                }
                let packed = batch.0[..lines.len()].as_flattened().as_chunks::<LEN>().0;
                for packed in packed.as_chunks::<16>().0 {
                    // SAFETY: every class was below the radix, which is what the assertion needs,
                    // and the batch is aligned.
                    let function =
                        unsafe { compose(simd, columns, |at| unpack::<HEIGHT, LEN>(&packed[at])) };
                    state = simd.then(state, function);
                }
                if tables.is_terminal(simd.value(state).into()) {
                    break;
                }
            }
            simd.value(state).into()
        },
    )
}

/// Puts the offset of a column in the first `u16` of each `LEN` classes. Lone classes stay.
#[inline(always)]
fn pack<S: Compose<HEIGHT>, const HEIGHT: usize, const LEN: usize>(
    simd: S,
    classes: S::Vector,
    radix: u32,
) -> S::Vector {
    if LEN == 1 {
        return classes;
    }
    let height = HEIGHT as u32;
    let pairs = simd.weigh_bytes(classes, simd.splat_u32((1 | radix << 8) * 0x1_0001));
    if LEN == 2 {
        return simd.multiply_u16(pairs, simd.splat_u32(height * 0x1_0001));
    }
    simd.weigh_u16(pairs, simd.splat_u32(height | (height * radix * radix) << 16))
}

/// The offset of the column that [`pack`] chose for the `LEN` classes at `packed`.
///
/// # Safety
///
/// `packed` must be aligned for a `u16`, unless `LEN` is 1.
#[inline(always)]
unsafe fn unpack<const HEIGHT: usize, const LEN: usize>(packed: &[u8; LEN]) -> usize {
    // SAFETY: the load is within `packed`, and the caller promises its alignment. Unless it is
    // volatile, LLVM splits it or takes it from a vector, at half the speed.
    unsafe {
        match LEN {
            1 => usize::from(packed.as_ptr().read_volatile()) * HEIGHT,
            _ => usize::from(packed.as_ptr().cast::<u16>().read_volatile()),
        }
    }
}

/// The function of the 16 columns at `offset(0)` to `offset(15)`, one after another.
///
/// # Safety
///
/// Each of them must lie within `columns`.
#[inline(always)]
pub(super) unsafe fn compose<S: Compose<HEIGHT>, const HEIGHT: usize>(
    simd: S,
    columns: &[u8],
    offset: impl Fn(usize) -> usize,
) -> S::Function {
    let mut chains = [simd.constant(0); 4];
    for step in 0..4 {
        for (index, chain) in chains.iter_mut().enumerate() {
            let offset = offset(index * 4 + step);
            debug_assert!(offset + HEIGHT <= columns.len(), "a column is out of bounds");
            // SAFETY: the caller promises that the column is there.
            let column = simd.column(unsafe { &*columns.as_ptr().add(offset).cast() });
            *chain = if step == 0 { column } else { simd.then(*chain, column) };
        }
    }
    simd.then(simd.then(chains[0], chains[1]), simd.then(chains[2], chains[3]))
}
