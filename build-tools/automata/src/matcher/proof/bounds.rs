//! Every index must be in range. Then the proof can go on, and the runtime cannot panic.

use crate::matcher::layout::{DEAD, Encoding, Layout, VECTOR, entry, entry_size};
use crate::matcher::scan::FILTER_SIZE;
use crate::matcher::{shift, stencil};

pub(super) fn hold(layout: &Layout) -> bool {
    states(layout) && main(layout) && shortcuts(layout) && trie(layout)
}

/// No state inside a character accepts, or `longest_prefix` could end there.
fn states(layout: &Layout) -> bool {
    let Layout { start, terminal, accepting, partial, states, .. } = *layout;
    (DEAD + 1..=accepting + 1).contains(&terminal)
        && start.max(accepting) < partial
        && if layout.reads_utf8() { partial <= states } else { partial == states }
}

fn main(layout: &Layout) -> bool {
    let (size, height) = (entry_size(layout.states), layout.height());
    let columns = layout.next.len() / (height * size);
    layout.next.len() == columns * height * size
        && columns > usize::from(layout.states <= VECTOR)
        && layout.classes.len() == 256
        && are_classes(layout, layout.classes)
        && (0..columns).all(|class| {
            (0..layout.states)
                .all(|state| entry(layout.next, size, class * height + state) < layout.states)
        })
}

fn shortcuts(layout: &Layout) -> bool {
    let Layout { shift, stride, stride_len, stride_radix, scans, states, .. } = *layout;
    let stride_size = (stride_radix.saturating_pow(stride_len as u32))
        .saturating_mul(layout.height() * entry_size(states));
    (layout.stencil.is_empty()
        || layout.stencil.len() == 2 * stencil::PLACES
            && layout.class_count() <= stencil::MAX_CLASSES
            && layout.stencil[stencil::PLACES..].iter().all(|&state| usize::from(state) < states))
        && (shift.is_empty() || shift.len() == 256 * 8 && states <= shift::MAX_STATES)
        && (stride_len == 0
            || matches!(stride_len, 2 | 4) && stride.len() == stride_size && stride_size <= 1 << 16)
        && (scans.is_empty()
            || scans.len() > states && (scans.len() - states).is_multiple_of(FILTER_SIZE))
}

fn trie(layout: &Layout) -> bool {
    let index =
        |at: usize| (2 * at + 1 < layout.trie_index.len()).then(|| entry(layout.trie_index, 2, at));
    let leaf = |block: usize| index(index(block >> 6)? + (block & 63));
    let is_there = |block| leaf(block).is_some_and(|leaf| leaf < layout.trie_leaves.len() / 64);
    layout.encoding != Encoding::Trie
        || (0..0x11_0000 >> 6).all(is_there) && are_classes(layout, layout.trie_leaves)
}

fn are_classes(layout: &Layout, classes: &[u8]) -> bool {
    classes.iter().max().is_some_and(|&class| usize::from(class) < layout.class_count())
}
