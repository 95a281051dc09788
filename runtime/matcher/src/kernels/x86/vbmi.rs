//! Vectors of 64 bytes, whose shuffles reach all of them.

use core::arch::asm;
use core::arch::x86_64::*;

use super::{Cpu, Level};
use crate::kernels::vector::masks::Gather;
use crate::kernels::vector::short::Short;
use crate::kernels::vector::{Compose, LoadPart, Simd, operations};

#[derive(Clone, Copy)]
pub(super) struct Vbmi(());

impl Vbmi {
    #[inline]
    pub(super) fn new(cpu: Cpu) -> Option<Self> {
        (cpu.level() >= Level::Vbmi).then_some(Self(()))
    }

    operations! {
        /// The entries of a table of 128, by the low seven bits of `bytes`.
        pub(super) fn lookup_ascii(table: &[__m512i; 2], bytes: __m512i) -> __m512i {
            _mm512_permutex2var_epi8(table[0], bytes, table[1])
        }
        /// `a`, with the bits of `bits` set in `lanes`.
        pub(super) fn or_within(lanes: u64, a: __m512i, bits: __m512i) -> __m512i {
            _mm512_or_si512(a, _mm512_maskz_mov_epi8(lanes, bits))
        }
        /// Like [`Simd::earlier`], with the bits of each lane moved up by its distance too.
        pub(super) fn earlier_shifted(before: __m512i, vector: __m512i) -> [__m512i; 3] {
            let before = _mm512_alignr_epi64::<7>(vector, before);
            [
                _mm512_shldi_epi64::<9>(vector, before),
                _mm512_shldi_epi64::<18>(vector, before),
                _mm512_shldi_epi64::<27>(vector, before),
            ]
        }
    }
}

impl Simd for Vbmi {
    type Vector = __m512i;
    const LANES: usize = 64;
    type Classifier = [__m512i; 4];

    #[inline(always)]
    fn enter<R>(self, kernel: impl FnOnce() -> R) -> R {
        #[target_feature(enable = "avx512f,avx512bw,avx512vl,avx512vbmi,avx512vbmi2,bmi2")]
        fn enabled<R>(kernel: impl FnOnce() -> R) -> R {
            kernel()
        }
        // SAFETY: `self` proves that the CPU has what is enabled.
        unsafe { enabled(kernel) }
    }

    operations! {
        fn load(bytes: &[u8]) -> __m512i { _mm512_loadu_si512(bytes[..64].as_ptr().cast()) }
        fn store(vector: __m512i, bytes: &mut [u8]) {
            _mm512_storeu_si512(bytes[..64].as_mut_ptr().cast(), vector);
        }
        fn repeat(bytes: &[u8; 16]) -> __m512i {
            _mm512_broadcast_i32x4(_mm_loadu_si128(bytes.as_ptr().cast()))
        }
        fn splat(byte: u8) -> __m512i { _mm512_set1_epi8(byte as i8) }
        fn splat_u32(word: u32) -> __m512i { _mm512_set1_epi32(word as i32) }
        fn and(a: __m512i, b: __m512i) -> __m512i { _mm512_and_si512(a, b) }
        fn or(a: __m512i, b: __m512i) -> __m512i { _mm512_or_si512(a, b) }
        fn xor(a: __m512i, b: __m512i) -> __m512i { _mm512_xor_si512(a, b) }
        fn min(a: __m512i, b: __m512i) -> __m512i { _mm512_min_epu8(a, b) }
        fn max(a: __m512i, b: __m512i) -> __m512i { _mm512_max_epu8(a, b) }
        fn saturating_add(a: __m512i, b: __m512i) -> __m512i { _mm512_adds_epu8(a, b) }
        fn high_nibbles(a: __m512i) -> __m512i {
            _mm512_and_si512(_mm512_srli_epi16::<4>(a), _mm512_set1_epi8(15))
        }
        fn multiply_u16(a: __m512i, b: __m512i) -> __m512i { _mm512_mullo_epi16(a, b) }
        fn weigh_bytes(a: __m512i, weights: __m512i) -> __m512i { _mm512_maddubs_epi16(a, weights) }
        fn weigh_u16(a: __m512i, weights: __m512i) -> __m512i { _mm512_madd_epi16(a, weights) }
        fn lookup(table: __m512i, indices: __m512i) -> __m512i {
            _mm512_shuffle_epi8(table, indices)
        }
        fn earlier(before: __m512i, vector: __m512i) -> [__m512i; 3] {
            // Bytes move only within 16 lanes, so each 16 get the 16 before them.
            let before = _mm512_alignr_epi64::<6>(vector, before);
            [
                _mm512_alignr_epi8::<15>(vector, before),
                _mm512_alignr_epi8::<14>(vector, before),
                _mm512_alignr_epi8::<13>(vector, before),
            ]
        }
        fn test(a: __m512i, b: __m512i) -> u64 {
            _mm512_test_epi8_mask(a, b)
        }
        fn buckets(low: __m512i, high: __m512i, bytes: __m512i) -> __m512i {
            // The tables repeat, so the bits above a nibble need no mask.
            let high = _mm512_permutexvar_epi8(_mm512_srli_epi16::<4>(bytes), high);
            _mm512_and_si512(_mm512_permutexvar_epi8(bytes, low), high)
        }
        fn classify(map: &[__m512i; 4], bytes: __m512i) -> __m512i {
            let ascii = _mm512_permutex2var_epi8(map[0], bytes, map[1]);
            let other = _mm512_permutex2var_epi8(map[2], bytes, map[3]);
            _mm512_mask_blend_epi8(_mm512_movepi8_mask(bytes), ascii, other)
        }
    }

    #[inline(always)]
    fn classifier(self, classes: &[u8; 256]) -> [__m512i; 4] {
        let [a, b, c, d] = [0, 64, 128, 192].map(|at| &classes[at..]);
        [self.load(a), self.load(b), self.load(c), self.load(d)]
    }
}

impl Compose<32> for Vbmi {
    type Function = __m256i;

    operations! {
        fn column(column: &[u8; 32]) -> __m256i { _mm256_loadu_si256(column.as_ptr().cast()) }
        fn constant(state: u8) -> __m256i { _mm256_set1_epi8(state as i8) }
        fn then(first: __m256i, second: __m256i) -> __m256i {
            _mm256_permutexvar_epi8(first, second)
        }
        fn value(function: __m256i) -> u8 { _mm256_cvtsi256_si32(function) as u8 }
    }
}

impl Compose<64> for Vbmi {
    type Function = __m512i;

    operations! {
        fn column(column: &[u8; 64]) -> __m512i { _mm512_loadu_si512(column.as_ptr().cast()) }
        fn constant(state: u8) -> __m512i { _mm512_set1_epi8(state as i8) }
        fn then(first: __m512i, second: __m512i) -> __m512i {
            _mm512_permutexvar_epi8(first, second)
        }
        fn value(function: __m512i) -> u8 { _mm512_cvtsi512_si32(function) as u8 }
    }
}

impl LoadPart for Vbmi {
    #[inline(always)]
    fn load_part(self, input: &[u8], at: usize) -> __m512i {
        let part = &input[at..];
        // SAFETY: `self` proves that the CPU has the instructions. The mask selects only bytes of
        // `part`, and a masked load neither reads the others nor faults on them.
        unsafe {
            _mm512_maskz_loadu_epi8(
                _bzhi_u64(u64::MAX, part.len().min(64) as u32),
                part.as_ptr().cast(),
            )
        }
    }

    operations! {
        fn fill_from(vector: __m512i, len: usize) -> __m512i {
            let lanes = _bzhi_u64(u64::MAX, len.min(64) as u32);
            _mm512_mask_mov_epi8(_mm512_set1_epi8(-1), lanes, vector)
        }
    }
}

impl Short for Vbmi {
    operations! {
        fn take_words(vector: &mut __m512i) -> [u64; 2] {
            let lanes = _mm512_castsi512_si128(*vector);
            let (mut low, mut high) = (_mm_cvtsi128_si64(lanes), _mm_extract_epi64::<1>(lanes));
            // The empty `asm!` hides where the two words came from. Otherwise LLVM extracts each
            // byte from the vector, which is slow.
            asm!("/* {} {} */", inout(reg) low, inout(reg) high, options(pure, nomem, nostack, preserves_flags));
            *vector = _mm512_alignr_epi64::<2>(*vector, *vector);
            [low as u64, high as u64]
        }
    }
}

impl Gather for Vbmi {
    operations! {
        fn lanes_with(bytes: [__m512i; 2], byte: u8) -> u64 {
            _mm512_cmpeq_epi8_mask(bytes[0], _mm512_set1_epi8(byte as i8))
        }
    }
}
