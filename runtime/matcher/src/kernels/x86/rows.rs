//! Finds the classes of bytes with instructions that can only look up 16 entries.

use crate::kernels::vector::Simd;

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
            classes = simd.xor(classes, in_row(simd, simd.repeat(first), row, bytes));
        }
        classes
    }
}

/// The classes of `bytes`, without the set-up that [`Rows`] needs.
#[inline(always)]
pub(super) fn classify_once<S: Simd>(simd: S, classes: &[u8; 256], bytes: S::Vector) -> S::Vector {
    let (rows, mut found) = (classes.as_chunks::<16>().0, simd.splat(0));
    for half in [0..8, 8..16] {
        for index in half {
            found = simd.or(found, in_row(simd, simd.splat(index as u8 * 16), &rows[index], bytes));
        }
        if simd.test(bytes, simd.splat(0x80)) == 0 {
            break;
        }
    }
    found
}

/// The entries of `row` for the 16 bytes from `first` on, and zero for the others.
#[inline(always)]
fn in_row<S: Simd>(simd: S, first: S::Vector, row: &[u8; 16], bytes: S::Vector) -> S::Vector {
    // Only this row's bytes stay below 0x80, and they keep their low nibble.
    simd.lookup(simd.repeat(row), simd.saturating_add(simd.xor(bytes, first), simd.splat(0x70)))
}
