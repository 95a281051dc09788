//! Vectors of 16 bytes, whose lookups reach up to four registers.

use core::arch::aarch64::*;
use core::arch::asm;

use crate::kernels::vector::masks::Gather;
use crate::kernels::vector::short::Short;
use crate::kernels::vector::skip::ApproximateSkip;
use crate::kernels::vector::{Compose, LoadPart, Simd, operations};
use crate::kernels::{Cpu, Level};

#[derive(Clone, Copy)]
pub(super) struct Neon(());

impl Neon {
    #[inline]
    pub(super) fn new(cpu: Cpu) -> Option<Self> {
        (cpu.level() == Level::Neon).then_some(Self(()))
    }

    operations! {
        /// A bit for each lane of two vectors, whose lanes are 0 or 0xFF. No instruction does this, so
        /// each lane keeps its own bit among its eight, and neighbours are summed.
        fn gather(a: uint8x16_t, b: uint8x16_t) -> u32 {
            let bits = vreinterpretq_u8_u64(vdupq_n_u64(0x8040_2010_0804_0201));
            let twos = vpaddq_u8(vandq_u8(a, bits), vandq_u8(b, bits));
            let fours = vpaddq_u8(twos, twos);
            vgetq_lane_u32::<0>(vreinterpretq_u32_u8(vpaddq_u8(fours, fours)))
        }
        /// The lanes from `count` on, and then zeros.
        fn drop_lanes(a: uint8x16_t, count: usize) -> uint8x16_t {
            let lanes = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
            vqtbl1q_u8(a, vaddq_u8(vld1q_u8(lanes.as_ptr()), vdupq_n_u8(count.min(16) as u8)))
        }
    }
}

impl Simd for Neon {
    type Vector = uint8x16_t;
    const LANES: usize = 16;
    type Classifier = [uint8x16x4_t; 4];

    #[inline(always)]
    fn enter<R>(self, kernel: impl FnOnce() -> R) -> R {
        kernel()
    }

    operations! {
        fn load(bytes: &[u8]) -> uint8x16_t { vld1q_u8(bytes[..16].as_ptr()) }
        fn store(vector: uint8x16_t, bytes: &mut [u8]) {
            vst1q_u8(bytes[..16].as_mut_ptr(), vector);
        }
        fn repeat(bytes: &[u8; 16]) -> uint8x16_t { vld1q_u8(bytes.as_ptr()) }
        fn splat(byte: u8) -> uint8x16_t { vdupq_n_u8(byte) }
        fn splat_u32(word: u32) -> uint8x16_t { vreinterpretq_u8_u32(vdupq_n_u32(word)) }
        fn and(a: uint8x16_t, b: uint8x16_t) -> uint8x16_t { vandq_u8(a, b) }
        fn or(a: uint8x16_t, b: uint8x16_t) -> uint8x16_t { vorrq_u8(a, b) }
        fn xor(a: uint8x16_t, b: uint8x16_t) -> uint8x16_t { veorq_u8(a, b) }
        fn min(a: uint8x16_t, b: uint8x16_t) -> uint8x16_t { vminq_u8(a, b) }
        fn max(a: uint8x16_t, b: uint8x16_t) -> uint8x16_t { vmaxq_u8(a, b) }
        fn high_nibbles(a: uint8x16_t) -> uint8x16_t { vshrq_n_u8::<4>(a) }
        fn multiply_u16(a: uint8x16_t, b: uint8x16_t) -> uint8x16_t {
            vreinterpretq_u8_u16(vmulq_u16(vreinterpretq_u16_u8(a), vreinterpretq_u16_u8(b)))
        }
        fn weigh_bytes(a: uint8x16_t, weights: uint8x16_t) -> uint8x16_t {
            let low = vmull_u8(vget_low_u8(a), vget_low_u8(weights));
            vreinterpretq_u8_u16(vpaddq_u16(low, vmull_high_u8(a, weights)))
        }
        fn weigh_u16(a: uint8x16_t, weights: uint8x16_t) -> uint8x16_t {
            let (a, weights) = (vreinterpretq_u16_u8(a), vreinterpretq_u16_u8(weights));
            let low = vmull_u16(vget_low_u16(a), vget_low_u16(weights));
            vreinterpretq_u8_u32(vpaddq_u32(low, vmull_high_u16(a, weights)))
        }
        fn lookup(table: uint8x16_t, indices: uint8x16_t) -> uint8x16_t {
            // Here any index from 16 on gives zero.
            vqtbl1q_u8(table, vandq_u8(indices, vdupq_n_u8(0x8F)))
        }
        fn earlier(before: uint8x16_t, vector: uint8x16_t) -> [uint8x16_t; 3] {
            [
                vextq_u8::<15>(before, vector),
                vextq_u8::<14>(before, vector),
                vextq_u8::<13>(before, vector),
            ]
        }
        fn test(a: uint8x16_t, b: uint8x16_t) -> u64 {
            Self(()).gather(vtstq_u8(a, b), vdupq_n_u8(0)).into()
        }
        fn any(a: uint8x16_t) -> bool { vmaxvq_u32(vreinterpretq_u32_u8(a)) != 0 }
        fn all(a: uint8x16_t) -> bool { vminvq_u8(a) != 0 }
        fn classifier(classes: &[u8; 256]) -> [uint8x16x4_t; 4] {
            let quarter = |at: usize| vld1q_u8_x4(classes[at..][..64].as_ptr());
            [quarter(0), quarter(64), quarter(128), quarter(192)]
        }
        fn classify(map: &[uint8x16x4_t; 4], bytes: uint8x16_t) -> uint8x16_t {
            // An index beyond a quarter leaves its lane as it is.
            let classes = vqtbl4q_u8(map[0], bytes);
            let classes = vqtbx4q_u8(classes, map[1], veorq_u8(bytes, vdupq_n_u8(64)));
            let classes = vqtbx4q_u8(classes, map[2], veorq_u8(bytes, vdupq_n_u8(128)));
            vqtbx4q_u8(classes, map[3], veorq_u8(bytes, vdupq_n_u8(192)))
        }
    }
}

impl ApproximateSkip for Neon {}

impl Gather for Neon {
    const JOINED: usize = 2;

    operations! {
        fn lanes_with(bytes: [uint8x16_t; 2], byte: u8) -> u64 {
            let byte = vdupq_n_u8(byte);
            Self(()).gather(vceqq_u8(bytes[0], byte), vceqq_u8(bytes[1], byte)).into()
        }
        fn lanes_sharing(a: [uint8x16_t; 2], b: [uint8x16_t; 2]) -> u64 {
            Self(()).gather(vtstq_u8(a[0], b[0]), vtstq_u8(a[1], b[1])).into()
        }
    }
}

/// There is no masked load, so the last 16 bytes are loaded and moved into place.
impl LoadPart for Neon {
    #[inline(always)]
    fn load_part(self, input: &[u8], at: usize) -> uint8x16_t {
        let (bytes, start) = match input.len().checked_sub(16) {
            Some(last) => (self.load(&input[last.min(at)..]), last.min(at)),
            None => (self.load(&padded(input).to_le_bytes()), 0),
        };
        if at == 0 { bytes } else { self.drop_lanes(bytes, at - start) }
    }
}

impl Short for Neon {
    operations! {
        fn take_words(vector: &mut uint8x16_t) -> [u64; 2] {
            let words = vreinterpretq_u64_u8(*vector);
            let (mut low, mut high) = (vgetq_lane_u64::<0>(words), vgetq_lane_u64::<1>(words));
            // The empty `asm!` hides where the two words came from. Otherwise LLVM extracts each
            // byte from the vector, which is slow.
            asm!("/* {} {} */", inout(reg) low, inout(reg) high, options(pure, nomem, nostack, preserves_flags));
            [low, high]
        }
    }
}

/// Up to 15 bytes and then zeros, from loads that overlap.
#[inline(always)]
fn padded(input: &[u8]) -> u128 {
    let len = input.len();
    if let (Some(&first), Some(&last)) = (input.first_chunk(), input.last_chunk()) {
        let [first, last] = [first, last].map(|word| u128::from(u64::from_le_bytes(word)));
        first | last << (8 * (len - 8))
    } else if let (Some(&first), Some(&last)) = (input.first_chunk(), input.last_chunk()) {
        let [first, last] = [first, last].map(|word| u64::from(u32::from_le_bytes(word)));
        (first | last << (8 * (len - 4))).into()
    } else {
        let byte = |at: usize| input.get(at).map_or(0, |&byte| u32::from(byte) << (8 * at));
        (byte(0) | byte(1) | byte(2)).into()
    }
}

impl Compose<16> for Neon {
    type Function = uint8x16_t;

    operations! {
        fn column(column: &[u8; 16]) -> uint8x16_t { vld1q_u8(column.as_ptr()) }
        fn constant(state: u8) -> uint8x16_t { vdupq_n_u8(state) }
        fn then(first: uint8x16_t, second: uint8x16_t) -> uint8x16_t { vqtbl1q_u8(second, first) }
        fn value(function: uint8x16_t) -> u8 { vgetq_lane_u8::<0>(function) }
    }
}

impl Compose<32> for Neon {
    type Function = uint8x16x2_t;

    operations! {
        fn column(column: &[u8; 32]) -> uint8x16x2_t { vld1q_u8_x2(column.as_ptr()) }
        fn constant(state: u8) -> uint8x16x2_t { uint8x16x2_t(vdupq_n_u8(state), vdupq_n_u8(state)) }
        fn then(first: uint8x16x2_t, second: uint8x16x2_t) -> uint8x16x2_t {
            uint8x16x2_t(vqtbl2q_u8(second, first.0), vqtbl2q_u8(second, first.1))
        }
        fn value(function: uint8x16x2_t) -> u8 { vgetq_lane_u8::<0>(function.0) }
    }
}

impl Compose<64> for Neon {
    type Function = uint8x16x4_t;

    operations! {
        fn column(column: &[u8; 64]) -> uint8x16x4_t { vld1q_u8_x4(column.as_ptr()) }
        fn constant(state: u8) -> uint8x16x4_t {
            let states = vdupq_n_u8(state);
            uint8x16x4_t(states, states, states, states)
        }
        fn then(first: uint8x16x4_t, second: uint8x16x4_t) -> uint8x16x4_t {
            uint8x16x4_t(
                vqtbl4q_u8(second, first.0),
                vqtbl4q_u8(second, first.1),
                vqtbl4q_u8(second, first.2),
                vqtbl4q_u8(second, first.3),
            )
        }
        fn value(function: uint8x16x4_t) -> u8 { vgetq_lane_u8::<0>(function.0) }
    }
}
