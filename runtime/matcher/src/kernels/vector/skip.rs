//! Finds the first position at which a filter matches, 64 bytes at a time.

use super::Simd;
use crate::kernels::needles::{self, Lanes};
use crate::kernels::scan::Filter;

/// How many lines of 64 bytes are checked together, once no match was found nearby.
pub(in crate::kernels) const GROUP: usize = 8;

/// Returns a position before which `filter` does not match. It is just before a match, or just
/// before the last 64 bytes.
#[inline]
pub(in crate::kernels) fn run<S: ApproximateSkip>(simd: S, filter: &Filter, input: &[u8]) -> usize {
    match filter.depth() {
        0 | 1 => find::<S, 0>(simd, &filter.shallow(), input),
        2 => find::<S, 2>(simd, filter, input),
        3 => find::<S, 3>(simd, filter, input),
        _ => find::<S, 4>(simd, filter, input),
    }
}

fn find<S: ApproximateSkip, const DEPTH: usize>(simd: S, filter: &Filter, input: &[u8]) -> usize {
    simd.enter(
        #[inline(always)]
        move || {
            // A sequence is detected at its last byte, so step back to its first.
            let settled = |end: usize| end.saturating_sub(DEPTH.saturating_sub(1));
            let (mut from, mut to) = (0, input.len().min(64 * GROUP));
            loop {
                let end = from + VectorFilter::<S, DEPTH>::new(simd, filter).near(&input[from..to]);
                if end < to || to == input.len() {
                    return settled(end);
                }
                from = settled(end);
                from -= input[from..].as_ptr().addr() % 64;
                // Until the first byte of the sequence appears, it is enough to look for single
                // bytes.
                if S::COMPARES
                    && let Some(skipped) = needles::skip_to_byte(simd, filter, &input[from..])
                {
                    from += skipped;
                } else {
                    from += VectorFilter::<S, 0>::new(simd, &filter.shallow()).far(&input[from..]);
                }
                if const { DEPTH > 0 } {
                    if S::COMPARES
                        && let Some(skipped) =
                            needles::skip_to_word::<S, DEPTH>(simd, filter, &input[from..])
                    {
                        from += skipped;
                    } else {
                        from += settled(simd.approximate_skip::<DEPTH>(filter, &input[from..]))
                            / 64
                            * 64;
                        from += settled(
                            VectorFilter::<S, DEPTH>::new(simd, filter).far(&input[from..]),
                        );
                    }
                }
                to = input.len();
            }
        },
    )
}

impl<S: Simd> Lanes for S {
    type Bytes = S::Vector;
    const WIDTH: usize = S::LANES;

    #[inline(always)]
    fn fill(self, byte: u8) -> S::Vector {
        self.splat(byte)
    }

    #[inline(always)]
    fn difference(self, input: &[u8], needle: S::Vector) -> S::Vector {
        self.xor(self.load(input), needle)
    }

    #[inline(always)]
    fn both(self, a: S::Vector, b: S::Vector) -> S::Vector {
        self.or(a, b)
    }

    #[inline(always)]
    fn note_zeros(self, notes: S::Vector, bytes: S::Vector) -> S::Vector {
        self.min(notes, bytes)
    }

    #[inline(always)]
    fn noted_any(self, notes: S::Vector) -> bool {
        !self.all(notes)
    }
}

/// An instruction set that may have a faster, approximate version of [`VectorFilter::far`], which
/// sometimes stops where there is no match.
pub(in crate::kernels) trait ApproximateSkip: Simd {
    /// Whether comparing with [`needles`] is faster than a lookup.
    const COMPARES: bool = true;

    #[inline(always)]
    fn approximate_skip<const DEPTH: usize>(self, _: &Filter, _: &[u8]) -> usize {
        0
    }
}

/// A [`Filter`] loaded into vectors, with a sequence of `DEPTH` sets.
struct VectorFilter<S: Simd, const DEPTH: usize> {
    simd: S,
    low: S::Vector,
    high: S::Vector,
    stops: S::Vector,
    sets: [S::Vector; DEPTH],
    /// The buckets of the bytes that were read last.
    before: S::Vector,
}

impl<S: Simd, const DEPTH: usize> VectorFilter<S, DEPTH> {
    #[inline(always)]
    fn new(simd: S, filter: &Filter) -> Self {
        let mut sets = [simd.splat(0); DEPTH];
        for (vector, &set) in sets.iter_mut().zip(&filter.sets) {
            *vector = simd.splat(set);
        }
        let (low, high) = (simd.repeat(&filter.low), simd.repeat(&filter.high));
        Self { simd, low, high, stops: simd.splat(filter.stops), sets, before: simd.splat(0) }
    }

    /// The first position at which there is a stop byte or a sequence ends, or else the end of the
    /// last whole vector.
    #[inline(always)]
    fn near(mut self, input: &[u8]) -> usize {
        let mut at = 0;
        for bytes in input.chunks_exact(S::LANES) {
            let hits = self.hits(bytes);
            if self.simd.any(hits) {
                return at + self.simd.test(hits, hits).trailing_zeros() as usize;
            }
            at += S::LANES;
        }
        at
    }

    /// The start of the first group with such a place, or else the end of the whole groups.
    #[inline(always)]
    fn far(mut self, input: &[u8]) -> usize {
        let (simd, mut at) = (self.simd, 0);
        for group in input.as_chunks::<{ 64 * GROUP }>().0 {
            let mut hits = simd.splat(0);
            for bytes in group.chunks_exact(S::LANES) {
                hits = simd.or(hits, self.hits(bytes));
            }
            if simd.any(hits) {
                break;
            }
            at += group.len();
        }
        at
    }

    /// Reads the next vector. A lane of the result is non-zero where there is a stop byte or a
    /// sequence ends.
    #[inline(always)]
    fn hits(&mut self, bytes: &[u8]) -> S::Vector {
        let simd = self.simd;
        let buckets = simd.buckets(self.low, self.high, simd.load(bytes));
        let earlier = simd.earlier(self.before, buckets);
        self.before = buckets;
        let stops = simd.and(buckets, self.stops);
        let Some((&last, others)) = self.sets.split_last() else { return stops };
        let mut sequence = simd.and(buckets, last);
        for (&set, earlier) in others.iter().rev().zip(earlier) {
            sequence = simd.min(sequence, simd.and(earlier, set));
        }
        simd.or(stops, sequence)
    }
}
