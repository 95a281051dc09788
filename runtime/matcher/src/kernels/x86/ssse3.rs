//! Vectors of 16 bytes.

use core::arch::x86_64::*;

use super::rows::Rows;
use super::{Cpu, Level};
use crate::kernels::vector::skip::ApproximateSkip;
use crate::kernels::vector::{Compose, Simd, operations};

#[derive(Clone, Copy)]
pub(super) struct Ssse3(());

impl Ssse3 {
    #[inline]
    pub(super) fn new(cpu: Cpu) -> Option<Self> {
        (cpu.level() >= Level::Ssse3).then_some(Self(()))
    }
}

impl Simd for Ssse3 {
    type Vector = __m128i;
    const LANES: usize = 16;
    type Classifier = Rows;

    #[inline(always)]
    fn enter<R>(self, kernel: impl FnOnce() -> R) -> R {
        #[target_feature(enable = "ssse3")]
        fn enabled<R>(kernel: impl FnOnce() -> R) -> R {
            kernel()
        }
        // SAFETY: `self` proves that the CPU has what is enabled.
        unsafe { enabled(kernel) }
    }

    operations! {
        fn load(bytes: &[u8]) -> __m128i { _mm_loadu_si128(bytes[..16].as_ptr().cast()) }
        fn store(vector: __m128i, bytes: &mut [u8]) {
            _mm_storeu_si128(bytes[..16].as_mut_ptr().cast(), vector);
        }
        fn repeat(bytes: &[u8; 16]) -> __m128i {
            _mm_loadu_si128(bytes.as_ptr().cast())
        }
        fn splat(byte: u8) -> __m128i { _mm_set1_epi8(byte as i8) }
        fn splat_u32(word: u32) -> __m128i { _mm_set1_epi32(word as i32) }
        fn and(a: __m128i, b: __m128i) -> __m128i { _mm_and_si128(a, b) }
        fn or(a: __m128i, b: __m128i) -> __m128i { _mm_or_si128(a, b) }
        fn xor(a: __m128i, b: __m128i) -> __m128i { _mm_xor_si128(a, b) }
        fn min(a: __m128i, b: __m128i) -> __m128i { _mm_min_epu8(a, b) }
        fn max(a: __m128i, b: __m128i) -> __m128i { _mm_max_epu8(a, b) }
        fn saturating_add(a: __m128i, b: __m128i) -> __m128i { _mm_adds_epu8(a, b) }
        fn high_nibbles(a: __m128i) -> __m128i {
            _mm_and_si128(_mm_srli_epi16::<4>(a), _mm_set1_epi8(15))
        }
        fn multiply_u16(a: __m128i, b: __m128i) -> __m128i { _mm_mullo_epi16(a, b) }
        fn weigh_bytes(a: __m128i, weights: __m128i) -> __m128i { _mm_maddubs_epi16(a, weights) }
        fn weigh_u16(a: __m128i, weights: __m128i) -> __m128i { _mm_madd_epi16(a, weights) }
        fn lookup(table: __m128i, indices: __m128i) -> __m128i {
            _mm_shuffle_epi8(table, indices)
        }
        fn earlier(before: __m128i, vector: __m128i) -> [__m128i; 3] {
            [
                _mm_alignr_epi8::<15>(vector, before),
                _mm_alignr_epi8::<14>(vector, before),
                _mm_alignr_epi8::<13>(vector, before),
            ]
        }
        fn test(a: __m128i, b: __m128i) -> u64 {
            let none = _mm_cmpeq_epi8(_mm_and_si128(a, b), _mm_setzero_si128());
            u64::from(!_mm_movemask_epi8(none) as u16)
        }
    }

    #[inline(always)]
    fn classifier(self, classes: &[u8; 256]) -> Rows {
        Rows::new(classes)
    }

    #[inline(always)]
    fn classify(self, rows: &Rows, bytes: __m128i) -> __m128i {
        rows.classify(self, bytes)
    }
}

/// Every instruction set here includes SSSE3.
impl<S: Simd> Compose<16> for S {
    type Function = __m128i;

    operations! {
        fn column(column: &[u8; 16]) -> __m128i { _mm_loadu_si128(column.as_ptr().cast()) }
        fn constant(state: u8) -> __m128i { _mm_set1_epi8(state as i8) }
        fn then(first: __m128i, second: __m128i) -> __m128i {
            _mm_shuffle_epi8(second, first)
        }
        fn value(function: __m128i) -> u8 { _mm_cvtsi128_si32(function) as u8 }
    }
}

impl ApproximateSkip for Ssse3 {}
