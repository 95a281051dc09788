//! The approximate scan for AVX-512, whose lookups can cover all of ASCII.

use core::array;

use super::vbmi::Vbmi;
use crate::kernels::scan::Filter;
use crate::kernels::vector::Simd;
use crate::kernels::vector::skip::{ApproximateSkip, GROUP};

/// One lookup of a byte's low seven bits gives a bit for each set that it is in. Shifts then align
/// the bytes of a sequence.
impl ApproximateSkip for Vbmi {
    const COMPARES: bool = false;

    #[inline(always)]
    fn approximate_skip<const DEPTH: usize>(self, filter: &Filter, input: &[u8]) -> usize {
        const STOP: u8 = 0x80;
        let (low, high) = (self.repeat(&filter.low), self.repeat(&filter.high));
        let lanes = self.load(&array::from_fn::<_, 64, _>(|lane| lane as u8));
        let (mut map, mut beyond_ascii) = ([self.splat(0); 2], 0);
        for (quarter, first) in [0, 64, 128, 192].into_iter().enumerate() {
            let buckets = self.buckets(low, high, self.or(lanes, self.splat(first)));
            let half = &mut map[quarter % 2];
            for (set, bit) in filter.sets.into_iter().zip([1, 2, 4, 8]) {
                *half = self.or_within(self.test(buckets, self.splat(set)), *half, self.splat(bit));
            }
            match self.test(buckets, self.splat(filter.stops)) {
                0 => {}
                // Stop bytes outside ASCII are approximated by the top bit of the byte itself.
                _ if first >= 0x80 => beyond_ascii = STOP,
                stops => *half = self.or_within(stops, *half, self.splat(STOP)),
            }
        }

        let (mut before, mut at) = (self.splat(0), 0);
        for group in input.as_chunks::<{ 64 * GROUP }>().0 {
            let [mut all_bytes, mut all_sets, mut sequences] = [self.splat(0); 3];
            for line in group.as_chunks::<64>().0 {
                let bytes = self.load(line);
                let sets = self.lookup_ascii(&map, bytes);
                let mut sequence = sets;
                for earlier in self.earlier_shifted(before, sets).into_iter().take(DEPTH - 1) {
                    sequence = self.and(sequence, earlier);
                }
                (all_bytes, all_sets) = (self.or(all_bytes, bytes), self.or(all_sets, sets));
                (sequences, before) = (self.or(sequences, sequence), sets);
            }
            let stops = self.or(
                self.and(all_sets, self.splat(STOP)),
                self.and(all_bytes, self.splat(beyond_ascii)),
            );
            let hits = self.or(stops, self.and(sequences, self.splat(1 << (DEPTH - 1))));
            if self.test(hits, hits) != 0 {
                break;
            }
            at += group.len();
        }
        at
    }
}
