//! What the kernels need of an instruction set.

/// A token that exists only where the CPU has the instructions for these operations on bytes.
pub(in crate::kernels) trait Simd: Copy {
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
    fn saturating_add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// Each `u16` shifted right by four bits.
    fn shift_nibble(self, a: Self::Vector) -> Self::Vector;
    /// Each `u16` multiplied, wrapping.
    fn multiply_u16(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// For each pair of bytes, their sum by signed `weights`, as a saturated `i16`.
    fn weigh_bytes(self, a: Self::Vector, weights: Self::Vector) -> Self::Vector;
    /// For each pair of `i16`s, their sum by `weights`, as an `i32`.
    fn weigh_u16(self, a: Self::Vector, weights: Self::Vector) -> Self::Vector;
    /// The entries of a [repeated](Self::repeat) table. An index from 0x80 on gives zero.
    fn lookup(self, table: Self::Vector, indices: Self::Vector) -> Self::Vector;
    /// For each lane of `vector`, which follows `before`, the one, two and three lanes earlier.
    fn earlier(self, before: Self::Vector, vector: Self::Vector) -> [Self::Vector; 3];
    /// A bit for each lane in which the two have a bit in common.
    fn test(self, a: Self::Vector, b: Self::Vector) -> u64;

    /// For each byte, the bits that [repeated](Self::repeat) tables have for both its nibbles.
    #[inline(always)]
    fn buckets(self, low: Self::Vector, high: Self::Vector, bytes: Self::Vector) -> Self::Vector {
        let nibble = self.splat(15);
        self.and(
            self.lookup(low, self.and(bytes, nibble)),
            self.lookup(high, self.and(self.shift_nibble(bytes), nibble)),
        )
    }

    fn classifier(self, classes: &[u8; 256]) -> Self::Classifier;
    fn classify(self, classifier: &Self::Classifier, bytes: Self::Vector) -> Self::Vector;
}

/// Functions from `HEIGHT` states to states, each in one register.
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

/// A map of 256 bytes for instructions that look up only 16: the rows of 16 that need a lookup.
pub(super) struct Rows {
    /// The class of all bytes in the other rows.
    usual: u8,
    len: usize,
    /// A row's first byte, 16 times, and how its classes differ from the usual one.
    rows: [([u8; 16], [u8; 16]); 16],
}

impl Rows {
    #[inline(always)]
    pub(super) fn new(classes: &[u8; 256]) -> Self {
        let mut map = Self { usual: classes[255], len: 0, rows: [([0; 16], [0; 16]); 16] };
        for (index, row) in classes.as_chunks::<16>().0.iter().enumerate() {
            if *row != [map.usual; 16] {
                map.rows[map.len] = ([index as u8 * 16; 16], row.map(|class| class ^ map.usual));
                map.len += 1;
            }
        }
        map
    }

    #[inline(always)]
    pub(super) fn classify<S: Simd>(&self, simd: S, bytes: S::Vector) -> S::Vector {
        let mut classes = simd.splat(self.usual);
        for (first, row) in &self.rows[..self.len] {
            // Only this row's bytes stay below 0x80, and they keep their low nibble.
            let indices =
                simd.saturating_add(simd.xor(bytes, simd.repeat(first)), simd.splat(0x70));
            classes = simd.xor(classes, simd.lookup(simd.repeat(row), indices));
        }
        classes
    }
}
