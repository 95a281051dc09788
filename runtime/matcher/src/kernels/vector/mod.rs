//! The vector kernels, and what they need of an instruction set.
//!
//! Each kernel is written once, over the operations of [`Simd`]. Those take a token that proves
//! that the CPU has their instructions, and read memory only through references. This and the
//! modules that implement them are the only part of arden that may use `unsafe`.

#![allow(unsafe_code)]

pub(super) mod masks;
pub(super) mod short;
pub(super) mod shuffle;
pub(super) mod skip;

/// A lookup table that maps each `n` below eight to `1 << n`.
const BIT_OF: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0];

/// A token that exists only where the CPU has the instructions for these operations on bytes.
pub(super) trait Simd: Copy {
    type Vector: Copy;
    /// The bytes in a vector.
    const LANES: usize;
    /// A map from bytes to classes, in the form that suits the instructions.
    type Classifier;

    /// Calls `kernel` from code that is compiled for the instructions. It must be inlined there.
    fn enter<R>(self, kernel: impl FnOnce() -> R) -> R;

    /// The first `LANES` of `bytes`.
    fn load(self, bytes: &[u8]) -> Self::Vector;
    fn store(self, vector: Self::Vector, bytes: &mut [u8]);
    /// `bytes` in each 16 lanes.
    fn repeat(self, bytes: &[u8; 16]) -> Self::Vector;
    fn splat(self, byte: u8) -> Self::Vector;
    fn splat_u32(self, word: u32) -> Self::Vector;

    fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn or(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn xor(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn min(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn max(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    #[cfg(target_arch = "x86_64")]
    fn saturating_add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// Each byte shifted right by four bits.
    fn high_nibbles(self, a: Self::Vector) -> Self::Vector;
    /// Each `u16` multiplied, wrapping.
    fn multiply_u16(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// For each pair of bytes, their sum by `weights` below 0x80, if it fits an `i16`.
    fn weigh_bytes(self, a: Self::Vector, weights: Self::Vector) -> Self::Vector;
    /// For each pair of `u16`s, their sum by `weights` as a `u32`, if all are below 0x8000.
    fn weigh_u16(self, a: Self::Vector, weights: Self::Vector) -> Self::Vector;
    /// The entries of a [repeated](Self::repeat) table. An index from 0x80 on gives zero.
    fn lookup(self, table: Self::Vector, indices: Self::Vector) -> Self::Vector;
    /// For each lane of `vector`, which follows `before`, the one, two and three lanes earlier.
    fn earlier(self, before: Self::Vector, vector: Self::Vector) -> [Self::Vector; 3];
    /// A bit for each lane in which the two have a bit in common.
    fn test(self, a: Self::Vector, b: Self::Vector) -> u64;

    /// Whether any lane is not zero.
    #[inline(always)]
    fn any(self, a: Self::Vector) -> bool {
        self.test(a, a) != 0
    }

    /// Whether no lane is zero.
    #[inline(always)]
    fn all(self, a: Self::Vector) -> bool {
        self.test(a, a) == u64::MAX >> (64 - Self::LANES)
    }

    /// For each byte, the bits that [repeated](Self::repeat) tables have for both its nibbles.
    #[inline(always)]
    fn buckets(self, low: Self::Vector, high: Self::Vector, bytes: Self::Vector) -> Self::Vector {
        let lows = self.lookup(low, self.and(bytes, self.splat(15)));
        self.and(lows, self.lookup(high, self.high_nibbles(bytes)))
    }

    fn classifier(self, classes: &[u8; 256]) -> Self::Classifier;
    fn classify(self, classifier: &Self::Classifier, bytes: Self::Vector) -> Self::Vector;
}

/// The further operations that the kernels for short input need.
pub(super) trait LoadPart: Simd {
    /// The bytes of `input` from `at` on. A lane past its end is zero, or repeats some byte of it.
    fn load_part(self, input: &[u8], at: usize) -> Self::Vector;

    /// `vector`, with 0xFF in the lanes from `len` on.
    #[inline(always)]
    fn fill_from(self, vector: Self::Vector, len: usize) -> Self::Vector {
        const EDGE: &[u8] = [[0; 64], [0xFF; 64]].as_flattened();
        self.or(vector, self.load(&EDGE[64 - len.min(64)..]))
    }

    /// Like [`classify`](Simd::classify), for input that is too short to be worth building a
    /// classifier.
    #[inline(always)]
    fn classify_once(self, classes: &[u8; 256], bytes: Self::Vector) -> Self::Vector {
        self.classify(&self.classifier(classes), bytes)
    }
}

/// Functions from `HEIGHT` states to states, each in registers.
pub(super) trait Compose<const HEIGHT: usize>: Simd {
    type Function: Copy;

    fn column(self, column: &[u8; HEIGHT]) -> Self::Function;
    fn constant(self, state: u8) -> Self::Function;
    /// The function that applies `first`, and then `second`.
    fn then(self, first: Self::Function, second: Self::Function) -> Self::Function;
    /// The value of a constant function.
    fn value(self, function: Self::Function) -> u8;
}

/// Defines methods of a token whose bodies call intrinsics.
///
/// A body that touches memory must take its pointer from a reference to all that it touches.
macro_rules! operations {
    ($(
        $(#[$doc:meta])*
        $vis:vis fn $name:ident($($parameter:ident: $type:ty),*) $(-> $output:ty)? $body:block
    )*) => {$(
        $(#[$doc])*
        #[inline(always)]
        $vis fn $name(self, $($parameter: $type),*) $(-> $output)? {
            // SAFETY: `self` proves that the CPU has the instructions. Loads and stores are of the
            // unaligned kind, and stay within a reference.
            unsafe { $body }
        }
    )*};
}
pub(super) use operations;
