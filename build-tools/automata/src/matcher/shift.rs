//! The shift kernel's table: for each byte a little-endian `u64`, whose six bits at `6 * state`
//! are six times the successor.

use super::layout::Layout;

/// The most states whose six bits fit in a row.
pub(super) const MAX_STATES: usize = 10;

pub(super) fn build(layout: &Layout) -> Vec<u8> {
    if layout.states > MAX_STATES {
        return Vec::new();
    }
    let row = |byte| -> u64 {
        (0..layout.states).map(|state| (6 * layout.step(state, byte) as u64) << (6 * state)).sum()
    };
    (0..=255).map(row).flat_map(u64::to_le_bytes).collect()
}
