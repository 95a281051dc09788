//! Vectors of 32 bytes.

use core::arch::x86_64::*;

use super::rows::{self, Rows};
use super::{Cpu, Level};
use crate::kernels::vector::masks::Gather;
use crate::kernels::vector::skip::ApproximateSkip;
use crate::kernels::vector::{Compose, LoadPart, Simd, operations};

#[derive(Clone, Copy)]
pub(super) struct Avx2(());

impl Avx2 {
    #[inline]
    pub(super) fn new(cpu: Cpu) -> Option<Self> {
        (cpu.level() >= Level::Avx2).then_some(Self(()))
    }
}

impl Simd for Avx2 {
    type Vector = __m256i;
    const LANES: usize = 32;
    type Classifier = Rows;

    #[inline(always)]
    fn enter<R>(self, kernel: impl FnOnce() -> R) -> R {
        #[target_feature(enable = "avx2")]
        fn enabled<R>(kernel: impl FnOnce() -> R) -> R {
            kernel()
        }
        // SAFETY: `self` proves that the CPU has what is enabled.
        unsafe { enabled(kernel) }
    }

    operations! {
        fn load(bytes: &[u8]) -> __m256i { _mm256_loadu_si256(bytes[..32].as_ptr().cast()) }
        fn store(vector: __m256i, bytes: &mut [u8]) {
            _mm256_storeu_si256(bytes[..32].as_mut_ptr().cast(), vector);
        }
        fn repeat(bytes: &[u8; 16]) -> __m256i {
            _mm256_broadcastsi128_si256(_mm_loadu_si128(bytes.as_ptr().cast()))
        }
        fn splat(byte: u8) -> __m256i { _mm256_set1_epi8(byte as i8) }
        fn splat_u32(word: u32) -> __m256i { _mm256_set1_epi32(word as i32) }
        fn and(a: __m256i, b: __m256i) -> __m256i { _mm256_and_si256(a, b) }
        fn or(a: __m256i, b: __m256i) -> __m256i { _mm256_or_si256(a, b) }
        fn xor(a: __m256i, b: __m256i) -> __m256i { _mm256_xor_si256(a, b) }
        fn min(a: __m256i, b: __m256i) -> __m256i { _mm256_min_epu8(a, b) }
        fn max(a: __m256i, b: __m256i) -> __m256i { _mm256_max_epu8(a, b) }
        fn saturating_add(a: __m256i, b: __m256i) -> __m256i { _mm256_adds_epu8(a, b) }
        fn high_nibbles(a: __m256i) -> __m256i {
            _mm256_and_si256(_mm256_srli_epi16::<4>(a), _mm256_set1_epi8(15))
        }
        fn multiply_u16(a: __m256i, b: __m256i) -> __m256i { _mm256_mullo_epi16(a, b) }
        fn weigh_bytes(a: __m256i, weights: __m256i) -> __m256i { _mm256_maddubs_epi16(a, weights) }
        fn weigh_u16(a: __m256i, weights: __m256i) -> __m256i { _mm256_madd_epi16(a, weights) }
        fn lookup(table: __m256i, indices: __m256i) -> __m256i {
            _mm256_shuffle_epi8(table, indices)
        }
        fn earlier(before: __m256i, vector: __m256i) -> [__m256i; 3] {
            // Bytes move only within 16 lanes, so each 16 get the 16 before them.
            let before = _mm256_permute2x128_si256::<0x21>(before, vector);
            [
                _mm256_alignr_epi8::<15>(vector, before),
                _mm256_alignr_epi8::<14>(vector, before),
                _mm256_alignr_epi8::<13>(vector, before),
            ]
        }
        fn test(a: __m256i, b: __m256i) -> u64 {
            let none = _mm256_cmpeq_epi8(_mm256_and_si256(a, b), _mm256_setzero_si256());
            u64::from(!_mm256_movemask_epi8(none) as u32)
        }
    }

    #[inline(always)]
    fn classifier(self, classes: &[u8; 256]) -> Rows {
        Rows::new(classes)
    }

    #[inline(always)]
    fn classify(self, rows: &Rows, bytes: __m256i) -> __m256i {
        rows.classify(self, bytes)
    }
}

impl Compose<32> for Avx2 {
    type Function = __m256i;

    operations! {
        fn column(column: &[u8; 32]) -> __m256i { _mm256_loadu_si256(column.as_ptr().cast()) }
        fn constant(state: u8) -> __m256i { _mm256_set1_epi8(state as i8) }
        fn then(first: __m256i, second: __m256i) -> __m256i {
            // A shuffle reaches 16 entries, so both halves are looked in, and bit 4 chooses.
            let low = _mm256_shuffle_epi8(_mm256_permute2x128_si256::<0x00>(second, second), first);
            let high = _mm256_shuffle_epi8(_mm256_permute2x128_si256::<0x11>(second, second), first);
            _mm256_blendv_epi8(low, high, _mm256_slli_epi16::<3>(first))
        }
        fn value(function: __m256i) -> u8 { _mm256_cvtsi256_si32(function) as u8 }
    }
}

impl LoadPart for Avx2 {
    /// A masked load takes whole groups of four bytes, so the up to three after those come separately.
    #[inline(always)]
    fn load_part(self, input: &[u8], at: usize) -> __m256i {
        let tail = match (input.last_chunk(), input) {
            (Some(&last), _) => u32::from_le_bytes(last) >> (input.len().wrapping_neg() % 4 * 8),
            (None, [first, .., last] | [first @ last]) => {
                u32::from_le_bytes([*first, input[input.len() / 2], *last, 0])
            }
            (None, []) => 0,
        };
        let groups = (input.len() / 4).min(1 << 20) as i32;
        let numbers = core::array::from_fn::<_, 8, _>(|group| (at / 4 + group).min(1 << 20) as i32);
        // SAFETY: `self` proves that the CPU has the instructions. The mask selects only groups
        // within `input`, and a masked load neither reads the others nor faults on them.
        unsafe {
            let is_whole = _mm256_cmpgt_epi32(
                _mm256_set1_epi32(groups),
                _mm256_loadu_si256(numbers.as_ptr().cast()),
            );
            let whole =
                _mm256_maskload_epi32(input.as_ptr().wrapping_add(at / 4 * 4).cast(), is_whole);
            _mm256_or_si256(whole, _mm256_andnot_si256(is_whole, _mm256_set1_epi32(tail as i32)))
        }
    }

    #[inline(always)]
    fn classify_once(self, classes: &[u8; 256], bytes: __m256i) -> __m256i {
        rows::classify_once(self, classes, bytes)
    }
}

impl ApproximateSkip for Avx2 {}

impl Gather for Avx2 {
    operations! {
        fn lanes_with(bytes: [__m256i; 2], byte: u8) -> u64 {
            u64::from(_mm256_movemask_epi8(_mm256_cmpeq_epi8(bytes[0], _mm256_set1_epi8(byte as i8))) as u32)
        }
    }
}
