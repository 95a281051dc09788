//! Finds the first place that passes a filter, 64 bytes at a time.

use super::Filter;
use super::vector::Simd;

/// Where `filter` first passes, or where fewer than 64 bytes are left.
#[inline]
pub(super) fn run<S: Simd>(simd: S, filter: &Filter, input: &[u8]) -> usize {
    match filter.depth() {
        1 => find::<S, 1>(simd, filter, input),
        2 => find::<S, 2>(simd, filter, input),
        3 => find::<S, 3>(simd, filter, input),
        _ => find::<S, 4>(simd, filter, input),
    }
}

#[inline]
fn find<S: Simd, const DEPTH: usize>(simd: S, filter: &Filter, input: &[u8]) -> usize {
    simd.enter(
        #[inline(always)]
        move || {
            let (low, high) = (simd.repeat(&filter.low), simd.repeat(&filter.high));
            let nibble = simd.splat(15);
            let mut rest = input;
            while let Some(line) = rest.first_chunk::<64>() {
                let mut members = [0; DEPTH];
                for part in 0..64 / S::LANES {
                    let bytes = simd.load(&line[part * S::LANES..]);
                    let buckets = simd.and(
                        simd.lookup(low, simd.and(bytes, nibble)),
                        simd.lookup(high, simd.and(simd.shift_nibble(bytes), nibble)),
                    );
                    for (members, &set) in members.iter_mut().zip(&filter.sets) {
                        *members |= simd.test(buckets, simd.splat(set)) << (part * S::LANES);
                    }
                }
                let mut passed = u64::MAX;
                for (ahead, members) in members.into_iter().enumerate() {
                    passed &= members >> ahead;
                }
                if passed != 0 {
                    return input.len() - rest.len() + passed.trailing_zeros() as usize;
                }
                // The last places could not see far enough ahead, and are looked at again.
                rest = &rest[64 - (DEPTH - 1)..];
            }
            input.len() - rest.len()
        },
    )
}
